using OutriggerFE.Buildings.Drawn;
using static OutriggerFE.Buildings.Checks.UnitMistakes;
using static System.FormattableString;

namespace OutriggerFE.Buildings.Towers;

/// <summary>The values of a tower that suggest a mistake in units, and members that stand outside its floors.</summary>
internal static class TowerWarnings
{
    // In m: any member may stand this far outside the floors.
    private const double Margin = 0.5;

    public static IEnumerable<Fault?> Of(Tower tower, Building building)
    {
        var tooLight = (30, "were tonnes or kN taken for kg?");
        var tooHeavy = (10_000, "is it a weight, or a whole floor's mass, or were kg taken for tonnes?");
        yield return Outside("tower.floors.mass", "a mass", tower.FloorMass.At(0), "kg/m²", tooLight, tooHeavy);
        foreach (var member in tower.Members.Concat(building.Outriggers.SelectMany(o => o.Members!.Members)))
        {
            yield return Modulus($"{member.Key}.material", member.Material.E);
            yield return member switch
            {
                TowerWalls walls => Length($"{member.Key}.thickness", "a wall", walls.Thickness.At(0), 0.005, 5),
                TowerBraces braces => Area($"{member.Key}.area", braces.Area.At(0)),
                TowerColumns columns => Area($"{member.Key}.section", columns.Section.At(0).Area),
                _ => Area($"{member.Key}.section", ((TowerBeams)member).Section.At(0).Area),
            };

            yield return OutsideFloors(tower, member);
        }
    }

    /// <summary>A wall or a column may stand against the floors' edge, so it has its own size to spare.</summary>
    private static Fault? OutsideFloors(Tower tower, TowerMember member)
    {
        var size = member switch
        {
            TowerWalls walls => walls.Thickness.At(0),
            TowerColumns columns => Math.Sqrt(columns.Section.At(0).Area),
            _ => 0,
        };
        double Beyond(PlanXY at) => Math.Max(Math.Abs(at.X) - tower.Depth / 2, Math.Abs(at.Y) - tower.Width / 2);
        var furthest = member.Points.MaxBy(Beyond);
        var problem =
            Invariant($"{furthest} is {Beyond(furthest):0.##} m outside the floors, which lie about the origin");
        return Beyond(furthest) > Math.Max(size, Margin)
            ? new Fault($"{problem}; put the origin at the plan's centre, or make the floors larger", member.Key)
            : null;
    }

    private static Fault? Area(string key, double area) =>
        Outside(key, "an area", area, "m²", (1e-5, "were m taken for mm?"), (100, "were mm or cm taken for m?"));
}
