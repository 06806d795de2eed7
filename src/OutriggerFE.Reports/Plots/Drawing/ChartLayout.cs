using OutriggerFE.Reports.Tables;
using OutriggerFE.Units;
using OxyPlot;

namespace OutriggerFE.Reports.Plots.Drawing;

/// <summary>Places a chart's title, its panels in rows of up to three, and its legend under them.</summary>
internal sealed class ChartLayout
{
    private const double Gap = 30,
        Right = 26,
        Below = 48,
        TitleLine = 19;

    private readonly Chart chart;
    private readonly LayerPainter painter;
    private readonly Legend legend;
    private readonly List<string> title;
    private readonly List<Frame> frames = [];
    private readonly int across;

    public ChartLayout(Chart chart, UnitSystem units)
    {
        (this.chart, painter) = (chart, new LayerPainter(chart, units));
        across = chart.Panels.Count == 4 ? 2 : Math.Clamp(chart.Panels.Count, 1, 3);
        var (width, height) = chart.EqualScale
            ? (260, 440)
            : across switch
            {
                1 => (460, 310),
                2 => (290, 300),
                _ => (195, 290),
            };
        var y = VerticalScale(units, width, height);
        var left = Math.Ceiling(y.WidestLabel) + 40;
        Width = left + across * (width + Gap) - Gap + Right;
        title = [.. Printable.Wrap(chart.Title, (int)(Width / 7.4)).Take(3)];

        var top = 12 + TitleLine * title.Count + (title.Count > 0 ? 4 : 0);
        var above = chart.Panels.Any(panel => panel.Title is not null) ? 22 : 0;
        foreach (var (i, panel) in chart.Panels.Index())
        {
            var values = Values(panel).Select(point => point.X);
            var axis = chart.EqualScale ? Centred(panel.X, values, y.Span * width / height) : panel.X;
            var area = new OxyRect(
                left + i % across * (width + Gap),
                top + above + i / across * (above + height + Below),
                width,
                height
            );
            frames.Add(new Frame(area, Scale.Across(axis, units, values, width), y));
        }

        var bottom = frames.Select(frame => frame.Area.Bottom).DefaultIfEmpty(top).Max() + Below;
        legend = new Legend(chart, painter, new OxyRect(12, bottom, Width - 24, 0));
        Height = Math.Ceiling(bottom + legend.Height + 4);
    }

    public double Width { get; }

    public double Height { get; }

    public void Draw(IRenderContext canvas)
    {
        foreach (var (i, line) in title.Index())
        {
            Label(canvas, line, Width / 2, 18 + TitleLine * i, Width - 12, Ink.TitleSize);
        }

        foreach (var (i, frame) in frames.Index())
        {
            var (area, panel) = (frame.Area, chart.Panels[i]);
            frame.DrawAxes(canvas, labelY: i % across == 0);
            painter.Draw(canvas, frame, panel.Layers);
            Label(canvas, panel.Title ?? "", area.Center.X, area.Top - 12, area.Width + Gap - 8);
            Label(canvas, frame.X.Title, area.Center.X, area.Bottom + 33, area.Width + Gap - 8);
            if (i % across == 0)
            {
                Label(canvas, frame.Y.Title, 16, area.Center.Y, area.Height + 20, rotation: -90);
            }
        }

        legend.Draw(canvas);
    }

    /// <summary>Text that is too long for its room is first set smaller, and then cut short.</summary>
    private static void Label(
        IRenderContext canvas,
        string text,
        double x,
        double y,
        double room,
        double size = Ink.LabelSize,
        int rotation = 0
    )
    {
        if (text.Length > 0)
        {
            size = Math.Clamp(size * (room - 1) / Math.Max(1, Lettering.Width(text, size)), 0.75 * size, size);
            canvas.Text(Lettering.Fit(text, size, room), x, y, size, rotation);
        }
    }

    private static IEnumerable<(double X, double Y, double Z)> Values(Panel panel) =>
        panel.Layers.SelectMany(ChartData.PointsOf);

    private static (double Least, double Most) Extent(IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        return (finite.Min(), finite.Max());
    }

    private static Axis Centred(Axis axis, IEnumerable<double> values, double span)
    {
        var (least, most) = Extent(values);
        return axis with { Min = (least + most - span) / 2, Max = (least + most + span) / 2 };
    }

    private Scale VerticalScale(UnitSystem units, double width, double height)
    {
        var points = chart.Panels.SelectMany(Values);
        var scale = new Scale(chart.Y, units, points.Select(point => point.Y), steps: 10);
        if (!chart.EqualScale)
        {
            return scale;
        }

        // A squat drawing gets more sky, so that its width fits at the same scale.
        var (least, most) = Extent(points.Select(point => point.X));
        var (start, span) = (scale.Value(0), Math.Max(scale.Span, 1.1 * (most - least) * height / width));
        return new Scale(chart.Y with { Min = start, Max = start + span }, units, [], steps: 10);
    }
}
