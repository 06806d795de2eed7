using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>A wall, slab or deck with its modifiers applied. Its mass is in kg/m², and its weight in N/m².</summary>
internal sealed record EtabsShellSection(AreaSection Section, double Mass, double Weight)
{
    // A modifier of zero would leave the element singular.
    private const double LeastFactor = 1e-7;

    public bool IsDropPanel { get; init; }

    /// <summary>Times the factors whose keys are made from F11, F22, F12, M11, M22, M12, V13, V23, M and W.</summary>
    public EtabsShellSection Modified(EtabsFields fields, Func<string, string> key)
    {
        double Factor(string name) => Math.Max(fields.Size(key(name)) ?? 1, LeastFactor);
        (double, double, double) Times((double Along, double Across, double Shear) own, char kind) =>
            (own.Along * Factor($"{kind}11"), own.Across * Factor($"{kind}22"), own.Shear * Factor($"{kind}12"));

        var own = Section.Behaviour;
        var behaviour = own with
        {
            Membrane = Times(own.Membrane, 'F'),
            Bending = Times(own.Bending, 'M'),
            TransverseShear = own.TransverseShear * Math.Sqrt(Factor("V13") * Factor("V23")),
        };
        return this with
        {
            Section = Section with { Behaviour = behaviour },
            Mass = Mass * (fields.Size(key("M")) ?? 1),
            Weight = Weight * (fields.Size(key("W")) ?? 1),
        };
    }
}
