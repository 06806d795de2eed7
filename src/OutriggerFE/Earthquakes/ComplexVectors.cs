using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OutriggerFE.Earthquakes;

/// <summary>A complex number in each lane of a vector.</summary>
internal readonly record struct ComplexLanes(Vector<double> Real, Vector<double> Imaginary);

/// <summary>A complex number for each mode, packed into whole vectors. The spare lanes hold zero.</summary>
internal readonly struct ComplexVectors(int modes)
{
    public Vector<double>[] Real { get; } = Zeros(modes);

    public Vector<double>[] Imaginary { get; } = Zeros(modes);

    public ComplexLanes this[int vector]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Real[vector], Imaginary[vector]);
    }

    public static Vector<double>[] Zeros(int modes) =>
        new Vector<double>[(modes + Vector<double>.Count - 1) / Vector<double>.Count];

    public static Span<double> ByMode(Vector<double>[] vectors) =>
        MemoryMarshal.Cast<Vector<double>, double>(vectors.AsSpan());

    public void Set(int mode, Complex value)
    {
        ByMode(Real)[mode] = value.Real;
        ByMode(Imaginary)[mode] = value.Imaginary;
    }
}
