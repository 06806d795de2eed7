using MathNet.Numerics.LinearAlgebra;
using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Methods;
using ColumnForces = (double Inner, double Middle, double Outer);

namespace OutriggerFE.Published;

/// <summary>
/// Mirtalaei and Asadi Zeidabadi: n flexible outriggers, with the core and the columns uniform between them. The paper
/// measures from the top; here zone z lies under the z-th outrigger from the base.
/// <code>
///   F M = Δθ                                                                    equations 5 to 9
///   Fᵢⱼ = Σ (1/EI + 2/(d² EA)) length + δᵢⱼ 2 l³/(3 d² EI′)                     over the zones under both
///   Δ = ∫M (H − x)/EI dx − Σ Mᵢ ∫(H − x)/EI dx                                  equations 19 to 22
/// </code>
/// </summary>
internal sealed class Mirtalaei : PaperMethod
{
    public override string Name => "mirtalaei";

    public override string Summary =>
        "Mirtalaei and Asadi Zeidabadi: drift, with several flexible outriggers and belts";

    /// <summary>
    /// Equations 24 to 28: the forces in the inner, middle and outer columns of half a six-column belt, from those that
    /// load it there. C = 6 EI / (K l³).
    /// </summary>
    public static ColumnForces Belt(double c, ColumnForces f)
    {
        var total = f.Inner + f.Middle + f.Outer;
        if (c > 1e12)
        {
            return (total / 3, total / 3, total / 3);
        }

        var alpha = (28 + c) * f.Inner + (17 + c) * f.Middle + c * f.Outer;
        var beta = (17 + c) * f.Inner + (11 + c) * f.Middle + c * f.Outer;
        var ratio = (11 + 2 * c) / (17 + c);
        var inner = (beta - ratio * alpha) / (17 + c - ratio * (2 * c + 28));
        var middle = (alpha - (2 * c + 28) * inner) / (17 + c);
        return (inner, middle, total - inner - middle);
    }

    protected override string? OutOfScope(StickModel model) =>
        model.Stick switch
        {
            _ when !IsZoned(model.Stick.CoreEI) =>
                "the paper's core is uniform, or changes only at the outriggers (core.EI: zones).",
            _ when !IsZoned(model.Stick.Columns!.EA) =>
                "the paper's columns are uniform, or change only at the outriggers (columns.EA: zones).",
            { Columns.Count: not 6 } when model.Outriggers.Any(outrigger => outrigger.BeltEI is not null) =>
                "the paper's flexible belt has six columns (columns.count).",
            _ => null,
        };

    public override string? OutOfScope(Building building, Goal goal) =>
        Scope.Shapes(building, goal, "uniform", "triangular", "parabolic", "point") ?? Scope.Unless(
            goal.Criterion == Criterion.Drift || goal.Criterion == Criterion.BaseMoment,
            $"the paper judges by drift and base moment, not by {goal.Criterion}. Use the criterion drift."
        );

    protected override Solver Create(StickModel model) => new ZoneSolver(model);

    private static bool IsZoned(Profile profile) => profile.IsStepped && !profile.Breaks.Any();

    /// <summary>l³/EI′: equation 33 for shear, and 34 for a solid arm shallower than the wall is wide.</summary>
    private static double ArmFlexibility(Stick stick, Arm? arm)
    {
        if (arm is null)
        {
            return 0;
        }

        var clear = arm.LengthTo(stick.Columns!);
        var length = clear + (arm.Depth < stick.Wall?.Width ? arm.Depth.Value / 4 : 0);
        return Math.Pow(length, 3) * (1 + (3 * arm.EI / (clear * clear * arm.GA) ?? 0)) / arm.EI;
    }

    private sealed class ZoneSolver(StickModel model) : FormulaSolver(model)
    {
        // Equation 35, for the drift. The paper gives no rule for the base moment.
        public override IReadOnlyList<double[]>? OwnPeaks(Goal goal) =>
            goal.Criterion == Criterion.Drift
            && Newton.Minimum(Building, heights => goal.Value(Solve(heights, goal.Request))) is { } best
                ? [best]
                : null;

        protected override LoadResponse Solve(double[] heights, MomentPolynomial moment, int index)
        {
            var stick = Model.StickAt(heights);
            var h = Model.Height;
            var n = heights.Length;
            int[] order = [.. Enumerable.Range(0, n).OrderBy(i => heights[i])];
            double[] s = [0, .. order.Select(i => heights[i] / h), 1];
            double[] Zones(Profile profile) =>
                [.. Enumerable.Range(0, n + 1).Select(z => profile.At((s[z] + s[z + 1]) / 2))];
            static double Under(int top, Func<int, double> term) => Enumerable.Range(0, top + 1).Sum(term);

            var ei = Zones(stick.CoreEI);
            var ea = Zones(stick.Columns!.EA);
            var d2 = Math.Pow(stick.Columns.Distance, 2);
            double[] stretch = [.. Enumerable.Range(0, n).Select(z => h * (s[z + 1] - s[z]) / ea[z])];
            var belts = Array.ConvertAll(order, i => Model.Outriggers[i].BeltEI);
            double[][] factors = [.. Enumerable.Range(0, n).Select(j => BeltFactors(stick.Columns, belts, stretch, j))];
            var flexibility = Matrix<double>.Build.Dense(n, n, (i, j) =>
                Under(Math.Min(i, j), z => h * (s[z + 1] - s[z]) / ei[z] + 2 * stretch[z] / (d2 * factors[j][z]))
                + (i == j ? 2 * ArmFlexibility(stick, Model.Outriggers[order[i]].Arm) / (3 * d2) : 0)
            );
            double BareRotation(int i) => Under(i, z => h * moment.Integral(s[z], s[z + 1]) / ei[z]);
            var moments = flexibility.LU().Solve(Vector<double>.Build.Dense(n, BareRotation));

            var drift =
                h * h * Under(n, z => (moment.Integral(s[z], s[z + 1]) - moment.Integral(s[z], s[z + 1], 1)) / ei[z]);
            var byOutrigger = new double[n];
            for (var i = 0; i < n; i++)
            {
                byOutrigger[order[i]] = moments[i];
                var unitDrift = Under(i, z => (Math.Pow(1 - s[z], 2) - Math.Pow(1 - s[z + 1], 2)) / (2 * ei[z]));
                drift -= moments[i] * h * h * unitDrift;
            }

            return new LoadResponse(Building, index)
            {
                RoofDrift = drift,
                CoreBaseMoment = moment.AtBase - moments.Sum(),
                OutriggerMoments = byOutrigger,
            };
        }

        /// <summary>
        /// Equations 29 to 32: the loaded outrigger's force goes down from belt to belt, and each zone's EA is scaled
        /// by ⅓ over the inner column's share. That is exact for one outrigger, and approximate for several.
        /// </summary>
        private static double[] BeltFactors(Columns columns, double?[] belts, double[] stretch, int loaded)
        {
            var factors = new double[loaded + 1];
            ColumnForces forces = (1, 0, 0);
            for (var z = loaded; z >= 0; z--)
            {
                var oneColumn = 1 / (6 * stretch.Take(z + 1).Sum());
                var c = 6 * belts[z] / (oneColumn * Math.Pow(columns.Spacing ?? 0, 3));
                forces = Belt(c ?? double.PositiveInfinity, forces);
                factors[z] = 1 / (3 * forces.Inner);
            }

            return factors;
        }
    }
}
