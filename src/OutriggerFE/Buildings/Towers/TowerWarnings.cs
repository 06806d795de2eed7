using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Slabs;
using static System.FormattableString;
using static OutriggerFE.Buildings.Checks.UnitMistakes;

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
            foreach (var material in member.Material.Values)
            {
                yield return Modulus($"{member.Key}.material", material.E);
            }

            yield return member switch
            {
                TowerWalls walls => Length($"{member.Key}.thickness", "a wall", walls.Thickness.At(0), 0.005, 5),
                TowerBraces braces => Area($"{member.Key}.area", braces.Area.At(0)),
                TowerColumns columns => Area($"{member.Key}.section", columns.Section.At(0).Area),
                _ => Area($"{member.Key}.section", ((TowerBeams)member).Section.At(0).Area),
            };

            yield return OutsideFloors(tower, member, building.Storeys);
        }

        yield return tower.FloorSlab is { } slab
            ? Length($"{Slab.Key}.thickness", "a slab", slab.Thickness.At(0), 0.005, 5)
            : null;
    }

    /// <summary>A wall or a column may stand against the floors' edge, so it has its own size to spare.</summary>
    private static Fault? OutsideFloors(Tower tower, TowerMember member, Storeys storeys)
    {
        var size = member switch
        {
            TowerWalls walls => walls.Thickness.At(0),
            TowerColumns columns => Math.Sqrt(columns.Section.At(0).Area),
            _ => 0,
        };
        var points = tower.Mirror.Images([member]).SelectMany(image => image.Points).ToArray();
        var floors = Enumerable.Range(1, storeys.Count).Where(storey => member.IsAt(storeys.MidHeight(storey)))
            .DistinctBy(storey => tower.Outline.At(storeys.MidHeight(storey) / storeys.Height));
        (int Floor, PlanXY Point, double Distance) Furthest(int floor)
        {
            var outline = new FloorOutline(tower.Outline.At(storeys.MidHeight(floor) / storeys.Height));
            var point = points.MaxBy(outline.DistanceOutside);
            return (floor, point, outline.DistanceOutside(point));
        }

        // An outrigger moves, so it need only fit some of the floors.
        var outside = floors.Select(Furthest).Where(one => one.Distance > Math.Max(size, Margin)).ToList();
        if (outside.Count == 0 || (!tower.Members.Contains(member) && outside.Count < floors.Count()))
        {
            return null;
        }

        var (lowest, furthest, distance) = outside[0];
        var problem = Invariant($"{furthest} is {distance:0.##} m outside the floors");
        return new Fault(
            tower.Outline.Values.Length > 1
                ? $"{problem} from storey {lowest}; if it stops under a setback, give it 'between'"
                : $"{problem}; check its points, or make the floors larger. A depth and a width lie about the origin",
            member.Key
        );
    }

    private static Fault? Area(string key, double area) =>
        Outside(key, "an area", area, "m²", (1e-5, "were m taken for mm?"), (100, "were mm or cm taken for m?"));
}
