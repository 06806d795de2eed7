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

    /// <summary>The units of tables for people.</summary>
    internal UnitSystem Units { get; init; } = UnitSystem.KilonewtonMetre;

    internal double Height => Storeys.Height;

    internal int FreeCount => Outriggers.Count(outrigger => outrigger.IsFree);

    internal bool HasMass => System is Tube or Stick { Mass: not null };

    /// <summary>The system of a building that is known to be a stick.</summary>
    internal Stick Stick => (Stick)System;
}

/// <summary>What resists a building's sway.</summary>
public abstract record LateralSystem
{
    private protected LateralSystem() { }
}
