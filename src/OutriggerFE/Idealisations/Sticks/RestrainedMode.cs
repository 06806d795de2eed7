using System.Runtime.CompilerServices;
using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>
/// The first mode of a core with outriggers, in all the modes of the bare core. There the flexibility is diagonal less
/// a few ranks, A = diag(1/ω²) − Zᵀ (F + G)⁻¹ Z, and its largest eigenvalue follows by power iteration.
/// </summary>
internal static class RestrainedMode
{
    private const int MostSteps = 60;

    /// <summary>1/ω², or null where the iteration cannot prove that it has the first mode.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double? Flexibility(BareModes bare, ReadOnlySpan<int> floors, SmallFactor compatibility)
    {
        var diagonal = bare.Flexibilities;
        Span<double> mode = stackalloc double[diagonal.Length];
        Span<double> image = stackalloc double[diagonal.Length];
        Span<double> moments = stackalloc double[floors.Length];
        mode[0] = 1;
        for (var step = 0; step < MostSteps; step++)
        {
            for (var i = 0; i < floors.Length; i++)
            {
                moments[i] = Vectors.Dot(bare.Turns.Row(floors[i]), mode);
            }

            compatibility.Solve(moments);
            Vectors.Multiply(diagonal, mode, image);
            for (var i = 0; i < floors.Length; i++)
            {
                Vectors.AddScaled(-moments[i], bare.Turns.Row(floors[i]), image);
            }

            // |A x|² / xᵀA x is a better Rayleigh quotient than xᵀA x / |x|², and their gap is the residual squared.
            var product = Vectors.Dot(mode, image);
            var quotient = Vectors.Dot(image, image) / product;
            if (quotient - product / Vectors.Dot(mode, mode) <= 1e-11 * quotient)
            {
                return IsFirst(quotient, bare, floors, compatibility) ? quotient : null;
            }

            mode.Clear();
            Vectors.AddScaled(1 / quotient, image, mode);
        }

        return null;
    }

    // Restraint only stiffens, so an eigenvalue above the bare core's second is the first.
    // So is one above half the trace.
    private static bool IsFirst(double eigenvalue, BareModes bare, ReadOnlySpan<int> floors, SmallFactor compatibility)
    {
        if (bare.Flexibilities.Length == 1 || eigenvalue > bare.Flexibilities[1])
        {
            return true;
        }

        var trace = 0.0;
        Span<double> turns = stackalloc double[floors.Length];
        Span<double> moments = stackalloc double[floors.Length];
        for (var k = 0; k < bare.Flexibilities.Length; k++)
        {
            for (var i = 0; i < floors.Length; i++)
            {
                moments[i] = turns[i] = bare.Turns[floors[i], k];
            }

            compatibility.Solve(moments);
            trace += bare.Flexibilities[k] - Vectors.Dot(turns, moments);
        }

        return eigenvalue > trace / 2;
    }
}
