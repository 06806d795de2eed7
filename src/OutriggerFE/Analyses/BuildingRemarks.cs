using OutriggerFE.Buildings;
using OutriggerFE.Slabs;

namespace OutriggerFE.Analyses;

/// <summary>What a reader must know of a building, wherever its outriggers stand.</summary>
internal static class BuildingRemarks
{
    public static Remarks Of(Building building)
    {
        string[] noStick = building.System.WhyNoStick(building) is { } reason ? [reason] : [];
        var doubts = BuildingCheck.Doubts(building).Concat(Plausibility.Doubts(building));
        string[] rigid =
            RigidFloors.Caveat(building) is { } caveat ? [$"{caveat} {RigidFloors.HowToStretch(building)}"] : [];
        return Remarks.OfNotes([.. Gaps(building), .. noStick, .. rigid]) with { Warnings = [.. doubts] };
    }

    private static IEnumerable<string> Gaps(Building building)
    {
        foreach (var (index, _) in building.Outriggers.Index().Where(outrigger => outrigger.Item.IsFree))
        {
            foreach (var floors in building.Model().Gaps(index).GroupBy(gap => gap.Value, gap => gap.Key))
            {
                var storeys = Prose.Floors(floors, "and");
                var subject = floors.Count() == 1 ? $"storey {storeys} is" : $"storeys {storeys} are";
                yield return $"{subject} left out for outrigger {index + 1}: {floors.Key}.";
            }
        }
    }
}
