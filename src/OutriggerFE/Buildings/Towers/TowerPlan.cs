using System.Collections.Concurrent;
using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Buildings.Towers;

/// <summary>Whether each member has an image at −x, and one at −y.</summary>
internal readonly record struct Mirroring(bool InX, bool InY);

/// <summary>A member, or one of its mirror images, with the signs by which x and y were multiplied.</summary>
internal sealed record Image(TowerMember Member, int SignX, int SignY)
{
    public bool IsOriginal => SignX > 0 && SignY > 0;

    public PlanXY[] Points => Array.ConvertAll(Member.Points, at => new PlanXY(SignX * at.X + 0, SignY * at.Y + 0));

    public IEnumerable<(PlanXY From, PlanXY To)> Stretches => Points.Zip(Points.Skip(1));
}

/// <summary>
/// A tower's plan points, in the user's axes: those of all its members and outriggers, those where walls cross, and
/// those that cut walls into panels about as wide as a storey is high.
/// </summary>
internal sealed class TowerPlan
{
    private readonly Mirroring mirror;
    private readonly List<PlanXY> points = [];
    private readonly Dictionary<PlanXY, int> indices = [];
    private readonly ConcurrentDictionary<(PlanXY, PlanXY), (int From, int To)[]> pieces = [];

    public TowerPlan(Mirroring mirror, IReadOnlyList<TowerMember> members, Storeys storeys)
    {
        this.mirror = mirror;
        var images = Images(members);
        AddAll(images.SelectMany(image => image.Points));

        (PlanXY From, PlanXY To)[] walls = IsTooLarge
            ? []
            : [.. images.Where(image => image.Member is TowerWalls).SelectMany(image => image.Stretches).Distinct()];
        AddAll(walls.SelectMany(wall => walls.Select(other => Crossing(wall, other))).OfType<PlanXY>());

        var heights = Enumerable.Range(1, storeys.Count).Select(storeys.HeightOf).Order();
        var usualHeight = heights.ElementAt(storeys.Count / 2);
        var spans = IsTooLarge ? [] : walls.SelectMany(wall => Divide(wall.From, wall.To)).ToArray();
        AddAll(spans.SelectMany(span => Between(points[span.From], points[span.To], usualHeight)));
    }

    public IReadOnlyList<PlanXY> Points => points;

    /// <summary>If so, it stopped short, and cannot be used.</summary>
    public bool IsTooLarge => points.Count > InputLimits.PlanPoints;

    /// <summary>The plan's own point for one of a member's, which may be up to a millimetre from it.</summary>
    public PlanXY this[PlanXY point] => points[indices[point]];

    /// <summary>The members themselves, and then their images.</summary>
    public Image[] Images(IReadOnlyList<TowerMember> members)
    {
        int[] signsX = mirror.InX ? [1, -1] : [1];
        int[] signsY = mirror.InY ? [1, -1] : [1];
        return [.. from y in signsY from x in signsX from member in members select new Image(member, x, y)];
    }

    /// <summary>A stretch cut at every point that lies on it. A piece runs the same way in any stretch.</summary>
    public IEnumerable<(PlanXY From, PlanXY To)> Pieces(PlanXY from, PlanXY to) =>
        pieces.GetOrAdd((from, to), _ => Divide(from, to)).Select(piece => (points[piece.From], points[piece.To]));

    // The rounding keeps a length of exactly so many and a half panels from falling either way.
    private static IEnumerable<PlanXY> Between(PlanXY from, PlanXY to, double width)
    {
        var count = (int)Math.Clamp(Math.Floor(from.DistanceTo(to) / width + 0.5001), 1, 2 * InputLimits.PlanPoints);
        PlanXY At(int i) => new(((count - i) * from.X + i * to.X) / count, ((count - i) * from.Y + i * to.Y) / count);
        return Enumerable.Range(1, count - 1).Select(At);
    }

    private static PlanXY? Crossing((PlanXY From, PlanXY To) one, (PlanXY From, PlanXY To) other)
    {
        var (startSide, endSide) = (Offset(other, one.From), Offset(other, one.To));
        var crosses = AreOpposite(startSide, endSide) && AreOpposite(Offset(one, other.From), Offset(one, other.To));
        var share = startSide / (startSide - endSide);
        return crosses ? new(double.Lerp(one.From.X, one.To.X, share), double.Lerp(one.From.Y, one.To.Y, share)) : null;
    }

    private static bool AreOpposite(double a, double b) =>
        a * b < 0 && Math.Min(Math.Abs(a), Math.Abs(b)) > PlanXY.Tolerance;

    /// <summary>How far a point is to the left of a line.</summary>
    private static double Offset((PlanXY From, PlanXY To) line, PlanXY point)
    {
        var (from, to) = line;
        return ((to.X - from.X) * (point.Y - from.Y) - (to.Y - from.Y) * (point.X - from.X)) / from.DistanceTo(to);
    }

    private void AddAll(IEnumerable<PlanXY> more)
    {
        foreach (var point in more.TakeWhile(_ => !IsTooLarge).Where(point => !indices.ContainsKey(point)))
        {
            var same = points.FindIndex(other => other.DistanceTo(point) <= PlanXY.Tolerance);
            indices[point] = same >= 0 ? same : points.Count;
            if (same < 0)
            {
                points.Add(point);
            }
        }
    }

    private (int From, int To)[] Divide(PlanXY from, PlanXY to)
    {
        var reach = from.DistanceTo(to) + PlanXY.Tolerance;
        bool IsOn(PlanXY point) =>
            Math.Abs(Offset((from, to), point)) <= PlanXY.Tolerance
            && Math.Max(point.DistanceTo(from), point.DistanceTo(to)) <= reach;
        int[] along =
            [.. Enumerable.Range(0, points.Count).Where(i => IsOn(points[i])).OrderBy(i => from.DistanceTo(points[i]))];
        return [.. along.Zip(along.Skip(1), (a, b) => (Math.Min(a, b), Math.Max(a, b)))];
    }
}
