using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;

namespace OutriggerFE.Meshing;

/// <summary>
/// Divides walls and slabs into convex pieces. A grid of the mesh size is laid over an area, and its cells are cut
/// along the area's edges, its openings, and the beams and walls in it, and through its columns.
/// </summary>
internal sealed class AreaMesher
{
    private readonly DrawnModel model;
    private readonly JointGrid grid;
    private readonly ILookup<int, Polygon> openings;
    private readonly ILookup<int, Polygon> dropPanels;

    /// <summary>For areas among the model's own frames, walls and openings.</summary>
    public AreaMesher(DrawnModel model, JointGrid grid)
    {
        this.model = model;
        this.grid = grid;
        openings = OutlinesByFloor(model.Areas.Where(area => area.IsOpening));
        dropPanels = OutlinesByFloor(model.Areas.Where(area => area.IsDropPanel));
    }

    private double Tolerance => grid.Tolerance;

    /// <summary>The frames, and the edges of the walls, by floor.</summary>
    private ILookup<int, Line> Lines => field ??= ByFloor(AllLines(), line => line.Box);

    public Vector3D[][] Mesh(AreaObject area)
    {
        if (area is { Mesh.Rows: { } rows, Corners: [var left, var right, var top, _] })
        {
            double[] levels = [left.Z, .. rows, top.Z];
            Vector3D[] Row(double low, double high) =>
                [left with { Z = low }, right with { Z = low }, right with { Z = high }, left with { Z = high }];

            return [.. levels.Zip(levels.Skip(1), Row)];
        }

        var outline = Polygon.Of(area.Corners);
        var box = Box.Around(area.Corners, Tolerance);
        var isQuadrilateral = area.Corners.Length == 4 && outline.IsConvex;
        var warp = area.Corners.Max(outline.Distance);
        if (isQuadrilateral && (area.Mesh.Divisions is not null || warp > Tolerance))
        {
            var cells = Mapped(area).Select(Polygon.Of);
            return Trimmed(cells, warp > Tolerance ? [] : HolesIn(area, outline, box), []);
        }

        if (warp > 10 * Tolerance)
        {
            throw model.Refusal(area, "is not flat; draw it as triangles or quadrilaterals");
        }

        return Cut(area, outline, box);
    }

    private IEnumerable<Line> AllLines()
    {
        var walls = model.Areas.Where(area => area.Section is not null && area.IsWall);
        return model.Frames.Where(frame => frame.HasStiffness).Select(frame => (From: frame.Start, To: frame.End))
            .Concat(walls.SelectMany(wall => Polygon.Of(wall.Corners).Edges))
            .Select(line => new Line(line.From, line.To, Box.Around([line.From, line.To], grid.Tolerance)));
    }

    /// <summary>A flat area of any shape.</summary>
    private Vector3D[][] Cut(AreaObject area, Polygon outline, Box box)
    {
        var holes = HolesIn(area, outline, box);
        Line[] near = area.Mesh.CutsAtMembers
            ? [.. Floors(box).SelectMany(floor => Lines[floor]).Where(line => line.Box.Meets(box)).Distinct()]
            : [];
        bool IsInPlane(Line line) => Math.Max(outline.Distance(line.From), outline.Distance(line.To)) <= Tolerance;
        var ends = near.SelectMany(line => new[] { line.From, line.To }, (line, end) => (Line: line, At: end))
            .Where(end => outline.Holds(end.At, Tolerance))
            .ToArray();
        var axes = GridAxes(area, outline);

        // The grid prefers to pass through corners and the ends of members.
        Vector3D[] marks = [.. area.Corners, .. holes.SelectMany(hole => hole.Corners), .. ends.Select(end => end.At)];
        var pieces = area.Mesh.Size is null && outline.IsConvex ? [outline] : Grid(area, outline, axes, marks);

        // A wall is cut at the floors, and a slab along its beams and walls, the longest first.
        var cuts = area.IsWall
            ? FloorLines(outline, axes[0], box)
            : near.Where(IsInPlane).Select(line => (line.From, line.To))
                .OrderByDescending(line => Math.Round((line.To - line.From).Length, 6));
        pieces = CutAlong(pieces, outline.Edges.Concat(cuts));

        var inside = pieces.Where(piece => outline.Surrounds(piece.Middle));
        var supports = ends.Where(end => area.IsWall || !IsInPlane(end.Line)).Select(end => end.At).Distinct();
        return Trimmed(inside, holes, [.. supports.SelectMany(_ => axes, (at, axis) => (at, axis))]);
    }

    /// <summary>The first is level in a wall, and along the longest edge of a slab.</summary>
    private static Vector3D[] GridAxes(AreaObject area, Polygon outline)
    {
        var along = area.IsWall
            ? Vector3D.UnitZ.Cross(outline.Normal).Unit
            : outline.Edges.Select(edge => edge.To - edge.From).MaxBy(edge => Math.Round(edge.Length, 6)).Unit;
        return [along, outline.Normal.Cross(along)];
    }

    private Polygon[] CutAlong(Polygon[] pieces, IEnumerable<(Vector3D From, Vector3D To)> cuts)
    {
        foreach (var (from, to) in cuts)
        {
            pieces = [.. pieces.SelectMany(piece => piece.Cut(from, to, Tolerance))];
        }

        return pieces;
    }

