namespace OutriggerFE.Earthquakes;

/// <summary>
/// Linear response by modal superposition, with every mode of the floor masses, so that no base shear is missing.
/// Mode k loads the floors with Γₖ M φₖ Aₖ(t), where Aₖ is its oscillator's pseudo-acceleration.
/// </summary>
internal sealed class ModalModel
{
    // Free vibration is followed for at most so many steps, and so many first periods.
    private const int MostFreeSteps = 2_000_000;
    private const int MostFreePeriods = 100;

    private readonly double[] frequencies;
    private readonly double[] massRatios;
    private readonly ModalResult[] results;

    /// <param name="masses">On each degree of freedom. The first are the floors' sways along the ground motion.</param>
    /// <param name="influence">How far each moves with the ground.</param>
    /// <param name="flexibility">The floors' sways under a unit force on each.</param>
    /// <param name="perFloorForce">For each result and each of its places, its value per unit force on each
    /// floor.</param>
    /// <param name="accelerated">The floors, from 1, whose absolute accelerations are further results.</param>
    public ModalModel(
        double[] masses,
        double[] influence,
        double[][] flexibility,
        double[][][] perFloorForce,
        IEnumerable<int> accelerated
    )
    {
        var n = masses.Length;
        (frequencies, massRatios, var forces) = FloorModes.Of(masses, influence, flexibility);
        FirstFrequency =
            frequencies[influence.Contains(0) ? Array.IndexOf(massRatios, massRatios.Max()) : n - 1] / Math.Tau;

        ModalResult Acceleration(int floor) =>
            new(forces, [[.. masses.Select((mass, i) => i + 1 == floor ? 1 / mass : 0)]]) { IsAcceleration = true };
        results =
            [.. perFloorForce.Select(places => new ModalResult(forces, places)), .. accelerated.Select(Acceleration)];
    }

    /// <summary>In Hz: that of the lowest mode, or of the one with the most mass where floors also twist.</summary>
    public double FirstFrequency { get; }

    /// <summary>One mass on one spring. Its results are its displacement and its absolute acceleration.</summary>
    public static ModalModel Oscillator(double period)
    {
        double[][] flexibility = [[Math.Pow(period / Math.Tau, 2)]];
        return new ModalModel([1], [1], flexibility, [flexibility], [1]);
    }

    /// <summary>The largest magnitude of each result, at any place and any time, between the samples too.</summary>
    public double[] Peaks(GroundMotion motion, double damping) => Follow(motion, damping).Peaks;

    /// <summary>
    /// The peaks, and how many samples were followed. After the record the ground is still, and the free vibration is
    /// followed until no peak can grow. With next to no damping that never comes, and a peak is its bound: all the
    /// modes at their crests together.
    /// </summary>
    public (double[] Peaks, int Samples) Follow(GroundMotion motion, double damping)
    {
        var parts = PartsOfStep(motion.Step);
        var window = new TimeWindow(frequencies, damping, motion, parts);
        var peaks = new double[results.Length];
        var freePeriods = damping > 0 ? MostFreePeriods : 2;
        var freeSteps = Math.Min(MostFreeSteps / parts, freePeriods * Math.Tau / (frequencies[^1] * motion.Step));
        while (true)
        {
            window.Advance();
            for (var i = 0; i < results.Length; i++)
            {
                peaks[i] = results[i].Raise(peaks[i], window);
            }

            if (window.End >= motion.Accelerations.Length)
            {
                var highest = Highest(peaks, window.Samples[^1].Amplitudes());
                if (highest.SequenceEqual(peaks) || window.End >= motion.Accelerations.Length + freeSteps)
                {
                    return (highest, window.End);
                }
            }
        }
    }

    /// <summary>At each sample of the record, the value of each result at the first of its places.</summary>
    public IEnumerable<double[]> Series(GroundMotion motion, double damping)
    {
        var oscillators = new Oscillators(frequencies, damping, motion.Step);
        var state = new OscillatorState(frequencies.Length);
        for (var i = 0; i < motion.Accelerations.Length; i++)
        {
            yield return Array.ConvertAll(results, result => result.At(place: 0, state));
            oscillators.Step(state, motion.At(i), motion.At(i + 1), state);
            state.DropDeadMotion();
        }
    }

    /// <summary>
    /// Enough that the modes with 95 % of the mass turn through 0.1 rad at most, which misses a crest by 0.13 %.
    /// </summary>
    private int PartsOfStep(double step)
    {
        var k = frequencies.Length - 1;
        for (var mass = massRatios[k]; mass < 0.95 && k > 0; mass += massRatios[k])
        {
            k--;
        }

        return (int)Math.Clamp(Math.Ceiling(frequencies[k] * step / 0.1), 2, 32);
    }

    /// <summary>The most that each peak can become in free vibration from these amplitudes.</summary>
    private double[] Highest(double[] peaks, double[] amplitudes) =>
        [.. peaks.Zip(results, (peak, result) => Math.Max(peak, result.Bound(amplitudes)))];
}
