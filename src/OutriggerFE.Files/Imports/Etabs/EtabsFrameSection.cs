using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>A frame section with its modifiers applied. Its mass is in kg/m, and its weight in N/m.</summary>
internal sealed record EtabsFrameSection(CrossSection Shape, EtabsMaterial Material, double Mass, double Weight)
{
    /// <summary>Whether its centroid is the middle of its overall size.</summary>
    public bool IsCentred { get; init; } = true;

    /// <summary>Times the factors under these keys: on A, As2, As3, J, I22, I33, the mass and the weight.</summary>
    public EtabsFrameSection Modified(EtabsFields fields, string[] keys)
    {
        var factors = Array.ConvertAll(keys, key => fields.Size(key) ?? 1);
        return this with
        {
            Shape = SectionModifiers.Applied(Shape, factors),
            Mass = factors[6] * Mass,
            Weight = factors[7] * Weight,
        };
    }

    /// <summary>With a part of another material about the same centre, added (+1) or taken away (−1).</summary>
    public EtabsFrameSection Plus(CrossSection part, EtabsMaterial other, int sign)
    {
        var ratioOfE = other.Elastic.E / Material.Elastic.E;
        var ratioOfG = other.Elastic.G / Material.Elastic.G;
        return this with
        {
            Shape = BuiltUpSection.Transformed(Shape, part, sign * ratioOfE, sign * ratioOfG),
            Mass = Mass + sign * other.Elastic.Density * part.Area,
            Weight = Weight + sign * other.Weight * part.Area,
        };
    }
}
