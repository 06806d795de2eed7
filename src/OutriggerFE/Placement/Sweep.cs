using System.Runtime.CompilerServices;
using OutriggerFE.Methods;

namespace OutriggerFE.Placement;

/// <summary>Takes in the responses of a run of placements. The arguments are reused after each call.</summary>
internal interface ISweepBatch
{
    void Add(int[] placement, Response response);
}

/// <summary>
/// Solves every placement of a lattice on all the cores, in memory that does not grow with their number.
/// </summary>
internal static class Sweep
{
    /// <summary>Fills batches side by side as they are asked for, and gives them in the lattice's order.</summary>
    public static IEnumerable<TBatch> Batches<TBatch>(
        Solver solver,
        Lattice lattice,
        Request request,
        Func<TBatch> start,
        IProgress<double>? progress = null
    )
        where TBatch : ISweepBatch
    {
        // About 4 ms of work to a batch, and sixteen batches to a thread between two hand-overs.
        var size = Math.Clamp(Math.Ceiling(4000 / solver.Microseconds(request)), 1, Math.Ceiling(lattice.Count / 8));
        for (var done = 0.0; done < lattice.Count;)
        {
            List<double> firsts = [];
            for (; firsts.Count < 16 * Workers.Count && done < lattice.Count; done += size)
            {
                firsts.Add(done);
            }

            foreach (
                var batch in Workers.Map(firsts, first =>
                    Fill(start(), solver, lattice, request, first, (int)Math.Min(size, lattice.Count - first))
                )
            )
            {
                yield return batch;
            }

            progress?.Report(Math.Min(1, done / lattice.Count));
        }
    }

    /// <summary>What <paramref name="keep"/> takes from each placement's response, in the lattice's order.</summary>
    public static IEnumerable<T> Each<T>(
        Solver solver,
        Lattice lattice,
        Request request,
        Func<Response, T> keep,
        IProgress<double>? progress = null
    ) => Batches(solver, lattice, request, () => new Kept<T>(keep), progress).SelectMany(batch => batch.Items);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TBatch Fill<TBatch>(
        TBatch batch,
        Solver solver,
        Lattice lattice,
        Request request,
        double first,
        int count
    )
        where TBatch : ISweepBatch
    {
        var placement = lattice.At(first);
        var response = new Response(solver.Building, request);
        lattice.Freedom.Heights(lattice.Position(placement)).CopyTo(response.Heights, 0);
        for (var i = 0; i < count; i++)
        {
            lattice.Place(placement, response.Heights);
            solver.Solve(response);
            batch.Add(placement, response);
            lattice.Advance(placement);
        }

        return batch;
    }

    private sealed class Kept<T>(Func<Response, T> keep) : ISweepBatch
    {
        public List<T> Items { get; } = [];

        public void Add(int[] placement, Response response) => Items.Add(keep(response));
    }
}
