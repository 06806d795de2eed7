using System.Runtime.CompilerServices;

namespace OutriggerFE.Fem.Algebra;

/// <summary>Sparse L D Lᵀ, as one dense panel for each supernode. A solve only reads it, and needs no lock.</summary>
internal sealed class SupernodalFactor(Supernodes supernodes, double[] values) : IFactor
{
    public int NegativePivots =>
        supernodes.InOrder.Sum(supernode => FactorPanel.NegativePivots(supernode.PanelIn(values)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Solve(double[] right)
    {
        var unknownAt = supernodes.UnknownAt;
        var x = new double[right.Length];
        for (var i = 0; i < x.Length; i++)
        {
            x[i] = right[unknownAt[i]];
        }

        var local = new double[supernodes.MostColumns];
        foreach (var supernode in supernodes.InOrder)
        {
            var positions = supernode.Positions;
            if (!Vectors.IsZero(x.AsSpan(positions[0], supernode.Pivots)))
            {
                Gather(x, positions, local);
                FactorPanel.Forward(supernode.PanelIn(values), local);
                for (var i = 0; i < positions.Length; i++)
                {
                    x[positions[i]] = local[i];
                }
            }
        }

        var solution = new double[right.Length];
        for (var s = supernodes.InOrder.Length - 1; s >= 0; s--)
        {
            var supernode = supernodes.InOrder[s];
            var positions = supernode.Positions;
            Gather(x, positions, local);
            FactorPanel.Backward(supernode.PanelIn(values), local);
            for (var i = 0; i < supernode.Pivots; i++)
            {
                x[positions[i]] = local[i];
                solution[unknownAt[positions[i]]] = local[i];
            }
        }

        return solution;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Dense right)
    {
        var local = new Dense(supernodes.MostColumns, right.Columns);
        foreach (var supernode in supernodes.InOrder)
        {
            if (!AreZero(right, supernode.Positions.AsSpan(0, supernode.Pivots)))
            {
                Gather(right, supernode.Positions, local);
                FactorPanel.Forward(supernode.PanelIn(values), local.Span);
                Scatter(local, supernode.Positions, right);
            }
        }

        for (var s = supernodes.InOrder.Length - 1; s >= 0; s--)
        {
            var supernode = supernodes.InOrder[s];
            Gather(right, supernode.Positions, local);
            FactorPanel.Backward(supernode.PanelIn(values), local.Span);
            Scatter(local, supernode.Positions.AsSpan(0, supernode.Pivots), right);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Gather(double[] x, int[] positions, double[] local)
    {
        for (var i = 0; i < positions.Length; i++)
        {
            local[i] = x[positions[i]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(Dense x, ReadOnlySpan<int> positions, Dense local)
    {
        for (var i = 0; i < positions.Length; i++)
        {
            x.Row(supernodes.UnknownAt[positions[i]]).CopyTo(local.Row(i));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scatter(Dense local, ReadOnlySpan<int> positions, Dense x)
    {
        for (var i = 0; i < positions.Length; i++)
        {
            local.Row(i).CopyTo(x.Row(supernodes.UnknownAt[positions[i]]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AreZero(Dense x, ReadOnlySpan<int> positions)
    {
        foreach (var position in positions)
        {
            if (!Vectors.IsZero(x.Row(supernodes.UnknownAt[position])))
            {
                return false;
            }
        }

        return true;
    }
}
