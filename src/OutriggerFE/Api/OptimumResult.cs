using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Placement;

namespace OutriggerFE;

/// <summary>The best placement for one criterion under one load.</summary>
public sealed class OptimumResult
{
    internal OptimumResult(Building building, Optimum optimum)
    {
        Criterion = optimum.Goal.Criterion;
        Load = optimum.Goal.LoadName(building);
        Value = optimum.Value;
        Proven = optimum.Proven;
        IsHeldByBound = optimum.Bounds.Count > 0;
        Heights = optimum.Heights;
        Placement = Array.ConvertAll(optimum.Heights, height => height / building.Height);
    }

    /// <summary>What was made best.</summary>
    public Criterion Criterion { get; }

    /// <summary>The load's name; null for the frequency.</summary>
    public string? Load { get; }

    /// <summary>Each outrigger's height in m, fixed ones too.</summary>
    public IReadOnlyList<double> Heights { get; }

    /// <summary>The heights over H.</summary>
    public IReadOnlyList<double> Placement { get; }

    /// <summary>The criterion's size there, in SI.</summary>
    public double Value { get; }

    /// <summary>On floors, whether every placement was tried. Null over heights.</summary>
    public bool? Proven { get; }

    /// <summary>
    /// Whether an outrigger stands against the roof, the first floor, its range or another outrigger.
    /// </summary>
    public bool IsHeldByBound { get; }
}

/// <summary>
/// One method's optimum against the continuum's. A figure is null where there is nothing to compare with.
/// </summary>
public sealed class ComparisonRow
{
    internal ComparisonRow(Building building, string method, CrossCheckRow row)
    {
        Method = method;
        Mesh = row.Run.Mesh;
        Optimum = new OptimumResult(building, row.Optimum);
        Deviation = row.Deviation;
        Loss = row.Loss;
        LossInFE = row.LossInFE;
    }

    /// <summary>The name of the method or the closed form.</summary>
    public string Method { get; }

    /// <summary>Null for a formula.</summary>
    public Mesh? Mesh { get; internal init; }

    /// <summary>
    /// For an <see cref="IClosedForm"/>, its placement with the value that the finite elements give there.
    /// </summary>
    public OptimumResult Optimum { get; }

    /// <summary>The largest difference from the continuum's placement, over H.</summary>
    public double? Deviation { get; }

    /// <summary>
    /// The fraction by which this method's value is worse at the continuum's placement than at its own.
    /// </summary>
    public double? Loss { get; }

    /// <summary>
    /// The fraction by which the finite elements' value is worse at this placement than at their best.
    /// </summary>
    public double? LossInFE { get; }
}
