using OxyPlot;
using OxyPlot.SkiaSharp;
using SkiaSharp;

namespace OutriggerFE.Reports.Plots.Drawing;

/// <summary>OxyPlot's Skia context with our own lettering, as its own needs system fonts and HarfBuzz.</summary>
internal sealed class SkiaCanvas : SkiaRenderContext, IRenderContext
{
    public SkiaCanvas(SKCanvas canvas) => (SkCanvas, RenderTarget) = (canvas, RenderTarget.VectorGraphic);

    OxySize IRenderContext.MeasureText(string text, string? fontFamily, double fontSize, double fontWeight) =>
        new Lettering(text ?? "", fontSize).Size;

    void IRenderContext.DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string? fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize
    )
    {
        var line = new Lettering(text ?? "", fontSize);
        var origin = line.Origin(horizontalAlignment, verticalAlignment);
        using var paint = new SKPaint { Color = fill.ToSKColor(), IsAntialias = true };
        foreach (var (glyph, x, y, scale) in line.Glyphs)
        {
            SkCanvas.Save();
            SkCanvas.Translate((float)p.X, (float)p.Y);
            SkCanvas.RotateDegrees((float)rotation);
            SkCanvas.Translate((float)(origin.X + x * line.Scale), (float)(origin.Y + y * line.Scale));
            SkCanvas.Scale((float)(scale * line.Scale));
            SkCanvas.DrawPath(glyph.Outline, paint);
            SkCanvas.Restore();
        }
    }
}
