using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Idealisations.ThreeD.Condensed;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>The whole 3D model by finite elements. Each kind of 3D structure lends it its name.</summary>
internal sealed class Method3D(string name, string summary) : Method, IMeshedMethod
{
    public override string Name => name;

    public override string Summary => summary;

    public override IReadOnlyList<Mesh> Meshes(Building building) => [Mesh.Storeys];

    public override (string, string) Title(Building building, Mesh? mesh) => ($"FE 3D {name}", "finite elements in 3D");

    public override string? OutOfScope(Building building) =>
        building.System is var system && system.DefaultMethod == name
            ? null
            : $"the model is a {system.Kind}. Describe the building with a {name}: key, or use {system.DefaultMethod}.";

    public override string? OutOfScope(Building building, Goal goal) => null;

    public AssembledModel Assemble(Building building, double[] heights)
    {
        var model = building.System.Mesh(building, isTurned: false);
        var (mesh, groups) = Mesh3D.At(OnRealJoints(model), heights);
        var members = mesh.Members.Concat(groups.SelectMany(group => group.Members));
        var along = building.System.LoadAxis == "y" ? Direction.Uy : Direction.Ux;
        NodalLoads Spread(Load load)
        {
            var loads = new NodalLoads();
            for (var floor = 1; floor <= model.Storeys.Count; floor++)
            {
                var force = load.FloorForce(model.Storeys, floor);
                Array.ForEach(
                    mesh.Terms(model.Floors[floor].Motion(along)),
                    term => loads.Add(term.Dof, term.Factor * force)
                );
            }

            return loads;
        }

        var roof = mesh.Terms(model.Floors[^1].Motion(along));
        return new AssembledModel(building, heights, mesh.Structure, [.. building.Loads.Select(Spread)], roof)
        {
            Core = mesh.Masters,
            Space = model,
            NodeAt = joint => mesh.Has(joint) ? mesh[joint] : null,
            Materials = members.ToDictionary(meshed => meshed.Element, meshed => meshed.Member.Material),
            Weights = () => LeaningColumns.Of(mesh),
            Outriggers =
                [.. groups.Select(group => group.Members.Select(m => (m.Element, m.Member.Mass)).ToArray())],
            OutriggerMasses = [.. groups.SelectMany(group => AtOwnJoints(mesh, group))],
            ModesPerSway = Symmetry.OfFloors.Count,
        };
    }

    protected override Solver Create(Building building, SolverOptions options)
    {
        var model = building.As3D()!;
        return options.Direct ? new DirectSolver3D(model, isCheck: true) : new FastSolver3D(model);
    }

    /// <summary>
    /// An outrigger's mass as it stands at its joints, although a tube keeps that on its floors' masters.
    /// </summary>
    private static NodalMass[] AtOwnJoints(Mesh3D mesh, GroupElements group)
    {
        if (!group.Masses.Any(mass => mass.Direction == Direction.Rz))
        {
            return group.Masses;
        }

        var masses =
            from meshed in @group.Members
            from joint in meshed.Member.Joints
            where joint.Floor > 0
            let master = mesh.Masters[joint.Floor]
            let arm = mesh[joint].Position - master.Position
            let mass = meshed.Member.Mass / meshed.Member.Joints.Length
            from direction in Mode3D.Directions
            select new NodalMass(master, direction, direction == Direction.Rz ? mass * arm.Dot(arm) : mass);
        return [.. masses];
    }

    /// <summary>
    /// Other programs have no joint that is a mean of others, so the nearest real one is named in its place.
    /// </summary>
    private static Model3D OnRealJoints(Model3D model)
    {
        Floor Real(Floor floor) =>
            floor with
            {
                Master = model.NearestOn(floor, PlanXY.Under(model.Position(floor.Master))),
                Mean = [],
                Slab = null,
            };

        return model with { Floors = [.. model.Floors.Select(Real)] };
    }
}
