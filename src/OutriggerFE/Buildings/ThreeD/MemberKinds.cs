namespace OutriggerFE.Buildings.ThreeD;

internal static class MemberKinds
{
    public static bool IsSlab(this Member member) => member is Plate { IsWall: false };
}
