using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Buildings.Imports.Meshing;

internal static class LoadPaths
{
    /// <summary>The members from which no others, and no constraints, lead to a support.</summary>
    public static Member[] Floating(Member[] members, EdgeConstraints edges, Ties ties, IEnumerable<Joint> supports)
    {
        var links = members.Select(member => member.Joints)
            .Concat(ties.Joints)
            .Concat(edges.Followers.Select(follower => new[] { follower.Joint, follower.Shell.Joints[0] }));
        var meeting = links.SelectMany(link => link, (link, joint) => (link, joint))
            .ToLookup(end => end.joint, end => end.link);
        HashSet<Joint> reached = [.. supports];
        var open = new Stack<Joint>(reached);
        while (open.TryPop(out var joint))
        {
            foreach (var next in meeting[joint].SelectMany(link => link).Where(reached.Add))
            {
                open.Push(next);
            }
        }

        return Array.FindAll(members, member => !reached.Contains(member.Joints[0]));
    }
}
