using System.Runtime.CompilerServices;

namespace OutriggerFE.Fem.Algebra;

/// <summary>L D Lᵀ, without pivoting, of a symmetric matrix that may be indefinite, in the caller's memory.</summary>
internal readonly ref struct DenseFactor
{
    private readonly MatrixSpan factor;

    /// <summary>Overwrites the whole square matrix, of which only the lower triangle, by rows, is read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DenseFactor(Span<double> matrix, int size)
    {
        factor = new MatrixSpan(matrix, size, size);
        for (var i = 1; i < size; i++)
        {
            for (var j = 0; j < i; j++)
            {
                matrix[j * size + i] = matrix[i * size + j];
            }
        }

        HasZeroPivot = !FactorPanel.Factor(factor);
    }

    private DenseFactor(MatrixSpan factored) => factor = factored;

    /// <summary>The factor that the constructor left in this memory.</summary>
    public static DenseFactor Again(Span<double> factored, int size) => new(new MatrixSpan(factored, size, size));

    /// <summary>If so, the solutions and the count of pivots mean nothing.</summary>
    public bool HasZeroPivot { get; }

    public int NegativePivots => FactorPanel.NegativePivots(factor);

    /// <summary>Overwrites the right-hand side with the solution.</summary>
    public void Solve(Span<double> x)
    {
        FactorPanel.Forward(factor, x);
        FactorPanel.Backward(factor, x);
    }

    /// <summary>Overwrites each column with its solution.</summary>
    public void Solve(MatrixSpan x)
    {
        FactorPanel.Forward(factor, x);
        FactorPanel.Backward(factor, x);
    }
}
