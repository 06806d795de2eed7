using System.Runtime.CompilerServices;
using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Buildings.Towers;
using OutriggerFE.Meshing;

namespace OutriggerFE.Buildings.Imports;

/// <summary>A tower that was drawn in another program.</summary>
/// <param name="Source">As it was read.</param>
internal sealed record ImportedTower(DrawnModel Source) : LateralSystem
{
    // Meshing takes up to seconds, so buildings that differ only in their loads or heights share one mesh.
    private static readonly ConditionalWeakTable<DrawnModel, List<KnownMesh>> KnownMeshes = [];
    private static readonly ConditionalWeakTable<Building, Model3D> Models = [];
    private static readonly ConditionalWeakTable<Building, Tuple<EquivalentStick?, string?>> Sticks = [];
    private const int MostKnown = 4;

    /// <summary>The groups that are outriggers. Their objects are not part of the bare building.</summary>
    public IReadOnlyList<ObjectGroup> Groups { get; init; } = [];

    /// <summary>Whether each typed member of an outrigger has an image at −x.</summary>
    public bool MirrorX { get; init; }

    public bool MirrorY { get; init; }

    public bool IsLoadedInY { get; init; }

    internal override string Kind => "tower";

    internal override string DefaultMethod => "tower";

    internal override string LoadAxis => IsLoadedInY ? "y" : "x";

    internal override (string Stiffness, string Mass) Keys => ("tower.import", "tower.import");

    internal override bool HasMass => Source.HasMass();

    /// <summary>The mesh of a building that has this system.</summary>
    public MeshedImport Meshed(Building building)
    {
        OutriggerMembers[] outriggers = [.. building.Outriggers.Select(outrigger => outrigger.Members!)];
        var known = KnownMeshes.GetOrCreateValue(Source);
        KnownMesh? meshing;
        lock (known)
        {
            meshing = known.Find(other => IsSame(other, outriggers));
            if (meshing is null)
            {
                meshing = new KnownMesh(this, outriggers, new(() => Mesh(building)));
                known.Add(meshing);
                known.RemoveRange(0, Math.Max(0, known.Count - MostKnown));
            }
        }

        return meshing.Result.Value;
    }

    internal override DrawnModel Origin => Source;

    internal override string? FloorName(int floor) =>
        Source.HowLevelsWereFound is null ? Source.Levels[floor].Name : null;

    internal override double[] DrawnHeights(Building building)
    {
        double Height(Outrigger outrigger) =>
            Groups.FirstOrDefault(group => group.Name == outrigger.Members!.Group) is { } drawn
                ? building.Storeys.Level(drawn.Top)
                : double.NaN;
        return [.. building.Outriggers.Select(Height)];
    }

    internal override void Check(Checklist check, IReadOnlyList<Outrigger> outriggers, Storeys? storeys) =>
        ImportCheck.Run(check, this, outriggers, storeys);

    internal override IEnumerable<Fault?> Warnings(Building building) =>
        Meshed(building).Warnings.Concat(MeshWarnings.Of(building.As3D()!));

    internal override IEnumerable<string> Notes(Building building) =>
        ImportSummary.Of(this, Meshed(building), building);

    internal override StructuralModel ToModel(Building building) => Models.GetValue(building, _ => ModelOf(building));

    internal override EquivalentStick? ToEquivalentStick(Building building) => StickOf(building).Item1;

    internal override string? WhyNoStick(Building building) =>
        StickOf(building).Item2 is { } reason
            ? $"the tower has no equivalent stick, since {reason}. The method tower solves it in 3D."
            : null;

    private Model3D ModelOf(Building building)
    {
        return Meshed(building).Model with
        {
            Building = building,
            Description =
                "The model is that of the imported file. The notes say what was read, and what was approximated.",
            Unturned = () => (building with { System = this with { IsLoadedInY = false } }).As3D()!,
        };
    }

    private Tuple<EquivalentStick?, string?> StickOf(Building building) =>
        Sticks.GetValue(building, _ => ImportedStick.Of(building.As3D()!, Bare(), Moving(building)).ToTuple());

    private MeshedImport Mesh(Building building) =>
        new Mesher(Bare(), IsLoadedInY).Mesh(building, Moving(building));

    private DrawnModel Bare()
    {
        var bare = Groups.Aggregate(Source, (model, group) => group.TakenFrom(model));
        return IsLoadedInY ? QuarterTurn.Of(bare) : bare;
    }

    private MovingObjects[] Moving(Building building)
    {
        var mirrors = new Tower([], 1, 1, 1) { MirrorX = MirrorX, MirrorY = MirrorY };
        var all = building.Outriggers.Select(outrigger => outrigger.Members!).Select(members => members.Group is null
            ? MovingObjects.Of(members, mirrors, Source)
            : MovingObjects.Of(Groups.First(group => group.Name == members.Group), Source)
        );
        return [.. all.Select(moving => IsLoadedInY ? moving.Select(QuarterTurn.Of, QuarterTurn.Of) : moving)];
    }

    private bool IsSame(KnownMesh other, OutriggerMembers[] outriggers) =>
        (other.Tower.MirrorX, other.Tower.MirrorY, other.Tower.IsLoadedInY) == (MirrorX, MirrorY, IsLoadedInY)
        && other.Tower.Groups.Select(group => group.Name).SequenceEqual(Groups.Select(group => group.Name))
        && other.Outriggers.SequenceEqual(outriggers);

    private sealed record KnownMesh(ImportedTower Tower, OutriggerMembers[] Outriggers, Lazy<MeshedImport> Result);
}
