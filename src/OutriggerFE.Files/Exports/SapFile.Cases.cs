using OutriggerFE.Buildings.Spectra;
using OutriggerFE.Fem;
using OutriggerFE.Idealisations;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Exports;

// The load cases. With P-delta, each starts from the stiffness at the end of a nonlinear case that puts the weight on.
internal sealed partial class SapFile
{
    private const string Cases = "LOAD CASE DEFINITIONS";

    private void AddCases(AssembledModel model)
    {
        var building = model.Building;
        var start = $"InitialCond={(building.PDelta > 0 ? SolverText.WeightCase : "Zero")}";
        if (building.PDelta > 0)
        {
            AddWeight(building.PDelta, SolverText.CoreJoint(building.Storeys.Count));
        }

        if (model.Modes > 0)
        {
            var hasSpectra = building.Loads.Any(load => load.Spectrum is not null);
            AddModes(hasSpectra ? model.ModesPerSway * building.Storeys.Count : model.Modes, start);
        }

        foreach (var (name, load, forces) in SolverText.LoadNames(building).Zip(building.Loads, model.Loads))
        {
            if (load.Spectrum is { } spectrum)
            {
                AddSpectrum(name, spectrum, building.System.LoadAxis == "y" ? Direction.Uy : Direction.Ux);
                continue;
            }

            AddStatic(name, "LinStatic", start, 1);
            foreach (var (dof, force) in forces.Forces)
            {
                var (node, along) = model.Structure.Identify(dof);
                AddForce(sap[node], name, along, force);
            }
        }
    }

    private void AddModes(int count, string start)
    {
        var settings = Fixed("MinNumModes=1 EigenShift=0 EigenCutoff=0 EigenTol=1E-09 AutoShift=Yes");
        Add("MASS SOURCE", Fixed("MassSource=MSSSRC1 Elements=Yes Masses=Yes Loads=No IsDefault=Yes"));
        Add(Cases, "Case=MODAL", "Type=LinModal", start, "RunCase=Yes");
        Add("CASE - MODAL 1 - GENERAL", ["Case=MODAL", "ModeType=Eigen", $"MaxNumModes={count}", .. settings]);
    }

    /// <summary>A load pattern, and a case of the same name.</summary>
    private void AddStatic(string name, string type, string start, double factor)
    {
        Add("LOAD PATTERN DEFINITIONS", $"LoadPat={name}", "DesignType=OTHER", "SelfWtMult=0");
        Add(Cases, $"Case={name}", $"Type={type}", start, "RunCase=Yes");
        Add(
            "CASE - STATIC 1 - LOAD ASSIGNMENTS",
            $"Case={name}",
            "LoadType=\"Load pattern\"",
            $"LoadName={name}",
            Field("LoadSF", factor)
        );
    }

    private void AddForce(string joint, string pattern, Direction along, double force)
    {
        var forces = Fields(["F1", "F2", "F3", "M1", "M2", "M3"], direction => direction == along ? force : 0);
        Add("JOINT LOADS - FORCE", [$"Joint={joint}", $"LoadPat={pattern}", "CoordSys=GLOBAL", .. forces]);
    }

    private void AddWeight(double factor, string roof)
    {
        const string Case = $"Case={SolverText.WeightCase}";
        AddStatic(SolverText.WeightCase, "NonStatic", "InitialCond=Zero", factor);
        Add(
            "CASE - STATIC 2 - NONLINEAR LOAD APPLICATION",
            Case,
            "LoadApp=\"Full Load\"",
            "MonitorDOF=U1",
            $"MonitorJt={roof}"
        );
        Add("CASE - STATIC 4 - NONLINEAR PARAMETERS", Case, "GeoNonLin=P-Delta", "ResultsSave=\"Final State\"");
        sap.Weights.ForEach(head => AddForce(head.Joint, SolverText.WeightCase, Direction.Uz, -head.Weight));
    }

    /// <summary>The function is in g. It has the case's damping, so that SAP2000 does not adjust it.</summary>
    private void AddSpectrum(string name, ResponseSpectrum spectrum, Direction along)
    {
        foreach (var (index, (period, sa)) in SpectrumPoints.Of(spectrum).Index())
        {
            string[] point = [$"Name={name}", Field("Period", period), Field("Accel", sa / UnitSystem.Gravity)];
            string[] damping = index == 0 ? [Field("FuncDamp", spectrum.Damping)] : [];
            Add("FUNCTION - RESPONSE SPECTRUM - USER", [.. point, .. damping]);
        }

        var combination = spectrum.Combination == ModalCombination.Cqc ? "CQC" : "SRSS";
        Add(Cases, $"Case={name}", "Type=LinRespSpec", "ModalCase=MODAL", "RunCase=Yes");
        Add("CASE - RESPONSE SPECTRUM 1 - GENERAL", [
            .. Fixed($"Case={name} ModalCombo={combination} GMCf1=1 GMCf2=0 PerRigid=SRSS DirCombo=SRSS"),
            Field("ConstDamp", spectrum.Damping),
            "EccenRatio=0",
        ]);
        Add("CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS", [
            $"Case={name}",
            $"LoadName={(along == Direction.Uy ? "U2" : "U1")}",
            .. Fixed($"CoordSys=GLOBAL Function={name} Angle=0"),
            Field("TransAccSF", spectrum.Scale * UnitSystem.Gravity),
        ]);
    }
}
