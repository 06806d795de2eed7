using System.Text.RegularExpressions;
using OutriggerFE.Buildings;

namespace OutriggerFE.Files.Tables;

/// <summary>CSI's text tables: a line <c>TABLE: "NAME"</c>, then a record of Key=Value pairs on each line.</summary>
internal static partial class KeyValueText
{
    public static bool Matches(string text) => Start().IsMatch(text);

    /// <summary>Each table as its title, a header of its keys, and a row for each record.</summary>
    public static List<Row> Rows(string text, string path)
    {
        List<Row> rows = [];
        Dictionary<string, int> columns = [];
        List<Cell> record = [];
        var headerAt = 0;
        var cells = 0;
        void CloseTable(int line)
        {
            if (columns.Count > 0)
            {
                var keys = columns.OrderBy(column => column.Value).Select(column => new Cell(column.Key));
                rows.Insert(headerAt, new Row(headerAt > 0 ? rows[headerAt - 1].Line : line, [.. keys]));
            }

            columns.Clear();
            record.Clear();
        }

        var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine()?.Trim() is { } line; number++)
        {
            if (line.StartsWith("TABLE:", StringComparison.OrdinalIgnoreCase))
            {
                CloseTable(number);
                rows.Add(new Row(number, [new Cell(line)]));
                headerAt = rows.Count;
                continue;
            }

            AddPairs(line, columns, record);
            if (!line.EndsWith(" _", StringComparison.Ordinal) && Row.Of(number, [.. record]) is { } row)
            {
                cells += record.Count;
                rows.Add(cells <= InputLimits.TableCells ? row : throw TableFile.TooManyCells(path));
                record.Clear();
            }
        }

        CloseTable(1);
        return rows;
    }

    private static void AddPairs(string line, Dictionary<string, int> columns, List<Cell> record)
    {
        foreach (Match pair in Pair().Matches(line))
        {
            var key = pair.Groups[1].Value.Trim('"');
            var value = pair.Groups[2].Value.Trim('"').Trim();
            if (columns.Count < InputLimits.SheetColumns)
            {
                columns.TryAdd(key, columns.Count);
            }

            if (value.Length > 0 && columns.TryGetValue(key, out var index))
            {
                record.AddRange(Enumerable.Repeat(new Cell(""), Math.Max(0, index + 1 - record.Count)));
                record[index] = new Cell(value);
            }
        }
    }

    [GeneratedRegex(@"^ {0,9}TABLE:.*\n\s{0,99}(""[^""\n]{1,60}""|\w{1,60})=", RegexOptions.Multiline)]
    private static partial Regex Start();

    [GeneratedRegex(@"(?<!\S)(""[^""]{1,60}""|[^\s=""]{1,60})=(""[^""]{0,999}""|\S*)")]
    private static partial Regex Pair();
}
