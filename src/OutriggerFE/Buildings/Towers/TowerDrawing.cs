using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Buildings.Towers;

/// <summary>A typed tower as drawn objects.</summary>
internal static class TowerDrawing
{
    public static DrawnModel Of(Tower tower, Building building)
    {
        var storeys = building.Storeys;
        var layout = new MemberLayout(tower.Plan(building.Outriggers, storeys), storeys);
        var objects = WithCore(tower, layout.OfTower(tower.Members));
        var outlines = tower.Outline.Select(corners => new FloorOutline(corners));
        FloorObject Floor(int floor)
        {
            var s = storeys.MidHeight(floor) / storeys.Height;
            return new FloorObject(floor, outlines.At(s), tower.FloorMass.At(s));
        }

        return DrawnModel.Typed(storeys) with
        {
            Frames = [.. objects.OfType<FrameObject>()],
            Areas = [.. objects.OfType<AreaObject>()],
            Floors = [.. Enumerable.Range(1, storeys.Count).Select(Floor)],
            Foundation = tower.Foundation,
            MeshSize = tower.MeshSize,
            Outriggers = [.. building.Outriggers.Select(outrigger => layout.OfOutrigger(outrigger.Members!))],
            Assumptions = "Members are centre-line Timoshenko beams, "
                + (tower.Members.Any(member => member is TowerWalls) ? "and walls are shells, " : "")
                + (tower.Foundation == new Foundation() ? "fixed at the base." : "on vertical springs."),
        };
    }

    /// <summary>
    /// The core is the walls and whatever is marked as core. Failing those, it is the braced columns.
    /// </summary>
    private static DrawnObject[] WithCore(Tower tower, DrawnObject[] objects)
    {
        static IEnumerable<PlanXY> Ends(DrawnObject drawn) =>
            (drawn is FrameObject frame ? frame.Ends : ((AreaObject)drawn).Corners).Select(PlanXY.Under);

        var entries = tower.Members.ToDictionary(entry => entry.Key);
        HashSet<PlanXY> PointsOf(Func<TowerMember, bool> isCounted) =>
            [.. objects.Where(drawn => isCounted(entries[drawn.Name])).SelectMany(Ends)];

        var core = PointsOf(entry => entry.IsCore ?? entry is TowerWalls);
        if (core.Count == 0)
        {
            core = PointsOf(entry => entry is TowerBraces);
            core.ExceptWith(PointsOf(entry => entry.IsCore == false));
        }

        return Array.ConvertAll(objects, drawn => drawn with { IsCore = Ends(drawn).All(core.Contains) });
    }
}
