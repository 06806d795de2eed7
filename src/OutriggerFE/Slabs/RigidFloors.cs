using OutriggerFE.Buildings;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Slabs;

/// <summary>What every best floor and every verdict on rigid floors must say.</summary>
internal static class RigidFloors
{
    public static bool AreIn(Model3D model) => model.Floors.Skip(1).Any(floor => floor.IsRigid);

    /// <summary>
    /// One short line; null for a stick, for floors that stretch, and where nothing is placed or judged.
    /// </summary>
    public static string? Caveat(Building building)
    {
        if (building.Outriggers.Count + building.Limits.Count == 0 || building.As3D() is not { } model || !AreIn(model))
        {
            return null;
        }

        var count = model.Floors.Skip(1).Count(floor => floor.IsRigid);
        var which = model.HasRigidFloors ? "" : $" ({count} of {model.Storeys.Count})";
        return $"These results are for rigid floors{which}, which make an outrigger seem stiffer than it is.";
    }

    public static string HowToStretch(Building building) =>
        building.System switch
        {
            { Kind: not "tower" } => "For floors that stretch, describe the building as a tower.",
            { Origin: not null } =>
                $"For floors that stretch, set {Slab.Key} to true, or give it a thickness and a material.",
            _ => $"For floors that stretch, give {Slab.Key} a thickness, a material and a stiffness.",
        };
}
