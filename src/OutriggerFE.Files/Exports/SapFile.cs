using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Fem.Elements.Shells;
using OutriggerFE.Idealisations;

namespace OutriggerFE.Files.Exports;

/// <summary>
/// A SAP2000 text model (.s2k), in kN and m. The masses are on the joints, but for the outriggers' own.
/// </summary>
internal sealed partial class SapFile
{
    private const double Kilo = 1e3;

    private static readonly string[] Global = ["UX", "UY", "UZ", "RX", "RY", "RZ"];
    private static readonly string[] Local = ["U1", "U2", "U3", "R1", "R2", "R3"];

    private readonly OrderedDictionary<string, List<string>> tables = [];
    private readonly Dictionary<(double E, double Poisson), string> materials = [];
    private readonly Dictionary<(FrameSection, string Material), string> frameSections = [];
    private readonly Dictionary<(ShellSection, string Material), string> areaSections = [];
    private readonly SapModel sap;

    private SapFile(AssembledModel model)
    {
        sap = new SapModel(model);
        var active = sap.Joints.Values.Aggregate(Direction.PlaneXZ, (all, joint) => all | joint.Free);
        Add("PROGRAM CONTROL", "ProgramName=SAP2000", "Version=16.1.1", "CurrUnits=\"KN, m, C\"");
        Add("ACTIVE DEGREES OF FREEDOM", Flags(Global, active));
        Add("COORDINATE SYSTEMS", Fixed("Name=GLOBAL Type=Cartesian X=0 Y=0 Z=0 AboutZ=0 AboutY=0 AboutX=0"));
        foreach (var (index, frame) in sap.Frames.Index())
        {
            AddFrame($"Frame={index + 1}", frame);
        }

        foreach (var (index, area) in sap.Areas.Index())
        {
            AddArea($"Area={index + 1}", area);
        }

        AddJoints();
        AddConstraints();
        AddMasses(model);
        AddOutriggers(model);
        AddCases(model);
    }

    /// <summary>Lines end in CR LF, as SAP2000's own do.</summary>
    public static void Write(TextWriter writer, AssembledModel model)
    {
        SolverText.Require(model, "SAP2000", element => element is Beam or Bar or Spring or Shell);
        List<string> lines = [$"File written by {SolverText.Title(model.Building, model.Heights)}", " "];
        foreach (var (name, records) in new SapFile(model).tables)
        {
            lines.AddRange([$"TABLE:  \"{name}\"", .. records, " "]);
        }

        lines.Add("END TABLE DATA");
        lines.ForEach(line => writer.Write(line + "\r\n"));
    }

    private static string[] Fixed(string fields) => fields.Split(' ');

    private static string Field(string name, double value) => $"{name}={SolverText.Exact(value)}";

    /// <summary>A value in kN or t for each of the six directions.</summary>
    private static string[] Fields(string[] names, Func<Direction, double> value) =>
        [.. names.Zip(Node.Directions, (name, direction) => Field(name, value(direction) / Kilo))];

    private static string[] Flags(string[] names, Direction directions) =>
        [.. names.Zip(Node.Directions, (name, one) => $"{name}={(directions.HasFlag(one) ? "Yes" : "No")}")];

    // A line may have 240 characters; a trailing " _" continues it.
    private void Add(string table, params IEnumerable<string> fields)
    {
        var lines = fields.Chunk(7).Select(line => string.Join("   ", line));
        tables.TryAdd(table, []);
        tables[table].Add("   " + string.Join(" _\r\n        ", lines));
    }

    /// <summary>A material, defined at first use. SAP2000 takes its G from Poisson's ratio.</summary>
    private (string Name, double E, double G) Defined(Material material)
    {
        var e = material.E;
        var poisson = Math.Round(Math.Clamp(e / (2 * material.G) - 1, 0, 0.499), 12);
        var g = e / (2 * (1 + poisson));
        var name = $"MAT{materials.Count + 1}";
        if (materials.TryAdd((e, poisson), name))
        {
            Add(
                "MATERIAL PROPERTIES 01 - GENERAL",
                Fixed($"Material={name} Type=Other SymType=Isotropic TempDepend=No")
            );
            Add("MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES", [
                .. Fixed($"Material={name} UnitWeight=0 UnitMass=0"),
                Field("E1", e / Kilo),
                Field("G12", g / Kilo),
                Field("U12", poisson),
                "A1=0",
            ]);
        }

        return (materials[(e, poisson)], e, g);
    }

