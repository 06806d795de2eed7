using OutriggerFE.Buildings;

namespace OutriggerFE.Methods;

/// <summary>A limit on one criterion under one load.</summary>
internal sealed record LimitCheck(Goal Goal, double Limit)
{
    /// <summary>In the order of the limits. One that names no load holds under each.</summary>
    public static LimitCheck[] All(Building building)
    {
        IEnumerable<int> Loads(Limit limit) =>
            limit.Load is { } name ? [Goal.LoadIndex(building, name)] : Enumerable.Range(0, building.Loads.Count);
        IEnumerable<Goal> Goals(Limit limit) =>
            limit.Criterion.NeedsLoad
                ? Loads(limit).Select(load => new Goal(limit.Criterion, load))
                : [new Goal(limit.Criterion, null)];

        return [.. building.Limits.SelectMany(Goals, (limit, goal) => new LimitCheck(goal, limit.Value))];
    }

    /// <summary>The value over the limit, or the limit over the value where more is better. Up to 1 passes.</summary>
    public double Ratio(Response response) =>
        Goal.Criterion.MoreIsBetter ? Limit / Goal.Value(response) : Goal.Value(response) / Limit;

    /// <summary>Smooth functions of the placement whose largest is the ratio.</summary>
    public double[] Branches(Response response) =>
        Goal.Criterion.MoreIsBetter ? [Ratio(response)] : Array.ConvertAll(Goal.Branches(response), b => b / Limit);
}
