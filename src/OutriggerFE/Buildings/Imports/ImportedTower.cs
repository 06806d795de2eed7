using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.Towers;
using OutriggerFE.Meshing;

namespace OutriggerFE.Buildings.Imports;

/// <summary>A tower that was drawn in another program.</summary>
/// <param name="Source">As it was read.</param>
internal sealed record ImportedTower(DrawnModel Source) : LateralSystem
{
    /// <summary>The groups that are outriggers. Their objects are not part of the bare building.</summary>
    public IReadOnlyList<ObjectGroup> Groups { get; init; } = [];

    /// <summary>The images that each typed member of an outrigger has.</summary>
    public Mirroring Mirror { get; init; }

    public bool IsLoadedInY { get; init; }

    internal override string Kind => "tower";

    internal override string DefaultMethod => "tower";

    internal override string LoadAxis => IsLoadedInY ? "y" : "x";

    internal override (string Stiffness, string Mass) Keys => ("tower.import", "tower.import");

    internal override bool HasMass => Source.HasMass();

    internal override DrawnModel Origin => Source;

    internal override string? FloorName(int floor) =>
        Source.HowLevelsWereFound is null ? Source.Levels[floor].Name : null;

    internal override double[] DrawnHeights(Building building)
    {
        double Height(Outrigger outrigger) =>
            GroupOf(outrigger.Members!) is { } drawn ? building.Storeys.Level(drawn.Top) : double.NaN;

        return [.. building.Outriggers.Select(Height)];
    }

    internal override void Check(Checklist check, IReadOnlyList<Outrigger> outriggers, Storeys? storeys) =>
        ImportCheck.Run(check, this, outriggers, storeys);

    internal override IEnumerable<Fault?> Warnings(Building building) => MeshWarnings.Of(building.As3D()!);

    internal override IEnumerable<string> Notes(Building building) => ImportSummary.Of(this, building.As3D()!);

    internal override DrawnModel Draw(Building building)
    {
        var outriggers = building.Outriggers.Select(outrigger => outrigger.Members!);
        var moving = outriggers.Select(members => GroupOf(members)?.Moving(Source) ?? Typed(members));
        var bare = Groups.Aggregate(Source, (model, group) => group.TakenFrom(model));
        return bare with
        {
            Areas = [.. bare.Areas.Select(Refined)],
            Outriggers = [.. moving.Select(outrigger => outrigger.Select(frame => frame, Refined))],
            MeshSize = MeshSize,
        };
    }

    // The points of a study read the groups again, so those are compared by name.
    private protected override object?[] Shape(Building building) =>
        [
            this with { Groups = [] },
            .. Groups.Select(group => group.Name),
            .. building.Outriggers.Select(outrigger => outrigger.Members),
        ];

    private AreaObject Refined(AreaObject area) =>
        MeshSize is { } size && area.Section is not null && !(area.Mesh.Size <= size)
            ? area with { Mesh = new AreaMesh { CutsAtMembers = true, Size = size } }
            : area;

    private ObjectGroup? GroupOf(OutriggerMembers members) =>
        Groups.FirstOrDefault(group => group.Name == members.Group);

    /// <summary>Typed members are joined to any of the file's joints that lie on them.</summary>
    private MovingObjects Typed(OutriggerMembers members)
    {
        var storeys = Source.ToStoreys();
        var plan = new TowerPlan(Mirror, [], members.Members, ElementSize.Of(null, storeys));
        if (plan.IsTooLarge)
        {
            throw new InputException($"an outrigger has over {InputLimits.PlanPoints} plan points", "outriggers");
        }

        return new MemberLayout(plan, storeys, Source.Levels[0].Z).OfOutrigger(members).Select(
            frame => frame with { DividesAtJoints = frame.Releases == default },
            wall => wall with { Mesh = new AreaMesh { CutsAtMembers = true } }
        );
    }
}
