using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;

namespace OutriggerFE.Continuum;

/// <summary>The restrained beam under one shear diagram.</summary>
/// <param name="Shear">At the panels' points.</param>
/// <param name="Deflection">With the outriggers' moments on it.</param>
/// <param name="Moments">The redundants X.</param>
/// <param name="Rotations">Those of the outriggers, F X.</param>
internal sealed record BeamSolution(double[] Shear, Deflection Deflection, double[] Moments, double[] Rotations);

/// <summary>
/// The cantilever with its outriggers, by the force method. Their moments X are the redundants, and each must turn with
/// the core: (F + G) X = θ₀, with F their own flexibility, G the core's, and θ₀ the bare core's rotations.
/// </summary>
internal sealed class RestrainedBeam
{
    private readonly Cantilever cantilever;
    private readonly int[] edges;
    private readonly Deflection[] underUnitMoment;
    private readonly LU<double>? compatibility;

    public RestrainedBeam(StickModel model, double[] heights, int modes)
    {
        Stick = model.StickAt(heights);
        Roof = model.Height;
        Panels = new Panels(model, Stick, heights, modes);
        cantilever = new Cantilever(Panels, Stick, Roof);
        Redundants = [.. Enumerable.Range(0, heights.Length).Where(i => model.Outriggers[i].Bracing is null)];
        Levels = Array.ConvertAll(Redundants, i => heights[i]);
        edges = Array.ConvertAll(Levels, Panels.EdgeAt);
        underUnitMoment = Array.ConvertAll(edges, cantilever.UnderMoment);
        var placed = Array.ConvertAll(Redundants, i => (model.Outriggers[i], heights[i]));
        Flexibility = OutriggerFlexibility.Of(Stick, Panels, Roof, placed);
        double Total(int i, int j) => Flexibility[i, j] + underUnitMoment[j].EdgeRotation[edges[i]];
        compatibility = edges.Length == 0 ? null : Matrix<double>.Build.Dense(edges.Length, edges.Length, Total).LU();
    }

    public Stick Stick { get; }

    public double Roof { get; }

    public Panels Panels { get; }

    /// <summary>The outriggers that act on the core at a point, as indices into the building's.</summary>
    public int[] Redundants { get; }

    /// <summary>The heights of the <see cref="Redundants"/>.</summary>
    public double[] Levels { get; }

    /// <summary>F.</summary>
    public double[,] Flexibility { get; }

    /// <summary>To first order.</summary>
    public BeamSolution Under(double[] shear)
    {
        var deflection = cantilever.UnderLoad(shear, Panels.ToRoof(shear));
        double BareRotation(int i) => deflection.EdgeRotation[edges[i]];
        var moments = compatibility?.Solve(Vector<double>.Build.Dense(edges.Length, BareRotation)).ToArray() ?? [];
        var rotations = new double[moments.Length];
        for (var i = 0; i < moments.Length; i++)
        {
            deflection.Add(-moments[i], underUnitMoment[i]);
            for (var j = 0; j < moments.Length; j++)
            {
                rotations[i] += Flexibility[i, j] * moments[j];
            }
        }

        return new BeamSolution(shear, deflection, moments, rotations);
    }
}
