using OutriggerFE.Buildings.Checks;
using OutriggerFE.Units;

namespace OutriggerFE.Buildings.Spectra;

/// <summary>The spectrum of Iran's Standard 2800, 4th edition: Sa = A B₁ N, in g.</summary>
internal sealed record Standard2800Spectrum(double A, string Soil) : ResponseSpectrum
{
    // N stops rising at this period, s.
    private const double LongPeriod = 4;

    // For each soil: where the hazard is high, then where it is low or moderate.
    private static readonly Dictionary<string, Site[]> Soils = new(StringComparer.OrdinalIgnoreCase)
    {
        ["I"] = [new(0.1, 0.4, 1.5, 1), new(0.1, 0.4, 1.5, 1)],
        ["II"] = [new(0.1, 0.5, 1.5, 1), new(0.1, 0.5, 1.5, 1)],
        ["III"] = [new(0.15, 0.7, 1.75, 1.1), new(0.15, 0.7, 1.75, 1.1)],
        ["IV"] = [new(0.15, 1, 1.75, 1.1), new(0.15, 1, 2.25, 1.3)],
    };

    internal override string Title => "Standard 2800";

    internal override IEnumerable<double> Corners => [0, Constants.T0, Constants.Ts, LongPeriod];

    private bool IsHighHazard => A >= 0.3;

    private Site Constants => Soils[Soil][IsHighHazard ? 0 : 1];

    internal override double Unscaled(double period)
    {
        var (t0, ts, s, s0) = Constants;
        var b1 = period <= ts ? double.Lerp(s0, s + 1, Math.Min(1, period / t0)) : (s + 1) * ts / period;
        var n = double.Lerp(1, IsHighHazard ? 1.7 : 1.4, Math.Clamp((period - ts) / (LongPeriod - ts), 0, 1));
        return A * b1 * n * UnitSystem.Gravity;
    }

    private protected override void CheckShape(Checklist check, string key)
    {
        check.Positive($"{key}.iran2800.A", A, Magnitude.Factor);
        var unknown = $"there is no soil type '{Soil}'; choose I, II, III or IV";
        check.Require(Soils.ContainsKey(Soil ?? ""), $"{key}.iran2800.soil", unknown);
    }

    private sealed record Site(double T0, double Ts, double S, double S0);
}
