using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Meshing;

/// <summary>
/// ETABS's automatic end offsets: a beam's reaches to the face of its column, the one at a column's top is the depth of
/// its deepest beam, and a column's foot and a brace have none.
/// </summary>
internal sealed class EndOffsets(IEnumerable<FrameObject> frames, JointGrid grid)
{
    private ILookup<Joint, FrameObject> Meeting => field ??= frames
        .Where(frame => frame.HasStiffness)
        .SelectMany(frame => JointsOf(frame, grid), (frame, joint) => (frame, joint))
        .ToLookup(end => end.joint, end => end.frame);

    /// <summary>The frame with known offsets, shortened if need be to leave a tenth of it clear.</summary>
    public FrameObject Resolved(FrameObject frame)
    {
        if (frame.EndOffsets == (0, 0))
        {
            return frame;
        }

        var (start, end) = frame.EndOffsets ?? (At(frame, frame.Start, frame.End), At(frame, frame.End, frame.Start));
        var scale = Math.Min(1, 0.9 * frame.Length / (start + end));
        return frame with { EndOffsets = (scale * start, scale * end) };
    }

    private static IEnumerable<Joint> JointsOf(FrameObject frame, JointGrid grid) =>
        [grid.At(frame.Start), grid.At(frame.End), .. grid.Between(frame.Start, frame.End).Select(at => at.Joint)];

    private double At(FrameObject frame, Vector3D end, Vector3D other)
    {
        var others = Meeting[grid.At(end)];
        if (frame.IsVertical)
        {
            var beams = others.Where(beam => beam.IsLevel && end.Z > other.Z);
            return beams.Select(beam => Extent(beam, Vector3D.UnitZ)).DefaultIfEmpty().Max();
        }

        var columns = others.Where(column => column.IsVertical && frame.IsLevel);
        return columns.Select(column => Extent(column, (other - end).Unit) / 2).DefaultIfEmpty().Max();
    }

    /// <summary>The length of a line through the middle of a frame's section.</summary>
    private static double Extent(FrameObject frame, Vector3D direction)
    {
        var (width, depth) = frame.Section.Size;
        var alongDepth = Math.Abs(direction.Dot(frame.Axis2));
        var alongWidth = Math.Abs(direction.Dot(frame.Axes[2]));
        return depth * width > 0 ? Math.Min(depth / alongDepth, width / alongWidth) : 0;
    }
}
