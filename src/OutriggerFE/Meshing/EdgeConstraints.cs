using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Meshing;

/// <summary>
/// Makes a joint that lies on the edge of a shell follow that edge, as ETABS's automatic edge constraints do. The edge
/// is straight in the shell's plane, and a cubic out of it.
/// </summary>
internal sealed class EdgeConstraints
{
    private readonly JointGrid grid;

    // By constrained joint, the edge that it lies on.
    private readonly OrderedDictionary<Joint, Edge> edges = [];

    /// <summary>
    /// A joint on several edges takes a wall's before a slab's, and then the longest. No constraints may form a loop.
    /// </summary>
    /// <param name="grid">The joints.</param>
    /// <param name="shells">Those whose edges constrain.</param>
    /// <param name="used">The joints that have members; the others need no constraint.</param>
    public EdgeConstraints(JointGrid grid, IEnumerable<ShellMember> shells, IReadOnlySet<Joint> used)
    {
        this.grid = grid;
        var found =
            from shell in shells
            let corners = shell.Joints
            from side in corners.Select((corner, i) => (Start: corner, End: corners[(i + 1) % corners.Length]))
            from inner in grid.Between(grid[side.Start], grid[side.End])
            where used.Contains(inner.Joint) && !corners.Contains(inner.Joint)
            let length = Math.Round((grid[side.End] - grid[side.Start]).Length, 6)
            orderby shell.IsSlab(), length descending
            select (inner.Joint, Edge: new Edge(shell, side.Start, side.End, inner.At));
        foreach (var (joint, edge) in found)
        {
            if (!edges.ContainsKey(joint) && !DependsOn(edge, joint))
            {
                edges[joint] = edge;
            }
        }
    }

    /// <summary>Each constrained joint, with the shell on whose edge it lies.</summary>
    public IEnumerable<(Joint Joint, ShellMember Shell)> Constrained => edges.Select(at => (at.Key, at.Value.Shell));

    /// <param name="governed">The directions of a joint that a restraint or another constraint already fixes.</param>
    public IEnumerable<JointConstraint> Constraints(Func<Joint, Direction> governed) =>
        from onEdge in edges
        from direction in Direction.All.Each()
        where (Tied(onEdge.Value.Shell) & ~governed(onEdge.Key)).HasFlag(direction)
        select new JointConstraint(
            onEdge.Key,
            direction,
            Terms(onEdge.Value, direction)
        )
        {
            Edge = [onEdge.Value.Start, onEdge.Value.End],
        };

    // A level slab constrains only what it resists. A membrane wall constrains all three translations.
    private static Direction Tied(ShellMember shell) => shell switch
    {
        Plate { IsLevel: true, Behaviour.Stretches: false } => Direction.All & ~Direction.PlaneXY,
        { Behaviour.Bends: true } => Direction.All,
        Plate { IsWall: false } => Direction.Ux | Direction.Uy,
        _ => Direction.Translations,
    };

    /// <summary>Whether an edge moves with a joint: as one of its ends, or through their own edges.</summary>
    private bool DependsOn(Edge edge, Joint joint)
    {
        HashSet<Joint> seen = [edge.Start, edge.End];
        var open = new Stack<Joint>(seen);
        while (open.TryPop(out var end))
        {
            Joint[] further = edges.TryGetValue(end, out var next) ? [next.Start, next.End] : [];
            foreach (var other in further.Where(seen.Add))
            {
                open.Push(other);
            }
        }

        return seen.Contains(joint);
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
