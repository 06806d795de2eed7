using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Meshing;

/// <summary>An area as triangles and convex quadrilaterals on joints.</summary>
internal sealed record AreaElements(AreaObject Area, Joint[][] Elements)
{
    // Of a quadrilateral, over the square root of its area. A more warped one becomes two triangles.
    private const double GreatestWarp = 0.02;

    public static AreaElements Of(AreaObject area, AreaMesher mesher, JointGrid grid)
    {
        var pieces = mesher.Mesh(area).Select(corners => corners.Select(grid.At).Distinct().ToArray());
        return new(area, [.. pieces.SelectMany(piece => Split(piece, grid))]);
    }

    /// <summary>Of each corner of each element: ∫ N dA.</summary>
    public IEnumerable<(Joint Joint, double Area)> TributaryAreas(JointGrid grid) =>
        from element in Elements
        let whole = Size(element, grid)
        from i in Enumerable.Range(0, element.Length)
        let before = element[(i + element.Length - 1) % element.Length]
        let after = element[(i + 1) % element.Length]
        select (element[i], (whole + Size([before, element[i], after], grid)) / 6);

    /// <summary>One element of an area that has a section.</summary>
    public ShellMember Member(Joint[] element, JointGrid grid)
    {
        var (thickness, material, behaviour) = Area.Section!;

        var corners = Ordered(element);
        var panel = new Panel(corners[0].Point, corners[1].Point, corners[^1].Floor, thickness, material);
        ShellMember member = corners.All(grid.IsOnFloor) && panel.Joints.SequenceEqual(corners)
            ? panel
            : new Plate(corners, Area.IsWall, thickness, material) { IsLevel = Area.IsLevel };
        return member with { Behaviour = behaviour, Source = Area.Name, Instance = Area.Instance };
    }

    /// <summary>The corners round the edge, with the first on the lowest floor and the last on the highest.</summary>
    private static Joint[] Ordered(Joint[] element)
    {
        static (int, int, int) Merit(Joint[] ring) => (ring[^1].Floor - ring[0].Floor, -ring[1].Floor, -ring[0].Point);

        var best = element;
        for (var i = 0; i < element.Length; i++)
        {
            Joint[] forwards = [.. element.AsSpan(i), .. element.AsSpan(0, i)];
            Joint[] backwards = [.. forwards];
            Array.Reverse(backwards);
            best = Merit(forwards).CompareTo(Merit(best)) > 0 ? forwards : best;
            best = Merit(backwards).CompareTo(Merit(best)) > 0 ? backwards : best;
        }

        return best;
    }

    private static double Size(Joint[] corners, JointGrid grid) =>
        LocalAxes.AreaVector(Array.ConvertAll(corners, corner => grid[corner])).Length;

    // A sliver with no width is left out.
    private static IEnumerable<Joint[]> Split(Joint[] piece, JointGrid grid)
    {
        if (piece.Length < 3)
        {
            return [];
        }

        if (piece.Length > 4)
        {
            return Split(piece[..4], grid).Concat(Split([piece[0], .. piece[3..]], grid));
        }

        var polygon = Polygon.Of(Array.ConvertAll(piece, corner => grid[corner]));
        var area = Size(piece, grid);
        var width = area / polygon.Edges.Max(edge => (edge.To - edge.From).Length);
        if (piece.Length == 3 || width <= grid.Tolerance / 4)
        {
            return width > grid.Tolerance / 4 ? [piece] : [];
        }

        if (polygon.IsConvex && polygon.Corners.Max(polygon.Distance) <= GreatestWarp * Math.Sqrt(area))
        {
            return [piece];
        }

        // Of the two diagonals, take the one whose smaller triangle is larger.
        Joint[][][] splits =
            [[piece[..3], [piece[0], piece[2], piece[3]]], [piece[1..], [piece[0], piece[1], piece[3]]]];
        var best = splits.MaxBy(split => split.Min(triangle => Size(triangle, grid)))!;
        return best.SelectMany(half => Split(half, grid));
    }
}