    /// <summary>The name of a frame's section, which is defined at first use.</summary>
    private string SectionOf(SapFrame frame)
    {
        var (material, e, g) = Defined(frame.Material);
        var section = frame.Section;
        var name = $"SEC{frameSections.Count + 1}";
        if (!frameSections.TryAdd((section, material), name))
        {
            return frameSections[(section, material)];
        }

        static double OrNominal(double value) => value > 0 ? value : 1;
        double ShearArea(Flexure plane) => double.IsFinite(plane.GA) ? plane.GA / g : 0;
        Add("FRAME SECTION PROPERTIES 01 - GENERAL", [
            .. Fixed($"SectionName={name} Material={material} Shape=General t3=0.5 t2=0.5"),
            Field("Area", OrNominal(section.EA / e)),
            Field("TorsConst", OrNominal(section.GJ / g)),
            Field("I33", OrNominal(section.InPlane.EI / e)),
            Field("I22", OrNominal(section.OutOfPlane.EI / e)),
            "I23=0",
            Field("AS2", ShearArea(section.InPlane)),
            Field("AS3", ShearArea(section.OutOfPlane)),
            .. Fixed("S33=1 S22=1 Z33=1 Z22=1 R33=1 R22=1"),
        ]);
        return name;
    }

    /// <summary>A thick shell deforms in shear across its thickness, as ours does.</summary>
    private string SectionOf(SapArea area)
    {
        var section = area.Section with { Axis = default };
        var key = (section, Material: Defined(area.Material).Name);
        if (areaSections.TryAdd(key, $"SHELL{areaSections.Count + 1}"))
        {
            static string[] Factors(string force, (double Along, double Across, double Shear) by) =>
                [Field($"{force}11Mod", by.Along), Field($"{force}22Mod", by.Across), Field($"{force}12Mod", by.Shear)];

            var isThick = double.IsFinite(section.TransverseShear);
            var type = section.Bending == default ? "Membrane" : isThick ? "Shell-Thick" : "Shell-Thin";
            Add("AREA SECTION PROPERTIES", [
                .. Fixed($"Section={areaSections[key]} Material={key.Material}"),
                .. Fixed($"MatAngle=0 AreaType=Shell Type={type} DrillDOF=Yes"),
                Field("Thickness", section.Thickness),
                Field("BendThick", section.Thickness),
                .. Factors("F", section.Membrane),
                .. Factors("M", section.Bending == default ? (1, 1, 1) : section.Bending),
                Field("V13Mod", isThick ? section.TransverseShear : 1),
                Field("V23Mod", isThick ? section.TransverseShear : 1),
                .. Fixed("MMod=1 WMod=1"),
            ]);
        }

        return areaSections[key];
    }

    private void AddArea(string id, SapArea area)
    {
        var section = SectionOf(area);
        Add("CONNECTIVITY - AREA", [id, .. area.Joints.Select((joint, i) => $"Joint{i + 1}={joint}")]);
        Add("AREA SECTION ASSIGNMENTS", id, $"Section={section}", "MatProp=Default");
        if (area.Joints.Count(sap.OnConstrainingEdges.Contains) >= 2)
        {
            Add("AREA EDGE CONSTRAINT ASSIGNMENTS", id, "Constrained=Yes");
        }

        if (
            area.Section.Membrane.Along != area.Section.Membrane.Across
                || area.Section.Bending.Along != area.Section.Bending.Across
        )
        {
            var corners = Array.ConvertAll(area.Joints, joint => sap.Joints[joint].Position);
            var across = area.Section.Axis.Dot(LocalAxes.OfArea(corners, 90));
            var angle = 180 * double.Atan2Pi(across, area.Section.Axis.Dot(LocalAxes.OfArea(corners, 0)));
            Add("AREA LOCAL AXES ASSIGNMENTS 1 - TYPICAL", id, Field("Angle", Math.Round(angle, 10)));
        }
    }

    private void AddFrame(string id, SapFrame frame)
    {
        var section = SectionOf(frame);
        Add("CONNECTIVITY - FRAME", id, $"JointI={frame.Start}", $"JointJ={frame.End}", "IsCurved=No");
        Add("FRAME SECTION ASSIGNMENTS", id, "AutoSelect=N.A.", $"AnalSect={section}", "MatProp=Default");

        // Crossed bars must not be joined, nor a truss's bars cut at the floor that they pass.
        Add("FRAME AUTO MESH ASSIGNMENTS", id, "AutoMesh=No");
        if (frame.Releases != default)
        {
            var atStart = Flags(["PI", "V2I", "V3I", "TI", "M2I", "M3I"], frame.Releases.Start);
            var atEnd = Flags(["PJ", "V2J", "V3J", "TJ", "M2J", "M3J"], frame.Releases.End);
            Add("FRAME RELEASE ASSIGNMENTS 1 - GENERAL", [id, .. atStart, .. atEnd]);
        }

        // Axis 2 of an upright frame lies along x unless it is turned; of a level one, along z.
        if (frame.Angle != 0)
        {
            Add("FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL", id, Field("Angle", frame.Angle));
        }

        if (frame.RigidEnds != default)
        {
            string[] lengths = [Field("LengthI", frame.RigidEnds.Start), Field("LengthJ", frame.RigidEnds.End)];
            Add("FRAME OFFSET ALONG LENGTH ASSIGNMENTS", [id, "Type=User", .. lengths, "RigidFactor=1"]);
        }

        if (frame.Offsets != default)
        {
            static string[] Arm(string end, Vector3D arm) =>
                [Field($"JtOffsetX{end}", arm.X), Field($"JtOffsetY{end}", arm.Y), Field($"JtOffsetZ{end}", arm.Z)];

            string[] point = [id, "CardinalPt=\"10 (centroid)\"", "Transform=Yes", "CoordSys=GLOBAL"];
            string[] arms = [.. Arm("I", frame.Offsets.Start), .. Arm("J", frame.Offsets.End)];
            Add("FRAME INSERTION POINT ASSIGNMENTS", [.. point, .. arms]);
        }
    }

