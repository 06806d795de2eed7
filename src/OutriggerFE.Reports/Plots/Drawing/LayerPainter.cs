using OutriggerFE.Units;
using OxyPlot;

namespace OutriggerFE.Reports.Plots.Drawing;

/// <summary>Draws a chart's layers, and samples of them for its legend.</summary>
internal sealed class LayerPainter
{
    private readonly UnitSystem units;
    private readonly Dictionary<string, int> styles = [];
    private readonly string? starred;
    private readonly List<string> bands;

    public LayerPainter(Chart chart, UnitSystem units)
    {
        this.units = units;
        List<Layer> layers = [.. chart.Panels.SelectMany(panel => panel.Layers)];
        bands = [.. layers.Where(layer => layer is XBand or YBand).Select(band => band.Label).Distinct()];
        starred = layers.OfType<Mark>().FirstOrDefault(mark => mark.Style is null)?.Label;

        // A label with no style of its own takes the first that is free.
        List<Series> series = [.. layers.OfType<Series>().Where(layer => !IsStar(layer))];
        HashSet<int> taken = [.. series.Select(layer => layer.Style).OfType<int>()];
        foreach (var same in series.GroupBy(layer => layer.Label))
        {
            styles[same.Key] = same.Max(layer => layer.Style) ?? Enumerable.Range(0, int.MaxValue).First(taken.Add);
        }
    }

    public string Caption(Layer layer) => layer is Contours map ? new ContourMap(map, units).Caption : layer.Label;

    /// <summary>Draws bands and maps at the back, marks at the front, and the rest in their order.</summary>
    public void Draw(IRenderContext canvas, Frame frame, IEnumerable<Layer> layers)
    {
        var area = frame.Area;
        using (canvas.AutoResetClip(area.Inflate(1, 1)))
        {
            foreach (
                var layer in layers.OrderBy(layer =>
                    layer switch
                    {
                        Contours => 0,
                        XBand or YBand => 1,
                        _ => 2,
                    }
                )
            )
            {
                switch (layer)
                {
                    case XBand band:
                        var (left, right) = (frame.At(band.From, 0).X, frame.At(band.To, 0).X);
                        DrawBand(canvas, band, new(left, area.Top), new(right, area.Bottom));
                        break;
                    case YBand band:
                        var (bottom, top) = (frame.At(0, band.From).Y, frame.At(0, band.To).Y);
                        DrawBand(canvas, band, new(area.Left, bottom), new(area.Right, top));
                        break;
                    case Contours map:
                        var marks = layers.OfType<Mark>().Select(mark => frame.At(mark.X, mark.Y));
                        new ContourMap(map, units).Draw(canvas, frame, marks);
                        break;
                    case Shapes shapes:
                        DrawShapes(canvas, shapes, [.. ChartData.PointsOf(shapes).Select(p => frame.At(p.X, p.Y))]);
                        break;
                    case Series series and (Line or LineAndPoints):
                        Polyline
                            .Runs(series.Data.Select(p => frame.At(p.X, p.Y)))
                            .ForEach(run => PenOf(series).DrawLine(canvas, run));
                        break;
                }
            }
        }

        // Markers are not clipped, so that one on the border is whole. Of those on one pixel, one is enough.
        foreach (var series in layers.OfType<Series>().OrderBy(series => series is Mark))
        {
            var points = series.Data.Select(p => frame.At(p.X, p.Y)).Where(area.Inflate(0.5, 0.5).Contains);
            DrawPoints(canvas, series, points.DistinctBy(point => ((int)point.X, (int)point.Y)));
        }
    }

    public void DrawSample(IRenderContext canvas, Layer layer, OxyRect box)
    {
        ScreenPoint[] line = [new(box.Left, box.Center.Y), new(box.Right, box.Center.Y)];
        switch (layer)
        {
            case Series series:
                if (series is Line or LineAndPoints)
                {
                    PenOf(series).DrawLine(canvas, line);
                }

                DrawPoints(canvas, series, [box.Center]);
                break;
            case Shapes shapes:
                DrawShapes(canvas, shapes, shapes is Segments ? line : [box.TopLeft, box.BottomRight]);
                break;
            case Contours:
                ContourMap.DrawLine(canvas, line);
                break;
            default:
                var isRule = ChartData.PointsOf(layer).Distinct().Count() == 1;
                DrawBand(canvas, layer, isRule ? line[0] : box.TopLeft, isRule ? line[1] : box.BottomRight);
                break;
        }
    }

    private static void DrawShapes(IRenderContext canvas, Shapes shapes, ScreenPoint[] ends)
    {
        var (colour, fill, width) = shapes.Weight switch
        {
            Weight.Faint => (Ink.Grey(0xb4), Ink.Grey(0xf0), 0.5),
            Weight.Plain => (Ink.Grey(0x44), Ink.Grey(0xc8), shapes.Pieces.Count > 4 ? 0.6 : 1.1),
            _ => (new Pen(1).Colour, new Pen(1).Colour, shapes.Pieces.Count > 8 ? 1.2 : 3.5),
        };
        var pairs = ends.Chunk(2).Where(pair => pair.All(Polyline.IsFinite));
        if (shapes is Segments)
        {
            canvas.DrawLineSegments([.. pairs.SelectMany(pair => pair)], colour, width, Ink.Exact);
        }
        else
        {
            OxyRect[] rectangles = [.. pairs.Select(pair => new OxyRect(pair[0], pair[1]))];
            canvas.DrawRectangles(rectangles, fill, colour, width, Ink.Exact);
        }
    }

    /// <summary>The first label is grey; later ones are tinted and edged, so that they differ in grey too.</summary>
    private void DrawBand(IRenderContext canvas, Layer band, ScreenPoint from, ScreenPoint to)
    {
        if (!Polyline.IsFinite(from) || !Polyline.IsFinite(to))
        {
            return;
        }

        var (area, index) = (new OxyRect(from, to), bands.IndexOf(band.Label));
        var colour = index == 0 ? Ink.Grey(0x55) : new Pen(index + 4).Colour;
        if (area.Width == 0 || area.Height == 0)
        {
            canvas.Stroke([from, to], colour, 0.9, [3 + 4 * index, 3]);
            return;
        }

        var edge = index == 0 ? OxyColors.Undefined : colour;
        canvas.DrawRectangle(area, OxyColor.FromAColor(44, colour), edge, 0.6, Ink.Exact);
    }

    private void DrawPoints(IRenderContext canvas, Series series, IEnumerable<ScreenPoint> points)
    {
        if (series is Points or LineAndPoints or Line { Data.Count: 1 })
        {
            PenOf(series).DrawMarkers(canvas, [.. points]);
        }
        else if (series is Mark && points.ToArray() is [var point])
        {
            Action<IRenderContext, ScreenPoint> draw = IsStar(series) ? Pen.DrawStar : PenOf(series).DrawMark;
            draw(canvas, point);
        }
    }

    private bool IsStar(Series series) => series is Mark { Style: null } && series.Label == starred;

    private Pen PenOf(Series series) => new(series.Style ?? styles[series.Label]);
}
