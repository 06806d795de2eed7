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

/// <summary>A column of places, with the outrigger's number if its heading has one.</summary>
internal sealed record PlaceColumn(FileColumn Column, PlaceKind Kind, int? Number);

internal sealed record ResultColumn(FileColumn Column, Criterion Criterion);

/// <summary>What the headings in a table of placements mean, by the words that engineers use.</summary>
internal static class ResultHeading
{
    private static readonly (PlaceKind Kind, string[] Words)[] Places =
    [
        (PlaceKind.Ratio, ["xh", "zh", "ah", "hh", "relativeheight", "heightratio", "placement"]),
        (PlaceKind.Floor, ["storey", "floor", "level"]),
        (PlaceKind.Height, ["height", "elevation", "position", "location", "z", "x"]),
    ];

    // The first that matches counts, so that a storey drift is not taken for the roof's.
    private static readonly (Criterion Criterion, string[] Words)[] Criteria =
    [
        (Criterion.StoreyDrift, ["storeydrift", "driftratio", "interstorey"]),
        (Criterion.ShearLag, ["shearlag"]),
        (Criterion.BaseMoment, ["basemoment", "coremoment"]),
        (Criterion.Energy, ["energy"]),
        (Criterion.Frequency, ["period", "freq"]),
        (Criterion.Drift, ["drift", "displacement", "sway", "deflection"]),
    ];

    // The headings beside a torque T or a force F1 in CSI's tables.
    private static readonly string[] Forces = ["p", "vx", "vy", "v2", "v3", "mx", "my", "m1", "m2", "m3", "fx", "fy"];

    /// <summary>Null for a column that is not of places.</summary>
    public static PlaceColumn? Place(FileColumn column)
    {
        var folded = Spelling.Fold(column.Unit is { Dimension.LengthPower: 1 } ? column.Name : column.Heading);
        var letters = string.Concat(folded.Where(c => !char.IsAsciiDigit(c)));
        var word = letters.Replace("outrigger", "").Replace("number", "");
        word = word.Length == 0 && folded.Contains("outrigger") ? "storey" : word;
        var found = Array.FindIndex(Places, place => place.Words.Contains(word));
        if (found < 0)
        {
            return null;
        }

        int? number = folded.Count(char.IsAsciiDigit) == 1 ? folded.First(char.IsAsciiDigit) - '0' : null;
        return new(column, column.Unit?.Dimension == Dimension.Length ? PlaceKind.Height : Places[found].Kind, number);
    }

    /// <summary>The columns that hold a criterion. Higher modes are passed over.</summary>
    public static List<ResultColumn> Results(Table table)
    {
        var hasForces = table.Columns.Count(column => Forces.Contains(Spelling.Fold(column.Name))) > 1;
        return [.. table.Columns.Select(column => Result(column, hasForces)).OfType<ResultColumn>()];
    }

    public static bool IsPeriod(FileColumn column)
    {
        var folded = Spelling.Fold(column.Name);
        return folded.Contains("period") || folded is "t" or "t1";
    }

    /// <summary>Whether the heading says that the value is the roof's.</summary>
    public static bool IsOfRoof(FileColumn column)
    {
        var folded = Spelling.Fold(column.Name);
        return folded.Contains("roof") || folded.Contains("top") || folded.Contains("tip");
    }

    /// <summary>Whether it is headed as a drift, and says neither which drift nor in what unit.</summary>
    public static bool IsBareDrift(FileColumn column) =>
        Result(column, hasForces: false)?.Criterion == Criterion.Drift
        && Spelling.Fold(column.Name).Contains("drift")
        && column.UnitText is null
        && !IsOfRoof(column);

    private static ResultColumn? Result(FileColumn column, bool hasForces)
    {
        var folded = Spelling.Fold(column.Name);
        if (folded is "t" or "t1" or "f" or "f1")
        {
            var isForce = column.Unit is { } unit ? unit.Dimension.ForcePower != 0 : hasForces;
            return isForce ? null : new(column, Criterion.Frequency);
        }

        if (folded is "u1" or "ux")
        {
            return column.Unit?.Dimension.ForcePower > 0 ? null : new(column, Criterion.Drift);
        }

        var criterion = Array.Find(Criteria, result => result.Words.Any(folded.Contains)).Criterion;
        var isOther = folded.Any(c => c is >= '2' and <= '9') || folded.Contains("circ");
        return criterion is null || (criterion == Criterion.Frequency && isOther) ? null : new(column, criterion);
    }
}
