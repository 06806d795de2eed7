using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Plots;

namespace OutriggerFE.Reports.Views.Parts;

/// <summary>A building's limits on its plots.</summary>
internal static class LimitLines
{
    /// <summary>The strictest limit on a goal; 1 for the utilisation, and null if it has none.</summary>
    public static double? Of(Building building, Goal goal) =>
        goal.Criterion == Criterion.Utilisation
            ? 1
            : LimitCheck.All(building).Where(check => check.Goal == goal).MinBy(c => goal.CostOf(c.Limit))?.Limit;

    /// <summary>A line up from 0 to the top; none for no limit.</summary>
    public static Layer[] Upright(double? limit, double top = 1) => limit is { } x ? [Through((x, 0), (x, top))] : [];

    public static Layer Through(params IReadOnlyList<(double X, double Y)> points) =>
        new Line("Limit", points) { Style = Layer.LimitStyle };
}
