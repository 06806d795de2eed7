using System.Numerics;
using System.Runtime.CompilerServices;

namespace OutriggerFE.Fem.Algebra;

/// <summary>
/// Matrix products, a tile of four rows by two vectors at a time. A tile's sums stay in registers, so each number that
/// is loaded is used several times. C must not overlap A or B.
/// </summary>
internal static class Products
{
    private const int TileRows = 4;

    // A block of A of this size stays in the cache while it passes over B.
    private const int BlockRows = 64;
    private const int BlockDepth = 128;

    private static int Lanes => Vector<double>.Count;

    /// <summary>C += factor A B.</summary>
    public static void Add(double factor, MatrixSpan a, MatrixSpan b, MatrixSpan c)
    {
        CheckSizes(a.Rows == c.Rows && a.Columns == b.Rows && b.Columns == c.Columns);
        Add(factor, new Left(a.Values, a.Stride, 1), b, c);
    }

    /// <summary>C += factor Aᵀ B.</summary>
    public static void AddTransposed(double factor, MatrixSpan a, MatrixSpan b, MatrixSpan c)
    {
        CheckSizes(a.Columns == c.Rows && a.Rows == b.Rows && b.Columns == c.Columns);
        Add(factor, new Left(a.Values, 1, a.Stride), b, c);
    }

    private static void CheckSizes(bool agree)
    {
        if (!agree)
        {
            throw new ArgumentException("The sizes of the matrices do not agree.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(double factor, in Left a, in MatrixSpan b, in MatrixSpan c)
    {
        if (c.Columns < Lanes && b.Rows > 0)
        {
            AddNarrow(factor, a, b, c);
            return;
        }

        for (var k = 0; k < b.Rows; k += BlockDepth)
        {
            for (var first = 0; first < c.Rows; first += BlockRows)
            {
                var end = Math.Min(first + BlockRows, c.Rows);
                for (var j = 0; j < c.Columns; j += 2 * Lanes)
                {
                    for (var i = first; i < end; i += TileRows)
                    {
                        AddTile(factor, a, b, c, i, j, k);
                    }
                }
            }
        }
    }

    /// <summary>At an edge, the tile repeats rows and columns from inside C, and does not add them again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddTile(double factor, in Left a, in MatrixSpan b, in MatrixSpan c, int i, int j, int k)
    {
        var lastRow = Math.Min(TileRows, c.Rows - i) - 1;
        var left = Math.Min(j, c.Columns - Lanes);
        var right = Math.Min(j + Lanes, c.Columns - Lanes);
        var toRight = (nuint)(right - left);
        nint row1 = Math.Min(1, lastRow) * a.Down;
        nint row2 = Math.Min(2, lastRow) * a.Down;
        nint row3 = lastRow * a.Down;
        nint acrossA = a.Across;
        nint downB = b.Stride;
        ref var fromA = ref a.Values[i * a.Down + k * a.Across];
        ref var fromB = ref b[k, left];
        Vector<double> left0 = default, left1 = default, left2 = default, left3 = default;
        Vector<double> right0 = default, right1 = default, right2 = default, right3 = default;
        for (var remaining = Math.Min(BlockDepth, b.Rows - k); ;)
        {
            var leftB = Vector.LoadUnsafe(ref fromB);
            var rightB = Vector.LoadUnsafe(ref fromB, toRight);
            Accumulate(fromA, leftB, rightB, ref left0, ref right0);
            Accumulate(Unsafe.Add(ref fromA, row1), leftB, rightB, ref left1, ref right1);
            Accumulate(Unsafe.Add(ref fromA, row2), leftB, rightB, ref left2, ref right2);
            Accumulate(Unsafe.Add(ref fromA, row3), leftB, rightB, ref left3, ref right3);
            if (--remaining == 0)
            {
                break;
            }

            fromA = ref Unsafe.Add(ref fromA, acrossA);
            fromB = ref Unsafe.Add(ref fromB, downB);
        }

        var leftFactor = ZeroInFirst(j - left, factor);
        var rightFactor = ZeroInFirst(j + Lanes - right, factor);
        ref var toC = ref c[i, left];
        Store(ref toC, toRight, leftFactor, left0, rightFactor, right0);
        if (lastRow >= 1)
        {
            Store(ref Unsafe.Add(ref toC, c.Stride), toRight, leftFactor, left1, rightFactor, right1);
        }

        if (lastRow >= 2)
        {
            Store(ref Unsafe.Add(ref toC, 2 * c.Stride), toRight, leftFactor, left2, rightFactor, right2);
        }

        if (lastRow >= 3)
        {
            Store(ref Unsafe.Add(ref toC, 3 * c.Stride), toRight, leftFactor, left3, rightFactor, right3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(
        double a,
        Vector<double> leftB,
        Vector<double> rightB,
        ref Vector<double> left,
        ref Vector<double> right
    )
    {
        var repeated = new Vector<double>(a);
        left = Vector.MultiplyAddEstimate(repeated, leftB, left);
        right = Vector.MultiplyAddEstimate(repeated, rightB, right);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> ZeroInFirst(int lanes, double value) =>
        new Vector<double>(value) & Vector.GreaterThanOrEqual<double>(Vector<double>.Indices, new(lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(
        ref double c,
        nuint toRight,
        Vector<double> leftFactor,
        Vector<double> left,
        Vector<double> rightFactor,
        Vector<double> right
    )
    {
        // Where the two overlap, the left has the new values, so it is stored last.
        left = Vector.MultiplyAddEstimate(leftFactor, left, Vector.LoadUnsafe(ref c));
        Vector.MultiplyAddEstimate(rightFactor, right, Vector.LoadUnsafe(ref c, toRight)).StoreUnsafe(ref c, toRight);
        left.StoreUnsafe(ref c);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddNarrow(double factor, in Left a, in MatrixSpan b, in MatrixSpan c)
    {
        var isAlongRows = a.Across == 1 && b.Stride == 1;
        for (var i = 0; i < c.Rows; i++)
        {
            if (isAlongRows)
            {
                c[i, 0] += factor * Vectors.Dot(b.Values, a.Values[(i * a.Down)..]);
                continue;
            }

            for (var j = 0; j < c.Columns; j++)
            {
                var sum = 0.0;
                for (var k = 0; k < b.Rows; k++)
                {
                    sum += a.Values[i * a.Down + k * a.Across] * b[k, j];
                }

                c[i, j] += factor * sum;
            }
        }
    }

    /// <summary>The left operand, transposed or not: the distances to the next row and to the next column.</summary>
    private readonly ref struct Left(Span<double> values, int down, int across)
    {
        public Span<double> Values { get; } = values;

        public int Down => down;

        public int Across => across;
    }
}
