using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Fem;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.Walls;

internal sealed class WallMethod : Method, IMeshedMethod
{
    public override string Name => "wall";

    public override string Summary => "a solid core and deep arms as a plane-stress mesh, on bar columns";

    public override (string, string) Title(Building building, Mesh? mesh) => ("FE wall", "a plane-stress mesh");

    public override IReadOnlyList<Mesh> Meshes(Building building) => [Mesh.Fine];

    public override string? OutOfScope(Building building) =>
        building.AsStick()?.Stick switch
        {
            _ when building.As3D() is not null => $"it is for a stick. Use {building.System.DefaultMethod}.",
            null or { Wall: null } => "the core is not a wall. Give core: {wall: {width, thickness, E, poisson}}.",
            { FrameGA: not null } => "it has no racking frame. Remove frame, or use the frame method.",
            _ when building.Outriggers.Any(outrigger => outrigger.Arm?.Depth is null) =>
                "every outrigger needs a solid arm. Give arm: {depth: ...}.",
            _ when building.Outriggers.Any(outrigger => outrigger.Arm!.Depth > building.Height) =>
                "an arm is deeper than the building is tall.",
            _ when building.Outriggers.Any(outrigger => outrigger.BeltEI is not null) =>
                "it is plane, and so has rigid belts. Remove belt, or use the frame method.",
            _ => null,
        };

    public AssembledModel Assemble(Building building, double[] heights)
    {
        var mesh = new WallMesh(building.AsStick()!, heights);
        Term[] roof = [.. mesh.Roof.Select(at => new Term(at.Node[Direction.Ux], at.Weight))];
        return new AssembledModel(building, heights, mesh.Structure, [.. building.Loads.Select(mesh.Loads)], roof)
        {
            Weights = () => mesh.Weights(building.AsStick()!.StoreyWeights(heights)),
        };
    }

    protected override Solver Create(Building building, SolverOptions options) =>
        new WallSolver(building.AsStick()!, options.Refinement);

    private sealed class WallSolver(StickModel stick, int refinement) : StickSolver(stick)
    {
        protected internal override double StaticMicroseconds(Request request) =>
            15_000 * (1 + Building.Outriggers.Count) * (1 + (request.Modes > 0 ? 1 : 0) + request.Loads.Length / 10);

        protected internal override Response SolveStatic(double[] heights, Request request)
        {
            var mesh = new WallMesh(Model, heights, refinement);
            var weights = Building.HasMass ? Model.StoreyWeights(heights) : [];
            var elastic = new Equations(mesh.Structure);
            var weighted = SecondOrder.Of([elastic], () => mesh.Weights(weights), Building.PDelta, request.Buckling);
            if (!weighted.IsStable)
            {
                return Response.Unstable(Building, request, heights, weighted.BucklingFactor);
            }

            LoadResponse Under(int index)
            {
                var solution = weighted.Equations[0].Solve(mesh.Loads(Building.Loads[index]));
                var moments = new double[heights.Length];
                mesh.ReadMoments(solution, moments);
                var load = new LoadResponse(Building, index) { Sway = mesh.Sway(solution), OutriggerMoments = moments };
                double[] leaning =
                    [.. weights.Select((weight, i) => Building.PDelta * weight * load.StoreyDrift(i + 1))];
                var storeys = Enumerable.Range(1, request.Detail ? Model.Storeys.Count : 0);
                return load with
                {
                    RoofDrift = load.Sway[^1],
                    OutriggerEnergy = mesh.OutriggerEnergy(solution),
                    EnergyTerms = request.EnergyTerms ? mesh.EnergyTerms(solution) : [],
                    CoreBaseMoment = CoreMoment(heights, load, leaning, 0),
                    Imbalance = request.Detail ? solution.Imbalance : double.NaN,
                    Forces = [.. storeys.Select(storey => Forces(heights, load, leaning, storey))],
                };
            }

            var loads = Array.ConvertAll(request.Loads, Under);
            var response = new Response(request, heights, loads) { BucklingFactor = weighted.BucklingFactor };
            return response.WithModes(weighted.Equations[0], mesh.Sway);
        }

        // With the outriggers' moments and each storey's leaning shear PΔ/h known, the core's forces follow by statics.
        private double CoreMoment(double[] heights, LoadResponse load, double[] leaning, double height)
        {
            var storeys = Building.Storeys;
            double Above(int storey) => Math.Clamp(storeys.Level(storey) - height, 0, storeys.HeightOf(storey));
            return load.Load.Moment(storeys, height)
                + leaning.Select((shear, i) => shear * Above(i + 1)).Sum()
                - load.OutriggerMoments.Where((_, i) => heights[i] > height).Sum();
        }

        private StoreyForces Forces(double[] heights, LoadResponse load, double[] leaning, int storey)
        {
            var storeys = Building.Storeys;
            var inside = 1e-11 * Building.Height;
            return new StoreyForces(
                CoreMoment(heights, load, leaning, storeys.Level(storey - 1) + inside),
                CoreMoment(heights, load, leaning, storeys.Level(storey) - inside),
                load.Load.Shear(storeys, storeys.MidHeight(storey)) + leaning.ElementAtOrDefault(storey - 1),
                Model.ColumnForce(heights, load.OutriggerMoments, storey)
            );
        }
    }
}
