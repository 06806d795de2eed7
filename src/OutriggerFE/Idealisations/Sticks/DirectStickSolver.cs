using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Fem;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>Assembles and factors the stick afresh for each placement.</summary>
internal sealed class DirectStickSolver(StickModel model, Restraint restraint, SolverOptions options)
    : StickSolver(model)
{
    public override bool NeedsFloors => options.Mesh == Mesh.Storeys;

    protected internal override double StaticMicroseconds(Request request)
    {
        var statics = NeedsFloors ? 100 + 4 * Model.Storeys.Count : 250 + 40 * Model.SmoothStretches;
        var eigenproblems = (request.Modes > 0 ? 1 : 0) + (request.Buckling ? 1 : 0);
        return statics * (1 + eigenproblems + request.Loads.Length / 5);
    }

    protected internal override void SolveStatic(Response response)
    {
        var request = response.Request;
        var mesh = new StickMesh(Model, response.Heights, restraint, options, request.Modes);
        var elastic = new Equations(mesh.Structure);
        var equations = SecondOrder.Apply(elastic, () => mesh.Core.Weights, Building.PDelta, response);
        if (request.Buckling || Building.PDelta > 0)
        {
            response.BucklingFactor = Math.Min(response.BucklingFactor, mesh.Core.ShearBuckling);
            response.IsUnstable |= Building.PDelta >= mesh.Core.ShearBuckling;
        }

        if (equations is null || response.IsUnstable)
        {
            return;
        }

        foreach (var load in response.StaticLoads)
        {
            mesh.Read(equations.Solve(mesh.Core.Loads(load.Load)), request, load);
        }

        SwayModes.Read(equations, mesh.Core.Sway, response);
    }
}
