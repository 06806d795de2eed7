using System.Globalization;
using System.Text;
using OutriggerFE.Reports.Tables;
using OxyPlot;
using static System.FormattableString;

namespace OutriggerFE.Reports.Plots.Drawing;

/// <summary>Draws compact SVG. Each letter's outline is defined once, and those are the only ids.</summary>
internal sealed class SvgCanvas(string idPrefix) : ClippingRenderContext
{
    private readonly StringBuilder body = new();
    private readonly SortedDictionary<ushort, Glyph> glyphs = [];

    public string Finish(double width, double height, string title) =>
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" role=\"img\" "
        + $"width=\"{N(width)}\" height=\"{N(height)}\" viewBox=\"0 0 {N(width)} {N(height)}\">\n"
        + $"<title>{HtmlTable.Escape(title)}</title>\n<defs>\n"
        + string.Concat(glyphs.Values.Select(Define))
        + "</defs>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        + $"<g stroke-linejoin=\"round\">\n{body}</g>\n</svg>\n";

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => Path([Trace(points)], OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawLineSegments(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => Path(points.Chunk(2).Select(Trace), OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => Path([Trace(points) + "z"], fill, stroke, thickness, dashArray);

    public override void DrawPolygons(
        IList<IList<ScreenPoint>> polygons,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => Path(polygons.Select(points => Trace(points) + "z"), fill, stroke, thickness, dashArray);

    public override void DrawEllipses(
        IList<OxyRect> rectangles,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode
    )
    {
        Path(rectangles.Select(r => $"M{N(r.Left)} {N(r.Center.Y)}{Half(r, 1)}{Half(r, -1)}"), fill, stroke, thickness);

        static string Half(OxyRect r, int way) => $"a{N(r.Width / 2)} {N(r.Height / 2)} 0 0 0 {N(way * r.Width)} 0";
    }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string? fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    )
    {
        var line = new Lettering(text ?? "", fontSize);
        var (origin, words) = (line.Origin(halign, valign), HtmlTable.Escape(line.Text));
        var place =
            rotate == 0
                ? $"translate({N(p.X + origin.X)} {N(p.Y + origin.Y)})"
                : $"translate({N(p.X)} {N(p.Y)}) rotate({N(rotate)}) translate({N(origin.X)} {N(origin.Y)})";
        if (line.Glyphs.Any(letter => letter.Glyph.Id == 0))
        {
            // A script that the font lacks is left to the reader's own fonts.
            var anchor = halign switch
            {
                HorizontalAlignment.Left => "start",
                HorizontalAlignment.Right => "end",
                _ => "middle",
            };
            Add(
                $"<text transform=\"{place}\" x=\"{N(-origin.X)}\" text-anchor=\"{anchor}\"{Paint("fill", fill)} "
                    + $"font-family=\"Liberation Sans,Arial,sans-serif\" font-size=\"{N(fontSize)}\">{words}</text>\n"
            );
            return;
        }

        Add(Invariant($"<g aria-label=\"{words}\" transform=\"{place} scale({line.Scale:G4})\"{Paint("fill", fill)}>"));
        foreach (var (glyph, x, y, scale) in line.Glyphs.Where(letter => !letter.Glyph.Outline.IsEmpty))
        {
            glyphs[glyph.Id] = glyph;
            var at = scale == 1 ? $"x=\"{N(x)}\"" : $"transform=\"translate({N(x)} {N(y)}) scale({N(scale)})\"";
            Add($"<use xlink:href=\"#{idPrefix}-{glyph.Id}\" {at}/>");
        }

        Add("</g>\n");
    }

    public override OxySize MeasureText(string text, string? fontFamily, double fontSize, double fontWeight) =>
        new Lettering(text ?? "", fontSize).Size;

    // A nested svg clips what it holds, and needs no id as a clipPath would.
    protected override void SetClip(OxyRect clippingRectangle)
    {
        var r = clippingRectangle;
        var (x, y, width, height) = (N(r.Left), N(r.Top), N(r.Width), N(r.Height));
        Add($"<svg x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" viewBox=\"{x} {y} {width} {height}\">\n");
    }

    protected override void ResetClip() => Add("</svg>\n");

    private static string N(double value) => (Math.Round(value, 2) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static string Trace(IEnumerable<ScreenPoint> points) =>
        "M" + string.Join(' ', points.Select(point => $"{N(point.X)} {N(point.Y)}"));

    private static string Paint(string what, OxyColor colour) =>
        colour.IsInvisible()
            ? $" {what}=\"none\""
            : $" {what}=\"#{colour.R:x2}{colour.G:x2}{colour.B:x2}\""
                + (colour.A == 255 ? "" : $" {what}-opacity=\"{N(colour.A / 255.0)}\"");

    private void Path(IEnumerable<string> parts, OxyColor fill, OxyColor stroke, double width, double[]? dashes = null)
    {
        var pen = stroke.IsInvisible() || width <= 0 ? "" : $"{Paint("stroke", stroke)} stroke-width=\"{N(width)}\"";
        if (dashes is not null)
        {
            pen += $" stroke-dasharray=\"{string.Join(' ', dashes.Select(dash => N(dash * width)))}\"";
        }

        if (string.Concat(parts) is { Length: > 2 } path && (pen.Length > 0 || fill.IsVisible()))
        {
            Add($"<path d=\"{path}\"{Paint("fill", fill)}{pen}/>\n");
        }
    }

    private string Define(Glyph glyph) =>
        $"<path id=\"{idPrefix}-{glyph.Id}\" d=\"{glyph.Outline.ToSvgPathData()}\"/>\n";

    private void Add(string markup) => body.Append(markup);
}
