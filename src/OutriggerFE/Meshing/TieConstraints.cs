using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Meshing;

/// <summary>Body and equal constraints. The master of each is its joint with the most governed directions.</summary>
internal sealed class TieConstraints(DrawnModel model, JointGrid grid)
{
    /// <summary>The joints of each.</summary>
    public Joint[][] Joints { get; } = [.. model.Ties.Select(tie => tie.Joints.Select(grid.At).Distinct().ToArray())];

    /// <summary>The directions that are tied at each joint.</summary>
    public Dictionary<Joint, Direction> Directions()
    {
        Dictionary<Joint, Direction> tied = [];
        foreach (var (tie, joints) in model.Ties.Zip(Joints))
        {
            if (!joints.All(joint => tied.TryAdd(joint, tie.Directions)))
            {
                throw model.Refusal(tie, "shares a joint with another body or equal constraint; make the two one");
            }
        }

        return tied;
    }

    /// <summary>The joints that follow their master in all six directions, and that nothing else governs.</summary>
    public Dictionary<Joint, JointLink> Links { get; } = [];

    /// <summary>Finds the <see cref="Links"/>, and returns the other constraints.</summary>
    /// <param name="restrained">A joint's directions that cannot move.</param>
    /// <param name="inDiaphragm">Those that its diaphragm already governs.</param>
    public List<JointConstraint> Resolve(Func<Joint, Direction> restrained, Func<Joint, Direction> inDiaphragm)
    {
        List<JointConstraint> constraints = [];
        foreach (var (tie, joints) in model.Ties.Zip(Joints))
        {
            Direction Governed(Joint joint) => (restrained(joint) | inDiaphragm(joint)) & tie.Directions;
            var master = joints.MaxBy(joint => Governed(joint).Each().Length);
            var moving = model.Active & ~restrained(master);
            foreach (var joint in joints.Where(joint => joint != master))
            {
                if (tie is { IsRigid: true, Directions: Direction.All } && Governed(joint) == Direction.None)
                {
                    Links[joint] = new JointLink(master, Direction.All);
                    continue;
                }

                var arm = tie.IsRigid ? grid[joint] - grid[master] : default;
                foreach (var direction in tie.Directions.Each())
                {
                    JointTerm[] terms =
                        [.. Terms(master, direction, arm).Where(term => moving.HasFlag(term.Direction))];
                    if (!Governed(joint).HasFlag(direction))
                    {
                        constraints.Add(new JointConstraint(joint, direction, terms));
                    }
                    else if (terms.Length > 0 || !restrained(joint).HasFlag(direction))
                    {
                        const string Problem = "has several joints that a restraint or a diaphragm also holds";
                        throw model.Refusal(tie, $"{Problem}; leave that on one of them, or use stiff frames");
                    }
                }
            }
        }

        return constraints;
    }

    // u = u₀ + θ × r
    private static IEnumerable<JointTerm> Terms(Joint master, Direction direction, Vector3D arm)
    {
        JointTerm[] turning = Direction.Translations.HasFlag(direction)
            ?
            [
                new(master, Direction.Rx, direction.Of(Vector3D.UnitX.Cross(arm))),
                new(master, Direction.Ry, direction.Of(Vector3D.UnitY.Cross(arm))),
                new(master, Direction.Rz, direction.Of(Vector3D.UnitZ.Cross(arm))),
            ]
            : [];
        return turning.Where(term => term.Factor != 0).Prepend(new JointTerm(master, direction, 1));
    }
}
