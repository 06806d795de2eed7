using OutriggerFE.Buildings.Checks;
using OutriggerFE.Units;

namespace OutriggerFE.Buildings.Spectra;

/// <summary>The two-period design spectrum of ASCE 7. SDS and SD1 are in g, and TL in s.</summary>
internal sealed record Asce7Spectrum(double Sds, double Sd1, double Tl) : ResponseSpectrum
{
    internal override string Title => "ASCE 7";

    internal override IEnumerable<double> Corners => new[] { 0, T0, Sd1 / Sds, Tl }.Order();

    private double T0 => 0.2 * Sd1 / Sds;

    internal override double Unscaled(double period)
    {
        var inG = period <= T0
            ? Sds * (0.4 + 0.6 * period / T0)
            : Math.Min(Sds, Sd1 / period * Math.Min(1, Tl / period));
        return inG * UnitSystem.Gravity;
    }

    private protected override void CheckShape(Checklist check, string key)
    {
        check.Positive($"{key}.asce7.SDS", Sds, Magnitude.Factor);
        check.Positive($"{key}.asce7.SD1", Sd1, Magnitude.Factor);
        check.Positive($"{key}.asce7.TL", Tl, Magnitude.Factor);
    }
}
