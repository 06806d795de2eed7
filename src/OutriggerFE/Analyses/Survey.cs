using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE.Analyses;

/// <summary>A few thousand placements on the floors with their responses, to draw maps and sliders from.</summary>
internal sealed record Survey(PlacementGrid Grid, Goal[] Goals, IReadOnlyList<Response> Placements)
{
    private const double MostPlacements = 5000;
    private const double BudgetMicroseconds = 10e6;

    public static Survey Of(PreparedMethod method)
    {
        var grid = GridFor(method);
        var goals = method.Goals;
        var request = Goal.RequestFor(goals);
        var placements = Sweep.Each(method.Solver, grid, request, response => response);
        return new Survey(grid, goals, [.. placements]);
    }

    /// <summary>Every floor for one free outrigger. For more, every second or third floor if need be.</summary>
    public static PlacementGrid GridFor(PreparedMethod method)
    {
        var affordable = BudgetMicroseconds / method.Solver.Microseconds(Goal.RequestFor(method.Goals));
        var most = Math.Min(Math.Clamp(affordable, 300, MostPlacements), 2e6 / method.Building.Storeys.Count);
        return method.Building.FreeCount == 1 ? method.Floors() : method.Floors().Thinned(most);
    }

    public Front FrontOf(Goal first, Goal second)
    {
        var front = new Front(first, second);
        foreach (var placement in Placements)
        {
            front.Add(placement);
        }

        return front;
    }
}
