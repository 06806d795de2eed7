using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;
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
    /// <summary>The images that each member has, in the outriggers too.</summary>
    public Mirroring Mirror { get; init; }

    public bool IsLoadedInY { get; init; }

    public Foundation Foundation { get; init; } = new();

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

    internal override DrawnModel Draw(Building building) => TowerDrawing.Of(this, building);

    /// <summary>The points of its own members and of its outriggers'.</summary>
    internal TowerPlan Plan(IEnumerable<Outrigger> outriggers, Storeys storeys) =>
        new(Mirror, [.. Members, .. outriggers.SelectMany(outrigger => outrigger.Members!.Members)], storeys);
}
