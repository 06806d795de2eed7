using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Models;

/// <summary>A spectrum's table, with its columns of periods and of accelerations.</summary>
internal sealed record SpectrumColumns(Table Table, FileColumn Period, FileColumn Sa)
{
    private static readonly string[] PeriodNames =
        ["Period", "Periods", "T", "Tn", "Time Period", "Natural Period", "Periode", "Periodo", "周期"];

    // SAP2000 writes Accel, and ETABS writes Value.
    private static readonly string[] SaNames =
        ["Sa", "Sa/g", "PSA", "Spectral Acceleration", "Acceleration", "Accel", "Value"];

    /// <param name="sheets">Those of the file, or the one that was chosen.</param>
    /// <param name="period">The heading of the periods; null to look for a usual one.</param>
    /// <param name="sa">The heading of the accelerations, if the user gave one.</param>
    public static SpectrumColumns Find(IReadOnlyList<Sheet> sheets, string? period, string? sa)
    {
        var periodNames = period is null ? PeriodNames : [period];
        var table = FindTable(sheets, periodNames)
            ?? (period is null && sa is null ? Unheaded(sheets) : null)
            ?? throw new InputException(
                period is null
                    ? "the table has no column of periods; head it 'Period (s)', or name it with 'period:'"
                    : $"the table has no column {Typography.Quote(period)}; check its heading"
            );
        var periods = table.Find(periodNames)!;
        return new(table, periods, WithPlainUnit(Accelerations(table, periods, sa)));
    }

    private static Table? FindTable(IReadOnlyList<Sheet> sheets, string[] periodNames)
    {
        var parts = sheets.SelectMany(SplitAtTitles).ToList();
        var named = parts.FindAll(part => IsTitle(part.Rows[0]) && Mentions(part.Rows[0], "FUNCTION", "SPECTRUM"));
        var tables = (named.Count > 0 ? named : parts).Select(part => Table.Find(part, periodNames)).OfType<Table>();
        return tables.ToList() switch
        {
            [] => null,
            [var only] => only,
            var several when several.DistinctBy(table => table.Sheet.Name).Count() == several.Count =>
                throw new InputException(
                    $"several sheets have periods; add 'sheet:' with {TableFile.Names(several.Select(t => t.Sheet))}"
                ),
            _ => throw new InputException("several tables in this file have periods; keep only the spectrum's"),
        };
    }

    private static bool IsTitle(Row row) => row.Cells[0].Text.StartsWith("TABLE:", StringComparison.OrdinalIgnoreCase);

    private static bool Mentions(Row row, params string[] words) =>
        words.All(word => row.Text.Contains(word, StringComparison.OrdinalIgnoreCase));

    // CSI's programs write many tables into one file.
    private static IEnumerable<Sheet> SplitAtTitles(Sheet sheet)
    {
        List<List<Row>> parts = [];
        foreach (var row in sheet.Rows)
        {
            if (parts.Count == 0 || IsTitle(row))
            {
                parts.Add([]);
            }

            parts[^1].Add(row);
        }

        return parts.Select(rows => sheet with { Rows = rows });
    }

    // Two columns of numbers and nothing else, as ETABS and SAP2000 read a function from a file.
    private static Table? Unheaded(IReadOnlyList<Sheet> sheets) =>
        sheets is [{ Rows: [{ Cells.Length: 2 } first, ..] } sheet] && first.Cells.All(c => Number.Starts(c.Text))
            ? new(sheet with { Rows = [first with { Cells = [new("Period"), new("Sa")] }, .. sheet.Rows] }, 0)
            : null;

    private static FileColumn Accelerations(Table table, FileColumn periods, string? name)
    {
        FileColumn[] others = [.. table.Columns.Where(column => column != periods && column.Heading.Length > 0)];
        FileColumn[] found = name is null
            ? Array.FindAll(others, column => others.Length == 1 || SaNames.Any(column.Is) || IsAcceleration(column))
            : [.. new[] { table.Find(name) }.OfType<FileColumn>().Intersect(others)];
        if (found is [var only])
        {
            return only;
        }

        if (others.Length == 0)
        {
            throw table.Refuse(table.Header, "the table has only periods; add a column 'Sa (g)'");
        }

        var choices = Spelling.Either([.. others.Take(30).Select(column => Typography.Quote(column.Heading))]);
        var problem = name is null
            ? "it is not clear which column holds Sa"
            : $"the table has no column {Typography.Quote(name)} beside its periods";
        throw table.Refuse(table.Header, $"{problem}; give 'column:' as {choices}");
    }

    private static bool IsAcceleration(FileColumn column) => column.Unit?.Dimension == Units.Dimension.Acceleration;

    // Sa/g is in g. The T of Sa(T) is no unit, and nor is the "Unitless" of SAP2000, whose case scales the function.
    private static FileColumn WithPlainUnit(FileColumn column)
    {
        var unit = column.UnitText is "T" || column.Unit?.Dimension == Units.Dimension.None ? null : column.UnitText;
        var isInG = column.Name.Replace(" ", "").EndsWith("/g", StringComparison.Ordinal);
        return column with { UnitText = unit ?? (isInG ? "g" : null) };
    }
}
