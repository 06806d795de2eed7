using OutriggerFE.Analyses;
using OutriggerFE.Buildings;

namespace OutriggerFE;

/// <summary>One of a building's limits under one load, at one placement.</summary>
public sealed class CheckResult
{
    internal CheckResult(Building building, CheckedLimit check)
    {
        Criterion = check.Goal.Criterion;
        Load = check.Goal.LoadName(building);
        Value = check.Value;
        Limit = check.Limit;
        Ratio = check.Ratio;
        Storey = check.Storey;
    }

    /// <summary>What is limited.</summary>
    public Criterion Criterion { get; }

    /// <summary>The load's name; null for a criterion that needs none.</summary>
    public string? Load { get; }

    /// <summary>The criterion's size, in SI.</summary>
    public double Value { get; }

    /// <summary>In SI.</summary>
    public double Limit { get; }

    /// <summary>The value over the limit, or the limit over the value where more is better. Up to 1 passes.</summary>
    public double Ratio { get; }

    /// <summary>For a storey drift, the storey that has it, from 1; otherwise null.</summary>
    public int? Storey { get; }
}
