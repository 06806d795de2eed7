using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;

namespace OutriggerFE.Meshing;

/// <summary>Where frames are joined although no joint was drawn.</summary>
internal static class FrameCrossings
{
    /// <summary>Where two frames cross, and where a column passes a floor.</summary>
    public static IEnumerable<Vector3D> Of(IEnumerable<FrameObject> frames, DrawnModel model)
    {
        var tolerance = model.MergeTolerance;
        var upwards = frames.Where(frame => frame is { DividesAtCrossings: true, HasStiffness: true })
            .Select(frame => (Frame: frame, Box: Box.Around([frame.Start, frame.End], tolerance)))
            .OrderBy(frame => frame.Box.Least.Z)
            .ToArray();
        foreach (var (i, (frame, box)) in upwards.Index())
        {
            for (var j = i + 1; j < upwards.Length && upwards[j].Box.Least.Z <= box.Most.Z; j++)
            {
                if (box.Meets(upwards[j].Box) && Crossing(frame, upwards[j].Frame, tolerance) is { } crossing)
                {
                    yield return crossing;
                }
            }

            foreach (var (_, z) in frame.IsVertical ? model.Levels : [])
            {
                var share = (z - frame.Start.Z) / (frame.End.Z - frame.Start.Z);
                if (share is > 0 and < 1)
                {
                    yield return frame.Start + share * (frame.End - frame.Start);
                }
            }
        }
    }

    private static Vector3D? Crossing(FrameObject one, FrameObject other, double tolerance)
    {
        var first = one.End - one.Start;
        var second = other.End - other.Start;
        var normal = first.Cross(second);
        if (normal.Length < LocalAxes.Tilt * one.Length * other.Length)
        {
            return null;
        }

        var share = (other.Start - one.Start).Cross(second).Dot(normal) / normal.Dot(normal);
        var at = one.Start + share * first;
        return share is > 0 and < 1 && Polygon.Distance(at, other.Start, other.End) <= tolerance ? at : null;
    }
}
