namespace OutriggerFE;

/// <summary>Lists in words.</summary>
internal static class Prose
{
    /// <summary>"a", "a and b", or "a, b and c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and") =>
        items.ToArray() is [.. var some, var last] && some.Length > 0
            ? $"{string.Join(", ", some)} {conjunction} {last}"
            : string.Concat(items);

    /// <summary>Ascending floors, as runs without a gap.</summary>
    public static IEnumerable<(int First, int Last)> Runs(IEnumerable<int> floors) =>
        floors
            .Index()
            .GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
            .Select(run => (run.First(), run.Last()));

    /// <summary>Ascending floors as "3, 5 or 7–9".</summary>
    public static string Floors(IEnumerable<int> floors, string conjunction = "or") =>
        List(
            Runs(floors).Select(run => run.First == run.Last ? $"{run.First}" : $"{run.First}–{run.Last}"),
            conjunction
        );
}
