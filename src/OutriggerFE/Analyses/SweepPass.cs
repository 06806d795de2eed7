using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE.Analyses;

/// <summary>What a sweep finds beside its placements.</summary>
internal sealed record SweepConclusions(Optimum[] Optima, Front? Front, Survey Survey, Remarks Remarks);

/// <summary>One pass over every placement on the floors, which gathers the conclusions as it goes.</summary>
internal sealed class SweepPass(
    PreparedMethod method,
    PlacementGrid grid,
    Goal[] goals,
    (Goal First, Goal Second)? tradeOff
)
{
    private bool hasStarted;

    public IProgress<double>? Progress { get; init; }

    /// <summary>False where the placements alone are wanted, which is faster.</summary>
    public bool Concludes { get; init; } = true;

    /// <summary>Whether placements are set aside for a report's maps.</summary>
    public bool ForReport { get; init; }

    /// <summary>Null until the last batch has been taken.</summary>
    public SweepConclusions? Conclusions { get; private set; }

    /// <summary>Whether the result has a verdict on the first goal's optimum, if the building has limits.</summary>
    public bool GivesVerdict { get; init; }

    /// <summary>Every placement solved now, and kept.</summary>
    public SweepResult Keep()
    {
        var batches = Solve(() => new Kept<Response>(response => response.WithoutSway()));
        Response[] kept = [.. batches.SelectMany(batch => batch.Items)];
        return new(method.Building, method.Run, goals, grid.Count, this, kept)
        {
            Verdict = GivesVerdict ? Verdict.Of(method, Conclusions!.Optima[0], exhaustive: true) : null,
        };
    }

    /// <summary>For placements that are too many to keep: they are solved while the result is read.</summary>
    /// <remarks>A verdict or a refusal comes before the first placement, so each takes a pass of its own.</remarks>
    public SweepResult Stream()
    {
        var everyFloor = new SearchOptions { OnFloors = true, Exhaustive = true };
        if (method.Building.PDelta > 0 || method.Building.Loads.Any(load => load.Spectrum is not null))
        {
            var middle = grid.Space.Heights(grid.Position(grid.At(Math.Floor(grid.Count / 2))));
            var response = method.Solver.Solve(middle, Goal.RequestFor(goals));
            if (Array.Find(goals, goal => double.IsNaN(goal.Value(response))) is { } lacking)
            {
                method.Best([lacking], everyFloor);
            }
        }

        return new(method.Building, method.Run, goals, grid.Count, this, null)
        {
            Verdict = GivesVerdict && Verdict.Applies(method)
                ? Verdict.Of(method, method.Best([goals[0]], everyFloor)[0], exhaustive: true)
                : null,
        };
    }

    public IEnumerable<T> Solve<T>(Func<T> start)
        where T : ISweepBatch
    {
        if (hasStarted)
        {
            throw new InvalidOperationException("A sweep solves its placements once. Keep them to read them again.");
        }

        hasStarted = true;
        return Concludes
            ? Conclude(start)
            : Sweep.Batches(method.Solver, grid, Goal.RequestFor(goals), start, Progress);
    }

    private IEnumerable<T> Conclude<T>(Func<T> start)
        where T : ISweepBatch
    {
        // A placement's JSON has all the criteria of a load, so the sway is always found.
        Goal[] found = tradeOff is { } pair ? [.. goals, pair.First, pair.Second] : goals;
        var request = Goal.RequestFor(found) with { Sway = true };
        var summary = new SweepSummary(grid, goals, tradeOff);
        var isFixed = method.Building.FreeCount == 0;
        var surveyGrid = ForReport ? Survey.GridFor(method) : grid;
        Func<int[], bool> isSurveyed = ForReport || isFixed ? at => surveyGrid.Has(grid, at) : _ => false;
        Both<T, Kept<Response>> Start() => new(start(), new(response => response.WithoutSway(), isSurveyed));

        List<Response> surveyed = [];
        foreach (var (batch, sample) in summary.Gather(method.Solver, request, Start, Progress))
        {
            surveyed.AddRange(sample.Items);
            yield return batch;
        }

        var optima = isFixed
            ? goals.Select(goal => Optimum.Only(goal, surveyed[0], method.Run.OnFloors))
            : summary.Envelopes.Select(
                e => EqualOptima.Mark(method.Solver, grid.Space, FloorSearch.Read(e, proven: true))
            );
        var stable = method.Solver.RequireStable([.. optima]);
        Conclusions = new(
            [.. stable.Select(method.WithCurve)],
            summary.Front,
            new Survey(surveyGrid, found, surveyed),
            PlacementRemarks.Of(method, stable[0].Heights)
        );
    }
}
