namespace OutriggerFE.Files.Tables;

/// <summary>Which way a column of storey names runs, judged from its numbers and from words such as Roof.</summary>
internal sealed class NameOrder
{
    private readonly List<StoreyName> names;

    // The change from each number to the next one of the same series.
    private readonly List<double> steps;

    // For each two parts of the building, 1 if the lower is listed first and -1 if the upper is.
    private readonly List<int> parts;

    // Whether names that look like basements' were taken for a block's storeys, which is a guess.
    private readonly bool isBlock;

    public NameOrder(IReadOnlyList<string> texts)
    {
        var parsed = StoreyName.ParseAll(texts);
        isBlock = IsBlock(parsed);
        names = WithPodium(isBlock ? parsed.ConvertAll(AboveGround) : parsed);
        var typical = names.FindAll(name => name is { Kind: StoreyKind.Typical, Number: not null });

        // Only the longest series counts, so that "Plant 1" between L20 and L21 does no harm.
        var longest = typical.GroupBy(name => name.Series).MaxBy(series => series.Count())?.ToList() ?? [];
        steps =
        [
            .. Steps(longest.Count > 1 ? longest : typical),
            .. Steps(names.FindAll(name => name is { Kind: StoreyKind.Basement, Number: not null })),
        ];
        var rows = names.Index().ToLookup(name => name.Item.Kind, name => name.Index);
        parts =
        [
            .. from lower in rows
            from upper in rows
            where lower.Key < upper.Key && (lower.Max() < upper.Min() || upper.Max() < lower.Min())
            select Math.Sign(upper.Min() - lower.Min()),
        ];
    }

    /// <summary>How many signs there are that the rows run from the base up.</summary>
    public int Up => steps.Count(step => step > 0) + parts.Count(sign => sign > 0);

    /// <summary>How many signs there are that they run from the top down.</summary>
    public int Down => steps.Count(step => step < 0) + parts.Count(sign => sign < 0);

    /// <summary>Whether all the signs agree, and there is one at least.</summary>
    public bool IsSettled => (Up == 0) != (Down == 0) && !isBlock;

    /// <summary>Whether two rows in a series have the same number, as sections and materials often do.</summary>
    public bool RepeatsNumber => steps.Contains(0);

    /// <summary>Whether the numbers mostly go by ones, unlike those of sections W800, W600 and W400.</summary>
    public bool CountsByOnes => 2 * steps.Count(step => Math.Abs(step) == 1) >= steps.Count;

    /// <summary>Whether a name such as Terrace may belong partway up, so that sorting could misplace it.</summary>
    public bool MayHaveLowRoof =>
        names.Exists(name => name is { Kind: >= StoreyKind.Roof, Series: not ("roof" or "top" or "rf") });

    /// <summary>The rows' indices from the base up, if every row has a place of its own; otherwise null.</summary>
    public List<int>? Sorted()
    {
        var typical = names.FindAll(name => name.Kind == StoreyKind.Typical);
        var numbers = typical.Select(name => name.Number).Order().ToList();
        var isRun = numbers is [<= 2, ..] && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second == pair.First + 1);
        var isUnique = names.DistinctBy(name => (name.Kind, name.Number)).Count() == names.Count;
        return isRun && isUnique && !isBlock && !names.Exists(name => name.Kind == StoreyKind.Podium)
            ? [.. Enumerable.Range(0, names.Count).OrderBy(i => names[i].Kind).ThenBy(i => names[i].Number)]
            : null;
    }

    // B1 to B36 are the storeys of block B: no building is all basements, or has ten and more than all its others.
    private static bool IsBlock(List<StoreyName> names)
    {
        var basements = names.Count(name => name is { Kind: StoreyKind.Basement, Number: < 0, Series: not "" });
        return basements > 1 && (basements == names.Count || (basements >= 10 && 2 * basements > names.Count));
    }

    private static StoreyName AboveGround(StoreyName name) =>
        name is { Kind: StoreyKind.Basement, Number: < 0 } ? new(StoreyKind.Typical, name.Series, -name.Number) : name;

    private static IEnumerable<double> Steps(List<StoreyName> series) =>
        series.Zip(series.Skip(1), (first, second) => second.Number!.Value - first.Number!.Value);

    // P1 is a podium or parking level beside L1 and L2, but on its own it is "piso 1".
    private static List<StoreyName> WithPodium(List<StoreyName> names)
    {
        var numbered = names.FindAll(name => name is { Kind: StoreyKind.Typical, Number: not null });
        var isPodium = 2 * numbered.Count(name => name.Series == "p") <= numbered.Count;
        return names.ConvertAll(name =>
            isPodium && name.Series == "p" ? name with { Kind = StoreyKind.Podium } : name
        );
    }
}
