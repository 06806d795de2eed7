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

    /// <summary>Whether the buckling factor is wanted.</summary>
    public bool Buckling { get; init; }

    /// <summary>Whether all that the building's limits need is wanted too. See <see cref="For"/>.</summary>
    public bool Limits { get; init; }

    /// <summary>Those limits, once <see cref="For"/> has added what they need.</summary>
    public LimitCheck[]? Checks { get; private init; }

    /// <summary>Whether <see cref="LoadResponse.EnergyTerms"/> are wanted.</summary>
    public bool EnergyTerms { get; init; }

    /// <summary>Whether <see cref="Solver.ColumnStresses"/> will be asked for.</summary>
    public bool ColumnStresses { get; init; }

    /// <summary>Whether member forces by storey, mode shapes and error checks are wanted.</summary>
    public bool Detail { get; init; }

    /// <summary>Every criterion that concerns the building, under every load.</summary>
    public static Request Criteria(Building building) =>
        new([.. Enumerable.Range(0, building.Loads.Count)])
        {
            Sway = true,
            Modes = building.HasMass ? 1 : 0,
            Buckling = building.PDelta > 0,
            Limits = building.Limits.Count > 0,
        };

    /// <summary>All that a method can tell of one placement.</summary>
    public static Request Everything(Building building, int modes = 3) =>
        Criteria(building) with
        {
            Modes = building.HasMass ? modes : 0,
            Buckling = building.HasMass,
            Detail = true,
        };

    /// <summary>The request with what the building's limits need, if it asks for that.</summary>
    public Request For(Building building)
    {
        if (!Limits || Checks is not null)
        {
            return this;
        }

        var checks = LimitCheck.All(building);
        return And(Goal.RequestFor(checks.Select(check => check.Goal))) with { Checks = checks };
    }

    public Request And(Request other) =>
        new([.. Loads.Union(other.Loads).Order()])
        {
            Sway = Sway || other.Sway,
            Modes = Math.Max(Modes, other.Modes),
            Buckling = Buckling || other.Buckling,
            Limits = Limits || other.Limits,
            EnergyTerms = EnergyTerms || other.EnergyTerms,
            ColumnStresses = ColumnStresses || other.ColumnStresses,
            Detail = Detail || other.Detail,
        };
}
