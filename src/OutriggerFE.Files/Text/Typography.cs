using System.Text;

namespace OutriggerFE.Files.Text;

/// <summary>Undoes what word processors and PDFs do to spaces, signs and powers.</summary>
internal static class Typography
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private const string OnTheLine = "0123456789-+";

    /// <summary>The text with ordinary spaces for no-break and thin ones, and with no invisible ones.</summary>
    public static string PlainSpaces(string text) =>
        Ascii.IsValid(text)
            ? text
            : string.Concat(
                text.Where(c => c is not ('\u200B' or '\u200E' or '\u200F' or '\u2060' or '\u00AD' or '\uFEFF'))
                    .Select(c => c > 127 && char.IsWhiteSpace(c) ? ' ' : c)
            );

    /// <summary>A number or unit as a keyboard has it: −3.2×10⁷ kN·m² becomes -3.2*10^7 kN*m^2.</summary>
    public static string Plain(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Trim();
        }

        var plain = new StringBuilder();
        var raised = false;
        foreach (var c in PlainSpaces(text))
        {
            var superscript = Superscripts.IndexOf(c, StringComparison.Ordinal);
            if (superscript >= 0 && !raised && plain is not [.., '^'])
            {
                plain.Append('^');
            }

            raised = superscript >= 0;
            plain.Append(raised ? OnTheLine[superscript] : Plain(c));
        }

        return plain.ToString().Trim();
    }

    /// <summary>Users' text for a message: in quotes, on one line and not too long.</summary>
    public static string Quote(string text) => $"'{Shorten(text)}'";

    public static string Shorten(string text) =>
        string.Concat(text.Take(60).Select(c => char.IsControl(c) ? ' ' : c)) + (text.Length > 60 ? "…" : "");

    private static char Plain(char c) =>
        c switch
        {
            '−' or '–' or '—' or '‐' or '‑' or '‒' => '-',
            '×' or '·' or '⋅' or '∙' or '•' or '∗' => '*',
            '∕' or '⁄' => '/',
            '’' or '′' => '\'',
            '”' or '″' => '"',
            '٫' => '.',
            >= '！' and <= '～' => (char)(c - '！' + '!'),
            _ when char.IsDigit(c) => (char)('0' + (int)char.GetNumericValue(c)),
            _ => c,
        };
}
