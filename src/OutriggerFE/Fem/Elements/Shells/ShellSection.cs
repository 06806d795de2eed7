using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem.Elements.Shells;

/// <summary>A wall or slab of uniform thickness: isotropic, but for any factors on its stiffnesses.</summary>
internal sealed record ShellSection(double Thickness, double E, double Poisson)
{
    /// <summary>On the stiffness in its plane: along <see cref="Axis"/>, across it, and in shear.</summary>
    public (double Along, double Across, double Shear) Membrane { get; init; } = (1, 1, 1);

    /// <summary>On its stiffness in bending and in twisting.</summary>
    public (double Along, double Across, double Shear) Bending { get; init; } = (1, 1, 1);

    /// <summary>On the stiffness in transverse shear. Infinity gives Kirchhoff's plate.</summary>
    public double TransverseShear { get; init; } = 1;

    /// <summary>A direction in the shell's plane, in global axes.</summary>
    public Vector3D Axis { get; init; } = Vector3D.UnitX;

    /// <summary>Whether a quadrilateral has the membrane of ETABS's walls, in place of our own.</summary>
    public bool IsEtabsWall { get; init; }

    public double G => E / (2 * (1 + Poisson));

    /// <summary>Hooke's law in plane stress, on εx, εy and γxy, times a factor.</summary>
    public Dense PlaneStress(double factor)
    {
        var direct = factor * E / (1 - Poisson * Poisson);
        var c = Dense.Diagonal(direct, direct, factor * G);
        c[0, 1] = c[1, 0] = Poisson * direct;
        return c;
    }

    /// <summary>The membrane forces from the strains, in a facet's axes.</summary>
    public Dense MembraneRigidity(Facet facet) => Modified(PlaneStress(Thickness), Membrane, facet);

    /// <summary>The moments from the curvatures, in a facet's axes.</summary>
    public Dense BendingRigidity(Facet facet) => Modified(PlaneStress(Math.Pow(Thickness, 3) / 12), Bending, facet);

    private Dense Modified(Dense c, (double Along, double Across, double Shear) factors, Facet facet)
    {
        c[0, 0] *= factors.Along;
        c[1, 1] *= factors.Across;
        c[2, 2] *= factors.Shear;
        c[0, 1] = c[1, 0] *= Math.Sqrt(factors.Along * factors.Across);
        if (factors.Along == factors.Across && factors.Along == factors.Shear)
        {
            return c;
        }

        // The strains along the section's axes, from those along the facet's.
        var (sin, cos) = Math.SinCos(Math.Atan2(Axis.Dot(facet.AxisY), Axis.Dot(facet.AxisX)));
        var t = new Dense(3, 3);
        new Vector3D(cos * cos, sin * sin, sin * cos).CopyTo(t.Row(0));
        new Vector3D(sin * sin, cos * cos, -sin * cos).CopyTo(t.Row(1));
        new Vector3D(-2 * sin * cos, 2 * sin * cos, cos * cos - sin * sin).CopyTo(t.Row(2));
        return c.Congruence(t);
    }
}
