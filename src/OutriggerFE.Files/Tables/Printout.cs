using System.Text.RegularExpressions;
using OutriggerFE.Buildings;
using OutriggerFE.Files.Quantities;

namespace OutriggerFE.Files.Tables;

/// <summary>
/// Tables that ETABS or SAP2000 printed. Cells may be blank and names may hold spaces, so a word belongs to the
/// heading above it.
/// </summary>
internal static partial class Printout
{
    // A longer line is no table's, and would be slow to align.
    private const int LongestLine = 1000;

    /// <summary>Whether the text starts with headers, and each has only spaces in it.</summary>
    public static bool Matches(string text, Func<Row, bool> isHeader)
    {
        var lines = text.Split('\n', 500).SkipLast(1).Where(line => line.Length <= LongestLine);
        var headers = lines.Where(line => Header(0, Separator().Replace(line, "  "), isHeader) is not null).ToList();
        return headers.Count > 0 && !headers.Exists(Separator().IsMatch);
    }

    /// <summary>The rows under their headers. A title or a page's banner is one cell.</summary>
    public static List<Row> Rows(string text, string path, Func<Row, bool> isHeader)
    {
        List<Row> rows = [];
        List<Match> headings = [];
        var cells = 0;
        var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            var isText = line.Length > LongestLine || Banner().IsMatch(line);
            var row = isText ? null : Header(number, line, isHeader);
            if (row is not null)
            {
                headings = Heading().Matches(line).ToList();
            }
            else if (isText || headings.Count == 0)
            {
                row = Row.Of(number, [new Cell(line.Trim())]);
            }
            else
            {
                var isUnderHeader = rows[^1].Line >= number - 2 && isHeader(rows[^1]);
                row = Row.Of(number, Cells(line, headings, isUnderHeader));
            }

            if (row is not null)
            {
                cells += row.Cells.Length;
                rows.Add(cells <= InputLimits.TableCells ? row : throw TableFile.TooManyCells(path));
            }
        }

        return rows;
    }

    private static Row? Header(int number, string line, Func<Row, bool> isHeader)
    {
        var row = Row.Of(number, ToCells(Heading().Matches(line)));
        return row is not null && !Banner().IsMatch(line) && isHeader(row) ? row : null;
    }

    private static Cell[] Cells(string line, List<Match> headings, bool isUnderHeader)
    {
        var phrases = Phrase().Matches(line);
        if (phrases.Count == headings.Count)
        {
            return ToCells(phrases);
        }

        var words = Word().Matches(line);
        var hasNumber = words.Any(word => Number.Starts(word.Value));
        var isUnits = isUnderHeader && Row.Of(0, ToCells(words)) is { } row && FileColumn.IsUnitRow(row);
        if (!hasNumber && !isUnits)
        {
            return [new Cell(line.Trim())];
        }

        var isAligned = phrases.Count > 1 || line.StartsWith("  ", StringComparison.Ordinal);
        return isAligned ? ByPosition(words, headings) : ToCells(words);
    }

    private static Cell[] ByPosition(MatchCollection words, List<Match> headings)
    {
        var cells = new Cell[headings.Count];
        Array.Fill(cells, new Cell(""));
        var column = 0;
        var end = int.MinValue;
        foreach (Match word in words)
        {
            var nearest = column;
            while (nearest + 1 < headings.Count && IsNearer(word, headings[nearest + 1], headings[nearest]))
            {
                nearest++;
            }

            // The last word of a long name may stand beyond its heading.
            var continuesName = word.Index == end + 1 && Overlap(word, headings[nearest]) <= 0;
            column = continuesName ? column : nearest;
            cells[column] = new Cell($"{cells[column].Text} {word.Value.Trim('"')}".Trim());
            end = word.Index + word.Length;
        }

        return cells;
    }

    private static bool IsNearer(Match word, Match heading, Match other) =>
        Overlap(word, heading) > Overlap(word, other);

    // Negative for a gap.
    private static int Overlap(Match a, Match b) =>
        Math.Min(a.Index + a.Length, b.Index + b.Length) - Math.Max(a.Index, b.Index);

    private static Cell[] ToCells(MatchCollection words) => [.. words.Select(word => new Cell(word.Value.Trim('"')))];

    [GeneratedRegex(
        @"(""[^""]*""|(Output|Load) Case(/Combo)?|(Case|Step) Type|Step Num(ber)?|Unique Name|Element Name"
            + @"|(Sum|Global|Drift|Disp|Max Loc) [UR]?[XYZ]\b|((Max|Avg|Store?y) )?Drift( Ratio)?(?!\S)"
            + @"|Circular Frequency|\S+)( [(\[][^\s]+[)\]])?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Heading();

    [GeneratedRegex(@"^\s*(Table:|SAP2000\s|ETABS\s|Page\s+\d)", RegexOptions.IgnoreCase)]
    private static partial Regex Banner();

    [GeneratedRegex(@"[,;\t|]")]
    private static partial Regex Separator();

    [GeneratedRegex(@"\S+( \S+)*")]
    private static partial Regex Phrase();

    [GeneratedRegex(@"""[^""]*""|\S+")]
    private static partial Regex Word();
}
