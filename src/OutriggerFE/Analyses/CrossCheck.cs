using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Slabs;

namespace OutriggerFE.Analyses;

/// <summary>
/// One method's optimum for one goal, against the continuum's. Null where there is nothing to compare with.
/// </summary>
internal sealed record CrossCheckRow(MethodRun Run, Optimum Optimum)
{
    /// <summary>The largest difference from the continuum's placement, over H.</summary>
    public double? Deviation { get; init; }

    /// <summary>
    /// The fraction by which this method's value is worse at the continuum's placement than at its own.
    /// </summary>
    public double? Loss { get; init; }

    /// <summary>
    /// The fraction by which the reference model's value is worse at this placement than at its best.
    /// </summary>
    public double? LossInFE { get; init; }

    /// <summary>For the discrete model: its value without outriggers.</summary>
    public double? Bare { get; init; }

    /// <summary>The fraction by which the optimum betters <see cref="Bare"/>. Null for the energy.</summary>
    public double? Gain => Bare is { } bare ? Optimum.Goal.Gain(Optimum.Value, bare) : null;
}

/// <summary>Each method's optimum for each goal, set against the continuum's.</summary>
/// <param name="Building">What was analysed.</param>
/// <param name="Goals">In the order of the tables.</param>
/// <param name="Methods">In the order of <see cref="ComparedMethods.All"/>.</param>
/// <param name="Elements">Those of them that are the building's own finite elements.</param>
/// <param name="Rows">Goal by goal, then method by method.</param>
internal sealed record CrossCheck(
    Building Building,
    IReadOnlyList<Goal> Goals,
    MethodRun[] Methods,
    MethodRun[] Elements,
    CrossCheckRow[] Rows
)
{
    /// <summary>The continuum, if it took part.</summary>
    public MethodRun? Theory { get; private init; }

    /// <summary>See <see cref="ComparedMethods.Reference"/>.</summary>
    public MethodRun Reference => Elements.First(run => run.Name == Discrete.Name);

    public MethodRun Discrete => Elements[^1];

    public MethodRun[] Others => [.. Methods.Where(run => run != Theory).Except(Elements)];

    /// <summary>The discrete model's optimum for the first goal.</summary>
    public Optimum Lead => Rows.First(row => row.Run == Discrete).Optimum;

    /// <summary>In 3D: the equivalent stick, and its error at the <see cref="Lead"/>.</summary>
    public StickAccuracy? Stick { get; private init; }

    /// <summary>In 3D, where there is no equivalent stick.</summary>
    public IReadOnlyList<ClassicalOptimum> Classical { get; private init; } = [];

    /// <summary>In 3D with slabs: one for each goal.</summary>
    public SlabEffect[] SlabEffects { get; private init; } = [];

    /// <summary>The user's own results beside ours, if there are any.</summary>
    public IReadOnlyList<Difference> Differences { get; private init; } = [];

    /// <summary>Of the <see cref="Lead"/>, in the discrete model. Null without limits.</summary>
    public Verdict? Verdict { get; private init; }

    /// <summary>Null unless a report was asked for.</summary>
    public ReportDetails? Details { get; private init; }

    public Remarks Remarks { get; private init; } = Remarks.None;

    public static CrossCheck Of(
        ComparedMethods methods,
        IReadOnlyList<Goal> goals,
        SearchOptions search,
        bool forReport
    )
    {
        var sources = methods.All;
        Dictionary<(IOptimumSource?, Goal), Optimum> optima = [];
        foreach (var (i, source) in sources.Index())
        {
            var share = search with { Progress = search.Progress.Part(i, sources.Length) };
            foreach (var best in source.Best([.. goals.Where(source.Supports)], share))
            {
                // The converged mesh would only hide the closed form's line, so it is not drawn beside another mesh.
                var isDrawn = forReport && !methods.Elements.SkipLast(1).Contains(source);
                optima[(source, best.Goal)] = isDrawn ? source.WithCurve(best) : best;
            }
        }

        var discrete = methods.Discrete;
        var bare = discrete.BareValues([.. goals.Select(goal => optima[(discrete, goal)])]);
        CrossCheckRow Row(IOptimumSource source, Goal goal)
        {
            var theory = optima.GetValueOrDefault((methods.Theory, goal));
            var row =
                Measure(source, optima[(source, goal)], theory, methods.Reference, optima[(methods.Reference, goal)]);
            return source == discrete ? row with { Bare = bare[goal] } : row;
        }

        var lead = optima[(discrete, goals[0])];
        return new CrossCheck(
            discrete.Building,
            goals,
            [.. sources.Select(source => source.Run)],
            [.. methods.Elements.Select(model => model.Run)],
            [.. goals.SelectMany(goal => sources.Where(s => s.Supports(goal)).Select(source => Row(source, goal)))]
        )
        {
            Theory = methods.Theory?.Run,
            Verdict = Verdict.Of(discrete, lead, search.Exhaustive),
            Stick = StickAccuracy.Of(discrete, lead.Heights),
            Remarks = PlacementRemarks.Of(discrete, lead.Heights),
            SlabEffects = SlabEffect.Of(discrete, goals.Select(goal => optima[(discrete, goal)])),
            Classical = ClassicalOptimum.Of(discrete, goals.Select(goal => optima[(discrete, goal)])),
            Differences = Analyses.Differences.Of(methods.Outside?.Values ?? [], discrete, methods.Reference),
            Details = forReport ? ReportDetails.Of(discrete, lead, withSurvey: discrete.Building.FreeCount > 0) : null,
        };
    }

    public CrossCheckRow? Row(Goal goal, MethodRun? run) =>
        Array.Find(Rows, row => row.Optimum.Goal == goal && row.Run == run);

    /// <summary>The row of a placement from elsewhere, with the reference model's value at it.</summary>
    public CrossCheckRow Evaluate(PreparedMethod reference, Goal goal, double[] heights)
    {
        var placed = new Optimum(goal, heights, reference.ValueAt(goal, heights));
        var row = Measure(reference, placed, Row(goal, Theory)?.Optimum, reference, Row(goal, Reference)!.Optimum);
        return row with { Loss = null };
    }

    private static CrossCheckRow Measure(
        IOptimumSource source,
        Optimum own,
        Optimum? theory,
        PreparedMethod reference,
        Optimum referenceBest
    )
    {
        double Loss(IOptimumSource model, Optimum best, Optimum followed) =>
            ReferenceEquals(best, followed) ? 0 : own.Goal.Loss(model.ValueAt(own.Goal, followed.Heights), best.Value);
        var gaps = theory?.Heights.Zip(own.Heights, (a, b) => Math.Abs(a - b) / reference.Building.Height);
        return new CrossCheckRow(source.Run, own)
        {
            Deviation = gaps?.DefaultIfEmpty().Max(),
            Loss = theory is null ? null : Loss(source, own, theory),
            LossInFE = Loss(reference, referenceBest, own),
        };
    }
}
