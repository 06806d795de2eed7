using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Meshing;
using OutriggerFE.Slabs;

namespace OutriggerFE.EquivalentSticks;

/// <summary>A tower's stick, or else why there is none.</summary>
internal sealed record DerivedStick(EquivalentStick? Stick, string? WhyNot);

/// <summary>
/// The members from which a stick is derived: columns, fixed-ended beams, bars, and one plain panel to a storey of each
/// wall. A mesh that has more detail is made again without it.
/// </summary>
internal static class StickFrame
{
    /// <param name="model">The 3D model.</param>
    /// <param name="draw">Gives what it was made from.</param>
    public static DerivedStick Derive(Model3D model, Func<DrawnModel> draw)
    {
        if (Reason(model) is { } reason)
        {
            return new(null, reason);
        }

        if (model.Assignments.Constraints.Count == 0 && AllMembers(model).All(member => IsPlain(member, model)))
        {
            return TowerStick.Of(Centred(model, model));
        }

        var drawing = draw();
        if (drawing.Areas.FirstOrDefault(area => area.IsOpening && area.IsWall) is { } opening)
        {
            return new(null, $"{opening.Name} is a hole in a wall, and a stick's walls are solid");
        }

        Model3D frame;
        try
        {
            frame = Mesher.Of(Simplified(drawing), model.Building);
        }
        catch (InputException)
        {
            return new(null, "some of its members stand on slabs, or on the edges of walls");
        }

        if (AllMembers(frame).FirstOrDefault(member => member is Plate || !IsOnFloors(member, frame)) is { } odd)
        {
            return new(null, $"{odd.Source} is a slab or has a joint between two floors");
        }

        var (stick, whyNot) = TowerStick.Of(Centred(frame, model));
        return new(stick is null ? null : stick with { Cautions = [.. stick.Cautions, .. Cautions(drawing)] }, whyNot);
    }

    private static string? Reason(Model3D model)
    {
        // A stick stands on vertical springs only where its feet cannot slide.
        var restraints = model.Assignments.Restraints;
        bool IsFooting(JointSpring spring) =>
            spring.Direction == Direction.Uz && restraints.GetValueOrDefault(spring.Joint).HasFlag(Direction.PlaneXY);

        if (!model.Assignments.Springs.All(IsFooting) || restraints.Keys.Any(joint => joint.Floor > 0))
        {
            return "it has springs, or supports above its base";
        }

        return model.Floors.Skip(1).Any(floor => floor.Inertia.Mass == 0) ? "some of its floors have no mass" : null;
    }

    private static IEnumerable<Member> AllMembers(Model3D model) =>
        model.Members.Concat(model.Groups.SelectMany(group => group.Anywhere(model.Storeys.Count)));

    private static bool IsOnFloors(Member member, Model3D model) =>
        Array.TrueForAll(member.Joints, joint => model.Points[joint.Point].Drop == 0);

    private static bool IsPlain(Member member, Model3D model) =>
        IsOnFloors(member, model)
        && member switch
        {
            Frame frame => frame.Kind != FrameKind.Brace && (frame.Releases, frame.RigidEnds, frame.Offsets) == default,
            Panel panel => ReferenceEquals(panel.Behaviour, ShellBehaviour.Plain),
            _ => member is Brace || member.Source == Slab.Key,
        };

    private static IEnumerable<string> Cautions(DrawnModel model)
    {
        if (model.Areas.Any(area => !area.IsWall && area.Section is { Behaviour.Bends: true }))
        {
            yield return "The stick leaves out the bending of the slabs, which the 3D model has.";
        }

        if (model.Frames.Any(frame => frame.RigidZone > 0 || frame.JointOffsets != default))
        {
            yield return "The stick leaves out the rigid zones and the offsets of the frames, which the 3D model has.";
        }
    }

    private static DrawnModel Simplified(DrawnModel model) =>
        model with
        {
            Frames = Frames(model.Frames, model.Areas),
            Areas = Areas(model.Areas),
            Floors = [.. model.Floors.Select(floor => floor with { Slab = null })],
            Outriggers = [.. model.Outriggers.Select(Simplified)],
        };

    private static MovingObjects Simplified(MovingObjects outrigger)
    {
        (FrameObject[], AreaObject[]) At(int top)
        {
            var (frames, walls) = outrigger.At(top);
            return (Frames(frames, walls), Areas(walls));
        }

        return outrigger with { At = At };
    }

    private static FrameObject[] Frames(IEnumerable<FrameObject> frames, IEnumerable<AreaObject> areas) =>
        [.. frames.Select(Simplified), .. areas.Where(area => area.IsLintel).Select(Lintel)];

    private static AreaObject[] Areas(IEnumerable<AreaObject> areas) =>
        [.. areas.Where(area => !area.IsLintel).Select(Simplified)];

    private static FrameObject Lintel(AreaObject wall)
    {
        var section = CrossSection.Rectangle(wall.Section!.Thickness, wall.Corners[3].Z - wall.Corners[0].Z);
        return FrameObject.Plain(wall.Name, wall.Corners[3], wall.Corners[2], section, wall.Section.Material) with
        {
            IsCore = wall.IsCore,
        };
    }

    private static FrameObject Simplified(FrameObject frame)
    {
        var hasHinge = (frame.Releases.Start | frame.Releases.End).HasFlag(Direction.Rz);
        var isBar = frame.IsDiagonal || (frame.IsLevel && hasHinge);
        return frame with
        {
            Releases = isBar ? FrameObject.Pinned : default,
            RigidZone = 0,
            JointOffsets = default,
            DividesAtJoints = !isBar,
            DividesAtCrossings = !isBar && frame.DividesAtCrossings,
        };
    }

    // A wall's factor on its vertical stiffness is applied to its thickness.
    private static AreaObject Simplified(AreaObject area) =>
        area with
        {
            Section = area is { IsWall: true, Section: { Behaviour.Stretches: true } wall }
                ? new AreaSection(wall.Thickness * wall.Behaviour.Membrane.Across, wall.Material, ShellBehaviour.Plain)
                : null,
            Mesh = new AreaMesh { CutsAtMembers = area.IsWall, Rows = area.Mesh.Rows is null ? null : [] },
        };

    /// <summary>With the origin where the loads act, and the floors of the whole model.</summary>
    private static Model3D Centred(Model3D frame, Model3D whole)
    {
        var masters =
            whole.Floors.Skip(1).Select(floor => whole.InertiaOf(new JointMass(floor.Master, floor.Inertia.Mass)));
        var centre = FloorInertia.Sum([.. masters]);
        return frame with
        {
            Members = [.. frame.Members.Where(member => !member.IsSlab())],
            Points = [.. frame.Points.Select(point => point with { X = point.X - centre.X, Y = point.Y - centre.Y })],
            Floors = [.. frame.Floors.Zip(whole.Floors, (own, other) => other with { Master = own.Master })],
        };
    }
}
