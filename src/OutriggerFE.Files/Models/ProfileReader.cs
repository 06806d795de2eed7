using OutriggerFE.Buildings;
using OutriggerFE.Files.Yaml;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>Reads a property that may vary with height.</summary>
internal static class ProfileReader
{
    private const string Forms = "give one value, or one of steps, linear, power, zones and table";

    public static Profile Profile(this Entry entry, Dimension dimension)
    {
        if (entry.Node is ListNode)
        {
            entry.Fail($"a bare list does not say where its values hold; {Forms}");
            return double.NaN;
        }

        if (entry.Node is not MapNode || !entry.Exists)
        {
            return entry.Value(dimension);
        }

        if (entry.Optional("steps") is { } steps)
        {
            return Steps(steps, dimension);
        }

        if (entry.Optional("linear") is { } linear)
        {
            return Buildings.Profile.Linear(linear["base"].Value(dimension), linear["roof"].Value(dimension));
        }

        if (entry.Optional("power") is { } power)
        {
            return Buildings.Profile.Power(
                power["base"].Value(dimension),
                power["taper"].Value(Dimension.None),
                power["exponent"].Value(Dimension.None)
            );
        }

        if (entry.Optional("zones") is { } zones)
        {
            return zones.Items(InputLimits.Outriggers + 1, "[v0, v1]") is { } items
                ? Buildings.Profile.Zones([.. items.Select(item => item.Value(dimension))])
                : double.NaN;
        }

        if (entry.Optional("table") is { } table)
        {
            return TableReader.Open(table) is { } column ? FromTable(column, dimension) : double.NaN;
        }

        entry.FailWithout(Forms);
        return double.NaN;
    }

    /// <summary>One value a storey.</summary>
    public static Profile FromTable(TableColumn column, Dimension dimension)
    {
        var storeys = column.Entry.Reading.Storeys;
        return column.ByStorey(dimension, positive: true) is { } values && storeys is not null
            ? Buildings.Profile.Steps([.. values.Select((value, i) => (storeys.Level(i + 1) / storeys.Height, value))])
            : double.NaN;
    }

    private static Profile Steps(Entry steps, Dimension dimension)
    {
        var roof = steps.Reading.Storeys?.Height ?? double.NaN;
        return steps.Items(InputLimits.Storeys, "[{to: storey 30, value: ...}, {to: roof, value: ...}]") is { } items
            ? Buildings.Profile.Steps([
                .. items.Select(step => (step["to"].Height() / roof, step["value"].Value(dimension))),
            ])
            : double.NaN;
    }
}
