namespace OutriggerFE.Buildings;

/// <summary>How a lateral load is spread over the height, with s = x/H. Line loads are in N/m, forces in N.</summary>
public abstract record LoadShape
{
    private protected LoadShape() { }

    /// <summary>q at every height.</summary>
    public static LoadShape Uniform(double q) => new PowerLoad(q, 0);

    /// <summary>q s.</summary>
    public static LoadShape Triangular(double q) => new PowerLoad(q, 1);

    /// <summary>q (1 − s).</summary>
    public static LoadShape InvertedTriangular(double q) => new InvertedTriangularLoad(q);

    /// <summary>q s².</summary>
    public static LoadShape Parabolic(double q) => new PowerLoad(q, 2);

    /// <summary>q s^exponent.</summary>
    public static LoadShape Power(double q, double exponent) => new PowerLoad(q, exponent);

    /// <summary>One force at the roof.</summary>
    public static LoadShape Point(double force) => new RoofLoad(force);

    /// <summary>One force a floor, from the first floor to the roof.</summary>
    public static LoadShape Floors(params IReadOnlyList<double> forces) => new FloorLoad([.. forces]);

    internal abstract double Shear(Storeys storeys, double height);

    internal abstract double Moment(Storeys storeys, double height);
}

internal sealed record PowerLoad(double Roof, double Exponent) : LoadShape
{
    internal override double Shear(Storeys storeys, double height) =>
        Roof * storeys.Height * Above(height / storeys.Height, Exponent);

    internal override double Moment(Storeys storeys, double height)
    {
        var s = height / storeys.Height;
        return Roof * storeys.Height * storeys.Height * (Above(s, Exponent + 1) - s * Above(s, Exponent));
    }

    // ∫ tⁿ dt from s to 1.
    private static double Above(double s, double n) => (1 - (n == 0 ? s : Math.Pow(s, n + 1))) / (n + 1);
}

internal sealed record InvertedTriangularLoad(double Base) : LoadShape
{
    internal override double Shear(Storeys storeys, double height) =>
        Base * (storeys.Height - height) * (1 - height / storeys.Height) / 2;

    internal override double Moment(Storeys storeys, double height) =>
        Shear(storeys, height) * (storeys.Height - height) / 3;
}

internal sealed record RoofLoad(double Force) : LoadShape
{
    internal override double Shear(Storeys storeys, double height) => Force;

    internal override double Moment(Storeys storeys, double height) => Force * (storeys.Height - height);
}

/// <summary>Forces[0] acts on the first floor.</summary>
internal sealed record FloorLoad(double[] Forces) : LoadShape
{
    private readonly double[] storeyShears = SumFromRoof(Forces);

    internal override double Shear(Storeys storeys, double height) => storeyShears[storeys.StoreyAt(height) - 1];

    internal override double Moment(Storeys storeys, double height)
    {
        var sum = 0.0;
        for (var floor = storeys.StoreyAt(height); floor <= Forces.Length; floor++)
        {
            sum += Forces[floor - 1] * (storeys.Level(floor) - height);
        }

        return sum;
    }

    private static double[] SumFromRoof(double[] forces)
    {
        double[] sums = [.. forces];
        for (var i = sums.Length - 2; i >= 0; i--)
        {
            sums[i] += sums[i + 1];
        }

        return sums;
    }
}
