using System.Runtime.CompilerServices;
using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>Every floor's sway and rotation from the base, and the core's base moment, under one load.</summary>
internal sealed record Influence(double[] Sway, double[] Rotation, double BaseMoment);

/// <summary>The bare core's modes of vibration or of buckling.</summary>
/// <param name="Flexibilities">Each 1/ω², or one over each buckling factor; the largest first.</param>
/// <param name="Rotations">Row f holds each mode's rotation at floor f, times its flexibility.</param>
internal sealed record BareModes(double[] Flexibilities, Dense Rotations);

/// <summary>
/// The storeys mesh without outriggers, factored once: its influence lines and its modes. With P-delta it may be past
/// buckling, since outriggers can still make it stand.
/// </summary>
internal sealed class BareCore
{
    private readonly Equations equations;
    private readonly Influence?[] underMoment;
    private readonly Lazy<BareModes> vibration;
    private readonly Lazy<BareModes> buckling;

    public BareCore(StickModel model, double pDelta)
    {
        var bare = model with { Building = model.Bare([]) };
        var mesh = new StickMesh(bare, [], Restraint.Frame, new SolverOptions(OutriggerFE.Mesh.Storeys));
        Mesh = (StoreyCore)mesh.Core;
        var elastic = new Equations(mesh.Structure);
        equations = pDelta > 0 ? elastic.Softened(Mesh.Weights, pDelta) : elastic;
        BuckledModes = equations.BuckledModes;
        UnderLoad = [.. model.Loads.Select(load => Under(Mesh.Loads(load)))];
        underMoment = new Influence[Mesh.Floors.Length];
        vibration = new(() => FindModes([.. model.FloorMasses([]).Select((mass, i) => Inertia(i + 1, mass))]));
        buckling = new(() => FindModes(Array.ConvertAll(Mesh.Weights, weight => weight.Root())));
    }

    public StoreyCore Mesh { get; }

    public Influence[] UnderLoad { get; }

    /// <summary>How many buckling loads the weight has passed.</summary>
    public int BuckledModes { get; }

    public BareModes Vibration => vibration.Value;

    public BareModes Buckling => buckling.Value;

    /// <summary>Under a unit moment at a floor. Threads that race to fill the table find the same numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Influence UnderMoment(int floor) => underMoment[floor] ??= SolveUnderMoment(floor);

    private Influence SolveUnderMoment(int floor) => Under(new NodalLoads().Add(Mesh.Floors[floor][Direction.Ry], 1));

    private NodalLoads Inertia(int floor, double mass) =>
        new NodalLoads().Add(Mesh.Floors[floor][Direction.Ux], Math.Sqrt(mass));

    private Influence Under(NodalLoads loads)
    {
        var solution = equations.Solve(loads);
        var rotation = Array.ConvertAll(Mesh.Floors, floor => solution[floor[Direction.Ry]]);
        return new Influence(Mesh.Sway(solution), rotation, Mesh.BaseMoment(solution));
    }

    /// <summary>All the modes of K φ = λ R Rᵀ φ, from Rᵀ K⁻¹ R. Each column of R is given as a load.</summary>
    private BareModes FindModes(NodalLoads[] roots)
    {
        var n = roots.Length;
        var flexibility = new Dense(n, n);
        var rotation = new Dense(n + 1, n);
        for (var j = 0; j < n; j++)
        {
            var solution = equations.Solve(roots[j]);
            for (var i = 0; i < n; i++)
            {
                rotation[i + 1, j] = solution[Mesh.Floors[i + 1][Direction.Ry]];
                flexibility[i, j] = flexibility[j, i] = solution.Under(roots[i]);
            }
        }

        var (values, vectors) = flexibility.Eigen();
        var modalRotations = new Dense(n + 1, n);
        for (var floor = 1; floor <= n; floor++)
        {
            vectors.Times(rotation.Row(floor)).CopyTo(modalRotations.Row(floor));
            modalRotations.Row(floor).Reverse();
        }

        Array.Reverse(values);
        return new BareModes(values, modalRotations);
    }
}
