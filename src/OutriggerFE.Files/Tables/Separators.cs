using System.Text.RegularExpressions;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Tables;

/// <summary>Finds what separates a text's cells. It looks at the last lines, because titles come first.</summary>
internal static partial class Separators
{
    private const int SampleLines = 300;

    /// <summary>The separator that Excel's first line "sep=;" declares.</summary>
    public static char? Declared(string text) =>
        text is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', ',' or ';' or '\t' or '|', '\n', ..] ? text[4] : null;

    public static char Find(string text)
    {
        if (Declared(text) is { } declared)
        {
            return declared;
        }

        // A title such as "Exported: 2015-09-20" has digits too.
        var lines = LastLines(text).Where(line => line.Any(char.IsDigit) && !Title().IsMatch(line)).ToList();
        var weights = lines.ConvertAll(line => line.Count(char.IsDigit) >= line.Count(char.IsLetter) ? 4 : 1);
        bool IsCommon(char separator) =>
            2 * weights.Where((_, i) => lines[i].Contains(separator)).Sum() > weights.Sum();

        foreach (var separator in ";\t|")
        {
            // A tab after a comma is only padding.
            var pads = separator == '\t' && lines.Any(line => line.Contains(",\t", StringComparison.Ordinal));
            if (IsCommon(separator) && !pads)
            {
                return separator;
            }
        }

        if (lines.Count == 0)
        {
            return ",;\t".MaxBy(separator => text.AsSpan().Count(separator));
        }

        return IsCommon(',') && !CommasAreDecimal(lines, text) ? ',' : ' ';
    }

    // From the end up, trimmed and without quoted text.
    private static IEnumerable<string> LastLines(string text)
    {
        for (int end = text.Length, count = 0; end > 0 && count < SampleLines;)
        {
            var start = text.LastIndexOf('\n', end - 1) + 1;
            if (text.AsSpan(start..end).Trim() is { IsEmpty: false } line && line.Trim(",;\t ").Length > 0)
            {
                count++;
                yield return Quoted().Replace(Typography.Plain(line[..Math.Min(line.Length, 2000)].ToString()), "0");
            }

            end = start - 1;
        }
    }

    // "3,5" is one number if other lines look like "0,02 1,5" or "0,05", or if there is only one heading.
    private static bool CommasAreDecimal(List<string> lines, string text)
    {
        var data = lines.Where(line => Number.Starts(line) && line.Contains(',')).ToList();
        var fitting = data.Where(line => DecimalCommaLine().IsMatch(line)).ToList();
        if (2 * fitting.Count <= lines.Count(line => line.Contains(',')))
        {
            return false;
        }

        if (fitting.Any(line => CannotBeTwoIntegers().IsMatch(line)))
        {
            return true;
        }

        var heading = text[..Math.Min(text.Length, 20_000)]
            .Split('\n')
            .TakeWhile(line => !DecimalCommaLine().IsMatch(Typography.Plain(line)))
            .LastOrDefault(line => line.Any(char.IsLetter))
            ?? "";
        var column = FileColumn.Of(0, Quoted().Replace(heading, "name"));
        return fitting.Count == data.Count
            && !column.Name.Contains(',')
            && (column.UnitText is null || column.Unit is not null)
            && !heading.TrimStart().StartsWith(',');
    }

    [GeneratedRegex(@"^(# |[\p{L} ]+: [^,;\t|]*$)")]
    private static partial Regex Title();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^(?>[-+]?\d+(\.\d{3}(?=[.,]))*(,\d+)?([eE][-+]?\d+)?( ?[a-zA-Z][^\s,]*)?(\s+|$))+$")]
    private static partial Regex DecimalCommaLine();

    [GeneratedRegex(@",0\d|^-0,|,\d\S*\s+[-+]?\d+,|\d\s\s+[-+]?\d")]
    private static partial Regex CannotBeTwoIntegers();
}
