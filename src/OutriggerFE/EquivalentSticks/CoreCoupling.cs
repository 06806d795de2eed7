using OutriggerFE.Buildings;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.EquivalentSticks;

/// <summary>
/// Coupled walls, by the continuous medium. Well coupled, they are one section that the lintels make softer in shear.
/// Otherwise they stay separate piers, and the lintels count as a frame.
/// </summary>
internal sealed class CoreCoupling
{
    /// <summary>Up to this kαH, the lintels hardly matter.</summary>
    public const double Weak = 2;

    /// <summary>From this kαH up, the walls bend as one.</summary>
    public const double Strong = 6;

    private readonly Storeys storeys;
    private readonly double[] lintelGA;

    // (EI of the piers' axial forces / EI of the whole)²; zero for separate piers.
    private readonly double axialShare;

    public CoreCoupling(Model3D model, BeamSpan[] spans)
    {
        storeys = model.Storeys;
        var apart = new Piers(model, []);
        bool IsOnWall(Joint joint) => apart.Walled.Contains(apart.Of(joint.Point));

        var lintels = Array.FindAll(spans, span => IsOnWall(span.Start) && IsOnWall(span.End));
        var joined = lintels.Length > 0 ? new Piers(model, lintels) : apart;
        int[] all = [.. Enumerable.Range(1, storeys.Count)];
        var own = all.Average(apart.EI);
        var axial = all.Average(joined.EI) - own;
        lintelGA = Racking(apart, lintels, storeys);
        Degree = axial > 1e-9 * own ? storeys.Height * Math.Sqrt(lintelGA.Average() * (1 / own + 1 / axial)) : 0;
        axialShare = Degree >= Strong ? Math.Pow(axial / (own + axial), 2) : 0;
        Piers = Degree >= Strong ? joined : apart;
    }

    public Piers Piers { get; }

    /// <summary>kαH = H √(GA (1/EI_own + 1/EI_axial)), with means over the height.</summary>
    public double Degree { get; }

    /// <summary>GA = Σ k l²/h of each storey from the first, with l between the centroids of a span's piers.</summary>
    public static double[] Racking(Piers piers, IEnumerable<BeamSpan> spans, Storeys storeys)
    {
        var racking = new double[storeys.Count];
        foreach (var (start, end, stiffness) in spans)
        {
            var lever = piers.X(piers.Of(end.Point)) - piers.X(piers.Of(start.Point));
            racking[start.Floor - 1] += stiffness * lever * lever / storeys.HeightOf(start.Floor);
        }

        return racking;
    }

    /// <summary>With the lintels' share that gives the continuous medium's roof drift under uniform load.</summary>
    public double GA(int storey) => 1 / (1 / Piers.GA(storey) + Lintels(storey, ShearLayer.FreeShare(Degree)));

    /// <summary>
    /// Under a shear that acts over a short depth. The columns' own bending spreads it to the walls above and below,
    /// and the walls' own bending spreads it to the lintels.
    /// </summary>
    public double LocalGA(int storey, double depth)
    {
        var ga = Piers.GA(storey);
        var walls = ShearLayer.LocalShare(depth * Math.Sqrt(ga / Piers.ColumnEI(storey))) / ga;
        return 1 / (walls + Lintels(storey, ShearLayer.LocalShare(Degree * depth / storeys.Height)));
    }

    /// <summary>A share of their flexibility in shear. A storey that has none takes the mean.</summary>
    private double Lintels(int storey, double share)
    {
        var ga = lintelGA[storey - 1] > 0 ? lintelGA[storey - 1] : lintelGA.Average();
        return axialShare > 0 ? share * axialShare / ga : 0;
    }
}
