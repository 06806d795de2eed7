using System.Diagnostics;

namespace OutriggerFE.Benchmarks;

/// <summary>Times whole processes. Their output is read and thrown away.</summary>
internal sealed class Stopclock(string folder)
{
    /// <summary>The median of five runs, or one run if that takes over ten seconds.</summary>
    public double Seconds(string program, params string[] args)
    {
        var first = Run(program, args, null);
        return first > 10
            ? first
            : Enumerable.Range(0, 4).Select(_ => Run(program, args, null)).Append(first).Order().ElementAt(2);
    }

    /// <summary>The peak working set, from a run of its own, as watching it takes a share of a core.</summary>
    public double Megabytes(string program, params string[] args)
    {
        var peak = 0L;
        Run(program, args, process =>
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException) when (process.HasExited)
            {
                // The reading before stands.
            }
        });
        return peak / 1e6;
    }

    /// <summary>The seconds of one run, which must succeed.</summary>
    public double Run(string program, string[] args, Action<Process>? watch = null)
    {
        var start = Stopwatch.GetTimestamp();
        using var process = Process.Start(
            new ProcessStartInfo(program, args)
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        while (watch is not null && !process.WaitForExit(2))
        {
            watch(process);
        }

        process.WaitForExit();
        output.Wait();
        return process.ExitCode == 0
            ? Stopwatch.GetElapsedTime(start).TotalSeconds
            : throw new InvalidOperationException($"{program} {string.Join(' ', args)}: {errors.Result}");
    }
}
