using OutriggerFE.Buildings;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.ThreeD.Condensed;

/// <summary>
/// Any placement, exactly, as a small dense problem: the bare building is factored once, and condensed onto the floors'
/// motions and the joints that an outrigger can touch. What needs the whole mesh goes to the direct route.
/// </summary>
internal sealed class FastSolver3D : Solver3D
{
    private readonly DirectSolver3D direct;

    // One for each class of symmetry, with sway in x first; or the whole model.
    private readonly Lazy<CondensedModel>[] classes;

    // For each of the building's loads: the forces on the floors.
    private readonly double[][] floorForces;

    public FastSolver3D(Model3D model)
        : base(model)
    {
        direct = new DirectSolver3D(model, isCheck: false);
        Symmetry?[] symmetries = model.IsSymmetric ? [.. Symmetry.OfFloors] : [null];
        Lazy<Mesh3D> mesh = new(() => CondensedModel.BareMesh(model));
        classes = Array.ConvertAll(symmetries, symmetry => new Lazy<CondensedModel>(() => new(mesh.Value, symmetry)));
        var floors = Enumerable.Range(1, model.Storeys.Count);
        floorForces = [.. model.Loads.Select(load => floors.Select(n => load.FloorForce(model.Storeys, n)).ToArray())];
    }

    public override double DynamicsMicroseconds =>
        StaticMicroseconds(new([])) + FloorUnknowns * (2 + SolutionMicroseconds);

    // The share of the unknowns that symmetry leaves.
    private double Share => Model.IsSymmetric ? 0.25 : 1;

    /// <summary>Roughly how many unknowns each outrigger touches.</summary>
    private double[] Touched => field ??=
        [
            .. Model.Groups.Select(group => group.At(Model.Storeys.Count))
                .Select(members => 6 + Share * Member.ByJoint(members).Sum(at => at.All(m => m is Brace) ? 1 : 3)),
        ];

    private double Retained => Model.Storeys.Count * Touched.DefaultIfEmpty().Max() / 2;

    private double SolutionMicroseconds => 1 + Math.Pow(FloorUnknowns + 2 * Touched.Sum(), 2) / 4000;

    public override double SetUpSeconds(Request request)
    {
        var perSolution = Share * Joints * (1 + Share * Math.Min(Joints / Model.Storeys.Count, 300) / 40) / 20;
        return NeedsWholeMesh(request) ? 0 : (20 * Joints + (Retained + FloorUnknowns) * perSolution) / 1e6;
    }

    public override double Bytes(Request request, int atOnce) =>
        NeedsWholeMesh(request)
            ? direct.Bytes(request, atOnce)
            : 10e3 * Joints + 8 * Retained * (FloorUnknowns + (Building.FreeCount > 1 ? Retained / 2 : 0));

    public override void SetUp(Request request)
    {
        request = request.For(Building);
        if (NeedsWholeMesh(request))
        {
            return;
        }

        var needed = request.Buckling || Building.PDelta > 0 ? classes : classes[..1];
        var models = Workers.Map(needed, lazy => lazy.Value);
        models[0].Flexibility(KindFor(request)).SolveAll();
        foreach (var model in request.Buckling ? models : [])
        {
            model.Flexibility(FlexibilityKind.Buckling).SolveAll();
        }
    }

    public override FloorDynamics Dynamics(double[] heights, Request results)
    {
        using var placed = results.Detail ? null : classes[0].Value.Place(heights, KindFor(results));
        if (placed is null)
        {
            return direct.Dynamics(heights, results);
        }

        var stands = placed.IsStable && StandsInOtherClasses(heights);
        (LoadResponse, double[]) Under(double[] forces, Building building, int index) =>
            (placed.Read(forces, results, building, index), placed.Motions);

        return Dynamics(heights, results, stands ? Under : null);
    }

    protected internal override double StaticMicroseconds(Request request)
    {
        if (NeedsWholeMesh(request))
        {
            return direct.StaticMicroseconds(request);
        }

        var factoring = 5 + Math.Pow(Touched.Sum(), 3) / 8000;
        var buckling = request.Buckling ? classes.Length * (factoring + 25 * SolutionMicroseconds) : 0;
        var frequency = Model.MassesFollowFloors ? 15 * SolutionMicroseconds : 30 * Joints;
        return factoring + buckling + request.Loads.Length * SolutionMicroseconds + request.Modes * frequency;
    }

    protected internal override Response SolveStatic(double[] heights, Request request) =>
        (NeedsWholeMesh(request) ? null : TrySolve(heights, request)) ?? direct.SolveStatic(heights, request);

    private static FlexibilityKind KindFor(Request request) =>
        request.ColumnStresses ? FlexibilityKind.ColumnStresses : FlexibilityKind.Response;

    private static bool NeedsWholeMesh(Request request) => request.Detail || request.Modes > 1;

    /// <summary>Null for what only the direct route can solve, or refuse.</summary>
    private Response? TrySolve(double[] heights, Request request)
    {
        using var placed = classes[0].Value.Place(heights, KindFor(request));
        if (placed is null || (request.Buckling ? TryBuckling(heights) : double.NaN) is not { } buckling)
        {
            return null;
        }

        var stands = request.Buckling ? buckling > Building.PDelta : placed.IsStable && StandsInOtherClasses(heights);
        if (!stands)
        {
            return Response.Unstable(Building, request, heights, buckling);
        }

        var loads = new LoadResponse[request.Loads.Length];
        for (var i = 0; i < loads.Length; i++)
        {
            loads[i] = placed.Read(floorForces[request.Loads[i]], request, Building, request.Loads[i]);
        }

        var response = new Response(request, heights, loads) { BucklingFactor = buckling };
        if (request.Modes == 0)
        {
            return response;
        }

        return placed.Frequency(heights) is { } frequency ? response with { Frequencies = [frequency] } : null;
    }

    private double? TryBuckling(double[] heights)
    {
        var least = double.PositiveInfinity;
        foreach (var model in classes)
        {
            using var placed = model.Value.Place(heights, FlexibilityKind.Buckling);
            if (placed?.Buckling.Factor() is not { } factor)
            {
                return null;
            }

            least = Math.Min(least, factor);
        }

        return least;
    }

    /// <summary>A symmetric building may also buckle across the load, or by twisting.</summary>
    private bool StandsInOtherClasses(double[] heights)
    {
        for (var i = 1; i < classes.Length && Building.PDelta > 0; i++)
        {
            using var placed =
                classes[i].Value.AlwaysStands ? null : classes[i].Value.Place(heights, FlexibilityKind.Response);
            if (placed is { IsStable: false })
            {
                return false;
            }
        }

        return true;
    }
}
