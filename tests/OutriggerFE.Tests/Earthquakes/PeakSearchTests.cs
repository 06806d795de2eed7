using OutriggerFE.Earthquakes;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Earthquakes;

/// <summary>The search for peaks passes over places and instants by bounds. It must miss none.</summary>
public class PeakSearchTests
{
    private const int Windows = 6;
    private const double Step = 0.02;

    [Theory]
    [InlineData(0, false)]
    [InlineData(0.05, false)]
    [InlineData(0.05, true)]
    [InlineData(0.7, true)]
    public void It_finds_the_same_peak_as_trying_every_place_at_every_instant(double damping, bool isAcceleration)
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var modes = random.Next(1, 14);
            var parts = random.Next(2, 9);
            double[] frequencies = [.. Enumerable.Range(0, modes).Select(_ => Math.Pow(2000, random.NextDouble()))];
            var record = new GroundMotion("noise", Step, Vectors.Scattered(random.Next(2, 150), seed));
            var places = Places(random, modes);
            var unit = Dense.Diagonal([.. frequencies.Select(_ => 1.0)]);
            var result = new ModalResult(unit, places) { IsAcceleration = isAcceleration };
            var window = new TimeWindow(frequencies, damping, record, parts);
            var found = 0.0;
            for (var i = 0; i < Windows; i++)
            {
                window.Advance();
                found = result.Raise(found, window);
            }

            var oscillators = new Oscillators(frequencies, damping, Step / parts);
            var state = new OscillatorState(modes);
            double Ground(int i) =>
                double.Lerp(record.At(i / parts), record.At(i / parts + 1), 1.0 * (i % parts) / parts);
            var expected = 0.0;
            for (var i = 0; i < Windows * TimeWindow.Steps * parts; i++)
            {
                oscillators.Step(state, Ground(i), Ground(i + 1), state);
                var values = places.Select(place => Vectors.Dot(place, state.Accelerations(isAcceleration)));
                expected = Math.Max(expected, values.Max(Math.Abs));
            }

            Close.Relative(expected, found, 1e-10, $"seed {seed}");
        }
    }

    /// <summary>Each equals the one before, is near it, or is far from it.</summary>
    private static double[][] Places(Random random, int modes)
    {
        List<double[]> places = [Vectors.Scattered(modes, random.Next())];
        while (places.Count < 12)
        {
            double[] next = [.. places[^1]];
            Vectors.AddScaled(random.GetItems([0, 0.01, 0.5], 1)[0], Vectors.Scattered(modes, random.Next()), next);
            places.Add(next);
        }

        return [.. places];
    }
}
