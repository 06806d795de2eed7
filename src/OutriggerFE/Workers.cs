using System.Runtime.ExceptionServices;

namespace OutriggerFE;

/// <summary>
/// Spreads work over the cores. Results come back in order, so the number of threads never shows in them.
/// </summary>
internal static class Workers
{
    private static readonly AsyncLocal<int> Limit = new();

    /// <summary>How many threads work that is started from here may use. All the cores unless it is set.</summary>
    public static int Count
    {
        get => Limit.Value > 0 ? Limit.Value : Environment.ProcessorCount;
        set => Limit.Value = value;
    }

    /// <summary>
    /// The work done on each item. If any fails, the failure of the first such item is thrown as it was.
    /// </summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var threads = Math.Min(Count, items.Count);
        if (threads <= 1)
        {
            return [.. items.Select(work)];
        }

        var results = new TResult[items.Count];
        var failures = new Exception?[items.Count];
        var (taken, share) = (-1, Count / threads);
        void Drain()
        {
            // Work inside the work divides what is left of the cores.
            Count = share;
            for (int i; (i = Interlocked.Increment(ref taken)) < items.Count;)
            {
                try
                {
                    results[i] = work(items[i]);
                }
                catch (Exception failure)
                {
                    failures[i] = failure;
                    Interlocked.Exchange(ref taken, items.Count);
                }
            }
        }

        var whole = Limit.Value;
        Thread[] others = [.. Enumerable.Range(1, threads - 1).Select(_ => new Thread(Drain) { IsBackground = true })];
        Array.ForEach(others, thread => thread.Start());
        Drain();
        Array.ForEach(others, thread => thread.Join());
        Count = whole;
        if (failures.OfType<Exception>().FirstOrDefault() is { } first)
        {
            ExceptionDispatchInfo.Throw(first);
        }

        return results;
    }
}
