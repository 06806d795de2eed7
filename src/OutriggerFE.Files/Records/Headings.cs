using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Records;

/// <summary>The last row of a record's header, or the last two if one is of units, read as columns' headings.</summary>
internal sealed class Headings
{
    private static readonly string[] SpectrumWords =
    [
        .. "period periods periodo periode freq frequency Sa PSA Se Sd PSV Sv Sa/g".Split(' '),
    ];

    private readonly bool selects;

    public Headings(List<Row> header)
    {
        static Row Uncommented(Row row) =>
            row.Cells is [{ Text: "#" }, _, ..] ? row with { Cells = row.Cells[1..] } : row;

        if (header.Count == 0 || IsProse(header[^1]))
        {
            return;
        }

        var last = Uncommented(header[^1]);
        var above = header.Count > 1 ? Uncommented(header[^2]) : last;

        // Headings such as t, N-S and T would also pass for units.
        var isUnitRow = FileColumn.IsUnitRow(last)
            && last.Cells[0].Text is not ("t" or "T")
            && last.Cells.Any(cell => Unit.TryParse(cell.Text)?.Dimension is (0, 0, 1) or (0, 1, _));
        var all = isUnitRow
            ? FileColumn.Of(above.Cells.Length >= last.Cells.Length ? above : last, last)
            : FileColumn.Of(last, null);
        var wanted = Array.FindAll(all, column => IsTime(column) || IsAcceleration(column));
        selects = all.Length > 2 && wanted.Length > 1 && wanted.Count(IsTime) == 1;
        NameSpectrum = all.Any(column => SpectrumWords.Any(column.Is)) && !all.Any(IsNumber);
        Line = last.Line;
        Columns = selects ? wanted : [.. all.SkipWhile(column => column.Heading.Length == 0)];
    }

    public int Line { get; }

    /// <summary>Just the time and the accelerations, if they stand among other columns.</summary>
    public FileColumn[] Columns { get; } = [];

    /// <summary>Whether a heading is that of a spectrum's periods or ordinates.</summary>
    public bool NameSpectrum { get; }

    /// <summary>Whether a heading is that of times or accelerations.</summary>
    public bool NameMotion => Columns.Any(column => IsTime(column) || IsAcceleration(column));

    public static bool IsOtherMotion(FileColumn column) =>
        column.Unit is { } unit
            ? unit.Dimension is (0, 1, 0 or -1)
            : Spelling.Fold(column.Name) is ['v', 'e', 'l', ..] or ['d', 'i', 's', 'p', ..];

    public static bool IsTime(FileColumn column) =>
        column.Unit?.Dimension == Dimension.Time || column.Is("time") || column.Is("t");

    public static bool IsAcceleration(FileColumn column) =>
        column.Unit is { } unit
            ? unit.Dimension == Dimension.Acceleration
            : Spelling.Fold(column.Name).StartsWith("acc", StringComparison.Ordinal);

    /// <summary>The cells of a row that stand under <see cref="Columns"/>.</summary>
    public Cell[] CellsOf(Row row) =>
        selects
            ? Array.ConvertAll(Columns, column => row[column.Index])
            : row.Cells[Array.FindIndex(row.Cells, cell => !cell.IsEmpty)..];

    // "Units: g" and "Acceleration time history" are no headings, however well they split into columns.
    private static bool IsProse(Row row)
    {
        var words = Array.ConvertAll(row.Cells, cell => cell.Text.Trim(':', ',', '.').ToLowerInvariant());
        return words[0] is "unit" or "units"
            || words.Any(word => word is "history" or "series")
            || words.SkipLast(1).Skip(1).Any(word => word is "in" or "of");
    }

    private static bool IsNumber(FileColumn column) => Number.Starts(column.Heading);
}
