using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Quantities;

/// <summary>Pure numbers that may be written as fractions: 0.2, 20 %, 1/5, H/500.</summary>
internal static class Fraction
{
    /// <summary>0.2, 20 % or 1/5.</summary>
    public static double Parse(string text, string? key = null)
    {
        if (Typography.Plain(text).Split('/', StringSplitOptions.TrimEntries) is not [var above, var below])
        {
            return Pure(text, key);
        }

        return Number.Starts(below)
            ? Divide(Pure(above, key), Pure(below, key), text, "a ratio", key)
            : Pure(text, key);
    }

    /// <summary>Whether it can only be a ratio, as 1/500 and 0.2 % can.</summary>
    public static bool IsRatio(string text) =>
        Number.Read(text).Rest is var rest && (rest == "%" || (rest is ['/', .. var below] && Number.Starts(below)));

    /// <summary>The factor in 0.45 H, 45 % H, 2/3 H, 2H/3 or H. Null if the text is none of these.</summary>
    public static double? OfHeight(string text, string? key = null)
    {
        text = Typography.Plain(text);
        var at = text.AsSpan().IndexOfAny('H', 'h');
        if (at < 0 || (at > 0 && char.IsLetter(text[at - 1])) || text[(at + 1)..].Trim() is not ("" or ['/', ..]))
        {
            return null;
        }

        var parts = (text[..at].TrimEnd(' ', '*') + text[(at + 1)..]).Split('/', 2, StringSplitOptions.TrimEntries);
        var above = parts[0].Length == 0 ? 1 : Pure(parts[0], key);
        return parts.Length == 1 ? above : Divide(above, Pure(parts[1], key), text, "a height", key);
    }

    private static double Pure(string text, string? key) => Quantity.Parse(text, Dimension.None, null, key);

    private static double Divide(double above, double below, string text, string what, string? key) =>
        below > 0 && double.IsFinite(above / below)
            ? above / below
            : throw new InputException($"{Typography.Quote(text)} is not {what}; divide by a positive number", key);
}
