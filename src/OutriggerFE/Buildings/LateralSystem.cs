using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Buildings;

/// <summary>What resists a building's sway.</summary>
/// <remarks>Code outside a kind of structure learns about it through these members alone.</remarks>
public abstract record LateralSystem
{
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

    /// <summary>For a building with no faults. It must be cheap to call.</summary>
    internal abstract StructuralModel ToModel(Building building);

    /// <summary>The stick that stands for a 3D structure; null for a stick, or if there is none.</summary>
    internal abstract EquivalentStick? ToEquivalentStick(Building building);

    /// <summary>Why no stick can stand for it; null if one can, or if it is one.</summary>
    internal abstract string? WhyNoStick(Building building);

    /// <summary>The other program's model that it was read from; null if it was typed.</summary>
    internal virtual DrawnModel? Origin => null;

    /// <summary>Each outrigger's height in that model; NaN for one that is not in it.</summary>
    internal virtual double[] DrawnHeights(Building building) => [.. building.Outriggers.Select(_ => double.NaN)];

    /// <summary>What the user's other program calls a floor; null if it has only its number.</summary>
    internal virtual string? FloorName(int floor) => null;
}
