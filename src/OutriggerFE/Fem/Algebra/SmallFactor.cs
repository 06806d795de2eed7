using System.Runtime.CompilerServices;

namespace OutriggerFE.Fem.Algebra;

/// <summary>L D Lᵀ of a small symmetric matrix, in the caller's memory. The diagonal holds 1/D.</summary>
internal readonly ref struct SmallFactor
{
    private readonly Span<double> a;
    private readonly int n;

    /// <summary>Overwrites the matrix, of which only the lower triangle, by rows, is read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SmallFactor(Span<double> matrix, int size)
    {
        a = matrix;
        n = size;
        for (var k = 0; k < size; k++)
        {
            var inverse = 1 / matrix[k * size + k];
            matrix[k * size + k] = inverse;
            for (var i = size - 1; i > k; i--)
            {
                var multiplier = matrix[i * size + k] * inverse;
                for (var j = k + 1; j <= i; j++)
                {
                    matrix[i * size + j] -= multiplier * matrix[j * size + k];
                }

                matrix[i * size + k] = multiplier;
            }
        }
    }

    public int NegativePivots
    {
        get
        {
            var count = 0;
            for (var i = 0; i < n; i++)
            {
                count += a[i * n + i] < 0 ? 1 : 0;
            }

            return count;
        }
    }

    /// <summary>Overwrites the right-hand side with the solution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<double> x)
    {
        for (var i = 1; i < n; i++)
        {
            for (var j = 0; j < i; j++)
            {
                x[i] -= a[i * n + j] * x[j];
            }
        }

        for (var i = n - 1; i >= 0; i--)
        {
            var value = x[i] * a[i * n + i];
            for (var j = i + 1; j < n; j++)
            {
                value -= a[j * n + i] * x[j];
            }

            x[i] = value;
        }
    }
}
