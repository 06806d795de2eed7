using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Slabs;

/// <summary>
/// Chooses the joints of a slab: its members' own, those of a grid that passes through most of these, and those along
/// its edges. The choice is symmetric wherever the outline and the members are.
/// </summary>
internal sealed class SlabPoints
{
    // As shares of the least element size: how near two grid lines may be, and a grid point to a point off the grid.
    private const double LineClearance = 0.49;
    private const double PointClearance = 0.9;

    private readonly FloorOutline outline;
    private readonly ElementSize size;

    // The grid's axes are along and across the longest edge, through the centroid.
    private readonly PlanXY axis;
    private readonly double[] along;
    private readonly double[] across;

    /// <param name="outline">The slab's.</param>
    /// <param name="members">Where members meet its floor.</param>
    /// <param name="ends">Where outriggers' members end. The grid is finer there.</param>
    /// <param name="size">Of its elements.</param>
    public SlabPoints(FloorOutline outline, PlanXY[] members, PlanXY[] ends, ElementSize size)
    {
        this.outline = outline;
        this.size = size;
        var (from, to) = outline.Edges.MaxBy(edge => Math.Round(edge.From.DistanceTo(edge.To), 6));
        axis = new PlanXY((to.X - from.X) / from.DistanceTo(to), (to.Y - from.Y) / from.DistanceTo(to));

        var byEdge = members.ToLookup(at => at.DistanceTo(outline.NearestOnEdge(at)) <= PlanXY.Tolerance);
        var byInside = byEdge[false].ToLookup(outline.Surrounds);
        PlanXY[] marks = [.. outline.Rings.SelectMany(ring => ring), .. byEdge[true], .. byInside[true]];
        along = GridLines(marks.Select(at => Local(at).X), ends.Select(at => Local(at).X));
        across = GridLines(marks.Select(at => Local(at).Y), ends.Select(at => Local(at).Y));

        PlanXY[] onEdges = [.. byEdge[true], .. byInside[false].Select(outline.NearestOnEdge)];
        Rings = Array.ConvertAll(outline.Rings, ring => EdgePoints(ring, onEdges));
        Inner = [.. byInside[true], .. GridPoints([.. byInside[true]])];
        Outside = byInside[false].ToDictionary(at => at, at => Rings.SelectMany(ring => ring).MinBy(at.DistanceTo));
    }

    /// <summary>Those on each ring of the outline, in order.</summary>
    public PlanXY[][] Rings { get; }

    public PlanXY[] Inner { get; }

    /// <summary>Each member's joint that is outside the slab, with the point of the edge that holds it.</summary>
    public Dictionary<PlanXY, PlanXY> Outside { get; }

    private double Least => size.Least ?? size.Length;

    private PlanXY Local(PlanXY at)
    {
        var x = at.X - outline.Centroid.X;
        var y = at.Y - outline.Centroid.Y;
        return new PlanXY(x * axis.X + y * axis.Y, y * axis.X - x * axis.Y);
    }

    private PlanXY Global(double u, double v) =>
        new(outline.Centroid.X + u * axis.X - v * axis.Y, outline.Centroid.Y + u * axis.Y + v * axis.X);

    /// <summary>Through the marks, the commonest first, unless another line is near. More are spaced between.</summary>
    private double[] GridLines(IEnumerable<double> marks, IEnumerable<double> ends)
    {
        List<double> kept = [marks.Min(), marks.Max()];
        void Keep(IEnumerable<double> wanted, double clearance)
        {
            var lines = wanted.Where(line => line > kept[0] && line < kept[1])
                .GroupBy(line => Math.Round(line, 5) + 0, (_, same) => (At: same.First(), Count: same.Count()));

            // Two lines that are each other's image are kept, or left out, together.
            var pairs = lines.GroupBy(line => (line.Count, Distance: Math.Round(Math.Abs(line.At), 5)), line => line.At)
                .OrderByDescending(pair => pair.Key);
            foreach (var pair in pairs.Where(pair => pair.Count() == 1 || 2 * pair.Key.Distance > clearance))
            {
                kept.AddRange([.. pair.Where(line => kept.TrueForAll(other => Math.Abs(other - line) > clearance))]);
            }
        }

        Keep(marks, LineClearance * Least);
        foreach (var distance in size.Grades)
        {
            Keep(ends.SelectMany(end => new[] { end - distance, end + distance }), LineClearance * distance);
        }

        kept.Sort();
        return [.. kept.Concat(kept.Zip(kept.Skip(1), size.Between).SelectMany(inner => inner)).Order()];
    }

    private bool IsOblique((PlanXY From, PlanXY To) edge)
    {
        var (from, to) = (Local(edge.From), Local(edge.To));
        return Math.Min(Math.Abs(to.X - from.X), Math.Abs(to.Y - from.Y)) > PlanXY.Tolerance;
    }

    /// <summary>A member's joint takes the place of a corner that it stands on.</summary>
    private PlanXY[] EdgePoints(PlanXY[] ring, PlanXY[] marks)
    {
        PlanXY Corner(int i) =>
            marks.Where(mark => mark.DistanceTo(ring[i % ring.Length]) <= 2 * PlanXY.Tolerance)
                .FirstOrDefault(ring[i % ring.Length]);

        return [.. ring.SelectMany((_, i) => EdgePoints(Corner(i), Corner(i + 1), marks))];
    }

    /// <summary>From the first end on, without the last.</summary>
    private IEnumerable<PlanXY> EdgePoints(PlanXY from, PlanXY to, PlanXY[] marks)
    {
        List<PlanXY> stated = [from, to];
        foreach (var mark in marks.Where(mark => mark.DistanceTo(from, to) <= 2 * PlanXY.Tolerance))
        {
            stated.AddRange(stated.Exists(other => other.DistanceTo(mark) < PlanXY.Tolerance / 2) ? [] : [mark]);
        }

        stated = [.. stated.OrderBy(from.DistanceTo)];
        var (start, end) = (Local(from), Local(to));
        var shares = Math.Abs(end.X - start.X) > Math.Abs(end.Y - start.Y)
            ? along.Select(u => (u - start.X) / (end.X - start.X))
            : across.Select(v => (v - start.Y) / (end.Y - start.Y));
        var added = IsOblique((from, to))
            ? stated.Zip(stated.Skip(1), size.Between).SelectMany(inner => inner)
            : shares.Where(share => share is > 0 and < 1)
                .Select(share => from.Towards(to, share))
                .Where(at => stated.TrueForAll(other => other.DistanceTo(at) > LineClearance * Least));
        return stated.Concat(added).OrderBy(from.DistanceTo).SkipLast(1);
    }

    private IEnumerable<PlanXY> GridPoints(PlanXY[] members)
    {
        bool IsOn(double[] lines, double at) => Array.Exists(lines, line => Math.Abs(line - at) <= PlanXY.Tolerance);

        double Clearance(bool isOffGrid) => (isOffGrid ? PointClearance : LineClearance) * Least;

        var edges = outline.Edges.Select(edge => (edge.From, edge.To, Clear: Clearance(IsOblique(edge)))).ToArray();
        var taken = Array.ConvertAll(
            members,
            at => (At: at, Clear: Clearance(!IsOn(along, Local(at).X) || !IsOn(across, Local(at).Y)))
        );
        return
            from u in along
            from v in across
            let at = Global(u, v)
            where outline.Surrounds(at)
            where Array.TrueForAll(edges, edge => at.DistanceTo(edge.From, edge.To) > edge.Clear)
            where Array.TrueForAll(taken, member => at.DistanceTo(member.At) > member.Clear)
            select at;
    }
}
