using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Buildings.Towers;

/// <summary>Checks the values of a tower and of its outriggers, each on its own.</summary>
internal static class TowerCheck
{
    // A plan's coordinates are at most this, in m.
    private const double Reach = 2000;

    /// <summary>Whether all are sound, so that the members can be laid out.</summary>
    public static bool Run(Checklist check, Tower tower, IReadOnlyList<Outrigger> outriggers)
    {
        var before = check.Faults.Count;
        OutlineCheck.Run(check, tower.Outline);
        Floors(check, tower);
        new ProfileCheck(check, null).Run("tower.floors.mass", tower.FloorMass, Magnitude.Action);
        var fix = "; leave the key out for a fixed base";
        check.Positive("tower.foundation.columns", tower.Foundation.UnderColumns, Magnitude.Stiffness, fix);
        check.Positive("tower.foundation.walls", tower.Foundation.UnderWalls, Magnitude.Stiffness, fix);
        Members(check, "tower.members", tower.Members);
        Outriggers(check, outriggers);
        return check.Faults.Count == before;
    }

    /// <summary>The slab and the mesh, which an imported model may have too.</summary>
    public static void Floors(Checklist check, LateralSystem tower)
    {
        tower.FloorSlab?.Check(check);
        check.Positive("tower.mesh", tower.MeshSize, Magnitude.Length);
    }

    public static bool Outriggers(Checklist check, IReadOnlyList<Outrigger> outriggers)
    {
        var before = check.Faults.Count;
        foreach (var (index, outrigger) in outriggers.Index())
        {
            var key = Outrigger.KeyOf(index);
            (string Key, object? Value)[] others =
                [
                    ("arm", outrigger.Arm),
                    ("belt", outrigger.BeltEI),
                    ("spring", outrigger.Spring),
                    ("truss", outrigger.Truss),
                ];
            if (Array.Find(others, other => other.Value is not null).Key is { } stray)
            {
                check.Fail($"{key}.{stray}", "this is not for a tower, whose outriggers have storeys and members");
            }

            check.Count($"{key}.storeys", outrigger.Members?.Storeys ?? 1, 1, InputLimits.Storeys);
            if (outrigger.Members?.Group is null)
            {
                Members(check, $"{key}.members", outrigger.Members?.Members ?? []);
            }
        }

        return check.Faults.Count == before;
    }

    private static void Members(Checklist check, string key, IReadOnlyList<TowerMember> members)
    {
        check.Require(members.Count > 0, key, "give at least one wall, column, beam or brace");
        var profiles = new ProfileCheck(check, null);
        foreach (var member in members)
        {
            Line(check, member);
            MaterialCheck.Run(check, $"{member.Key}.material", member.Material);
            if (member.Between is { } range && check.IsNumber($"{member.Key}.between", range.Low + range.High))
            {
                check.Require(range.Low < range.High, $"{member.Key}.between", "give the lower height first");
            }

            switch (member)
            {
                case TowerColumns columns:
                    check.Within($"{member.Key}.angle", columns.Angle, -360, 360);
                    Section(check, $"{member.Key}.section", columns.Section);
                    break;
                case TowerBeams beams:
                    Section(check, $"{member.Key}.section", beams.Section);
                    break;
                case TowerBraces braces:
                    check.Count($"{member.Key}.storeys", braces.Storeys, 1, InputLimits.Storeys);
                    profiles.Run($"{member.Key}.area", braces.Area, Magnitude.Stiffness);
                    break;
                case TowerWalls walls:
                    profiles.Run($"{member.Key}.thickness", walls.Thickness, Magnitude.Length);
                    OpeningCheck.Sizes(check, walls);
                    break;
            }
        }
    }

    private static void Line(Checklist check, TowerMember member)
    {
        var key = $"{member.Key}.{member.Kind}";
        var points = member.Points;
        var far = Array.FindIndex(points, at => Math.Max(Math.Abs(at.X), Math.Abs(at.Y)) > Reach);
        if (!check.IsNumber(key, points.Sum(at => at.X + at.Y)))
        {
            return;
        }

        if (far >= 0)
        {
            check.Fail(key, $"{points[far]} m is over {Reach} m from the origin; check the units");
        }

        var least = member is TowerColumns ? 1 : 2;
        var tooFew = $"a {member.Kind} needs at least {Plural.Of(least, "point")}, each as [x, y]";
        check.Require(points.Length >= least, key, tooFew);
        for (var i = 1; i < points.Length; i++)
        {
            var earlier = member is TowerColumns ? points[..i] : [points[i - 1]];
            var problem = member is TowerColumns ? "the column is listed twice" : $"the {member.Kind} has no length";
            var isApart = earlier.All(other => other.DistanceTo(points[i]) > 2 * PlanXY.Tolerance);
            check.Require(isApart, key, $"{problem} at {points[i]}; remove the repeated point");
        }
    }

    public static void Section(Checklist check, string key, SectionShape section)
    {
        var profiles = new ProfileCheck(check, null);
        var areSound = section.Sizes.Select(size => profiles.Run($"{key}.{size.Key}", size.Value, Magnitude.Stiffness));
        if (areSound.ToList().Contains(false))
        {
            return;
        }

        (string Part, string Whole, int Count)[] fits =
        [
            ("thickness", "width", 2), ("thickness", "depth", 2), ("thickness", "diameter", 2),
            ("flange", "depth", 2), ("web", "width", 1),
        ];
        foreach (var (part, whole, count) in fits)
        {
            if (section.Sizes.TryGetValue(part, out var inner) && section.Sizes.TryGetValue(whole, out var outer))
            {
                var isThin = profiles.Sample(inner, outer).All(at => count * at.First < at.Second);
                check.Require(isThin, $"{key}.{part}", $"this fills the section's {whole}; make it thinner");
            }
        }
    }
}
