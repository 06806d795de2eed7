using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Tables;

/// <summary>A header found in a sheet, with its units and the rows under it.</summary>
internal sealed class Table
{
    private readonly Lazy<DecimalMark[]> marks;

    /// <summary>The table whose header is this row of the sheet, from 0. It runs to the sheet's end.</summary>
    public Table(Sheet sheet, int header)
    {
        Sheet = sheet;
        Header = sheet.Rows[header];
        var units = sheet.Rows.ElementAtOrDefault(header + 1) is { } next && FileColumn.IsUnitRow(next) ? next : null;
        UnitRow = units;
        Columns = FileColumn.Of(Header, units);
        Rows = [.. sheet.Rows.Skip(header + (units is null ? 1 : 2)).Where(row => !IsComment(row) && !Repeats(row))];
        marks = new(FindMarks);
    }

    public Sheet Sheet { get; }

    public Row Header { get; }

    /// <summary>The row of units under the header; null if there is none.</summary>
    public Row? UnitRow { get; }

    public IReadOnlyList<FileColumn> Columns { get; }

    /// <summary>Without comments and repeated headers.</summary>
    public IReadOnlyList<Row> Rows { get; }

    /// <summary>The table under the titles whose header has one of these names; null if there is none.</summary>
    public static Table? Find(Sheet sheet, params IReadOnlyList<string> names) =>
        Find(sheet, column => names.Any(column.Is));

    /// <summary>The table with any column that is wanted. A title that looks like a header is passed over.</summary>
    public static Table? Find(Sheet sheet, Func<FileColumn, bool> isWanted)
    {
        int? header = null;
        for (var i = 0; i < sheet.Rows.Count; i++)
        {
            var row = sheet.Rows[i];
            var isData = row.Cells.Any(cell => Number.Starts(cell.Text));
            if (
                header is { } found
                && (isData || (i == found + 1 && FileColumn.IsUnitRow(row)))
                && row.Cells.Length <= sheet.Rows[found].Cells.Length
            )
            {
                break;
            }

            var words = row.Cells.Index().Where(at => at.Item.Text.Any(char.IsLetter));
            if (words.Any(at => isWanted(FileColumn.Of(at.Index, at.Item.Text))))
            {
                header = i;
            }
        }

        return header is null ? null : new(sheet, header.Value);
    }

    /// <summary>The column with the first of these names that any has; null if there is none.</summary>
    public FileColumn? Find(params IReadOnlyList<string> names)
    {
        foreach (var name in names)
        {
            var exact = Columns.Where(column => column.Heading == name || column.Name == name).ToList();
            var found = exact.Count > 0 ? exact : [.. Columns.Where(column => column.Is(name))];
            if (found.Count > 0)
            {
                return found.Count == 1
                    ? found[0]
                    : throw Refuse(
                        Header,
                        $"{found.Count} columns are called {Typography.Quote(name)}; rename all but one"
                    );
            }
        }

        return null;
    }

    /// <summary>The size in SI of the unit that a column states; null if it states none.</summary>
    public double? SizeOf(FileColumn column, Dimension dimension) =>
        column.UnitText is null ? null : At(Header, column, () => Unit.SizeOf(column.UnitText, dimension));

    /// <summary>A cell in SI: a number with no unit is multiplied by <paramref name="bareSize"/>.</summary>
    public double Value(Row row, FileColumn column, Dimension dimension, double? bareSize)
    {
        var cell = row[column.Index];
        if (Sheet.Name is null && row.Cells.Length > Columns.Count && Number.Starts(row.Cells[^1].Text))
        {
            throw Refuse(
                row,
                $"this row has {row.Cells.Length} cells under {Columns.Count} headings; "
                    + "if its numbers have decimal or thousands commas, separate the cells with semicolons"
            );
        }

        return At(row, column, () =>
            cell.IsEmpty
                ? throw new InputException("the cell is empty; give it a value")
                : Quantity.Read(cell.Text, dimension, MarkOf(cell, column)).InSI(cell.Text, dimension, bareSize)
        );
    }

    /// <summary>A cell as a pure number; null if it is not one.</summary>
    public double? ToNumber(Row row, FileColumn column) =>
        row[column.Index].ToNumber(MarkOf(row[column.Index], column));

    public InputException Refuse(Row row, string message) => new(message, file: Sheet.Place, line: row.Line);

    private static bool IsComment(Row row) =>
        (row.Cells[0].Text is ['#'] or ['#', ' ' or '#', ..]) || row.Text.AsSpan().Trim("-=_ ").IsEmpty;

    private bool Repeats(Row row) => row.Cells.AsSpan().SequenceEqual(Header.Cells);

    private DecimalMark MarkOf(Cell cell, FileColumn column) =>
        cell.IsStoredNumber ? DecimalMark.Point : marks.Value[column.Index];

    private double At(Row row, FileColumn column, Func<double> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            throw Refuse(row, $"column {Typography.Quote(column.Name)}: {error.Faults[0].Message}");
        }
    }

    // A column takes the decimal mark that its own numbers use, or else the one that the whole table uses.
    private DecimalMark[] FindMarks()
    {
        var cells = Rows.SelectMany(row => row.Cells.Index()).ToLookup(cell => cell.Index, cell => cell.Item);
        var overall = Cell.MarkOf(cells.SelectMany(column => column));
        DecimalMark Mark(IEnumerable<Cell> column)
        {
            // In a file with semicolons, 1.250 in a column that also has 950 may well mean 1250.
            var isAmbiguous = overall == DecimalMark.Unknown && Sheet.HasSemicolons && column.Any(IsHundreds);
            var fallback = isAmbiguous ? DecimalMark.Mixed : overall;
            return Cell.MarkOf(column) is not DecimalMark.Unknown and var own ? own : fallback;
        }

        return [.. Columns.Select(column => Mark(cells[column.Index]))];
    }

    private static bool IsHundreds(Cell cell) => cell.Text.Length == 3 && cell.Text.All(char.IsAsciiDigit);
}
