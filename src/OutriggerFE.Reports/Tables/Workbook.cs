using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using MiniExcelLibs;
using MiniExcelLibs.Attributes;
using MiniExcelLibs.OpenXml;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Tables;

/// <summary>An xlsx workbook: a sheet for each table, numbers unrounded, and a last sheet for any notes.</summary>
internal static class Workbook
{
    // Excel's limits: the rows under a heading, and the characters of a cell and of a sheet's name.
    private const int MostRows = 1_048_575;
    private const int LongestText = 32_767;
    private const int LongestName = 31;

    public static void Write(Stream stream, IEnumerable<Table> tables, UnitSystem units, int mostRows = MostRows)
    {
        Dictionary<string, object> sheets = new(StringComparer.OrdinalIgnoreCase);
        List<DynamicExcelColumn> layout = [];
        List<Cell[]> notes = [];
        foreach (var table in tables)
        {
            var name = Add(table);
            notes.AddRange(table.Notes.Select(note => new Cell[] { name, note }));
        }

        if (notes.Count > 0)
        {
            Add(new Table("Notes", [Column.Text("Sheet"), Column.Text("Note")], notes));
        }

        var configuration = new OpenXmlConfiguration
        {
            Culture = CultureInfo.InvariantCulture,
            DynamicColumns = [.. layout],
            AutoFilter = false,
            TableStyles = TableStyles.None,
        };
        using var draft = File.Create(Path.GetTempFileName(), 1 << 16, FileOptions.DeleteOnClose);
        draft.SaveAs(sheets, configuration: configuration);
        Repack(draft, stream);

        string Add(Table table)
        {
            // MiniExcel looks a column up by a key that all the sheets share.
            var columns = ShownColumn.Of(table.Columns, units);
            string[] keys = [.. columns.Select((_, i) => $"{sheets.Count}:{i}")];
            var first = table.Head(200, "").Rows;
            layout.AddRange(columns.Select((column, i) => new DynamicExcelColumn(keys[i])
            {
                Name = Text(column.Heading),
                Width = Width(column.Heading, first.Select(row => row.ElementAtOrDefault(i))),
            }));
            Dictionary<string, object?> Keyed(Cell[] row) => Enumerable.Range(0, keys.Length)
                .ToDictionary(i => keys[i], i => Value(columns[i], row.ElementAtOrDefault(i)));

            var name = SheetName(table.Name, sheets.ContainsKey);
            sheets[name] = Limited(table.Rows, mostRows).DefaultIfEmpty([]).Select(Keyed);
            return name;
        }
    }

    private static object? Value(ShownColumn column, Cell cell) =>
        cell.Text is { } text ? Text(text) : column.Value(cell);

    private static string Text(string text) => Printable.Line(text[..Math.Min(text.Length, LongestText)]);

    private static double Width(string heading, IEnumerable<Cell> cells) =>
        Math.Clamp(2 + cells.Select(cell => cell.Text ?? "").Append(heading).Max(Printable.Width), 12, 100);

    /// <summary>The rows that fit. If some do not, the last says so.</summary>
    private static IEnumerable<Cell[]> Limited(IEnumerable<Cell[]> rows, int most)
    {
        using var source = rows.GetEnumerator();
        for (var count = 1; count <= most && source.MoveNext(); count++)
        {
            // The source may use its array again for the next row.
            Cell[] row = [.. source.Current];
            var isCut = count == most && source.MoveNext();
            yield return isCut ? ["The sheet is full. The CSV file has every row."] : row;
        }
    }

    private static string SheetName(string text, Func<string, bool> isTaken)
    {
        var legal = string.Concat(Printable.Line(text).Select(c => @"\/?*[]:'".Contains(c) ? ' ' : c));
        legal = string.Join(' ', legal.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        // Excel keeps the name History for itself.
        legal += legal.ToUpperInvariant() is "" or "HISTORY" ? " table" : "";
        for (var n = 1; ; n++)
        {
            var suffix = n == 1 ? "" : $" ({n})";
            var stem = legal[..Math.Min(legal.Length, LongestName - suffix.Length)];
            var name = (char.IsHighSurrogate(stem[^1]) ? stem[..^1] : stem).Trim() + suffix;
            if (!isTaken(name))
            {
                return name;
            }
        }
    }

    /// <summary>Copies the package without its clock times and random ids, so that its bytes repeat.</summary>
    private static void Repack(Stream draft, Stream stream)
    {
        using var source = new ZipArchive(draft, ZipArchiveMode.Read, leaveOpen: true);
        using var target = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        var links = XDocument.Parse(Read(source.GetEntry("xl/_rels/workbook.xml.rels")!));
        string[] ids = [.. links.Root!.Elements().Select(link => link.Attribute("Id")!.Value)];
        foreach (var entry in source.Entries)
        {
            var copy = target.CreateEntry(entry.FullName);
            copy.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
            using var output = copy.Open();
            if (entry.Name.StartsWith("workbook.xml", StringComparison.Ordinal))
            {
                var renamed = ids.Index()
                    .Aggregate(Read(entry), (xml, id) => xml.Replace($"\"{id.Item}\"", $"\"link{id.Index}\""));
                output.Write(Encoding.UTF8.GetBytes(renamed));
            }
            else if (entry.Name == "styles.xml")
            {
                output.Write(Encoding.UTF8.GetBytes(WithFillPattern(Read(entry))));
            }
            else
            {
                using var input = entry.Open();
                input.CopyTo(output);
            }
        }
    }

    /// <summary>MiniExcel leaves its one fill empty, and openpyxl refuses a fill that has no pattern.</summary>
    private static string WithFillPattern(string xml)
    {
        var styles = XElement.Parse(xml);
        var schema = styles.Name.Namespace;
        foreach (var fill in styles.Descendants(schema + "fill").Where(fill => !fill.HasElements).ToList())
        {
            fill.Add(new XElement(schema + "patternFill", new XAttribute("patternType", "none")));
        }

        return styles.ToString(SaveOptions.DisableFormatting);
    }

    private static string Read(ZipArchiveEntry entry)
    {
        using var reader = new StreamReader(entry.Open());
        return reader.ReadToEnd();
    }
}
