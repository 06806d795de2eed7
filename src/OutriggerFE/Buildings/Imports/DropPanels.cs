using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Buildings.Imports;

/// <summary>A drop panel is drawn over a slab, and takes that slab's place where they overlap.</summary>
internal static class DropPanels
{
    // How far a panel may lie from its slab's plane, m.
    private const double Tolerance = 1e-3;

    /// <summary>Each panel gains the loads, added mass and diaphragm of the slab that holds its middle.</summary>
    public static AreaObject[] WithSlabLoads(AreaObject[] areas)
    {
        var slabs = areas.Where(area => area is { Section: not null, IsDropPanel: false, IsWall: false })
            .Select(area => (Area: area, Outline: Polygon.Of(area.Corners)))
            .ToArray();
        AreaObject Loaded(AreaObject panel)
        {
            var middle = Polygon.Of(panel.Corners).Middle;
            var slab = Array.Find(slabs, slab => slab.Outline.Holds(middle, Tolerance)).Area;
            if (slab is null)
            {
                return panel;
            }

            return panel with
            {
                Loads = [.. panel.Loads, .. slab.Loads],
                AddedMass = panel.AddedMass + slab.AddedMass,
                Diaphragm = panel.Diaphragm ?? slab.Diaphragm,
            };
        }

        return Array.ConvertAll(areas, area => area.IsDropPanel ? Loaded(area) : area);
    }
}
