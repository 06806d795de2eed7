namespace OutriggerFE.Fem.Algebra;

/// <summary>
/// A stiffness K on unknowns u, and a small matrix G on averages m = C u of them, such as the floors' mean sways. The
/// whole, K + Cᵀ G C, would be full within each floor, so it is never formed. With the flexibility F = C K⁻¹ Cᵀ:
/// <code>
///   m₀ = C K⁻¹ f        (F + F G F) w = m₀        m = F w        u = K⁻¹ (f − Cᵀ G m)
/// </code>
/// A copy that changes only G shares the factor of K, so P-delta and a Sturm count factor nothing large.
/// </summary>
internal sealed class AveragedMatrix : ISymmetricMatrix
{
    private const int BlockWidth = 32;

    private readonly int size;
    private readonly Dictionary<int, WeightedSum> averages;

    // The lower triangle of G. A block that joins an average to other unknowns is all in it.
    private readonly List<(int Row, int Column, double Value)> entries = [];
    private Sparse sparse;
    private bool ownsSparse = true;

    /// <param name="empty">Takes K.</param>
    /// <param name="size">The count of all the unknowns.</param>
    /// <param name="averages">By the unknown that each one is.</param>
    public AveragedMatrix(ISymmetricMatrix empty, int size, Dictionary<int, WeightedSum> averages)
    {
        this.size = size;
        this.averages = averages;
        sparse = new Sparse(empty);
        foreach (var unknown in averages.Keys)
        {
            empty.Add(unknown, unknown, 1);
        }
    }

    private AveragedMatrix(AveragedMatrix original)
    {
        size = original.size;
        averages = original.averages;
        entries = [.. original.entries];
        sparse = original.sparse;
        ownsSparse = false;
    }

    public void Add(int row, int column, double value)
    {
        if (averages.ContainsKey(row) || averages.ContainsKey(column))
        {
            entries.Add((row, column, value));
        }
        else
        {
            Own().Add(row, column, value);
        }
    }

    public void Add(int[] at, Dense block, double factor = 1)
    {
        if (!Array.Exists(at, averages.ContainsKey))
        {
            Own().Add(at, block, factor);
            return;
        }

        for (var i = 0; i < at.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                entries.Add((at[i], at[j], factor * block[i, j]));
            }
        }
    }

    public double Diagonal(int row) => sparse.Matrix.Diagonal(row);

    public ISymmetricMatrix Copy() => new AveragedMatrix(this);

    public IFactor? Factor()
    {
        if (sparse.Factor.Value is not { } factor)
        {
            return null;
        }

        var plain = new AveragedFactor(factor, averages);
        if (entries.Count == 0)
        {
            return plain;
        }

        int[] coupled =
            [.. entries.SelectMany(entry => new[] { entry.Row, entry.Column }).Union(averages.Keys).Order()];
        var g = new Dense(coupled.Length, coupled.Length);
        foreach (var (row, column, value) in entries)
        {
            var i = Array.BinarySearch(coupled, row);
            var j = Array.BinarySearch(coupled, column);
            g[j, i] = g[i, j] += value;
        }

        return CoupledFactor.Of(plain, coupled, Flexibility(plain, coupled), g);
    }

    private ISymmetricMatrix Own()
    {
        sparse = ownsSparse ? sparse : new Sparse(sparse.Matrix.Copy());
        ownsSparse = true;
        return sparse.Matrix;
    }

    private Dense Flexibility(AveragedFactor plain, int[] coupled)
    {
        if (sparse.Flexibility is { } known && known.Unknowns.SequenceEqual(coupled))
        {
            return known.Matrix;
        }

        var f = new Dense(coupled.Length, coupled.Length);
        foreach (var columns in Enumerable.Range(0, coupled.Length).Chunk(BlockWidth))
        {
            var block = new Dense(size, columns.Length);
            Array.ForEach(columns, j => block[coupled[j], j - columns[0]] = 1);
            plain.Solve(block);
            for (var i = 0; i < coupled.Length; i++)
            {
                block.Row(coupled[i]).CopyTo(f.Row(i)[columns[0]..]);
            }
        }

        sparse.Flexibility = new(coupled, f);
        return f;
    }

    private sealed record KnownFlexibility(int[] Unknowns, Dense Matrix);

    /// <summary>K, with what has been found of it.</summary>
    private sealed class Sparse(ISymmetricMatrix matrix)
    {
        public ISymmetricMatrix Matrix => matrix;

        public Lazy<IFactor?> Factor { get; } = new(matrix.Factor);

        public KnownFlexibility? Flexibility { get; set; }
    }
}
