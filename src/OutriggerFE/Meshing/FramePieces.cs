using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Meshing;

/// <summary>A frame with known end offsets, and its joints, each at a fraction of its length.</summary>
internal sealed record FramePieces(FrameObject Frame, (Joint Joint, double At)[] Stations)
{
    // A piece that lies inside a rigid zone keeps this share of its length flexible.
    private const double LeastClear = 0.02;

    private const Direction Moments = Direction.Ry | Direction.Rz;

    private static readonly double[] GaussPoints = [0.5 - Math.Sqrt(3) / 6, 0.5 + Math.Sqrt(3) / 6];

    /// <summary>Divides a frame at those joints on it for which <paramref name="joins"/> is true.</summary>
    public static FramePieces Of(FrameObject frame, JointGrid grid, Func<Joint, bool> joins)
    {
        var start = grid.At(frame.Start);
        var end = grid.At(frame.End);
        if (!frame.DividesAtJoints && start != end)
        {
            return new(frame, [(start, 0), (end, 1)]);
        }

        var inner = grid.Between(frame.Start, frame.End).Where(at => joins(at.Joint));
        (Joint Joint, double)[] stations = [(start, 0), .. inner, (end, 1)];
        return new(frame, [.. stations.DistinctBy(station => station.Joint)]);
    }

    /// <summary>As fractions of the length.</summary>
    public (double From, double To) ClearSpan =>
        (Frame.EndOffsets!.Value.Start / Frame.Length, 1 - Frame.EndOffsets.Value.End / Frame.Length);

    public Member[] Members(JointGrid grid)
    {
        var members = new Member[Frame.HasStiffness ? Stations.Length - 1 : 0];
        for (var i = 0; i < members.Length; i++)
        {
            Member piece = IsBar ? Bar(grid) : Piece(i, grid);
            members[i] = piece with { Source = Frame.Name, Instance = Frame.Instance };
        }

        return members;
    }

    /// <summary>
    /// Shares a load per length, linear between two stations, among the joints as simple spans would.
    /// </summary>
    public IEnumerable<(Joint Joint, double Amount)> SpreadLinear(double from, double to, double atFrom, double atTo)
    {
        foreach (var (start, end) in Stations.Zip(Stations.Skip(1)))
        {
            var low = Math.Max(from, start.At);
            var high = Math.Min(to, end.At);
            foreach (var gauss in high > low ? GaussPoints : [])
            {
                var at = double.Lerp(low, high, gauss);
                var amount = double.Lerp(atFrom, atTo, (at - from) / (to - from)) * (high - low) * Frame.Length / 2;
                var share = (at - start.At) / (end.At - start.At);
                yield return (start.Joint, (1 - share) * amount);
                yield return (end.Joint, share * amount);
            }
        }
    }

    /// <summary>Shares a uniform load on the whole length.</summary>
    public IEnumerable<(Joint Joint, double Amount)> SpreadUniform(double perLength) =>
        perLength == 0 ? [] : SpreadLinear(0, 1, perLength, perLength);

    /// <summary>Shares its own mass or weight, which may act only on the clear length.</summary>
    public IEnumerable<(Joint Joint, double Amount)> SpreadSelfWeight(double perLength) =>
        Frame.WeighsClearLength && perLength != 0 ? SpreadLinear(ClearSpan.From, ClearSpan.To, perLength, perLength)
            : SpreadUniform(perLength);

    /// <summary>Shares one force between the joints on each side of it.</summary>
    public IEnumerable<(Joint Joint, double Amount)> SpreadPoint(double at, double amount)
    {
        var next = Math.Max(1, Array.FindIndex(Stations, station => station.At >= at));
        var share = (at - Stations[next - 1].At) / (Stations[next].At - Stations[next - 1].At);
        return [(Stations[next - 1].Joint, (1 - share) * amount), (Stations[next].Joint, share * amount)];
    }

    private bool IsBar =>
        Stations.Length == 2
        && (Frame.Releases.Start & Frame.Releases.End).HasFlag(Moments)
        && ((Frame.Releases.Start | Frame.Releases.End) & (Direction.Ux | Direction.Rx)) == Direction.Rx
        && Frame.JointOffsets == default
        && !Frame.IsVertical;

    private Brace Bar(JointGrid grid)
    {
        var brace = new Brace(Stations[0].Joint, Stations[1].Joint, Frame.Section.Area, Frame.Material)
        {
            Drops = !Frame.IsLevel,
        };
        return grid[brace.Start].Z <= grid[brace.End].Z ? brace : brace with { Start = brace.End, End = brace.Start };
    }

    private Frame Piece(int index, JointGrid grid)
    {
        var (start, from) = Stations[index];
        var (end, to) = Stations[index + 1];
        var (first, last) = Frame.JointOffsets;
        var offsets = (Start: first + from * (last - first), End: first + to * (last - first));
        var chord = grid[end] + offsets.End - grid[start] - offsets.Start;
        var releases = (
            Start: index == 0 ? Frame.Releases.Start : Direction.None,
            End: index == Stations.Length - 2 ? Frame.Releases.End : Direction.None
        );

        // A hinge is at the face of its support, so the whole offset behind it is rigid.
        double Rigid(Direction released) => (released & Moments) != 0 ? 1 : Frame.RigidZone;
        var rigidStart = Math.Clamp(Rigid(Frame.Releases.Start) * ClearSpan.From - from, 0, to - from);
        var rigidEnd = Math.Clamp(Rigid(Frame.Releases.End) * (1 - ClearSpan.To) - (1 - to), 0, to - from);
        var scale = chord.Length * Math.Min(1 / (to - from), (1 - LeastClear) / (rigidStart + rigidEnd));

        var depth = LocalAxes.SquareTo(chord.Unit, Frame.Axis2);
        var frame = new Frame(Kind, start, end, Frame.Section, Frame.Material)
        {
            Depth = (depth.X, depth.Y, depth.Z),
            RigidEnds = Frame.RigidEnds ?? (scale * rigidStart, scale * rigidEnd),
            Releases = releases,
            Offsets = offsets,
        };
        return grid[start].Z <= grid[end].Z ? frame : frame.Reversed();
    }

    private FrameKind Kind => Frame switch
    {
        { IsWholeCore: true } => FrameKind.Core,
        { IsVertical: true } => FrameKind.Column,
        { IsLevel: true } => FrameKind.Beam,
        _ => FrameKind.Brace,
    };
}
