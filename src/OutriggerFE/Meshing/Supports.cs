using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Meshing;

/// <summary>The restraints and the springs of a meshed model, by joint.</summary>
internal sealed class Supports
{
    // A spring that is softer is round-off, N/m.
    private const double LeastStiffness = 1e-9;

    public Supports(MeshedObjects objects, Foundation? foundation)
    {
        var footings = foundation is null ? [] : Found(objects, foundation);
        foreach (var joint in objects.Joints.Where(joint => joint.Restraints != Direction.None))
        {
            var at = objects.Grid.At(joint.Position);
            Restraints[at] = Restraints.GetValueOrDefault(at) | joint.Restraints;
        }

        Springs =
        [
            .. OfJoints(objects).Concat(Distributed(objects)).Concat(footings)
                .Where(spring => spring.Stiffness > LeastStiffness)
                .GroupBy(spring => (spring.Joint, spring.Direction))
                .Select(same => same.First() with { Stiffness = same.Sum(spring => spring.Stiffness) }),
        ];
    }

    public OrderedDictionary<Joint, Direction> Restraints { get; } = [];

    public JointSpring[] Springs { get; }

    /// <summary>Those with a restraint or a spring.</summary>
    public IEnumerable<Joint> Joints => Restraints.Keys.Concat(Springs.Select(spring => spring.Joint));

    /// <summary>Restrains every joint of the base, and returns the springs under those that can settle.</summary>
    private List<JointSpring> Found(MeshedObjects objects, Foundation foundation)
    {
        var grid = objects.Grid;
        var columns =
            from pieces in objects.Frames
            where pieces.Stations[0].Joint.Floor == 0 && pieces.Frame.IsVertical
            select (pieces.Stations[0].Joint, Spring: foundation.UnderColumns, IsWall: false);
        var walls =
            from element in objects.Areas.SelectMany(area => area.Elements)
            let foot = Array.FindAll(element, joint => joint.Floor == 0)
            from joint in foot
            select (
                Joint: joint,
                Spring: foundation.UnderWalls * (grid[foot[^1]] - grid[foot[0]]).Length / 2,
                IsWall: true
            );
        var feet = columns.Concat(walls).ToLookup(foot => foot.Joint);

        List<JointSpring> springs = [];
        foreach (var joint in grid.Joints.Where(joint => joint.Floor == 0))
        {
            // Where a wall and a column share a joint, a fixed base under either holds both.
            Restraints[joint] = Direction.All;
            if (feet.Contains(joint) && feet[joint].All(foot => foot.Spring is not null))
            {
                var rocking = feet[joint].Any(foot => foot.IsWall) ? Direction.Rx | Direction.Ry : Direction.None;
                Restraints[joint] &= ~(Direction.Uz | rocking);
                springs.Add(new JointSpring(joint, Direction.Uz, feet[joint].Sum(foot => foot.Spring!.Value)));
            }
        }

        return springs;
    }

    private static IEnumerable<JointSpring> OfJoints(MeshedObjects objects) =>
        from joint in objects.Joints
        from spring in joint.Springs
        select new JointSpring(objects.Grid.At(joint.Position), spring.Direction, spring.Stiffness);

    /// <summary>Those of frames and areas. A skew one is shared among the global directions, uncoupled.</summary>
    private static IEnumerable<JointSpring> Distributed(MeshedObjects objects)
    {
        var ofFrames =
            from pieces in objects.Frames
            from spring in pieces.Frame.Springs
            from share in pieces.SpreadUniform(spring.Stiffness)
            select (share.Joint, spring.Along, Stiffness: share.Amount);
        var ofAreas =
            from elements in objects.Areas
            from spring in elements.Area.Springs
            from share in elements.TributaryAreas(objects.Grid)
            select (share.Joint, spring.Along, Stiffness: share.Area * spring.Stiffness);
        return
            from spring in ofFrames.Concat(ofAreas)
            from direction in Direction.Translations.Each()
            select new JointSpring(spring.Joint, direction, spring.Stiffness * Math.Pow(direction.Of(spring.Along), 2));
    }
}
