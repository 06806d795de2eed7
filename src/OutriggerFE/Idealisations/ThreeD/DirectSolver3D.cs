using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>A mesh with its outriggers at one placement, factored without P-delta and with it.</summary>
internal sealed record PlacedMesh(Mesh3D Mesh, GroupElements[] Groups, Equations Elastic, Equations Equations)
{
    /// <summary>With symmetry, the equations are those of sway in x. These are the other classes', if needed.</summary>
    public Equations[] OtherClasses { get; init; } = [];
}

/// <summary>Assembles and factors the whole model afresh for each placement. It gives every detail.</summary>
/// <param name="model">What is solved.</param>
/// <param name="isCheck">Whether it takes CSparse's factor and ignores symmetry, to check our use of both.</param>
internal sealed class DirectSolver3D(Model3D model, bool isCheck) : Solver3D(model)
{
    private const int ModesInAnyDirection = 6;

    public override double DynamicsMicroseconds => StaticMicroseconds(new([])) + 2 * Joints * FloorUnknowns;

    private bool UsesSymmetry => Model.IsSymmetric && !isCheck;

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
            ReadModes(placed, response);
        }
    }

    private static void Read(PlacedMesh placed, Solution solution, Request request, LoadResponse response)
    {
        var mesh = placed.Mesh;
        for (var floor = 0; floor < mesh.Masters.Length; floor++)
        {
            response.Sway[floor] = solution[mesh.Masters[floor][Direction.Ux]];
        }

        List<EnergyTerm> terms = [];
        for (var i = 0; i < placed.Groups.Length; i++)
        {
            response.OutriggerMoments[i] = placed.Groups[i].Read(solution, terms);
        }

        response.RoofDrift = response.Sway[^1];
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
        var needsAllClasses = request is { Detail: true, Modes: > 0 } || request.Buckling || Building.PDelta > 0;
        Symmetry?[] classes = UsesSymmetry ? [.. Symmetry.WithMass.Take(needsAllClasses ? 3 : 1)] : [null];
        var elastic = Workers.Map(classes, symmetry => Factor(symmetry?.Quarter(mesh) ?? mesh.Structure));
        var equations = SecondOrder.Apply(elastic, () => LeaningColumns.Of(mesh), Building.PDelta, response);
        return equations is null ? null : new(mesh, groups, elastic[0], equations[0]) { OtherClasses = equations[1..] };
    }

    private Equations Factor(Structure structure) =>
        isCheck ? new Equations(structure) : new Equations(structure, size => new SupernodalMatrix(size));

    private void ReadModes(PlacedMesh placed, Response response)
    {
        var request = response.Request;
        var modes = LowestModes(placed, response.Heights, request.Modes, request.Detail ? ModesInAnyDirection : 0);
        Mode3D[] inX = [.. modes.Where(mode => mode.Direction == Direction.Ux).Take(request.Modes)];

        // Where sway and twist are coupled, only the mode with the most mass along the load stands for the sway.
        response.IsCoupled = inX.Length == 0 || inX.Any(mode => mode.Purity < Mode3D.Pure);
        if (response.IsCoupled)
        {
            inX = [modes.MaxBy(mode => mode.Mode.MassRatio(Direction.Ux))! with { Direction = Direction.Ux }];
        }

        response.Frequencies = Array.ConvertAll(inX, mode => mode.Mode.Frequency);
        if (request.Detail)
        {
            response.Modes = Array.ConvertAll(inX, mode => mode.Describe());
            response.AllModes = [.. modes.Take(ModesInAnyDirection).Select(mode => mode.Describe())];
        }
    }

    /// <summary>
    /// Ascending: at least so many of the lowest modes in x, and in any direction; and enough that no higher mode can
    /// have more mass along x than the best of them.
    /// </summary>
    private Mode3D[] LowestModes(PlacedMesh placed, double[] heights, int inX, int inAny)
    {
        if (UsesSymmetry)
        {
            Equations[] classes = [placed.Equations, .. inAny > 0 ? placed.OtherClasses : []];
            var byClass = Workers.Map([.. classes.Index()], each =>
                each.Item.LowestModes(each.Index == 0 ? Math.Max(inX, inAny) : inAny)
                    .Select(mode => new Mode3D(mode, placed.Mesh, Mode3D.Directions[each.Index], Purity: 1))
            );
            return [.. byClass.SelectMany(modes => modes).OrderBy(mode => mode.Mode.Frequency)];
        }

        var floors = Model.Inertias(heights);
        for (var count = Math.Max(3 * inX, inAny); ; count *= 2)
        {
            Mode3D[] modes =
                [.. placed.Equations.LowestModes(count).Select(mode => Mode3D.Classify(mode, placed.Mesh, floors))];
            var ratios = Array.ConvertAll(modes, mode => mode.Mode.MassRatio(Direction.Ux));
            var hasSway = modes.Count(mode => mode.Direction == Direction.Ux) >= inX;
            if (modes.Length < count || (hasSway && ratios.Max() >= 1 - ratios.Sum()))
            {
                return modes;
            }
        }
    }
}
