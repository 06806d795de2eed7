using System.Globalization;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>One line of an ETABS text file: a keyword, and the words and quoted names after it.</summary>
/// <param name="Keyword">In capitals.</param>
/// <param name="Words">Without their quotes.</param>
/// <param name="Line">From 1.</param>
/// <param name="Heading">The last comment above it, such as "FRAME SECTIONS".</param>
internal sealed record EtabsRecord(string Keyword, (string Text, bool IsQuoted)[] Words, int Line, string Heading)
{
    /// <summary>Whether it follows END, where ETABS writes its log.</summary>
    public bool IsAfterEnd { get; init; }

    /// <summary>Empty where the line has stopped.</summary>
    public string this[int index] => index < Words.Length ? Words[index].Text : "";

    /// <summary>All but the comments and the log.</summary>
    public static List<EtabsRecord> Parse(string text)
    {
        // Text that was pasted from a page may have no-break spaces.
        text = text.Replace('\u00A0', ' ');
        List<EtabsRecord> records = [];
        var heading = "";
        var isInLog = false;
        var number = 0;
        foreach (var range in text.AsSpan().Split('\n'))
        {
            number++;
            var line = text.AsSpan(range).Trim();
            if (isInLog || line.StartsWith("STARTCOMMENTS", StringComparison.OrdinalIgnoreCase))
            {
                isInLog = !line.StartsWith("ENDCOMMENTS", StringComparison.OrdinalIgnoreCase);
            }
            else if (line is ['$', .. var comment])
            {
                heading = comment.Trim().ToString().ToUpperInvariant();
            }
            else if (Split(line) is [var first, .. var rest])
            {
                var isAfterEnd = records is [.., { IsAfterEnd: true } or { Keyword: "END" }];
                records.Add(new(first.Text.ToUpperInvariant(), rest, number, heading) { IsAfterEnd = isAfterEnd });
            }
        }

        return records;
    }

    /// <summary>
    /// With a decimal point or comma; null unless it is a number of a size that can be computed with.
    /// </summary>
    public static double? Number(string word) =>
        double.TryParse(word.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && Math.Abs(value) <= 1e30
            ? value
            : null;

    private static (string Text, bool IsQuoted)[] Split(ReadOnlySpan<char> line)
    {
        List<(string, bool)> words = [];
        while (!line.IsEmpty)
        {
            var isQuoted = line[0] == '"';
            line = isQuoted ? line[1..] : line;
            var end = isQuoted ? ClosingQuote(line) : line.IndexOfAny(' ', '\t', '"');
            end = end < 0 ? line.Length : end;
            words.Add((line[..end].ToString().Replace("\"\"", "\"", StringComparison.Ordinal), isQuoted));
            line = line[Math.Min(line.Length, isQuoted ? end + 1 : end)..].TrimStart();
        }

        return [.. words];
    }

    // A quote inside a name, as in 12" Slab, is written twice.
    private static int ClosingQuote(ReadOnlySpan<char> rest)
    {
        for (var i = 0; i < rest.Length; i++)
        {
            if (rest[i..].StartsWith("\"\""))
            {
                i++;
            }
            else if (rest[i] == '"')
            {
                return i;
            }
        }

        return -1;
    }
}
