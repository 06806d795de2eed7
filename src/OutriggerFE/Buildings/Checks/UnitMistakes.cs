using OutriggerFE.Units;
using static System.FormattableString;

namespace OutriggerFE.Buildings.Checks;

/// <summary>Inputs that no building has, and the mistake in units that usually gives them.</summary>
internal static class UnitMistakes
{
    public static IEnumerable<Fault> Find(Building building)
    {
        var storeys = building.Storeys;
        IEnumerable<Fault?> warnings =
        [
            Length("storeys", "a mean storey height", storeys.Height / storeys.Count, 1, 500),
            .. building.System.Warnings(building),
            .. building.Outriggers.Select((outrigger, i) => OfHeight(outrigger.At, i, building)),
            .. building.Loads.Select(load => OfLoad(load, storeys)),
            .. building.Limits.Select((limit, i) => OfLimit(limit, i, storeys)),
        ];
        return warnings.OfType<Fault>();
    }

    public static Fault? Length(string key, string what, double? metres, double least, double most)
    {
        var tooShort = (least, "were metres taken for millimetres, or feet for inches?");
        var tooLong = (most, "were millimetres taken for metres?");
        return Outside(key, what, metres, "m", tooShort, tooLong);
    }

    public static Fault? Modulus(string key, double? modulus)
    {
        var tooSoft = (1, "were MPa or GPa taken for Pa or kPa?");
        var tooStiff = (1000, "were Pa taken for kPa or MPa?");
        return Outside(key, "a modulus", modulus / 1e9, "GPa", tooSoft, tooStiff);
    }

    /// <summary>A warning with the likely cause, if the value is under the low bound or over the high one.</summary>
    public static Fault? Outside(
        string key,
        string what,
        double? value,
        string unit,
        (double Bound, string Cause) low,
        (double Bound, string Cause) high
    )
    {
        var cause = value < low.Bound ? low.Cause : high.Cause;
        var isOutside = value < low.Bound || value > high.Bound;
        return isOutside ? new(Invariant($"{what} of {value:G4} {unit} is hard to believe; {cause}"), key) : null;
    }

    private static Fault? OfHeight(double? at, int index, Building building)
    {
        var message = Invariant($"{at:G3} m is under the first floor; for a fraction of the height write 0.5 H");
        var looksLikeFraction = at < building.Storeys.Level(1) && at <= building.Units.Length;
        return looksLikeFraction ? new(message, $"{Outrigger.KeyOf(index)}.at") : null;
    }

    private static Fault? OfLimit(Limit limit, int index, Storeys storeys)
    {
        var key = $"{Limit.KeyOf(index)}.{limit.Criterion}";
        var tooLarge = (10, "was a percentage written without its sign? Write, say, 0.4 %");
        if (limit.Criterion == Criterion.Drift)
        {
            var tooSmall = (0.005, "was a ratio taken for a length? Write, say, H/500");
            return Outside(key, "a limit", 100 * limit.Value / storeys.Height, "% of H", tooSmall, tooLarge);
        }

        var isRatio = limit.Criterion == Criterion.StoreyDrift;
        return isRatio ? Outside(key, "a limit", 100 * limit.Value, "%", (0, ""), tooLarge) : null;
    }

    private static Fault? OfLoad(Load load, Storeys storeys)
    {
        if (load.Spectrum is { } spectrum)
        {
            var tooWeak = (0.01, "were fractions of g taken for m/s²? Write, say, 0.4 g");
            var tooStrong = (5, "were m/s² or cm/s² taken for g?");
            var peak = spectrum.Corners.Max(spectrum.Unscaled) / UnitSystem.Gravity;
            return Outside($"loads.{load.Name}.spectrum", "a peak Sa", peak, "g", tooWeak, tooStrong);
        }

        double Gross(LoadShape part) =>
            part is FloorLoad floors ? floors.Forces.Sum(Math.Abs) : Math.Abs(part.Shear(storeys, 0));

        var mean = load.Parts.Sum(Gross) / storeys.Height / 1e3;
        var tooSmall = (0.3, "were kN taken for N?");
        var tooLarge = (2e4, "were N taken for kN?");
        return Outside($"loads.{load.Name}", "a mean load", mean, "kN/m", tooSmall, tooLarge);
    }
}
