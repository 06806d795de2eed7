using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.Imports;
using OutriggerFE.Buildings.Towers;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>Reads a tower, and the members of its outriggers, which share its materials.</summary>
/// <param name="tower">Its key.</param>
/// <param name="import">The model that it imports, if any.</param>
internal sealed class TowerReader(Entry tower, DrawnModel? import)
{
    private readonly MaterialReader materials = new(tower, import);
    private readonly Dictionary<string, ObjectGroup?> groups = [];

    /// <param name="outriggers">The groups that they name are taken out of an imported model.</param>
    public LateralSystem Read(IEnumerable<Entry> outriggers)
    {
        foreach (var group in outriggers.Select(outrigger => outrigger.Optional("group")).OfType<Entry>())
        {
            groups[group.Key] = ImportReader.Group(group, import);
        }

        var mirrors = tower.Optional("mirror").Words("x", "y");
        var mirror = new Mirroring(mirrors.Contains("x"), mirrors.Contains("y"));
        var isLoadedInY = tower.Optional("direction").Word("x", "y") == "y";
        var slab = FloorReader.SlabOf(tower.Optional("floors")?.Optional("slab"), materials, import is not null);
        var meshSize = tower.Optional("mesh")?.Value(Dimension.Length);
        if (import is not null)
        {
            return tower.Reading.Import = new ImportedTower(import)
            {
                Groups = [.. groups.Values.OfType<ObjectGroup>().DistinctBy(group => group.Name)],
                Meshes = tower.Reading.Tables.Meshes,
                Mirror = mirror,
                IsLoadedInY = isLoadedInY,
                FloorSlab = slab,
                MeshSize = meshSize,
            };
        }

        tower.Optional("sections")?.Fail("these are for an imported model; give each member its own section");
        tower.Optional("many-sided-slabs")?.Fail("this is for an imported model; remove the key");
        var floors = tower["floors"];
        var foundation = tower.Optional("foundation");
        return new Tower(
            new MemberReader(materials).Members(tower["members"], inOutrigger: false),
            FloorReader.Outline(floors),
            floors["mass"].Profile(Dimension.MassPerArea)
        )
        {
            Mirror = mirror,
            IsLoadedInY = isLoadedInY,
            FloorSlab = slab,
            MeshSize = meshSize,
            Foundation = new Foundation(
                Spring(foundation?.Optional("columns"), Dimension.ForcePerLength),
                Spring(foundation?.Optional("walls"), Dimension.Stress)
            ),
        };
    }

    public OutriggerMembers Outrigger(Entry outrigger)
    {
        if (outrigger.Optional("group") is not { } entry)
        {
            var storeys = outrigger.Optional("storeys")?.Whole() ?? 1;
            return new(storeys, new MemberReader(materials).Members(outrigger["members"], inOutrigger: true));
        }

        (outrigger.Optional("members") ?? outrigger.Optional("storeys"))?.Fail("a group has its own; remove this key");
        var group = groups[entry.Key];
        return new(group?.Storeys ?? 1, []) { Group = group?.Name ?? "" };
    }

    private static double? Spring(Entry? entry, Dimension dimension) =>
        entry is null || entry.Is("rigid") ? null : entry.Value(dimension);
}
