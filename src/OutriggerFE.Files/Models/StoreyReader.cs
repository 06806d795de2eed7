using OutriggerFE.Buildings;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>Reads the storeys, and values that come one a storey.</summary>
internal static class StoreyReader
{
    /// <summary>The storeys; null after a fault.</summary>
    public static Storeys? Read(Entry storeys)
    {
        var heights = storeys.Optional("heights") is { } listed
            ? listed.ByStorey(Dimension.Length)
            : storeys["count"].Whole() is { } count ? Enumerable.Repeat(storeys["height"].Value(Dimension.Length), count) : null;
        return heights is null ? null : new(heights);
    }

    /// <summary>A list from the base up; null after a fault.</summary>
    public static double[]? ByStorey(this Entry entry, Dimension dimension) =>
        entry.Items(Limits.Storeys, "[7 m, 5 m, 3.8 m]")?.Select(item => item.Value(dimension)).ToArray();
}
