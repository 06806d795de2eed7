using System.Collections.Concurrent;
using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Buildings.Towers;

/// <summary>Whether each member has an image at −x, and one at −y.</summary>
internal readonly record struct Mirroring(bool InX, bool InY)
{
    /// <summary>The members themselves, and then their images.</summary>
    public Image[] Images(IReadOnlyList<TowerMember> members)
    {
        int[] signsX = InX ? [1, -1] : [1];
        int[] signsY = InY ? [1, -1] : [1];
        return [.. from y in signsY from x in signsX from member in members select new Image(member, x, y)];
    }
}

/// <summary>A member, or one of its mirror images, with the signs by which x and y were multiplied.</summary>
internal sealed record Image(TowerMember Member, int SignX, int SignY)
{
    public bool IsOriginal => SignX > 0 && SignY > 0;

    public PlanXY[] Points => Array.ConvertAll(Member.Points, at => new PlanXY(SignX * at.X + 0, SignY * at.Y + 0));

    public IEnumerable<(PlanXY From, PlanXY To)> Stretches => Points.Zip(Points.Skip(1));

    public WallOpening[] Openings => (Member as TowerWalls)?.Openings ?? [];

    /// <summary>The sides of its openings.</summary>
    public IEnumerable<PlanXY> Jambs =>
        from opening in Openings
        from distance in new[] { opening.From, opening.To }
        from stretch in Stretches.Index()
        let share = (distance - Start(stretch.Index)) / stretch.Item.From.DistanceTo(stretch.Item.To)
        where share is > 0 and < 1
        select stretch.Item.From.Towards(stretch.Item.To, share);

    /// <summary>The opening that a place is in, away from its sides; null if there is none.</summary>
    public WallOpening? OpeningAt(PlanXY at) =>
        Openings.FirstOrDefault(opening => Stretches.Index().Any(stretch =>
            at.DistanceTo(stretch.Item.From, stretch.Item.To) <= 2 * PlanXY.Tolerance
            && opening.Spans(Start(stretch.Index) + at.DistanceTo(stretch.Item.From))
        ));

    private double Start(int stretch) => Stretches.Take(stretch).Sum(before => before.From.DistanceTo(before.To));
}

/// <summary>
/// A tower's plan points, in the user's axes: those of all its members and outriggers, those where walls cross or have
/// openings, and those that cut walls into panels.
/// </summary>
internal sealed class TowerPlan
{
    private readonly Mirroring mirror;
    private readonly ElementSize size;
    private readonly double[] heads;
    private readonly List<PlanXY> points = [];
    private readonly Dictionary<PlanXY, int> indices = [];
    private readonly ConcurrentDictionary<(PlanXY, PlanXY), (int From, int To)[]> pieces = [];

    /// <param name="mirror">The images that each member has.</param>
    /// <param name="own">The tower's members.</param>
    /// <param name="moving">Its outriggers'.</param>
    /// <param name="size">Of the walls' panels.</param>
    public TowerPlan(
        Mirroring mirror,
        IReadOnlyList<TowerMember> own,
        IReadOnlyList<TowerMember> moving,
        ElementSize size
    )
    {
        this.mirror = mirror;
        this.size = size;
        var images = Images([.. own, .. moving]);
        heads =
        [
            .. images.SelectMany(image => image.Openings).Select(opening => Math.Round(opening.Height, 4)).Distinct()
            .Order(),
        ];
        AddAll(images.SelectMany(image => image.Points));
        AddAll(images.SelectMany(image => image.Jambs));

        (PlanXY From, PlanXY To)[] walls = IsTooLarge
            ? []
            : [.. images.Where(image => image.Member is TowerWalls).SelectMany(image => image.Stretches).Distinct()];
        AddAll(walls.SelectMany(wall => walls.Select(other => Crossing(wall, other))).OfType<PlanXY>());

        (PlanXY From, PlanXY To)[] Spans() =>
            IsTooLarge
                ? []
                :
                [
                    .. walls.SelectMany(
                        wall => Divide(wall.From, wall.To),
                        (_, span) => (points[span.From], points[span.To])
                    ),
                ];

        if (size.Least is not null && !IsTooLarge)
        {
            HashSet<PlanXY> ends = [.. Images(moving).SelectMany(image => image.Points).Select(at => this[at])];
            AddAll(
                Spans().SelectMany(span => Graded(span.From, span.To, ends).Concat(Graded(span.To, span.From, ends)))
            );
        }

        AddAll(Spans().SelectMany(span => size.Between(span.From, span.To)));
    }

    public IReadOnlyList<PlanXY> Points => points;

    public ElementSize Size => size;

    /// <summary>If so, it stopped short, and cannot be used.</summary>
    public bool IsTooLarge => points.Count > (size.IsRefined ? InputLimits.RefinedPlanPoints : InputLimits.PlanPoints);

    /// <summary>The plan's own point for one of a member's, which may be up to a millimetre from it.</summary>
    public PlanXY this[PlanXY point] => points[indices[point]];

    /// <summary>The heights in a storey at which every wall is cut, so that their joints meet.</summary>
    public double[] Rows(double storey)
    {
        double[] stated = [0, .. heads.Where(head => head < storey - PlanXY.Tolerance), storey];
        if (size.Least is { } least && storey > 1.6 * least)
        {
            double[] graded = 5 * least < size.Length ? [least, storey - least] : [storey / 2];
            stated =
                [.. stated.Concat(graded.Where(row => stated.All(other => Math.Abs(other - row) > least / 2))).Order()];
        }

        var between = size.IsMost ? stated.Zip(stated.Skip(1), size.Between).SelectMany(inner => inner) : [];
        return [.. stated[1..^1].Concat(between).Order()];
    }

    public Image[] Images(IReadOnlyList<TowerMember> members) => mirror.Images(members);

    /// <summary>A stretch cut at every point that lies on it. A piece runs the same way in any stretch.</summary>
    public IEnumerable<(PlanXY From, PlanXY To)> Pieces(PlanXY from, PlanXY to) =>
        pieces.GetOrAdd((from, to), _ => Divide(from, to)).Select(piece => (points[piece.From], points[piece.To]));

    /// <summary>
    /// The points that make the panels of a wall narrower towards an end where an outrigger meets it.
    /// </summary>
    private IEnumerable<PlanXY> Graded(PlanXY end, PlanXY other, HashSet<PlanXY> ends)
    {
        var length = end.DistanceTo(other);
        var room = ends.Contains(other) ? length / 2 : length;
        var grades = size.Grades.Where(distance => ends.Contains(end) && 1.4 * distance < room);
        return grades.Select(distance => end.Towards(other, distance / length));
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
