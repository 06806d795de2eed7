using OutriggerFE.Buildings.Checks;

namespace OutriggerFE.Buildings;

/// <summary>Checks a building, from a file or from code, before anything is solved. Keys are a model file's.</summary>
internal static class BuildingCheck
{
    /// <summary>Every impossible value. Empty if the building can be analysed.</summary>
    public static IReadOnlyList<Fault> Faults(Building building)
    {
        var check = new Checklist();
        var storeys = CheckStoreys(check, building.Storeys) ? building.Storeys : null;
        if (building.System is null)
        {
            check.Fail("core", "a building needs a stick or a tube");
        }

        building.System?.Check(check, building.Outriggers, storeys);
        if (check.Count("outriggers", building.Outriggers.Count, 0, InputLimits.Outriggers) && storeys is not null)
        {
            PlaceCheck.Run(check, building.Outriggers, storeys);
        }

        LoadCheck.Run(check, building.Loads, storeys);
        if (building.System is not null)
        {
            DesignCheck.Run(check, building);
        }

        return check.Faults;
    }

    /// <summary>The legal but unbelievable inputs of a building with no faults, each with its likely cause.</summary>
    public static IReadOnlyList<Fault> Doubts(Building building) => [.. UnitMistakes.Find(building).Distinct()];

    private static bool CheckStoreys(Checklist check, Storeys storeys) =>
        check.Count("storeys.count", storeys.Count, 1, InputLimits.Storeys)
        && Enumerable
            .Range(1, storeys.Count)
            .All(storey => check.Positive($"storeys.heights[{storey}]", storeys.HeightOf(storey), Magnitude.Length));
}
