namespace OutriggerFE.Fem.Algebra;

/// <summary>Solves K u = f + Cᵀ fₘ, and gives the averages m = C u. See <see cref="AveragedMatrix"/>.</summary>
internal sealed class AveragedFactor(IFactor sparse, Dictionary<int, WeightedSum> averages) : IFactor
{
    public int NegativePivots => sparse.NegativePivots;

    public double[] Solve(double[] right)
    {
        double[] f = [.. right];
        Spread(new MatrixSpan(f, f.Length, 1));
        var q = sparse.Solve(f);
        Gather(new MatrixSpan(q, q.Length, 1));
        return q;
    }

    public void Solve(Dense right)
    {
        Spread(right.Span);
        sparse.Solve(right);
        Gather(right.Span);
    }

    private void Spread(MatrixSpan f)
    {
        foreach (var (unknown, sum) in averages)
        {
            sum.Spread(f, unknown);
        }
    }

    private void Gather(MatrixSpan q)
    {
        foreach (var (unknown, sum) in averages)
        {
            sum.Gather(q, unknown);
        }
    }
}

/// <summary>Solves (K + Cᵀ G C) u = f by two solutions with K. See <see cref="AveragedMatrix"/>.</summary>
internal sealed class CoupledFactor(AveragedFactor plain, int[] coupled, Dense gf, Dense factored, int negativePivots)
    : IFactor
{
    public int NegativePivots => negativePivots;

    /// <summary>Null if a pivot is zero.</summary>
    public static CoupledFactor? Of(AveragedFactor plain, int[] coupled, Dense f, Dense g)
    {
        var gf = g.Times(f);
        var h = f.Times(gf);
        Vectors.AddScaled(1, f.Span.Values, h.Span.Values);
        var factor = new DenseFactor(h.Span.Values, h.Rows);

        // Haynsworth's inertia formula. F has negative pivots only if K has.
        var ofF = plain.NegativePivots > 0 ? new DenseFactor(f.Copy().Span.Values, f.Rows).NegativePivots : 0;
        return factor.HasZeroPivot
            ? null
            : new(plain, coupled, gf, h, plain.NegativePivots + factor.NegativePivots - ofF);
    }

    public double[] Solve(double[] right)
    {
        var first = plain.Solve(right);
        var w = Array.ConvertAll(coupled, unknown => first[unknown]);
        DenseFactor.Again(factored.Span.Values, factored.Rows).Solve(w);
        double[] relieved = [.. right];
        foreach (var (unknown, force) in coupled.Zip(gf.Times(w)))
        {
            relieved[unknown] -= force;
        }

        return plain.Solve(relieved);
    }

    public void Solve(Dense right)
    {
        var first = right.Copy();
        plain.Solve(first);
        var w = new Dense(coupled.Length, right.Columns);
        for (var i = 0; i < coupled.Length; i++)
        {
            first.Row(coupled[i]).CopyTo(w.Row(i));
        }

        DenseFactor.Again(factored.Span.Values, factored.Rows).Solve(w.Span);
        var forces = gf.Times(w);
        for (var i = 0; i < coupled.Length; i++)
        {
            Vectors.AddScaled(-1, forces.Row(i), right.Row(coupled[i]));
        }

        plain.Solve(right);
    }
}
