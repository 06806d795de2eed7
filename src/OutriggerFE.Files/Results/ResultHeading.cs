using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Results;

/// <summary>How a column gives an outrigger's place.</summary>
internal enum PlaceKind
{
    Floor,
    Ratio,
    Height,
}

/// <summary>What the heading of a column of results means, by the words that engineers use.</summary>
internal static class ResultHeading
{
    private static readonly (PlaceKind Kind, string[] Words)[] Places =
    [
        (PlaceKind.Ratio, ["xh", "zh", "ah", "hh", "relativeheight", "heightratio", "placement"]),
        (PlaceKind.Floor, ["storey", "floor", "level"]),
        (PlaceKind.Height, ["height", "elevation", "position", "location", "z", "x"]),
    ];

    // The first that matches counts, so that a storey drift is not taken for the roof's.
    private static readonly (Criterion Criterion, string[] Words)[] Results =
    [
        (Criterion.StoreyDrift, ["storeydrift", "driftratio", "interstorey"]),
        (Criterion.ShearLag, ["shearlag"]),
        (Criterion.BaseMoment, ["basemoment", "coremoment"]),
        (Criterion.Energy, ["energy"]),
        (Criterion.Frequency, ["period", "freq"]),
        (Criterion.Drift, ["drift", "displacement", "sway", "deflection"]),
    ];

    /// <summary>
    /// The kind of place, and which outrigger it is for if the heading has a number; null for another column.
    /// </summary>
    public static (PlaceKind Kind, int? Number)? Place(Column column)
    {
        var folded = Spelling.Fold(column.Unit is { Dimension.LengthPower: 1 } ? column.Name : column.Heading);
        var word = string.Concat(folded.Where(c => !char.IsAsciiDigit(c)))
            .Replace("outrigger", "")
            .Replace("number", "");
        int? number = folded.Count(char.IsAsciiDigit) == 1 ? folded.First(char.IsAsciiDigit) - '0' : null;
        return Places
            .Where(place =>
                place.Words.Contains(word)
                || (word.Length == 0 && folded.Contains("outrigger") && place.Kind == PlaceKind.Floor)
            )
            .Select(place =>
                ((PlaceKind, int?)?)(column.Unit?.Dimension == Dimension.Length ? PlaceKind.Height : place.Kind, number)
            )
            .FirstOrDefault();
    }

    /// <summary>The criterion that it holds; null for another column. Higher modes are passed over.</summary>
    public static Criterion? Result(Column column)
    {
        var folded = Spelling.Fold(column.Name);
        var criterion =
            folded is "t" or "t1" or "f" or "f1" ? Criterion.Frequency
            : folded is "u1" or "ux" ? Criterion.Drift
            : Array.Find(Results, result => result.Words.Any(folded.Contains)).Criterion;
        return criterion == Criterion.Frequency && (folded.Any(c => c is >= '2' and <= '9') || folded.Contains("circ"))
            ? null
            : criterion;
    }

    public static bool IsPeriod(Column column) =>
        Spelling.Fold(column.Name) is var folded && (folded.Contains("period") || folded is "t" or "t1");
}
