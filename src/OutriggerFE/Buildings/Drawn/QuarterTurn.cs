using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Drawn;

/// <summary>Turns a drawing clockwise by a right angle, which brings a load in y onto x.</summary>
internal static class QuarterTurn
{
    public static DrawnModel Of(DrawnModel model) => model with
    {
        Joints = [.. model.Joints.Select(Of)],
        Frames = [.. model.Frames.Select(Of)],
        Areas = [.. model.Areas.Select(Of)],
        Ties = [.. model.Ties.Select(Of)],
        Floors = Of(model.Floors),
        Outriggers =
            [.. model.Outriggers.Select(outrigger => outrigger.Select(Of, Of) with { Ends = Of(outrigger.Ends) })],
        Active = Of(model.Active),
        IsTurned = true,
    };

    private static FrameObject Of(FrameObject frame) => frame with
    {
        Start = Of(frame.Start),
        End = Of(frame.End),
        Axis2 = Of(frame.Axis2),
        JointOffsets = (Of(frame.JointOffsets.Start), Of(frame.JointOffsets.End)),
        Springs = [.. frame.Springs.Select(spring => (Of(spring.Along), spring.Stiffness))],
        Loads = [.. frame.Loads.Select(load => load with { AtFrom = Of(load.AtFrom), AtTo = Of(load.AtTo) })],
    };

    private static AreaObject Of(AreaObject area) => area with
    {
        Corners = Array.ConvertAll(area.Corners, Of),
        Section = area.Section is { Behaviour: var behaviour } section
            ? section with { Behaviour = behaviour with { Axis = Of(behaviour.Axis) } }
            : null,
        Springs = [.. area.Springs.Select(spring => (Of(spring.Along), spring.Stiffness))],
        Loads = [.. area.Loads.Select(Of)],
    };

    private static JointObject Of(JointObject joint) => joint with
    {
        Position = Of(joint.Position),
        Restraints = Of(joint.Restraints),
        Springs = [.. joint.Springs.Select(spring => (Of(spring.Direction), spring.Stiffness))],
        Mass = (joint.Mass.Y, joint.Mass.X, joint.Mass.Rotary),
        Loads = [.. joint.Loads.Select(Of)],
    };

    // Floors that share an outline still do.
    private static FloorObject[] Of(IReadOnlyList<FloorObject> floors)
    {
        var outlines = floors.Select(floor => floor.Outline).Distinct()
            .ToDictionary(outline => outline, outline => new FloorOutline(Array.ConvertAll(outline.Rings, Of)));
        return [.. floors.Select(floor => floor with { Outline = outlines[floor.Outline] })];
    }

    private static PlanXY[] Of(PlanXY[] places) => Array.ConvertAll(places, at => PlanXY.Under(Of(at.At(0))));

    private static TiedJoints Of(TiedJoints tie) =>
        tie with { Joints = Array.ConvertAll(tie.Joints, Of), Directions = Of(tie.Directions) };

    private static PatternLoad Of(PatternLoad load) => load with { Force = Of(load.Force) };

    private static Vector3D Of(Vector3D vector) => new(vector.Y, 0 - vector.X, vector.Z);

    // Each direction in y is the bit above its direction in x.
    private static Direction Of(Direction set)
    {
        var inX = (int)(set & (Direction.Ux | Direction.Rx));
        var inY = (int)(set & (Direction.Uy | Direction.Ry));
        return (set & (Direction.Uz | Direction.Rz)) | (Direction)((inX << 1) | (inY >> 1));
    }
}
