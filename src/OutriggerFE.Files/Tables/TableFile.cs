using OutriggerFE.Buildings;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Tables;

/// <summary>Reads CSV, text in columns or an xlsx workbook, told apart by the file's contents.</summary>
internal static class TableFile
{
    /// <summary>Every sheet of a workbook, or the one sheet of a text file.</summary>
    public static IReadOnlyList<Sheet> Read(string path) =>
        Parse(InputFile.ReadBytes(path, InputLimits.TableBytes), path);

    /// <summary>The sheets in some bytes. The last two parameters are those of <see cref="Decoding.Decode"/>.</summary>
    public static IReadOnlyList<Sheet> Parse(
        ArraySegment<byte> bytes,
        string path,
        string? expected = null,
        bool asWestern = false
    )
    {
        if (Workbook.Matches(bytes))
        {
            return Workbook.Read(bytes, path);
        }

        var decoded = Decoding.Decode(bytes, path, expected, asWestern);
        if (KeyValueText.Matches(decoded.Text))
        {
            return [new(path, null, KeyValueText.Rows(decoded.Text, path)) { EncodingWarning = decoded.Warning }];
        }

        var text = new DelimitedText(decoded.Text, path);
        List<Row> rows = [];
        var cells = 0;
        foreach (var row in text.Rows())
        {
            cells += row.Cells.Length;
            rows.Add(cells <= InputLimits.TableCells ? row : throw TooManyCells(path));
        }

        return [new(path, null, rows) { HasSemicolons = text.Separator == ';', EncodingWarning = decoded.Warning }];
    }

    /// <summary>The sheet of this name, loosely matched.</summary>
    public static Sheet Choose(IReadOnlyList<Sheet> sheets, string name) =>
        sheets.FirstOrDefault(sheet => sheet.Name == name)
        ?? sheets.FirstOrDefault(sheet => sheet.Name is not null && Spelling.Fold(sheet.Name) == Spelling.Fold(name))
        ?? throw new InputException(
            sheets is [{ Name: null }]
                ? "only a workbook has sheets; leave the sheet out"
                : $"there is no sheet {Typography.Quote(name)}; choose {Names(sheets)}"
        );

    public static string Names(IEnumerable<Sheet> sheets) =>
        Spelling.Either([.. sheets.Take(20).Select(sheet => Typography.Quote(sheet.Name ?? ""))]);

    public static InputException TooManyCells(string path) =>
        new($"the table has more cells than the limit of {InputLimits.TableCells}; keep only what is needed",
            file: path);
}
