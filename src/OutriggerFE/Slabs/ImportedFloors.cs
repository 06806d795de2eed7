using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Simplify;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;
using Polygon = NetTopologySuite.Geometries.Polygon;

namespace OutriggerFE.Slabs;

/// <summary>
/// Gives the floors of an imported model outlines and slabs, in place of their diaphragms. A floor's outline is that of
/// its level areas less their openings, or else the convex hull of its members.
/// </summary>
internal static class ImportedFloors
{
    // In m. Areas that are this far apart are taken to meet, as they do over a beam or a wall.
    private const double Gap = 0.02;

    // A part of a floor with less than this share of its area is left without a slab.
    private const double LeastShare = 0.05;

    private static readonly GeometryFactory Factory = new();

    /// <param name="drawing">With no stated floors.</param>
    /// <param name="section">That of each floor's slab; null to take the file's own slabs.</param>
    public static DrawnModel WithSlabs(DrawnModel drawing, Func<int, AreaSection>? section)
    {
        int LevelOf(Vector3D at) =>
            Enumerable.Range(0, drawing.Levels.Count)
                .FirstOrDefault(level => Math.Abs(drawing.Levels[level].Z - at.Z) <= drawing.MergeTolerance);

        var areas = drawing.Areas.Where(area => area.IsLevel).ToLookup(area => LevelOf(area.Corners[0]));
        var corners = DrawnModel.StiffCorners(drawing.Frames, drawing.Areas).Distinct().ToLookup(LevelOf);
        Dictionary<int, FloorObject> floors = [];
        for (var level = 1; level < drawing.Levels.Count; level++)
        {
            AreaObject[] own = [.. areas[level].Where(area => area.Section is { Behaviour.Stretches: true })];
            var drawn = section is null ? own : areas[level].Where(area => !area.IsOpening);
            var shape = drawn.Any() || section is null
                ? Union(drawn).Difference(Union(areas[level].Where(area => area.IsOpening)))
                : Factory.CreateMultiPointFromCoords([.. corners[level].Select(InPlan)]).ConvexHull();
            if (Outline(shape) is { } outline)
            {
                floors[level] = new FloorObject(level, outline, 0)
                {
                    Slab = section?.Invoke(level)
                        ?? Membrane(own.MaxBy(area => LocalAxes.AreaVector(area.Corners).Length)!),
                    Parts = section is null ? [.. own.Select(area => area with { Section = Membrane(area) })] : [],
                };
            }
        }

        if (floors.Count == 0)
        {
            var problem = section is null
                ? "the file has no slabs with stiffness of their own; give a thickness and a material"
                : "no floor of the file is one area that a slab could cover; remove the key";
            throw new InputException(problem, Slab.Key);
        }

        bool IsOnSlab(Vector3D at) => floors.ContainsKey(LevelOf(at));

        return drawing with
        {
            Floors = [.. floors.Values],
            Joints =
                [.. drawing.Joints.Select(joint => IsOnSlab(joint.Position) ? joint with { Diaphragm = null } : joint)],
            Areas =
                [.. drawing.Areas.Select(area => area.IsLevel && IsOnSlab(area.Corners[0]) ? BendingOnly(area) : area)],
        };
    }

    private static Coordinate InPlan(Vector3D at) => new(at.X, at.Y);

    private static AreaSection Membrane(AreaObject area) =>
        area.Section! with { Behaviour = area.Section.Behaviour with { Bending = default } };

    /// <summary>A slab of the file keeps its mass, its loads and any bending stiffness.</summary>
    private static AreaObject BendingOnly(AreaObject area) =>
        area with
        {
            Diaphragm = null,
            Section = area.Section is { Behaviour.Bends: true } section
                ? section with { Behaviour = section.Behaviour with { Membrane = default } }
                : null,
        };

    private static Geometry Union(IEnumerable<AreaObject> areas)
    {
        static Geometry Grown(AreaObject area) =>
            Mitred(Factory.CreatePolygon([.. area.Corners.Append(area.Corners[0]).Select(InPlan)]), Gap);

        return areas.Any() ? Mitred(OverlayNGRobust.Union(areas.Select(Grown)), -Gap) : Factory.CreatePolygon();
    }

    private static Geometry Mitred(Geometry shape, double distance) =>
        shape.Buffer(distance, new BufferParameters { JoinStyle = JoinStyle.Mitre, MitreLimit = 100 });

    /// <summary>Null for a floor with no area, or in several parts, which stays as the file has it.</summary>
    private static FloorOutline? Outline(Geometry shape)
    {
        // Taking an opening from an edge can leave a hair along it.
        var tidy = DouglasPeuckerSimplifier.Simplify(Mitred(Mitred(shape, -Gap), Gap), PlanXY.Tolerance);
        var parts = Enumerable.Range(0, tidy.NumGeometries).Select(tidy.GetGeometryN).OfType<Polygon>()
            .Where(part => part.Area > LeastShare * tidy.Area)
            .ToArray();

        static PlanXY[] Ring(LineString ring) =>
            [.. ring.Coordinates.SkipLast(1).Select(at => new PlanXY(Math.Round(at.X, 7), Math.Round(at.Y, 7)))];

        return parts is [var part] ? new FloorOutline([Ring(part.Shell), .. part.Holes.Select(Ring)]) : null;
    }
}
