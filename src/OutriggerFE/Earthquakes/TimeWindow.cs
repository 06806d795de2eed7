using System.Numerics;
using System.Runtime.CompilerServices;

namespace OutriggerFE.Earthquakes;

/// <summary>
/// The oscillators over a few steps of a record, with bounds on their motion, so that a search for peaks can pass over
/// most of it. Within a step, y is a linear function of time plus a free vibration c e^(λt). So y strays from the
/// straight line between its two samples by no more than |c| min(2, (ω Δt)²/8).
/// </summary>
internal sealed class TimeWindow
{
    public const int Steps = 32;

    private readonly GroundMotion motion;
    private readonly int modes;
    private readonly int parts;
    private readonly Oscillators wholeStep;
    private readonly Oscillators partStep;

    // c = y − perGround ü₀ − perRise (ü₁ − ü₀).
    private readonly Complex perGround;
    private readonly ComplexVectors perRise;
    private readonly Vector<double>[] strayPerVibration;

    private readonly double[] ground = new double[Steps + 1];
    private readonly OscillatorState[] samples;
    private readonly OscillatorState[]?[] between = new OscillatorState[Steps][];
    private readonly bool[] isBetweenKnown = new bool[Steps];
    private readonly Vector<double>[] largestPseudo;
    private readonly Vector<double>[] largestAbsolute;
    private readonly Vector<double>[] stray;

    /// <summary>A window that ends where the record starts. Each step is divided into so many parts.</summary>
    public TimeWindow(double[] circularFrequencies, double damping, GroundMotion motion, int parts)
    {
        this.motion = motion;
        this.parts = parts;
        modes = circularFrequencies.Length;
        wholeStep = new Oscillators(circularFrequencies, damping, motion.Step);
        partStep = new Oscillators(circularFrequencies, damping, motion.Step / parts);
        samples = NewStates(Steps + 1);
        largestPseudo = ComplexVectors.Zeros(modes);
        largestAbsolute = ComplexVectors.Zeros(modes);
        stray = ComplexVectors.Zeros(modes);

        var root = Math.Sqrt(1 - damping * damping);
        var inverse = new Complex(-damping, -root);
        perGround = inverse / root;
        perRise = new ComplexVectors(modes);
        strayPerVibration = ComplexVectors.Zeros(modes);
        for (var k = 0; k < modes; k++)
        {
            var angle = circularFrequencies[k] * motion.Step;
            perRise.Set(k, perGround * inverse / angle);
            ComplexVectors.ByMode(strayPerVibration)[k] = Math.Min(2, angle * angle / 8);
        }
    }

    /// <summary>The number, in the record, of the window's last sample.</summary>
    public int End { get; private set; }

    /// <summary>At the start and the end of each step.</summary>
    public ReadOnlySpan<OscillatorState> Samples => samples;

    /// <summary>The most by which each mode strays from the straight line between two samples.</summary>
    public ReadOnlySpan<double> Stray => ComplexVectors.ByMode(stray);

    /// <summary>The most that each mode's acceleration can be, between the samples too.</summary>
    public ReadOnlySpan<double> Largest(bool absolute) =>
        ComplexVectors.ByMode(absolute ? largestAbsolute : largestPseudo);

    /// <summary>Moves on to the next steps of the record, or of the still ground after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance()
    {
        (samples[0], samples[Steps]) = (samples[Steps], samples[0]);
        samples[0].DropDeadMotion();
        ground[0] = motion.At(End);
        for (var t = 0; t < Steps; t++)
        {
            ground[t + 1] = motion.At(++End);
            wholeStep.Step(samples[t], ground[t], ground[t + 1], samples[t + 1]);
        }

        Array.Clear(isBetweenKnown);
        FindBounds();
    }

    /// <summary>At the instants that divide a step into its parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<OscillatorState> Within(int step)
    {
        var states = between[step] ??= NewStates(parts - 1);
        if (!isBetweenKnown[step])
        {
            var rise = (ground[step + 1] - ground[step]) / parts;
            for (var part = 0; part < states.Length; part++)
            {
                var before = part == 0 ? samples[step] : states[part - 1];
                partStep.Step(before, ground[step] + part * rise, ground[step] + (part + 1) * rise, states[part]);
            }

            isBetweenKnown[step] = true;
        }

        return states;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindBounds()
    {
        var byGround = new ComplexLanes(new(perGround.Real), new(perGround.Imaginary));
        for (var k = 0; k < stray.Length; k++)
        {
            var pseudo = Vector.Abs(samples[Steps].Y.Imaginary[k]);
            var absolute = Vector.Abs(samples[Steps].Absolute[k]);
            var vibration = Vector<double>.Zero;
            var byRise = perRise[k];
            for (var t = 0; t < Steps; t++)
            {
                var y = samples[t].Y[k];
                var start = new Vector<double>(ground[t]);
                var rise = new Vector<double>(ground[t + 1]) - start;
                var real = y.Real - byGround.Real * start - byRise.Real * rise;
                var imaginary = y.Imaginary - byGround.Imaginary * start - byRise.Imaginary * rise;
                vibration = Vector.MaxNative(vibration, Vector.Abs(real) + Vector.Abs(imaginary));
                pseudo = Vector.MaxNative(pseudo, Vector.Abs(y.Imaginary));
                absolute = Vector.MaxNative(absolute, Vector.Abs(samples[t].Absolute[k]));
            }

            stray[k] = strayPerVibration[k] * vibration;
            largestPseudo[k] = pseudo + stray[k];
            largestAbsolute[k] = absolute + stray[k];
        }
    }

    private OscillatorState[] NewStates(int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new OscillatorState(modes))];
}
