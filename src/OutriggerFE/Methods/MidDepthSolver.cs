using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;

namespace OutriggerFE.Methods;

/// <summary>
/// Solves a 3D building as its equivalent stick. Heights stay those of the trusses' top floors, so that they compare
/// with the 3D model's; the stick's outriggers stand at mid-depth.
/// </summary>
internal sealed class MidDepthSolver(Building building, Solver stick) : Solver(building)
{
    /// <summary>A solver of the building's equivalent stick, or of the stick that it is.</summary>
    public static Solver For(Building building, Func<StickModel, Solver> create) =>
        building.System.ToEquivalentStick(building) is { } equivalent
            ? new MidDepthSolver(building, create(equivalent.Model))
            : create(building.AsStick()!);

    public static double MidDepth(Building building, int outrigger, double top)
    {
        var bottom = building.Storeys.FloorNumber(top) - building.Outriggers[outrigger].Storeys;
        return (top + building.Storeys.LevelAt(bottom)) / 2;
    }

    protected internal override double StaticMicroseconds(Request request) => stick.StaticMicroseconds(request);

    protected internal override Response SolveStatic(double[] heights, Request request)
    {
        double[] middles = [.. heights.Select((top, i) => MidDepth(Building, i, top))];
        return stick.SolveStatic(middles, request) with { Heights = heights };
    }
}
