namespace OutriggerFE.Placement;

/// <summary>A position of the free outriggers, in floor numbers, and its cost.</summary>
internal sealed record Point(double[] Position, double Cost);

/// <summary>
/// The local minimum of the largest of several smooth functions, with each outrigger in its box and clear of the next.
/// It is sequential quadratic programming (Han's minimax form, with Powell's damped BFGS), which converges on a ridge,
/// where two storeys drift alike, as well as on a smooth optimum.
/// </summary>
/// <param name="branches">The smooth functions at a position.</param>
/// <param name="box">The range of each outrigger.</param>
/// <param name="clearances">The least distance of each from the one under it.</param>
/// <param name="span">The building's height in floors: the length against which moves are measured.</param>
internal sealed class MinimaxDescent(Func<double[], double[]> branches, FloorRange[] box, int[] clearances, double span)
{
    // As a fraction of the span: the step for differences, which balances rounding against truncation.
    private const double Probe = 3e-4;

    // A move of less than this fraction of the span ends the descent.
    private const double Settled = 1e-7;

    // The relative noise of a cost.
    private const double Noise = 1e-12;

    private readonly int n = box.Length;
    private double scale;

    public Point From(double[] start)
    {
        double[] x = [.. start.Select((floor, k) => Math.Clamp(floor, box[k].Low, box[k].High))];
        var f = branches(x);
        scale = Math.Max(Math.Abs(f.Max()), 1e-100);
        var (slopes, curvatures) = Differentiate(x, f);
        var hessian = new double[n, n];
        for (var k = 0; k < n; k++)
        {
            // Small enough to move, and large enough that the first step is at most a tenth of the height.
            var slope = slopes[Array.IndexOf(f, f.Max())][k];
            hessian[k, k] = Math.Max(Math.Abs(curvatures[k]), Math.Max(10 * Math.Abs(slope), 1e-8));
        }

        var best = new Point(x, f.Max());
        var earlier = f.Max();
        for (var iteration = 0; iteration < 40 + 15 * n; iteration++)
        {
            // Beside a placement with no value there is no slope to follow.
            if (!slopes.All(branch => branch.All(double.IsFinite)))
            {
                break;
            }

            var scaled = Array.ConvertAll(f, value => value / scale);
            var (step, weights) = MinimaxStep.Solve(scaled, slopes, hessian, Limits(x));

            // Along a curved ridge a good step can raise the cost, so it need only beat the last but one.
            var onRidge = n > 1 && weights.Count(weight => weight > 0) > 1;
            var ceiling = onRidge ? Math.Max(f.Max(), earlier) : f.Max();
            if (Advance(x, step, ceiling) is not (double[] next, double[] nextF))
            {
                break;
            }

            best = nextF.Max() <= best.Cost + Noise * scale ? new Point(next, nextF.Max()) : best;
            var nextSlopes = Differentiate(next, nextF).Slopes;
            double Change(int k) => weights.Select((w, j) => w * (nextSlopes[j][k] - slopes[j][k])).Sum();
            double[] move = [.. next.Zip(x, (to, from) => (to - from) / span)];
            Update(hessian, move, [.. Enumerable.Range(0, n).Select(Change)]);
            earlier = f.Max();
            x = next;
            f = nextF;
            slopes = nextSlopes;
        }

        return best;
    }

    /// <summary>Powell's damped BFGS, which keeps the matrix positive definite.</summary>
    private static void Update(double[,] hessian, double[] move, double[] change)
    {
        double[] image = [.. move.Select((_, i) => move.Select((value, j) => hessian[i, j] * value).Sum())];
        var expected = MinimaxStep.Dot(move, image);
        var seen = MinimaxStep.Dot(move, change);
        var trust = seen >= 0.2 * expected ? 1 : 0.8 * expected / (expected - seen);
        double[] blend = [.. change.Zip(image, (a, b) => trust * a + (1 - trust) * b)];
        for (var i = 0; i < move.Length; i++)
        {
            for (var j = 0; j < move.Length; j++)
            {
                hessian[i, j] +=
                    blend[i] * blend[j] / (trust * seen + (1 - trust) * expected) - image[i] * image[j] / expected;
            }
        }
    }

    /// <summary>As much of the step as keeps the cost under the ceiling; null if that is too small to matter.</summary>
    private (double[] Position, double[] Values)? Advance(double[] x, double[] step, double ceiling)
    {
        for (var share = 1.0; share * step.Max(Math.Abs) > Settled; share /= 3)
        {
            double[] next = [.. x.Select((floor, k) => Snap(floor + share * span * step[k], box[k]))];
            var values = branches(next);
            if (values.Max() <= ceiling + Noise * scale)
            {
                return (next, values);
            }
        }

        return null;
    }

    private static double Snap(double floor, FloorRange range) => floor switch
    {
        _ when floor < range.Low + FloorRange.Slack => range.Low,
        _ when floor > range.High - FloorRange.Slack => range.High,
        _ => floor,
    };

    /// <summary>Each branch's gradient, and the largest one's curvatures, from parabolas inside the box.</summary>
    private (double[][] Slopes, double[] Curvatures) Differentiate(double[] x, double[] f)
    {
        var slopes = Array.ConvertAll(f, _ => new double[n]);
        var curvatures = new double[n];
        var largest = Array.IndexOf(f, f.Max());
        for (var k = 0; k < n; k++)
        {
            var h = Math.Min(Probe * span, (box[k].High - box[k].Low) / 4);
            if (h <= FloorRange.Slack)
            {
                continue;
            }

            var (a, b) = x[k] switch
            {
                _ when x[k] - h < box[k].Low => (h, 2 * h),
                _ when x[k] + h > box[k].High => (-h, -2 * h),
                _ => (-h, h),
            };
            double[] Chords(double move)
            {
                var moved = branches([.. x.Select((floor, j) => j == k ? floor + move : floor)]);
                return [.. moved.Zip(f, (there, here) => (there - here) / scale * span / move)];
            }

            var (chordA, chordB) = (Chords(a), Chords(b));
            curvatures[k] = 2 * (chordB[largest] - chordA[largest]) * span / (b - a);
            for (var j = 0; j < f.Length; j++)
            {
                slopes[j][k] = (chordA[j] * b - chordB[j] * a) / (b - a);
            }
        }

        return (slopes, curvatures);
    }

    private List<Inequality> Limits(double[] x)
    {
        List<Inequality> limits = [];
        double[] Normal(int up = -1, int down = -1) =>
            [.. Enumerable.Range(0, n).Select(k => (k == up ? 1.0 : 0) - (k == down ? 1 : 0))];

        for (var k = 0; k < n; k++)
        {
            limits.Add(new Inequality(Normal(up: k), (box[k].High - x[k]) / span));
            limits.Add(new Inequality(Normal(down: k), (x[k] - box[k].Low) / span));
            if (k > 0)
            {
                limits.Add(new Inequality(Normal(k - 1, k), Math.Max(0, x[k] - x[k - 1] - clearances[k]) / span));
            }
        }

        return limits;
    }
}
