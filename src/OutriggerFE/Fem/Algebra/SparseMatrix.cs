using System.Runtime.CompilerServices;
using CSparse;
using CSparse.Double.Factorization;
using CSparse.Ordering;
using CSparse.Storage;

namespace OutriggerFE.Fem.Algebra;

/// <summary>General sparse storage, factored by CSparse in minimum-degree order.</summary>
internal sealed class SparseMatrix(int size) : ISymmetricMatrix
{
    private readonly List<(int Row, int Column, double Value)> belowDiagonal = [];
    private readonly double[] diagonal = new double[size];
    private int[]? order;

    public void Add(int row, int column, double value)
    {
        if (row == column)
        {
            diagonal[row] += value;
        }
        else
        {
            belowDiagonal.Add((row, column, value));
        }
    }

    public double Diagonal(int row) => diagonal[row];

    public ISymmetricMatrix Copy()
    {
        var copy = new SparseMatrix(size) { order = order };
        copy.belowDiagonal.AddRange(belowDiagonal);
        diagonal.CopyTo(copy.diagonal, 0);
        return copy;
    }

    public IFactor? Factor()
    {
        // CSparse's LDL reads both triangles once it permutes.
        var entries = new CoordinateStorage<double>(size, size, size + 2 * belowDiagonal.Count);
        for (var i = 0; i < size; i++)
        {
            entries.At(i, i, diagonal[i]);
        }

        foreach (var (row, column, value) in belowDiagonal)
        {
            entries.At(row, column, value);
            entries.At(column, row, value);
        }

        var matrix = CompressedColumnStorage<double>.OfIndexed(entries, inplace: true);
        order ??= size < 3 ? Permutation.Create(size) : AMD.Generate(matrix, ColumnOrdering.MinimumDegreeAtPlusA);
        try
        {
            return new SparseFactor(SparseLDL.Create(matrix, order));
        }
        catch (Exception error) when (error.GetType() == typeof(Exception))
        {
            // CSparse reports a zero pivot with a bare Exception.
            return null;
        }
    }

    private sealed class SparseFactor(SparseLDL ldl) : IFactor
    {
        private readonly Lock workArray = new();

        public int NegativePivots { get; } = Pivots(ldl).Count(pivot => pivot < 0);

        public double[] Solve(double[] right)
        {
            var solution = new double[right.Length];
            lock (workArray)
            {
                ldl.Solve(right, solution);
            }

            return solution;
        }

        public void Solve(Dense right)
        {
            var columns = right.Transposed();
            for (var j = 0; j < right.Columns; j++)
            {
                var solution = Solve(columns.Row(j).ToArray());
                for (var i = 0; i < right.Rows; i++)
                {
                    right[i, j] = solution[i];
                }
            }
        }

        // CSparse keeps D private, and the Sturm count needs its signs.
        [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "D")]
        private static extern ref double[] Pivots(SparseLDL ldl);
    }
}
