using MathNet.Numerics;

namespace OutriggerFE.Published;

/// <summary>The integrals behind the closed forms for a tapering core, without their removable singularities.</summary>
internal static class PowerLaw
{
    /// <summary>∫₀ˢ tʲ / (1 + β t)ᵖ dt.</summary>
    public static double Integral(int j, double taper, double exponent, double s)
    {
        var sum = 0.0;
        if (Math.Abs(taper * s) < 0.25)
        {
            // The closed form divides by βʲ⁺¹. This is its series in β.
            var term = Math.Pow(s, j + 1);
            for (var k = 0; Math.Abs(term) > 1e-18 * Math.Abs(sum); k++)
            {
                sum += term / (j + k + 1);
                term *= -(exponent + k) * taper * s / (k + 1);
            }

            return sum;
        }

        // With ξ = 1 + βt each term is ∫ξⁿ⁻¹ = (ξⁿ − 1)/n, which is ln ξ where the paper would divide by n = 0.
        var log = Math.Log(1 + taper * s);
        for (var k = 0; k <= j; k++)
        {
            var n = k - exponent + 1;
            var integral = n == 0 ? log : SpecialFunctions.Expm1(n * log) / n;
            sum += ((j - k) % 2 == 0 ? 1 : -1) * SpecialFunctions.Binomial(j, k) * integral;
        }

        return sum / Math.Pow(taper, j + 1);
    }
}
