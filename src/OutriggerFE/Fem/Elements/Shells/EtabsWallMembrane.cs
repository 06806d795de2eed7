using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem.Elements.Shells;

/// <summary>
/// The quadrilateral membrane of an ETABS wall: that of Ibrahimbegovic, Taylor and Wilson (1990). Each side bows
/// outwards by L (θ₂ − θ₁) / 8, less the mean strain of that, and there is a bubble (1 − ξ²)(1 − η²). It is integrated
/// at 2 × 2 points.
/// <code>
///   U = ½ t ∫ εᵀCε dA + ½ G t A [ 0.4 mean(ω − θ)² + 0.0002 (½ (θ₁ − θ₂ + θ₃ − θ₄))² ]
/// </code>
/// CSI does not publish the two factors. The Hekatan Struct project measured them from ETABS.
/// </summary>
internal static class EtabsWallMembrane
{
    private const double Drilling = 0.4;
    private const double Hourglass = 2e-4;

    private const int Nodal = 12;
    private const int Size = Nodal + 2;

    /// <summary>On u, v and θ of each corner, in the first twelve rows and columns.</summary>
    public static Dense Stiffness(Facet facet, GaussPoint[] points, ShellSection section)
    {
        var c = section.MembraneRigidity(facet);
        var stiffness = new Dense(Size, Size);
        var meanDrilling = new double[Size];
        foreach (var point in points)
        {
            var b = new Dense(3, Size);
            var share = point.Weight / facet.Area;
            void Add(int column, Vector3D gradient, Vector3D direction)
            {
                Strains.Add(b, column, gradient, direction);
                meanDrilling[column] += share * gradient.Cross(direction).Z / 2;
            }

            for (var i = 0; i < 4; i++)
            {
                Add(3 * i, point.GradN[i], Vector3D.UnitX);
                Add(3 * i + 1, point.GradN[i], Vector3D.UnitY);
                meanDrilling[3 * i + 2] -= share * point.N[i];

                var bow = 1.0 / 8 * facet.Side(i).Cross(Vector3D.UnitZ);
                Add(3 * i + 2, point.GradP[i], -bow);
                Add(3 * facet.Next(i) + 2, point.GradP[i], bow);
            }

            Strains.AddBowing(b, facet, alpha: -1);
            Add(Nodal, BubbleGradient(point), Vector3D.UnitX);
            Add(Nodal + 1, BubbleGradient(point), Vector3D.UnitY);
            Strains.Integrate(stiffness, point.Weight, b, c);
        }

        var shear = section.G * section.Thickness * section.Membrane.Shear * facet.Area;
        double[] hourglass = [0, 0, 0.5, 0, 0, -0.5, 0, 0, 0.5, 0, 0, -0.5, 0, 0];
        stiffness.AddOuter(Drilling * shear, meanDrilling, meanDrilling);
        stiffness.AddOuter(Hourglass * shear, hourglass, hourglass);
        stiffness.CondenseOnto(Nodal);
        return stiffness;
    }

    // The bubble is 16 N₁N₃, for two opposite corners.
    private static Vector3D BubbleGradient(GaussPoint point) =>
        16 * (point.N[0] * point.GradN[2] + point.N[2] * point.GradN[0]);
}
