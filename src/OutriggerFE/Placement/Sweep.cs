using System.Runtime.CompilerServices;
using OutriggerFE.Methods;

namespace OutriggerFE.Placement;

/// <summary>
/// Takes in the responses of a run of placements. The array of a placement is reused after each call.
/// </summary>
internal interface ISweepBatch
{
    void Add(int[] placement, Response response);
}

/// <summary>
/// Solves every placement of a grid on all the cores, in memory that does not grow with their number.
/// </summary>
internal static class Sweep
{
    /// <summary>Fills batches side by side as they are asked for, and gives them in the grid's order.</summary>
    public static IEnumerable<TBatch> Batches<TBatch>(
        Solver solver,
        PlacementGrid grid,
        Request request,
        Func<TBatch> start,
        IProgress<double>? progress = null
    )
        where TBatch : ISweepBatch
    {
        // About 4 ms of work to a batch, and sixteen batches to a thread between two hand-overs.
        var size = Math.Clamp(Math.Ceiling(4000 / solver.Microseconds(request)), 1, Math.Ceiling(grid.Count / 8));
        var solved = 0L;
        TBatch Solve(double first)
        {
            var count = (int)Math.Min(size, grid.Count - first);
            var batch = Fill(start(), solver, grid, request, first, count);
            progress?.Report(Interlocked.Add(ref solved, count) / grid.Count);
            return batch;
        }

        solver.SetUp(request);
        for (var next = 0.0; next < grid.Count;)
        {
            List<double> firsts = [];
            for (; firsts.Count < 16 * Workers.Count && next < grid.Count; next += size)
            {
                firsts.Add(next);
            }

            foreach (var batch in Workers.Map(firsts, Solve))
            {
                yield return batch;
            }
        }
    }

    /// <summary>What <paramref name="keep"/> takes from each placement's response, in the grid's order.</summary>
    public static IEnumerable<T> Each<T>(
        Solver solver,
        PlacementGrid grid,
        Request request,
        Func<Response, T> keep,
        IProgress<double>? progress = null
    ) => Batches(solver, grid, request, () => new Kept<T>(keep), progress).SelectMany(batch => batch.Items);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TBatch Fill<TBatch>(
        TBatch batch,
        Solver solver,
        PlacementGrid grid,
        Request request,
        double first,
        int count
    )
        where TBatch : ISweepBatch
    {
        var placement = grid.At(first);
        var heights = grid.Space.Heights(grid.Position(placement));
        request = request.For(solver.Building);
        for (var i = 0; i < count; i++)
        {
            grid.Place(placement, heights);
            batch.Add(placement, solver.Solve(heights, request));
            grid.Advance(placement);
        }

        return batch;
    }
}

/// <summary>Keeps something of each placement, or of those that pass a test.</summary>
internal sealed class Kept<T>(Func<Response, T> keep, Func<int[], bool>? isWanted = null) : ISweepBatch
{
    public List<T> Items { get; } = [];

    public void Add(int[] placement, Response response)
    {
        if (isWanted?.Invoke(placement) != false)
        {
            Items.Add(keep(response));
        }
    }
}

/// <summary>Gives each placement to two batches.</summary>
internal sealed record Both<TFirst, TSecond>(TFirst First, TSecond Second) : ISweepBatch
    where TFirst : ISweepBatch
    where TSecond : ISweepBatch
{
    public void Add(int[] placement, Response response)
    {
        First.Add(placement, response);
        Second.Add(placement, response);
    }
}
