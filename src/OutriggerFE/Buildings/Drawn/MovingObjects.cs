using OutriggerFE.Buildings.Imports;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Buildings.Towers;
using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Drawn;

/// <summary>The frames and walls of one outrigger of an imported model, in the file's axes.</summary>
/// <param name="Storeys">How many it reaches down from its top floor.</param>
/// <param name="At">Its objects, when it has the given top floor.</param>
internal sealed record MovingObjects(int Storeys, Func<int, (FrameObject[] Frames, AreaObject[] Walls)> At)
{
    private const Direction Moments = Direction.Ry | Direction.Rz;

    /// <summary>The releases of a pin-ended bar.</summary>
    public static (Direction Start, Direction End) Pinned => (Moments | Direction.Rx, Moments);

    /// <summary>Its top floor in the file; null if it is not from the file.</summary>
    public int? DrawnTop { get; init; }

    /// <summary>A group keeps its number of storeys, and stretches with each of them.</summary>
    public static MovingObjects Of(ObjectGroup group, DrawnModel model)
    {
        var storeys = model.ToStoreys();
        var ground = model.Levels[0].Z;
        (FrameObject[], AreaObject[]) At(int top)
        {
            Vector3D Moved(Vector3D at) =>
                at with { Z = ground + storeys.LevelAt(storeys.FloorNumber(at.Z - ground) + top - group.Top) };
            var frames =
                group.Frames.Select(frame => frame with { Start = Moved(frame.Start), End = Moved(frame.End) });
            var walls = group.Walls.Select(wall => wall with { Corners = Array.ConvertAll(wall.Corners, Moved) });
            return ([.. frames], [.. walls.Select(CutAtMembers)]);
        }

        return new MovingObjects(group.Storeys, At) { DrawnTop = group.Top };
    }

    /// <summary>Members that are typed as a tower's are.</summary>
    /// <param name="typed">The outrigger.</param>
    /// <param name="mirrors">An empty tower that says which images are added.</param>
    /// <param name="model">What it is added to.</param>
    public static MovingObjects Of(OutriggerMembers typed, Tower mirrors, DrawnModel model)
    {
        var storeys = model.ToStoreys();
        var plan = new TowerPlan(mirrors, [new Outrigger { Members = typed }], storeys);
        if (plan.IsTooLarge)
        {
            throw new InputException($"an outrigger has over {InputLimits.PlanPoints} plan points", "outriggers");
        }

        var layout = new MemberLayout(mirrors, plan, storeys);
        Vector3D[] Corners(Member member) => Array.ConvertAll(
            member.Joints,
            joint => new Vector3D(plan.Points[joint.Point].X, plan.Points[joint.Point].Y, model.Levels[joint.Floor].Z)
        );
        (FrameObject[], AreaObject[]) At(int top)
        {
            var members = layout.OfOutrigger(typed, top);
            return (
                [.. members.Where(member => member is not Panel).Select(member => Frame(member, Corners(member)))],
                [.. members.OfType<Panel>().Select(panel => Wall(panel, Corners(panel)))]
            );
        }

        return new MovingObjects(typed.Storeys, At);
    }

    /// <summary>A group takes the file's mass source. Typed members always have their own mass.</summary>
    public DrawnModel WithItsMassSource(DrawnModel model) =>
        DrawnTop is null ? model with { MassSource = new() } : model;

    /// <summary>With each object changed.</summary>
    public MovingObjects Select(Func<FrameObject, FrameObject> frame, Func<AreaObject, AreaObject> wall)
    {
        (FrameObject[], AreaObject[]) Changed(int top)
        {
            var (frames, walls) = At(top);
            return ([.. frames.Select(frame)], [.. walls.Select(wall)]);
        }

        return this with { At = Changed };
    }

    // An outrigger can have no edge constraints of its own, so its walls are cut at the members that meet them.
    private static AreaObject CutAtMembers(AreaObject wall) =>
        wall with { Mesh = wall.Mesh with { CutsAtMembers = true } };

    private static FrameObject Frame(Member member, Vector3D[] ends)
    {
        var frame = member as Frame;
        var section = frame?.Section ?? new CrossSection(((Brace)member).Area, 0, 0, 1, 1, 0);
        return new FrameObject(member.Source, null, ends[0], ends[1], section, member.Material)
        {
            Instance = member.Instance,
            Axis2 = frame is { Depth: var (x, y, z) } ? new(x, y, z) : LocalAxes.OfFrame(ends[0], ends[1], 0),
            Releases = frame is null ? Pinned : default,
            DividesAtJoints = frame is not null,
            SelfMass = member.Material.Density * section.Area,
        };
    }

    private static AreaObject Wall(Panel panel, Vector3D[] corners) =>
        CutAtMembers(new AreaObject(panel.Source, null, corners)
        {
            Instance = panel.Instance,
            Section = new AreaSection(panel.Thickness, panel.Material, ShellBehaviour.Plain),
            SelfMass = panel.Material.Density * panel.Thickness,
        });
}