    private void AddJoints()
    {
        // A joint that no member meets is kept only if it is special.
        var ends = sap.Frames.SelectMany(frame => new[] { frame.Start, frame.End });
        HashSet<string> met = [.. ends, .. sap.Areas.SelectMany(area => area.Joints)];
        foreach (var (name, (at, _)) in sap.Joints)
        {
            var special = $"SpecialJt={(met.Contains(name) ? "No" : "Yes")}";
            string[] position = [Field("XorR", at.X), Field("Y", at.Y), Field("Z", at.Z)];
            Add("JOINT COORDINATES", [$"Joint={name}", "CoordSys=GLOBAL", "CoordType=Cartesian", .. position, special]);
            if (sap.Restraints(name) != Direction.None)
            {
                Add("JOINT RESTRAINT ASSIGNMENTS", [$"Joint={name}", .. Flags(Local, sap.Restraints(name))]);
            }
        }

        foreach (var spring in sap.Springs)
        {
            var stiffness = Fields(Local, direction => spring.Directions.HasFlag(direction) ? spring.Stiffness : 0);
            Add("JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED", [$"Joint={spring.Joint}", "CoordSys=Local", .. stiffness]);
        }
    }

    private void AddConstraints()
    {
        foreach (var (index, (kind, directions, joints)) in sap.Constraints.Index())
        {
            var name = $"{kind}{index + 1}";
            var what = kind == "DIAPHRAGM" ? ["Axis=Z", "MultiLevel=No"] : Flags(Global, directions);
            Add($"CONSTRAINT DEFINITIONS - {kind}", [$"Name={name}", "CoordSys=GLOBAL", .. what]);
            joints.ForEach(joint => Add("JOINT CONSTRAINT ASSIGNMENTS", $"Joint={joint}", $"Constraint={name}"));
        }
    }

    /// <summary>Each is a group whose members carry their own mass, so that it can be moved as a whole.</summary>
    private void AddOutriggers(AssembledModel model)
    {
        foreach (var (index, members) in model.Outriggers.Index())
        {
            var group = $"GroupName=OUTRIGGER{index + 1}";
            Add("GROUPS 1 - DEFINITIONS", group, "Selection=Yes");
            var nodes = members.SelectMany(member => member.Element.Dofs).Select(model.Structure.Identify);
            foreach (var corner in nodes.Select(dof => dof.Node).Distinct().Where(sap.StiffBeams.ContainsKey))
            {
                Add("GROUPS 2 - ASSIGNMENTS", group, "ObjectType=Frame", $"ObjectLabel={sap.StiffBeams[corner]}");
            }

            foreach (var (element, mass) in members)
            {
                var label = sap.Labels[element];
                var kind = element is Shell ? "Area" : "Frame";
                Add("GROUPS 2 - ASSIGNMENTS", group, $"ObjectType={kind}", $"ObjectLabel={label}");
                if (mass > 0 && element is Shell shell)
                {
                    var area = LocalAxes.AreaVector([.. shell.Nodes.Select(node => node.Position)]).Length;
                    Add("AREA ADDED MASS ASSIGNMENTS", $"Area={label}", Field("MassPerArea", mass / area / Kilo));
                }
                else if (mass > 0)
                {
                    var frame = sap.Frames[label - 1];
                    var length = (sap.Joints[frame.End].Position - sap.Joints[frame.Start].Position).Length;
                    Add("FRAME ADDED MASS ASSIGNMENTS", $"Frame={label}", Field("MassPerLen", mass / length / Kilo));
                }
            }
        }
    }

    private void AddMasses(AssembledModel model)
    {
        string[] names = ["Mass1", "Mass2", "Mass3", "MMI1", "MMI2", "MMI3"];
        var carried = model.OutriggerMasses.ToLookup(mass => (mass.Node, mass.Direction), mass => mass.Value);
        foreach (var joint in model.Structure.Masses.GroupBy(mass => mass.Node))
        {
            double Rest(Direction direction)
            {
                var whole = joint.Where(mass => mass.Direction == direction).Sum(mass => mass.Value);
                var rest = whole - carried[(joint.Key, direction)].Sum();
                return rest > 1e-12 * whole ? rest : 0;
            }

            var masses = Fields(names, Rest);
            Add("JOINT ADDED MASS ASSIGNMENTS", [$"Joint={sap[joint.Key]}", "CoordSys=\"Joint Local\"", .. masses]);
        }
    }
}
