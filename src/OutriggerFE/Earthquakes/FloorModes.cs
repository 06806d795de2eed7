using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Earthquakes;

/// <summary>
/// Every mode of the floor masses, from the eigenvalues 1/ω² of √m F √m. The stiffest comes first. Under a ground
/// motion, mode k loads the floors with Γₖ M φₖ times its oscillator's pseudo-acceleration.
/// </summary>
/// <param name="Frequencies">ω, in rad/s.</param>
/// <param name="MassRatios">Γ² over the whole mass.</param>
/// <param name="Forces">A row a mode: Γ M φ.</param>
internal sealed record FloorModes(double[] Frequencies, double[] MassRatios, Dense Forces)
{
    // Modes whose ω differ by less than this are one repeated frequency.
    private const double Repeated = 1e-9;

    /// <param name="masses">On each degree of freedom.</param>
    /// <param name="influence">How far each moves with the ground.</param>
    /// <param name="flexibility">Their displacements under a unit force on each.</param>
    public static FloorModes Of(double[] masses, double[] influence, double[][] flexibility)
    {
        var n = masses.Length;
        var roots = Array.ConvertAll(masses, Math.Sqrt);
        var scaled = new Dense(n, n);
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j < n; j++)
            {
                scaled[i, j] = roots[i] * roots[j] * (flexibility[i][j] + flexibility[j][i]) / 2;
            }
        }

        // A mode too stiff to tell from rounding still has its share of the mass, and simply follows the ground.
        var (eigenvalues, forces) = scaled.Eigen();
        var least = 1e-15 * eigenvalues[^1];
        var frequencies = Array.ConvertAll(eigenvalues, value => 1 / Math.Sqrt(Math.Max(value, least)));
        var massRatios = new double[n];
        var moved = new double[n];
        Vectors.Multiply(roots, influence, moved);
        var total = Vectors.Dot(moved, moved);
        for (var k = 0; k < n; k++)
        {
            var participation = Vectors.Dot(forces.Row(k), moved);
            massRatios[k] = participation * participation / total;
            Vectors.Multiply(forces.Row(k), roots, forces.Row(k));
            Vectors.Scale(participation, forces.Row(k));
        }

        var modes = new FloorModes(frequencies, massRatios, forces);
        modes.GatherRepeated();
        return modes;
    }

    /// <summary>
    /// Any mix of a repeated frequency's modes is a mode. The last of them takes all their participation, so that no
    /// result depends on the mix.
    /// </summary>
    private void GatherRepeated()
    {
        for (var k = 1; k < Frequencies.Length; k++)
        {
            if (Frequencies[k - 1] <= Frequencies[k] * (1 + Repeated))
            {
                Vectors.AddScaled(1, Forces.Row(k - 1), Forces.Row(k));
                Forces.Row(k - 1).Clear();
                MassRatios[k] += MassRatios[k - 1];
                MassRatios[k - 1] = 0;
            }
        }
    }
}
