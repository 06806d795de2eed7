using System.Numerics;
using System.Runtime.CompilerServices;

namespace OutriggerFE.Earthquakes;

/// <summary>All the <see cref="Oscillators"/> at one instant. They start at rest.</summary>
internal sealed class OscillatorState(int modes)
{
    /// <summary>Its imaginary part is the pseudo-acceleration.</summary>
    public ComplexVectors Y { get; } = new(modes);

    /// <summary>The absolute acceleration.</summary>
    public Vector<double>[] Absolute { get; } = ComplexVectors.Zeros(modes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Accelerations(bool absolute) =>
        ComplexVectors.ByMode(absolute ? Absolute : Y.Imaginary);

    /// <summary>Each |y|. On still ground it never grows, and neither kind of acceleration can exceed it.</summary>
    public double[] Amplitudes()
    {
        var amplitudes = new double[modes];
        for (var k = 0; k < modes; k++)
        {
            amplitudes[k] = double.Hypot(ComplexVectors.ByMode(Y.Real)[k], ComplexVectors.ByMode(Y.Imaginary)[k]);
        }

        return amplitudes;
    }

    /// <summary>Sets a motion that has died out to zero, as arithmetic on subnormal numbers is very slow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void DropDeadMotion()
    {
        for (var k = 0; k < Absolute.Length; k++)
        {
            var hasDied = Vector.LessThan<double>(Vector.Abs(Y.Real[k]) + Vector.Abs(Y.Imaginary[k]), new(1e-150));
            Y.Real[k] = Vector.AndNot(Y.Real[k], hasDied);
            Y.Imaginary[k] = Vector.AndNot(Y.Imaginary[k], hasDied);
        }
    }
}
