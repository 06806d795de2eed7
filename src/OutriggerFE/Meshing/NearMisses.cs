using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using static System.FormattableString;

namespace OutriggerFE.Meshing;

/// <summary>
/// Finds members that end just short of a wall or a column. Members are joined only on their centre lines, so such an
/// end carries nothing but what its floor passes on.
/// </summary>
internal sealed class NearMisses(Model3D model)
{
    // In m. A joint this near another member was surely meant to be on it.
    private const double Slip = 0.02;

    private const int MostWarnings = 5;

    private readonly HashSet<Joint> constrained = [.. model.Assignments.Constraints.Select(one => one.Joint)];

    /// <summary>One for each two sources that miss each other. An outrigger is tried on one floor.</summary>
    public static IEnumerable<Fault> Of(Model3D model)
    {
        Member[] OnOneFloor(MemberGroup group) =>
            Enumerable.Range(group.Storeys, model.Storeys.Count + 1 - group.Storeys).Except(group.Gaps.Keys)
                .Select(group.At).FirstOrDefault([]);

        var members = model.Members.Concat(model.Groups.SelectMany(OnOneFloor))
            .Where(member => !member.IsSlab() && !EmbeddedBeams.IsOne(member));
        var byFloor =
            members.SelectMany(member => member.Joints.DistinctBy(joint => joint.Floor), (member, at) => (member, at))
            .ToLookup(end => end.at.Floor, end => end.member);

        // Floors repeat, and those with the same plan are searched once. Of two that miss, a dead end is blamed.
        var finder = new NearMisses(model);
        return byFloor.Where(floor => floor.Key > 0)
            .DistinctBy(
                floor => string.Join(' ', floor.Select(member => (member.Joints[0].Point, member.Joints[1].Point)))
            )
            .SelectMany(floor => finder.OnFloor(floor.Key, [.. floor]))
            .OrderBy(miss => !miss.IsDeadEnd)
            .DistinctBy(miss => string.Concat(miss.Sources.Order(StringComparer.Ordinal)))
            .Take(MostWarnings)
            .Select(miss => miss.Warning);
    }

    private IEnumerable<Miss> OnFloor(int floor, Member[] members)
    {
        var meeting = Member.ByJoint(members);
        var targets = members.Where(member => member is ShellMember or Frame { Kind: FrameKind.Column })
            .Select(member => new Target(member, Ends(member), Reach(member)))
            .ToArray();
        foreach (var atJoint in meeting.Where(at => at.Key.Floor == floor && !constrained.Contains(at.Key)))
        {
            var at = InPlan(atJoint.Key);
            var isDeadEnd = IsDeadEnd(at, atJoint);
            bool IsNear(Target target) => target.Distance(at) <= (isDeadEnd ? target.Reach : 0) + Slip;
            bool IsJoined(Target target) => atJoint.Any(member => member.Joints.Intersect(target.Member.Joints).Any());

            // A wall is in panels, so it is missed only if none of those near is joined.
            var missed = targets.Where(IsNear).GroupBy(target => (target.Member.Source, target.Member.Instance))
                .FirstOrDefault(drawn => !drawn.Any(IsJoined) && drawn.Min(target => target.Distance(at)) > 1e-6);
            if (missed?.MinBy(target => target.Distance(at)) is { } nearest)
            {
                var member = atJoint.First();
                yield return new([member.Source, nearest.Member.Source], isDeadEnd, Warning(member, at, nearest));
            }
        }
    }

    private static double Reach(Member member) =>
        member switch
        {
            Frame { Section: var section } =>
                Math.Max(Math.Max(section.Size.Width, section.Size.Depth), Math.Sqrt(section.Area)) / 2,
            _ => ((ShellMember)member).Thickness / 2,
        };

    /// <summary>Whether all the members at a joint leave it the same way in plan.</summary>
    private bool IsDeadEnd(Vector3D at, IEnumerable<Member> members)
    {
        var ways =
            members.Select(member => member.Joints.Select(joint => InPlan(joint) - at).MaxBy(way => way.Length).Unit);
        return ways.All(way => way.Dot(ways.First()) > 0.999);
    }

    private Fault Warning(Member member, Vector3D at, Target target)
    {
        string Named(Vector3D point)
        {
            var (x, y) = model.AsDescribed(point.X, point.Y);
            return Invariant($"({Math.Round(x, 4) + 0}, {Math.Round(y, 4) + 0})");
        }

        var gap = Invariant($"{1000 * target.Distance(at):0.#} mm");
        return new Fault(
            $"the {member.Name} of {member.Source} ends at {Named(at)}, {gap} from the centre line of the "
                + $"{target.Member.Name} of {target.Member.Source}, so the two are not joined. To join them, end it at "
                + $"{Named(target.Nearest(at))} m",
            model.Building.System.Origin is null ? member.Source : "tower.import"
        );
    }

    private Vector3D InPlan(Joint joint) => model.Position(joint) with { Z = 0 };

    private (Vector3D From, Vector3D To) Ends(Member member)
    {
        var corners = Array.ConvertAll(member.Joints, InPlan);
        var from = corners.MaxBy(corner => (corner - corners[0]).Length);
        return (from, corners.MaxBy(corner => (corner - from).Length));
    }

    private sealed record Miss(string[] Sources, bool IsDeadEnd, Fault Warning);

    /// <summary>A wall's panel or a column in plan, and half its thickness.</summary>
    private sealed record Target(Member Member, (Vector3D From, Vector3D To) Line, double Reach)
    {
        public Vector3D Nearest(Vector3D at) => Polygon.Nearest(at, Line.From, Line.To);

        public double Distance(Vector3D at) => (Nearest(at) - at).Length;
    }
}
