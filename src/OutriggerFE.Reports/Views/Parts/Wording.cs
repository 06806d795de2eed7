using System.Globalization;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Views.Parts;

/// <summary>Placements, goals and numbers in words.</summary>
internal static class Wording
{
    public const string NoBareValue =
        "Where there is no value without outriggers, the bare building buckles, or its period is beyond the spectrum.";

    public static string Fixed(double value, int decimals) => ShownColumn.Fixed(value, decimals);

    public static string Significant(double value, int figures = 2) => ShownColumn.Significant(value, figures);

    public static string Percent(double fraction, int decimals = 2) => $"{Fixed(100 * fraction, decimals)} %";

    /// <summary>A criterion's value with its unit.</summary>
    public static string Value(UnitSystem units, Criterion criterion, double value) =>
        $"{Significant(value / units.Size(criterion.Dimension), 4)} {units.Symbol(criterion.Dimension)}";

    /// <summary>A roof drift as "H/500"; null for another criterion.</summary>
    public static string? DriftRatio(Building building, Goal goal, double value) =>
        goal.Criterion == Criterion.Drift && value > 0
            ? $"H/{Fixed(building.Height / value, building.Height < 10 * value ? 1 : 0)}"
            : null;

    /// <summary>Such as "the roof drift under wind is 0.3 m (H/500; 40.0 % better than without outriggers)".</summary>
    public static string Result(Building building, Goal goal, double value, double? gain)
    {
        // A building that is better than it was may still fail, so the utilisation is given alone.
        var change = gain is { } share && building.Outriggers.Count > 0 && goal.Criterion != Criterion.Utilisation
            ? $"{Percent(Math.Abs(share), 1)} {(share < 0 ? "worse" : "better")} than without outriggers"
            : null;
        var remarks = string.Join("; ", new[] { DriftRatio(building, goal, value), change }.OfType<string>());
        var result = $"the {Name(building, goal)} is {Value(building.Units, goal.Criterion, value)}".TrimEnd();
        return remarks.Length > 0 ? $"{result} ({remarks})" : result;
    }

