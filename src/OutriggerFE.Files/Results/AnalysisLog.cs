using System.Text.RegularExpressions;
using OutriggerFE.Files.Tables;

namespace OutriggerFE.Files.Results;

/// <summary>The .LOG that ETABS and SAP2000 write as they run, which lists each mode as it is found.</summary>
internal static partial class AnalysisLog
{
    public static bool Matches(string text) => text.Contains("B E G I N   A N A L Y S I S", StringComparison.Ordinal)
        || Found().IsMatch(text);

    /// <summary>A table of periods. A case that was run again keeps only its last run.</summary>
    public static List<Row> Rows(string text, string path)
    {
        Dictionary<string, List<Row>> cases = [];
        var name = "Modal";
        var isNew = true;
        foreach (var (index, line) in text.Split('\n').Index())
        {
            if (Case().Match(line) is { Success: true } heading)
            {
                name = heading.Groups[1].Value.Trim();
                isNew = true;
            }
            else if (Found().Match(line) is { Success: true } mode)
            {
                cases[name] = isNew ? [] : cases[name];
                isNew = false;
                var period = new Cell(mode.Groups[2].Value.Replace(',', '.'), IsStoredNumber: true);
                cases[name].Add(new Row(index + 1, [new(name), new(mode.Groups[1].Value), period]));
            }
        }

        return cases.Count > 0
            ? [new Row(1, [new("Case"), new("Mode"), new("Period")]), .. cases.Values.SelectMany(rows => rows)]
            : throw new InputException(
                "this log lists no modes; run the modal case, or export Modal Participating Mass Ratios",
                file: path
            );
    }

    [GeneratedRegex(@"^ {0,9}CASE: (.{1,200})")]
    private static partial Regex Case();

    [GeneratedRegex(
        @"Found mode {1,9}([0-9]{1,6}) {1,9}of.{1,99}?T= {0,20}([0-9]{0,20}[.,][0-9]{1,20}(E[-+][0-9]{1,3})?)"
    )]
    private static partial Regex Found();
}
