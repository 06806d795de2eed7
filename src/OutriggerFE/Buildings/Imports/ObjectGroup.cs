using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Imports;

/// <summary>
/// The objects of a group that can move as an outrigger. Its slabs stay where they are, and so does any column or wall
/// that stands on one that stays, since the building needs them.
/// </summary>
/// <param name="Name">As the file spells it.</param>
/// <param name="Frames">Those that move.</param>
/// <param name="Walls">Those that move.</param>
/// <param name="Staying">The group's other frames and areas.</param>
internal sealed record ObjectGroup(string Name, FrameObject[] Frames, AreaObject[] Walls, DrawnObject[] Staying)
{
    /// <summary>The floor at or above its highest joint.</summary>
    public int Top { get; private init; }

    /// <summary>From there down to the floor at or below its lowest joint; at least one.</summary>
    public int Storeys { get; private init; }

    public bool IsEmpty => Frames.Length + Walls.Length == 0;

    public static ObjectGroup Of(DrawnModel model, string name)
    {
        DrawnObject[] all = [.. model.Frames, .. model.Areas];
        var inGroup = all.ToLookup(drawn => drawn.Groups.Contains(name));
        HashSet<(double, double, double)> heads = [.. inGroup[false].Where(IsUpright).Select(drawn => End(drawn, 1))];
        List<DrawnObject> moving = [];
        List<DrawnObject> staying = [];
        foreach (var drawn in inGroup[true].OrderBy(drawn => CornersOf(drawn).Min(corner => corner.Z)))
        {
            var isNeeded = IsUpright(drawn) && heads.Contains(End(drawn, -1));
            if (isNeeded)
            {
                heads.Add(End(drawn, 1));
            }

            var canMove = drawn is FrameObject { HasStiffness: true } or AreaObject { IsWall: true, Section: not null };
            (canMove && !isNeeded ? moving : staying).Add(drawn);
        }

        var heights = moving.SelectMany(CornersOf).Select(corner => corner.Z).DefaultIfEmpty().ToArray();
        var below = model.Levels.Count(level => level.Z < heights.Max() - model.MergeTolerance);
        var top = Math.Clamp(below, 1, model.Levels.Count - 1);
        var bottom = model.Levels.Count(level => level.Z <= heights.Min() + model.MergeTolerance) - 1;
        return new(name, [.. moving.OfType<FrameObject>()], [.. moving.OfType<AreaObject>()], [.. staying])
        {
            Top = top,
            Storeys = Math.Clamp(top - bottom, 1, top),
        };
    }

    /// <summary>The model without the objects that move.</summary>
    public DrawnModel TakenFrom(DrawnModel model) => model with
    {
        Frames = [.. model.Frames.Except<FrameObject>(Frames, ReferenceEqualityComparer.Instance)],
        Areas = [.. model.Areas.Except<AreaObject>(Walls, ReferenceEqualityComparer.Instance)],
    };

    /// <summary>It keeps its number of storeys wherever it stands, and stretches with each of them.</summary>
    public MovingObjects Moving(DrawnModel model)
    {
        var storeys = model.ToStoreys();
        var ground = model.Levels[0].Z;
        (FrameObject[], AreaObject[]) At(int top)
        {
            Vector3D Moved(Vector3D at) =>
                at with { Z = ground + storeys.LevelAt(storeys.FloorNumber(at.Z - ground) + top - Top) };

            var frames = Frames.Select(frame => frame with { Start = Moved(frame.Start), End = Moved(frame.End) });
            var walls =
                Walls.Select(wall => wall.CutAtMembers() with { Corners = Array.ConvertAll(wall.Corners, Moved) });
            return ([.. frames], [.. walls]);
        }

        var corners = DrawnModel.StiffCorners(Frames, Walls).Select(PlanXY.Under).Distinct();
        return new MovingObjects(Storeys, At) { DrawnTop = Top, Ends = [.. corners], HasWalls = Walls.Length > 0 };
    }

    private static bool IsUpright(DrawnObject drawn) =>
        drawn is FrameObject { IsVertical: true, HasStiffness: true } or AreaObject { IsWall: true, Section: not null };

    private static Vector3D[] CornersOf(DrawnObject drawn) =>
        drawn is FrameObject frame ? frame.Ends : ((AreaObject)drawn).Corners;

    /// <summary>The middle of an upright's head (1) or foot (−1), to the centimetre.</summary>
    private static (double, double, double) End(DrawnObject upright, int sign)
    {
        var corners = CornersOf(upright);
        return (
            Math.Round(corners.Average(corner => corner.X), 2) + 0,
            Math.Round(corners.Average(corner => corner.Y), 2) + 0,
            Math.Round(sign * corners.Max(corner => sign * corner.Z), 2) + 0
        );
    }
}