    public static string Count(double count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>
    /// "storey 27 (0.450 H)", or "0.4417 H (near storey 27)" between floors. An imported floor's own name is added,
    /// unless it is such as Story27.
    /// </summary>
    public static string Height(Building building, double height)
    {
        var floor = building.Storeys.NearestFloor(height);
        var named = OwnName(building, floor) is { } name ? $"{name}, " : "";
        return building.Storeys.IsFloor(height)
            ? $"storey {floor} ({named}{Fixed(height / building.Height, 3)} H)"
            : $"{Fixed(height / building.Height, 4)} H (near {named}storey {floor})";
    }

    /// <summary>Where the free outriggers are, or the fixed ones if none is free.</summary>
    public static string Place(Building building, double[] heights) =>
        Prose.List(Shown(building).Select(i => Height(building, heights[i])));

    /// <summary>Opens a sentence with where all the outriggers are, fixed ones too.</summary>
    public static string With(Building building, double[] heights)
    {
        var places = Prose.List(heights.Select(height => Height(building, height)));
        return heights.Length switch
        {
            0 => "With no outriggers",
            1 => $"With the outrigger at {places}",
            _ => $"With outriggers at {places}",
        };
    }

    /// <summary>The outriggers that tables show: the free ones, or all if none is free.</summary>
    public static int[] Shown(Building building) =>
        [
            .. Enumerable
                .Range(0, building.Outriggers.Count)
                .Where(i => building.Outriggers[i].IsFree || building.FreeCount == 0),
        ];

    /// <summary>"roof drift under wind", or in 3D "first frequency in x".</summary>
    public static string Name(Building building, Goal goal)
    {
        var title = goal.Criterion.Title.ToLowerInvariant();
        if (goal.Criterion == Criterion.Frequency && building.System.LoadAxis is { } axis)
        {
            return $"{title} in {axis}";
        }

        return goal.LoadName(building) is { } load ? $"{title} under {load}" : title;
    }

    /// <summary>"storey 27", with an imported storey's own name unless that is such as Story27.</summary>
    public static string Storey(Building building, int storey) =>
        OwnName(building, storey) is { } name ? $"storey {storey} ({name})" : $"storey {storey}";

    /// <summary>"the least roof drift under wind".</summary>
    public static string Aim(Building building, Goal goal)
    {
        var most = goal.Criterion.NeedsLoad ? "most" : "highest";
        return $"the {(goal.Criterion.MoreIsBetter ? most : "least")} {Name(building, goal)}";
    }

    public static string Sentence(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    public static string Advice(Building building, Optimum optimum)
    {
        if (building.FreeCount == 0)
        {
            return "No outrigger is free to move, so there is no placement to choose.";
        }

        var near = optimum.NearFloors is [[_, _, ..] floors]
            ? $"; floors {Prose.Floors(floors, "and")} come within 1 % of it"
            : "";
        var subject = building.FreeCount > 1 ? "outriggers" : "outrigger";
        return $"For {Aim(building, optimum.Goal)}, put the {subject} at {Place(building, optimum.Heights)}{near}.";
    }

    /// <summary>Sentences on the placements that had no value; none if no search met any.</summary>
    public static IEnumerable<string> PassedOver(IEnumerable<Optimum> optima)
    {
        static string Among(Optimum optimum) =>
            optimum is { Proven: true, Envelope.Grid.Count: var all } ? $"{Count(all)} placements" : "trials";

        if (optima.MaxBy(optimum => optimum.PassedOver.Buckled) is { PassedOver.Buckled: > 0 and var buckled } first)
        {
            yield return $"The building buckles in {Count(buckled)} of the {Among(first)}, which were passed over.";
        }

        if (optima.MaxBy(optimum => optimum.PassedOver.Beyond) is { PassedOver.Beyond: > 0 and var beyond } second)
        {
            yield return $"A period is beyond the spectrum's points in {Count(beyond)} of the {Among(second)}, which "
                + "were passed over. Add points to try them.";
        }
    }

    /// <summary>
    /// What a reader should know before relying on an optimum: close rivals, ties, bounds, and a search cut short.
    /// </summary>
    public static IEnumerable<string> Cautions(Building building, Optimum optimum)
    {
        var name = Sentence(Name(building, optimum.Goal));
        var close = optimum.Rivals.Where(rival => optimum.Goal.Loss(rival.Value, optimum.Value) <= 0.25);
        foreach (var rival in close.Take(2))
        {
            yield return $"{name} has another local optimum at {Place(building, rival.Heights)}, "
                + $"{Percent(optimum.Goal.Loss(rival.Value, optimum.Value))} worse.";
        }

        if (optimum.Idle.Count > 0)
        {
            yield return $"{name} has no single optimum: "
                + $"{Prose.List(optimum.Idle.Select(i => $"outrigger {i + 1}"))} can "
                + $"move without changing it.";
        }

        if (optimum.Bounds.Count > 0)
        {
            yield return $"{name} is held by a bound: "
                + $"{Prose.List(optimum.Bounds.Select(bound => $"outrigger {bound.Outrigger + 1} by {bound.By}"))}.";
        }

        if (optimum.PassedOver.Buckled > 0 && optimum.Goal.Criterion == Criterion.Energy)
        {
            yield return $"{name} grows without bound near buckling, so its optimum is no guide here.";
        }

        if (optimum.Proven == false)
        {
            yield return $"{name} is the best found, not proven best: "
                + $"there are {Count(optimum.Envelope!.Grid.Count)} placements. --exhaustive tries them all.";
        }
    }

    private static string? OwnName(Building building, int floor) =>
        building.System.FloorName(floor) is { } name && string.Concat(name.Where(char.IsAsciiDigit)) != $"{floor}"
            ? name
            : null;
}
