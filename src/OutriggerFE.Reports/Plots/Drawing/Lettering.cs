using System.Text;
using OutriggerFE.Reports.Tables;
using OxyPlot;
using SkiaSharp;

namespace OutriggerFE.Reports.Plots.Drawing;

/// <summary>A letter's outline in the font's units, with y downwards. Id 0 is the box for a missing letter.</summary>
internal sealed record Glyph(ushort Id, SKPath Outline, double Advance);

/// <summary>A line of text set as outlines from the embedded font, so that no machine's fonts come into it.</summary>
internal sealed class Lettering
{
    /// <summary>The font's units to the em.</summary>
    public const float Em = 2048;

    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉₋",
        Digits = "0123456789−";
    private const double Ascent = 0.91,
        Descent = 0.21;

    private static readonly Dictionary<Rune, Glyph> Known = [];
    private static readonly SKFont Font = LoadFont();

    private readonly double size;
    private readonly double advance;

    public Lettering(string text, double size)
    {
        (Text, this.size) = (Printable.Line(text), size);
        foreach (var rune in Text.EnumerateRunes())
        {
            var c = rune.IsBmp ? (char)rune.Value : ' ';
            var (above, below) = (Superscripts.IndexOf(c), Subscripts.IndexOf(c));
            var (glyph, y, scale) =
                above >= 0 ? (Find(new(Digits[above])), -0.36 * Em, 0.7)
                : below >= 0 ? (Find(new(Digits[below])), 0.16 * Em, 0.7)
                : (Find(rune), 0, 1);
            Glyphs.Add((glyph, advance, y, scale));
            advance += scale * (glyph.Id == 0 ? Em : glyph.Advance);
        }
    }

    public string Text { get; }

    /// <summary>In the font's units, from the start of the baseline.</summary>
    public List<(Glyph Glyph, double X, double Y, double Scale)> Glyphs { get; } = [];

    /// <summary>Pixels to each of the font's units.</summary>
    public double Scale => size / Em;

    /// <summary>Empty text has no height, or OxyPlot would leave room for titles that are not there.</summary>
    public OxySize Size => new(advance * Scale, Text.Length == 0 ? 0 : (Ascent + Descent) * size);

    public static double Width(string text, double size) => new Lettering(text, size).Size.Width;

    /// <summary>The text, cut short with an ellipsis if it is wider than this.</summary>
    public static string Fit(string text, double size, double width)
    {
        var whole = new Lettering(text, size);
        var kept = whole.Glyphs.Count(glyph => glyph.X * whole.Scale <= width - size) - 1;
        return whole.Size.Width <= width ? text : string.Concat(whole.Text.EnumerateRunes().Take(kept)) + "…";
    }

    /// <summary>The start of the baseline, in pixels from the point to which the text is aligned.</summary>
    public (double X, double Y) Origin(HorizontalAlignment across, VerticalAlignment down) =>
        (-Size.Width * ((int)across + 1) / 2, Ascent * size - Size.Height * ((int)down + 1) / 2);

    private static Glyph Find(Rune rune)
    {
        lock (Known)
        {
            if (!Known.TryGetValue(rune, out var glyph))
            {
                var id = Font.GetGlyph(rune.Value);
                Known[rune] = glyph = new(id, Font.GetGlyphPath(id) ?? new(), Math.Round(Font.MeasureText([id])));
            }

            return glyph;
        }
    }

    private static SKFont LoadFont()
    {
        using var file = Resource.Open("LiberationSans-Regular.ttf");
        using var data = SKData.Create(file);
        return new SKFont(SKTypeface.FromData(data), Em) { Hinting = SKFontHinting.None, LinearMetrics = true };
    }
}
