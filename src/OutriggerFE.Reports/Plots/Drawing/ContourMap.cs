using OutriggerFE.Reports.Tables;
using OutriggerFE.Units;
using OxyPlot;

namespace OutriggerFE.Reports.Plots.Drawing;

/// <summary>Draws contour lines with their levels written in them, inside the outline of the known values.</summary>
internal sealed class ContourMap
{
    private const double LabelSize = 10;

    private readonly Contours map;
    private readonly List<(double Value, string Label)> levels;

    public ContourMap(Contours map, UnitSystem units)
    {
        this.map = map;
        if (map.Levels is { } given)
        {
            var shown = map.Z.Column.In(units);
            List<double> finite = [.. given.Where(double.IsFinite).Distinct()];
            string Label(double level, int figures) => ShownColumn.Significant(level / shown.Size, figures);
            var figures = Enumerable
                .Range(3, 15)
                .FirstOrDefault(n => finite.DistinctBy(v => Label(v, n)).Count() == finite.Count, 3);
            (levels, Caption) = (finite.ConvertAll(level => (level, Label(level, figures))), shown.Heading);
        }
        else
        {
            var scale = new Scale(map.Z with { Log = false }, units, map.Values.Cast<double>(), 16);
            (levels, Caption) = ([.. scale.Ticks.Select(tick => (scale.Value(tick.At), tick.Label))], scale.Title);
        }
    }

    /// <summary>What the levels are, with their unit.</summary>
    public string Caption { get; }

    public static void DrawLine(IRenderContext canvas, IList<ScreenPoint> line) =>
        canvas.Stroke(line, new Pen(0).Colour, 1);

    /// <summary>The labels keep clear of each other and of the marks.</summary>
    public void Draw(IRenderContext canvas, Frame frame, IEnumerable<ScreenPoint> marks)
    {
        var isolines = new Isolines(map);
        var border = isolines.Border().SelectMany(side => new[] { side.From, side.To }).Select(p => frame.At(p.X, p.Y));
        canvas.DrawLineSegments([.. border], Ink.Grey(0x88), 0.7, Ink.Exact);
        List<(ScreenPoint At, double Reach)> taken = [.. marks.Where(Polyline.IsFinite).Select(mark => (mark, 10.0))];
        foreach (var (level, label) in levels)
        {
            foreach (var line in isolines.At(level))
            {
                var points = Resample([.. line.Select(p => frame.At(p.X, p.Y)).Where(Polyline.IsFinite)]);
                var reach = (int)(Lettering.Width(label, LabelSize) / 2) + 3;
                if (Place(points, reach, taken) is not { } at)
                {
                    DrawLine(canvas, Sparse(points));
                    continue;
                }

                taken.Add((points[at], reach));
                DrawLine(canvas, Sparse(points[..(at - reach + 1)]));
                DrawLine(canvas, Sparse(points[(at + reach)..]));
                var along = points[at + reach] - points[at - reach];
                var centre = points[at - reach] + along * 0.5;
                var slope = double.RadiansToDegrees(Math.Atan(along.Y / along.X));
                canvas.Text(label, centre.X, centre.Y, LabelSize, slope);
            }
        }
    }

    /// <summary>The place nearest the line's middle that is straight enough and clear, if there is one.</summary>
    private static int? Place(List<ScreenPoint> points, int reach, List<(ScreenPoint At, double Reach)> taken) =>
        Enumerable
            .Range(reach + 2, Math.Max(0, points.Count - 2 * reach - 4))
            .Where(i => points[i - reach].DistanceTo(points[i + reach]) > 1.75 * reach)
            .Where(i => taken.All(other => other.At.DistanceTo(points[i]) > other.Reach + reach))
            .OrderBy(i => Math.Abs(2 * i - points.Count))
            .Cast<int?>()
            .FirstOrDefault();

    /// <summary>Points a pixel apart along the line, so that an index is a distance.</summary>
    private static List<ScreenPoint> Resample(List<ScreenPoint> line)
    {
        List<ScreenPoint> points = [];
        var ahead = 0.0;
        foreach (var (from, to) in line.Zip(line.Skip(1)))
        {
            var length = from.DistanceTo(to);
            for (; ahead < length; ahead++)
            {
                points.Add(from + (to - from) * (ahead / length));
            }

            ahead -= length;
        }

        return [.. points, .. line.TakeLast(1)];
    }

    private static List<ScreenPoint> Sparse(List<ScreenPoint> points) =>
        [.. points.Where((_, i) => i % 3 == 0 || i == points.Count - 1)];
}
