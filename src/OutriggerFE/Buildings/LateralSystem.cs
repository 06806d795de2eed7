using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.EquivalentSticks;
using OutriggerFE.Meshing;
using OutriggerFE.Slabs;

namespace OutriggerFE.Buildings;

/// <summary>What resists a building's sway.</summary>
/// <remarks>Code outside a kind of structure learns about it through these members alone.</remarks>
public abstract record LateralSystem
{
    private readonly MeshCache sticks = new();

    private protected LateralSystem() { }

    /// <summary>In messages, such as "stick".</summary>
    internal abstract string Kind { get; }

    /// <summary>The name of the finite-element method that solves it as it is described.</summary>
    internal abstract string DefaultMethod { get; }

    /// <summary>The keys that a warning about an unlikely drift or period points to.</summary>
    internal abstract (string Stiffness, string Mass) Keys { get; }

    internal abstract bool HasMass { get; }

    /// <summary>The axis of the plan along which the loads act; null for a plane model.</summary>
    internal virtual string? LoadAxis => null;

    /// <summary>Finds impossible values in it and in its outriggers' members. Faulty storeys are null.</summary>
    internal abstract void Check(Checklist check, IReadOnlyList<Outrigger> outriggers, Storeys? storeys);

    /// <summary>Its legal but unlikely values, with null for each one that is fine.</summary>
    internal abstract IEnumerable<Fault?> Warnings(Building building);

    /// <summary>What the user should know of how it was read, in whole sentences.</summary>
    internal virtual IEnumerable<string> Notes(Building building) => [];

    /// <summary>That of a 3D structure's floors; null for rigid ones, or those of an imported file.</summary>
    internal Slab? FloorSlab { get; init; }

    /// <summary>The longest side of an element of a wall or a slab, m; null for the usual mesh.</summary>
    internal double? MeshSize { get; init; }

    /// <summary>Shared by the copies of this system, and by any others that it is given to.</summary>
    internal MeshCache Meshes { get; init; } = new();

    /// <summary>A 3D structure's objects, in the user's own axes; null for a stick.</summary>
    internal virtual DrawnModel? Draw(Building building) => null;

    /// <summary>For a building with no faults. It is cheap to call again.</summary>
    internal virtual StructuralModel ToModel(Building building) => Mesh(building, isTurned: LoadAxis == "y");

    /// <summary>A 3D structure's model, with its plan turned to bring a load in y onto x, or as it is.</summary>
    internal Model3D Mesh(Building building, bool isTurned)
    {
        Model3D Meshed() => Mesher.Of(Drawing(building, isTurned), building);

        return Meshes.Get([.. Shape(building), isTurned], Meshed) with { Building = building };
    }

    /// <summary>The stick that stands for a 3D structure; null for a stick, or if there is none.</summary>
    internal virtual EquivalentStick? ToEquivalentStick(Building building) => Derive(building).Stick;

    /// <summary>Why no stick can stand for it; null if one can, or if it is one.</summary>
    internal virtual string? WhyNoStick(Building building) =>
        Derive(building).WhyNot is { } reason
            ? $"the tower has no equivalent stick, since {reason}. The method tower solves it in 3D."
            : null;

    /// <summary>The other program's model that it was read from; null if it was typed.</summary>
    internal virtual DrawnModel? Origin => null;

    /// <summary>Each outrigger's height in that model; NaN for one that is not in it.</summary>
    internal virtual double[] DrawnHeights(Building building) => [.. building.Outriggers.Select(_ => double.NaN)];

    /// <summary>What the user's other program calls a floor; null if it has only its number.</summary>
    internal virtual string? FloorName(int floor) => null;

    /// <summary>All that the mesh depends on: buildings that differ only in their loads or heights share one.</summary>
    private protected virtual object?[] Shape(Building building) =>
        [this, building.Storeys, .. building.Outriggers.Select(Unplaced)];

    private static Outrigger Unplaced(Outrigger outrigger) =>
        outrigger with { At = null, Between = null, Floors = null };

    private DrawnModel Drawing(Building building, bool isTurned)
    {
        var drawing = Draw(building)!;
        drawing = isTurned ? QuarterTurn.Of(drawing) : drawing;
        return FloorSlab?.LaidOn(drawing) ?? drawing;
    }

    private DerivedStick Derive(Building building)
    {
        var model = (Model3D)ToModel(building);
        return sticks.Get([building], () => StickFrame.Derive(model, () => Drawing(building, model.IsTurned)));
    }
}
