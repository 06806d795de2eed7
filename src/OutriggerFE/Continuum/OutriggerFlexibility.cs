using MathNet.Numerics.LinearAlgebra;
using OutriggerFE.Buildings;

namespace OutriggerFE.Continuum;

/// <summary>
/// The rotation of outrigger i per unit moment in outrigger j, with no core:
/// Fᵢⱼ = (2/d²) [∫₀^min(aᵢ,aⱼ) dx/EA + 1/k_footing + belts + δᵢⱼ (l³/3EI + l/GA)]; a fixed spring has only 1/k.
/// </summary>
internal static class OutriggerFlexibility
{
    public static double[,] Of(
        Stick stick,
        Panels panels,
        double roof,
        IReadOnlyList<(Outrigger Outrigger, double Height)> placed
    )
    {
        var flexibility = new double[placed.Count, placed.Count];
        List<int> onColumns = [];
        for (var i = 0; i < placed.Count; i++)
        {
            if (placed[i].Outrigger.Spring is { } stiffness)
            {
                flexibility[i, i] = 1 / stiffness;
            }
            else
            {
                onColumns.Add(i);
            }
        }

        if (onColumns.Count > 0)
        {
            var settlement = Settlement(stick, panels, roof, onColumns.ConvertAll(i => placed[i]));
            for (var i = 0; i < onColumns.Count; i++)
            {
                for (var j = 0; j < onColumns.Count; j++)
                {
                    flexibility[onColumns[i], onColumns[j]] =
                        2 * settlement[i, j] / Math.Pow(stick.Columns!.Distance, 2);
                }
            }
        }

        return flexibility;
    }

    private static double[,] Settlement(
        Stick stick,
        Panels panels,
        double roof,
        List<(Outrigger Outrigger, double Height)> placed
    )
    {
        var (columns, n) = (stick.Columns!, placed.Count);
        var toGround = placed.ConvertAll(p =>
            (1 / stick.FoundationColumns ?? 0)
            + Enumerable
                .Range(0, panels.EdgeAt(p.Height) * Panels.Order)
                .Sum(k => panels.Weight(k) / columns.EA.At(panels.Points[k] / roof))
        );

        Matrix<double>? belts = null;
        if (placed.Any(p => p.Outrigger.BeltEI is not null))
        {
            var (count, spacing) = (columns.Count!.Value, columns.Spacing!.Value);
            var oneColumn = Matrix<double>.Build.Dense(n, n, (i, j) => count * Math.Min(toGround[i], toGround[j]));
            belts = BeltTheory.AddedFlexibility(
                count,
                oneColumn,
                [.. placed.Select(p => Math.Pow(spacing, 3) / p.Outrigger.BeltEI ?? 0)]
            );
        }

        var settlement = new double[n, n];
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j < n; j++)
            {
                settlement[i, j] = Math.Min(toGround[i], toGround[j]) + (belts?[i, j] ?? 0);
            }

            if (placed[i].Outrigger.Arm is { } arm)
            {
                var length = arm.LengthTo(columns);
                settlement[i, i] += Math.Pow(length, 3) / (3 * arm.EI) + (length / arm.GA ?? 0);
            }
        }

        return settlement;
    }
}
