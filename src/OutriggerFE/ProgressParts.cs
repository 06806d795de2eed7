namespace OutriggerFE;

/// <summary>Divides one progress bar, from 0 to 1, between the parts of a job.</summary>
internal static class ProgressParts
{
    /// <summary>The share of one of several equal parts that run in turn.</summary>
    public static IProgress<double>? Part(this IProgress<double>? whole, int index, int count) =>
        whole is null ? null : new Share(whole, index, count);

    /// <summary>The work done on each item by all the cores, with the finished share reported as it grows.</summary>
    public static TResult[] Map<T, TResult>(
        this IProgress<double>? progress,
        IReadOnlyList<T> items,
        Func<T, TResult> work
    )
    {
        var done = 0;
        return Workers.Map(items, item =>
        {
            var result = work(item);
            progress?.Report((double)Interlocked.Increment(ref done) / items.Count);
            return result;
        });
    }

    private sealed class Share(IProgress<double> whole, int index, int count) : IProgress<double>
    {
        public void Report(double value) => whole.Report((index + value) / count);
    }
}
