using OutriggerFE.Buildings;
using OutriggerFE.Fem;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>Assembles and factors the stick afresh for each placement.</summary>
internal sealed class DirectStickSolver(Building building, Restraint restraint, SolverOptions options)
    : Solver(building)
{
    public override bool NeedsFloors => options.Mesh == Mesh.Storeys;

    public override double Microseconds(Request request) =>
        (NeedsFloors ? 100 + 4 * Building.Storeys.Count : 250 + 40 * Building.SmoothStretches())
        * (request.Modes > 0 ? 2 : 1);

    public override void Solve(Response response)
    {
        var request = response.Request;
        var model = new StickModel(Building, response.Heights, restraint, options, request.Modes);
        var equations = new Equations(model.Structure);
        foreach (var load in response.Loads)
        {
            model.Read(equations.Solve(model.Core.Loads(load.Load)), request, load);
        }

        SwayModes.Read(equations, model.Core.Sway, response);
    }
}
