using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;

namespace OutriggerFE;

/// <summary>A building's response to one placement of its outriggers.</summary>
public sealed class PlacementResult
{
    private readonly Building building;
    private readonly Response response;
    private readonly Response? firstOrder;

    internal PlacementResult(Building building, Response response, Response? firstOrder = null)
    {
        this.building = building;
        this.response = response;
        this.firstOrder = firstOrder;
        Placement = Array.ConvertAll(response.Heights, height => height / building.Height);
        Loads = response.Loads.ToDictionary(load => load.Load.Name, load => new LoadResult(load));
        Frequencies = Array.FindAll(response.Frequencies, frequency => frequency > 0);
        BucklingFactor = response.BucklingFactor;
        Utilisation = response.Utilisation;
        IsUnstable = response.IsUnstable;
    }

    /// <summary>Each outrigger's height over H, fixed ones too.</summary>
    public IReadOnlyList<double> Placement { get; }

    /// <summary>The response to each load, by its name.</summary>
    public IReadOnlyDictionary<string, LoadResult> Loads { get; }

    /// <summary>The lowest three in the load's direction, Hz. Empty without mass.</summary>
    public IReadOnlyList<double> Frequencies { get; }

    /// <summary>The least multiple of its weight at which the building buckles. NaN if it was not found.</summary>
    public double BucklingFactor { get; }

    /// <summary>The largest ratio to any of the building's limits; up to 1 passes. NaN without limits.</summary>
    public double Utilisation { get; }

    /// <summary>In a sweep: whether the weight for P-delta buckles the building, so that its results are NaN.</summary>
    public bool IsUnstable { get; }

    /// <summary>Each limit under each of its loads, in the order of the limits.</summary>
    public IReadOnlyList<CheckResult> Checks =>
        [.. CheckedLimit.All(response).Select(check => new CheckResult(building, check))];

    /// <summary>A criterion's value with P-delta over that without. NaN without P-delta, and in a sweep.</summary>
    /// <param name="criterion">Any but the buckling factor, which does not depend on P-delta.</param>
    /// <param name="load">The name of the load; null for the first.</param>
    public double Amplification(Criterion criterion, string? load = null)
    {
        var goal = Goal.Choose(building, [criterion], load is null ? [] : [load])[0];
        return Inspection.Amplification(goal, response, firstOrder) ?? double.NaN;
    }
}

/// <summary>The response to one load. What a paper's formula does not give is NaN or empty.</summary>
public sealed class LoadResult
{
    private readonly LoadResponse load;

    internal LoadResult(LoadResponse load) => this.load = load;

    /// <summary>The roof's sway, m.</summary>
    public double RoofDrift => load.RoofDrift;

    /// <summary>The largest sway difference over storey height.</summary>
    public double MaxStoreyDrift => load.MaxStoreyDrift;

    /// <summary>The moment in the core at its base, N·m.</summary>
    public double CoreBaseMoment => load.CoreBaseMoment;

    /// <summary>The sum of the floor forces, N.</summary>
    public double BaseShear => load.BaseShear;

    /// <summary>½ Σ M θ over the outriggers, J.</summary>
    public double OutriggerEnergy => load.OutriggerEnergy;

    /// <summary>The moment that each outrigger takes, N·m.</summary>
    public IReadOnlyList<double> OutriggerMoments => load.OutriggerMoments;

    /// <summary>The sway of each floor from the base to the roof, m.</summary>
    public IReadOnlyList<double> Sway => load.Sway;

    /// <summary>
    /// For a tube, the windward face's first-storey column forces from corner to corner, N, tension positive.
    /// </summary>
    public IReadOnlyList<double> FlangeForces => load.FlangeForces;

    /// <summary>Under a spectrum, the modes with any mass, the longest first. Empty in a sweep.</summary>
    public IReadOnlyList<ModeResult> Modes => [.. load.Modes.Select(mode => new ModeResult(mode))];
}
