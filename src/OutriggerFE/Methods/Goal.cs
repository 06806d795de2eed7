using OutriggerFE.Buildings;

namespace OutriggerFE.Methods;

/// <summary>A criterion under one load.</summary>
/// <param name="Criterion">What is to be made best.</param>
/// <param name="Load">The load's index among the building's; null for a criterion that needs none.</param>
internal sealed record Goal(Criterion Criterion, int? Load)
{
    public Request Request => new(Load is { } load ? [load] : [])
    {
        Sway = Criterion.NeedsSway,
        Modes = Criterion == Criterion.Frequency ? 1 : 0,
        Buckling = Criterion == Criterion.Buckling,
        Limits = Criterion == Criterion.Utilisation,
    };

    /// <summary>
    /// The utilisation; each criterion under each load, load by load; then the frequency and buckling. With no
    /// criteria: the usual ones that concern the building. With no loads: all of them.
    /// </summary>
    public static IReadOnlyList<Goal> Choose(
        Building building,
        IReadOnlyList<Criterion> criteria,
        IReadOnlyList<string> loads
    )
    {
        if (criteria.Count == 0)
        {
            Criterion[] usual = [Criterion.Drift, Criterion.StoreyDrift, Criterion.Energy, Criterion.Frequency];
            Criterion[] design = [Criterion.Buckling, Criterion.Utilisation];
            Criterion[] possible = [.. usual.Concat(design).Intersect(Criterion.AllFor(building))];
            criteria = possible.Length > 0 ? possible : usual;
        }

        if (criteria.Select(criterion => criterion.MissingInput(building)).OfType<string>().FirstOrDefault() is { } fix)
        {
            throw new InputException(fix, KeyOf.Criterion);
        }

        var chosen = loads.Count == 0 ? building.Loads.Select((_, i) => i) : loads.Select(n => LoadIndex(building, n));
        var underLoads = chosen.SelectMany(load => criteria.Where(c => c.NeedsLoad).Select(c => new Goal(c, load)));
        var goals = underLoads.Union(criteria.Where(c => !c.NeedsLoad).Select(c => new Goal(c, null)));
        return [.. goals.OrderBy(goal => goal.Criterion != Criterion.Utilisation)];
    }

    /// <summary>Every goal for which the building has the inputs.</summary>
    public static IReadOnlyList<Goal> AllFor(Building building) =>
        Criterion.AllFor(building) is [_, ..] criteria ? Choose(building, criteria, []) : [];

    /// <summary>The criterion under a load, if it needs one.</summary>
    public static Goal Under(Criterion criterion, int load) => new(criterion, criterion.NeedsLoad ? load : null);

    /// <summary>The load with this name; the letter case counts only between two that differ by nothing else.</summary>
    public static int LoadIndex(Building building, string name)
    {
        List<string> names = [.. building.Loads.Select(load => load.Name)];
        var index = names.Contains(name)
            ? names.IndexOf(name)
            : names.FindIndex(n => n.Equals(name, StringComparison.OrdinalIgnoreCase));
        var known = names.Count == 0 ? "The model has no loads." : $"The model has: {string.Join(", ", names)}.";
        return index >= 0 ? index : throw new InputException($"there is no load '{name}'. {known}", KeyOf.Load);
    }

    public static Request RequestFor(IEnumerable<Goal> goals) =>
        goals.Aggregate(new Request([]), (sum, goal) => sum.And(goal.Request));

    /// <summary>The fraction by which a value is worse than the best. Differences of rounding count as none.</summary>
    public double Loss(double value, double best)
    {
        var loss = (CostOf(value) - CostOf(best)) / Math.Max(best, 1e-100);
        return loss is < 0 and > -1e-9 ? 0 : loss;
    }

    /// <summary>The fraction by which a value betters that without outriggers; null if that is zero.</summary>
    public double? Gain(double value, double bare) => bare > 0 && value >= 0 ? -CostOf(value / bare - 1) : null;

    public string? LoadName(Building building) => Load is { } load ? building.Loads[load].Name : null;

    /// <summary>The criterion's size; NaN where the building buckles, for all but the buckling factor.</summary>
    public double Value(Response response) => Math.Abs(SignedValue(response));

    /// <summary>The criterion's value, with its sign.</summary>
    public double SignedValue(Response response) =>
        Load switch
        {
            null => Criterion.OfBuilding!(response),
            _ when response.IsUnstable => double.NaN,
            { } load => Criterion.ValueIn(response.Under(load)),
        };

    /// <summary>The value with the sign that makes less better. It is its own inverse.</summary>
    public double CostOf(double value) => Criterion.MoreIsBetter ? -value : value;

    /// <summary>Smooth functions of the placement whose largest is the cost.</summary>
    public double[] Branches(Response response)
    {
        if (Criterion == Criterion.Utilisation)
        {
            return [.. response.Checks.SelectMany(check => check.Branches(response))];
        }

        if (Criterion.MoreIsBetter)
        {
            return [-Value(response)];
        }

        var load = response.Under(Load!.Value);
        return Criterion.Branches?.Invoke(load) ?? [Criterion.ValueIn(load), -Criterion.ValueIn(load)];
    }
}
