using System.Text.RegularExpressions;
using OutriggerFE.Buildings;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>
/// Splits SAP2000's text into records. A table opens with <c>TABLE: "NAME"</c>, a record is Key=Value pairs, and a
/// trailing " _" continues a line.
/// </summary>
internal static partial class SapText
{
    private const int MostFields = 200;

    public static bool Matches(string text) => Title().IsMatch(text);

    /// <summary>Those of the tables that are not passed over.</summary>
    public static List<SapRecord> Records(string text, string path)
    {
        List<SapRecord> records = [];
        List<(string Key, string Value)> fields = [];
        HashSet<string> words = [];
        string? table = null;
        var start = 0;
        var number = 0;
        foreach (var whole in text.AsSpan().EnumerateLines())
        {
            number++;
            var line = whole.Trim();
            var isEnd = line.StartsWith("END TABLE DATA", StringComparison.OrdinalIgnoreCase);
            var isTitle = line.StartsWith("TABLE:", StringComparison.OrdinalIgnoreCase);
            if ((isEnd || isTitle) && fields.Count > 0)
            {
                throw new InputException("this row ends in _ but does not go on; correct it", file: path, line: start);
            }

            if (isEnd)
            {
                return records;
            }

            if (isTitle)
            {
                table = NameIn(line) is var name && !SapCatalogue.IsPassedOver(name) ? name : null;
            }
            else if (table is not null && !line.IsEmpty && line[0] != '$')
            {
                start = fields.Count == 0 ? number : start;
                var goesOn = line is [.., ' ' or '\t', '_'];
                if (AddFields(goesOn ? line[..^1] : line, fields, words) is { } problem)
                {
                    throw new InputException($"{table}: {problem}; export the model again", file: path, line: number);
                }

                if (!goesOn && fields.Count > 0)
                {
                    records.Add(new SapRecord(path, table, start, [.. fields]));
                    fields.Clear();
                }
            }

            if (number > InputLimits.TextLines)
            {
                throw new InputException($"the file is over the limit of {InputLimits.TextLines} lines", file: path);
            }
        }

        throw new InputException(
            "the file has no END TABLE DATA, so it is cut short or is not SAP2000's text; "
                + "write it with File > Export > SAP2000 .s2k Text File",
            file: path
        );
    }

    private static string NameIn(ReadOnlySpan<char> title)
    {
        var name = title["TABLE:".Length..Math.Min(title.Length, 120)].ToString().ToUpperInvariant();
        return string.Join(' ', name.Split([' ', '\t', '"', '\u00a0'], StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>Returns what is wrong with the line, if anything. Equal words share one string.</summary>
    private static string? AddFields(
        ReadOnlySpan<char> line,
        List<(string Key, string Value)> fields,
        HashSet<string> words
    )
    {
        var shared = words.GetAlternateLookup<ReadOnlySpan<char>>();
        while ((line = line.TrimStart()) is not [])
        {
            var key = TakeWord(ref line, isKey: true);
            if (line is not ['=', ..] || key.IsEmpty)
            {
                // The user's own notes may hold quotation marks.
                var isInNotes = fields is [.., ("Notes", _)];
                return isInNotes ? null : $"{Typography.Quote(key.ToString())} is not of the form Key=Value";
            }

            line = line[1..];
            var value = TakeWord(ref line, isKey: false).Trim();
            shared.Add(key);
            shared.TryGetValue(key, out var name);
            if (fields.Count == MostFields || fields.Exists(field => field.Key == name))
            {
                return $"the row has too many fields, or has {Typography.Quote(name!)} twice";
            }

            fields.Add((name!, value.ToString()));
        }

        return null;
    }

    private static ReadOnlySpan<char> TakeWord(scoped ref ReadOnlySpan<char> line, bool isKey)
    {
        var all = line;
        if (all is ['"', .. var inside] && inside.IndexOf('"') is >= 0 and var close)
        {
            line = inside[(close + 1)..];
            return inside[..close];
        }

        var length = 0;
        while (length < all.Length && !char.IsWhiteSpace(all[length]) && !(isKey && all[length] == '='))
        {
            length++;
        }

        line = all[length..];
        return all[..length];
    }

    [GeneratedRegex(@"(?im)^\s{0,9}TABLE:", RegexOptions.CultureInvariant)]
    private static partial Regex Title();
}
