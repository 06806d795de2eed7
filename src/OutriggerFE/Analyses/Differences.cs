using OutriggerFE.Methods;
using OutriggerFE.Units;
using static System.FormattableString;

namespace OutriggerFE.Analyses;

/// <summary>One of a user's values beside ours.</summary>
internal sealed record Difference(OutsideValue Given, double Ours)
{
    public double Relative => Given.Value / Ours - 1;
}

/// <summary>A user's results against ours, and the mistakes in units that their ratio suggests.</summary>
internal static class Differences
{
    // A ratio within this of a familiar factor is taken for it.
    private const double Likeness = 0.12;

    private static readonly (double Factor, string Mistake)[] UnitMistakes =
    [
        (1e3, "mm for m, or N for kN"),
        (1e6, "N·mm for kN·m, or MPa for Pa"),
        (100, "cm for m, or per cent for a ratio"),
        (UnitSystem.Gravity, "kgf for N, tonnes for kN, or mm for cm"),
        (12, "inches for feet"),
        (25.4, "mm for inches"),
        (1 / UnitSystem.Inch, "inches for metres"),
        (1 / UnitSystem.Foot, "feet for metres"),
        (304.8, "mm for feet"),
        (UnitSystem.PoundForce, "kN for kips"),
    ];

    private static readonly (double Factor, string Mistake)[] FrequencyMistakes =
    [
        (Math.Sqrt(UnitSystem.Gravity), "a weight given for a mass, or the reverse"),
        (Math.Sqrt(1e3), "kg for tonnes"),
        (Math.Tau, "rad/s for Hz"),
        (Math.Sqrt(UnitSystem.Gravity / UnitSystem.Foot), "a weight given for a mass, in feet"),
        (Math.Sqrt(UnitSystem.Gravity / UnitSystem.Inch), "a weight given for a mass, in inches"),
        (Math.Sqrt(1e3 * UnitSystem.Gravity), "a weight in N given for a mass in tonnes"),
    ];

    /// <summary>Ours are by the first of the methods that can stand an outrigger where the table has it.</summary>
    public static Difference[] Of(IReadOnlyList<OutsideValue> values, params PreparedMethod[] ours)
    {
        Difference[] At(IGrouping<double[], OutsideValue> row)
        {
            var isOnFloors = row.Key.All(ours[0].Building.Storeys.IsFloor);
            var method = ours.FirstOrDefault(method => isOnFloors || !method.Run.OnFloors, ours[0]);
            var response = method.Solver.Solve(row.Key, Goal.RequestFor(row.Select(given => given.Goal)));
            return [.. row.Select(given => new Difference(given, given.Goal.Value(response)))];
        }

        return [.. Workers.Map([.. values.GroupBy(given => given.Heights)], At).SelectMany(row => row)];
    }

    /// <summary>For each goal whose median value is off by a familiar factor, what that suggests.</summary>
    public static IEnumerable<(Goal Goal, string Mistake)> Mistakes(IEnumerable<Difference> differences)
    {
        var known = differences.Where(difference => !double.IsNaN(difference.Ours));
        foreach (var goal in known.GroupBy(difference => difference.Given.Goal))
        {
            var median = goal.OrderBy(difference => difference.Relative).ElementAt(goal.Count() / 2);
            var isFrequency = goal.Key.Criterion == Criterion.Frequency;
            if (Mistake(median.Given.Value, median.Ours, isFrequency) is { } mistake)
            {
                yield return (goal.Key, mistake);
            }
        }
    }

    /// <summary>What the ratio of two values suggests; null if it is near 1, or unfamiliar and under ten.</summary>
    public static string? Mistake(double theirs, double ours, bool isFrequency)
    {
        var size = Math.Abs(Math.Log(theirs / ours));
        if (!(size > Math.Log(1.5)))
        {
            return null;
        }

        var inverted = (Math.Max(ours * ours, 1 / (ours * ours)), "a period given for a frequency, or the reverse");
        (double Factor, string Mistake)[] known = isFrequency ? [.. FrequencyMistakes, inverted] : UnitMistakes;
        var nearest = known.MinBy(mistake => Math.Abs(Math.Log(mistake.Factor) - size));
        var times = Invariant($"yours is {theirs / ours:G3} times ours");
        if (Math.Abs(Math.Log(nearest.Factor) - size) <= Likeness)
        {
            return $"{times}, which looks like a slip of units: {nearest.Mistake}.";
        }

        return size > Math.Log(10) ? $"{times}; check the units, and that it is the same building." : null;
    }
}
