using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Slabs;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>Reads the outline and the slab of a tower's floors.</summary>
internal static class FloorReader
{
    public static Stepped<PlanXY[]> Outline(Entry floors)
    {
        // A last corner may repeat the first.
        static PlanXY[] Corners(Entry entry)
        {
            var points = entry.Points();
            return
            [
                .. points.Where(
                    (at, i) =>
                        points.Length == 1 || !(at.DistanceTo(points[(i + 1) % points.Length]) <= 2 * PlanXY.Tolerance)
                ),
            ];
        }

        PlanXY[] unread = [new(double.NaN, double.NaN)];
        if (floors.Optional("outline") is { } outline)
        {
            return outline.Stepped(Corners, unread);
        }

        var depth = floors["depth"].Value(Dimension.Length);
        var width = floors["width"].Value(Dimension.Length);
        var isSound = floors.Reading.Check.Positive("tower.floors.depth", depth, Magnitude.Length)
            & floors.Reading.Check.Positive("tower.floors.width", width, Magnitude.Length);
        return isSound ? FloorOutline.Rectangle(depth, width).Rings[0] : unread;
    }

    public static Slab? SlabOf(Entry? entry, MaterialReader materials, bool isImported)
    {
        if (entry is null || entry.Is("false"))
        {
            return null;
        }

        if (!entry.Is("true"))
        {
            return new Slab(entry["thickness"].Profile(Dimension.Length), materials.Of(entry));
        }

        if (!isImported)
        {
            entry.Fail(
                "true is for an imported file's own slabs; give one such as {thickness: 200 mm, material: concrete}"
            );
        }

        return isImported ? Slab.OfFile : null;
    }
}
