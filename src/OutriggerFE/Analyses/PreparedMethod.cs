using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE.Analyses;

/// <summary>What a comparison can set side by side: a method, or a user's table of results.</summary>
internal interface IOptimumSource
{
    MethodRun Run { get; }

    bool Supports(Goal goal);

    Optimum[] Best(IReadOnlyList<Goal> goals, SearchOptions search);

    /// <summary>The value with the outriggers at these heights, or at the nearest placement that it has.</summary>
    double ValueAt(Goal goal, double[] heights);

    /// <summary>The optimum with its <see cref="Optimum.Curve"/>, if one outrigger is free.</summary>
    Optimum WithCurve(Optimum best);
}

/// <summary>A method on one of its meshes, prepared for a building.</summary>
internal sealed class PreparedMethod(Method method, Building building, SolverOptions options) : IOptimumSource
{
    public Building Building => building;

    public Method Method => method;

    public SolverOptions Options => options;

    public Solver Solver { get; } = method.Prepare(building, options);

    public MethodRun Run => field ??= Describe();

    /// <summary>Every goal that it supports in this building.</summary>
    public Goal[] Goals => method.Supported(building, Goal.AllFor(building));

    /// <summary>Every placement of the free outriggers on the floors.</summary>
    public PlacementGrid Floors() => PlacementGrid.OfFloors(new SearchSpace(building, Run.OnFloors));

    /// <summary>
    /// Of <see cref="Best"/>. A search that is not exhaustive keeps to about fifteen seconds of its estimate.
    /// </summary>
    public Workload WorkOfSearch(IReadOnlyList<Goal> goals, bool exhaustive = false)
    {
        var request = Goal.RequestFor(goals.Where(Supports));
        var free = building.FreeCount;
        var placements = 1 + 30.0 * free * (free + goals.Count);
        if (Run.OnFloors)
        {
            var descents =
                goals.Count * Math.Max(15e6 / Solver.Microseconds(request), 10 * free * building.Storeys.Count);
            placements = exhaustive ? Floors().Count : Math.Min(Floors().Count, descents);
        }

        return Workload.Of(Solver, request, placements);
    }

    /// <summary>Of an <see cref="Inspection"/>.</summary>
    public Workload WorkOfInspection() => Workload.Of(Solver, Request.Everything(building), 2);

    public bool Supports(Goal goal) => method.OutOfScope(building, goal) is null;

    /// <summary>Refuses a building that buckles at every placement.</summary>
    public Optimum[] Best(IReadOnlyList<Goal> goals, SearchOptions search) =>
        Solver.RequireStable(BestOrUnstable(goals, search));

    public Optimum[] BestOrUnstable(IReadOnlyList<Goal> goals, SearchOptions search) =>
        Search.Best(Solver, goals, search with { OnFloors = search.OnFloors || Run.OnFloors });

    public double ValueAt(Goal goal, double[] heights)
    {
        var space = new SearchSpace(building, Run.OnFloors);
        var position = space.Position(heights);
        if (Run.OnFloors)
        {
            var floors = PlacementGrid.OfFloors(space);
            position = floors.Position(floors.Nearest(position));
        }

        return goal.Value(Solver.Solve(space.Heights(position), goal.Request));
    }

    /// <summary>
    /// The response without outriggers. A paper's formula needs one, so the beam theory stands in for it.
    /// </summary>
    public Response SolveBare(double[] heights, Request request)
    {
        if (Solver.CanLeaveOut)
        {
            return Solver.Solve(Array.ConvertAll(heights, _ => double.NaN), request);
        }

        // One solution does not repay the set-up of a fast route.
        var bare = building.Model().Bare(heights);
        var solver = (method.IsFormula ? MethodList.Continuum : method).Prepare(bare, options with { Direct = true });
        return solver.Solve([], request);
    }

    /// <summary>Each goal's value without outriggers. Zones stay where its optimum puts them.</summary>
    public Dictionary<Goal, double> BareValues(Optimum[] optima)
    {
        var model = building.Model();
        Dictionary<Goal, double> values = [];
        foreach (var alike in optima.GroupBy(best => model.Bare(best.Heights).System))
        {
            var response = SolveBare(alike.First().Heights, Goal.RequestFor(alike.Select(best => best.Goal)));
            alike.ToList().ForEach(best => values[best.Goal] = best.Goal.Value(response));
        }

        return values;
    }

    public Optimum WithCurve(Optimum best) => building.FreeCount == 1 ? best with { Curve = Curve(best) } : best;

    // On the floors the search has every point already. Otherwise the curve goes through the optimum.
    private (double Height, double Value)[] Curve(Optimum best)
    {
        if (best.Envelope is { } envelope)
        {
            return [.. envelope.Curve(0).Select(point => (building.Storeys.LevelAt(point.Floor), point.Value))];
        }

        var space = new SearchSpace(building, onFloors: false);
        var count = (int)Math.Clamp(2e6 / Solver.Microseconds(best.Goal.Request), 12, 60);
        var floors = space.Ranges[0]
            .SelectMany(
                range => Enumerable.Range(0, count + 1).Select(i => range.Low + (range.High - range.Low) * i / count)
            )
            .Append(space.Position(best.Heights)[0]);
        var curve = Workers.Map([.. floors.Distinct().Order()], floor =>
            (Height: building.Storeys.LevelAt(floor), Value: ValueAt(best.Goal, space.Heights([floor])))
        );
        return Array.FindAll(curve, point => !double.IsNaN(point.Value));
    }

    private MethodRun Describe()
    {
        var mesh = method.MeshFor(building, options);
        var (heading, description) = method.Title(building, mesh);
        return new MethodRun(method.Name, method.Summary, mesh)
        {
            HasChoice = method.Meshes(building).Count > 1,
            IsFormula = method.IsFormula,
            IsEquivalentStick = Solver is MidDepthSolver,
            OnFloors = Solver.NeedsFloors || (options.Mesh == Mesh.Storeys && mesh is not null),
            Heading = heading,
            Description = description,
        };
    }
}
