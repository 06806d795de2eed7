using OutriggerFE.Buildings;

namespace OutriggerFE.Placement;

/// <summary>Placements that a user names.</summary>
internal static class Placements
{
    // Heights closer than this fraction of H are the same.
    private const double Distinct = 1e-10;

    /// <summary>How many storeys an outrigger keeps clear under it: its truss's, or one.</summary>
    public static int Clearance(Outrigger outrigger) => Math.Max(outrigger.Storeys, 1);

    /// <summary>The heights of all the outriggers from those of the free ones, rounded to floors if asked.</summary>
    /// <remarks>A fault names the source, which is where the heights came from.</remarks>
    public static double[] Complete(
        Building building,
        IReadOnlyList<double> free,
        bool onFloors,
        string source = KeyOf.Heights
    )
    {
        if (free.Count != building.FreeCount)
        {
            var fix = building.FreeCount == 0 ? "Give none." : "Give one for each.";
            var outriggers = Plural.Of(building.FreeCount, "free outrigger");
            var given = Plural.Of(free.Count, "height");
            throw new InputException($"the model has {outriggers}, and you gave {given}. {fix}", source);
        }

        if (free.Any(height => !(height > Distinct * building.Height && height <= building.Height * (1 + Distinct))))
        {
            throw new InputException("an outrigger must stand above the base, and no higher than the roof.", source);
        }

        var storeys = building.Storeys;
        var heights = Array.ConvertAll(building.AllHeights(free), height => Math.Min(height, building.Height));
        heights = onFloors ? Array.ConvertAll(heights, height => storeys.Level(storeys.NearestFloor(height))) : heights;
        CheckApart(building, heights, _ => true);
        foreach (var (i, floor) in heights.Select(storeys.NearestFloor).Index())
        {
            if (building.Model().Gaps(i).TryGetValue(floor, out var gap))
            {
                throw new InputException($"outrigger {i + 1} cannot stand at storey {floor}: {gap}. Move it.", source);
            }
        }

        return heights;
    }

    /// <summary>Refuses two outriggers at one height, and trusses that overlap or reach under the base.</summary>
    public static void CheckApart(Building building, double[] heights, Func<int, bool> isPlaced)
    {
        int? below = null;
        foreach (var i in Enumerable.Range(0, heights.Length).Where(isPlaced).OrderBy(i => heights[i]))
        {
            var key = building.Outriggers[i].IsFree ? KeyOf.Heights : $"{Outrigger.KeyOf(i)}.at";
            var under = below is { } j ? heights[j] : 0;
            var room = building.Storeys.FloorNumber(heights[i]) - building.Storeys.FloorNumber(under);
            var depth = building.Outriggers[i].Storeys;
            if (depth > 0 && room < depth - FloorRange.Slack)
            {
                var obstacle = below is null ? "reach under the base" : $"overlap that of outrigger {below + 1}";
                var storeys = Plural.Of(depth, "storey");
                var problem = $"the truss of outrigger {i + 1} is {storeys} deep and would {obstacle}.";
                throw new InputException($"{problem} Its height is that of its top floor: move it.", key);
            }

            if (below is not null && heights[i] - under <= Distinct * building.Height)
            {
                throw new InputException($"outriggers {below + 1} and {i + 1} fall on the same level. Move one.", key);
            }

            below = i;
        }
    }
}
