using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Units;

namespace OutriggerFE.Buildings;

/// <summary>A tall building with its outriggers and lateral loads. Everything is in SI: m, N, kg, s.</summary>
/// <param name="Storeys">The floor levels.</param>
/// <param name="System">What resists the sway: a <see cref="Buildings.Stick"/> or a <see cref="Tube"/>.</param>
public sealed record Building(Storeys Storeys, LateralSystem System)
{
    /// <summary>The title of reports.</summary>
    public string Name { get; init; } = "Building";

    /// <summary>Up to eight outriggers. The free ones keep this order from the base up.</summary>
    public IReadOnlyList<Outrigger> Outriggers { get; init; } = [];

    /// <summary>The load cases, each analysed on its own.</summary>
    public IReadOnlyList<Load> Loads { get; init; } = [];

    /// <summary>The factor on the weight whose P-delta effect softens every result; 0 leaves it out.</summary>
    public double PDelta { get; init; }

    /// <summary>What the design must keep to. The criterion <see cref="Criterion.Utilisation"/> measures it.</summary>
    public IReadOnlyList<Limit> Limits { get; init; } = [];

    /// <summary>The units of tables for people.</summary>
    internal UnitSystem Units { get; init; } = UnitSystem.KilonewtonMetre;

    internal double Height => Storeys.Height;

    internal int FreeCount => Outriggers.Count(outrigger => outrigger.IsFree);

    internal bool HasMass => System.HasMass;

    /// <summary>What is analysed: a stick or a 3D model.</summary>
    internal StructuralModel Model() => System.ToModel(this);

    /// <summary>Null unless the building is described as a stick.</summary>
    internal StickModel? AsStick() => Model() as StickModel;

    /// <summary>Null unless the building is described by its members.</summary>
    internal Model3D? As3D() => Model() as Model3D;

    /// <summary>The building with a unit force on each floor in turn, in place of its loads and limits.</summary>
    internal Building UnderUnitForces()
    {
        int[] floors = [.. Enumerable.Range(1, Storeys.Count)];
        Load UnitForce(int floor) =>
            new($"floor {floor}", LoadShape.Floors(Array.ConvertAll(floors, other => other == floor ? 1.0 : 0)));
        return this with { Loads = Array.ConvertAll(floors, UnitForce), Limits = [] };
    }

    /// <summary>The heights of all the outriggers, from those of the free ones.</summary>
    internal double[] AllHeights(IReadOnlyList<double> free)
    {
        var next = 0;
        return [.. Outriggers.Select(outrigger => outrigger.At ?? free[next++])];
    }
}
