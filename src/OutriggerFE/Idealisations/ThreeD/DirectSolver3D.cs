using OutriggerFE.Buildings;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>Assembles and factors the whole model afresh for each placement. It gives every detail.</summary>
/// <param name="model">What is solved.</param>
/// <param name="isCheck">Whether it takes CSparse's factor and ignores symmetry, to check our use of both.</param>
internal sealed class DirectSolver3D(Model3D model, bool isCheck) : Solver3D(model)
{
    public override double DynamicsMicroseconds => StaticMicroseconds(new([])) + 2 * Joints * FloorUnknowns;

    private double JointsOnFloor => Joints / Model.Storeys.Count;

    public override double Bytes(Request request, int atOnce) =>
        atOnce * Joints * (15e3 + (isCheck ? 200 : 30) * Math.Min(JointsOnFloor, 400));

    public override FloorDynamics Dynamics(double[] heights, Request results)
    {
        var placed = Place(heights, new Request([]));
        if (!placed.Weighted.IsStable)
        {
            return Dynamics(heights, results, null);
        }

        var dofs = placed.Mesh.FloorDofs(Mode3D.Directions)[..FloorUnknowns];
        List<Solution> units = [];
        var dynamics = Dynamics(heights, results, (forces, building, index) =>
        {
            var loads = new NodalLoads();
            foreach (var (dof, force) in dofs.Zip(forces).Where(pair => pair.Second != 0))
            {
                loads.Add(dof, force);
            }

            var solution = placed.Equations.Solve(loads);
            units.Add(solution);
            return (Read(placed, solution, results, building, index), solution.At(dofs));
        });
        return dynamics with { Design = forces => DesignReader.Read(placed, units, forces) };
    }

    protected internal override double StaticMicroseconds(Request request)
    {
        var eigenproblems = (request.Modes > 0 ? 1 : 0) + (request.Buckling ? 1 : 0);
        var factoring = (isCheck ? 0.03 : 0.001) * Math.Pow(Math.Min(JointsOnFloor, 300), 2);
        return Joints * (20 + factoring) * (1 + eigenproblems + (Building.PDelta > 0 ? 0.5 : 0));
    }

    protected internal override Response SolveStatic(double[] heights, Request request)
    {
        var placed = Place(heights, request);
        var buckling = placed.Weighted.BucklingFactor;
        if (!placed.Weighted.IsStable)
        {
            return Response.Unstable(Building, request, heights, buckling);
        }

        LoadResponse Under(int index)
        {
            var solution =
                placed.Equations.Solve(FloorByFloor.Loads(Model.Loads[index], Model.Storeys, placed.Mesh.Masters));
            var design = request.Detail ? DesignReader.Read(placed, solution) : null;
            return Read(placed, solution, request, Building, index) with { Design = design };
        }

        var response =
            new Response(request, heights, Array.ConvertAll(request.Loads, Under)) { BucklingFactor = buckling };
        return request.Modes > 0 ? response.WithModes(placed) : response;
    }

    private static LoadResponse Read(
        PlacedMesh placed,
        Solution solution,
        Request request,
        Building building,
        int index
    )
    {
        var mesh = placed.Mesh;
        StoreyForces InStorey(double[] tensions, int below)
        {
            var (foot, head, shear) = JointForces.OfCore(mesh, below + 1, solution);
            return new StoreyForces(foot, head, shear, ColumnForces.AsInStick(mesh, below + 1, tensions));
        }

        var (sway, drifts) = FloorSway.Of(mesh, solution.At(mesh.FloorDofs(Mode3D.Directions)));
        List<EnergyTerm> terms = [];
        var moments = Array.ConvertAll(placed.Groups, group => group.Read(solution, terms));
        double[][] columns =
            request.Detail ? [.. mesh.Columns.Select((_, i) => ColumnForces.InStorey(mesh, i + 1, solution))] : [];
        return new LoadResponse(building, index)
        {
            RoofDrift = sway[^1],
            Sway = sway,
            OwnDrifts = drifts,
            CoreBaseMoment = JointForces.OfCore(mesh, 1, solution).Foot,
            OutriggerMoments = moments,
            OutriggerEnergy = terms.Sum(term => term.Force * term.Movement) / 2,
            EnergyTerms = request.EnergyTerms ? [.. terms] : [],
            FlangeForces = ColumnForces.InFlange(mesh, solution),
            ColumnStresses = request.ColumnStresses ? ColumnForces.Stresses(mesh, solution) : [],
            Imbalance = request.Detail ? solution.Imbalance : double.NaN,
            ColumnForces = columns,
            Forces = [.. columns.Select(InStorey)],
        };
    }

    private PlacedMesh Place(double[] heights, Request request)
    {
        var (mesh, groups) = Mesh3D.At(Model, heights);
        var count = request switch
        {
            { Detail: true, Modes: > 0 } => Model.MassesFollowFloors ? 3 : 4,
            _ => request.Buckling || Building.PDelta > 0 ? 3 : 1,
        };
        var usesSymmetry = Model.IsSymmetric && !isCheck;
        Symmetry?[] classes = usesSymmetry ? [.. Symmetry.All.Take(count)] : [null];
        var elastic = Workers.Map(classes, symmetry => Factor(symmetry?.Quarter(mesh) ?? mesh.Structure));
        var weighted = SecondOrder.Of(elastic, () => LeaningColumns.Of(mesh), Building.PDelta, request.Buckling);
        return new PlacedMesh(mesh, groups, elastic[0], weighted) { Classes = usesSymmetry ? weighted.Equations : [] };
    }

    private Equations Factor(Structure structure) =>
        isCheck ? new Equations(structure) : new Equations(structure, size => new SupernodalMatrix(size));
}
