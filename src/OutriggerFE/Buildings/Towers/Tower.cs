using System.Runtime.CompilerServices;
using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.EquivalentSticks;
using OutriggerFE.Meshing;

namespace OutriggerFE.Buildings.Towers;

/// <summary>Walls, columns, beams and braces on any plan, repeated up the storeys under rigid floors.</summary>
/// <param name="Members">Those that never move.</param>
/// <param name="Depth">The floors' size along x, about the origin, m.</param>
/// <param name="Width">Their size along y.</param>
/// <param name="FloorMass">kg/m², without the members.</param>
internal sealed record Tower(IReadOnlyList<TowerMember> Members, double Depth, double Width, Profile FloorMass)
    : LateralSystem
{
    // Laying out the members takes milliseconds, and a search asks for the model again and again.
    private static readonly ConditionalWeakTable<Building, Model3D> Models = [];
    private static readonly ConditionalWeakTable<Building, Tuple<EquivalentStick?, string?>> Sticks = [];

    /// <summary>Whether each member, of the outriggers too, has an image at −x.</summary>
    public bool MirrorX { get; init; }

    public bool MirrorY { get; init; }

    public bool IsLoadedInY { get; init; }

    /// <summary>The vertical spring under each column, N/m; null for a fixed base.</summary>
    public double? ColumnSpring { get; init; }

    /// <summary>That under each metre of wall, N/m².</summary>
    public double? WallSpring { get; init; }

    internal override string Kind => "tower";

    internal override string DefaultMethod => "tower";

    internal override string LoadAxis => IsLoadedInY ? "y" : "x";

    internal override (string Stiffness, string Mass) Keys => ("tower.materials", "tower.floors.mass");

    internal override bool HasMass => true;

    internal override void Check(Checklist check, IReadOnlyList<Outrigger> outriggers, Storeys? storeys)
    {
        if (TowerCheck.Run(check, this, outriggers) && storeys is not null)
        {
            GeometryCheck.Run(check, this, outriggers, storeys);
        }
    }

    internal override IEnumerable<Fault?> Warnings(Building building) =>
        TowerWarnings.Of(this, building).Concat(MeshWarnings.Of(building.As3D()!));

    internal override StructuralModel ToModel(Building building) =>
        Models.GetValue(building, _ => TowerModel.Of(this, building));

    internal override EquivalentStick? ToEquivalentStick(Building building) => StickOf(building).Stick;

    internal override string? WhyNoStick(Building building) =>
        StickOf(building).WhyNot is { } reason
            ? $"the tower has no equivalent stick, since {reason}. The method tower solves it in 3D."
            : null;

    private static (EquivalentStick? Stick, string? WhyNot) StickOf(Building building) =>
        Sticks.GetValue(building, _ => TowerStick.Of(building.As3D()!).ToTuple()).ToValueTuple();
}
