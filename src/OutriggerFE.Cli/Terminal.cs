using OutriggerFE.Analyses;
using OutriggerFE.Files.Text;
using OutriggerFE.Reports.Output;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;

namespace OutriggerFE.Cli;

/// <summary>Where results go, and where messages and the progress bar go.</summary>
internal sealed class Terminal(Stream output, TextWriter messages) : IProgress<double>
{
    private const int BarWidth = 30;
    private const double LongSeconds = 20;
    private const double LargeBytes = 2e9;

    private readonly Lock turn = new();
    private long? start;
    private (double Seconds, double Done)? mark;
    private bool hasAnnounced;
    private string shownBar = "";
    private bool resultsHaveBegun;

    public Stream Output => output;

    /// <summary>The notes and warnings that have been given so far.</summary>
    public Remarks Remarks { get; private set; } = Remarks.None;

    /// <summary>The files that the command has read.</summary>
    public FilesRead Inputs { get; set; } = new();

    /// <summary>Whether messages go to a screen, where a bar can be redrawn.</summary>
    public bool ShowsProgress { get; init; }

    /// <summary>Whether results go to the screen too, where a bar would cut into them.</summary>
    public bool SharesScreen { get; init; }

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Says so before jobs that together will take long, or much memory.</summary>
    public void Announce(params IEnumerable<Workload> jobs)
    {
        var (seconds, bytes) = Workload.Sum(jobs);
        start = Clock.GetTimestamp();
        hasAnnounced = seconds > LongSeconds || bytes > LargeBytes;
        if (hasAnnounced)
        {
            var memory = bytes > LargeBytes / 2 ? $" and {Wording.Fixed(bytes / 1e9, 1)} GB of memory" : "";
            Say($"note: this will take roughly {Duration(seconds)}{memory}. Ctrl+C stops it.");
        }
    }

    /// <summary>
    /// Work that is over within half a second shows no bar. The time left is from the pace since then, and work that
    /// proves long without having been announced is announced now.
    /// </summary>
    public void Report(double value)
    {
        lock (turn)
        {
            var seconds = Clock.GetElapsedTime(start ??= Clock.GetTimestamp()).TotalSeconds;
            if (seconds <= 0.5 || (resultsHaveBegun && SharesScreen))
            {
                return;
            }

            var (since, done) = mark ??= (seconds, value);
            var left = seconds > since + 1 && value > done ? (1 - value) * (seconds - since) / (value - done) : 0;
            if (!hasAnnounced && seconds > 3 && left > LongSeconds)
            {
                hasAnnounced = true;
                Say($"note: this will take roughly {Duration(left)} more. Ctrl+C stops it.");
            }

            var percent = (int)(100 * value);
            var bar = $"[{new string('#', BarWidth * percent / 100),-BarWidth}] {percent,3} %";
            bar += left >= 1 ? $", {Duration(left)} left" : "";
            if (ShowsProgress && bar != shownBar)
            {
                messages.Write($"\r{bar.PadRight(shownBar.Length)}");
                shownBar = bar;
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

    /// <summary>Prints those that are new, and keeps them for the JSON and the report.</summary>
    public void Remark(Remarks remarks)
    {
        foreach (var note in remarks.Notes.Except(Remarks.Notes))
        {
            Say($"note: {note}");
        }

        foreach (var warning in remarks.Warnings.Except(Remarks.Warnings))
        {
            Say($"warning: {warning}");
        }

        Remarks = Remarks.And(remarks);
    }

    public void Note(string note) => Remark(Remarks.OfNotes(note));

    public void Warn(IEnumerable<Fault> faults) => Remark(new Remarks([], [.. faults]));

    /// <summary>Names a folder's files, and says which are not as usual.</summary>
    public void Commit(OutputFolder folder)
    {
        folder.Commit();
        foreach (var warning in folder.Warnings)
        {
            Say($"warning: {warning}");
        }
    }

    public void Fail(IEnumerable<Fault> faults) => faults.ToList().ForEach(fault => Say($"error: {fault}"));

    private static string Duration(double seconds) =>
        seconds switch
        {
            < 100 => $"{Wording.Fixed(Math.Ceiling(seconds), 0)} s",
            < 6000 => $"{Wording.Fixed(seconds / 60, 0)} min",
            < 2e5 => $"{Wording.Fixed(seconds / 3600, 1)} hours",
            _ => $"{Wording.Count(seconds / 86_400)} days",
        };

    private void ClearBar()
    {
        lock (turn)
        {
            if (shownBar.Length > 0)
            {
                messages.Write($"\r{new string(' ', shownBar.Length)}\r");
                shownBar = "";
            }
        }
    }
}
