using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE.Analyses;

/// <summary>For each free outrigger, its floors in the placements that keep to every limit.</summary>
/// <param name="ByOutrigger">In the file's order, each ascending.</param>
/// <param name="IsComplete">Whether every placement on the floors was tried. If not, more may pass.</param>
internal sealed record PassingFloors(int[][] ByOutrigger, bool IsComplete)
{
    // About three seconds of one core, by the solvers' own estimates.
    private const double BudgetMicroseconds = 3e6;

    /// <summary>Whether they were found by moving one outrigger at a time.</summary>
    public bool AreOthersKept { get; private init; }

    /// <summary>From the envelope of the utilisation.</summary>
    public static PassingFloors Read(Envelope envelope, bool isComplete)
    {
        int[] Floors(int k) => [.. envelope.Curve(k).Where(at => at.Value <= 1).Select(at => (int)at.Floor)];
        return new([.. envelope.Grid.Candidates.Select((_, k) => Floors(k))], isComplete);
    }

    /// <summary>
    /// From every placement if that is quick or asked for, and otherwise by moving one outrigger at a time from these
    /// heights. Null if no outrigger is free, or if their ranges hold no floors.
    /// </summary>
    public static PassingFloors? Of(PreparedMethod method, double[] heights, bool exhaustive = false)
    {
        if (GridOf(method) is not { } grid)
        {
            return null;
        }

        var request = Verdict.Goal.Request;
        var envelope = new Envelope(grid, Verdict.Goal);
        var isQuick = grid.Count * method.Solver.Microseconds(request) <= BudgetMicroseconds;
        if (exhaustive || isQuick || grid.Candidates.Length == 1)
        {
            foreach (var batch in Sweep.Batches(method.Solver, grid, request, () => new Batch(new(grid, Verdict.Goal))))
            {
                envelope.Merge(batch.Envelope);
            }

            return Read(envelope, isComplete: true);
        }

        Response Solve(int[] placement) => method.Solver.Solve(grid.Space.Heights(grid.Position(placement)), request);
        int[][] moves = [.. Moves(grid, grid.Nearest(grid.Space.Position(heights)))];
        method.Solver.SetUp(request);
        foreach (var (placement, response) in moves.Zip(Workers.Map(moves, Solve)))
        {
            envelope.Add(placement, response);
        }

        var moved = Read(envelope, isComplete: false) with { AreOthersKept = true };
        if (moved.ByOutrigger[0].Length > 0 || heights.All(method.Building.Storeys.IsFloor))
        {
            return moved;
        }

        // The verdict on heights between floors turns on this, so it is worth a search.
        var best = method.BestOrUnstable([Verdict.Goal], new SearchOptions { OnFloors = true })[0];
        return Read(best.Envelope!, isComplete: best.Proven == true);
    }

    /// <summary>
    /// Whether the building keeps to its limits with the outriggers on the floors nearest these heights.
    /// </summary>
    public static bool NearestPass(PreparedMethod method, double[] heights)
    {
        if (GridOf(method) is not { } grid)
        {
            return false;
        }

        var nearest = grid.Space.Heights(grid.Position(grid.Nearest(grid.Space.Position(heights))));
        return method.Solver.Solve(nearest, Verdict.Goal.Request).Utilisation <= 1;
    }

    /// <summary>Of <see cref="Of"/>, with one outrigger moved at a time. None without limits.</summary>
    public static Workload Work(PreparedMethod method) =>
        Verdict.Applies(method) && GridOf(method) is { } grid
            ? Workload.Of(method.Solver, Verdict.Goal.Request, grid.Candidates.Sum(floors => floors.Length))
            : new(0, 0);

    private static PlacementGrid? GridOf(PreparedMethod method)
    {
        try
        {
            return method.Building.FreeCount > 0 ? method.Floors() : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static IEnumerable<int[]> Moves(PlacementGrid grid, int[] start) =>
        from k in Enumerable.Range(0, start.Length)
        from station in Enumerable.Range(0, grid.Candidates[k].Length)
        let moved = start.Select((old, j) => j == k ? station : old).ToArray()
        where grid.Holds(moved)
        select moved;

    private sealed record Batch(Envelope Envelope) : ISweepBatch
    {
        public void Add(int[] placement, Response response) => Envelope.Add(placement, response);
    }
}
