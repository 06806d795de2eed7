using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Buildings.Towers;

/// <summary>Checks how a tower's members meet. Each entry is reported once, at its lowest fault.</summary>
internal sealed class GeometryCheck(Checklist check, Model3D model)
{
    private readonly HashSet<string> reported = [];

    public static void Run(Checklist check, Tower tower, IReadOnlyList<Outrigger> outriggers, Storeys storeys)
    {
        var typed = outriggers.SelectMany(outrigger => outrigger.Members!.Members);
        if (!OpeningCheck.Heights(check, tower.Members.Concat(typed), storeys))
        {
            return;
        }

        var plan = tower.Plan(outriggers, storeys);
        if (plan.IsTooLarge || (!plan.Size.IsRefined && plan.Points.Count * storeys.Count > InputLimits.TowerJoints))
        {
            var limits = plan.Size.IsRefined
                ? $"{InputLimits.RefinedPlanPoints} plan points"
                : $"{InputLimits.PlanPoints} plan points, or {InputLimits.TowerJoints} of them times the storeys";
            check.Fail(
                tower.MeshSize is null ? "tower.members" : "tower.mesh",
                $"with its walls cut into panels, the tower is over the limit of {limits}"
            );
            return;
        }

        if (PlacementCheck.Mesh(check, new Building(storeys, tower) { Outriggers = outriggers }) is not { } model)
        {
            return;
        }

        Member[] members = [.. model.Members.Where(member => !member.IsSlab())];
        var geometry = new GeometryCheck(check, model);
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

        HashSet<Joint> held = [.. members.Where(MemberKinds.Carries).SelectMany(member => member.Joints)];
        var walls = members.OfType<ShellMember>().ToLookup(wall => wall.Joints[^1].Floor);
        foreach (var (index, outrigger) in outriggers.Index().Where(entry => entry.Item.Storeys <= storeys.Count))
        {
            var group = model.Groups[index];
            OpeningCheck.Ends(check, tower, plan, outrigger, storeys);
            foreach (var top in PlacementCheck.Tops(check, index, outrigger, model))
            {
                var crossed = Enumerable.Range(top + 1 - group.Storeys, group.Storeys);
                geometry.Overlaps([.. crossed.SelectMany(storey => walls[storey]), .. group.At(top)]);
                geometry.LoadPaths(group.At(top), joint => joint.Floor == 0 || held.Contains(joint));
            }
        }
    }

    private void Overlaps(IEnumerable<Member> members)
    {
        Dictionary<(Joint, Joint), Member> taken = [];
        foreach (var wall in members.OfType<ShellMember>())
        {
            var diagonal = (wall.Joints[0], wall.Joints[2]);
            if (!taken.TryAdd(diagonal, wall))
            {
                var other = taken[diagonal].Source == wall.Source ? "itself" : taken[diagonal].Source;
                Fail(wall, $"overlaps {other}; shorten one, or give each its 'between'");
            }
        }
    }

    /// <summary>
    /// Every member must lead down to something that holds it, and a brace must meet another at each end.
    /// </summary>
    private void LoadPaths(Member[] members, Func<Joint, bool> isHeld)
    {
        var carriers = Array.FindAll(members, MemberKinds.Carries);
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
                    $"ends on nothing at {model.InPlan(end)} on floor {end.Floor}; end it on a column or a wall"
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
            var (first, second) = (model.InPlan(member.Joints[0]), model.InPlan(member.Joints[1]));
            var line = first == second ? $"at {first}" : $"from {first} to {second}";
            var top = member.Joints[^1].Floor;
            var level = member.Joints[0].Floor == top ? $"on floor {top}" : $"in storey {top}";
            check.Fail(member.Source, $"the {member.Name} {line} {level} {problem}");
        }
    }
}
