using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using static System.FormattableString;

namespace OutriggerFE.Analyses;

/// <summary>A user's mass beside ours, in kg: that of a floor, or with no floor that of all above the base.</summary>
internal sealed record MassDifference(int? Floor, double Yours, double Ours)
{
    public double Relative => Yours / Ours - 1;
}

/// <summary>
/// Sets an imported model, as it stands in its file, beside the results of the program that it came from.
/// </summary>
internal static class ImportAgreement
{
    /// <summary>A larger difference in one of the first periods, or in the whole mass, gets a warning.</summary>
    public const double Tolerance = 0.03;

    private const int FirstModes = 3;

    public static bool AppliesTo(Building building) => building.System.Origin is not null;

    public static RunDifferences Of(PreparedMethod prepared, OutsideRun theirs)
    {
        var building = prepared.Building;
        var method = MethodList.DefaultFor(building);
        var solver = prepared.Method == method ? prepared.Solver : method.Prepare(building, new SolverOptions());
        var heights = building.System.DrawnHeights(building);
        var request = Request.Everything(building) with { Buckling = false, Limits = false };
        var differences = RunDifferences.Of(solver.Solve([.. heights], request), theirs);

        var ours = building.Model().FloorMasses(heights);
        var floors = theirs.FloorMasses.OrderByDescending(floor => floor.Key)
            .Select(floor => new MassDifference(floor.Key, floor.Value, ours[floor.Key - 1]));
        MassDifference[] whole = theirs.Mass is { } mass ? [new(null, mass, ours.Sum())] : [];
        const string AsDrawn = "Ours is the model as it stands in the imported file: each group on its own floor, "
            + "and no outrigger of new members.";
        return differences with
        {
            Masses = [.. whole, .. floors],
            Notes = [.. heights.Length > 0 ? [AsDrawn] : Array.Empty<string>(), .. differences.Notes],
        };
    }

    /// <summary>What differs by more than the tolerance.</summary>
    public static IEnumerable<string> Warnings(RunDifferences differences)
    {
        var periods = differences.Periods.Where(pair => pair.Mode <= FirstModes)
            .Select(pair => (Name: $"period of mode {pair.YourMode.Number}", pair.Relative));
        var masses = differences.Masses.Where(mass => mass.Floor is null).Select(mass => (Name: "mass", mass.Relative));
        return
            from compared in masses.Concat(periods)
            where Math.Abs(compared.Relative) > Tolerance
            select Invariant($"your {compared.Name} differs from ours by {100 * compared.Relative:+0.0;-0.0} %, ")
                + Invariant($"which is over {100 * Tolerance:0} %. Check that the results are of this file, and read ")
                + "the notes on what was approximated, before you trust an optimum.";
    }
}
