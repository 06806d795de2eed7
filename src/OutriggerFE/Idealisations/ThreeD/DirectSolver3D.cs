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
        if (Place(new Response(Building, new Request([])), heights) is not { } placed)
        {
            return Dynamics(heights, results, null);
        }

        var dofs = placed.Mesh.FloorDofs(Mode3D.Directions)[..FloorUnknowns];
        List<Solution> units = [];
        var dynamics = Dynamics(heights, results, (forces, response) =>
        {
            var loads = new NodalLoads();
            foreach (var (dof, force) in dofs.Zip(forces).Where(pair => pair.Second != 0))
            {
                loads.Add(dof, force);
            }

            var solution = placed.Equations.Solve(loads);
            units.Add(solution);
            Read(placed, solution, results, response);
            return solution.At(dofs);
        });
        return dynamics with { Design = forces => DesignReader.Read(placed, units, forces) };
    }

    protected internal override double StaticMicroseconds(Request request)
    {
        var eigenproblems = (request.Modes > 0 ? 1 : 0) + (request.Buckling ? 1 : 0);
        var factoring = (isCheck ? 0.03 : 0.001) * Math.Pow(Math.Min(JointsOnFloor, 300), 2);
        return Joints * (20 + factoring) * (1 + eigenproblems + (Building.PDelta > 0 ? 0.5 : 0));
    }

    protected internal override void SolveStatic(Response response)
    {
        if (Place(response, response.Heights) is not { } placed)
        {
            return;
        }

        var request = response.Request;
        foreach (var load in response.StaticLoads)
        {
            var solution = placed.Equations.Solve(FloorByFloor.Loads(load.Load, Model.Storeys, placed.Mesh.Masters));
            Read(placed, solution, request, load);
            load.Design = request.Detail ? DesignReader.Read(placed, solution) : null;
        }

        if (request.Modes > 0)
        {
            LowestModes3D.Read(placed, response);
        }
    }

    private static void Read(PlacedMesh placed, Solution solution, Request request, LoadResponse response)
    {
        var mesh = placed.Mesh;
        FloorSway.Fill(mesh, solution.At(mesh.FloorDofs(Mode3D.Directions)), response);
        List<EnergyTerm> terms = [];
        for (var i = 0; i < placed.Groups.Length; i++)
        {
            response.OutriggerMoments[i] = placed.Groups[i].Read(solution, terms);
        }

        response.CoreBaseMoment = JointForces.OfCore(mesh, 1, solution).Foot;
        response.OutriggerEnergy = terms.Sum(term => term.Force * term.Movement) / 2;
        response.EnergyTerms = request.EnergyTerms ? [.. terms] : [];
        response.FlangeForces = ColumnForces.InFlange(mesh, solution);
        response.ColumnStresses = request.ColumnStresses ? ColumnForces.Stresses(mesh, solution) : [];
        if (!request.Detail)
        {
            return;
        }

        StoreyForces InStorey(double[] tensions, int below)
        {
            var (foot, head, shear) = JointForces.OfCore(mesh, below + 1, solution);
            return new StoreyForces(foot, head, shear, ColumnForces.AsInStick(mesh, below + 1, tensions));
        }

        response.Imbalance = solution.Imbalance;
        response.ColumnForces = [.. mesh.Columns.Select((_, i) => ColumnForces.InStorey(mesh, i + 1, solution))];
        response.Forces = [.. response.ColumnForces.Select(InStorey)];
    }

    /// <summary>Null if the building buckles.</summary>
    private PlacedMesh? Place(Response response, double[] heights)
    {
        var (mesh, groups) = Mesh3D.At(Model, heights);
        var request = response.Request;
        var count = request switch
        {
            { Detail: true, Modes: > 0 } => Model.HasRigidFloors ? 3 : 4,
            _ => request.Buckling || Building.PDelta > 0 ? 3 : 1,
        };
        var usesSymmetry = Model.IsSymmetric && !isCheck;
        Symmetry?[] classes = usesSymmetry ? [.. Symmetry.All.Take(count)] : [null];
        var elastic = Workers.Map(classes, symmetry => Factor(symmetry?.Quarter(mesh) ?? mesh.Structure));
        var equations = SecondOrder.Apply(elastic, () => LeaningColumns.Of(mesh), Building.PDelta, response);
        return equations is null
            ? null
            : new PlacedMesh(mesh, groups, elastic[0], equations[0]) { Classes = usesSymmetry ? equations : [] };
    }

    private Equations Factor(Structure structure) =>
        isCheck ? new Equations(structure) : new Equations(structure, size => new SupernodalMatrix(size));
}
