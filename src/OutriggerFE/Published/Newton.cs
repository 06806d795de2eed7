using MathNet.Numerics.LinearAlgebra;
using OutriggerFE.Buildings;

namespace OutriggerFE.Published;

/// <summary>
/// Newton's method on ∂Δ/∂ξ = 0 with derivatives by differences, as Mirtalaei solves equations 35 to 39.
/// </summary>
internal static class Newton
{
    // Over H: the step of the differences, and the longest move.
    private const double Probe = 1e-4,
        Stride = 0.1;

    /// <summary>
    /// The heights of all the outriggers, from evenly spaced free ones;
    /// null unless it ends in a minimum inside the building.
    /// </summary>
    public static double[]? Minimum(Building building, Func<double[], double> drift)
    {
        var n = building.FreeCount;
        double[] Heights(Vector<double> s) => building.AllHeights((s * building.Height).ToArray());

        var at = Vector<double>.Build.Dense(n, k => (k + 1.0) / (n + 1));
        for (var iteration = 0; iteration < 40; iteration++)
        {
            var sorted = Heights(at).Order().Prepend(0).ToArray();
            if (
                at.Maximum() > 1 - 3 * Probe
                || sorted.Zip(sorted.Skip(1)).Any(pair => pair.Second - pair.First < 3 * Probe * building.Height)
            )
            {
                return null;
            }

            double Moved(int i, int up, int j, int along) =>
                drift(Heights(at.MapIndexed((k, s) => s + Probe * ((k == i ? up : 0) + (k == j ? along : 0)))));

            var gradient = Vector<double>.Build.Dense(n, i => (Moved(i, 1, i, 0) - Moved(i, -1, i, 0)) / (2 * Probe));
            var hessian = Matrix<double>.Build.Dense(n, n, (i, j) =>
                (Moved(i, 1, j, 1) - Moved(i, 1, j, -1) - Moved(i, -1, j, 1) + Moved(i, -1, j, -1))
                / (4 * Probe * Probe)
            );
            var step = hessian.LU().Solve(gradient);
            var length = step.InfinityNorm();
            if (!(length > 1e-8))
            {
                var isMinimum = Enumerable
                    .Range(1, n)
                    .All(size => hessian.SubMatrix(0, size, 0, size).Determinant() > 0);
                return isMinimum ? Heights(at) : null;
            }

            at -= step * Math.Min(1, Stride / length);
        }

        return null;
    }
}
