using MathNet.Numerics.LinearAlgebra;

namespace OutriggerFE.Placement;

/// <summary>A linear limit on a step d: Normal · d ≤ Room.</summary>
internal sealed record Inequality(double[] Normal, double Room);

/// <summary>
/// The step d that minimises t + ½ dᵀH d, where t ≥ fⱼ + gⱼ·d for every branch j, within the limits. It is a small
/// quadratic programme in (d, t), solved by the primal active-set method from d = 0.
/// </summary>
internal static class MinimaxStep
{
    /// <summary>The step, and each branch's multiplier. Those add up to one.</summary>
    public static (double[] Step, double[] Weights) Solve(
        double[] values,
        double[][] slopes,
        double[,] hessian,
        List<Inequality> limits
    )
    {
        var n = hessian.GetLength(0);
        var highest = values.Max();
        Inequality[] rows =
        [
            .. values.Select((value, j) => new Inequality([.. slopes[j], -1], highest - value)),
            .. limits.Select(limit => limit with { Normal = [.. limit.Normal, 0] }),
        ];
        var point = new double[n + 1];
        var weights = new double[values.Length];
        List<int> active = [Array.IndexOf(values, highest)];
        for (var iteration = 0; iteration < 20 * (n + 5); iteration++)
        {
            var (move, multipliers) = Towards(point, active.ConvertAll(i => rows[i]), hessian);
            if (!move.Concat(multipliers).All(double.IsFinite))
            {
                break;
            }

            var share = 1.0;
            var blocker = -1;
            for (var i = 0; i < rows.Length && active.Count <= n; i++)
            {
                var rate = Dot(rows[i].Normal, move);
                var reached = Math.Max(0, rows[i].Room - Dot(rows[i].Normal, point)) / rate;
                if (rate > 1e-11 * move.Max(Math.Abs) + 1e-16 && reached < share && !active.Contains(i))
                {
                    share = reached;
                    blocker = i;
                }
            }

            point = [.. point.Zip(move, (here, by) => here + share * by)];
            Array.Clear(weights);
            foreach (var (row, multiplier) in active.Zip(multipliers).Where(pair => pair.First < weights.Length))
            {
                weights[row] = Math.Max(0, multiplier);
            }

            if (blocker >= 0)
            {
                active.Add(blocker);
            }
            else if (multipliers.Min() < -1e-14)
            {
                active.RemoveAt(Array.IndexOf(multipliers, multipliers.Min()));
            }
            else
            {
                break;
            }
        }

        return (point[..n], weights);
    }

    public static double Dot(double[] a, double[] b) => a.Select((value, i) => value * b[i]).Sum();

    /// <summary>The move to the minimum on the active rows, and their multipliers; not finite if dependent.</summary>
    private static (double[] Move, double[] Multipliers) Towards(
        double[] point,
        List<Inequality> active,
        double[,] hessian
    )
    {
        var n = point.Length - 1;
        var size = n + 1 + active.Count;
        var conditions = Matrix<double>.Build.Dense(size, size, (i, j) => (i, j) switch
        {
            _ when i < n && j < n => hessian[i, j],
            _ when i > n && j <= n => active[i - n - 1].Normal[j],
            _ when j > n && i <= n => active[j - n - 1].Normal[i],
            _ => 0,
        });
        double Gradient(int i) => point[..n].Select((d, j) => hessian[i, j] * d).Sum();
        var descent = Vector<double>.Build.Dense(size, i => i < n ? -Gradient(i) : 0);
        descent[n] = -1;
        var solution = conditions.LU().Solve(descent).ToArray();
        return (solution[..(n + 1)], solution[(n + 1)..]);
    }
}
