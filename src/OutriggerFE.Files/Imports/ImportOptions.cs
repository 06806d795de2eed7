using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Files.Imports;

/// <summary>What a model file says of how to read its import.</summary>
/// <param name="Sections">By name. They replace the file's own shapes.</param>
internal sealed record ImportOptions(IReadOnlyDictionary<string, CrossSection> Sections)
{
    public static ImportOptions None { get; } = new(new Dictionary<string, CrossSection>());

    /// <summary>
    /// Whether to keep an ETABS floor of over four corners that is set to be meshed in rows and columns. Null if the
    /// user has not said.
    /// </summary>
    public bool? KeepsManySidedSlabs { get; init; }
}
