using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE.Analyses;

/// <summary>
/// What a report draws beyond the optima: the leading one in full, and other placements to set it among.
/// </summary>
internal sealed record ReportDetails(Inspection Inspection, Survey? Survey)
{
    public static ReportDetails Of(PreparedMethod method, Optimum lead, bool withSurvey) =>
        new(Inspection.Of(method, lead.Heights), withSurvey ? Survey.Of(method) : null);
}

/// <summary>One method's optima. The details are null unless a report was asked for.</summary>
internal sealed record Optimisation(Building Building, MethodRun Run, Optimum[] Optima, ReportDetails? Details)
{
    /// <summary>Of the first optimum. Null without limits.</summary>
    public Verdict? Verdict { get; private init; }

    public Remarks Remarks { get; private init; } = Remarks.None;

    public static Optimisation Of(
        PreparedMethod method,
        IReadOnlyList<Goal> goals,
        SearchOptions search,
        bool forReport
    )
    {
        var optima = method.Best(goals, search);
        var result = new Optimisation(method.Building, method.Run, optima, null)
        {
            Verdict = Verdict.Of(method, optima[0], search.Exhaustive),
            Remarks = PlacementRemarks.Of(method, optima[0].Heights),
        };
        if (!forReport)
        {
            return result;
        }

        var details = ReportDetails.Of(method, optima[0], withSurvey: method.Building.FreeCount == 2);
        return result with { Optima = Array.ConvertAll(optima, method.WithCurve), Details = details };
    }
}
