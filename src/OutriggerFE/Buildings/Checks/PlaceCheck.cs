namespace OutriggerFE.Buildings.Checks;

/// <summary>Checks where the fixed outriggers are, and where the free ones may go.</summary>
internal static class PlaceCheck
{
    public static void Run(Checklist check, IReadOnlyList<Outrigger> outriggers, Storeys storeys)
    {
        List<(string Key, double At, int Depth)> placed = [];
        var total = 0;
        for (var i = 0; i < outriggers.Count; i++)
        {
            var key = Outrigger.KeyOf(i);
            var outrigger = outriggers[i];
            var depth = outrigger.Storeys is > 0 and <= InputLimits.Storeys ? outrigger.Storeys : 0;
            total += depth;
            if (outrigger.At is not { } at)
            {
                Free(check, key, outrigger, storeys, depth);
            }
            else if (Fixed(check, key, outrigger, storeys, depth))
            {
                var clash = placed.Find(other => Clash(storeys, (at, depth), (other.At, other.Depth))).Key;
                if (clash is not null)
                {
                    var message = depth > 0
                        ? $"this truss overlaps that of {clash}; trusses may touch but not overlap, so move one"
                        : $"{clash} is at this height too; move one, or merge them";
                    check.Fail($"{key}.at", message);
                }

                placed.Add((key, at, depth));
            }
        }

        if (total > storeys.Count && placed.Count < outriggers.Count)
        {
            check.Fail("outriggers", $"the trusses take {total} storeys, and there are only {storeys.Count}");
        }
    }

    private static bool Clash(Storeys storeys, (double At, int Depth) one, (double At, int Depth) other)
    {
        var rise = storeys.NearestFloor(one.At) - storeys.NearestFloor(other.At);
        return Math.Abs(one.At - other.At) <= 1e-12 * storeys.Height || (rise < one.Depth && -rise < other.Depth);
    }

    private static bool Fixed(Checklist check, string key, Outrigger outrigger, Storeys storeys, int depth)
    {
        var at = outrigger.At!.Value;
        if (!check.IsNumber($"{key}.at", at))
        {
            return false;
        }

        if (outrigger.Between is not null || outrigger.Floors is not null)
        {
            var stray = outrigger.Between is null ? $"{key}.floors" : $"{key}.between";
            check.Fail(stray, "this narrows the search for a free outrigger; remove it, or write 'at: free'");
        }

        var tooLow = $"the truss reaches down, and would pass the base; put it at storey {depth} or above";
        return check.Require(at > 0 && at <= storeys.Height, $"{key}.at", "this must be above the base, up to the roof")
            && check.Require(storeys.NearestFloor(at) >= depth, $"{key}.at", tooLow);
    }

    private static void Free(Checklist check, string key, Outrigger outrigger, Storeys storeys, int depth)
    {
        var (lowest, highest) = outrigger.Between ?? (0, storeys.Height);
        var first = Math.Clamp(depth, 1, storeys.Count);
        var between = $"{key}.between";
        var tooLow = $"a search starts at storey {first}, above this range; write fractions like 0.5 H";
        var hasRange = check.IsNumber(between, lowest + highest)
            && check.Require(lowest <= highest, between, "give the lower height first")
            && check.Require(lowest >= 0 && highest <= storeys.Height, between, "keep within the base and the roof")
            && check.Require(highest >= storeys.Level(first), between, tooLow);
        if (outrigger.Floors is not { } floors)
        {
            return;
        }

        var hasFloors = check.Require(floors.Count > 0, $"{key}.floors", "name at least one floor, or leave this out");
        for (var i = 0; i < floors.Count; i++)
        {
            hasFloors &= check.Within($"{key}.floors[{i + 1}]", floors[i], first, storeys.Count);
        }

        if (hasRange && hasFloors && !floors.Select(storeys.Level).Any(level => level >= lowest && level <= highest))
        {
            check.Fail($"{key}.floors", "none of these floors is within 'between'; widen one or the other");
        }
    }
}
