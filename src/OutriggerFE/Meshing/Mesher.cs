using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Slabs;

namespace OutriggerFE.Meshing;

/// <summary>
/// Turns drawn objects into a 3D model. Every joint that an outrigger could use on any floor is part of it, so that an
/// outrigger only adds its own members.
/// </summary>
internal sealed class Mesher
{
    private readonly DrawnModel model;
    private readonly JointGrid grid;

    private Mesher(DrawnModel model)
    {
        this.model = model;
        grid = new JointGrid(model);
    }

    /// <param name="drawing">With x along the load.</param>
    /// <param name="building">What it is a drawing of.</param>
    public static Model3D Of(DrawnModel drawing, Building building) => new Mesher(drawing).Mesh(building);

    private Model3D Mesh(Building building)
    {
        RefuseIfTooLarge();
        var positions = model.Corners().Concat(model.Joints.Select(joint => joint.Position));
        HashSet<Joint> drawn = [.. positions.Select(grid.At)];
        var (objects, placements) = Divide();

        var slabs = SlabMesh.All(model, grid, JointsOfMembers(objects, placements));
        var diaphragms = RigidDiaphragms.Of(model, objects, drawn);
        var supports = new Supports(objects, model.Foundation);
        var ties = new TieConstraints(model, grid);
        var ofSlabs = slabs.Values.SelectMany(slab => slab.Areas, (_, at) => at.Joint);
        Joint[] others = [.. placements.SelectMany(outrigger => outrigger.Joints), .. ofSlabs];
        var members = new SupportedMembers(model, objects, diaphragms, ties, supports, others);
        var attachments = members.Attachments();
        foreach (var outrigger in placements)
        {
            outrigger.JoinDiaphragms(diaphragms, attachments);
        }

        var masses = new LumpedMasses(model, grid, diaphragms, members.All, slabs);
        masses.Place(objects.Masses(model).Concat(RotaryMasses()));
        var floors = model.PDelta is { Patterns.Count: > 0 } preset
            ? masses.WithWeights(objects.Weights(model, preset.Patterns))
            : masses.Floors;

        var assignments =
            new JointAssignments(model, grid, diaphragms, masses, slabs).Of(supports, members.Edges, ties);
        var embedded = new EmbeddedBeams(grid, members.All);
        MemberGroup[] groups = [.. placements.Select(outrigger => outrigger.Group(attachments, masses, embedded))];

        var core = CorePlan.Points(model, objects, ties);
        Member WithCore(Member member) =>
            !member.IsSlab() && member.Joints.All(joint => core.Contains(joint.Point))
                ? member with { IsCore = true }
                : member;

        PlanPoint[] points = [.. grid.Points.Select((point, i) => point with { IsOnCore = core.Contains(i) })];
        Member[] all =
            [
                .. members.All.Concat(embedded.OfBuilding).Select(WithCore),
                .. slabs.Values.SelectMany(slab => slab.Plates),
            ];
        var whole = new Model3D(building, points, all, groups, floors, assignments)
        {
            Description = model.Assumptions,
            IsTurned = model.IsTurned,
            Warnings = members.Warnings,
        };
        whole = whole with { Mirrors = MirrorSearch.Of(whole) };
        whole = whole with { CoreAxis = CorePlan.Axis(whole) };

        // Shear lag is of the columns outside the core, so it is not read where the core is a guess.
        return model.MarksCore ? whole with { Flange = Faces.Flange(whole), Web = Faces.Web(whole) } : whole;
    }

    private void RefuseIfTooLarge()
    {
        static double Elements(AreaObject area) =>
            area.Mesh.Size is { } size ? LocalAxes.AreaVector(area.Corners).Length / size / size : 0;

        if (model.Areas.Sum(Elements) > InputLimits.ImportJoints)
        {
            throw JointGrid.TooLarge(model);
        }
    }

    /// <summary>Areas go first and frames last, so that a frame is divided at every joint that the rest make.</summary>
    private (MeshedObjects Objects, OutriggerPlacements[] Placements) Divide()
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
        [
            .. model.Outriggers.Select(
                moving => new OutriggerPlacements(moving, model, grid, mesher, offsets, ofBuilding)
            ),
        ];
        FramePieces[] frames =
            [.. model.Frames.Select(frame => FramePieces.Of(offsets.Resolved(frame), grid, _ => true))];
        return (new MeshedObjects(grid, model.Joints, frames, areas), placements);
    }

    private IEnumerable<Joint> JointsOfMembers(MeshedObjects objects, OutriggerPlacements[] placements)
    {
        var ofFrames = objects.Frames.Where(pieces => pieces.Frame.HasStiffness)
            .SelectMany(pieces => pieces.Stations, (_, station) => station.Joint);
        var ofWalls = objects.Areas.Where(area => area.Area is { Section: not null, IsLevel: false })
            .SelectMany(area => area.Elements.SelectMany(element => element));
        var tied = model.Ties.SelectMany(tie => tie.Joints).Select(grid.At);
        return ofFrames.Concat(ofWalls).Concat(tied).Concat(placements.SelectMany(outrigger => outrigger.Joints));
    }

    private IEnumerable<JointMass> RotaryMasses() =>
        model.MassSource.HasAddedMass
            ? model.Joints.Select(joint => new JointMass(grid.At(joint.Position), 0, joint.Mass.Rotary))
            : [];
}
