using System.Runtime.CompilerServices;

namespace OutriggerFE.Fem.Algebra;

/// <summary>
/// One numeric factorisation and its work arrays. It is left-looking: a panel collects the updates of earlier panels,
/// each as one matrix product, and is then factored (Ng and Peyton, 1993).
/// </summary>
internal sealed class Elimination(Supernodes supernodes)
{
    private readonly double[] values = new double[supernodes.Length];
    private readonly double[] scaledValues = new double[supernodes.MostPivots * supernodes.MostPivots];
    private readonly double[] updateValues = new double[supernodes.MostPivots * supernodes.MostColumns];

    // In the panel that is being updated: the column of each position, and of each column of the update.
    private readonly int[] columnOfPosition = new int[supernodes.UnknownAt.Length];
    private readonly int[] columnOfUpdate = new int[supernodes.MostColumns];

    /// <summary>The factor of the matrix with this lower triangle, or null if a pivot is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SupernodalFactor? Factor(SparseRow[] rows)
    {
        Load(rows);
        foreach (var target in supernodes.InOrder)
        {
            for (var j = 0; j < target.Positions.Length; j++)
            {
                columnOfPosition[target.Positions[j]] = j;
            }

            foreach (var source in target.UpdatedBy)
            {
                Update(source, target);
            }

            if (!FactorPanel.Factor(target.PanelIn(values)))
            {
                return null;
            }
        }

        return new SupernodalFactor(supernodes, values);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(SparseRow[] rows)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            var columns = rows[i].Columns;
            var entries = rows[i].Values;
            for (var k = 0; k < columns.Length; k++)
            {
                values[supernodes.IndexOf(i, columns[k])] = entries[k];
            }
        }
    }

    /// <summary>Subtracts the source's share of L D Lᵀ from the target's rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Update(Supernode source, Supernode target)
    {
        var first = Sorted.CountBelow(source.Positions, target.Positions[0]);
        var positions = source.Positions.AsSpan(first);
        var rows = Sorted.CountBelow(positions, target.Positions[0] + target.Pivots);
        var factor = source.PanelIn(values);
        var upper = factor.Block(0, first, source.Pivots, positions.Length);
        var scaled = new MatrixSpan(scaledValues, source.Pivots, rows);
        scaled.Values.Clear();
        for (var k = 0; k < source.Pivots; k++)
        {
            Vectors.AddScaled(factor[k, k], upper.Row(k)[..rows], scaled.Row(k));
        }

        var panel = target.PanelIn(values);
        var columns = columnOfUpdate.AsSpan(0, positions.Length);
        for (var j = 0; j < columns.Length; j++)
        {
            columns[j] = columnOfPosition[positions[j]];
        }

        var update = new MatrixSpan(updateValues, rows, columns.Length);
        update.Values.Clear();
        Products.AddTransposed(1, scaled, upper, update);
        for (var i = 0; i < rows; i++)
        {
            var from = update.Row(i);
            var to = panel.Row(columns[i]);
            for (var j = i; j < columns.Length; j++)
            {
                to[columns[j]] -= from[j];
            }
        }
    }
}
