using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;
using static System.FormattableString;

namespace OutriggerFE.Buildings.Towers;

/// <summary>Checks that a wall's openings fit in it, and that no outrigger ends in one.</summary>
internal static class OpeningCheck
{
    public static void Sizes(Checklist check, TowerWalls walls)
    {
        foreach (var (i, (from, to, height)) in walls.Openings.Index())
        {
            var key = $"{walls.Key}.openings[{i + 1}]";
            var beyond = Invariant($"the opening runs to {to:G6} m, and the wall is {walls.Length:G6} m long; ")
                + "measure it along the wall's line, from its first point";
            var other = Array.FindIndex(walls.Openings, 0, i, earlier => earlier.From < to && from < earlier.To);
            _ = check.Positive($"{key}.height", height, Magnitude.Length)
                && check.IsNumber(key, from + to + walls.Length)
                && check.Require(from >= 0, $"{key}.from", "this must be zero or more")
                && check.Require(to > from + 4 * PlanXY.Tolerance, $"{key}.to", "this must be beyond 'from'")
                && check.Require(to <= walls.Length + PlanXY.Tolerance, $"{key}.to", beyond)
                && check.Require(other < 0, key, $"it overlaps opening {other + 1}; make the two one");
        }
    }

    /// <summary>Whether every opening is lower than the storeys of its wall.</summary>
    public static bool Heights(Checklist check, IEnumerable<TowerMember> members, Storeys storeys)
    {
        var before = check.Faults.Count;
        foreach (var walls in members.OfType<TowerWalls>())
        {
            var own = Enumerable.Range(1, storeys.Count).Where(storey => walls.IsAt(storeys.MidHeight(storey)));
            foreach (var (i, opening) in walls.Openings.Index())
            {
                var low = own.FirstOrDefault(storey => opening.Height > storeys.HeightOf(storey) + PlanXY.Tolerance);
                if (low > 0)
                {
                    var problem =
                        Invariant($"the opening is higher than storey {low}, which is {storeys.HeightOf(low):G6} m");
                    check.Fail($"{walls.Key}.openings[{i + 1}].height", $"{problem}; make it lower");
                }
            }
        }

        return check.Faults.Count == before;
    }

    /// <summary>
    /// Fails each member of an outrigger that has a point in an opening, in a storey that both can be in.
    /// </summary>
    public static void Ends(Checklist check, Tower tower, TowerPlan plan, Outrigger outrigger, Storeys storeys)
    {
        bool MayBeIn(int storey) =>
            Enumerable.Range(storey, Math.Min(outrigger.Storeys, storeys.Count + 1 - storey)).Any(top =>
                outrigger.At is { } at
                    ? top == storeys.NearestFloor(at)
                    : outrigger.Floors?.Contains(top) != false
                        && !(
                            storeys.Level(top) < outrigger.Between?.Lowest
                                || storeys.Level(top) > outrigger.Between?.Highest
                        )
            );

        var walls = Array.FindAll(plan.Images(tower.Members), image => image.Openings.Length > 0);
        var middles = Enumerable.Range(1, storeys.Count).Where(MayBeIn).Select(storeys.MidHeight);
        var faults =
            from wall in walls
            from image in plan.Images(outrigger.Members!.Members)
            from point in image.Points
            where wall.OpeningAt(point) is not null && middles.Any(z => wall.Member.IsAt(z) && image.Member.IsAt(z))
            select (image.Member, Point: point, Wall: wall.Member.Key);
        foreach (var (member, point, wall) in faults.DistinctBy(fault => fault.Member.Key))
        {
            check.Fail(
                member.Key,
                $"the {member.Kind} ends at {point}, in an opening of {wall}; end it on solid wall, or move the opening"
            );
        }
    }
}
