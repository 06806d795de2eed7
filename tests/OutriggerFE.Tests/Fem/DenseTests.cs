using MathNet.Numerics.LinearAlgebra;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Fem;

/// <summary>The dense kernels against MathNet, at sizes on each side of every tile and block.</summary>
public class DenseTests
{
    private static readonly int[] Lengths = [0, 1, 2, 3, 4, 5, 7, 8, 9, 13, 17, 31, 65, 131];

    public static TheoryData<int> Sizes => [.. Lengths[1..]];

    [Fact]
    public void Products_match_the_sums_and_touch_nothing_outside_their_block()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            var size = random.GetItems(Lengths, 3);
            var a = Matrices.Random(random, size[0], size[1]);
            var b = Matrices.Random(random, size[1], size[2]);
            var expected = Matrices.Random(random, size[0] + 2, size[2] + 3);
            var plain = expected.Copy();
            var transposed = expected.Copy();
            Products.Add(-2, a.Span, b.Span, plain.Span.Block(1, 2, size[0], size[2]));
            Products.AddTransposed(-2, a.Transposed().Span, b.Span, transposed.Span.Block(1, 2, size[0], size[2]));
            for (var i = 0; i < a.Rows; i++)
            {
                for (var j = 0; j < b.Columns; j++)
                {
                    expected[i + 1, j + 2] -= 2 * Enumerable.Range(0, b.Rows).Sum(k => a[i, k] * b[k, j]);
                }
            }

            Matrices.AssertClose(expected, plain, 1e-14);
            Matrices.AssertClose(expected, transposed, 1e-14);
        }
    }

    [Fact]
    public void A_product_of_the_wrong_sizes_is_refused() =>
        Assert.Throws<ArgumentException>(() => new Dense(4, 5).Times(new Dense(4, 5)));

    [Theory]
    [MemberData(nameof(Sizes))]
    public void An_indefinite_matrix_is_solved_from_its_lower_triangle_and_its_inertia_is_counted(int n)
    {
        var random = new Random(n);
        var matrix = Matrices.Symmetric(random, n);
        for (var i = 0; i < n; i++)
        {
            matrix[i, i] = random.Next(2) == 0 ? n : -n;
        }

        var lower = matrix.Copy();
        for (var i = 0; i < n; i++)
        {
            lower.Row(i)[(i + 1)..].Fill(double.NaN);
        }

        var factor = new DenseFactor(lower.Span.Values, n);
        var expected = Matrices.Random(random, n, 11);
        var many = matrix.Times(expected);
        var one = many.Transposed().Row(0).ToArray();
        factor.Solve(many.Span);
        factor.Solve(one);

        Assert.False(factor.HasZeroPivot);
        Assert.Equal(Matrices.Eigenvalues(matrix).Count(value => value < 0), factor.NegativePivots);
        Matrices.AssertClose(expected, many, 1e-13);
        Close.All(expected.Transposed().Row(0).ToArray(), one, 1e-13);
    }

    [Fact]
    public void A_zero_pivot_is_reported() => Assert.True(new DenseFactor([1, 1, 1, 1], 2).HasZeroPivot);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Eigenvalues_match_MathNet_for_full_sparse_singular_and_repeated_matrices(int n)
    {
        var random = new Random(n);
        var full = Matrices.Symmetric(random, n);
        var few = Matrices.Random(random, 2, n);
        var singular = few.TransposeTimes(few);
        var repeated = singular.Copy();
        var sparse = new Dense(n, n);
        for (var i = 0; i < n; i++)
        {
            var j = random.Next(n);
            sparse[i, j] = sparse[j, i] = random.Next(3);
            repeated[i, i] += 1;
        }

        Array.ForEach([full, singular, repeated, sparse, new Dense(n, n)], matrix => AssertDecomposes(matrix, 1));
        AssertDecomposes(full, 1e200);
        AssertDecomposes(full, 1e-200);
    }

    [Fact]
    public void An_empty_matrix_has_no_eigenvalues() => Assert.Empty(new Dense(0, 0).Eigen().Values);

    [Fact]
    public void The_least_eigenvalues_of_a_graded_matrix_keep_their_digits()
    {
        // S A S, with A well conditioned and S spanning 1e6. Its inverse has the least eigenvalues as its largest.
        const int n = 120;
        var core = Matrix<double>.Build.Dense(n, n, (i, j) => Math.Pow(0.3, Math.Abs(i - j)));
        var grades = Matrix<double>.Build.Diagonal(n, n, i => Math.Pow(1e6, i / (n - 1.0)));
        var inverse = grades.Inverse() * core.Inverse() * grades.Inverse();
        var expected = Matrices.Eigenvalues(Matrices.Of(inverse));
        var actual = Matrices.Of(grades * core * grades).Eigen().Values;

        Assert.True(actual[^1] > 1e12 * actual[0]);
        for (var k = 0; k < 10; k++)
        {
            Close.Relative(1 / expected[^(k + 1)], actual[k], 1e-10);
        }
    }

    private static void AssertDecomposes(Dense matrix, double scale)
    {
        var scaled = matrix.Copy();
        Vectors.Scale(scale, scaled.Span.Values);
        var (values, vectors) = scaled.Eigen();
        Vectors.Scale(1 / scale, values);

        Close.All(Matrices.Eigenvalues(matrix), values, 1e-13);
        Matrices.AssertClose(matrix, Dense.Diagonal(values).Congruence(vectors), 1e-12);
        Matrices.AssertClose(Dense.Diagonal([.. values.Select(_ => 1.0)]), vectors.TransposeTimes(vectors), 1e-13);
    }
}
