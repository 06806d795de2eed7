using OutriggerFE.Buildings;

namespace OutriggerFE.Methods;

/// <summary>What a <see cref="Solver"/> is asked for, so that it does no more.</summary>
/// <param name="Loads">Indices into the building's loads.</param>
internal sealed record Request(int[] Loads)
{
    /// <summary>Whether every floor's sway is wanted, and with it the storey drifts.</summary>
    public bool Sway { get; init; }

    /// <summary>How many frequencies in the load's direction.</summary>
    public int Modes { get; init; }

    /// <summary>Whether a tube's column forces are wanted in every storey, and not only the first.</summary>
    public bool AllColumns { get; init; }

    /// <summary>Whether member forces by storey, mode shapes and error checks are wanted.</summary>
    public bool Detail { get; init; }

    /// <summary>Every criterion under every load.</summary>
    public static Request Criteria(Building building) =>
        new([.. Enumerable.Range(0, building.Loads.Count)]) { Sway = true, Modes = building.HasMass ? 1 : 0 };

    /// <summary>All that a method can tell of one placement.</summary>
    public static Request Everything(Building building, int modes = 3) =>
        Criteria(building) with
        {
            Modes = building.HasMass ? modes : 0,
            AllColumns = true,
            Detail = true,
        };

    public Request And(Request other) =>
        new([.. Loads.Union(other.Loads).Order()])
        {
            Sway = Sway || other.Sway,
            Modes = Math.Max(Modes, other.Modes),
            AllColumns = AllColumns || other.AllColumns,
            Detail = Detail || other.Detail,
        };
}
