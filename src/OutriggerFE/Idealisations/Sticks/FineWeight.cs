using OutriggerFE.Buildings;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Units;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>The weight P(z) above each height of the fine mesh, N. The mass is smooth within each beam.</summary>
internal sealed class FineWeight
{
    private readonly List<SpectralBeam> beams;
    private readonly Profile mass;
    private readonly double[] onHeads;

    public FineWeight(List<SpectralBeam> beams, Profile mass)
    {
        this.beams = beams;
        this.mass = mass;
        onHeads = new double[beams.Count];
        for (var i = beams.Count - 1; i > 0; i--)
        {
            onHeads[i - 1] = Above(i, beams[i].Foot);
        }
    }

    /// <summary>At a height within the beam that has this index.</summary>
    public double Above(int beam, double height)
    {
        var length = beams[beam].Head - height;
        var sum = 0.0;
        foreach (var point in Legendre.Rule(6))
        {
            sum += point.Weight * mass.At((height + length * (1 + point.Xi) / 2) / beams[^1].Head);
        }

        return onHeads[beam] + UnitSystem.Gravity * sum * length / 2;
    }
}
