using System.Runtime.CompilerServices;

namespace OutriggerFE.Fem.Algebra;

/// <summary>
/// L D Lᵀ, without pivoting, of the first rows of a dense symmetric matrix. The panel holds those rows, and may be
/// wider than it is high. Once it is factored, it has D on its diagonal, Lᵀ to the right of that, and L D to the left.
/// </summary>
internal static class FactorPanel
{
    // Rows are taken this many at a time: a matrix product brings in all earlier rows, and short loops do the rest.
    private const int Step = 8;

    /// <summary>Reads the entries on and to the right of the diagonal. Returns false if a pivot is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Factor(MatrixSpan a)
    {
        var isRegular = true;
        for (var first = 0; first < a.Rows; first += Step)
        {
            var count = Math.Min(Step, a.Rows - first);
            var rest = a.Columns - first;
            if (first > 0)
            {
                var rows = a.Block(first, first, count, rest);
                Products.Add(-1, a.Block(first, 0, count, first), a.Block(0, first, first, rest), rows);
            }

            for (var k = first; k < first + count; k++)
            {
                var row = a.Row(k);
                isRegular &= row[k] != 0;
                for (var i = k + 1; i < a.Rows; i++)
                {
                    a[i, k] = row[i];
                }

                Vectors.Scale(1 / row[k], row[(k + 1)..]);
                for (var i = k + 1; i < first + count; i++)
                {
                    Vectors.AddScaled(-a[i, k], row[i..], a.Row(i)[i..]);
                }
            }
        }

        return isRegular;
    }

    public static int NegativePivots(MatrixSpan factor)
    {
        var count = 0;
        for (var k = 0; k < factor.Rows; k++)
        {
            count += factor[k, k] < 0 ? 1 : 0;
        }

        return count;
    }

    /// <summary>x ← D⁻¹ L⁻¹ x. It has an entry for each column, and those past the pivots are only updated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Forward(MatrixSpan factor, Span<double> x)
    {
        for (var k = 0; k < factor.Rows; k++)
        {
            var row = factor.Row(k);
            if (x[k] != 0)
            {
                Vectors.AddScaled(-x[k], row[(k + 1)..], x[(k + 1)..]);
                x[k] /= row[k];
            }
        }
    }

    /// <summary>x ← L⁻ᵀ x, where the entries past the pivots are already solved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Backward(MatrixSpan factor, Span<double> x)
    {
        for (var k = factor.Rows - 1; k >= 0; k--)
        {
            x[k] -= Vectors.Dot(factor.Row(k)[(k + 1)..], x[(k + 1)..]);
        }
    }

    /// <summary>Substitutes in each column of X.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Forward(MatrixSpan factor, MatrixSpan x)
    {
        var pivots = factor.Rows;
        for (var first = 0; first < pivots; first += Step)
        {
            var count = Math.Min(Step, pivots - first);
            var earlier = factor.Block(0, first, first, count);
            Products.AddTransposed(-1, earlier, x.RowsFrom(0, first), x.RowsFrom(first, count));
            for (var i = first + 1; i < first + count; i++)
            {
                for (var k = first; k < i; k++)
                {
                    Vectors.AddScaled(-factor[k, i], x.Row(k), x.Row(i));
                }
            }
        }

        var rest = factor.Columns - pivots;
        var beyond = factor.Block(0, pivots, pivots, rest);
        Products.AddTransposed(-1, beyond, x.RowsFrom(0, pivots), x.RowsFrom(pivots, rest));
        for (var k = 0; k < pivots; k++)
        {
            Vectors.Scale(1 / factor[k, k], x.Row(k));
        }
    }

    /// <summary>Substitutes in each column of X.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Backward(MatrixSpan factor, MatrixSpan x)
    {
        for (var end = factor.Rows; end > 0; end -= Step)
        {
            var count = Math.Min(Step, end);
            var first = end - count;
            var rest = factor.Columns - end;
            Products.Add(-1, factor.Block(first, end, count, rest), x.RowsFrom(end, rest), x.RowsFrom(first, count));
            for (var i = end - 2; i >= first; i--)
            {
                for (var k = i + 1; k < end; k++)
                {
                    Vectors.AddScaled(-factor[i, k], x.Row(k), x.Row(i));
                }
            }
        }
    }
}
