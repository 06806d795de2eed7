using OutriggerFE.Files.Records;
using OutriggerFE.Tests.Support;
using OutriggerFE.Units;

namespace OutriggerFE.Tests.Files.Records;

/// <summary>Makes models/synthetic-record.csv. Set OUTRIGGERFE_REWRITE=1 to write it again.</summary>
public class SyntheticRecordTests
{
    private const int Points = 1001;
    private const double Step = 0.02;
    private const double PeakInG = 0.3;

    private static readonly string Path = Repository.File("models/synthetic-record.csv");

    [Fact]
    public void The_shipped_record_is_the_one_that_the_generator_makes()
    {
        var made = Generate();
        if (Environment.GetEnvironmentVariable("OUTRIGGERFE_REWRITE") == "1")
        {
            var rows = made.Select(
                (a, i) => FormattableString.Invariant($"{i * Step:F2},{Math.Round(a, 6) + 0.0:F6}\n")
            );
            File.WriteAllText(
                Path,
                "Synthetic record: seeded and filtered noise; not a real earthquake and not for design\n"
                    + "time (s),acceleration (g)\n"
                    + string.Concat(rows)
            );
        }

        var record = RecordFile.Read(Path, null, null);

        Assert.StartsWith("Synthetic", File.ReadAllText(Path), StringComparison.Ordinal);
        Assert.Equal(Step, record.Step);
        Close.All(made, record.Scaled(1 / UnitSystem.Gravity).Accelerations, 0.51e-6 / PeakInG);
    }

    [Fact]
    public void The_ground_ends_at_rest_where_it_started()
    {
        var (velocity, displacement) = EndState(RecordFile.Read(Path, null, null).Accelerations);

        Close.Absolute(0, velocity, 1e-5, "m/s");
        Close.Absolute(0, displacement, 1e-4, "m");
    }

    // Cosines of random phase under a Clough–Penzien spectrum, in an envelope that rises, holds and dies away.
    private static double[] Generate()
    {
        var random = new Random(1940);
        var waves = Enumerable
            .Range(1, 600)
            .Select(k => k * 0.025)
            .Select(f => (Frequency: f, Amplitude: Math.Sqrt(Spectrum(f)), Phase: Math.Tau * random.NextDouble()))
            .ToArray();
        var times = Enumerable.Range(0, Points).Select(i => i * Step).ToArray();
        var noise = Array.ConvertAll(times, t =>
            Envelope(t) * waves.Sum(wave => wave.Amplitude * Math.Cos(Math.Tau * wave.Frequency * t + wave.Phase))
        );

        // Take away as much of the envelope, and of t times it, as leaves no velocity or displacement at the end.
        var (first, second) = (Array.ConvertAll(times, Envelope), Array.ConvertAll(times, t => t * Envelope(t)));
        var ((v, d), (v1, d1), (v2, d2)) = (EndState(noise), EndState(first), EndState(second));
        var (c1, c2) = ((v * d2 - d * v2) / (v1 * d2 - d1 * v2), (v1 * d - d1 * v) / (v1 * d2 - d1 * v2));
        double[] motion = [.. noise.Select((a, i) => a - c1 * first[i] - c2 * second[i])];
        var peak = motion.Max(Math.Abs);
        return Array.ConvertAll(motion, a => a * PeakInG / peak);
    }

    // Firm ground at 2.5 Hz, with a high-pass filter at 0.25 Hz; both damped at 0.6.
    private static double Spectrum(double frequency)
    {
        const double Damping = 4 * 0.6 * 0.6;
        var (ground, filter) = (Math.Pow(frequency / 2.5, 2), Math.Pow(frequency / 0.25, 2));
        return (1 + Damping * ground)
            / (Math.Pow(1 - ground, 2) + Damping * ground)
            * filter
            * filter
            / (Math.Pow(1 - filter, 2) + Damping * filter);
    }

    private static double Envelope(double t) =>
        t < 2 ? t * t / 4
        : t < 10 ? 1
        : Math.Pow((20 - t) / 10, 2);

    // Exact for accelerations that are linear between the samples.
    private static (double Velocity, double Displacement) EndState(double[] a)
    {
        var (velocity, displacement) = (0.0, 0.0);
        for (var i = 1; i < a.Length; i++)
        {
            displacement += velocity * Step + (2 * a[i - 1] + a[i]) * Step * Step / 6;
            velocity += (a[i - 1] + a[i]) * Step / 2;
        }

        return (velocity, displacement);
    }
}
