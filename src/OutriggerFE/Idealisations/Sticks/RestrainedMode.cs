using System.Runtime.CompilerServices;
using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>
/// The first mode of a core with outriggers, in the basis of the bare core's modes. There the flexibility is a diagonal
/// less a matrix of low rank, A = D − Zᵀ S⁻¹ Z, and its largest eigenvalue is wanted.
/// </summary>
/// <param name="bare">D and Z.</param>
/// <param name="floors">Of the outriggers.</param>
/// <param name="matrix">The lower triangle of S = F + G, by rows.</param>
/// <param name="compatibility">S, factored.</param>
internal readonly ref struct RestrainedMode(
    BareModes bare,
    ReadOnlySpan<int> floors,
    ReadOnlySpan<double> matrix,
    SmallFactor compatibility
)
{
    private const int MostSteps = 25;
    private const double Tolerance = 1e-11;

    private readonly ReadOnlySpan<int> floors = floors;
    private readonly ReadOnlySpan<double> matrix = matrix;
    private readonly SmallFactor compatibility = compatibility;

    /// <summary>
    /// By power iteration where that is quick and is proved to have the first mode; else by bisection.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Flexibility()
    {
        var diagonal = bare.Flexibilities;
        Span<double> mode = stackalloc double[diagonal.Length];
        Span<double> image = stackalloc double[diagonal.Length];
        Span<double> moments = stackalloc double[floors.Length];
        mode[0] = 1;
        var quotient = 0.0;
        for (var step = 0; step < MostSteps; step++)
        {
            for (var i = 0; i < floors.Length; i++)
            {
                moments[i] = Vectors.Dot(bare.Rotations.Row(floors[i]), mode);
            }

            compatibility.Solve(moments);
            Vectors.Multiply(diagonal, mode, image);
            for (var i = 0; i < floors.Length; i++)
            {
                Vectors.AddScaled(-moments[i], bare.Rotations.Row(floors[i]), image);
            }

            // |A x|² / xᵀA x is a better Rayleigh quotient than xᵀA x / |x|², and their gap is the residual squared.
            var product = Vectors.Dot(mode, image);
            quotient = Vectors.Dot(image, image) / product;
            if (quotient - product / Vectors.Dot(mode, mode) <= Tolerance * quotient)
            {
                return IsFirst(quotient) ? quotient : Bisect(quotient);
            }

            mode.Clear();
            Vectors.AddScaled(1 / quotient, image, mode);
        }

        return Bisect(quotient);
    }

    // Outriggers only stiffen, so an eigenvalue above the second of a bare core that stands is the first.
    private bool IsFirst(double eigenvalue) =>
        (compatibility.NegativePivots == 0 && bare.Flexibilities is [_, var second, ..] && eigenvalue > second)
        || CountAbove(eigenvalue * (1 + 1e-9)) == 0;

    /// <summary>The largest eigenvalue, from a Rayleigh quotient, which cannot be above it.</summary>
    private double Bisect(double low)
    {
        var high = low * (1 + 1e-6);
        while (CountAbove(high) > 0 && double.IsFinite(high))
        {
            (low, high) = (high, high + 30 * (high - low));
        }

        while (high - low > Tolerance * low)
        {
            var middle = (low + high) / 2;
            (low, high) = CountAbove(middle) > 0 ? (middle, high) : (low, middle);
        }

        return (low + high) / 2;
    }

    /// <summary>
    /// How many eigenvalues are above σ: those of D, plus the negative pivots of S, less those of S − Z (D − σ)⁻¹ Zᵀ
    /// (Haynsworth's inertia formula).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CountAbove(double sigma)
    {
        var n = floors.Length;
        var diagonal = bare.Flexibilities;
        Span<double> inverses = stackalloc double[diagonal.Length];
        Span<double> scaled = stackalloc double[diagonal.Length];
        Span<double> shifted = stackalloc double[n * n];
        var count = 0;
        for (var k = 0; k < diagonal.Length; k++)
        {
            inverses[k] = 1 / (diagonal[k] - sigma);
            count += diagonal[k] > sigma ? 1 : 0;
        }

        for (var i = 0; i < n; i++)
        {
            Vectors.Multiply(inverses, bare.Rotations.Row(floors[i]), scaled);
            for (var j = 0; j <= i; j++)
            {
                shifted[i * n + j] = matrix[i * n + j] - Vectors.Dot(scaled, bare.Rotations.Row(floors[j]));
            }
        }

        return count + compatibility.NegativePivots - new SmallFactor(shifted, n).NegativePivots;
    }
}
