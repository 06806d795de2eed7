using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Buildings.Towers;

/// <summary>Checks how a tower's members meet. Each entry is reported once, at its lowest fault.</summary>
internal sealed class GeometryCheck(Checklist check, TowerPlan plan)
{
    private readonly HashSet<string> reported = [];

    public static void Run(Checklist check, Tower tower, IReadOnlyList<Outrigger> outriggers, Storeys storeys)
    {
        var plan = new TowerPlan(tower, outriggers, storeys);
        if (plan.IsTooLarge || plan.Points.Count * storeys.Count > InputLimits.TowerJoints)
        {
            var limits =
                $"{InputLimits.PlanPoints} plan points, or {InputLimits.TowerJoints} of them times the storeys";
            check.Fail("tower.members", $"with its walls cut into panels, the tower is over the limit of {limits}");
            return;
        }

        var layout = new MemberLayout(tower, plan, storeys);
        var members = layout.OfTower();
        var geometry = new GeometryCheck(check, plan);
        foreach (var entry in tower.Members.ExceptBy(members.Select(member => member.Source), entry => entry.Key))
        {
            var middles = Enumerable.Range(1, storeys.Count).Select(storeys.MidHeight);
            check.Require(middles.Any(entry.IsAt), $"{entry.Key}.between", "no storey's mid-height is in this range");
        }

        geometry.Overlaps(members);
        geometry.LoadPaths(members, joint => joint.Floor == 0);
        var uprights = members.Where(member => member.Joints[0].Floor < member.Joints[^1].Floor);
        var highest = uprights.Max(member => (int?)member.Joints[^1].Floor) ?? 0;
        check.Require(
            highest == storeys.Count,
            "tower.members",
            $"no column, wall or brace holds up floor {highest + 1}"
        );

        var supports = new Supports(plan, members);
        var walls = members.OfType<Panel>().ToLookup(panel => panel.Storey);
        foreach (var (index, outrigger) in outriggers.Index().Where(entry => entry.Item.Storeys <= storeys.Count))
        {
            geometry.Outrigger(Buildings.Outrigger.KeyOf(index), outrigger, layout, supports, walls, storeys);
        }
    }

    private void Outrigger(
        string key,
        Outrigger outrigger,
        MemberLayout layout,
        Supports supports,
        ILookup<int, Panel> walls,
        Storeys storeys
    )
    {
        var tops = Enumerable.Range(outrigger.Storeys, storeys.Count + 1 - outrigger.Storeys);
        if (outrigger.At is { } at)
        {
            tops = tops.Where(top => at > 0 && top == storeys.NearestFloor(at));
        }

        List<string?> gaps = [];
        foreach (var top in tops)
        {
            var members = layout.OfOutrigger(outrigger.Members!, top);
            gaps.Add(supports.Missing(members));
            if (gaps[^1] is null)
            {
                var storeysCrossed = Enumerable.Range(top + 1 - outrigger.Storeys, outrigger.Storeys);
                Overlaps([.. storeysCrossed.SelectMany(storey => walls[storey]), .. members]);
                LoadPaths(members, supports.Hold);
            }
        }

        if (gaps.Count > 0 && !gaps.Contains(null))
        {
            check.Fail(outrigger.IsFree ? key : $"{key}.at", $"the outrigger cannot stand here: {gaps[0]}");
        }
    }

    private void Overlaps(IEnumerable<Member> members)
    {
        Dictionary<object, Member> taken = [];
        foreach (var panel in members.OfType<Panel>().Where(panel => !taken.TryAdd(MemberLayout.Place(panel), panel)))
        {
            var other = taken[MemberLayout.Place(panel)].Source;
            Fail(
                panel,
                $"overlaps {(other == panel.Source ? "itself" : other)}; shorten one, or give each its 'between'"
            );
        }
    }

    /// <summary>
    /// Every member must lead down to something that holds it, and a brace must meet another at each end.
    /// </summary>
    private void LoadPaths(Member[] members, Func<Joint, bool> isHeld)
    {
        var carriers = Array.FindAll(members, Supports.Carries);
        var meeting = Member.ByJoint(carriers);
        foreach (var brace in members.OfType<Brace>())
        {
            // A pinned beam carries nothing upright, but may be cut at a point where nothing stands.
            bool IsMet(Joint end) => brace.IsLevel
                ? meeting.Contains(end)
                    || members.Any(other => !ReferenceEquals(other, brace) && other.Joints.Contains(end))
                : meeting[end].Count() > 1;
            foreach (var end in brace.Joints.Where(end => !isHeld(end) && !IsMet(end)))
            {
                Fail(
                    brace,
                    $"ends on nothing at {plan.Points[end.Point]} on floor {end.Floor}; end it on a column or a wall"
                );
            }
        }

        HashSet<Joint> reached = [.. meeting.Select(joint => joint.Key).Where(isHeld)];
        var open = new Stack<Joint>(reached);
        while (open.TryPop(out var joint))
        {
            foreach (var next in meeting[joint].SelectMany(member => member.Joints).Where(reached.Add))
            {
                open.Push(next);
            }
        }

        foreach (var member in carriers.Where(member => !reached.Contains(member.Joints[0])))
        {
            Fail(
                member,
                "is a mechanism: nothing leads from it down to the base. Stand it on a column, a wall or a beam"
            );
        }
    }

    private void Fail(Member member, string problem)
    {
        if (reported.Add(member.Source))
        {
            var (first, second) = (plan.Points[member.Joints[0].Point], plan.Points[member.Joints[1].Point]);
            var line = first == second ? $"at {first}" : $"from {first} to {second}";
            var top = member.Joints[^1].Floor;
            var level = member.Joints[0].Floor == top ? $"on floor {top}" : $"in storey {top}";
            check.Fail(member.Source, $"the {member.Name} {line} {level} {problem}");
        }
    }
}
