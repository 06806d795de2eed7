using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Meshing;

/// <summary>
/// Where a frame meets the corner of an ETABS wall element, a beam along the element's level side holds its rotation.
/// The beam is as thick as the element and half as deep, is pinned at its far end, and only bends in the wall's plane.
/// CSI does not publish this rule; it follows from ETABS's results for its verification example 15.
/// </summary>
internal sealed class EmbeddedBeams
{
    private const string Source = "a beam embedded in a wall";

    private readonly JointGrid grid;
    private readonly ILookup<Joint, ShellMember> walls;
    private readonly HashSet<Joint> framed;

    /// <param name="grid">The joints.</param>
    /// <param name="building">Its members, without the outriggers.</param>
    public EmbeddedBeams(JointGrid grid, Member[] building)
    {
        this.grid = grid;
        walls = WallsByCorner(building);
        Joint[] joints = [.. FrameJoints(building)];
        framed = [.. joints];
        OfBuilding = [.. At(joints, walls)];
    }

    public Member[] OfBuilding { get; }

    public static bool IsOne(Member member) => member.Source == Source;

    /// <summary>Those that an outrigger adds: where its frames meet the building's walls, and in its walls.</summary>
    public IEnumerable<Member> AddedBy(Member[] outrigger)
    {
        var own = WallsByCorner(outrigger);
        Joint[] newlyFramed = [.. FrameJoints(outrigger).Where(joint => !framed.Contains(joint))];
        var alreadyFramed = own.Select(corner => corner.Key).Where(framed.Contains);
        return At(newlyFramed, walls).Concat(At(newlyFramed.Concat(alreadyFramed), own));
    }

    // A pin-ended bar passes no moment, and is not a Frame.
    private static IEnumerable<Joint> FrameJoints(Member[] members) =>
        members.OfType<Frame>().SelectMany(frame => frame.Joints).Distinct();

    private static ILookup<Joint, ShellMember> WallsByCorner(Member[] members) =>
        Member.ByJoint(members.OfType<ShellMember>().Where(IsEtabsQuadrilateral));

    private static bool IsEtabsQuadrilateral(ShellMember shell) =>
        shell is { Behaviour: { IsEtabsWall: true, Stretches: true }, Joints.Length: 4 };

    private IEnumerable<Member> At(IEnumerable<Joint> joints, ILookup<Joint, ShellMember> byCorner) =>
        joints.SelectMany(joint => byCorner[joint], Beam);

    private Member Beam(Joint corner, ShellMember wall)
    {
        var joints = wall.Joints;
        var index = Array.IndexOf(joints, corner);
        Joint[] neighbours = [joints[(index + 1) % 4], joints[(index + 3) % 4]];
        var far = neighbours.MinBy(other => Math.Abs((grid[other] - grid[corner]).Unit.Z));
        var side = grid[far] - grid[corner];
        var area = LocalAxes.AreaVector(Array.ConvertAll(joints, joint => grid[joint]));
        var depth = area.Length / side.Length / 2;
        var inertia = wall.Behaviour.Membrane.Along * wall.Thickness * Math.Pow(depth, 3) / 12;
        var section = new CrossSection(0, inertia, 0, double.PositiveInfinity, double.PositiveInfinity, 0);
        var (x, y, z) = area.Cross(side).Unit;

        // A member starts on its lower floor.
        var isUpwards = corner.Floor <= far.Floor;
        return new Frame(FrameKind.Beam, isUpwards ? corner : far, isUpwards ? far : corner, section, wall.Material)
        {
            Depth = (x, y, z),
            Releases = isUpwards ? (Direction.None, Direction.Rz) : (Direction.Rz, Direction.None),
            Source = Source,
        };
    }
}
