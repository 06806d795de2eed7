using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Fem.Elements;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>Puts an imported model's restraints, springs, diaphragms, constraints and masses on its mesh.</summary>
internal static class AssignedJoints
{
    // A direction is loose if it has less than this share of its joint's stiffness, and is then given that much.
    private const double Loose = 1e-10;

    // N/m or N·m, where a joint has no stiffness at all.
    private const double Holding = 1;

    /// <summary>Marks the directions that exist, by floor and then by plan point.</summary>
    public static void Activate(Direction[][] active, Assignments assignments, IEnumerable<Member> members)
    {
        var inPlan = assignments.Masters.Select((point, floor) => new Joint(point, floor))
            .Concat(assignments.Diaphragms.Values)
            .Concat(members.SelectMany(member => member.Masses ?? []).Select(mass => mass.Joint));
        foreach (var (point, floor) in inPlan)
        {
            active[floor][point] |= Direction.PlaneXY & assignments.Active;
        }

        foreach (var (point, floor) in members.SelectMany(member => member.Joints).Concat(assignments.Tied))
        {
            active[floor][point] = assignments.Active;
        }
    }

    public static void Impose(Mesh3D mesh, Assignments assignments)
    {
        var structure = mesh.Structure;
        var free = mesh.Joints.ToDictionary(joint => joint, joint => mesh[joint].Active);
        foreach (var (joint, directions) in assignments.Restraints.Where(at => free.ContainsKey(at.Key)))
        {
            structure.Fix(mesh[joint], directions);
            free[joint] &= ~directions;
        }

        foreach (var (joint, master) in assignments.Diaphragms.Where(at => free.ContainsKey(at.Key)))
        {
            structure.Link(mesh[master], mesh[joint], Direction.PlaneXY);
            free[joint] &= ~Direction.PlaneXY;
            free[master] = Direction.None;
        }

        foreach (var (joint, direction, terms) in assignments.Constraints)
        {
            if (free.ContainsKey(joint) && mesh[joint].Active.HasFlag(direction))
            {
                Term[] onNodes = [.. terms.Select(term => new Term(mesh[term.Joint][term.Direction], term.Factor))];
                structure.Constrain(mesh[joint], direction, onNodes);
                free[joint] &= ~direction;
            }
        }

        foreach (var (joint, direction, stiffness) in assignments.Springs.Where(at => free.ContainsKey(at.Joint)))
        {
            structure.Add(Spring.Grounded(mesh[joint], direction, stiffness));
        }

        foreach (var (joint, mass, rotary) in assignments.Masses)
        {
            structure.AddMass(mesh[joint], mass > 0 ? Direction.Ux | Direction.Uy : Direction.None, mass);
            structure.AddMass(mesh[joint], rotary > 0 ? Direction.Rz : Direction.None, rotary);
        }

        HoldLooseDirections(mesh, free);
    }

    /// <summary>
    /// A direction that no member resists, such as the turning of a joint between pinned ends, gets a spring that is
    /// too weak to carry anything. An outrigger can then still use the joint.
    /// </summary>
    private static void HoldLooseDirections(Mesh3D mesh, Dictionary<Joint, Direction> free)
    {
        var meeting = mesh.Members.SelectMany(meshed => meshed.Member.Joints, (meshed, joint) => (meshed, joint))
            .ToLookup(end => end.joint, end => end.meshed);
        foreach (var (joint, directions) in free.Where(at => !meeting[at.Key].Any(ResistsAll)))
        {
            foreach (var kind in (Direction[])[Direction.Translations, Direction.All & ~Direction.Translations])
            {
                var each = Node.Each(directions & kind);
                var stiffness = Stiffness(meeting[joint], Array.ConvertAll(each, direction => mesh[joint][direction]));
                var (values, vectors) = stiffness.Eigen();
                var least = Loose * values.DefaultIfEmpty().Max();
                for (var i = 0; i < each.Length; i++)
                {
                    if (values.Where((value, k) => value <= least && Math.Abs(vectors[k, i]) > 1e-3).Any())
                    {
                        mesh.Structure.Add(Spring.Grounded(mesh[joint], each[i], Math.Max(least, Holding)));
                    }
                }
            }
        }
    }

    private static bool ResistsAll(MeshedMember meshed) => meshed.Member switch
    {
        Frame frame => frame.Releases == default && frame.Section is { J: > 0, InPlaneI: > 0, OutOfPlaneI: > 0 },
        ShellMember shell => shell.Behaviour is { Bends: true, Stretches: true },
        _ => false,
    };

    /// <summary>The block of Σ BᵀDB on some degrees of freedom.</summary>
    private static Dense Stiffness(IEnumerable<MeshedMember> members, Dof[] dofs)
    {
        var sum = new Dense(dofs.Length, dofs.Length);
        foreach (var (_, element) in dofs.Length > 0 ? members : [])
        {
            var picked = new Dense(element.Dofs.Length, dofs.Length);
            foreach (var (i, dof) in dofs.Index().Where(dof => element.Dofs.Contains(dof.Item)))
            {
                picked[Array.IndexOf(element.Dofs, dof), i] = 1;
            }

            var block = element.Rigidity().Congruence(element.Deformations().Times(picked));
            for (var i = 0; i < dofs.Length; i++)
            {
                Vectors.AddScaled(1, block.Row(i), sum.Row(i));
            }
        }

        return sum;
    }
}
