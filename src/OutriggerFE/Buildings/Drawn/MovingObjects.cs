namespace OutriggerFE.Buildings.Drawn;

/// <summary>The frames and walls of one outrigger.</summary>
/// <param name="Storeys">How many it reaches down from its top floor.</param>
/// <param name="At">Its objects, when it has the given top floor.</param>
internal sealed record MovingObjects(int Storeys, Func<int, (FrameObject[] Frames, AreaObject[] Walls)> At)
{
    /// <summary>Its top floor in an imported file; null if it is typed.</summary>
    public int? DrawnTop { get; init; }

    /// <summary>Where its members end in plan.</summary>
    public required PlanXY[] Ends { get; init; }

    /// <summary>Whether it has any walls.</summary>
    public bool HasWalls { get; init; }

    /// <summary>Whether its mass is spread evenly over its floors, and does not stand at its joints.</summary>
    public bool SpreadsMass { get; init; }

    /// <summary>A group takes the file's mass source. Typed members always have their own mass.</summary>
    public DrawnModel WithItsMassSource(DrawnModel model) =>
        DrawnTop is null ? model with { MassSource = new() } : model;

    /// <summary>With each object changed.</summary>
    public MovingObjects Select(Func<FrameObject, FrameObject> frame, Func<AreaObject, AreaObject> wall)
    {
        (FrameObject[], AreaObject[]) Changed(int top)
        {
            var (frames, walls) = At(top);
            return ([.. frames.Select(frame)], [.. walls.Select(wall)]);
        }

        return this with { At = Changed };
    }
}
