using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Slabs;

namespace OutriggerFE.Analyses;

/// <summary>How far a second solution is from a response: the largest relative difference in any result.</summary>
internal sealed record ErrorEstimate(double Error, string Against);

/// <summary>
/// One placement in full: its response, the same building's without outriggers, and how far to trust it.
/// </summary>
internal sealed record Inspection(Building Building, MethodRun Run, Goal[] Goals, Response Response, Response Bare)
{
    /// <summary>In 3D, null unless the model states its mesh.</summary>
    public ErrorEstimate? Estimate { get; private init; }

    /// <summary>With P-delta: the criteria without it, against which its amplification is measured.</summary>
    public Response? FirstOrder { get; private init; }

    public StickAccuracy? Stick { get; private init; }

    /// <summary>Null unless the 3D model has rigid floors.</summary>
    public SlabTrial? TypicalSlab { get; private init; }

    /// <summary>Null without limits, and where the placement is another result's, which has its own.</summary>
    public Verdict? Verdict { get; init; }

    /// <summary>The goals, with each load's base shear and the buckling factor wherever they were found.</summary>
    public IEnumerable<Goal> Listed
    {
        get
        {
            var shears = Goals.Where(goal => goal.Load is not null)
                .Select(goal => goal with { Criterion = Criterion.BaseShear });
            Goal[] buckling = double.IsFinite(Response.BucklingFactor) ? [new(Criterion.Buckling, null)] : [];
            return Goals.Union(shears).Union(buckling)
                .OrderBy(goal => goal.Criterion == Criterion.Utilisation ? -1 : goal.Load ?? int.MaxValue);
        }
    }

    /// <summary>None where the placement is another result's, which has its own.</summary>
    public Remarks Remarks { get; init; } = Remarks.None;

    /// <summary>Null unless the 3D model was solved.</summary>
    public MemberReport? Members { get; private init; }

    /// <summary>Under each static load, where the model has a flange.</summary>
    public IReadOnlyList<ShearLag> ShearLags { get; private init; } = [];

    /// <param name="method">What solves it.</param>
    /// <param name="heights">Of all the outriggers.</param>
    /// <param name="modes">How many in the load's direction.</param>
    /// <param name="storey">The storey whose shear lag is wanted.</param>
    /// <param name="forReport">Whether the bare building's forces are wanted too, for the plots.</param>
    public static Inspection Of(
        PreparedMethod method,
        double[] heights,
        int modes = 3,
        int storey = 1,
        bool forReport = true
    )
    {
        var building = method.Building;
        var request = Request.Everything(building, modes);
        Response Placed() => method.Solver.SolveStable(heights, request);
        Response Bare() => method.SolveBare(heights, Request.Criteria(building) with { Detail = forReport });

        Func<Response>[] jobs = heights.Length == 0 ? [Placed] : [Placed, Bare];
        var responses = Workers.Map(jobs, solve => solve());
        var withFlange = responses[0].StaticLoads.Where(load => load.FlangeForces.Length > 0);
        return new Inspection(building, method.Run, method.Goals, responses[0], responses[^1])
        {
            FirstOrder = WithoutPDelta(method, heights),
            Estimate = EstimateError(method, responses[0]),
            TypicalSlab = SlabTrial.Of(method, responses[0]),
            Members = MemberReport.Of(method, responses[0]),
            Stick = StickAccuracy.Of(method, heights, responses[0]),
            ShearLags = [.. withFlange.Select(load => ShearLag.Of(building.As3D()!, load, storey))],
        };
    }

    /// <summary>
    /// The fraction by which the outriggers better the bare building. Null for the energy, which it lacks.
    /// </summary>
    public double? Gain(Goal goal) => Goals.Contains(goal) ? goal.Gain(goal.Value(Response), goal.Value(Bare)) : null;

    /// <summary>The value with P-delta over that without; null without P-delta.</summary>
    public double? Amplification(Goal goal) => Amplification(goal, Response, FirstOrder);

    /// <summary>Null too for the buckling factor, which does not depend on P-delta.</summary>
    public static double? Amplification(Goal goal, Response response, Response? firstOrder) =>
        firstOrder is not null && goal.Criterion != Criterion.Buckling && goal.Value(firstOrder) > 0
            ? goal.Value(response) / goal.Value(firstOrder)
            : null;

    /// <summary>Null for a building that has no P-delta.</summary>
    public static Response? WithoutPDelta(PreparedMethod method, double[] heights)
    {
        if (method.Building.PDelta == 0)
        {
            return null;
        }

        var request = Request.Criteria(method.Building) with { Buckling = false };
        return method.Method.Prepare(method.Building with { PDelta = 0 }, method.Options).Solve(heights, request);
    }

    private static ErrorEstimate? EstimateError(PreparedMethod prepared, Response response)
    {
        var building = prepared.Building;
        ErrorEstimate Against(Method method, SolverOptions options, string name, Building? remeshed = null)
        {
            var request = response.Request with { Detail = false };
            var other = method.Prepare(remeshed ?? building, options).Solve(response.Heights, request);
            var errors = prepared.Goals.Select(goal => (First: goal.Value(response), Second: goal.Value(other)))
                .Concat(response.Frequencies.Zip(other.Frequencies))
                .Where(pair => pair.First > 0 && pair.Second > 0)
                .Select(pair => Math.Abs(pair.First / pair.Second - 1));
            return new ErrorEstimate(errors.DefaultIfEmpty().Max(), name);
        }

        if (building.System.MeshSize is not null && !prepared.Run.IsEquivalentStick)
        {
            var usual = building with { System = building.System with { MeshSize = null } };
            return Against(prepared.Method, prepared.Options, "the usual mesh", usual);
        }

        return prepared.Run switch
        {
            { Mesh: null } => Against(MethodList.Frame, new SolverOptions(Mesh.Fine), "the converged finite elements"),
            { Mesh: Mesh.Fine } =>
                Against(prepared.Method, prepared.Options with { Refinement = 1 }, "a mesh twice as fine"),
            { HasChoice: true } => Against(prepared.Method, new SolverOptions(Mesh.Fine), "the converged mesh"),
            _ => null,
        };
    }
}
