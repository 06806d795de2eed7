using System.Diagnostics;
using OutriggerFE.Reports.Tables;

namespace OutriggerFE.Cli;

/// <summary>Where results go, and where messages and the progress bar go.</summary>
internal sealed class Terminal(Stream output, TextWriter messages) : IProgress<double>
{
    private const int BarWidth = 30;

    private readonly Lock turn = new();
    private readonly long start = Stopwatch.GetTimestamp();
    private int shownPercent = -1;
    private bool resultsHaveBegun;

    public Stream Output => output;

    /// <summary>Whether messages go to a screen, where a bar can be redrawn.</summary>
    public bool ShowsProgress { get; init; }

    /// <summary>Whether results go to the screen too, where a bar would cut into them.</summary>
    public bool SharesScreen { get; init; }

    /// <summary>Work that is over within half a second shows no bar.</summary>
    public void Report(double value)
    {
        lock (turn)
        {
            var percent = (int)(100 * value);
            if (
                ShowsProgress
                && !(resultsHaveBegun && SharesScreen)
                && percent != shownPercent
                && Stopwatch.GetElapsedTime(start).TotalSeconds > 0.5
            )
            {
                shownPercent = percent;
                messages.Write($"\r[{new string('#', BarWidth * percent / 100),-BarWidth}] {percent,3} %");
            }
        }
    }

    /// <summary>Writes to standard output, with the bar out of the way.</summary>
    public void WriteResults(Action<Stream> write)
    {
        ClearBar();
        resultsHaveBegun = true;
        write(output);
        output.Flush();
        resultsHaveBegun = false;
        ClearBar();
    }

    public void Say(string message)
    {
        ClearBar();
        messages.WriteLine(Printable.Line(message));
    }

    public void Warn(IEnumerable<Fault> faults) => faults.ToList().ForEach(fault => Say($"warning: {fault}"));

    public void Fail(IEnumerable<Fault> faults) => faults.ToList().ForEach(fault => Say($"error: {fault}"));

    private void ClearBar()
    {
        lock (turn)
        {
            if (shownPercent >= 0)
            {
                messages.Write($"\r{new string(' ', BarWidth + 8)}\r");
                shownPercent = -1;
            }
        }
    }
}
