using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Earthquakes;
using OutriggerFE.Fem;
using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE;

/// <summary>
/// Analyses a building, finds its best outrigger heights, and checks closed forms against finite elements. Everything
/// is in SI and may be called from several threads. A building or an argument that is at fault throws
/// <see cref="InputException"/>.
/// </summary>
public static class Analysis
{
    /// <summary>The response with the free outriggers at the given heights.</summary>
    /// <param name="building">The building.</param>
    /// <param name="heights">
    /// One height in m for each free outrigger. On the storeys mesh each goes to its nearest floor.
    /// </param>
    /// <param name="options">The method and the mesh.</param>
    public static PlacementResult Analyze(
        this Building building,
        IReadOnlyList<double> heights,
        AnalysisOptions? options = null
    ) => Checked(building, () =>
        {
            var prepared = Prepare(building, options);
            var response = prepared.Solver.SolveStable(
                Placements.Complete(building, heights, prepared.Run.OnFloors),
                Request.Everything(building)
            );
            return new PlacementResult(building, response, Inspection.WithoutPDelta(prepared, response.Heights));
        });

    /// <summary>The global optimum.</summary>
    /// <param name="building">The building.</param>
    /// <param name="criterion">What is to be made best.</param>
    /// <param name="load">The name of the load; null for the first. The frequency needs none.</param>
    /// <param name="options">The method and the mesh.</param>
    public static OptimumResult Optimize(
        this Building building,
        Criterion criterion,
        string? load = null,
        AnalysisOptions? options = null
    ) => Checked(building, () =>
        {
            var prepared = Prepare(building, options);
            Goal[] goal = [Goal.Choose(building, [criterion], load is null ? [] : [load])[0]];
            prepared.Method.Require(building, goal);
            return new OptimumResult(building, prepared.Best(goal, new SearchOptions())[0]);
        });

    /// <summary>
    /// Each method's optimum for each load and criterion, against the continuum's with its loss in the finite elements.
    /// </summary>
    /// <param name="building">The building.</param>
    /// <param name="options">The criteria, the loads, and any closed forms of one's own.</param>
    public static IReadOnlyList<ComparisonRow> Compare(this Building building, ComparisonOptions? options = null) =>
        Checked<IReadOnlyList<ComparisonRow>>(building, () =>
        {
            options ??= new ComparisonOptions();
            var goals = Goal.Choose(building, options.Criteria, options.Loads);
            var methods = ComparedMethods.For(building, [.. options.Methods.Select(MethodList.Named)], goals, new());
            var check = CrossCheck.Of(methods, goals, new SearchOptions(), forReport: false);
            List<ComparisonRow> rows = [];
            foreach (var goal in goals)
            {
                var load = goal.Load is { } index ? building.Loads[index] : null;
                var own = check.Rows.Where(row => row.Optimum.Goal == goal);
                rows.AddRange(own.Select(row => new ComparisonRow(building, row.Run.Name, row)));
                foreach (var form in options.ClosedForms)
                {
                    if (form.Optimum(building, goal.Criterion, load) is { } free)
                    {
                        var heights = Placements.Complete(building, free, onFloors: false, source: form.Name);
                        var row = check.Evaluate(methods.Reference, goal, heights);
                        rows.Add(new ComparisonRow(building, form.Name, row) { Mesh = null });
                    }
                }
            }

            return rows;
        });

    /// <summary>Every criterion under every load, at every placement on the floors: at most 200,000 of them.</summary>
    /// <param name="building">The building.</param>
    /// <param name="options">The method and the mesh, which is storeys unless it is given.</param>
    public static SweepResult Sweep(this Building building, AnalysisOptions? options = null) => Checked(building, () =>
    {
        var prepared = new PreparedMethod(MethodOf(building, options), building, new(options?.Mesh ?? Mesh.Storeys));
        var goals = Goal.Choose(building, Criterion.AllFor(building), []);
        prepared.Method.Require(building, goals);
        var floors = prepared.Floors().Limited(InputLimits.KeptPlacements, "Use Optimize for the best one");
        return new SweepPass(prepared, floors, prepared.Goals, null).Keep();
    });

    /// <summary>The optima at every combination of the values of some parameters.</summary>
    /// <param name="building">The building that is varied.</param>
    /// <param name="parameters">One or more, with at most 10,000 combinations.</param>
    /// <param name="options">The criteria, the loads, the methods and the mesh.</param>
    public static StudyResult Study(
        this Building building,
        IReadOnlyList<StudyParameter> parameters,
        StudyOptions? options = null
    ) => Checked(building, () =>
    {
        options ??= new StudyOptions();
        var study = StudyParameter.Vary(building, parameters);
        Method[] methods =
            [.. options.Methods.Select(MethodList.Named).DefaultIfEmpty(MethodList.DefaultFor(building))];
        var goals = Goal.Choose(study.Cases[0].Building, options.Criteria, options.Loads);
        return study.Solve(methods, new SolverOptions(options.Mesh), goals);
    });

    /// <summary>The peak responses to earthquake records, at one placement or at every one on the floors.</summary>
    /// <param name="building">The building, which needs mass.</param>
    /// <param name="records">One or more.</param>
    /// <param name="heights">One height in m for each free outrigger; null for every placement.</param>
    /// <param name="damping">The fraction of critical damping, in every mode.</param>
    /// <param name="options">The method and the mesh, which is storeys unless it is given.</param>
    public static HistoryResult History(
        this Building building,
        IReadOnlyList<GroundMotion> records,
        IReadOnlyList<double>? heights = null,
        double damping = 0.05,
        AnalysisOptions? options = null
    ) => Checked(building, () =>
    {
        if (records.Count == 0 || !records.All(record => record.IsSound))
        {
            var fix = "give one or more, each with a positive step and at least two finite accelerations.";
            throw new InputException(fix, nameof(records));
        }

        if (damping is not (>= 0 and < 1))
        {
            throw new InputException("give a fraction of critical damping under 1, such as 0.02.", nameof(damping));
        }

        var statics =
            EarthquakeSolver.Prepare(MethodOf(building, options), building, new(options?.Mesh ?? Mesh.Storeys));
        heights ??= building.FreeCount == 0 ? [] : null;
        var placed = heights is null ? null : Placements.Complete(building, heights, statics.Run.OnFloors);
        return Earthquakes.History.Of(
            building,
            new EarthquakeSolver(statics, records, damping),
            placed,
            progress: null
        );
    });

    private static Method MethodOf(Building building, AnalysisOptions? options) =>
        MethodList.Named(options?.Method ?? building.System.DefaultMethod);

    private static PreparedMethod Prepare(Building building, AnalysisOptions? options) =>
        new(MethodOf(building, options), building, new SolverOptions(options?.Mesh));

    private static T Checked<T>(Building building, Func<T> work)
    {
        ArgumentNullException.ThrowIfNull(building);
        try
        {
            return BuildingCheck.Faults(building) is [_, ..] faults ? throw new InputException(faults) : work();
        }
        catch (StructureException error)
        {
            throw new InputException(error.Message);
        }
    }
}
