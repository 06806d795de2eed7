using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Valid;
using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Buildings.Towers;

/// <summary>Checks that each outline of a tower's floors is a simple polygon.</summary>
internal static class OutlineCheck
{
    private const string Key = "tower.floors.outline";

    public static void Run(Checklist check, Stepped<PlanXY[]> outline)
    {
        new ProfileCheck(check, null).Run(Key, outline.Shape, Magnitude.Action);
        foreach (var (i, corners) in outline.Values.Index())
        {
            var key = outline.Values.Length > 1 ? $"{Key}.steps[{i + 1}].value" : Key;
            if (check.IsNumber(key, corners.Sum(at => at.X + at.Y)) && Problem(corners) is { } problem)
            {
                check.Fail(key, problem);
            }
        }
    }

    private static string? Problem(PlanXY[] corners)
    {
        if (corners.Length < 3)
        {
            return "an outline needs at least three corners, each as [x, y]";
        }

        if (corners.Max(at => Math.Max(Math.Abs(at.X), Math.Abs(at.Y))) > Magnitude.Length.Most)
        {
            return "a corner is impossibly far from the origin; check the units";
        }

        var isConvex = corners.Length <= 4 && Drawn.Polygon.Of(Array.ConvertAll(corners, at => at.At(0))).IsConvex;
        return isConvex ? null : Crossing(corners);
    }

    private static string? Crossing(PlanXY[] corners)
    {
        var ring = new LinearRing([.. corners.Append(corners[0]).Select(at => new Coordinate(at.X, at.Y))]);
        return new IsValidOp(new NetTopologySuite.Geometries.Polygon(ring)).ValidationError is { Coordinate: var at }
            ? $"the outline crosses or touches itself at {new PlanXY(at.X, at.Y)}; "
                + "list its corners in order round the edge"
            : null;
    }
}
