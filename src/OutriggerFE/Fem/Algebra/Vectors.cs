using System.Numerics;
using System.Runtime.CompilerServices;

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
            Vector.MultiplyAddEstimate(new Vector<double>(factor), Load(x, i), Load(y, i)).CopyTo(y[i..]);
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

    public static void Scale(double factor, Span<double> x)
    {
        foreach (ref var value in x)
        {
            value *= factor;
        }
    }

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
        Vector.LoadUnsafe(in System.Runtime.InteropServices.MemoryMarshal.GetReference(x), (nuint)at);
}
