using OutriggerFE.Methods;

namespace OutriggerFE.Placement;

/// <summary>How a search is run.</summary>
internal sealed record SearchOptions
{
    /// <summary>Whether to keep to the floors even with a method that takes any height.</summary>
    public bool OnFloors { get; init; }

    /// <summary>Whether to try every placement on the floors, however long that takes.</summary>
    public bool Exhaustive { get; init; }

    public IProgress<double>? Progress { get; init; }
}

/// <summary>The global optimum of any method, for any goals. Placements that buckle are passed over.</summary>
internal static class Search
{
    private const int MostRivals = 3;

    public static Optimum Best(Solver solver, Goal goal, SearchOptions? options = null) =>
        Best(solver, [goal], options)[0];

    public static Optimum[] Best(Solver solver, IReadOnlyList<Goal> goals, SearchOptions? options = null)
    {
        options ??= new SearchOptions();
        var onFloors = solver.NeedsFloors || options.OnFloors;
        var space = new SearchSpace(solver.Building, onFloors);
        if (space.Free.Length == 0)
        {
            var response = solver.Solve(space.Heights([]), Goal.RequestFor(goals));
            return [.. goals.Select(goal => Optimum.Only(goal, response, onFloors))];
        }

        var optima = onFloors
            ? FloorSearch.Best(solver, PlacementGrid.OfFloors(space), goals, options)
            : OverHeights(solver, space, goals, options.Progress);
        return Array.ConvertAll(optima, optimum => EqualOptima.Mark(solver, space, optimum));
    }

    /// <summary>The best of some peaks. Its rivals are those that stand apart from it and from each other.</summary>
    /// <param name="space">Where the outriggers may go.</param>
    /// <param name="goal">What is optimised.</param>
    /// <param name="peaks">In any order.</param>
    /// <param name="step">The least move that counts, in floors.</param>
    public static Optimum Rank(SearchSpace space, Goal goal, IEnumerable<Peak> peaks, double step)
    {
        bool Apart(Peak a, Peak b) =>
            space.Position(a.Heights).Zip(space.Position(b.Heights)).Any(p => Math.Abs(p.First - p.Second) > 1 + step);

        List<Peak> kept = [];
        foreach (var peak in peaks.OrderBy(peak => goal.CostOf(peak.Value)))
        {
            if (kept.Count <= MostRivals && kept.TrueForAll(better => Apart(peak, better)))
            {
                kept.Add(peak);
            }
        }

        if (kept.Count == 0)
        {
            var lowest = PlacementGrid.OfFloors(space);
            return new(goal, space.Heights(lowest.Position(lowest.At(0))), double.NaN);
        }

        var (heights, value) = kept[0];
        return new(goal, heights, value) { Rivals = kept[1..], Bounds = space.Bounds(space.Position(heights), step) };
    }

    private static Optimum[] OverHeights(
        Solver solver,
        SearchSpace space,
        IReadOnlyList<Goal> goals,
        IProgress<double>? progress
    )
    {
        Optimum?[] byRule = [.. goals.Select(goal => ByOwnRule(solver, space, goal))];
        Goal[] left = [.. goals.Where((_, i) => byRule[i] is null)];
        var searched = new Queue<Optimum>(left.Length == 0 ? [] : HeightSearch.Best(solver, space, left, progress));
        return Array.ConvertAll(byRule, optimum => optimum ?? searched.Dequeue());
    }

    /// <summary>The optimum by a paper's own equation; null if it has none, or that optimum is not allowed.</summary>
    private static Optimum? ByOwnRule(Solver solver, SearchSpace space, Goal goal)
    {
        if (solver.OwnPeaks(goal) is not [_, ..] peaks)
        {
            return null;
        }

        var valued = peaks.Select(heights => new Peak(heights, goal.Value(solver.Solve(heights, goal.Request))));
        var optimum = Rank(space, goal, valued, HeightSearch.LeastMove);
        bool IsAllowed(double[] heights) => space.Allows(space.Position(heights));
        return IsAllowed(optimum.Heights)
            ? optimum with { Rivals = [.. optimum.Rivals.Where(rival => IsAllowed(rival.Heights))] }
            : null;
    }
}
