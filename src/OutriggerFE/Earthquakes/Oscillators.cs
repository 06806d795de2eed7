using System.Numerics;
using System.Runtime.CompilerServices;

namespace OutriggerFE.Earthquakes;

/// <summary>
/// Damped oscillators, D̈ + 2ζωḊ + ω²D = −ü, stepped exactly for a ground acceleration that is linear in each step.
/// With λ = ω(−ζ + i√(1 − ζ²)), each is the complex equation ẏ = λy − ü, scaled here so that Im y = ω²D. That is Nigam
/// and Jennings's recurrence, in a form that keeps its digits at long periods.
/// </summary>
internal sealed class Oscillators
{
    private readonly Recurrence[] recurrences;

    // The absolute acceleration −ω²D − 2ζωḊ is Im(y turn), and |turn| = 1.
    private readonly Complex turn;

    public Oscillators(double[] circularFrequencies, double damping, double step)
    {
        var root = Math.Sqrt(1 - damping * damping);
        var decay = new ComplexVectors(circularFrequencies.Length);
        var fromStart = new ComplexVectors(circularFrequencies.Length);
        var fromEnd = new ComplexVectors(circularFrequencies.Length);
        for (var k = 0; k < circularFrequencies.Length; k++)
        {
            var angle = circularFrequencies[k] * step;
            var z = angle * new Complex(-damping, root);
            var (first, second) = Integrals(z);
            decay.Set(k, Complex.Exp(z));
            fromStart.Set(k, -angle / root * (first - second));
            fromEnd.Set(k, -angle / root * second);
        }

        recurrences = new Recurrence[decay.Real.Length];
        for (var k = 0; k < recurrences.Length; k++)
        {
            recurrences[k] = new Recurrence(decay[k], fromStart[k], fromEnd[k]);
        }

        turn = new Complex(2 * damping * damping - 1, -2 * damping * root);
    }

    /// <summary>Takes one step between two ground accelerations. The two states may be the same object.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(OscillatorState before, double start, double end, OscillatorState after)
    {
        // Local copies stay in registers.
        var starts = new Vector<double>(start);
        var ends = new Vector<double>(end);
        var turnReal = new Vector<double>(turn.Real);
        var turnImaginary = new Vector<double>(turn.Imaginary);
        var recurrence = recurrences;
        var old = before.Y;
        var next = after.Y;
        var absolute = after.Absolute;
        for (var k = 0; k < absolute.Length; k++)
        {
            ref readonly var r = ref recurrence[k];
            var oldReal = old.Real[k];
            var oldImaginary = old.Imaginary[k];
            var real = MultiplyAdd(r.FromStart.Real, starts, r.FromEnd.Real * ends);
            real = MultiplyAdd(r.Decay.Real, oldReal, MultiplyAdd(-r.Decay.Imaginary, oldImaginary, real));
            var imaginary = MultiplyAdd(r.FromStart.Imaginary, starts, r.FromEnd.Imaginary * ends);
            imaginary = MultiplyAdd(r.Decay.Real, oldImaginary, MultiplyAdd(r.Decay.Imaginary, oldReal, imaginary));
            next.Real[k] = real;
            next.Imaginary[k] = imaginary;
            absolute[k] = MultiplyAdd(turnReal, imaginary, turnImaginary * real);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> MultiplyAdd(Vector<double> x, Vector<double> y, Vector<double> z) =>
        Vector.MultiplyAddEstimate(x, y, z);

    /// <summary>(eᶻ − 1)/z and (eᶻ − 1 − z)/z², by their series where the quotients would cancel.</summary>
    private static (Complex First, Complex Second) Integrals(Complex z)
    {
        if (z.Magnitude > 0.5)
        {
            var first = (Complex.Exp(z) - 1) / z;
            return (first, (first - 1) / z);
        }

        Complex second = 0;
        Complex term = 0.5;
        for (var k = 3; k < 20; k++)
        {
            second += term;
            term *= z / k;
        }

        return (1 + z * second, second);
    }

    /// <summary>A step is y ← Decay y + FromStart ü₀ + FromEnd ü₁.</summary>
    private readonly record struct Recurrence(ComplexLanes Decay, ComplexLanes FromStart, ComplexLanes FromEnd);
}
