using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Earthquakes;
using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE;

/// <summary>A building's peak responses to earthquake records, at one placement or at every one.</summary>
public sealed class HistoryResult
{
    private readonly EarthquakeSolver solver;

    internal HistoryResult(Building building, EarthquakeSolver solver)
    {
        this.solver = solver;
        Building = building;
        Cases = solver.Building;
        Run = solver.Statics.Run;
        Records = solver.Records;
        Damping = solver.Damping;
        Criteria = solver.Criteria;
    }

    /// <summary>In the order given.</summary>
    public IReadOnlyList<GroundMotion> Records { get; }

    /// <summary>The fraction of critical damping, in every mode.</summary>
    public double Damping { get; }

    /// <summary>Those that have a peak in this building.</summary>
    public IReadOnlyList<Criterion> Criteria { get; }

    /// <summary>From the lowest up.</summary>
    public IReadOnlyList<PlacementPeaks> Placements { get; internal init; } = [];

    /// <summary>The best for each criterion, under the load "mean" and, for several records, "envelope".</summary>
    public IReadOnlyList<OptimumResult> Optima => [.. Best.Select(best => new OptimumResult(Cases, best))];

    /// <summary>
    /// For each record, the response through time at the first of the <see cref="Optima"/>; or, where limits hold under
    /// records, at the placement that best meets them.
    /// </summary>
    public IReadOnlyList<TimeSeries> Series { get; internal set; } = [];

    internal Building Building { get; }

    /// <summary>The building with the records, their mean and their envelope as its loads.</summary>
    internal Building Cases { get; }

    internal MethodRun Run { get; }

    internal Optimum[] Best { get; init; } = [];

    /// <summary>Null unless some limit holds under records.</summary>
    internal Verdict? Verdict => field ??= RecordLimits.Judge(this, solver);

    /// <summary>The placement that the verdict judges, or else that of the least mean roof drift.</summary>
    internal PlacementPeaks Lead => field ??= At(Verdict?.Heights ?? Best[0].Heights);

    private PlacementPeaks At(double[] heights) =>
        Placements.First(placement => placement.Heights.SequenceEqual(heights));
}

/// <summary>The peaks at one placement: the largest size of each criterion, at any place and time, in SI.</summary>
public sealed class PlacementPeaks
{
    private readonly Criterion[] criteria;

    // For each record, then the mean, then the envelope: the peak of each criterion.
    private readonly double[][] peaks;

    internal PlacementPeaks(Criterion[] criteria, Response response)
    {
        this.criteria = criteria;
        peaks = Array.ConvertAll(response.Loads, load => Array.ConvertAll(criteria, c => c.ValueIn(load)));
        Heights = [.. response.Heights];
        Frequency = response.Frequencies[0];
        IsUnstable = response.IsUnstable;
    }

    /// <summary>Each outrigger's height in m, fixed ones too.</summary>
    public IReadOnlyList<double> Heights { get; }

    /// <summary>The first, Hz.</summary>
    public double Frequency { get; }

    /// <summary>Whether the weight for P-delta buckles the building here, so that its peaks are NaN.</summary>
    public bool IsUnstable { get; }

    /// <summary>Under one record, by its index. NaN for a criterion that has no peak in this building.</summary>
    public double Peak(Criterion criterion, int record) => In(peaks.AsSpan(..^2)[record], criterion);

    /// <summary>The mean of the records' peaks.</summary>
    public double Mean(Criterion criterion) => In(peaks[^2], criterion);

    /// <summary>The largest of the records' peaks.</summary>
    public double Envelope(Criterion criterion) => In(peaks[^1], criterion);

    private double In(double[] values, Criterion criterion) =>
        Array.IndexOf(criteria, criterion) is >= 0 and var index ? values[index] : double.NaN;
}

/// <summary>The response to one record through time.</summary>
public sealed class TimeSeries
{
    internal TimeSeries(GroundMotion record, Dictionary<Criterion, IReadOnlyList<double>> values, double[] floors)
    {
        Record = record;
        Values = values;
        FloorAccelerations = floors;
    }

    /// <summary>The record, with zeros for as long as a peak could still grow. The values are at its steps.</summary>
    public GroundMotion Record { get; }

    /// <summary>With their signs, in SI, for the criteria that arise at one place only.</summary>
    public IReadOnlyDictionary<Criterion, IReadOnlyList<double>> Values { get; }

    /// <summary>The peak absolute acceleration of each floor, from the base to the roof, m/s².</summary>
    public IReadOnlyList<double> FloorAccelerations { get; }
}
