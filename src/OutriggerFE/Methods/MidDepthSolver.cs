using OutriggerFE.Buildings;

namespace OutriggerFE.Methods;

/// <summary>
/// Solves a tube as its equivalent stick. Heights stay those of the trusses' top floors, so that they compare with the
/// tube's; the stick's outriggers stand at mid-depth.
/// </summary>
internal sealed class MidDepthSolver(Building tube, Solver stick) : Solver(tube)
{
    public static Solver For(Building building, Func<Building, Solver> create) =>
        building.System is Tube
            ? new MidDepthSolver(building, create(new EquivalentStick(building).Building))
            : create(building);

    public static double MidDepth(Building tube, int outrigger, double top) =>
        (top + tube.Storeys.LevelAt(tube.Storeys.FloorNumber(top) - tube.Outriggers[outrigger].Truss!.Storeys)) / 2;

    public override double Microseconds(Request request) => stick.Microseconds(request);

    public override void Solve(Response response)
    {
        double[] tops = [.. response.Heights];
        for (var i = 0; i < tops.Length; i++)
        {
            response.Heights[i] = MidDepth(Building, i, tops[i]);
        }

        stick.Solve(response);
        tops.CopyTo(response.Heights, 0);
    }
}
