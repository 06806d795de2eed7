using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE.Analyses;

/// <summary>One limit under one load, at one placement. The value and the ratio are NaN if it buckles.</summary>
internal sealed record CheckedLimit(Goal Goal, double Value, double Limit, double Ratio)
{
    public bool Passes => Ratio <= 1;

    public static CheckedLimit[] All(Response response) =>
        Array.ConvertAll(
            response.Checks,
            check => new CheckedLimit(check.Goal, check.Goal.Value(response), check.Limit, check.Ratio(response))
        );
}

/// <summary>Whether one placement keeps to the building's limits, and on which floors it could.</summary>
/// <param name="Building">Whose loads the checks name.</param>
/// <param name="Heights">Of all the outriggers.</param>
/// <param name="Checks">In the order of the limits.</param>
internal sealed record Verdict(Building Building, double[] Heights, CheckedLimit[] Checks)
{
    public static Goal Goal { get; } = new(Criterion.Utilisation, null);

    /// <summary>Whether the weight for P-delta buckles the building, which fails whatever its limits.</summary>
    public bool IsUnstable { get; init; }

    /// <summary>What the placement is best for; null if the user named it.</summary>
    public Goal? BestFor { get; init; }

    /// <summary>Null if no outrigger is free to move among the floors.</summary>
    public PassingFloors? Floors { get; init; }

    public bool Passes => !IsUnstable && Checks.All(check => check.Passes);

    /// <summary>The check with the largest ratio; null if the building buckles.</summary>
    public CheckedLimit? Governing => IsUnstable ? null : Checks.MaxBy(check => check.Ratio);

    public double Utilisation => Governing?.Ratio ?? double.NaN;

    /// <summary>Whether the building has limits, and the method gives all that they need.</summary>
    public static bool Applies(PreparedMethod method) => method.Building.Limits.Count > 0 && method.Supports(Goal);

    /// <summary>Of a placement that was solved with its limits. Null unless a verdict <see cref="Applies"/>.</summary>
    public static Verdict? Of(PreparedMethod method, Response response) =>
        Applies(method)
            ? Read(method.Building, response) with { Floors = PassingFloors.Of(method, response.Heights) }
            : null;

    /// <summary>Of an optimum. Null unless a verdict <see cref="Applies"/>.</summary>
    public static Verdict? Of(PreparedMethod method, Optimum lead, bool exhaustive = false) =>
        WithoutSearch(method, lead) is { } verdict
            ? verdict with { Floors = verdict.Floors ?? PassingFloors.Of(method, lead.Heights, exhaustive) }
            : null;

    /// <summary>The same, with the floors that pass only if the optimum's own search has found them.</summary>
    public static Verdict? WithoutSearch(PreparedMethod method, Optimum lead)
    {
        if (!Applies(method))
        {
            return null;
        }

        return Read(method.Building, method.Solver.Solve(lead.Heights, Goal.Request)) with
        {
            BestFor = method.Building.FreeCount > 0 ? lead.Goal : null,
            Floors = lead.Goal == Goal && lead.Envelope is { } envelope
                ? PassingFloors.Read(envelope, isComplete: lead.Proven == true)
                : null,
        };
    }

    private static Verdict Read(Building building, Response response) =>
        new(building, response.Heights, CheckedLimit.All(response)) { IsUnstable = response.IsUnstable };
}
