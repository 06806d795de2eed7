using System.Runtime.CompilerServices;

namespace OutriggerFE.Fem.Algebra;

/// <summary>A matrix, or a block of one, stored by rows in the caller's memory.</summary>
internal readonly ref struct MatrixSpan
{
    public MatrixSpan(Span<double> values, int rows, int columns)
        : this(values, 0, rows, columns, columns) { }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private MatrixSpan(Span<double> values, int start, int rows, int columns, int stride)
    {
        // This is the check of bounds on which the products rely.
        Values = rows > 0 && columns > 0 ? values.Slice(start, (rows - 1) * stride + columns) : default;
        Rows = rows;
        Columns = columns;
        Stride = columns > 0 ? stride : 0;
    }

    /// <summary>From the first entry to the last, with whatever lies between the rows.</summary>
    public Span<double> Values { get; }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>The distance from each row to the next.</summary>
    public int Stride { get; }

    public ref double this[int row, int column] => ref Values[row * Stride + column];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int row) => Values.Slice(row * Stride, Columns);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixSpan Block(int row, int column, int rows, int columns) =>
        new(Values, row * Stride + column, rows, columns, Stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixSpan RowsFrom(int row, int count) => Block(row, 0, count, Columns);
}
