using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;

namespace OutriggerFE.Earthquakes;

/// <summary>
/// Peak responses to records, by any method, with the masses on the floors. Its load cases are the records, then their
/// mean, then their envelope. A unit force on each floor in turn gives the floors' flexibility, and each criterion per
/// unit floor force.
/// </summary>
internal sealed class EarthquakeSolver : Solver
{
    private static readonly Request Results = new([]) { ColumnStresses = true };

    private readonly bool hasRoofMass;

    /// <param name="statics">A method prepared by <see cref="Prepare"/>.</param>
    /// <param name="records">At least one.</param>
    /// <param name="damping">The fraction of critical damping, in every mode.</param>
    public EarthquakeSolver(PreparedMethod statics, IReadOnlyList<GroundMotion> records, double damping)
        : base(
            statics.Building with
            {
                Loads = [.. records.Select(record => new Load(record.Name)), new("mean"), new("envelope")],
                Limits = [],
            }
        )
    {
        Statics = statics;
        Records = records;
        Damping = damping;
        Criterion[] ofFloors =
            [Criterion.Drift, Criterion.StoreyDrift, Criterion.BaseShear, Criterion.OverturningMoment];
        Criterion[] ofColumns = statics.Solver.ColumnCriterion is { } columns ? [columns] : [];

        // A floor's acceleration is its force over its mass.
        hasRoofMass = Building.AsStick()?.Stick.FloorMasses?[^1] is not 0;
        Criteria =
            [.. ofFloors, .. ofColumns, .. hasRoofMass ? [Criterion.RoofAcceleration] : Array.Empty<Criterion>()];
    }

    public PreparedMethod Statics { get; }

    public IReadOnlyList<GroundMotion> Records { get; }

    public double Damping { get; }

    /// <summary>Those that this building and method have.</summary>
    public Criterion[] Criteria { get; }

    public override bool NeedsFloors => Statics.Run.OnFloors;

    /// <summary>The method, prepared for the building, if both can have an earthquake.</summary>
    public static PreparedMethod Prepare(Method method, Building building, SolverOptions options)
    {
        if (!building.HasMass)
        {
            throw new InputException("an earthquake needs the building's mass. Add, say, 'mass: 400 t/m'.", "mass");
        }

        if (method.IsFormula)
        {
            var fix = $"Use {building.System.DefaultMethod}.";
            throw new InputException($"{method.Name} is a static formula. {fix}", KeyOf.Method);
        }

        return new PreparedMethod(method, building, options);
    }

    // The statics, the eigenproblem, the steps, and each record's search for peaks. Fitted to runs of sticks.
    protected internal override double StaticMicroseconds(Request request)
    {
        var n = (double)Building.Storeys.Count;
        var samples = Records.Sum(record => (double)record.Accelerations.Length);
        return Statics.Solver.DynamicsMicroseconds + 0.0007 * n * n * n + 0.002 * n * samples + 15 * n * Records.Count;
    }

    public override double SetUpSeconds(Request request) => Statics.Solver.SetUpSeconds(Results);

    public override void SetUp(Request request) => Statics.Solver.SetUp(Results);

    public override double Bytes(Request request, int atOnce) => Statics.Solver.Bytes(Results, atOnce);

    protected internal override Response SolveStatic(double[] heights, Request request)
    {
        LoadResponse[] Cases(Func<int, IEnumerable<double>> peaks) =>
            Array.ConvertAll(
                request.Loads,
                i => new LoadResponse(Building, i) { Peaks = Criteria.Zip(peaks(i)).ToDictionary() }
            );

        if (ModesAt(heights, []) is not { } modes)
        {
            var unknown = Cases(_ => Criteria.Select(_ => double.NaN));
            return new Response(request, heights, unknown) { IsUnstable = true, Frequencies = [double.NaN] };
        }

        var peaks = Workers.Map(Records, record => modes.Peaks(record, Damping));
        double[] mean = [.. Criteria.Select((_, c) => peaks.Average(record => record[c]))];
        double[] envelope = [.. Criteria.Select((_, c) => peaks.Max(record => record[c]))];
        double[][] byCase = [.. peaks, mean, envelope];
        return new Response(request, heights, Cases(i => byCase[i])) { Frequencies = [modes.FirstFrequency] };
    }

    /// <summary>The storey whose drift has the highest peak under one record, where the building stands.</summary>
    public int StoreyOfPeakDrift(double[] heights, int record)
    {
        var dynamics = Statics.Solver.Dynamics(heights, Results);
        double[][] Drift(int storey) => [dynamics.PerUnitForce(unit => unit.StoreyDrift(storey))];
        double[][][] drifts = [.. Enumerable.Range(1, Building.Storeys.Count).Select(Drift)];
        var modes = new ModalModel(dynamics.Masses, dynamics.Influence, dynamics.Flexibility, drifts, []);
        var peaks = modes.Peaks(Records[record], Damping);
        return Array.IndexOf(peaks, peaks.Max()) + 1;
    }

    /// <summary>
    /// The modes at a placement. Their results are the <see cref="Criteria"/>, then the accelerations of these floors.
    /// Null if the building buckles.
    /// </summary>
    public ModalModel? ModesAt(double[] heights, IEnumerable<int> floors)
    {
        var storeys = Building.Storeys;
        var dynamics = Statics.Solver.Dynamics(heights, Results);
        var (_, masses, flexibility, response) = dynamics;
        if (response.IsUnstable)
        {
            return null;
        }

        var alongLoad = dynamics.Influence;
        double[] Drift(int storey) => dynamics.PerUnitForce(unit => unit.StoreyDrift(storey));
        double[][][] results =
        [
            [dynamics.PerUnitForce(unit => unit.Sway[^1])],
            [.. Enumerable.Range(1, storeys.Count).Select(Drift)],
            [alongLoad],
            [[.. alongLoad.Zip(response.Loads, (share, unit) => share * storeys.Level(unit.Index + 1))]],
        ];
        if (Statics.Solver.ColumnCriterion is not null)
        {
            results = [.. results, Statics.Solver.ColumnStresses(response)];
        }

        return new ModalModel(
            masses,
            alongLoad,
            flexibility,
            results,
            hasRoofMass ? floors.Prepend(storeys.Count) : floors
        );
    }
}
