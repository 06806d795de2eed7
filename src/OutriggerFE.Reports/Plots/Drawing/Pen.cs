using OxyPlot;

namespace OutriggerFE.Reports.Plots.Drawing;

/// <summary>One of ten styles, each with its own colour, dashes and marker.</summary>
internal readonly record struct Pen(int Style)
{
    // Okabe and Ito's colours less their yellow, then three of Paul Tol's muted set.
    private static readonly uint[] Colours =
    [
        0x0072B2,
        0xD55E00,
        0x009E73,
        0x1A1A1A,
        0xCC79A7,
        0xE69F00,
        0x332288,
        0x56B4E9,
        0x882255,
        0x999933,
    ];

    // In line widths.
    private static readonly double[]?[] Dashes =
    [
        null,
        [5, 2],
        [1, 1.5],
        [6, 1.5, 1, 1.5],
        [2.5, 2.5],
        [10, 2],
        [5, 1.5, 1, 1.5, 1, 1.5],
        [1, 3.5],
        [7, 1.5, 3, 1.5],
        [4, 4.5],
    ];

    public OxyColor Colour => OxyColor.FromUInt32(0xFF000000 | Colours[Index]);

    private int Index => (Style % 10 + 10) % 10;

    /// <summary>A star, for a mark with no style.</summary>
    public static void DrawStar(IRenderContext canvas, ScreenPoint at) =>
        canvas.DrawPolygon(
            [.. Enumerable.Range(0, 10).Select(i => Corner(at, i % 2 == 0 ? 9.5 : 4, i / 10.0))],
            Ink.Black,
            OxyColors.White,
            0.8,
            Ink.Exact
        );

    public void DrawLine(IRenderContext canvas, IList<ScreenPoint> points) =>
        canvas.Stroke(points, Colour, points.Count > 600 ? 1 : 1.6, Dashes[Index]);

    /// <summary>The first five styles are hollow. A crowd of markers is drawn smaller.</summary>
    public void DrawMarkers(IRenderContext canvas, IList<ScreenPoint> points)
    {
        var (radius, width) = points.Count switch
        {
            > 300 => (1.4, 0.6),
            > 45 => (2.3, 0.9),
            _ => (3.0, 1.1),
        };
        Draw(canvas, points, radius, Index < 5 ? OxyColors.Undefined : Colour, Colour, width);
    }

    public void DrawMark(IRenderContext canvas, ScreenPoint at) => Draw(canvas, [at], 5.5, Colour, Ink.Black, 1.2);

    private static ScreenPoint Corner(ScreenPoint centre, double radius, double turns) =>
        new(centre.X + radius * double.SinPi(2 * turns), centre.Y - radius * double.CosPi(2 * turns));

    private void Draw(
        IRenderContext canvas,
        IList<ScreenPoint> points,
        double radius,
        OxyColor fill,
        OxyColor stroke,
        double width
    )
    {
        if (Index % 5 == 0)
        {
            OxyRect[] circles =
            [
                .. points.Select(p => new OxyRect(p.X - radius, p.Y - radius, 2 * radius, 2 * radius)),
            ];
            canvas.DrawEllipses(circles, fill, stroke, width, Ink.Exact);
            return;
        }

        // A square, a triangle, a diamond and a triangle on its point, of about the circle's area.
        var (sides, turn) = (Index % 5) switch
        {
            1 => (4, 0.125),
            2 => (3, 0),
            3 => (4, 0),
            _ => (3, 0.5),
        };
        var reach = radius * (sides == 3 ? 1.35 : 1.25);
        IList<ScreenPoint> Outline(ScreenPoint centre) =>
            [.. Enumerable.Range(0, sides).Select(i => Corner(centre, reach, turn + (double)i / sides))];
        canvas.DrawPolygons([.. points.Select(Outline)], fill, stroke, width, Ink.Exact);
    }
}
