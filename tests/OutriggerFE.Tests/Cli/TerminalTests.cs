using OutriggerFE.Analyses;
using OutriggerFE.Cli;
using OutriggerFE.Earthquakes;
using OutriggerFE.Files;
using OutriggerFE.Methods;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Cli;

public class TerminalTests
{
    [Fact]
    public void A_bar_shows_the_time_left_and_is_taken_away()
    {
        using var screen = new StringWriter();
        var clock = new Clock();
        var terminal = new Terminal(Stream.Null, screen) { ShowsProgress = true, Clock = clock };

        terminal.Announce(new Workload(Seconds: 10, Bytes: 1e9));
        clock.Seconds = 1;
        terminal.Report(0.1);
        clock.Seconds = 5;
        terminal.Report(0.5);
        terminal.Say("done");

        Assert.Matches(@"^\r\[### +\]  10 %\r\[#{15} {15}\]  50 %, 5 s left\r +\rdone", screen.ToString());
    }

    [Theory]
    [InlineData(1800, 0, "note: this will take roughly 30 min.")]
    [InlineData(5, 5e9, "note: this will take roughly 5 s and 5.0 GB of memory.")]
    public void Long_or_large_work_is_announced_before_it_starts(double seconds, double bytes, string note)
    {
        using var pipe = new StringWriter();

        new Terminal(Stream.Null, pipe).Announce(new Workload(seconds, bytes));

        Assert.StartsWith(note, pipe.ToString());
    }

    [Fact]
    public void Work_that_proves_long_is_announced_once_even_into_a_pipe()
    {
        using var pipe = new StringWriter();
        var clock = new Clock();
        var terminal = new Terminal(Stream.Null, pipe) { Clock = clock };

        for (clock.Seconds = 0; clock.Seconds < 10; clock.Seconds++)
        {
            terminal.Report(clock.Seconds / 304.0);
        }

        Assert.Equal("note: this will take roughly 5 min more. Ctrl+C stops it.", pipe.ToString().Trim());
    }

    [Fact]
    public void The_largest_tube_and_a_long_history_are_known_to_be_heavy()
    {
        var tube = ModelFile.Load(Repository.File("tests/reference/tube-40.yaml"));
        var largest = tube.With("storeys.count", "250").With("tube.plan", "{depth: 250, width: 250}").Building;
        var stick = Solved.Uniform(new(), new(), new()) with { Storeys = new(100, 4) };
        var record = new GroundMotion("long", 0.01, new double[20_000]);
        var history =
            new EarthquakeSolver(EarthquakeSolver.Prepare(MethodList.Frame, stick, new(Mesh.Storeys)), [record], 0.05);

        Assert.True(new PreparedMethod(MethodList.Tube, largest, new()).WorkOfInspection().Bytes > 2e9);
        Assert.InRange(new PreparedMethod(MethodList.Tube, tube.Building, new()).WorkOfInspection().Seconds, 0, 20);
        Assert.True(History.Floors(history).Count * history.Seconds(new Request([0])) > 600);
    }

    private sealed class Clock : TimeProvider
    {
        public int Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
