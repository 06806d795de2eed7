using OutriggerFE.Fem.Modes;

namespace OutriggerFE.Idealisations.ThreeD.Condensed;

/// <summary>Whether most of a mode's kinetic energy is in x, and the share of the direction that has most.</summary>
internal readonly record struct ModeKind(bool IsInX, double Purity);

/// <summary>
/// The first frequency along the load, by the rule of <see cref="DirectSolver3D"/>: that of the first mode in x if it
/// is pure, and else that of the mode with the most mass in x.
/// </summary>
internal static class SwayFrequency
{
    /// <summary>In Hz; null if it does not converge.</summary>
    /// <param name="problem">With the root of the mass.</param>
    /// <param name="ground">Rᵀ times a unit motion in x. From it, each mode's share of the start is its mass
    /// ratio.</param>
    /// <param name="classify">Takes the index of a pair.</param>
    public static double? Of(RootEigenproblem problem, ReadOnlySpan<double> ground, Func<int, ModeKind> classify)
    {
        problem.Lanczos.Start(ground);
        while (problem.Grow(withVectors: true))
        {
            if (Choose(problem.Lanczos, classify) is { } mode)
            {
                return 1 / (Math.Tau * Math.Sqrt(problem.Lanczos.Eigenvalue(mode)));
            }
        }

        return null;
    }

    /// <summary>Null if more steps are needed.</summary>
    private static int? Choose(SmallLanczos lanczos, Func<int, ModeKind> classify)
    {
        var isCoupled = false;
        var best = 0;
        var seen = 0.0;
        for (var mode = 0; mode < lanczos.Steps; mode++)
        {
            // Rounding brings in modes that have no mass along x, and they need not converge.
            if (lanczos.ShareOfStart(mode) < 1e-14)
            {
                continue;
            }

            if (!lanczos.HasConverged(mode))
            {
                return null;
            }

            var kind = isCoupled ? default : classify(mode);
            if (kind is { IsInX: true, Purity: >= Mode3D.Pure })
            {
                return mode;
            }

            isCoupled |= kind.IsInX;
            best = lanczos.ShareOfStart(mode) > lanczos.ShareOfStart(best) ? mode : best;
            seen += lanczos.ShareOfStart(mode);
            if (isCoupled && lanczos.ShareOfStart(best) >= 1 - seen)
            {
                return best;
            }
        }

        return best;
    }
}
