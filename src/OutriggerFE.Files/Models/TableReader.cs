using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Files.Yaml;

namespace OutriggerFE.Files.Models;

/// <summary>Reads the keys of <c>table: {file, column, sheet, where, order}</c>, and finds what they name.</summary>
internal static class TableReader
{
    private const int MostConditions = 20;

    /// <summary>The column; null after a fault.</summary>
    /// <param name="entry">Holds the file and the column.</param>
    public static TableColumn? Open(Entry entry)
    {
        var file = entry["file"].Text("the name of a CSV or xlsx file");
        var name = entry["column"].Text("a column's heading");
        var order = Order(entry.Optional("order"));
        if (file is null || name is null)
        {
            return null;
        }

        var sheets = Sheets(entry, file, name);
        var table = sheets is null ? null : entry["column"].Try(() => FindTable(sheets, name));
        var column = table is null ? null : entry.Try(() => table.Find(name));
        return column is not null && Pick(table!, entry.Optional("where")) is { } rows
            ? new(entry, table!, column, rows, order)
            : null;
    }

    /// <summary>The file's sheets, or the one that <c>sheet:</c> names; null after a fault.</summary>
    public static IReadOnlyList<Sheet>? Sheets(Entry entry, string file, string heading)
    {
        var sheets = entry["file"].Try(() => entry.Reading.Tables.Open(file, heading));
        entry.Reading.Warnings.AddRange(sheets?.Select(sheet => sheet.EncodingWarning).OfType<Fault>() ?? []);
        return sheets is not null && entry.Optional("sheet")?.Text("the name of a sheet") is { } name
            ? entry["sheet"].Try<Sheet[]>(() => [TableFile.Choose(sheets, name)])
            : sheets;
    }

    private static RowOrder? Order(Entry? entry)
    {
        const string Choices = "top-down or base-up";
        var text = entry?.Text(Choices);
        switch (text is null ? null : Spelling.Fold(text))
        {
            case null:
                return null;
            case "topdown":
                return RowOrder.TopDown;
            case "baseup" or "bottomup":
                return RowOrder.BaseUp;
            default:
                entry!.Fail($"{Typography.Quote(text!)} is not an order; choose {Choices}");
                return null;
        }
    }

    /// <summary>The rows that <c>where:</c> picks; null after a fault.</summary>
    public static IReadOnlyList<Row>? Pick(Table table, Entry? where)
    {
        if (where is { Node: not MapNode { Pairs.Count: <= MostConditions } })
        {
            where.Fail("this must hold a few headings and their values, such as {Output Case: Wind, Location: Bottom}");
            return null;
        }

        var rows = table.Rows;
        foreach (var heading in where?.Names ?? [])
        {
            var condition = where![heading];
            var value = condition.Text("the value that a row must have");
            rows = value is null ? null : condition.Try(() => RowFilter.Where(table, rows, heading, value));
            if (rows is null)
            {
                return null;
            }
        }

        return rows;
    }

    private static Table FindTable(IReadOnlyList<Sheet> sheets, string column)
    {
        var tables = sheets.Select(sheet => Table.Find(sheet, column)).OfType<Table>().ToList();
        if (tables.Count > 1)
        {
            var choices = TableFile.Names(tables.Select(table => table.Sheet));
            throw new InputException($"several sheets have this column; add 'sheet:' with {choices}");
        }

        if (tables.Count == 1)
        {
            return tables[0];
        }

        // Take the widest row near the top that has no numbers as each sheet's header.
        var names = sheets
            .Select(sheet => sheet.Rows.Take(50).Where(row => !row.Cells.Any(cell => Number.Starts(cell.Text))))
            .SelectMany(rows => rows.MaxBy(row => row.Cells.Length)?.Cells ?? [])
            .Where(cell => !cell.IsEmpty)
            .Select(cell => FileColumn.Of(0, cell.Text).Name)
            .Distinct()
            .Take(30)
            .ToList();
        var fix = Spelling.Nearest(column, names) switch
        {
            { } nearest => $"did you mean {Typography.Quote(nearest)}?",
            _ when names.Count > 0 => $"choose {Spelling.Either([.. names.Select(Typography.Quote)])}",
            _ => "give the table a row of headings",
        };
        var note = sheets is [{ EncodingWarning: { } warning }] ? $" ({warning.Message})" : "";
        throw new InputException($"the table has no column {Typography.Quote(column)}; {fix}{note}");
    }
}
