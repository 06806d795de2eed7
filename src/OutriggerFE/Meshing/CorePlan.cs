using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Meshing;

/// <summary>Finds the core in plan.</summary>
internal static class CorePlan
{
    /// <summary>
    /// The plan points of the objects that are marked as core, and of the joints that are tied to them.
    /// </summary>
    public static HashSet<int> Points(DrawnModel model, MeshedObjects objects, TieConstraints ties)
    {
        if (!model.MarksCore)
        {
            return Guess(model, objects.Grid);
        }

        var ofFrames = objects.Frames.Where(pieces => pieces.Frame.IsCore == true)
            .SelectMany(pieces => pieces.Stations, (_, station) => station.Joint);
        var ofWalls = objects.Areas.Where(wall => wall.Area.IsCore == true)
            .SelectMany(wall => wall.Elements.SelectMany(element => element));
        HashSet<Joint> joints = [.. ofFrames, .. ofWalls];
        var tied = ties.Joints.Where(tie => tie.Any(joints.Contains)).SelectMany(tie => tie);
        return [.. joints.Concat(tied).Select(joint => joint.Point)];
    }

    /// <summary>
    /// Where none is marked: the plan points on its walls, or on its braced bays if it has no walls. Those that stop in
    /// the lower half are
    /// left out, as a basement's are.
    /// </summary>
    private static HashSet<int> Guess(DrawnModel model, JointGrid grid)
    {
        var middle = (model.Levels[0].Z + model.Levels[^1].Z) / 2;
        var walls = model.Areas.Where(area => area.Section is not null && area.IsWall)
            .Where(wall => wall.Corners.Any(corner => corner.Z > middle))
            .SelectMany(wall => Polygon.Of(wall.Corners).Edges);
        var braces = model.Frames.Where(frame => frame is { IsDiagonal: true, HasStiffness: true })
            .Select(frame => (From: frame.Start, To: frame.End))
            .Where(brace => Math.Max(brace.From.Z, brace.To.Z) > middle);
        var lines = (walls.Any() ? walls : braces)
            .Select(line => (From: line.From with { Z = 0 }, To: line.To with { Z = 0 }))
            .Distinct()
            .ToArray();
        bool IsOnCore(PlanPoint point) =>
            lines.Any(line => Polygon.Distance(new(point.X, point.Y, 0), line.From, line.To) <= grid.Tolerance);
        return [.. Enumerable.Range(0, grid.Points.Count).Where(point => IsOnCore(grid.Points[point]))];
    }

    /// <summary>The x of the centroid of the core's walls and columns in the first storey, weighted by EA.</summary>
    public static double Axis(Model3D model)
    {
        if (model.Mirrors is { } mirrors)
        {
            return mirrors.Centre.X;
        }

        var parts = model.Members.Where(member => member.IsCore && member is not Brace && member.Storeys().Contains(1))
            .Select(member => (
                EA: member.Material.E * model.Area(member),
                X: member.Joints.Average(joint => model.Points[joint.Point].X)
            ))
            .ToArray();
        var total = parts.Sum(part => part.EA);
        return total > 0 ? parts.Sum(part => part.EA * part.X) / total : model.Position(model.Floors[1].Master).X;
    }
}
