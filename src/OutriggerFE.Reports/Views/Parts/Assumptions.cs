using OutriggerFE.Analyses;
using OutriggerFE.Buildings;

namespace OutriggerFE.Reports.Views.Parts;

/// <summary>What a report's results rest on.</summary>
internal static class Assumptions
{
    public const string MidDepth =
        "Heights are those of each truss's top floor. The stick's outrigger stands for the truss's mid-depth, "
        + "and is moved down to it.";

    private const string Spectra =
        "Under a spectrum the masses are on the floors and all their modes count. Each result is combined from its own "
        + "modal values, and has no sign. No code's minimum base shear or drift amplification is applied.";

    public static ReportSection Of(Building building, params IEnumerable<MethodRun> runs) =>
        new("Assumptions", new Bullets([
            Order(building),
            .. building.Loads.Any(load => load.Spectrum is not null) ? [Spectra] : Array.Empty<string>(),
            building.Model().Assumptions,
            .. runs.Select(run => $"{run.Heading}: {run.Summary}{(run.HasChoice ? MeshNote(run.Mesh) : "")}."),
            .. runs.Where(run => run.IsEquivalentStick).Take(1).Select(_ => MidDepth),
            .. new[] { EquivalentStickPart.WhyNone(building) }.OfType<string>(),
            "Heights are from the base; storey n means the floor on top of storey n.",
        ]));

    private static string Order(Building building) =>
        building.PDelta > 0
            ? FormattableString.Invariant($"Linear elastic, with the P-delta effect of {building.PDelta:G4} times ")
                + "the weight. That is g times the mass without the outriggers' own members, unless an imported file "
                + "names its own loads for it. Members do not buckle between floors, and their forces leave out the "
                + "weight itself. No cracking or creep. For concept design."
            : "Linear elastic and first order: no cracking, creep, gravity load or P-delta effect. For concept design.";

    private static string MeshNote(Mesh? mesh) =>
        mesh == Mesh.Fine
            ? ", on a converged mesh"
            : ", with one beam a storey and masses, loads and outriggers on the floors";
}
