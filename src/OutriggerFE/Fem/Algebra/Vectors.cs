using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OutriggerFE.Fem.Algebra;

/// <summary>The loops where the time goes. Their rounding depends on the length alone, never on the address.</summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        y = y[..x.Length];
        var lanes = Vector<double>.Zero;
        var i = 0;
        for (; i <= x.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            lanes = Vector.MultiplyAddEstimate(Load(x, i), Load(y, i), lanes);
        }

        var sum = Vector.Sum(lanes);
        for (; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    /// <summary>y += factor x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(double factor, ReadOnlySpan<double> x, Span<double> y)
    {
        y = y[..x.Length];
        var i = 0;
        for (; i <= x.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Store(Vector.MultiplyAddEstimate(new Vector<double>(factor), Load(x, i), Load(y, i)), y, i);
        }

        for (; i < x.Length; i++)
        {
            y[i] += factor * x[i];
        }
    }

    /// <summary>product = x y, entry by entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> product)
    {
        y = y[..x.Length];
        var i = 0;
        for (; i <= x.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (Load(x, i) * Load(y, i)).CopyTo(product[i..]);
        }

        for (; i < x.Length; i++)
        {
            product[i] = x[i] * y[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public static void Scale(double factor, Span<double> x)
    {
        var i = 0;
        for (; i <= x.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Store(factor * Load(x, i), x, i);
        }

        for (; i < x.Length; i++)
        {
            x[i] *= factor;
        }
    }

    /// <summary>(x, y) ← (cosine x − sine y, sine x + cosine y).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public static void Rotate(double cosine, double sine, Span<double> x, Span<double> y)
    {
        y = y[..x.Length];
        var cosines = new Vector<double>(cosine);
        var sines = new Vector<double>(sine);
        var i = 0;
        for (; i <= x.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            var oldX = Load(x, i);
            var oldY = Load(y, i);
            Store(Vector.MultiplyAddEstimate(-sines, oldY, cosines * oldX), x, i);
            Store(Vector.MultiplyAddEstimate(sines, oldX, cosines * oldY), y, i);
        }

        for (; i < x.Length; i++)
        {
            (x[i], y[i]) = (cosine * x[i] - sine * y[i], sine * x[i] + cosine * y[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public static double LargestMagnitude(ReadOnlySpan<double> x)
    {
        var lanes = Vector<double>.Zero;
        var i = 0;
        for (; i <= x.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            lanes = Vector.Max(lanes, Vector.Abs(Load(x, i)));
        }

        var largest = 0.0;
        for (var lane = 0; lane < Vector<double>.Count; lane++)
        {
            largest = Math.Max(largest, lanes[lane]);
        }

        for (; i < x.Length; i++)
        {
            largest = Math.Max(largest, Math.Abs(x[i]));
        }

        return largest;
    }

    /// <summary>Whether every entry is +0.</summary>
    public static bool IsZero(ReadOnlySpan<double> x) => !MemoryMarshal.AsBytes(x).ContainsAnyExcept((byte)0);

    /// <summary>Numbers between −1 and 1 with no pattern, the same on every run (Knuth's MMIX generator).</summary>
    public static double[] Scattered(int length, int seed)
    {
        var values = new double[length];
        var state = 0x9E3779B97F4A7C15 * (ulong)(seed + 1);
        for (var i = 0; i < length; i++)
        {
            state = state * 6364136223846793005 + 1442695040888963407;
            values[i] = (double)(long)state / long.MaxValue;
        }

        return values;
    }

    // The callers have checked the bounds.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Load(ReadOnlySpan<double> x, int at) =>
        Vector.LoadUnsafe(in MemoryMarshal.GetReference(x), (nuint)at);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector<double> value, Span<double> x, int at) =>
        value.StoreUnsafe(ref MemoryMarshal.GetReference(x), (nuint)at);
}
