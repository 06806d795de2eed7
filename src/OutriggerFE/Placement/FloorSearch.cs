using OutriggerFE.Methods;

namespace OutriggerFE.Placement;

/// <summary>The best floors: by trying every placement if that is quick, else by descents from many starts.</summary>
internal static class FloorSearch
{
    // About fifteen seconds of one core, by the solvers' own estimates.
    private const double BudgetMicroseconds = 15e6;

    public static Optimum[] Best(Solver solver, PlacementGrid floors, IReadOnlyList<Goal> goals, SearchOptions options)
    {
        var microseconds = floors.Count * solver.Microseconds(Goal.RequestFor(goals));
        if (options.Exhaustive || floors.Candidates.Length == 1 || microseconds <= BudgetMicroseconds)
        {
            var envelopes = SweepSummary.Of(solver, floors, goals, options.Progress).Envelopes;
            return [.. envelopes.Select(envelope => Read(envelope, proven: true))];
        }

        // One goal alone may still be quick enough to prove.
        SearchOptions Part(int i) => options with { Progress = options.Progress.Part(i, goals.Count) };
        return goals.Count == 1
            ? [Read(Descend(solver, floors, goals[0], options.Progress), proven: false)]
            : [.. goals.SelectMany((goal, i) => Best(solver, floors, [goal], Part(i)))];
    }

    public static Optimum Read(Envelope envelope, bool proven)
    {
        // Where placements were left out, a dip in the envelope need not be a peak.
        var floors = envelope.Grid;
        var peaks = envelope.Peaks()
            .Take(proven ? int.MaxValue : 1)
            .Select(peak => new Peak(floors.Space.Heights(floors.Position(peak.Placement)), peak.Value));
        return Search.Rank(floors.Space, envelope.Goal, peaks, step: 1) with
        {
            Proven = proven,
            Envelope = envelope,
            PassedOver = envelope.PassedOver,
        };
    }

    private static Envelope Descend(Solver solver, PlacementGrid floors, Goal goal, IProgress<double>? progress)
    {
        solver.SetUp(goal.Request);
        var envelope = new Envelope(floors, goal);
        var request = goal.Request.For(solver.Building);
        var heights = floors.Space.Heights(floors.Position(floors.At(0)));
        double Cost(int[] placement)
        {
            floors.Place(placement, heights);
            return envelope.Add(placement, solver.Solve(heights, request));
        }

        (int[] Placement, double Cost) BestMove(int[] from, double cost) => Moves(floors, from)
            .Select(to => (Placement: to, Cost: Cost(to)))
            .DefaultIfEmpty((Placement: from, Cost: cost))
            .MinBy(move => move.Cost);

        // The golden ratio spreads the samples evenly. A descent takes about ten passes over the moves.
        var affordable = BudgetMicroseconds / 5 / solver.Microseconds(goal.Request);
        var samples = Enumerable.Range(1, (int)Math.Clamp(affordable / 4, 50, 20_000))
            .Select(i => floors.At(Math.Floor(i * 0.6180339887498949 % 1 * floors.Count)));
        var count = (int)Math.Clamp(affordable / (10 * floors.Candidates.Sum(list => list.Length)), 2, 60);
        foreach (var (index, start) in samples.OrderBy(Cost).Take(count).Index())
        {
            var cost = Cost(start);
            var next = BestMove(start, cost);
            while (next.Cost < cost)
            {
                cost = next.Cost;
                next = BestMove(next.Placement, cost);
            }

            progress?.Report((index + 1.0) / count);
        }

        return envelope;
    }

    /// <summary>One outrigger to any floor, even past the others; or any run of them up or down by one.</summary>
    private static IEnumerable<int[]> Moves(PlacementGrid floors, int[] from)
    {
        var position = floors.Position(from);
        for (var k = 0; k < from.Length; k++)
        {
            foreach (var floor in floors.Candidates[k])
            {
                double[] moved = [.. position];
                moved[k] = floor;
                Array.Sort(moved);
                int[] placement = [.. moved.Select((to, j) => Array.BinarySearch(floors.Candidates[j], to))];
                if (floors.Holds(placement))
                {
                    yield return placement;
                }
            }

            for (var last = k + 1; last < from.Length; last++)
            {
                foreach (var step in new[] { -1, 1 })
                {
                    int[] shifted = [.. from.Select((station, j) => j >= k && j <= last ? station + step : station)];
                    if (floors.Holds(shifted))
                    {
                        yield return shifted;
                    }
                }
            }
        }
    }
}
