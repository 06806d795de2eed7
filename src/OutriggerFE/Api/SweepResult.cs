using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE;

/// <summary>Every placement on the floors, each solved once.</summary>
public sealed class SweepResult
{
    private readonly SweepPass pass;
    private readonly Response[]? kept;

    internal SweepResult(Building building, MethodRun run, Goal[] goals, double count, SweepPass pass, Response[]? kept)
    {
        Building = building;
        Run = run;
        Goals = goals;
        Count = count;
        this.pass = pass;
        this.kept = kept;
    }

    /// <summary>From the lowest up. They have the first frequency only, and not the floors' sways.</summary>
    public IReadOnlyList<PlacementResult> Placements =>
        field ??= [.. kept!.Select(r => new PlacementResult(Building, r))];

    /// <summary>The best placement for each criterion under each load.</summary>
    public IReadOnlyList<OptimumResult> Optima =>
        [.. Conclusions.Optima.Select(best => new OptimumResult(Building, best))];

    internal Building Building { get; }

    internal MethodRun Run { get; }

    internal Goal[] Goals { get; }

    internal double Count { get; }

    /// <summary>Of the first optimum; null without limits, or if it was not asked for.</summary>
    internal Verdict? Verdict { get; init; }

    /// <summary>False if the placements can be read only once, and must be read before the conclusions.</summary>
    internal bool IsKept => kept is not null;

    /// <summary>False until the placements have been read, and where they alone were wanted.</summary>
    internal bool HasConclusions => pass.Conclusions is not null;

    internal SweepConclusions Conclusions =>
        pass.Conclusions ?? throw new InvalidOperationException("Read the placements first.");

    /// <summary>The placements in order, in batches that all the cores fill.</summary>
    internal IEnumerable<T> Read<T>(Func<T> start)
        where T : ISweepBatch
    {
        T Fill(Response[] responses)
        {
            var batch = start();
            Array.ForEach(responses, response => batch.Add([], response));
            return batch;
        }

        return kept is null ? pass.Solve(start) : Workers.Map([.. kept.Chunk(2000)], Fill);
    }
}
