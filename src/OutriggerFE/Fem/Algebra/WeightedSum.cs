namespace OutriggerFE.Fem.Algebra;

/// <summary>A sparse row c, which gives the sum c·q of some unknowns.</summary>
internal sealed record WeightedSum(int[] Unknowns, double[] Weights)
{
    /// <summary>Makes one row of Q the sum of these others.</summary>
    public void Gather(MatrixSpan q, int row)
    {
        var sum = q.Row(row);
        sum.Clear();
        for (var j = 0; j < Unknowns.Length; j++)
        {
            Vectors.AddScaled(Weights[j], q.Row(Unknowns[j]), sum);
        }
    }

    /// <summary>Shares the forces in one row of F among these others.</summary>
    public void Spread(MatrixSpan f, int row)
    {
        var forces = f.Row(row);
        for (var j = 0; j < Unknowns.Length && forces.ContainsAnyExcept(0.0); j++)
        {
            Vectors.AddScaled(Weights[j], forces, f.Row(Unknowns[j]));
        }

        forces.Clear();
    }
}
