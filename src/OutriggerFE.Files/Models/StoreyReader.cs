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
        count = count is { } stated && check.Count("storeys.count", stated, 1, Limits.Storeys) ? count : null;
        if (listed is null)
        {
            var height = storeys["height"].Value(Dimension.Length);
            return check.Positive("storeys.height", height, Magnitude.Length) && count is not null
                ? new(count.Value, height)
                : null;
        }

        var heights = storeys["table"].Exists
            ? TableReader.Read(listed, Dimension.Length, count, positive: true)
            : listed.ByStorey(Dimension.Length, count, positive: true);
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

    /// <summary>A list from the base up, or a table; null after a fault.</summary>
    public static double[]? ByStorey(this Entry entry, Dimension dimension, int? storeys, bool positive) =>
        entry.Node is MapNode
            ? TableReader.Read(entry.Optional("table") ?? entry, dimension, storeys, positive)
            : entry
                .Items(Limits.Storeys, "[v1, v2, ...] from the base up, or a table")
                ?.Select(item => item.Value(dimension))
                .ToArray();
}
