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

/// <summary>The global optimum of any method, for any goals.</summary>
internal static class Search
{
    private const int MostRivals = 3;

    public static Optimum Best(Solver solver, Goal goal, SearchOptions? options = null) =>
        Best(solver, [goal], options)[0];

    public static Optimum[] Best(Solver solver, IReadOnlyList<Goal> goals, SearchOptions? options = null)
    {
        options ??= new SearchOptions();
        var onFloors = solver.NeedsFloors || options.OnFloors;
        var freedom = new Freedom(solver.Building, onFloors);
        if (freedom.Free.Length == 0)
        {
            var response = solver.Solve(freedom.Heights([]), Goal.RequestFor(goals));
            return
            [
                .. goals.Select(goal => new Optimum(goal, response.Heights, goal.Value(response))
                {
                    Proven = onFloors ? true : null,
                }),
            ];
        }

        var optima = onFloors
            ? FloorSearch.Best(solver, Lattice.OfFloors(freedom), goals, options)
            : OverHeights(solver, freedom, goals, options.Progress);
        return Array.ConvertAll(optima, optimum => Ties.Mark(solver, freedom, optimum));
    }

    /// <summary>
    /// The best of some peaks, with those that stand apart from it and from each other as its rivals.
    /// </summary>
    /// <param name="freedom">Where the outriggers may go.</param>
    /// <param name="goal">What is judged.</param>
    /// <param name="peaks">In any order.</param>
    /// <param name="step">The least move that counts, in floors.</param>
    public static Optimum Rank(Freedom freedom, Goal goal, IEnumerable<Peak> peaks, double step)
    {
        bool Apart(Peak a, Peak b) =>
            freedom
                .Position(a.Heights)
                .Zip(freedom.Position(b.Heights))
                .Any(p => Math.Abs(p.First - p.Second) > 1 + step);

        List<Peak> kept = [];
        foreach (var peak in peaks.OrderBy(peak => goal.CostOf(peak.Value)))
        {
            if (kept.Count <= MostRivals && kept.TrueForAll(better => Apart(peak, better)))
            {
                kept.Add(peak);
            }
        }

        var (heights, value) = kept[0];
        return new Optimum(goal, heights, value)
        {
            Rivals = kept[1..],
            Bounds = freedom.Bounds(freedom.Position(heights), step),
        };
    }

    private static Optimum[] OverHeights(
        Solver solver,
        Freedom freedom,
        IReadOnlyList<Goal> goals,
        IProgress<double>? progress
    )
    {
        Optimum?[] byRule = [.. goals.Select(goal => ByOwnRule(solver, freedom, goal))];
        Goal[] left = [.. goals.Where((_, i) => byRule[i] is null)];
        var searched = new Queue<Optimum>(left.Length == 0 ? [] : HeightSearch.Best(solver, freedom, left, progress));
        return Array.ConvertAll(byRule, optimum => optimum ?? searched.Dequeue());
    }

    private static Optimum? ByOwnRule(Solver solver, Freedom freedom, Goal goal)
    {
        if (solver.OwnPeaks(goal) is not [_, ..] peaks)
        {
            return null;
        }

        var optimum = Rank(
            freedom,
            goal,
            peaks.Select(heights => new Peak(heights, goal.Value(solver.Solve(heights, goal.Request)))),
            HeightSearch.LeastMove
        );
        return freedom.Allows(freedom.Position(optimum.Heights))
            ? optimum with
            {
                Rivals = [.. optimum.Rivals.Where(rival => freedom.Allows(freedom.Position(rival.Heights)))],
            }
            : null;
    }
}
