using MathNet.Numerics.LinearAlgebra;

namespace OutriggerFE.Continuum;

/// <summary>A natural mode of the beam: ω², its sway at the panels' points, and its share of the mass.</summary>
internal sealed record BeamMode(double Eigenvalue, double[] Sway, double MassRatio, double Residual);

/// <summary>An eigenvalue λ of f = λ G f, with its function, of unit norm, at the panels' points.</summary>
internal sealed record Eigenfunction(double Eigenvalue, double[] Values, double Residual);

/// <summary>
/// Eigenvalues of an integral equation f = λ G f. Each shape is G of the one before (Stodola's and Vianello's
/// iteration), and the eigenfunctions are the best mixes of all those shapes (Ritz).
/// </summary>
internal static class Stodola
{
    /// <summary>Frequencies: each shape is the static deflection under the inertia of the one before.</summary>
    public static BeamMode[] LowestModes(RestrainedBeam beam, LeaningBeam leaning, int count)
    {
        var panels = beam.Panels;
        var mass = Array.ConvertAll(panels.Points, x => beam.Stick.Mass!.At(x / beam.Roof));
        double[] weights = [.. mass.Select((m, k) => m * panels.Weight(k))];
        double[] Deflect(double[] shape) =>
            leaning.Under(panels.ToRoof([.. shape.Select((w, k) => mass[k] * w)])).Deflection.Sway;
        BeamMode Mode(Eigenfunction mode)
        {
            var participation = mode.Values.Select((w, k) => w * weights[k]).Sum();
            return new(mode.Eigenvalue, mode.Values, participation * participation / weights.Sum(), mode.Residual);
        }

        return Array.ConvertAll(Lowest(beam, weights, Deflect, count, mostShapes: weights.Length), Mode);
    }

    /// <param name="beam">For its panels.</param>
    /// <param name="weights">Of the inner product in which G is symmetric.</param>
    /// <param name="apply">G.</param>
    /// <param name="count">How many eigenvalues.</param>
    /// <param name="mostShapes">The iteration ends with so many, even if it has not converged.</param>
    public static Eigenfunction[] Lowest(
        RestrainedBeam beam,
        double[] weights,
        Func<double[], double[]> apply,
        int count,
        int mostShapes
    )
    {
        double Inner(double[] a, double[] b)
        {
            var sum = 0.0;
            for (var k = 0; k < weights.Length; k++)
            {
                sum += weights[k] * a[k] * b[k];
            }

            return sum;
        }

        // Made orthogonal, the shapes give a tridiagonal matrix. The start has some of every mode.
        List<double[]> shapes = [];
        List<double> diagonal = [];
        List<double> offDiagonal = [];
        var next = Array.ConvertAll(beam.Panels.Points, x => Math.Exp(3 * x / beam.Roof));
        var norm = Math.Sqrt(Inner(next, next));
        while (true)
        {
            var shape = Array.ConvertAll(next, value => value / norm);
            shapes.Add(shape);
            next = apply(shape);
            diagonal.Add(Inner(shape, next));
            // Twice over, as one pass leaves rounding behind.
            foreach (var earlier in shapes.Concat(shapes))
            {
                AddScaled(-Inner(earlier, next), earlier, next);
            }

            norm = Math.Sqrt(Inner(next, next));
            offDiagonal.Add(norm);
            var n = shapes.Count;
            if (n < 2 * count + 4)
            {
                continue;
            }

            var tridiagonal = Matrix<double>.Build.DenseOfDiagonalArray([.. diagonal]);
            for (var i = 1; i < n; i++)
            {
                tridiagonal[i, i - 1] = tridiagonal[i - 1, i] = offDiagonal[i - 1];
            }

            // The eigenvalues are 1/λ, ascending, so the lowest modes come last.
            var ritz = tridiagonal.Evd(Symmetricity.Symmetric);
            var lowest = Enumerable.Range(n - count, count).Reverse();
            double Residual(int k) => Math.Abs(norm * ritz.EigenVectors[n - 1, k]) / ritz.D[k, k];
            if (n >= mostShapes || !lowest.Any(k => Residual(k) > 1e-7))
            {
                return [.. lowest.Select(k => Mixed(1 / ritz.D[k, k], ritz.EigenVectors.Column(k), Residual(k)))];
            }
        }

        Eigenfunction Mixed(double eigenvalue, Vector<double> mix, double residual)
        {
            var values = new double[weights.Length];
            for (var i = 0; i < shapes.Count; i++)
            {
                AddScaled(mix[i], shapes[i], values);
            }

            return new Eigenfunction(eigenvalue, values, residual);
        }
    }

    public static void AddScaled(double factor, double[] from, double[] to)
    {
        for (var k = 0; k < to.Length; k++)
        {
            to[k] += factor * from[k];
        }
    }
}
