using OutriggerFE.Units;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace OutriggerFE.Reports.Plots.Drawing;

/// <summary>A contour map as OxyPlot's series. It draws no line in a cell that lacks a value at any corner.</summary>
internal static class ContourMap
{
    // Up to so many computed values get a dot each, which tells them from what is interpolated.
    private const int MostDots = 400;

    public static IEnumerable<XYAxisSeries> Of(Contours map, UnitSystem units, Scale x, Scale y)
    {
        var size = map.Z.Column.In(units).Size;
        var across = Subdivide(map.X.Count);
        var up = Subdivide(map.Y.Count);
        var columns = Array.ConvertAll(across, at => x.Plotted(Interpolate(at, i => map.X[i])));
        var rows = Array.ConvertAll(up, at => y.Plotted(Interpolate(at, j => map.Y[j])));
        var values = new double[columns.Length, rows.Length];
        for (var m = 0; m < columns.Length; m++)
        {
            for (var n = 0; n < rows.Length; n++)
            {
                var value = Interpolate(across[m], i => Interpolate(up[n], j => map.Values[i, j])) / size;
                var isDrawn = Math.Abs(value) < Scale.Largest && double.IsFinite(columns[m] + rows[n]);
                values[m, n] = isDrawn ? value : double.NaN;
            }
        }

        // The legend's sample, as a contour series draws none.
        yield return new Curve([]) { Color = new Pen(0).Colour, StrokeThickness = 1 };
        yield return new Curve(Border(values, columns, rows)) { Color = Pen.Grey(0x88), StrokeThickness = 0.7 };
        var computed = ChartData.PointsOf(map).Select(point => new DataPoint(x.Plotted(point.X), y.Plotted(point.Y)));
        if (computed.Count() <= MostDots)
        {
            var dots = Pen.Dots([.. computed.Where(point => x.Contains(point.X) && y.Contains(point.Y))]);
            dots.Title = "Computed";
            yield return dots;
        }

        double[] levels = [.. map.Levels?.Select(level => level / size) ?? RoundLevels(values)];
        if (levels.Any(double.IsFinite) && values.Cast<double>().Any(double.IsFinite))
        {
            yield return new ContourSeries
            {
                ColumnCoordinates = columns,
                RowCoordinates = rows,
                Data = values,
                ContourLevels = [.. levels.Where(double.IsFinite).Distinct().Order()],
                ContourLevelStep = 1, // Unused with given levels, but without it none is labelled.
                Color = new Pen(0).Colour,
                FontSize = 10,
                LabelFormatString = map.Z.Percent ? "0.########' %'" : "G6",
                LabelBackground = OxyColors.White,
            };
        }

        if (map.Limit is { } limit)
        {
            var colour = new Pen(Layer.LimitStyle).Colour;
            yield return new Curve([]) { Color = colour, StrokeThickness = 2.2, Title = "Limit" };
            yield return new ContourSeries
            {
                ColumnCoordinates = columns,
                RowCoordinates = rows,
                Data = values,
                ContourLevels = [limit / size],
                Color = colour,
                StrokeThickness = 2.2,
            };
        }
    }

    /// <summary>Fractional indices that split a coarse grid, as OxyPlot labels no line of ten points or less.</summary>
    private static double[] Subdivide(int count)
    {
        var parts = Math.Max(1, 48 / Math.Max(1, count));
        return [.. Enumerable.Range(0, Math.Max(0, (count - 1) * parts + 1)).Select(i => (double)i / parts)];
    }

    private static double Interpolate(double index, Func<int, double> value) =>
        double.Lerp(value((int)index), value((int)Math.Ceiling(index)), index % 1);

    /// <summary>OxyPlot's own choice of levels fails where a value is missing.</summary>
    private static IList<double> RoundLevels(double[,] values)
    {
        double[] known = [.. values.Cast<double>().Where(double.IsFinite).DefaultIfEmpty()];
        var step = (known.Max() - known.Min()) / 12;
        var isFlat = step <= 1e-10 * Math.Abs(known[0]) + 1 / Scale.Largest;
        return isFlat ? [] : AxisUtilities.CreateTickValues(known.Min(), known.Max(), Scale.RoundStep(step));
    }

    /// <summary>The sides between a cell that has all its values and one that has not, with gaps between.</summary>
    private static List<DataPoint> Border(double[,] values, double[] x, double[] y)
    {
        List<DataPoint> sides = [];
        for (var i = 0; i < x.Length; i++)
        {
            for (var j = 0; j < y.Length; j++)
            {
                if (IsWhole(i, j) != IsWhole(i - 1, j))
                {
                    sides.AddRange([new(x[i], y[j]), new(x[i], y[j + 1]), DataPoint.Undefined]);
                }

                if (IsWhole(i, j) != IsWhole(i, j - 1))
                {
                    sides.AddRange([new(x[i], y[j]), new(x[i + 1], y[j]), DataPoint.Undefined]);
                }
            }
        }

        return sides;

        bool IsWhole(int i, int j) =>
            i >= 0
            && j >= 0
            && i + 1 < x.Length
            && j + 1 < y.Length
            && !double.IsNaN(values[i, j] + values[i + 1, j] + values[i, j + 1] + values[i + 1, j + 1]);
    }
}
