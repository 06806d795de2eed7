using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE.Analyses;

/// <summary>One limit under one load, at one placement. Its value and ratio are NaN if it has none.</summary>
internal sealed record CheckedLimit(Goal Goal, double Value, double Limit, double Ratio)
{
    /// <summary>For a storey drift: the storey that has it.</summary>
    public int? Storey { get; init; }

    public bool Passes => Ratio <= 1;

    public static CheckedLimit[] All(Response response)
    {
        CheckedLimit Checked(LimitCheck check)
        {
            var value = check.Goal.Value(response);
            var hasStorey = check.Goal.Criterion == Criterion.StoreyDrift && !double.IsNaN(value);
            return new(check.Goal, value, check.Limit, check.Ratio(response))
            {
                Storey = hasStorey ? response.Under(check.Goal.Load!.Value).StoreyOfMaxDrift : null,
            };
        }

        return Array.ConvertAll(response.Checks, Checked);
    }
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

    /// <summary>An outrigger is built on a floor, so a height between floors passes only if some floor does.</summary>
    public bool Passes => KeepsToLimits && !(IsBetweenFloors && Floors is { ByOutrigger: [[], ..] });

    /// <summary>At these very heights.</summary>
    public bool KeepsToLimits => !IsUnstable && Checks.All(check => check.Passes);

    /// <summary>One that cannot be made, or else that with the largest ratio; null if the building buckles.</summary>
    public CheckedLimit? Governing =>
        IsUnstable ? null : Checks.MaxBy(check => double.IsNaN(check.Ratio) ? double.PositiveInfinity : check.Ratio);

    public double Utilisation => Governing?.Ratio ?? double.NaN;

    private bool IsBetweenFloors =>
        Building.Outriggers.Zip(Heights).Any(placed => placed.First.IsFree && !Building.Storeys.IsFloor(placed.Second));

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

    /// <summary>
    /// The verdict, with the floors that pass only if they are at hand, or if the result turns on them.
    /// </summary>
    public static Verdict? WithoutSearch(PreparedMethod method, Optimum lead)
    {
        if (!Applies(method))
        {
            return null;
        }

        var verdict = Read(method.Building, method.Solver.Solve(lead.Heights, Goal.Request)) with
        {
            BestFor = method.Building.FreeCount > 0 ? lead.Goal : null,
            Floors = lead.Goal == Goal && lead.Envelope is { } envelope
                ? PassingFloors.Read(envelope, isComplete: lead.Proven == true)
                : null,
        };
        var isInDoubt = verdict is { KeepsToLimits: true, IsBetweenFloors: true, Floors: null }
            && !PassingFloors.NearestPass(method, lead.Heights);
        return isInDoubt ? verdict with { Floors = PassingFloors.Of(method, lead.Heights) } : verdict;
    }

    private static Verdict Read(Building building, Response response) =>
        new(building, response.Heights, CheckedLimit.All(response)) { IsUnstable = response.IsUnstable };
}
