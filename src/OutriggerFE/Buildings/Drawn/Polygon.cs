using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Drawn;

/// <summary>A flat polygon in space, whose corners run anticlockwise about its normal.</summary>
internal sealed record Polygon(Vector3D[] Corners, Vector3D Normal)
{
    public static Polygon Of(Vector3D[] corners) => new(corners, LocalAxes.AreaVector(corners).Unit);

    public Vector3D Middle => 1.0 / Corners.Length * Corners.Aggregate((sum, corner) => sum + corner);

    public IEnumerable<(Vector3D From, Vector3D To)> Edges =>
        Corners.Select((corner, i) => (corner, Corners[(i + 1) % Corners.Length]));

    /// <summary>Whether every corner turns left by a clear angle.</summary>
    public bool IsConvex =>
        Edges.Select((edge, i) => (edge.To - edge.From).Unit.Cross((Corners[(i + 2) % Corners.Length] - edge.To).Unit))
            .All(turn => turn.Dot(Normal) > 1e-3);

    /// <summary>How far a position is from its plane.</summary>
    public double Distance(Vector3D position) => Math.Abs((position - Corners[0]).Dot(Normal));

    public bool HasOnEdge(Vector3D position, double tolerance) =>
        Edges.Any(edge => Distance(position, edge.From, edge.To) <= tolerance);

    /// <summary>Whether a position is inside it or on its edge.</summary>
    public bool Holds(Vector3D position, double tolerance) =>
        Distance(position) <= tolerance && (Surrounds(position) || HasOnEdge(position, tolerance));

    /// <summary>Whether a ray from a position in its plane crosses its edge an odd number of times.</summary>
    public bool Surrounds(Vector3D position)
    {
        var along = (Corners[1] - Corners[0]).Unit;
        var across = Normal.Cross(along);
        var isInside = false;
        foreach (var (from, to) in Edges)
        {
            var start = (from - position).Dot(across);
            var end = (to - position).Dot(across);
            if (start > 0 != end > 0 && (from - position + start / (start - end) * (to - from)).Dot(along) > 0)
            {
                isInside = !isInside;
            }
        }

        return isInside;
    }

    /// <summary>
    /// The two halves of a convex polygon, if a line in its plane runs through any of it; else itself.
    /// </summary>
    public Polygon[] Cut(Vector3D from, Vector3D to, double tolerance)
    {
        var along = (to - from).Unit;
        var across = Normal.Cross(along);
        var sides = Array.ConvertAll(Corners, corner => (corner - from).Dot(across));
        if (!(sides.Min() < -2 * tolerance && sides.Max() > 2 * tolerance))
        {
            return [this];
        }

        sides = Array.ConvertAll(sides, side => Math.Abs(side) <= tolerance ? 0 : side);
        List<(Vector3D At, double Side)> ring = [];
        for (var i = 0; i < Corners.Length; i++)
        {
            var next = (i + 1) % Corners.Length;
            ring.Add((Corners[i], sides[i]));
            if (sides[i] * sides[next] < 0)
            {
                ring.Add((Corners[i] + sides[i] / (sides[i] - sides[next]) * (Corners[next] - Corners[i]), 0));
            }
        }

        double[] chord = [.. ring.Where(corner => corner.Side == 0).Select(corner => (corner.At - from).Dot(along))];
        Polygon Half(int sign) => this with { Corners = [.. ring.Where(c => sign * c.Side >= 0).Select(c => c.At)] };
        return chord.Max() > tolerance && chord.Min() < (to - from).Length - tolerance ? [Half(1), Half(-1)] : [this];
    }

    public static double Distance(Vector3D position, Vector3D from, Vector3D to) =>
        (position - Nearest(position, from, to)).Length;

    /// <summary>The point of a line, between its ends, that is nearest to a position.</summary>
    public static Vector3D Nearest(Vector3D position, Vector3D from, Vector3D to)
    {
        var line = to - from;
        var share = Math.Clamp((position - from).Dot(line) / Math.Max(line.Dot(line), double.Epsilon), 0, 1);
        return from + share * line;
    }
}
