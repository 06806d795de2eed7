using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem.Elements.Shells;

/// <summary>
/// The bilinear quadrilateral with Wilson's incompatible modes, 1 − ξ² and 1 − η², and a bilinear drilling rotation θ:
/// <code>
///   U = ½ t ∫ εᵀCε + γ (ω − θ)² dA,   ω = ½ (∂v/∂x − ∂u/∂y)
/// </code>
/// The modes count in ω as well as in ε, so a rectangle of any proportions is exact in pure bending. The second term,
/// and γ = G, are from Hughes and Brezzi (1989), "On drilling degrees of freedom". The sides bow with θ as Allman's
/// do, but only the mean of that strain is kept, as the rest would lock.
/// </summary>
internal static class QuadrilateralMembrane
{
    // Allman (1984), "A compatible triangular element including vertex rotations for plane elasticity analysis".
    private const double Alpha = 1;

    private const int Nodal = 12;
    private const int Size = Nodal + 4;

    /// <summary>On u, v and θ of each corner, in the first twelve rows and columns.</summary>
    public static Dense Stiffness(Facet facet, GaussPoint[] points, ShellSection section)
    {
        // Less their mean gradients, the modes do no work on a uniform stress, and the patch test is passed
        // (Ibrahimbegovic and Wilson 1991, "A modified method of incompatible modes").
        Span<Vector3D> mean = [default, default];
        foreach (var point in points)
        {
            mean[0] += point.Weight / facet.Area * ModeGradient(point, 0);
            mean[1] += point.Weight / facet.Area * ModeGradient(point, 1);
        }

        var c = section.MembraneRigidity(facet);
        var stiffness = new Dense(Size, Size);
        foreach (var point in points)
        {
            var b = new Dense(3, Size);
            var drilling = new double[Size];
            for (var i = 0; i < 4; i++)
            {
                AddTranslations(b, drilling, 3 * i, point.GradN[i]);
                drilling[3 * i + 2] = -point.N[i];
            }

            Strains.AddBowing(b, facet, Alpha);
            AddTranslations(b, drilling, Nodal, ModeGradient(point, 0) - mean[0]);
            AddTranslations(b, drilling, Nodal + 2, ModeGradient(point, 1) - mean[1]);
            Strains.Integrate(stiffness, point.Weight, b, c);
            var penalty = point.Weight * section.G * section.Thickness * section.Membrane.Shear;
            stiffness.AddOuter(penalty, drilling, drilling);
        }

        stiffness.CondenseOnto(Nodal);
        return stiffness;
    }

    // The parabolas of two opposite sides add up to 1 − ξ² or 1 − η².
    private static Vector3D ModeGradient(GaussPoint point, int mode) => point.GradP[mode] + point.GradP[mode + 2];

    private static void AddTranslations(Dense b, double[] drilling, int column, Vector3D gradient)
    {
        Strains.Add(b, column, gradient, Vector3D.UnitX);
        Strains.Add(b, column + 1, gradient, Vector3D.UnitY);
        drilling[column] = -gradient.Y / 2;
        drilling[column + 1] = gradient.X / 2;
    }
}
