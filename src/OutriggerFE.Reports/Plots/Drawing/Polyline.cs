using OxyPlot;

namespace OutriggerFE.Reports.Plots.Drawing;

/// <summary>Cuts a line at its gaps, and thins it so that a million samples draw small with every peak kept.</summary>
internal static class Polyline
{
    private const double StripsPerPixel = 3;

    public static bool IsFinite(ScreenPoint point) => double.IsFinite(point.X + point.Y);

    public static List<List<ScreenPoint>> Runs(IEnumerable<ScreenPoint> points)
    {
        List<List<ScreenPoint>> runs =
        [
            [],
        ];
        List<ScreenPoint> strip = [];
        foreach (var point in points.Append(ScreenPoint.Undefined))
        {
            if (strip.Count > 0 && Math.Floor(point.X * StripsPerPixel) != Math.Floor(strip[0].X * StripsPerPixel))
            {
                Flush();
            }

            if (IsFinite(point))
            {
                strip.Add(point);
            }
            else
            {
                Flush();
                runs.Add([]);
            }
        }

        return runs.FindAll(run => run.Count > 1);

        // Within a narrow upright strip, only the first, the highest, the lowest and the last points show.
        void Flush()
        {
            var (top, bottom) = (0, 0);
            for (var i = 1; i < strip.Count; i++)
            {
                (top, bottom) = (strip[i].Y < strip[top].Y ? i : top, strip[i].Y > strip[bottom].Y ? i : bottom);
            }

            runs[^1].AddRange(strip.Where((_, i) => i == 0 || i == top || i == bottom || i == strip.Count - 1));
            strip.Clear();
        }
    }
}
