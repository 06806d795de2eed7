using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Buildings.Imports.Meshing;

internal static class MemberKinds
{
    public static bool IsSlab(this Member member) => member is Plate { IsWall: false };
}
