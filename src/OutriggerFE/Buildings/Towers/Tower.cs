using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Meshing;

namespace OutriggerFE.Buildings.Towers;

/// <summary>Walls, columns, beams and braces on any plan, repeated up the storeys.</summary>
/// <param name="Members">Those that never move.</param>
/// <param name="Outline">The corners of the floors.</param>
/// <param name="FloorMass">kg/m², without the members.</param>
internal sealed record Tower(IReadOnlyList<TowerMember> Members, Stepped<PlanXY[]> Outline, Profile FloorMass)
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
    internal TowerPlan Plan(IEnumerable<Outrigger> outriggers, Storeys storeys)
    {
        TowerMember[] moving = [.. outriggers.SelectMany(outrigger => outrigger.Members!.Members)];
        var size = ElementSize.Of(MeshSize, storeys);
        if (FloorSlab is { IsAsRigid: false } && moving.Length > 0)
        {
            size = size.Graded(moving.Any(member => member is TowerWalls));
        }

        // The piers beside an opening bend, and need smaller panels than a solid wall.
        if (MeshSize is null && Members.Concat(moving).Any(member => member is TowerWalls { Openings.Length: > 0 }))
        {
            size = size with { Length = size.Length / 2.5, IsMost = true };
        }

        return new TowerPlan(Mirror, Members, moving, size);
    }
}
