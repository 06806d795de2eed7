using OutriggerFE.Units;
using static OutriggerFE.Units.UnitSystem;

namespace OutriggerFE.Files.Quantities;

/// <summary>The units that have a name. Letter case matters only where it tells two of them apart.</summary>
internal static class UnitTable
{
    private const double Kip = 1e3 * PoundForce;

    public static Unit? Find(string name) =>
        name switch
        {
            "Mg" => new(1e3, Dimension.Mass),
            "mN" or "mPa" or "Mm" => null,
            _ => Metric(name.ToLowerInvariant()) ?? Customary(name.ToLowerInvariant()),
        };

    private static Unit? Metric(string name) =>
        name switch
        {
            "m" or "metre" or "metres" or "meter" or "meters" => new(1, Dimension.Length),
            "dm" => new(0.1, Dimension.Length),
            "cm" => new(0.01, Dimension.Length),
            "mm" => new(1e-3, Dimension.Length),
            "km" => new(1e3, Dimension.Length),
            "n" => new(1, Dimension.Force),
            "dan" => new(10, Dimension.Force),
            "kn" => new(1e3, Dimension.Force),
            "mn" => new(1e6, Dimension.Force),
            "gn" => new(1e9, Dimension.Force),
            "kgf" or "kp" => new(Gravity, Dimension.Force),
            "tf" or "tonf" or "tonnef" => new(1e3 * Gravity, Dimension.Force),
            "kg" => new(1, Dimension.Mass),
            "t" or "tonne" or "tonnes" => new(1e3, Dimension.Mass),
            "pa" => new(1, Dimension.Stress),
            "kpa" => new(1e3, Dimension.Stress),
            "mpa" => new(1e6, Dimension.Stress),
            "gpa" => new(1e9, Dimension.Stress),
            "j" => new(1, Dimension.Moment),
            "kj" => new(1e3, Dimension.Moment),
            "mj" => new(1e6, Dimension.Moment),
            "s" or "sec" or "secs" or "second" or "seconds" => new(1, Dimension.Time),
            "hz" => new(1, Dimension.Frequency),
            "g" => new(Gravity, Dimension.Acceleration),
            "mg" => new(1e-3 * Gravity, Dimension.Acceleration),
            "gal" or "gals" => new(0.01, Dimension.Acceleration),
            "rad" or "radian" or "radians" or "cyc" or "cycle" or "cycles" or "unitless" => new(1, Dimension.None),
            "mrad" => new(1e-3, Dimension.None),
            "deg" or "degree" or "degrees" or "°" => new(Math.PI / 180, Dimension.None),
            "%" => new(0.01, Dimension.None),
            _ => null,
        };

    private static Unit? Customary(string name) =>
        name switch
        {
            "ft" or "foot" or "feet" or "'" => new(Foot, Dimension.Length, true),
            "in" or "inch" or "inches" or "\"" => new(Inch, Dimension.Length, true),
            "lb" or "lbs" or "lbf" => new(PoundForce, Dimension.Force, true),
            "kip" or "kips" or "k" => new(Kip, Dimension.Force, true),
            "lbm" => new(PoundForce / Gravity, Dimension.Mass, true),
            "slug" or "slugs" => new(PoundForce / Foot, Dimension.Mass, true),
            "plf" => new(PoundForce / Foot, Dimension.ForcePerLength, true),
            "klf" => new(Kip / Foot, Dimension.ForcePerLength, true),
            "psi" => new(PoundForce / (Inch * Inch), Dimension.Stress, true),
            "ksi" => new(Kip / (Inch * Inch), Dimension.Stress, true),
            "psf" => new(PoundForce / (Foot * Foot), Dimension.Stress, true),
            "ksf" => new(Kip / (Foot * Foot), Dimension.Stress, true),
            "pcf" => new(PoundForce / (Foot * Foot * Foot), new(1, -3, 0), true),
            "kcf" => new(Kip / (Foot * Foot * Foot), new(1, -3, 0), true),
            _ => null,
        };
}
