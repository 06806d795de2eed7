using OutriggerFE.Buildings;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Results;

/// <summary>The tables of storeys, joints and modes in a workbook, CSV or text from ETABS or SAP2000.</summary>
internal sealed record ResultFile(string Path, IReadOnlyList<ResultTable> Tables, Fault? EncodingWarning)
{
    private static readonly string[] Keys = ["joint", "uniquename", "elementname", "mode", "stepnum", "currunits"];

    public static ResultFile Read(string path) => Parse(InputFile.ReadBytes(path, InputLimits.TableBytes), path);

    public static ResultFile Parse(ArraySegment<byte> bytes, string path)
    {
        var sheets = Sheets(bytes, path);
        var tables = sheets.SelectMany(Split).ToList();
        double? Stated(Dimension dimension) =>
            tables.Select(part => StatedUnit(part.Table, dimension)).FirstOrDefault(size => size is not null);
        var unit = Stated(Dimension.Length);
        var mass = Stated(Dimension.Force) / unit;

        // ETABS's Story Response does not name its case.
        string Name(Sheet sheet) => sheets.Count > 1 ? sheet.Name! : System.IO.Path.GetFileNameWithoutExtension(path);
        return new ResultFile(
            path,
            tables.ConvertAll(part =>
                new ResultTable(part.Table, part.Title, Name(part.Table.Sheet), unit) { FileMass = mass }
            ),
            sheets.Select(sheet => sheet.EncodingWarning).FirstOrDefault()
        );
    }

    /// <summary>The name in a row such as "TABLE: Story Drifts"; null for any other row.</summary>
    public static string? TitleIn(Row row)
    {
        const string Prefix = "TABLE:";
        var first = row.Cells.First(cell => !cell.IsEmpty).Text;
        var isTitle = first.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase);
        return isTitle ? row.Text.Trim()[Prefix.Length..].Trim(' ', '"') : null;
    }

    private static IReadOnlyList<Sheet> Sheets(ArraySegment<byte> bytes, string path)
    {
        if (Workbook.Matches(bytes))
        {
            return Workbook.Read(bytes, path);
        }

        var decoded = Decoding.Decode(bytes, path);
        var text = DelimitedText.CheckLines(decoded.Text, path);
        if (AnalysisLog.Matches(text))
        {
            return [new Sheet(path, null, AnalysisLog.Rows(text, path))];
        }

        if (KeyValueText.Matches(text))
        {
            return [new Sheet(path, null, KeyValueText.Rows(text, path)) { EncodingWarning = decoded.Warning }];
        }

        return Printout.Matches(text, IsHeader)
            ? [new Sheet(path, null, Printout.Rows(text, path, IsHeader)) { EncodingWarning = decoded.Warning }]
            : TableFile.Parse(bytes, path);
    }

    // A table runs from its header to the next title or other header.
    private static IEnumerable<(Table Table, string? Title)> Split(Sheet sheet)
    {
        string? title = null;
        List<Row> rows = [];
        foreach (var row in sheet.Rows)
        {
            var nextTitle = TitleIn(row);
            var isNewHeader = nextTitle is null && IsHeader(row) && (rows.Count == 0 || rows[0].Text != row.Text);
            if (rows.Count > 0 && (nextTitle is not null || isNewHeader))
            {
                yield return (new Table(sheet with { Rows = rows }, 0), title);
                title = rows.Count > 1 ? null : title;
                rows = [];
            }

            title = nextTitle ?? title;
            if (isNewHeader || rows.Count > 0)
            {
                rows.Add(row);
            }
        }

        if (rows.Count > 0)
        {
            yield return (new Table(sheet with { Rows = rows }, 0), title);
        }
    }

    private static bool IsHeader(Row row) =>
        row.Cells.Length <= InputLimits.SheetColumns
        && row.Cells.Count(cell => !cell.IsEmpty) > 1
        && !row.Cells.Any(cell => Number.Starts(cell.Text))
        && FileColumn.Of(row, null).Any(IsKey);

    private static bool IsKey(FileColumn column) =>
        Keys.Contains(Spelling.Fold(column.Name))
        || StoreyHeadings.IsStoreyInAnyLanguage(column)
        || StoreyHeadings.IsElevation(column);

    // The table Program Control gives the units of a whole file, as "KN, m, C".
    private static double? StatedUnit(Table table, Dimension dimension)
    {
        if (table.Find("CurrUnits") is not { } column || table.Rows.Count == 0)
        {
            return null;
        }

        var units = table.Rows[0][column.Index].Text.Split(',').Select(Unit.TryParse);
        return units.FirstOrDefault(unit => unit?.Dimension == dimension)?.Size;
    }
}
