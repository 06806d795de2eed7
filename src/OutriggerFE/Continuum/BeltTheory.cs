using System.Collections.Concurrent;
using MathNet.Numerics.LinearAlgebra;

namespace OutriggerFE.Continuum;

/// <summary>
/// Belts as continuous beams over a row of equal columns, by the three-moment equation. The redundants are each belt's
/// moments m over the inner columns; they move the forces Δm/l between columns, Δ the second difference. The columns
/// being equal, the patterns of m that solve ΔΔᵀ v = β T v, with T = [1 4 1]/6, do not interact.
/// </summary>
internal static class BeltTheory
{
    private static readonly ConcurrentDictionary<int, (double Beta, double Share)[]> Patterns = new();

    /// <summary>
    /// What flexible belts add to the settlements per unit forces at the arms' tips: Σ (g²/β) C (C + B/β)⁻¹ B/β, where
    /// g = vᵀΔp for the arm's force p.
    /// </summary>
    /// <param name="count">The columns in the row.</param>
    /// <param name="column">C: the settlements of ONE column at each level per unit force at each.</param>
    /// <param name="belts">B: l³/EI of each level's belt, zero if it is rigid.</param>
    public static Matrix<double> AddedFlexibility(int count, Matrix<double> column, double[] belts)
    {
        var added = Matrix<double>.Build.Dense(belts.Length, belts.Length);
        foreach (var (beta, share) in Patterns.GetOrAdd(count, FindPatterns))
        {
            var belt = Matrix<double>.Build.DenseOfDiagonalArray(belts) / beta;
            added += share * column * (column + belt).Solve(belt);
        }

        return added;
    }

    /// <summary>Each pattern's β, and its g²/β.</summary>
    private static (double Beta, double Share)[] FindPatterns(int count)
    {
        if (count < 3)
        {
            return [];
        }

        var build = Matrix<double>.Build;
        var difference = build.Dense(count - 2, count, (i, j) => j - i is 0 or 2 ? 1
            : j - i == 1 ? -2
            : 0);
        var threeMoment = build.Dense(count - 2, count - 2, (i, j) => i == j ? 4.0 / 6
            : Math.Abs(i - j) == 1 ? 1.0 / 6
            : 0);
        var force = Vector<double>.Build.Dense(count, i => 2 * i == count - 1 ? 1
            : Math.Abs(2 * i - count + 1) == 1 ? 0.5
            : 0);
        var scaled = threeMoment.Cholesky().Factor.Solve(difference);
        var eigen = scaled.TransposeAndMultiply(scaled).Evd(Symmetricity.Symmetric);
        var g = eigen.EigenVectors.TransposeThisAndMultiply(scaled * force);
        return [.. eigen.EigenValues.Select((beta, k) => (beta.Real, g[k] * g[k] / beta.Real))];
    }
}
