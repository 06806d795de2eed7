using System.Runtime.CompilerServices;

namespace OutriggerFE.Fem.Algebra;

/// <summary>
/// All eigenvalues and vectors of a dense symmetric matrix: Householder's reduction to a tridiagonal matrix, then the
/// implicit QL method (Golub and Van Loan, Matrix Computations, section 8.3). Every inner loop runs along a row.
/// </summary>
internal static class SymmetricEigen
{
    private const double Epsilon = 1.1e-16;

    // Beside a largest entry of about 1, anything smaller is zero. Its square is still far from underflow.
    private const double Negligible = 1e-40;

    // Two or three are usual.
    private const int MostSweepsPerValue = 60;

    /// <summary>The eigenvalues, ascending, and a row of unit length for each. Reads the lower triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double[] Values, Dense Vectors) Of(Dense matrix)
    {
        var n = matrix.Rows;
        var work = matrix.Copy();
        var scale = ScaleOf(work);
        Vectors.Scale(1 / scale, work.Span.Values);

        var diagonal = new double[n];
        var beside = new double[n];
        Tridiagonalise(work.Span, diagonal, beside);
        MultiplyReflections(work.Span);
        Diagonalise(diagonal, beside, work.Span);
        Sort(diagonal, work.Span);
        Vectors.Scale(scale, diagonal);
        return (diagonal, work);
    }

    /// <summary>A power of two near the largest entry, so that dividing by it is exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double ScaleOf(Dense matrix)
    {
        var largest = 0.0;
        for (var i = 0; i < matrix.Rows; i++)
        {
            largest = Math.Max(largest, Vectors.LargestMagnitude(matrix.Row(i)[..(i + 1)]));
        }

        return double.IsNormal(largest) ? Math.ScaleB(1, Math.ILogB(largest)) : 1;
    }

    /// <summary>
    /// From the last row up, the reflection I − u uᵀ clears all but one entry before the diagonal, and u takes their
    /// place. Entry i of <paramref name="beside"/> joins i and i + 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Tridiagonalise(MatrixSpan a, double[] diagonal, double[] beside)
    {
        var buffer = new double[a.Rows];
        for (var i = a.Rows - 1; i > 0; i--)
        {
            var u = a.Row(i)[..i];
            if (Vectors.Dot(u[..^1], u) < Negligible * Negligible)
            {
                beside[i - 1] = u[^1];
                u.Clear();
                continue;
            }

            var length = Math.CopySign(Math.Sqrt(Vectors.Dot(u, u)), u[^1]);
            beside[i - 1] = -length;
            u[^1] += length;
            Vectors.Scale(1 / Math.Sqrt(length * u[^1]), u);

            // A ← A − u wᵀ − w uᵀ, where w = A u − (uᵀA u / 2) u.
            var w = buffer.AsSpan(0, i);
            for (var j = 0; j < i; j++)
            {
                var row = a.Row(j)[..(j + 1)];
                w[j] = Vectors.Dot(row, u);
                Vectors.AddScaled(u[j], row[..j], w);
            }

            Vectors.AddScaled(-Vectors.Dot(u, w) / 2, u, w);
            for (var j = 0; j < i; j++)
            {
                Vectors.AddScaled(-u[j], w[..(j + 1)], a.Row(j));
                Vectors.AddScaled(-w[j], u[..(j + 1)], a.Row(j));
            }
        }

        for (var i = 0; i < a.Rows; i++)
        {
            diagonal[i] = a[i, i];
        }
    }

    /// <summary>Replaces the reflections by their product, which grows from the top left corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyReflections(MatrixSpan a)
    {
        for (var i = 0; i < a.Rows; i++)
        {
            var u = a.Row(i)[..i];
            for (var j = 0; j < i; j++)
            {
                Vectors.AddScaled(-Vectors.Dot(u, a.Row(j)), u, a.Row(j));
            }

            a.Row(i).Clear();
            a[i, i] = 1;
        }
    }

    /// <summary>
    /// Turns a tridiagonal matrix's diagonal into its eigenvalues, and rotates the rows of the vectors.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Diagonalise(Span<double> diagonal, Span<double> beside, MatrixSpan vectors)
    {
        var sweeps = 0;
        for (var first = 0; first < diagonal.Length;)
        {
            var last = first;
            while (last + 1 < diagonal.Length && AreJoined(diagonal[last], diagonal[last + 1], beside[last]))
            {
                last++;
            }

            if (last == first)
            {
                first++;
            }
            else if (sweeps++ < MostSweepsPerValue * diagonal.Length)
            {
                Sweep(diagonal, beside, vectors, first, last);
            }
            else
            {
                throw new ArithmeticException("The eigenvalues did not converge.");
            }
        }
    }

    // The test is against the neighbours, not the whole matrix, so that small eigenvalues keep their digits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreJoined(double one, double next, double between) =>
        Math.Abs(between) > Epsilon * (Math.Abs(one) + Math.Abs(next)) + Negligible;

    /// <summary>One QL step with Wilkinson's shift: plane rotations chase a bulge from the last row up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sweep(Span<double> diagonal, Span<double> beside, MatrixSpan vectors, int first, int last)
    {
        var ratio = (diagonal[first + 1] - diagonal[first]) / (2 * beside[first]);
        var shift = diagonal[first] - beside[first] / (ratio + Math.CopySign(Math.Sqrt(ratio * ratio + 1), ratio));
        var pivot = diagonal[last] - shift;
        var sine = 1.0;
        var cosine = 1.0;
        var moved = 0.0;
        for (var i = last - 1; i >= first; i--)
        {
            var bulge = sine * beside[i];
            var coupling = cosine * beside[i];
            var length = Math.Sqrt(bulge * bulge + pivot * pivot);
            length = length > 1e-150 ? length : double.Hypot(bulge, pivot);
            beside[i + 1] = length;
            sine = length == 0 ? 0 : bulge / length;
            cosine = length == 0 ? 1 : pivot / length;

            var lower = diagonal[i + 1] - moved;
            var turned = (diagonal[i] - lower) * sine + 2 * cosine * coupling;
            moved = sine * turned;
            diagonal[i + 1] = lower + moved;
            pivot = cosine * turned - coupling;
            Vectors.Rotate(cosine, sine, vectors.Row(i), vectors.Row(i + 1));
        }

        diagonal[first] -= moved;
        beside[first] = pivot;
        beside[last] = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sort(double[] values, MatrixSpan vectors)
    {
        var spare = new double[values.Length];
        for (var i = 0; i < values.Length; i++)
        {
            var least = i;
            for (var j = i + 1; j < values.Length; j++)
            {
                least = values[j] < values[least] ? j : least;
            }

            (values[i], values[least]) = (values[least], values[i]);
            vectors.Row(i).CopyTo(spare);
            vectors.Row(least).CopyTo(vectors.Row(i));
            spare.CopyTo(vectors.Row(least));
        }
    }
}
