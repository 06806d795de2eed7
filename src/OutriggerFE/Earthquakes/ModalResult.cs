using System.Runtime.CompilerServices;
using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Earthquakes;

/// <summary>A result, such as the storey drift, at each place where it arises, as a sum over the modes.</summary>
internal sealed class ModalResult
{
    // A row a place and a column a mode, per unit acceleration of the mode's oscillator; the same in magnitude; and the
    // magnitude of its change from the place before.
    private readonly Dense factors;
    private readonly Dense magnitudes;
    private readonly Dense changes;

    // For each mode, its largest magnitude at any place.
    private readonly double[] envelope;

    /// <param name="forces">A row a mode: its floor forces per unit acceleration.</param>
    /// <param name="places">The result at each place, per unit force on each floor.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ModalResult(Dense forces, double[][] places)
    {
        // A column often has the same force in many storeys.
        double[][] distinct = [.. places.Where((place, i) => i == 0 || !place.SequenceEqual(places[i - 1]))];
        factors = forces.Times(Dense.OfColumns(distinct, forces.Columns)).Transposed();
        magnitudes = new Dense(factors.Rows, factors.Columns);
        changes = new Dense(factors.Rows, factors.Columns);
        envelope = new double[factors.Columns];
        for (var place = 0; place < factors.Rows; place++)
        {
            for (var k = 0; k < envelope.Length; k++)
            {
                magnitudes[place, k] = Math.Abs(factors[place, k]);
                changes[place, k] = Math.Abs(factors[place, k] - (place == 0 ? 0 : factors[place - 1, k]));
                envelope[k] = double.MaxNative(envelope[k], magnitudes[place, k]);
            }
        }
    }

    /// <summary>
    /// Whether it follows the oscillators' absolute accelerations, and not their pseudo-accelerations.
    /// </summary>
    public bool IsAcceleration { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(int place, OscillatorState state) =>
        Vectors.Dot(factors.Row(place), state.Accelerations(IsAcceleration));

    /// <summary>The most that it can be anywhere, while no mode exceeds its amplitude.</summary>
    public double Bound(double[] amplitudes) => Vectors.LargestMagnitude(magnitudes.Times(amplitudes));

    /// <summary>
    /// The peak after a window. A place is passed over if a bound shows that it stays under the peak: that of all its
    /// modes at their largest together, or that of the place before it plus the most by which the two can differ.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Raise(double peak, TimeWindow window)
    {
        var largest = window.Largest(IsAcceleration);
        var anywhere = Vectors.Dot(envelope, largest);
        var bound = 0.0;
        for (var place = 0; place < factors.Rows && anywhere > peak; place++)
        {
            bound += Vectors.Dot(changes.Row(place), largest);
            if (bound > peak)
            {
                bound = Vectors.Dot(magnitudes.Row(place), largest);
            }

            if (bound > peak)
            {
                (peak, bound) = RaiseAt(place, peak, window);
            }
        }

        return peak;
    }

    /// <summary>Looks at the samples, and then within each step that could hide a higher value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Peak, double Bound) RaiseAt(int place, double peak, TimeWindow window)
    {
        Span<double> values = stackalloc double[TimeWindow.Steps + 1];
        for (var t = 0; t < values.Length; t++)
        {
            values[t] = Math.Abs(At(place, window.Samples[t]));
        }

        var sampled = Vectors.LargestMagnitude(values);
        var stray = Vectors.Dot(magnitudes.Row(place), window.Stray);
        peak = Math.Max(peak, sampled);
        for (var t = 0; t < TimeWindow.Steps; t++)
        {
            if (double.MaxNative(values[t], values[t + 1]) + stray > peak)
            {
                foreach (var state in window.Within(t))
                {
                    peak = Math.Max(peak, Math.Abs(At(place, state)));
                }
            }
        }

        return (peak, sampled + stray);
    }
}
