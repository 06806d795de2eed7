using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Fem.Elements;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>
/// A direction that no member resists, such as the turning of a joint between pinned ends, gets a spring that is too
/// weak to carry anything. An outrigger can then still use the joint.
/// </summary>
internal static class UnresistedDirections
{
    // A direction is unresisted if it has less than this share of its joint's stiffness, and is then given that much.
    private const double LeastShare = 1e-10;

    // N/m or N·m, where a joint has no stiffness at all.
    private const double Holding = 1;

    public static void Hold(Mesh3D mesh, Member[] outriggers)
    {
        var free = mesh.Structure.FreeDirections();
        foreach (var link in mesh.Structure.Links)
        {
            free[link.Master.Index] &= ~link.Directions;
        }

        // Bars hold a joint that its floor holds in plan, as it has no directions but theirs.
        HashSet<Joint> doubtful = [.. mesh.Joints.Where(joint => (free[mesh[joint].Index] & Direction.PlaneXY) != 0)];
        var partial = mesh.Model.Members.Concat(outriggers)
            .Where(member => member is not (Brace or Plate { IsLevel: true, Behaviour.Stretches: false }))
            .Where(member => !ResistsAll(member) && !ResistsInPlan(member));
        doubtful.ExceptWith(mesh.Model.Members.Where(ResistsInPlan).SelectMany(member => member.Joints));
        doubtful.UnionWith(partial.SelectMany(member => member.Joints));
        doubtful.ExceptWith(mesh.Model.Members.Where(ResistsAll).SelectMany(member => member.Joints));
        doubtful.ExceptWith(outriggers.Where(ResistsAll).SelectMany(one => one.Joints).Where(mesh.IsOnlyOfOutrigger));
        doubtful.ExceptWith(mesh.Model.Floors.Select(floor => floor.Master));
        if (doubtful.Count == 0)
        {
            return;
        }

        var meeting = mesh.Members.SelectMany(meshed => meshed.Member.Joints, (meshed, joint) => (meshed, joint))
            .ToLookup(end => end.joint, end => end.meshed);
        foreach (var joint in mesh.Joints.Where(doubtful.Contains))
        {
            var node = mesh[joint];
            Hold(mesh.Structure, node, free[node.Index] & Direction.Translations, meeting[joint]);
            Hold(mesh.Structure, node, free[node.Index] & ~Direction.Translations, meeting[joint]);
        }
    }

    private static void Hold(Structure structure, Node node, Direction directions, IEnumerable<MeshedMember> members)
    {
        var each = Node.Each(directions);
        var (values, vectors) = Stiffness(members, Array.ConvertAll(each, direction => node[direction])).Eigen();
        var least = LeastShare * values.DefaultIfEmpty().Max();
        for (var i = 0; i < each.Length; i++)
        {
            if (values.Where((value, k) => value <= least && Math.Abs(vectors[k, i]) > 1e-3).Any())
            {
                structure.Add(Spring.Grounded(node, each[i], Math.Max(least, Holding)));
            }
        }
    }

    private static bool ResistsInPlan(Member member) =>
        member.IsLevelMembrane() && member is ShellMember { Behaviour.Membrane: ( > 0, > 0, > 0) };

    private static bool ResistsAll(Member member) =>
        member switch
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
