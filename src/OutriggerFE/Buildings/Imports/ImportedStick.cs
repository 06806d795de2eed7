using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.EquivalentSticks;
using OutriggerFE.Fem;
using OutriggerFE.Meshing;

namespace OutriggerFE.Buildings.Imports;

/// <summary>
/// The stick that stands for an imported model: that of the nearest typed tower. Its slabs do not bend, its walls are
/// not meshed, and its braces and released beams are bars.
/// </summary>
internal static class ImportedStick
{
    /// <param name="whole">The 3D model.</param>
    /// <param name="model">What that was made from, with x along the load.</param>
    /// <param name="outriggers">The same.</param>
    public static (EquivalentStick? Stick, string? WhyNot) Of(
        Model3D whole,
        DrawnModel model,
        IReadOnlyList<MovingObjects> outriggers
    )
    {
        if (Reason(whole, model) is { } reason)
        {
            return (null, reason);
        }

        var simplified = model with
        {
            Frames = [.. model.Frames.Select(Simplified)],
            Areas = [.. model.Areas.Select(Simplified)],
        };
        MovingObjects[] moving = [.. outriggers.Select(outrigger => outrigger.Select(Simplified, Simplified))];
        Model3D tower;
        try
        {
            tower = new Mesher(simplified, whole.IsTurned).Mesh(whole.Building, moving).Model;
        }
        catch (InputException)
        {
            return (null, "some of its members stand on slabs, or on the edges of walls");
        }

        var floors = Enumerable.Range(1, whole.Storeys.Count);
        var odd = tower.Members.Concat(tower.Groups.SelectMany(group => floors.SelectMany(group.At)))
            .FirstOrDefault(member => member is Plate || member.Joints.Any(at => tower.Points[at.Point].Drop != 0));
        if (odd is not null)
        {
            return (null, $"{odd.Source} is a slab or has a joint between two floors");
        }

        var (stick, whyNot) = TowerStick.Of(Centred(tower, whole));
        return (stick is null ? null : stick with { Cautions = [.. stick.Cautions, .. Cautions(model)] }, whyNot);
    }

    private static string? Reason(Model3D whole, DrawnModel model)
    {
        var assignments = whole.Assignments!;
        if (assignments.Springs.Count > 0 || assignments.Restraints.Keys.Any(joint => joint.Floor > 0))
        {
            return "it has springs, or supports above its base";
        }

        if (assignments.Inertias.Any(floor => floor.Mass == 0))
        {
            return "some of its floors have no mass";
        }

        var opening = model.Areas.FirstOrDefault(area => area.IsOpening && area.IsWall);
        return opening is null ? null : $"{opening.Name} is a hole in a wall, and a stick's walls are solid";
    }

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

    private static FrameObject Simplified(FrameObject frame)
    {
        var hasHinge = (frame.Releases.Start | frame.Releases.End).HasFlag(Direction.Rz);
        var isBar = frame.IsDiagonal || (frame.IsLevel && hasHinge);
        return frame with
        {
            Releases = isBar ? MovingObjects.Pinned : default,
            RigidZone = 0,
            JointOffsets = default,
            DividesAtJoints = !isBar,
            DividesAtCrossings = !isBar && frame.DividesAtCrossings,
        };
    }

    // A wall's factor on its vertical stiffness is applied to its thickness.
    private static AreaObject Simplified(AreaObject area) => area with
    {
        Section = area is { IsWall: true, Section: { Behaviour.Stretches: true } wall }
            ? new AreaSection(wall.Thickness * wall.Behaviour.Membrane.Across, wall.Material, ShellBehaviour.Plain)
            : null,
        Mesh = new AreaMesh { CutsAtMembers = area.IsWall },
    };

    /// <summary>
    /// With the origin at the centre of mass, where the loads act, and the masses of the whole model.
    /// </summary>
    private static Model3D Centred(Model3D tower, Model3D whole)
    {
        var assignments = whole.Assignments!;
        var centre = FloorInertia.Sum(assignments.Inertias);
        return tower with
        {
            Points = [.. tower.Points.Select(point => point with { X = point.X - centre.X, Y = point.Y - centre.Y })],
            Assignments = tower.Assignments! with { Inertias = assignments.Inertias, Weights = assignments.Weights },
        };
    }
}
