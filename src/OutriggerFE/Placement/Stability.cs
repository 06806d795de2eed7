using OutriggerFE.Methods;
using static System.FormattableString;

namespace OutriggerFE.Placement;

/// <summary>Refuses a weight for P-delta that is at or above buckling.</summary>
internal static class Stability
{
    /// <summary>The response, unless the building buckles.</summary>
    public static Response SolveStable(this Solver solver, double[] heights, Request request) =>
        solver.Solve(heights, request) is { IsUnstable: false } response ? response : throw Refusal(solver, heights);

    /// <summary>The optima, unless one of them found no placement at which the building stands.</summary>
    public static Optimum[] RequireStable(this Solver solver, Optimum[] optima) =>
        optima.Any(optimum => optimum.IsUnstable) ? throw Refusal(solver, null) : optima;

    /// <param name="solver">Of a building that buckles.</param>
    /// <param name="heights">The placement at which it does; null for all of them.</param>
    public static InputException Refusal(Solver solver, double[]? heights)
    {
        var building = solver.Building;
        var goal = new Goal(Criterion.Buckling, null);
        var factor = heights is null
            ? Search.Best(solver, goal).Value
            : goal.Value(solver.Solve(heights, goal.Request));
        var where = heights is null && building.FreeCount > 0
            ? " wherever the outriggers stand: its best"
            : ": its";
        var weight = building.PDelta == 1 ? "its own weight" : Invariant($"{building.PDelta:G4} times its weight");
        return new InputException(
            $"the building buckles under {weight}{where} buckling factor is "
                + Invariant($"{factor:G4}. Stiffen it, or check the units of its mass and stiffness."),
            "p-delta"
        );
    }
}
