using System.Text;

namespace OutriggerFE.Files.Text;

/// <summary>Compares names as people do, and finds the one that was meant.</summary>
internal static class Spelling
{
    /// <summary>A name without letter case, accents, spaces and punctuation, and with "storey" spelt one way.</summary>
    public static string Fold(string name)
    {
        // An accent that follows its letter is no letter, and so is dropped too.
        return string.Concat(name.Where(char.IsLetterOrDigit).Select(c => char.ToLowerInvariant(Unaccented(c))))
            .Replace("stories", "storeys", StringComparison.Ordinal)
            .Replace("story", "storey", StringComparison.Ordinal);
    }

    /// <summary>The candidate that a few slips of the finger would turn into the name, if there is one.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        var typed = Fold(name.Length > 60 ? name[..60] : name);
        var (nearest, least) = ((string?)null, int.MaxValue);
        foreach (var candidate in candidates)
        {
            var known = Fold(candidate.Length > 60 ? candidate[..60] : candidate);
            var slips = Slips(typed, known);
            var isPart =
                Math.Min(typed.Length, known.Length) >= 3
                && (typed.Contains(known, StringComparison.Ordinal) || known.Contains(typed, StringComparison.Ordinal));
            var longer = Math.Max(typed.Length, known.Length);
            if (slips < least && slips < longer && (isPart || slips <= Math.Max(1, longer / 3)))
            {
                (nearest, least) = (candidate, slips);
            }
        }

        return nearest;
    }

    /// <summary>"a, b or c".</summary>
    public static string Either(IReadOnlyList<string> names) =>
        names.Count < 2 ? string.Concat(names) : $"{string.Join(", ", names.SkipLast(1))} or {names[^1]}";

    // The tool runs without ICU, where string.Normalize does nothing. A code page with no Latin accents has a best fit
    // for each such letter, and for the full-width ones.
    private static char Unaccented(char c) =>
        c is (>= '\u00C0' and <= '\u024F') or (>= '\uFF10' and <= '\uFF5A')
        && (char)CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes([c])[0] is var plain
        && char.IsAsciiLetterOrDigit(plain)
            ? plain
            : c;

    // Damerau–Levenshtein: letters added, dropped, changed or swapped.
    private static int Slips(string a, string b)
    {
        var slips = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                slips[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(slips[i - 1, j], slips[i, j - 1]) + 1,
                            slips[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    slips[i, j] = Math.Min(slips[i, j], slips[i - 2, j - 2] + 1);
                }
            }
        }

        return slips[a.Length, b.Length];
    }
}
