using OutriggerFE.Buildings;

namespace OutriggerFE.Placement;

/// <summary>A closed range of floor numbers.</summary>
internal sealed record FloorRange(double Low, double High)
{
    /// <summary>Floor numbers this close are the same.</summary>
    public const double Slack = 1e-7;

    public bool Holds(double floor) => floor >= Low - Slack && floor <= High + Slack;
}

/// <summary>
/// Where a search may put the free outriggers. A position is a floor number for each, with a fraction between floors,
/// so that "a storey apart" is the same rule in storeys of any height.
/// </summary>
internal sealed class SearchSpace
{
    private readonly double[] fixedHeights;

    public SearchSpace(Building building, bool onFloors)
    {
        Building = building;
        var storeys = building.Storeys;
        Free = [.. Enumerable.Range(0, building.Outriggers.Count).Where(i => building.Outriggers[i].IsFree)];
        Clearances = Array.ConvertAll(Free, i => Placements.Clearance(building.Outriggers[i]));
        double Level(double height) => onFloors ? storeys.Level(storeys.NearestFloor(height)) : height;
        fixedHeights = [.. building.Outriggers.Select(outrigger => outrigger.At is { } at ? Level(at) : 0)];
        Placements.CheckApart(building, fixedHeights, i => !building.Outriggers[i].IsFree);
        Ranges = Array.ConvertAll(Free, Allowed);

        // Each must also leave room for the free ones under it and over it.
        for (var k = 1; k < Free.Length && Ranges[k - 1].Length > 0; k++)
        {
            Ranges[k] = Within(Ranges[k], Ranges[k - 1][0].Low + Clearances[k], storeys.Count);
        }

        for (var k = Free.Length - 2; k >= 0 && Ranges[k + 1].Length > 0; k--)
        {
            Ranges[k] = Within(Ranges[k], 0, Ranges[k + 1][^1].High - Clearances[k + 1]);
        }

        var stuck = Array.FindIndex(Ranges, ranges => ranges.Length == 0);
        if (stuck >= 0)
        {
            throw NoRoom(stuck);
        }
    }

    public Building Building { get; }

    /// <summary>The free outriggers, as indices into the building's.</summary>
    public int[] Free { get; }

    /// <summary>How many storeys each free outrigger keeps clear under it.</summary>
    public int[] Clearances { get; }

    /// <summary>Where each free outrigger may stand, ascending.</summary>
    public FloorRange[][] Ranges { get; }

    /// <summary>The heights of all the outriggers, with the free ones at a position.</summary>
    public double[] Heights(ReadOnlySpan<double> position)
    {
        double[] heights = [.. fixedHeights];
        for (var k = 0; k < Free.Length; k++)
        {
            heights[Free[k]] = Building.Storeys.LevelAt(position[k]);
        }

        return heights;
    }

    public double[] Position(double[] heights) => Array.ConvertAll(Free, i => Building.Storeys.FloorNumber(heights[i]));

    public bool Allows(double[] position) => Enumerable.Range(0, Free.Length).All(k =>
        Ranges[k].Any(range => range.Holds(position[k]))
        && (k == 0 || position[k] - position[k - 1] >= Clearances[k] - FloorRange.Slack)
    );

    /// <summary>What stops each outrigger that cannot move up or down by a step, in floors.</summary>
    public IReadOnlyList<Bound> Bounds(double[] position, double step)
    {
        List<Bound> bounds = [];
        foreach (var k in Enumerable.Range(0, Free.Length).Where(k => Building.Outriggers[Free[k]].Floors is null))
        {
            foreach (var move in new[] { -step, step })
            {
                double[] moved = [.. position];
                moved[k] += move;
                if (!Allows(moved))
                {
                    bounds.Add(new Bound(Free[k], Obstacle(k, moved[k])));
                    break;
                }
            }
        }

        return bounds;
    }

    public InputException NoRoom(int k) =>
        new(
            "there is no place left for this outrigger. Free outriggers keep their order from the base up, "
                + "a storey clear of any other: widen its between or floors, or remove one.",
            $"outriggers[{Free[k] + 1}]"
        );

    private static FloorRange[] Within(IEnumerable<FloorRange> ranges, double low, double high) =>
        [
            .. ranges
                .Select(range => new FloorRange(Math.Max(range.Low, low), Math.Min(range.High, high)))
                .Where(range => range.Low <= range.High + FloorRange.Slack)
                .Select(range => range with { Low = Math.Min(range.Low, range.High) }),
        ];

    private FloorRange Between(Outrigger outrigger) =>
        outrigger.Between is (double low, double high)
            ? new FloorRange(Building.Storeys.FloorNumber(low), Building.Storeys.FloorNumber(high))
            : new FloorRange(0, Building.Storeys.Count);

    private FloorRange[] Allowed(int index)
    {
        var outrigger = Building.Outriggers[index];
        var clearance = Placements.Clearance(outrigger);
        var between = Between(outrigger);
        var listed = outrigger.Floors?.Distinct().Order().Select(floor => new FloorRange(floor, floor));
        var ranges = Within(listed ?? [between], Math.Max(clearance, between.Low), between.High);
        foreach (var (other, height) in Building.Outriggers.Zip(fixedHeights).Where(pair => !pair.First.IsFree))
        {
            var floor = Building.Storeys.FloorNumber(height);
            var below = Within(ranges, 0, floor - Placements.Clearance(other));
            var above = Within(ranges, floor + clearance, between.High);
            ranges = [.. below, .. above];
        }

        foreach (var floor in Building.Model().Gaps(index).Keys)
        {
            ranges = [.. Within(ranges, 0, floor - 1), .. Within(ranges, floor + 1, between.High)];
        }

        return ranges;
    }

    private string Obstacle(int k, double floor) => floor switch
    {
        _ when floor > Building.Storeys.Count => "the roof",
        _ when floor < Clearances[k] => "the lowest floor",
        _ when !Between(Building.Outriggers[Free[k]]).Holds(floor) => "its range (between)",
        _ when Building.Model().Gaps(Free[k]).Keys.Any(gap => Math.Abs(gap - floor) < 1) =>
            "a floor where it has nothing to join",
        _ => "the next outrigger",
    };
}

/// <summary>An outrigger, by its index in the building, and what holds it where it is.</summary>
internal sealed record Bound(int Outrigger, string By);
