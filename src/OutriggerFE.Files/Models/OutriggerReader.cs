using OutriggerFE.Buildings;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Yaml;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>Reads one item of the list of outriggers.</summary>
internal static class OutriggerReader
{
    public static Outrigger Read(Entry entry, LateralSystem system, TowerReader? tower)
    {
        if (tower is null)
        {
            var stray = entry.Optional("members") ?? entry.Optional("group") ?? entry.Optional("storeys");
            stray?.Fail("this key is for the outriggers of a tower");
        }

        if (entry["belt"].Exists && !entry["arm"].Exists)
        {
            var note = "no arm is given, so the arm is taken as rigid: a stick cannot model a belt that acts alone, "
                + "through the floors. Give the arm's EI, or write 'arm: rigid'.";
            entry.Reading.Notes.Add(new Fault(note, entry["belt"].Key));
        }

        return new()
        {
            At = entry.Optional("at") is { } at && !at.Is("free") ? at.Height() : null,
            Between = entry.Optional("between") is { } between ? Between(between) : null,
            Floors = entry.Optional("floors") is { } floors ? Floors(floors) : null,
            Arm = Flexible(entry["arm"]) is { } arm ? Arm(arm, system as Stick) : null,
            BeltEI = Flexible(entry["belt"])?["EI"].Value(Dimension.FlexuralRigidity),
            Spring = entry.Optional("spring")?.Value(Dimension.Moment),
            Truss = entry.Optional("truss") is { } truss ? Truss(truss) : null,
            Members = tower?.Outrigger(entry),
        };
    }

    private static Entry? Flexible(Entry member)
    {
        if (member is { Exists: true, Node: not MapNode } && !member.Is("rigid"))
        {
            member.Fail("this must be 'rigid' or hold a rigidity, such as {EI: 2e8 kN*m^2}");
        }

        return member is { Exists: true, Node: MapNode } ? member : null;
    }

    private static Arm Arm(Entry arm, Stick? stick)
    {
        if (arm.Optional("depth") is not { } depth)
        {
            return new(arm["EI"].Value(Dimension.FlexuralRigidity))
            {
                GA = arm.Optional("GA")?.Value(Dimension.Force),
                Length = arm.Optional("length")?.Value(Dimension.Length),
            };
        }

        if (stick?.Wall is null)
        {
            depth.Fail("a solid arm takes its thickness and material from core.wall; add that, or give the arm's EI");
        }

        return stick?.Wall?.ToArm(depth.Value(Dimension.Length), stick.Columns?.Distance ?? double.NaN)
            ?? new(double.NaN);
    }

    private static Truss Truss(Entry truss) =>
        new(truss["storeys"].Whole() ?? 1, truss["arm"].Value(Dimension.Area), truss["belt"].Value(Dimension.Area));

    public static (double, double)? Between(Entry between)
    {
        const string Example = "[0.3 H, 0.7 H]";
        var ends = between.Items(InputLimits.Storeys, Example);
        if (ends is { Count: not 2 })
        {
            between.Fail($"this needs two heights, such as {Example}");
        }

        return ends is [var lowest, var highest] ? (lowest.Height(orBase: true), highest.Height()) : null;
    }

    private static int[]? Floors(Entry floors)
    {
        var numbers = floors.Items(InputLimits.Storeys, "[15, 30, 45]")?.Select(Floor).ToArray();
        return numbers is null || numbers.Contains(null) ? null : [.. numbers.Select(floor => floor!.Value)];
    }

    // A floor's number, or a height that is a floor's.
    private static int? Floor(Entry item)
    {
        if (item.Node is not ScalarNode { Text: { } text } || Number.Parse(text) is not null)
        {
            return item.Whole();
        }

        var height = item.Height();
        if (double.IsNaN(height))
        {
            return null;
        }

        var storeys = item.Reading.Storeys!;
        if (!storeys.IsFloor(height))
        {
            item.Fail($"this height is not a floor's; the nearest is storey {storeys.NearestFloor(height)}");
        }

        return storeys.NearestFloor(height);
    }
}
