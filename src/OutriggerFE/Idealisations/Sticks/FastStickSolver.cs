using System.Runtime.CompilerServices;
using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>
/// The storeys mesh, exactly, with the outriggers as a low-rank change to the bare core. With G the core's rotations
/// per unit moments and F the outriggers' own flexibility, their moments are X = (F + G)⁻¹ θ₀ (Woodbury's identity).
/// A placement allocates nothing. P-delta is the same at every placement, and so is part of the bare core.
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
    protected internal override void SolveStatic(Response response)
    {
        var request = response.Request;
        if (request.Detail || request.Modes > 1)
        {
            direct.SolveStatic(response);
            return;
        }

        var n = response.Heights.Length;
        Span<int> floors = stackalloc int[n];
        Span<double> own = stackalloc double[n * n];
        Span<double> matrix = stackalloc double[n * n];
        Span<double> factored = stackalloc double[n * n];
        for (var i = 0; i < n; i++)
        {
            floors[i] = FloorAt(response.Heights[i]);
        }

        restraints.Fill(floors, own);
        if (request.Buckling)
        {
            var firstOrder = Factor(elastic.Value, floors, own, matrix, factored);
            var mode = new RestrainedMode(elastic.Value.Buckling, floors, matrix, firstOrder);
            response.BucklingFactor = 1 / mode.Flexibility();
        }

        // Each negative pivot of F + G cures one buckled mode of the bare core (Haynsworth's inertia formula).
        var compatibility = Factor(core, floors, own, matrix, factored);
        if (core.BuckledModes > compatibility.NegativePivots)
        {
            response.IsUnstable = true;
            return;
        }

        foreach (var load in response.StaticLoads)
        {
            Superpose(floors, compatibility, request, load);
        }

        if (request.Modes == 1)
        {
            var flexibility = new RestrainedMode(core.Vibration, floors, matrix, compatibility).Flexibility();
            response.Frequencies[0] = 1 / (Math.Tau * Math.Sqrt(flexibility));
        }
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
    private void Superpose(ReadOnlySpan<int> floors, SmallFactor compatibility, Request request, LoadResponse response)
    {
        var everyFloor = request.Sway;
        var bare = core.UnderLoad[response.Index];
        var moments = response.OutriggerMoments;
        for (var i = 0; i < floors.Length; i++)
        {
            moments[i] = bare.Rotation[floors[i]];
        }

        compatibility.Solve(moments);
        var drift = bare.Sway[^1];
        var baseMoment = bare.BaseMoment;
        var energy = 0.0;
        response.EnergyTerms = request.EnergyTerms ? new EnergyTerm[floors.Length] : [];
        if (everyFloor)
        {
            bare.Sway.CopyTo(response.Sway, 0);
        }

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
                response.EnergyTerms[i] = new EnergyTerm(moments[i], rotation);
            }

            if (everyFloor)
            {
                Vectors.AddScaled(-moments[i], unit.Sway, response.Sway);
            }
        }

        response.RoofDrift = drift;
        response.CoreBaseMoment = baseMoment;
        response.OutriggerEnergy = energy;
    }

    // Equal storeys need no search.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FloorAt(double height)
    {
        var guess = (int)(height * floorsPerMetre + 0.5);
        return Model.Storeys.Level(guess) == height ? guess : Model.Storeys.NearestFloor(height);
    }
}
