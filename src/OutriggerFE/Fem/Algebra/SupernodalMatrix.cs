using System.Runtime.CompilerServices;

namespace OutriggerFE.Fem.Algebra;

/// <summary>
/// A sparse symmetric matrix that is factored in dense blocks, in three phases: <see cref="Ordering"/>,
/// <see cref="Supernodes"/> and <see cref="Elimination"/>. A copy shares the rows that it does not change and the
/// ordering, and also the supernodes if they have room for its new entries.
/// </summary>
internal sealed class SupernodalMatrix : ISymmetricMatrix
{
    // The lower triangle.
    private readonly SparseRow[] rows;
    private readonly SparseRow[]? originalRows;
    private Ordering? ordering;
    private Supernodes? supernodes;

    public SupernodalMatrix(int size)
    {
        rows = new SparseRow[size];
        for (var i = 0; i < size; i++)
        {
            rows[i] = new SparseRow();
        }
    }

    private SupernodalMatrix(SupernodalMatrix original)
    {
        rows = [.. original.rows];
        originalRows = original.rows;
        ordering = original.ordering;
        supernodes = original.supernodes;
    }

    public void Add(int row, int column, double value) =>
        Own(Math.Max(row, column)).Add(Math.Min(row, column), value);

    /// <summary>The block's zeros are kept, so that all the unknowns of a joint have the same pattern.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int[] at, Dense block, double factor = 1)
    {
        for (var i = 0; i < at.Length; i++)
        {
            var row = Own(at[i]);
            var values = block.Row(i);
            var index = -1;
            for (var j = 0; j < at.Length; j++)
            {
                if (at[j] <= at[i])
                {
                    index = row.Add(at[j], factor * values[j], guess: index + 1);
                }
            }
        }
    }

    public double Diagonal(int row) => rows[row].Columns is [.., var last] && last == row ? rows[row].Values[^1] : 0;

    public ISymmetricMatrix Copy() => new SupernodalMatrix(this);

    public IFactor? Factor()
    {
        ordering ??= Ordering.Of(rows);
        if (supernodes is null || !supernodes.HaveRoomFor(rows))
        {
            supernodes = Supernodes.Of(rows, ordering);
        }

        return new Elimination(supernodes).Factor(rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SparseRow Own(int row)
    {
        if (ReferenceEquals(rows[row], originalRows?[row]))
        {
            rows[row] = rows[row].Copy();
        }

        return rows[row];
    }
}
