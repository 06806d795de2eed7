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

        protected internal override void SolveStatic(Response response)
        {
            var mesh = new WallMesh(Model, response.Heights, refinement);
            var weights = Building.HasMass ? Model.StoreyWeights(response.Heights) : [];
            var elastic = new Equations(mesh.Structure);
            if (SecondOrder.Apply(elastic, () => mesh.Weights(weights), Building.PDelta, response) is not { } equations)
            {
                return;
            }

            foreach (var load in response.StaticLoads)
            {
                var solution = equations.Solve(mesh.Loads(load.Load));
                mesh.Sway(solution).CopyTo(load.Sway, 0);
                mesh.ReadMoments(solution, load.OutriggerMoments);
                load.RoofDrift = load.Sway[^1];
                load.OutriggerEnergy = mesh.OutriggerEnergy(solution);
                load.EnergyTerms = response.Request.EnergyTerms ? mesh.EnergyTerms(solution) : [];
                double[] leaning =
                    [.. weights.Select((weight, i) => Building.PDelta * weight * load.StoreyDrift(i + 1))];
                load.CoreBaseMoment = CoreMoment(response, load, leaning, 0);
                if (response.Request.Detail)
                {
                    load.Imbalance = solution.Imbalance;
                    var storeys = Enumerable.Range(1, Model.Storeys.Count);
                    load.Forces = [.. storeys.Select(storey => Forces(response, load, leaning, storey))];
                }
            }

            SwayModes.Read(equations, mesh.Sway, response);
        }

        // With the outriggers' moments and each storey's leaning shear PΔ/h known, the core's forces follow by statics.
        private double CoreMoment(Response response, LoadResponse load, double[] leaning, double height)
        {
            var storeys = Building.Storeys;
            double Above(int storey) => Math.Clamp(storeys.Level(storey) - height, 0, storeys.HeightOf(storey));
            return load.Load.Moment(storeys, height)
                + leaning.Select((shear, i) => shear * Above(i + 1)).Sum()
                - load.OutriggerMoments.Where((_, i) => response.Heights[i] > height).Sum();
        }

        private StoreyForces Forces(Response response, LoadResponse load, double[] leaning, int storey)
        {
            var storeys = Building.Storeys;
            var inside = 1e-11 * Building.Height;
            return new StoreyForces(
                CoreMoment(response, load, leaning, storeys.Level(storey - 1) + inside),
                CoreMoment(response, load, leaning, storeys.Level(storey) - inside),
                load.Load.Shear(storeys, storeys.MidHeight(storey)) + leaning.ElementAtOrDefault(storey - 1),
                Model.ColumnForce(response.Heights, load.OutriggerMoments, storey)
            );
        }
    }
}
