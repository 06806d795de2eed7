using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem;

/// <summary>
/// A symmetric matrix on the unknowns, kept as a sum of small blocks: a mass or a geometric stiffness.
/// </summary>
internal class BlockMatrix(int size)
{
    private readonly List<Block> blocks = [];

    public void Add(int[] at, Dense block) => blocks.Add(new Block(at, block));

    public double[] Diagonal()
    {
        var diagonal = new double[size];
        foreach (var (at, matrix) in blocks)
        {
            for (var i = 0; i < at.Length; i++)
            {
                diagonal[at[i]] += matrix[i, i];
            }
        }

        return diagonal;
    }

    public double[] Times(double[] q)
    {
        var product = new double[q.Length];
        foreach (var (at, matrix) in blocks)
        {
            for (var i = 0; i < at.Length; i++)
            {
                var row = matrix.Row(i);
                var sum = 0.0;
                for (var j = 0; j < at.Length; j++)
                {
                    sum += row[j] * q[at[j]];
                }

                product[at[i]] += sum;
            }
        }

        return product;
    }

    public void AddTo(ISymmetricMatrix matrix, double factor)
    {
        foreach (var block in blocks)
        {
            matrix.Add(block.At, block.Values, factor);
        }
    }

    private sealed record Block(int[] At, Dense Values);
}
