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

    protected internal override Response SolveStatic(double[] heights, Request request)
    {
        var mesh = new StickMesh(Model, heights, restraint, options, request.Modes);
        var pDelta = Building.PDelta;
        var weighted =
            SecondOrder.Of([new Equations(mesh.Structure)], () => mesh.Core.Weights, pDelta, request.Buckling);
        var inShear = request.Buckling || pDelta > 0 ? mesh.Core.ShearBuckling : double.NaN;
        var buckling = Math.Min(weighted.BucklingFactor, inShear);
        if (!weighted.IsStable || pDelta >= inShear)
        {
            return Response.Unstable(Building, request, heights, buckling);
        }

        var equations = weighted.Equations[0];
        LoadResponse Under(int index) =>
            mesh.Read(equations.Solve(mesh.Core.Loads(Building.Loads[index])), request, index);

        var response =
            new Response(request, heights, Array.ConvertAll(request.Loads, Under)) { BucklingFactor = buckling };
        return response.WithModes(equations, mesh.Core.Sway);
    }
}
