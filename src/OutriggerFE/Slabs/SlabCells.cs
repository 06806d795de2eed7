using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;
using NetTopologySuite.Triangulate.QuadEdge;
using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Slabs;

/// <summary>
/// A slab's elements in plan: the Delaunay cells of its points. Triangles on one circle are one cell, so a grid gives
/// rectangles, and the cells are as symmetric as the points.
/// </summary>
internal sealed class SlabCells
{
    private const int MostSplits = 12;

    // In m. Circumcentres, and points, that are this near are one.
    private const double SameCentre = 1e-5;
    private const double SameSite = 1e-6;

    public SlabCells(FloorOutline outline, PlanXY[] members, PlanXY[] ends, ElementSize size)
    {
        var points = new SlabPoints(outline, members, ends, size);
        var triangles = Conforming(points.Rings, points.Inner).Where(triangle => outline.Surrounds(Middle(triangle)));
        Cells = [.. Merged([.. triangles]).SelectMany(AsElements)];
        Outside = points.Outside;
        foreach (var cell in Cells)
        {
            // ∫ N dA of a triangle's or a quadrilateral's corner.
            for (var i = 0; i < cell.Length; i++)
            {
                var own = Area([cell[(i + cell.Length - 1) % cell.Length], cell[i], cell[(i + 1) % cell.Length]]);
                Areas[cell[i]] = Areas.GetValueOrDefault(cell[i]) + (Area(cell) + own) / 6;
            }
        }
    }

    /// <summary>Triangles and convex quadrilaterals, anticlockwise.</summary>
    public PlanXY[][] Cells { get; }

    /// <summary>The tributary area of each point.</summary>
    public OrderedDictionary<PlanXY, double> Areas { get; } = [];

    /// <summary>See <see cref="SlabPoints.Outside"/>.</summary>
    public Dictionary<PlanXY, PlanXY> Outside { get; }

    public static PlanXY Middle(PlanXY[] corners) => new(corners.Average(at => at.X), corners.Average(at => at.Y));

    private static double Area(PlanXY[] corners) => LocalAxes.AreaVector(Array.ConvertAll(corners, at => at.At(0))).Z;

    private static IEnumerable<(PlanXY From, PlanXY To)> Sides(PlanXY[] ring) =>
        ring.Select((corner, i) => (corner, ring[(i + 1) % ring.Length]));

    /// <summary>A piece of the edge that is no side of a triangle is halved until it is.</summary>
    private static PlanXY[][] Conforming(PlanXY[][] rings, PlanXY[] inner)
    {
        for (var round = 0; round < MostSplits; round++)
        {
            var triangles = Delaunay([.. rings.SelectMany(ring => ring).Concat(inner).Distinct()]);
            HashSet<(PlanXY, PlanXY)> sides = [.. triangles.SelectMany(Sides)];
            if (rings.SelectMany(Sides).All(sides.Contains))
            {
                return triangles;
            }

            IEnumerable<PlanXY> Split((PlanXY From, PlanXY To) piece) =>
                sides.Contains(piece) ? [piece.From] : [piece.From, piece.From.Towards(piece.To, 0.5)];

            rings = Array.ConvertAll(rings, PlanXY[] (ring) => [.. Sides(ring).SelectMany(Split)]);
        }

        throw new InputException("the slab cannot be meshed; take any very sharp corner out of its outline", Slab.Key);
    }

    private static PlanXY[][] Delaunay(PlanXY[] points)
    {
        // The shift keeps the digits of a plan that is far from the origin.
        var middle = Middle(points);
        var bySite = points.ToDictionary(at => new Coordinate(at.X - middle.X, at.Y - middle.Y));
        var subdivision = new QuadEdgeSubdivision(new Envelope(bySite.Keys), SameSite);

        // A hull that is forced to be convex gets slivers where points lie along an oblique edge.
        var triangulator = new IncrementalDelaunayTriangulator(subdivision) { ForceConvex = false };
        triangulator.InsertSites([.. bySite.Keys.Order().Select(site => new Vertex(site))]);
        var triangles = subdivision.GetTriangleCoordinates(includeFrame: false)
            .Select(ring => Array.ConvertAll(ring[..3], site => bySite[site]));
        return [.. triangles.Select(triangle => Area(triangle) > 0 ? triangle : [.. triangle.Reverse()])];
    }

    private static PlanXY Circumcentre(PlanXY[] triangle)
    {
        var b = triangle[1].At(0) - triangle[0].At(0);
        var c = triangle[2].At(0) - triangle[0].At(0);
        var normal = b.Cross(c);
        var offset = 1 / (2 * normal.Dot(normal)) * (b.Dot(b) * c - c.Dot(c) * b).Cross(normal);
        return PlanXY.Under(triangle[0].At(0) + offset);
    }

    /// <summary>Each polygon of the neighbouring triangles that share a circle.</summary>
    private static IEnumerable<PlanXY[]> Merged(PlanXY[][] triangles)
    {
        var bySide =
            triangles.Index().SelectMany(one => Sides(one.Item), (one, side) => (side, one.Index)).ToDictionary();
        var centres = Array.ConvertAll(triangles, Circumcentre);
        HashSet<int> taken = [];
        foreach (var first in Enumerable.Range(0, triangles.Length).Where(taken.Add))
        {
            List<PlanXY> ring = [.. triangles[first]];
            for (var i = 0; i < ring.Count; i++)
            {
                var (from, to) = (ring[i], ring[(i + 1) % ring.Count]);
                if (
                    bySide.TryGetValue((to, from), out var next)
                        && centres[next].DistanceTo(centres[first]) < SameCentre && taken.Add(next)
                )
                {
                    ring.Insert(i + 1, triangles[next].First(corner => corner != from && corner != to));
                    i--;
                }
            }

            yield return [.. ring];
        }
    }

    private static IEnumerable<PlanXY[]> AsElements(PlanXY[] cell) =>
        cell.Length <= 4 ? [cell] : Sides(cell).Select(PlanXY[] (side) => [side.From, side.To, Middle(cell)]);
}
