using OxyPlot;

namespace OutriggerFE.Reports.Plots.Drawing;

/// <summary>The sizes of text, in pixels, the greys, and short forms of OxyPlot's drawing calls.</summary>
internal static class Ink
{
    public const double TitleSize = 14,
        LabelSize = 12.5,
        TickSize = 11.5;
    public const EdgeRenderingMode Exact = EdgeRenderingMode.PreferGeometricAccuracy;

    public static OxyColor Black => Grey(0x1a);

    public static OxyColor Grey(byte level) => OxyColor.FromRgb(level, level, level);

    /// <summary>Draws text as it is, with none of OxyPlot's markup.</summary>
    public static void Text(
        this IRenderContext canvas,
        string text,
        double x,
        double y,
        double size,
        double rotation = 0,
        HorizontalAlignment across = HorizontalAlignment.Center
    ) =>
        canvas.DrawText(
            new(x, y),
            text,
            Black,
            null,
            size,
            FontWeights.Normal,
            rotation,
            across,
            VerticalAlignment.Middle
        );

    public static void Stroke(
        this IRenderContext canvas,
        IList<ScreenPoint> points,
        OxyColor colour,
        double width,
        double[]? dashes = null
    ) => canvas.DrawLine(points, colour, width, Exact, dashes, LineJoin.Round);

    public static void Fill(this IRenderContext canvas, OxyRect area, OxyColor colour) =>
        canvas.DrawRectangle(area, colour, OxyColors.Undefined, 0, Exact);
}
