using MathNet.Numerics.LinearAlgebra;
using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Tests.Fem;

/// <summary>Random matrices, and MathNet's answers for them.</summary>
internal static class Matrices
{
    public static Dense Random(Random random, int rows, int columns)
    {
        var matrix = new Dense(rows, columns);
        foreach (ref var value in matrix.Span.Values)
        {
            value = 2 * random.NextDouble() - 1;
        }

        return matrix;
    }

    public static Dense Symmetric(Random random, int size)
    {
        var matrix = Random(random, size, size);
        Vectors.AddScaled(1, matrix.Transposed().Span.Values, matrix.Span.Values);
        Vectors.Scale(0.5, matrix.Span.Values);
        return matrix;
    }

    public static Dense Of(Matrix<double> matrix)
    {
        var dense = new Dense(matrix.RowCount, matrix.ColumnCount);
        matrix.ToRowMajorArray().CopyTo(dense.Span.Values);
        return dense;
    }

    public static double[] Eigenvalues(Dense matrix)
    {
        var theirs = Matrix<double>.Build.Dense(matrix.Rows, matrix.Rows, (i, j) => matrix[i, j]);
        return [.. theirs.Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real).Order()];
    }

    /// <summary>Each entry is within the tolerance, taken relative to the largest expected entry.</summary>
    public static void AssertClose(Dense expected, Dense actual, double tolerance)
    {
        var wanted = expected.Span.Values.ToArray();
        var found = actual.Span.Values.ToArray();
        Assert.Equal((expected.Rows, expected.Columns), (actual.Rows, actual.Columns));
        var allowed = tolerance * wanted.Select(Math.Abs).DefaultIfEmpty().Max();
        Assert.DoesNotContain(wanted.Zip(found), pair => !(Math.Abs(pair.First - pair.Second) <= allowed));
    }
}
