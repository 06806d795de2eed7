using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.ThreeD;

internal static class MemberKinds
{
    public static bool IsSlab(this Member member) => member is Plate { IsWall: false };

    /// <summary>Whether it can hold something up. A slab or a pinned beam is not counted on to.</summary>
    public static bool Carries(this Member member) => member is not Brace { IsLevel: true } && !member.IsSlab();

    /// <summary>Whether it is a level slab that does not bend, and so acts in plan alone.</summary>
    public static bool IsLevelMembrane(this Member member) => member is Plate { IsLevel: true, Behaviour.Bends: false };

    /// <summary>The directions of its joints that strain it. A bar has no rotations.</summary>
    public static Direction Strains(this Member member) =>
        member switch
        {
            Brace { IsLevel: true } => Direction.Ux | Direction.Uy,
            Brace => Direction.Translations,
            Plate { IsLevel: true, Behaviour.Stretches: false } => Direction.All & ~Direction.PlaneXY,
            _ => member.IsLevelMembrane() ? Direction.PlaneXY : Direction.All,
        };
}
