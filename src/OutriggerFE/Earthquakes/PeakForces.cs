using OutriggerFE.Buildings.Spectra;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Methods;

namespace OutriggerFE.Earthquakes;

/// <summary>
/// The floor forces of a response spectrum. Mode j's are fⱼ = Γⱼ M φⱼ Sa(Tⱼ), so a result that is q per unit force has
/// the modal peaks Rⱼ = q·fⱼ. Their combination is
/// <code>
///   R² = Σ ρⱼₖ Rⱼ Rₖ = qᵀ C q,    with  C = Σ ρⱼₖ fⱼ fₖᵀ
/// </code>
/// </summary>
internal sealed class PeakForces(Dense covariance) : IPeakForces
{
    /// <param name="modes">Of the floor masses.</param>
    /// <param name="accelerations">Each mode's Sa.</param>
    /// <param name="spectrum">For its damping and its rule of combination.</param>
    public static PeakForces Of(FloorModes modes, double[] accelerations, ResponseSpectrum spectrum)
    {
        var omega = modes.Frequencies;
        var correlated = new Dense(omega.Length, omega.Length);
        for (var j = 0; j < omega.Length; j++)
        {
            correlated[j, j] = accelerations[j] * accelerations[j];
            for (var k = 0; k < j && spectrum.Combination == ModalCombination.Cqc; k++)
            {
                var rho = Correlation(omega[j] / omega[k], spectrum.Damping);
                correlated[j, k] = correlated[k, j] = rho * accelerations[j] * accelerations[k];
            }
        }

        return new PeakForces(correlated.Congruence(modes.Forces));
    }

    /// <summary>Der Kiureghian's ρ of two modes with equal damping ζ, whose frequencies have the ratio r.</summary>
    public static double Correlation(double r, double zeta)
    {
        var detuning = (1 - r * r) * (1 - r * r);
        var overlap = 4 * zeta * zeta * r * (1 + r);
        return r == 1 ? 1 : 2 * overlap * Math.Sqrt(r) / (detuning + overlap * (1 + r));
    }

    /// <summary>Σ ρⱼₖ Aⱼ Bₖ of two results.</summary>
    public double Product(double[] first, double[] second)
    {
        var sum = 0.0;
        for (var i = 0; i < first.Length; i++)
        {
            sum += first[i] == 0 ? 0 : first[i] * Vectors.Dot(covariance.Row(i), second);
        }

        return sum;
    }

    public double Peak(double[] perUnitForce) => Math.Sqrt(Math.Max(0, Product(perUnitForce, perUnitForce)));

    public double[] Equivalent(double[] perUnitForce)
    {
        var forces = covariance.Times(perUnitForce);
        var peak = Peak(perUnitForce);
        Vectors.Scale(peak > 0 ? 1 / peak : 0, forces);
        return forces;
    }
}
