using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Files.Imports;

/// <summary>The stiffness modifiers of a frame section, as ETABS and SAP2000 both apply them.</summary>
internal static class SectionModifiers
{
    /// <param name="section">Before them.</param>
    /// <param name="factors">On A, the shear areas 2 and 3, J, I22 and I33.</param>
    public static CrossSection Applied(CrossSection section, double[] factors) => section with
    {
        Area = factors[0] * section.Area,
        InPlaneShearArea = ShearArea(factors[1] * section.InPlaneShearArea),
        OutOfPlaneShearArea = ShearArea(factors[2] * section.OutOfPlaneShearArea),
        J = factors[3] * section.J,
        OutOfPlaneI = factors[4] * section.OutOfPlaneI,
        InPlaneI = factors[5] * section.InPlaneI,
    };

    // A shear area of zero stands for no shear deformation.
    private static double ShearArea(double area) => area > 0 ? area : double.PositiveInfinity;
}
