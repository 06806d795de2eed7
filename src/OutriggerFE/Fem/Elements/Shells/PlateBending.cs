using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem.Elements.Shells;

/// <summary>
/// A Reissner–Mindlin plate: the discrete Kirchhoff–Mindlin elements DKMT and DKMQ of Katili (1993). Each side is a
/// Timoshenko beam, so a thin plate becomes Kirchhoff's and cannot lock. With β = (θy, −θx) the tilt of the normal:
/// <code>
///   g = (w₂ − w₁) / L + (βs₁ + βs₂) / 2    a side's shear strain, if β were linear along it
///   Δβs = −3 g / 2 (1 + Φ)                 the parabola that is added to βs
///   γs = Φ g / (1 + Φ)                     the shear strain that is left
/// </code>
/// </summary>
internal static class PlateBending
{
    // Reissner's shear factor.
    private const double Kappa = 5.0 / 6;

    /// <summary>On w, θx and θy of each corner.</summary>
    public static Dense Stiffness(Facet facet, GaussPoint[] points, ShellSection section)
    {
        var size = 3 * facet.Count;
        var bending = section.BendingRigidity(facet);
        var strip = new Flexure(bending[0, 0], Kappa * section.G * section.Thickness * section.TransverseShear);
        var shear = Dense.Diagonal(strip.GA, strip.GA);
        var g = SideShears(facet);
        var stiffness = new Dense(size, size);
        foreach (var point in points)
        {
            var curvatureByG = new Dense(3, facet.Count);
            var shearByG = new Dense(2, facet.Count);
            for (var k = 0; k < facet.Count; k++)
            {
                var side = facet.Side(k);
                var phi = strip.ShearRatio(side.Length);
                Strains.Add(curvatureByG, k, -1.5 / (1 + phi) * point.GradP[k], side.Unit);
                var gamma = phi / (1 + phi) * side.Length * point.W[k];
                shearByG[0, k] = gamma.X;
                shearByG[1, k] = gamma.Y;
            }

            var curvature = curvatureByG.Times(g);
            for (var i = 0; i < facet.Count; i++)
            {
                Strains.Add(curvature, 3 * i + 1, point.GradN[i], -Vector3D.UnitY);
                Strains.Add(curvature, 3 * i + 2, point.GradN[i], Vector3D.UnitX);
            }

            Strains.Integrate(stiffness, point.Weight, curvature, bending);
            if (double.IsFinite(strip.GA))
            {
                Strains.Integrate(stiffness, point.Weight, shearByG.Times(g), shear);
            }
        }

        return stiffness;
    }

    /// <summary>g of each side.</summary>
    private static Dense SideShears(Facet facet)
    {
        var g = new Dense(facet.Count, 3 * facet.Count);
        for (var k = 0; k < facet.Count; k++)
        {
            var side = facet.Side(k);
            var start = 3 * k;
            var end = 3 * facet.Next(k);
            g[k, start] = -1 / side.Length;
            g[k, end] = 1 / side.Length;
            g[k, start + 1] = g[k, end + 1] = -side.Unit.Y / 2;
            g[k, start + 2] = g[k, end + 2] = side.Unit.X / 2;
        }

        return g;
    }
}
