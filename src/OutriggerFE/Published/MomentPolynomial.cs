using OutriggerFE.Buildings;

namespace OutriggerFE.Published;

/// <summary>A load's overturning moment as the papers write it: M(s) = Σ cⱼ sʲ, with s = x/H from the base.</summary>
internal sealed class MomentPolynomial
{
    private readonly double[] c = new double[5];

    /// <summary>NaN throughout for a load with a part that is no polynomial.</summary>
    public MomentPolynomial(Load load, double height)
    {
        foreach (var part in load.Parts)
        {
            (double Size, double[] Terms) shape = part switch
            {
                PowerLoad { Exponent: 0, Roof: var q } => (q * height, [1.0 / 2, -1, 1.0 / 2]),
                PowerLoad { Exponent: 1, Roof: var q } => (q * height, [1.0 / 3, -1.0 / 2, 0, 1.0 / 6]),
                PowerLoad { Exponent: 2, Roof: var q } => (q * height, [1.0 / 4, -1.0 / 3, 0, 0, 1.0 / 12]),
                InvertedTriangularLoad { Base: var q } => (q * height, [1.0 / 6, -1.0 / 2, 1.0 / 2, -1.0 / 6]),
                RoofLoad { Force: var p } => (p, [1, -1]),
                _ => (double.NaN, [1]),
            };
            for (var j = 0; j < shape.Terms.Length; j++)
            {
                c[j] += shape.Size * height * shape.Terms[j];
            }
        }
    }

    public double AtBase => c[0];

    /// <summary>Σ cⱼ term(j): any linear operation on M, from its action on each power of s.</summary>
    public double Sum(Func<int, double> term)
    {
        var sum = 0.0;
        for (var j = 0; j < c.Length; j++)
        {
            sum += c[j] == 0 ? 0 : c[j] * term(j);
        }

        return sum;
    }

    /// <summary>∫ M sᵏ ds.</summary>
    public double Integral(double from, double to, int k = 0) =>
        Sum(j => (Math.Pow(to, j + k + 1) - Math.Pow(from, j + k + 1)) / (j + k + 1));
}
