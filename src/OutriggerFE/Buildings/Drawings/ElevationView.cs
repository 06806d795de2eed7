using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Buildings.Drawings;

/// <summary>A 3D model seen from the side, through its whole thickness. The user's x or y runs to the right.</summary>
internal sealed record ElevationView(Model3D Model, bool IsAlongLoad)
{
    // In m. Members that are nearer than this, as seen, are drawn as one.
    private const double Tolerance = 0.01;

    private readonly PlanView plan = new(Model);

    /// <summary>Whether it is the user's x that runs to the right.</summary>
    public bool ShowsX => IsAlongLoad != Model.IsTurned;

    /// <summary>How far each joint is drawn from its place, in the model's axes. Null for no movement.</summary>
    public Func<Joint, (double X, double Y, double Z)>? Movement { get; init; }

    public Outline Floor(int floor)
    {
        var edges = plan.Floor(Math.Max(floor, 1)).Corners.Select(Seen).ToArray();
        var level = Model.Storeys.Level(floor);
        return new Outline(Part.Floor, (edges.Min(), level), (edges.Max(), level));
    }

    /// <summary>Walls and columns at their width, and the beams and braces that are not seen edge on.</summary>
    public Outline[] Of(IEnumerable<Member> members)
    {
        var byKind = members.Where(member => member is not Plate).ToLookup(Outline.IsUpright);
        var plates = members.Where(member => member is Plate { IsWall: true })
            .Select(wall => Outline.Of(wall, [.. wall.Joints.Select(at => Drawn(at, Seen(at.Point)))]));
        var uprights = byKind[true].GroupBy(Edges).SelectMany(stack => Strips(stack.Key, [.. stack]));
        var lines = byKind[false]
            .Where(member => Math.Abs(Seen(member.Joints[0].Point) - Seen(member.Joints[1].Point)) > Tolerance)
            .Select(member => Outline.Of(member, [.. member.Joints.Select(at => Drawn(at, Seen(at.Point))).Order()]));

        // Moved members differ a little all over, which would only thicken the lines.
        return Outline.Visible(
            plates.Concat(uprights).Concat(lines),
            Movement is null ? Tolerance : Model.Height / 400
        );
    }

    /// <summary>An upright's left and right edges, each with the plan point that carries it.</summary>
    private (Edge Left, Edge Right) Edges(Member member)
    {
        var corners = Array.ConvertAll(plan.Footprint(member), Seen);
        int[] points = [.. member.Joints.Select(joint => joint.Point).OrderBy(Seen)];
        return (new Edge(points[0], corners.Min()), new Edge(points[^1], corners.Max()));
    }

    /// <summary>One polygon for each unbroken run of storeys: up its left edge and down its right.</summary>
    private IEnumerable<Outline> Strips((Edge Left, Edge Right) edges, Member[] stack)
    {
        var storeys = stack.Select(member => member.Joints[^1].Floor).Distinct().Order();
        foreach (var run in storeys.Index().GroupBy(storey => storey.Item - storey.Index, storey => storey.Item))
        {
            var foot = stack.Where(member => member.Joints[^1].Floor == run.First()).Min(m => m.Joints[0].Floor);
            int[] floors = Movement is null ? [foot, run.Last()] : [foot, .. run];
            IEnumerable<(double, double)> Up(Edge edge) => floors.Select(n => Drawn(new(edge.Point, n), edge.Across));
            yield return Outline.Of(stack[0], [.. Up(edges.Left), .. Up(edges.Right).Reverse()]);
        }
    }

    private (double X, double Y) Drawn(Joint joint, double across)
    {
        var (x, y, z) = Movement?.Invoke(joint) ?? default;
        return (across + Seen(Model.AsDescribed(x, y)), Model.Position(joint).Z + z);
    }

    private double Seen(int point) => Seen(Model.AsDescribed(point));

    private double Seen((double X, double Y) inPlan) => ShowsX ? inPlan.X : inPlan.Y;

    private readonly record struct Edge(int Point, double Across);
}
