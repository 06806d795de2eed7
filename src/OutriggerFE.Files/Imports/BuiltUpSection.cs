using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Files.Imports;

/// <summary>
/// Open and boxed sections of rectangles, with their depth along local axis 2. As in CSI's programs, the local axes are
/// taken as principal, and the plates that lie along a shear carry it.
/// </summary>
internal static class BuiltUpSection
{
    /// <summary>An I, whose flanges may differ.</summary>
    public static CrossSection I(double depth, (double B, double T) top, (double B, double T) bottom, double web) =>
        Of(
            [
                new(top.B, top.T, 0, depth - top.T / 2),
                new(web, depth - top.T - bottom.T, 0, (depth - top.T + bottom.T) / 2),
                new(bottom.B, bottom.T, 0, bottom.T / 2),
            ],
            (Math.Max(top.B, bottom.B), depth),
            (depth * web, (top.B * top.T + bottom.B * bottom.T) / 1.2)
        );

    public static CrossSection Tee(double depth, double width, double flange, double web) =>
        Of(
            [new(width, flange, 0, depth - flange / 2), new(web, depth - flange, 0, (depth - flange) / 2)],
            (width, depth),
            (depth * web, width * flange / 1.2)
        );

    public static CrossSection Angle(double depth, double width, double flange, double web) =>
        Of(
            [new(width, flange, width / 2, flange / 2), new(web, depth - flange, web / 2, (depth + flange) / 2)],
            (width, depth),
            (depth * web, width * flange)
        );

    public static CrossSection Channel(double depth, double width, double flange, double web) =>
        Of(
            [
                new(width, flange, width / 2, flange / 2),
                new(web, depth - 2 * flange, web / 2, depth / 2),
                new(width, flange, width / 2, depth - flange / 2),
            ],
            (width, depth),
            (depth * web, 2 * width * flange)
        );

    /// <summary>Two angles back to back. The width is that of both, with the gap between them.</summary>
    public static CrossSection DoubleAngle(double depth, double width, double flange, double web, double gap)
    {
        var leg = (width - gap) / 2;
        var one = Angle(depth, leg, flange, web);
        var centroid = (leg * leg * flange + web * web * (depth - flange)) / (2 * one.Area);
        return Pair(one, gap / 2 + centroid, width);
    }

    /// <summary>Two sections side by side.</summary>
    /// <param name="one">One of them.</param>
    /// <param name="reach">From the middle of the gap to its centroid.</param>
    /// <param name="width">Of the pair.</param>
    public static CrossSection Pair(CrossSection one, double reach, double width) =>
        new(
            2 * one.Area,
            2 * one.InPlaneI,
            2 * (one.OutOfPlaneI + one.Area * reach * reach),
            2 * one.InPlaneShearArea,
            2 * one.OutOfPlaneShearArea,
            2 * one.J
        )
        {
            Size = (width, one.Size.Depth),
        };

    /// <summary>J is Bredt's 4A² / Σ s/t.</summary>
    public static CrossSection Box(double depth, double width, double flange, double web)
    {
        var outer = CrossSection.Rectangle(width, depth);
        var hole = CrossSection.Rectangle(width - 2 * web, depth - 2 * flange);
        var (b, d) = (width - web, depth - flange);
        return outer with
        {
            Area = outer.Area - hole.Area,
            InPlaneI = outer.InPlaneI - hole.InPlaneI,
            OutOfPlaneI = outer.OutOfPlaneI - hole.OutOfPlaneI,
            InPlaneShearArea = 2 * web * depth,
            OutOfPlaneShearArea = 2 * flange * width,
            J = 2 * b * b * d * d / (b / flange + d / web),
        };
    }

    /// <summary>A section with a second material about the same centre, given the ratios of their E and G.</summary>
    public static CrossSection Transformed(CrossSection own, CrossSection other, double ofE, double ofG) => own with
    {
        Area = own.Area + ofE * other.Area,
        InPlaneI = own.InPlaneI + ofE * other.InPlaneI,
        OutOfPlaneI = own.OutOfPlaneI + ofE * other.OutOfPlaneI,
        InPlaneShearArea = own.InPlaneShearArea + ofG * other.InPlaneShearArea,
        OutOfPlaneShearArea = own.OutOfPlaneShearArea + ofG * other.OutOfPlaneShearArea,
        J = own.J + ofG * other.J,
    };

    private static CrossSection Of(Rectangle[] parts, (double Width, double Depth) size, (double, double) shearAreas)
    {
        var area = parts.Sum(part => part.Area);
        var x = parts.Sum(part => part.Area * part.X) / area;
        var y = parts.Sum(part => part.Area * part.Y) / area;
        return new CrossSection(
            area,
            parts.Sum(part => part.Area * (part.Depth * part.Depth / 12 + Math.Pow(part.Y - y, 2))),
            parts.Sum(part => part.Area * (part.Width * part.Width / 12 + Math.Pow(part.X - x, 2))),
            shearAreas.Item1,
            shearAreas.Item2,
            parts.Sum(part => CrossSection.Rectangle(part.Width, part.Depth).J)
        )
        {
            Size = size,
        };
    }

    private readonly record struct Rectangle(double Width, double Depth, double X, double Y)
    {
        public double Area => Width * Depth;
    }
}
