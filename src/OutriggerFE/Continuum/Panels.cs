using System.Runtime.Intrinsics;
using MathNet.Numerics.Integration;
using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;

namespace OutriggerFE.Continuum;

/// <summary>
/// The height cut into panels in which everything is smooth, each with Gauss's points. A function is its values at
/// those points. Integrals are exact for the polynomials of a stepped building, and good to about ten digits otherwise.
/// </summary>
internal sealed class Panels
{
    public const int Order = 12;

    private static readonly GaussLegendreRule Gauss = new(0, 1, Order);
    private static readonly double[] Abscissas = Gauss.Abscissas;
    private static readonly double[] Weights = Gauss.Weights;
    private static readonly double[] Barycentric = Array.ConvertAll(Abscissas, x =>
        1 / Abscissas.Where(other => other != x).Aggregate(1.0, (p, other) => p * (x - other))
    );

    // Entry i of column j is the integral, from 0 to point i, of the polynomial that is 1 at point j and 0 at the
    // others.
    private static readonly Vector256<double>[][] Running = RunningColumns();

    private readonly List<double> edges = [0];

    public Panels(StickModel model, Stick stick, double[] heights, int modes)
    {
        var roof = model.Height;
        var cuts = heights.Concat(stick.Profiles.SelectMany(profile => profile.Breaks).Select(s => s * roof));
        if (model.Loads.Any(load => load.ActsOnFloors))
        {
            cuts = cuts.Concat(Enumerable.Range(1, model.Storeys.Count).Select(model.Storeys.Level));
        }

        if (model.Loads.Any(load => load.IsRoughAtBase))
        {
            cuts = cuts.Concat([roof / 1000, roof / 100, roof / 16]);
        }

        Profile[] curved = [.. stick.Profiles.Where(profile => !profile.IsStepped)];
        foreach (var cut in cuts.Append(roof).Order())
        {
            while (cut - edges[^1] > 1e-13 * roof)
            {
                var low = edges[^1];
                var length = cut - low;
                var s = (low + Math.Min(length, 1e-9 * roof) / 2) / roof;
                var parts = Math.Ceiling(length / Longest(stick, s, roof, modes));
                while (length / parts > 1e-9 * roof && curved.Any(p => Bends(p, low / roof, length / parts / roof)))
                {
                    parts *= 2;
                }

                edges.Add(parts == 1 ? cut : low + length / parts);
            }
        }

        Points = new double[Count * Order];
        for (var i = 0; i < Points.Length; i++)
        {
            Points[i] = edges[i / Order] + Length(i / Order) * Abscissas[i % Order];
        }
    }

    public int Count => edges.Count - 1;

    /// <summary>The heights of all the points, ascending.</summary>
    public double[] Points { get; }

    public double Length(int panel) => edges[panel + 1] - edges[panel];

    public double Weight(int point) => Length(point / Order) * Weights[point % Order];

    /// <summary>The edge at an outrigger's height: 0 is the base.</summary>
    public int EdgeAt(double height) => Enumerable.Range(0, edges.Count).MinBy(i => Math.Abs(edges[i] - height));

    /// <summary>Writes the integral from a panel's foot to each of its points, and returns the whole one.</summary>
    public double Integrate(int panel, ReadOnlySpan<double> values, Span<double> running)
    {
        // The twelve sums are three vectors of four.
        var length = Length(panel);
        var whole = 0.0;
        Vector256<double> low = default, middle = default, high = default;
        for (var j = 0; j < Order; j++)
        {
            var value = length * values[j];
            var column = Running[j];
            low += value * column[0];
            middle += value * column[1];
            high += value * column[2];
            whole += value * Weights[j];
        }

        low.CopyTo(running);
        middle.CopyTo(running[4..]);
        high.CopyTo(running[8..]);
        return whole;
    }

    /// <summary>The integral from the base to each point, and to the roof.</summary>
    public (double[] Running, double Whole) FromBase(double[] values)
    {
        var running = new double[values.Length];
        var below = 0.0;
        for (var panel = 0; panel < Count; panel++)
        {
            var part = running.AsSpan(panel * Order, Order);
            var whole = Integrate(panel, values.AsSpan(panel * Order, Order), part);
            foreach (ref var value in part)
            {
                value += below;
            }

            below += whole;
        }

        return (running, below);
    }

    /// <summary>The integral from each point to the roof.</summary>
    public double[] ToRoof(double[] values)
    {
        var (running, whole) = FromBase(values);
        foreach (ref var value in running.AsSpan())
        {
            value = whole - value;
        }

        return running;
    }

    /// <summary>The function at any height; at an edge, from the panel below.</summary>
    public double At(double[] values, double height)
    {
        var found = edges.BinarySearch(height);
        var panel = Math.Clamp((found < 0 ? ~found : found) - 1, 0, Count - 1);
        return Interpolate(values.AsSpan(panel * Order, Order), (height - edges[panel]) / Length(panel));
    }

    // A few panels to a mode, each at most 1.5 H/α long: a racking frame's hyperbolic functions grow on that scale.
    private static double Longest(Stick stick, double s, double roof, int modes) =>
        Math.Min(roof / Math.Max(4, 2 * modes), 1.5 * Math.Sqrt(stick.CoreEI.At(s) / (stick.FrameGA?.At(s) ?? 0)));

    private static bool Bends(Profile profile, double s, double length) =>
        Math.Abs(Math.Log(profile.At(s + 0.5 * length) / profile.At(s + 0.01 * length)))
            + Math.Abs(Math.Log(profile.At(s + 0.99 * length) / profile.At(s + 0.5 * length)))
        > 0.4;

    private static double Interpolate(ReadOnlySpan<double> values, double x)
    {
        var numerator = 0.0;
        var denominator = 0.0;
        for (var j = 0; j < Order; j++)
        {
            if (x == Abscissas[j])
            {
                return values[j];
            }

            var weight = Barycentric[j] / (x - Abscissas[j]);
            numerator += weight * values[j];
            denominator += weight;
        }

        return numerator / denominator;
    }

    private static Vector256<double>[][] RunningColumns()
    {
        var rows = Array.ConvertAll(Abscissas, RunningWeights);
        var columns = new Vector256<double>[Order][];
        for (var j = 0; j < Order; j++)
        {
            Vector256<double> Four(int i) =>
                Vector256.Create(rows[i][j], rows[i + 1][j], rows[i + 2][j], rows[i + 3][j]);
            columns[j] = [Four(0), Four(4), Four(8)];
        }

        return columns;
    }

    private static double[] RunningWeights(double to)
    {
        var row = new double[Order];
        for (var j = 0; j < Order; j++)
        {
            var cardinal = new double[Order];
            cardinal[j] = 1;
            for (var k = 0; k < Order; k++)
            {
                row[j] += to * Weights[k] * Interpolate(cardinal, to * Abscissas[k]);
            }
        }

        return row;
    }
}
