using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Meshing;

/// <summary>An imported model as a 3D model.</summary>
/// <param name="Model">The 3D model.</param>
/// <param name="Objects">The drawn objects on its joints.</param>
/// <param name="RigidFloors">How many floors are each one rigid diaphragm.</param>
/// <param name="Warnings">On what was left out.</param>
internal sealed record MeshedImport(
    Model3D Model,
    MeshedObjects Objects,
    int RigidFloors,
    IReadOnlyList<Fault> Warnings
);

/// <summary>
/// Turns an imported model into a 3D model. Every joint that an outrigger could use on any floor is part of it, so that
/// an outrigger only adds its own members.
/// </summary>
/// <param name="model">Without the outriggers' objects, and with x along the load.</param>
/// <param name="isTurned">Whether it was turned to make that so.</param>
internal sealed class Mesher(DrawnModel model, bool isTurned)
{
    private readonly JointGrid grid = new(model, isTurned);

    public MeshedImport Mesh(Building building, IReadOnlyList<MovingObjects> outriggers)
    {
        RefuseIfTooLarge();
        var positions = model.Corners().Concat(model.Joints.Select(joint => joint.Position));
        HashSet<Joint> drawn = [.. positions.Select(grid.At)];
        var (objects, placements) = Divide(outriggers);
        var diaphragms = RigidDiaphragms.Of(objects, drawn);
        var supports = new Supports(objects);
        var ties = new TieConstraints(model, grid);
        var members = new SupportedMembers(model, objects, diaphragms, ties, supports, placements);

        var attachments = members.Attachments();
        foreach (var outrigger in placements)
        {
            outrigger.JoinDiaphragms(diaphragms, attachments);
        }

        var masses = new LumpedMasses(model, grid, diaphragms, members.All);
        masses.Place(objects.Masses(model).Concat(RotaryMasses()));
        var assignments = new JointAssignments(model, grid, diaphragms, masses).Of(supports, members.Edges, ties) with
        {
            Weights = model.PDelta is { Patterns.Count: > 0 } preset
                ? masses.ByFloor(objects.Weights(model, preset.Patterns))
                : null,
        };
        var embedded = new EmbeddedBeams(grid, members.All);
        MemberGroup[] groups = [.. placements.Select(outrigger => outrigger.Group(attachments, masses, embedded))];
        var whole = Assemble(building, [.. members.All, .. embedded.OfBuilding], groups, assignments);
        return new(whole, objects, masses.RigidCount, members.Warnings);
    }

    private void RefuseIfTooLarge()
    {
        static double? Elements(AreaObject area) =>
            LocalAxes.AreaVector(area.Corners).Length / area.Mesh.Size / area.Mesh.Size;

        if (model.Areas.Sum(Elements) > InputLimits.ImportJoints)
        {
            throw JointGrid.TooLarge(model);
        }
    }

    /// <summary>Areas go first and frames last, so that a frame is divided at every joint that the rest make.</summary>
    private (MeshedObjects Objects, OutriggerPlacements[] Placements) Divide(IReadOnlyList<MovingObjects> outriggers)
    {
        foreach (var crossing in FrameCrossings.Of(model.Frames, model))
        {
            grid.At(crossing);
        }

        var mesher = new AreaMesher(model, grid);
        AreaElements[] areas =
            [.. model.Areas.Where(area => !area.IsOpening).Select(area => AreaElements.Of(area, mesher, grid))];
        HashSet<Joint> ofBuilding = [.. grid.Joints];
        var offsets = new EndOffsets(model.Frames, grid);
        OutriggerPlacements[] placements =
            [.. outriggers.Select(moving => new OutriggerPlacements(moving, model, grid, mesher, offsets, ofBuilding))];
        FramePieces[] frames =
            [.. model.Frames.Select(frame => FramePieces.Of(offsets.Resolved(frame), grid, _ => true))];
        return (new MeshedObjects(grid, model.Joints, frames, areas), placements);
    }

    private IEnumerable<JointMass> RotaryMasses() =>
        model.MassSource.HasAddedMass
            ? model.Joints.Select(joint => new JointMass(grid.At(joint.Position), 0, joint.Mass.Rotary))
            : [];

    private Model3D Assemble(Building building, Member[] members, MemberGroup[] groups, Assignments assignments)
    {
        var core = CorePlan.Points(model, grid);
        bool IsCore(Member member) => !member.IsSlab() && member.Joints.All(joint => core.Contains(joint.Point));

        var byFloor = grid.Joints.ToLookup(joint => joint.Floor, joint => grid[joint]);
        var whole = new Model3D(building)
        {
            Points = [.. grid.Points.Select((point, i) => point with { IsOnCore = core.Contains(i) })],
            Master = assignments.Masters[^1],
            Members = Array.ConvertAll(members, member => member with { IsCore = IsCore(member) }),
            Diaphragms = [.. Enumerable.Range(1, model.Levels.Count - 1).Select(floor => Outline(byFloor[floor]))],
            Groups = groups,
            Assignments = assignments,
            HasJointMasses = true,
            IsTurned = isTurned,
        };
        return whole with { CoreAxis = CorePlan.Axis(whole) };
    }

    /// <summary>The massless rectangle round a floor's joints, for drawings.</summary>
    private static Diaphragm Outline(IEnumerable<Vector3D> joints)
    {
        var (least, most) = Box.Around([.. joints], 0);
        var middle = 0.5 * (least + most);
        return new Diaphragm(most.X - least.X, most.Y - least.Y, 0) { Middle = (middle.X, middle.Y) };
    }
}
