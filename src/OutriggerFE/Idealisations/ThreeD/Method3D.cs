using OutriggerFE.Buildings;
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
        var (model, isLoadedInY) = UserAxes.Of(building.As3D()!);
        var (mesh, groups) = Mesh3D.At(model, heights);
        var members = mesh.Members.Concat(groups.SelectMany(group => group.Members));
        var along = isLoadedInY ? Direction.Uy : Direction.Ux;
        return AssembledModel.ByFloors(building, heights, mesh.Structure, mesh.Masters, along) with
        {
            Materials = members.ToDictionary(meshed => meshed.Element, meshed => meshed.Member.Material),
            Weights = () => LeaningColumns.Of(mesh),
            Outriggers =
                [.. groups.Select(group => group.Members.Select(m => (m.Element, model.Mass(m.Member))).ToArray())],
            OutriggerMasses = [.. groups.SelectMany(group => AtOwnJoints(mesh, group))],
            ModesPerSway = Symmetry.WithMass.Count,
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
    private static IEnumerable<NodalMass> AtOwnJoints(Mesh3D mesh, GroupElements group)
    {
        if (mesh.Model.HasJointMasses)
        {
            return group.Masses;
        }

        var masses = (mesh.Model with { HasJointMasses = true }).JointMasses(group.Members.Select(m => m.Member));
        return masses.SelectMany(IEnumerable<NodalMass> (mass) =>
        {
            var master = mesh.Masters[mass.Key.Floor];
            var arm = mesh[mass.Key].Position - master.Position;
            return
            [
                new(master, Direction.Ux, mass.Value),
                new(master, Direction.Uy, mass.Value),
                new(master, Direction.Rz, mass.Value * arm.Dot(arm)),
            ];
        });
    }
}
