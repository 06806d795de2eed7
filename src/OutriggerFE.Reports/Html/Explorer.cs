using OutriggerFE.Buildings;
using OutriggerFE.Reports.Tables;

namespace OutriggerFE.Reports.Html;

/// <summary>Sliders that move the free outriggers through precomputed results. Values are in SI.</summary>
/// <param name="Storeys">The floor levels.</param>
/// <param name="Placements">The floor of each free outrigger, from the base up.</param>
/// <param name="Figures">What is listed beside the sway.</param>
/// <param name="Loads">The results under each load.</param>
internal sealed record Explorer(
    Storeys Storeys,
    IReadOnlyList<int[]> Placements,
    IReadOnlyList<Figure> Figures,
    IReadOnlyList<ExplorerLoad> Loads
) : Block
{
    /// <summary>The heights of the outriggers that do not move.</summary>
    public IReadOnlyList<double> Fixed { get; init; } = [];

    /// <summary>Each free outrigger's number among all of them, from 1.</summary>
    public IReadOnlyList<int> Numbers { get; init; } =
        [.. Enumerable.Range(1, Placements is [var one, ..] ? one.Length : 0)];

    /// <summary>Null for a stick, which has no members.</summary>
    public ExplorerElevation? Elevation { get; init; }

    /// <summary>The indices of the placements at which the building buckles.</summary>
    public IReadOnlyList<int> Buckled { get; init; } = [];

    /// <summary>Whether the sliders skip some floors that are allowed, and so may miss the best.</summary>
    public bool IsThinned { get; init; }
}

/// <summary>A value that changes with the placement. The sliders start where the first one is best.</summary>
internal sealed record Figure(Column Column, bool HigherIsBetter = false);

/// <summary>The results under one load. A sway has a value for each floor, with or without the base.</summary>
/// <param name="Name">The load's name.</param>
/// <param name="BareSway">The sway with no outriggers.</param>
/// <param name="Sways">The sway for each placement.</param>
/// <param name="Values">For each placement, the value of each figure.</param>
internal sealed record ExplorerLoad(
    string Name,
    IReadOnlyList<double> BareSway,
    IReadOnlyList<double[]> Sways,
    IReadOnlyList<double[]> Values
)
{
    /// <summary>For each figure, its limit if it has one.</summary>
    public IReadOnlyList<double?> Limits { get; init; } = [];

    /// <summary>The limit on the roof's sway.</summary>
    public double? RoofLimit { get; init; }
}
