namespace OutriggerFE.Buildings.Drawn;

/// <summary>A floor in plan. Its first ring is its edge and runs anticlockwise; any others are holes.</summary>
internal sealed class FloorOutline
{
    /// <summary>The rings may run either way.</summary>
    public FloorOutline(params PlanXY[][] rings)
    {
        Rings = [.. rings.Select((ring, i) => SignedArea(ring) > 0 == (i == 0) ? ring : [.. ring.Reverse()])];

        // Green's theorem, about the middle of the edge so that a far origin costs no digits.
        var middle = new PlanXY(rings[0].Average(at => at.X), rings[0].Average(at => at.Y));
        var momentX = 0.0;
        var momentY = 0.0;
        var polar = 0.0;
        foreach (var (from, to) in Edges)
        {
            var a = from.At(0) - middle.At(0);
            var b = to.At(0) - middle.At(0);
            var triangle = a.Cross(b).Z / 2;
            Area += triangle;
            momentX += triangle * (a.X + b.X) / 3;
            momentY += triangle * (a.Y + b.Y) / 3;
            polar += triangle * (a.Dot(a) + a.Dot(b) + b.Dot(b)) / 6;
        }

        var shift = Area > 0 ? new PlanXY(momentX / Area, momentY / Area) : default;
        Centroid = new PlanXY(middle.X + shift.X, middle.Y + shift.Y);
        SquaredRadius = Area > 0 ? polar / Area - shift.X * shift.X - shift.Y * shift.Y : 0;
    }

    public PlanXY[][] Rings { get; }

    public double Area { get; }

    public PlanXY Centroid { get; }

    /// <summary>The polar moment of its area about its centroid, over that area.</summary>
    public double SquaredRadius { get; }

    /// <summary>Each has the floor on its left.</summary>
    public IEnumerable<(PlanXY From, PlanXY To)> Edges => Rings.SelectMany(EdgesOf);

    /// <summary>With two opposite corners here.</summary>
    public static FloorOutline Rectangle(PlanXY least, PlanXY most) =>
        new([least, new(most.X, least.Y), most, new(least.X, most.Y)]);

    /// <summary>About the origin, with its depth along x.</summary>
    public static FloorOutline Rectangle(double depth, double width) =>
        Rectangle(new PlanXY(-depth / 2, -width / 2), new PlanXY(depth / 2, width / 2));

    public bool IsSameAs(FloorOutline other) => other == this || Edges.SequenceEqual(other.Edges);

    /// <summary>The point of its edges that is nearest to a place.</summary>
    public PlanXY NearestOnEdge(PlanXY at) =>
        Edges.Select(edge => PlanXY.Under(Polygon.Nearest(at.At(0), edge.From.At(0), edge.To.At(0))))
            .MinBy(at.DistanceTo);

    /// <summary>Whether a ray from a place crosses its edges an odd number of times.</summary>
    public bool Surrounds(PlanXY at)
    {
        bool IsCrossed((PlanXY From, PlanXY To) edge)
        {
            var (from, to) = edge;
            return from.Y > at.Y != to.Y > at.Y && from.Towards(to, (at.Y - from.Y) / (to.Y - from.Y)).X > at.X;
        }

        return Edges.Count(IsCrossed) % 2 == 1;
    }

    /// <summary>Zero for a place on the floor.</summary>
    public double DistanceOutside(PlanXY at) => Surrounds(at) ? 0 : at.DistanceTo(NearestOnEdge(at));

    private static IEnumerable<(PlanXY From, PlanXY To)> EdgesOf(PlanXY[] ring) =>
        ring.Select((corner, i) => (corner, ring[(i + 1) % ring.Length]));

    private static double SignedArea(PlanXY[] ring) =>
        LocalAxes.AreaVector(Array.ConvertAll(ring, corner => corner.At(0))).Z;
}
