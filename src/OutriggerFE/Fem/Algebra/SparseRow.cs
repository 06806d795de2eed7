using System.Runtime.CompilerServices;

namespace OutriggerFE.Fem.Algebra;

/// <summary>The entries of one row, each once, in the order of their columns.</summary>
internal sealed class SparseRow
{
    private int[] columns = [];
    private double[] values = [];
    private int count;

    public ReadOnlySpan<int> Columns => columns.AsSpan(0, count);

    public ReadOnlySpan<double> Values => values.AsSpan(0, count);

    public SparseRow Copy() => new() { columns = Columns.ToArray(), values = Values.ToArray(), count = count };

    /// <summary>Adds to an entry, and returns its index. The index <paramref name="guess"/> is tried first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(int column, double value, int guess = 0)
    {
        var index = guess < count && columns[guess] == column ? guess : FindOrInsert(column);
        values[index] += value;
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindOrInsert(int column)
    {
        var index = Sorted.CountBelow(Columns, column);
        if (index < count && columns[index] == column)
        {
            return index;
        }

        if (count == columns.Length)
        {
            Array.Resize(ref columns, count + count / 2 + 12);
            Array.Resize(ref values, columns.Length);
        }

        Columns[index..].CopyTo(columns.AsSpan(index + 1));
        Values[index..].CopyTo(values.AsSpan(index + 1));
        columns[index] = column;
        values[index] = 0;
        count++;
        return index;
    }
}
