using System.Runtime.CompilerServices;
using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>
/// The storeys mesh, exactly, with the outriggers as a low-rank change to the bare core. With G the core's rotations
/// per unit moments and F the outriggers' own flexibility, their moments are X = (F + G)⁻¹ θ₀ (Woodbury's identity).
/// A placement allocates only its result. P-delta is the same at every placement, and so is part of the bare core.
/// </summary>
internal sealed class FastStickSolver : StickSolver
{
    private readonly Solver direct;
    private readonly BareCore core;
    private readonly Lazy<BareCore> elastic;
    private readonly FloorRestraints restraints;
    private readonly double floorsPerMetre;

    public FastStickSolver(StickModel model, Restraint restraint, Solver direct)
        : base(model)
    {
        this.direct = direct;
        core = new BareCore(model, model.Building.PDelta);
        elastic = new(() => model.Building.PDelta > 0 ? new BareCore(model, pDelta: 0) : core);
        restraints = new FloorRestraints(model, restraint, core.Mesh);
        floorsPerMetre = model.Storeys.Count / model.Height;
    }

    public override bool NeedsFloors => true;

    protected internal override double StaticMicroseconds(Request request) =>
        (restraints.BeltsInteract ? 300 : 0.04 * Model.Outriggers.Count)
        + Model.Storeys.Count * (request.Sway ? 0.003 * request.Loads.Length : 0)
        + Model.Storeys.Count * ((request.Modes > 0 ? 0.015 : 0) + (request.Buckling ? 0.03 : 0));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected internal override Response SolveStatic(double[] heights, Request request)
    {
        if (request.Detail || request.Modes > 1)
        {
            return direct.SolveStatic(heights, request);
        }

        var n = heights.Length;
        Span<int> floors = stackalloc int[n];
        Span<double> own = stackalloc double[n * n];
        Span<double> matrix = stackalloc double[n * n];
        Span<double> factored = stackalloc double[n * n];
        for (var i = 0; i < n; i++)
        {
            floors[i] = FloorAt(heights[i]);
        }

        restraints.Fill(floors, own);
        var buckling = double.NaN;
        if (request.Buckling)
        {
            var firstOrder = Factor(elastic.Value, floors, own, matrix, factored);
            var mode = new RestrainedMode(elastic.Value.Buckling, floors, matrix, firstOrder);
            buckling = 1 / mode.Flexibility();
        }

        // Each negative pivot of F + G cures one buckled mode of the bare core (Haynsworth's inertia formula).
        var compatibility = Factor(core, floors, own, matrix, factored);
        if (core.BuckledModes > compatibility.NegativePivots)
        {
            return Response.Unstable(Building, request, heights, buckling);
        }

        var loads = new LoadResponse[request.Loads.Length];
        for (var i = 0; i < loads.Length; i++)
        {
            loads[i] = Superpose(floors, compatibility, request, request.Loads[i]);
        }

        double[] frequencies = [];
        if (request.Modes == 1)
        {
            var flexibility = new RestrainedMode(core.Vibration, floors, matrix, compatibility).Flexibility();
            frequencies = [1 / (Math.Tau * Math.Sqrt(flexibility))];
        }

        return new Response(request, heights, loads) { BucklingFactor = buckling, Frequencies = frequencies };
    }

    /// <summary>Writes F + G into the matrix, and factors a copy of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SmallFactor Factor(
        BareCore bare,
        scoped ReadOnlySpan<int> floors,
        scoped ReadOnlySpan<double> own,
        scoped Span<double> matrix,
        Span<double> factored
    )
    {
        var n = floors.Length;
        for (var i = 0; i < n; i++)
        {
            var rotations = bare.UnderMoment(floors[i]).Rotation;
            for (var j = 0; j <= i; j++)
            {
                factored[i * n + j] = matrix[i * n + j] = own[i * n + j] + rotations[floors[j]];
            }
        }

        return new SmallFactor(factored, n);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private LoadResponse Superpose(ReadOnlySpan<int> floors, SmallFactor compatibility, Request request, int index)
    {
        var bare = core.UnderLoad[index];
        var moments = new double[floors.Length];
        for (var i = 0; i < floors.Length; i++)
        {
            moments[i] = bare.Rotation[floors[i]];
        }

        compatibility.Solve(moments);
        var drift = bare.Sway[^1];
        var baseMoment = bare.BaseMoment;
        var energy = 0.0;
        var terms = request.EnergyTerms ? new EnergyTerm[floors.Length] : [];
        double[] sway = request.Sway ? [.. bare.Sway] : [];

        for (var i = 0; i < floors.Length; i++)
        {
            var unit = core.UnderMoment(floors[i]);
            var rotation = bare.Rotation[floors[i]];
            for (var j = 0; j < floors.Length; j++)
            {
                rotation -= moments[j] * unit.Rotation[floors[j]];
            }

            drift -= moments[i] * unit.Sway[^1];
            baseMoment -= moments[i] * unit.BaseMoment;
            energy += moments[i] * rotation / 2;
            if (request.EnergyTerms)
            {
                terms[i] = new EnergyTerm(moments[i], rotation);
            }

            if (request.Sway)
            {
                Vectors.AddScaled(-moments[i], unit.Sway, sway);
            }
        }

        return new LoadResponse(Building, index)
        {
            RoofDrift = drift,
            CoreBaseMoment = baseMoment,
            OutriggerMoments = moments,
            OutriggerEnergy = energy,
            EnergyTerms = terms,
            Sway = sway,
        };
    }

    // Equal storeys need no search.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FloorAt(double height)
    {
        var guess = (int)(height * floorsPerMetre + 0.5);
        return Model.Storeys.Level(guess) == height ? guess : Model.Storeys.NearestFloor(height);
    }
}
