using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Checks;
using OutriggerFE.Files.Yaml;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>Reads the storeys, and values that come one a storey.</summary>
internal static class StoreyReader
{
    /// <summary>The storeys; null after a fault, because every other height rests on them.</summary>
    public static Storeys? Read(Entry storeys)
    {
        var check = storeys.Reading.Check;
        var listed = storeys.Optional("heights") ?? storeys.Optional("table");
        var count = listed is null || storeys["count"].Exists ? storeys["count"].Whole() : null;
        count = count is { } stated && check.Count("storeys.count", stated, 1, InputLimits.Storeys) ? count : null;
        if (listed is null)
        {
            var height = storeys["height"].Value(Dimension.Length);
            return check.Positive("storeys.height", height, Magnitude.Length) && count is not null
                ? new(count.Value, height)
                : null;
        }

        var heights = storeys["table"].Exists || listed.Node is MapNode
            ? FromTable(storeys["table"].Exists ? listed : listed.Optional("table") ?? listed, count)
            : listed.ListByStorey(Dimension.Length);
        if (heights is null)
        {
            return null;
        }

        var faults = Enumerable
            .Range(0, heights.Length)
            .Count(i => !check.Positive($"{listed.Key}[{i + 1}]", heights[i], Magnitude.Length));
        if (heights.Length == 0 || heights.Length != (count ?? heights.Length))
        {
            listed.Fail(
                count is null ? "give a height for each storey" : $"{heights.Length} given for {count} storeys"
            );
            return null;
        }

        return faults == 0 ? new(heights) : null;
    }

    /// <summary>A list of one value a storey, from the base up; null after a fault.</summary>
    public static double[]? ListByStorey(this Entry entry, Dimension dimension)
    {
        var items = entry.Items(InputLimits.Storeys, "[v1, v2, ...] from the base up, or a table");
        var values = items?.Select(item => item.Value(dimension)).ToArray();
        if (values is not null && entry.Reading.Storeys is { } storeys && values.Length != storeys.Count)
        {
            entry.Fail(
                $"{values.Length} given for {storeys.Count} floors; give one a floor, from the first to the roof"
            );
            return null;
        }

        return values;
    }

    private static double[]? FromTable(Entry table, int? count) =>
        TableReader.Open(table) is { } column ? HeightTable.Read(column, count) : null;
}
