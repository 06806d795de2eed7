using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Imports.Meshing;

/// <summary>
/// Makes a joint that lies on the edge of a shell follow that edge, as ETABS's automatic edge constraints do. The edge
/// is straight in the shell's plane, and a cubic out of it.
/// </summary>
internal sealed class EdgeConstraints(JointGrid grid)
{
    private readonly OrderedDictionary<Joint, Edge> edges = [];

    /// <summary>Each joint that follows an edge, with the edge's shell.</summary>
    public IEnumerable<(Joint Joint, ShellMember Shell)> Followers => edges.Select(at => (at.Key, at.Value.Shell));

    /// <summary>Walls lead before slabs, and long edges before short ones. No edge may come to follow itself.</summary>
    public void Add(IEnumerable<ShellMember> shells, Func<Joint, bool> isUsed)
    {
        var found =
            from shell in shells
            let corners = shell.Joints
            from side in corners.Select((corner, i) => (Start: corner, End: corners[(i + 1) % corners.Length]))
            from inner in grid.Between(grid[side.Start], grid[side.End])
            where isUsed(inner.Joint) && !corners.Contains(inner.Joint)
            let length = Math.Round((grid[side.End] - grid[side.Start]).Length, 6)
            orderby shell is Plate { IsWall: false }, length descending
            select (inner.Joint, Edge: new Edge(shell, side.Start, side.End, inner.At));
        foreach (var (joint, edge) in found)
        {
            if (!edges.ContainsKey(joint) && !Follows(edge, joint))
            {
                edges[joint] = edge;
            }
        }
    }

    /// <param name="taken">The directions of a joint that a restraint or a diaphragm already fixes.</param>
    public IEnumerable<JointConstraint> Constraints(Func<Joint, Direction> taken) =>
        from follower in edges
        from direction in Direction.All.Each()
        where (Tied(follower.Value.Shell) & ~taken(follower.Key)).HasFlag(direction)
        select new JointConstraint(follower.Key, direction, Terms(follower.Value, direction));

    // A membrane leads only in its own plane; a wall's is taken to hold all three translations.
    private static Direction Tied(ShellMember shell) => shell switch
    {
        { Behaviour.Bends: true } => Direction.All,
        Plate { IsWall: false } => Direction.Ux | Direction.Uy,
        _ => Direction.Translations,
    };

    private bool Follows(Edge edge, Joint leader)
    {
        HashSet<Joint> seen = [edge.Start, edge.End];
        var open = new Stack<Joint>(seen);
        while (open.TryPop(out var joint))
        {
            Joint[] leaders = edges.TryGetValue(joint, out var next) ? [next.Start, next.End] : [];
            leaders.Where(seen.Add).ToList().ForEach(open.Push);
        }

        return seen.Contains(leader);
    }

    /// <summary>
    /// Linear interpolation, plus what Hermite's cubic adds to the deflection w along the normal and to its slope w′.
    /// </summary>
    private JointTerm[] Terms(Edge edge, Direction direction)
    {
        var s = edge.At;
        List<JointTerm> terms = [new(edge.Start, direction, 1 - s), new(edge.End, direction, s)];
        if (!edge.Shell.Behaviour.Bends)
        {
            return [.. terms];
        }

        var line = grid[edge.End] - grid[edge.Start];
        var length = line.Length;
        var normal = LocalAxes.AreaVector(Array.ConvertAll(edge.Shell.Joints, corner => grid[corner])).Unit;
        var turn = line.Unit.Cross(normal);
        var bulge = s * (1 - s);

        // On w₂ − w₁, w′₁ and w′₂.
        var isTranslation = Direction.Translations.HasFlag(direction);
        var factors = isTranslation
            ? new Vector3D(bulge * (2 * s - 1), length * bulge * (1 - s), -length * bulge * s)
            : new Vector3D(6 * bulge / length, -3 * bulge, -3 * bulge);
        var (rise, startSlope, endSlope) = direction.Of(isTranslation ? normal : turn) * factors;
        foreach (var along in Direction.Translations.Each())
        {
            terms.Add(new(edge.Start, along, -rise * along.Of(normal)));
            terms.Add(new(edge.End, along, rise * along.Of(normal)));
        }

        foreach (var about in (Direction.All & ~Direction.Translations).Each())
        {
            terms.Add(new(edge.Start, about, startSlope * about.Of(turn)));
            terms.Add(new(edge.End, about, endSlope * about.Of(turn)));
        }

        return [.. terms.Where(term => Math.Abs(term.Factor) > 1e-12)];
    }

    private sealed record Edge(ShellMember Shell, Joint Start, Joint End, double At);
}
