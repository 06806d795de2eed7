using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem.Elements.Shells;

/// <summary>
/// The OPT triangle, with its constants, from Felippa (2003), "A study of optimal membrane triangles with drilling
/// freedoms". Its strain is a mean, plus a linear part from each corner's rotation θ less the triangle's own, ω.
/// A rectangle of two, of any proportions, has the exact energy in pure bending.
/// Its sides bow more than a quadrilateral's, so a uniform stress is disturbed locally where the two shapes meet.
/// </summary>
internal static class TriangleMembrane
{
    private const double Alpha = 1.5;

    // β₁ to β₉: at corner 0, the strain along each side (a row) from θ − ω of each corner (a column).
    private static readonly double[][] Beta =
    [
        [1, 2, 1],
        [0, 1, -1],
        [-1, -1, -2],
    ];

    /// <summary>On u, v and θ of each corner.</summary>
    public static Dense Stiffness(Facet facet, GaussPoint[] points, ShellSection section)
    {
        var beta0 = Math.Max((1 - 4 * section.Poisson * section.Poisson) / 2, 0.01);
        var c = section.MembraneRigidity(facet);
        var stiffness = new Dense(9, 9);
        Strains.Integrate(stiffness, facet.Area, MeanStrain(facet, points[0].GradN), c);
        var rotations = RelativeRotations(points[0].GradN);
        foreach (var point in points)
        {
            Strains.Integrate(stiffness, 9 * beta0 / 4 * point.Weight, LinearStrain(facet, point).Times(rotations), c);
        }

        return stiffness;
    }

    private static Dense MeanStrain(Facet facet, Vector3D[] gradN)
    {
        var b = new Dense(3, 9);
        for (var i = 0; i < 3; i++)
        {
            Strains.Add(b, 3 * i, gradN[i], Vector3D.UnitX);
            Strains.Add(b, 3 * i + 1, gradN[i], Vector3D.UnitY);
        }

        Strains.AddBowing(b, facet, Alpha);
        return b;
    }

    /// <summary>θ − ω at each corner.</summary>
    private static Dense RelativeRotations(Vector3D[] gradN)
    {
        var rotations = new Dense(3, 9);
        for (var corner = 0; corner < 3; corner++)
        {
            rotations[corner, 3 * corner + 2] = 1;
            for (var i = 0; i < 3; i++)
            {
                rotations[corner, 3 * i] = gradN[i].Y / 2;
                rotations[corner, 3 * i + 1] = -gradN[i].X / 2;
            }
        }

        return rotations;
    }

    /// <summary>On θ − ω. A strain 2Aβ / 3L² along side ij alone is the tensor −(2Aβ / 3) sym(∇Nᵢ ∇Nⱼ).</summary>
    private static Dense LinearStrain(Facet facet, GaussPoint point)
    {
        var b = new Dense(3, 3);
        for (var side = 0; side < 3; side++)
        {
            for (var column = 0; column < 3; column++)
            {
                var beta = 0.0;
                for (var corner = 0; corner < 3; corner++)
                {
                    beta += point.N[corner] * Beta[(side + 3 - corner) % 3][(column + 3 - corner) % 3];
                }

                Strains.Add(b, column, -2 * facet.Area * beta / 3 * point.GradN[side], point.GradN[facet.Next(side)]);
            }
        }

        return b;
    }
}