    /// <summary>
    /// Takes the holes out, and cuts each piece through any support that is not yet one of its corners.
    /// </summary>
    private Vector3D[][] Trimmed(IEnumerable<Polygon> cells, Polygon[] holes, (Vector3D At, Vector3D Axis)[] supports)
    {
        var pieces = CutAlong([.. cells], holes.SelectMany(hole => hole.Edges));
        pieces = Array.FindAll(pieces, piece => !holes.Any(hole => hole.Surrounds(piece.Middle)));
        foreach (var (at, axis) in supports)
        {
            bool Misses(Polygon piece) =>
                Box.Around(piece.Corners, Tolerance).Meets(new Box(at, at))
                && piece.Corners.All(corner => (corner - at).Length > Tolerance)
                && piece.Holds(at, Tolerance);
            pieces = [.. pieces.SelectMany(p => Misses(p) ? p.Cut(at - axis, at + axis, Tolerance) : [p])];
        }

        return Array.ConvertAll(pieces, piece => piece.Corners);
    }

    /// <summary>The openings in an area's plane, and the drop panels that take its place.</summary>
    private Polygon[] HolesIn(AreaObject area, Polygon outline, Box box)
    {
        var isReplaced = area is { Section: not null, IsDropPanel: false };
        var near = Floors(box).SelectMany(floor => openings[floor].Concat(isReplaced ? dropPanels[floor] : []));
        bool IsInPlane(Polygon hole) => hole.Corners.Max(outline.Distance) <= Tolerance;
        return [.. near.Distinct().Where(hole => Box.Around(hole.Corners, 0).Meets(box) && IsInPlane(hole))];
    }

    private ILookup<int, Polygon> OutlinesByFloor(IEnumerable<AreaObject> areas) =>
        ByFloor(areas.Select(area => Polygon.Of(area.Corners)), outline => Box.Around(outline.Corners, 0));

    /// <summary>Where the floors cross a wall.</summary>
    private IEnumerable<(Vector3D From, Vector3D To)> FloorLines(Polygon wall, Vector3D along, Box box)
    {
        var up = wall.Normal.Cross(along);
        var reach = (box.Most - box.Least).Length * along;
        return Floors(box).Select(floor => wall.Corners[0] + (model.Levels[floor].Z - wall.Corners[0].Z) / up.Z * up)
            .Select(at => (at - reach, at + reach));
    }

    /// <summary>The rectangles that cover an area.</summary>
    private Polygon[] Grid(AreaObject area, Polygon outline, Vector3D[] axes, Vector3D[] marks)
    {
        var origin = area.Corners[0];
        double[] Stations(Vector3D axis) =>
            GridLines(
                Array.ConvertAll(area.Corners, corner => (corner - origin).Dot(axis)),
                marks.Select(mark => (mark - origin).Dot(axis)),
                area.Mesh.Size ?? double.PositiveInfinity
            );

        var (u, v) = (Stations(axes[0]), Stations(axes[1]));
        Vector3D At(int i, int j) => origin + u[i] * axes[0] + v[j] * axes[1];
        return [.. Cells(u.Length - 1, v.Length - 1, At).Select(corners => outline with { Corners = corners })];
    }

    /// <summary>
    /// Lines go through the marks, the commonest first, unless one is already near. More are spaced evenly between.
    /// </summary>
    private double[] GridLines(double[] corners, IEnumerable<double> marks, double size)
    {
        List<double> kept = [corners.Min(), corners.Max()];
        var commonest = marks.GroupBy(mark => Math.Round(mark, 6)).OrderByDescending(same => same.Count());
        foreach (var mark in commonest.Select(same => same.First()).Where(mark => mark > kept[0] && mark < kept[1]))
        {
            if (kept.TrueForAll(other => Math.Abs(other - mark) > size / 5))
            {
                kept.Add(mark);
            }
        }

        kept.Sort();
        IEnumerable<double> Spaced(double from, double to)
        {
            var count = Count(to - from, size);
            return Enumerable.Range(1, count).Select(i => double.Lerp(from, to, (double)i / count));
        }

        return [kept[0], .. kept.Zip(kept.Skip(1), Spaced).SelectMany(stations => stations)];
    }

    /// <summary>A quadrilateral, which may be warped, in rows and columns between its opposite sides.</summary>
    private IEnumerable<Vector3D[]> Mapped(AreaObject area)
    {
        var c = area.Corners;
        int Along(int side) =>
            Count(
                Math.Max((c[side + 1] - c[side]).Length, (c[(side + 3) % 4] - c[side + 2]).Length),
                area.Mesh.Size ?? double.PositiveInfinity
            );

        var (first, second) = area.Mesh.Divisions ?? (Along(0), Along(1));
        Vector3D At(int i, int j)
        {
            var (s, t) = ((double)i / first, (double)j / second);
            return (1 - t) * ((1 - s) * c[0] + s * c[1]) + t * ((1 - s) * c[3] + s * c[2]);
        }

        return Cells(first, second, At);
    }

    private IEnumerable<Vector3D[]> Cells(int first, int second, Func<int, int, Vector3D> at) =>
        (long)first * second > InputLimits.ImportJoints
            ? throw JointGrid.TooLarge(model)
            : from j in Enumerable.Range(0, second)
              from i in Enumerable.Range(0, first)
              select new[] { at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1) };

    private static int Count(double length, double size) =>
        (int)Math.Clamp(Math.Ceiling(length / size - 1e-6), 1, InputLimits.ImportJoints);

    private IEnumerable<int> Floors(Box box)
    {
        var lowest = grid.FloorAt(box.Least.Z);
        return Enumerable.Range(lowest, grid.FloorAt(box.Most.Z - Tolerance) + 1 - lowest);
    }

    private ILookup<int, T> ByFloor<T>(IEnumerable<T> items, Func<T, Box> box) =>
        items.Select(item => (item, box: Box.Around([box(item).Least, box(item).Most], Tolerance)))
            .SelectMany(entry => Floors(entry.box), (entry, n) => (entry.item, n))
            .ToLookup(entry => entry.n, entry => entry.item);

    private sealed record Line(Vector3D From, Vector3D To, Box Box);
}
