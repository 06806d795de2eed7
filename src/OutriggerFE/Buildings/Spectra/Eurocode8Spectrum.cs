using OutriggerFE.Buildings.Checks;
using static System.FormattableString;

namespace OutriggerFE.Buildings.Spectra;

/// <summary>
/// The horizontal spectra of EN 1998-1:2004, 3.2.2, with the recommended constants: the design spectrum, or the elastic
/// one if there is no behaviour factor q. Ag is in m/s².
/// </summary>
internal sealed record Eurocode8Spectrum(double Ag, string Ground, int Type, double? Q) : ResponseSpectrum
{
    // Equation 3.5 holds up to this period, s.
    private const double LongestElastic = 4;

    private static readonly Dictionary<string, Site[]> Grounds = new(StringComparer.OrdinalIgnoreCase)
    {
        ["A"] = [new(1.0, 0.15, 0.4, 2), new(1.0, 0.05, 0.25, 1.2)],
        ["B"] = [new(1.2, 0.15, 0.5, 2), new(1.35, 0.05, 0.25, 1.2)],
        ["C"] = [new(1.15, 0.2, 0.6, 2), new(1.5, 0.1, 0.25, 1.2)],
        ["D"] = [new(1.35, 0.2, 0.8, 2), new(1.8, 0.1, 0.3, 1.2)],
        ["E"] = [new(1.4, 0.15, 0.5, 2), new(1.6, 0.05, 0.25, 1.2)],
    };

    internal override string Title => Q is null ? "EN 1998-1, elastic" : "EN 1998-1, design";

    internal override IEnumerable<double> Corners => [0, Constants.TB, Constants.TC, Constants.TD];

    private double LowerBound => Q is null ? 0 : 0.2 * Ag;

    private Site Constants => Grounds[Ground][Type - 1];

    internal override double Unscaled(double period)
    {
        var (s, tb, tc, td) = Constants;

        // The elastic spectrum has the damping correction η, which is 1 at 5 %.
        var eta = Math.Max(Math.Sqrt(10 / (5 + 100 * Damping)), 0.55);
        var start = Q is null ? 1 : 2.0 / 3;
        var plateau = Q is { } q ? 2.5 / q : 2.5 * eta;
        if (period <= tc)
        {
            return Ag * s * double.Lerp(start, plateau, Math.Min(1, period / tb));
        }

        return Math.Max(LowerBound, Ag * s * plateau * tc / period * Math.Min(1, td / period));
    }

    internal override Remarks RemarksAt(double period)
    {
        if (Q is null && period > LongestElastic)
        {
            return Remarks.OfWarnings(
                Invariant($"EN 1998-1's elastic spectrum ends at {LongestElastic} s, and its last branch was carried ")
                    + Invariant($"on to the period of {period:0.0#} s. Give points from the code's Annex A, or from ")
                    + "a study of the site."
            );
        }

        return Unscaled(period) > LowerBound
            ? Remarks.None
            : Remarks.OfNotes(
                "the design spectrum's lower bound of 0.2 ag governs the first mode, and its drifts can be far above "
                    + "the elastic ones. For drifts, add a load without q."
            );
    }

    private protected override void CheckShape(Checklist check, string key)
    {
        check.Positive($"{key}.ec8.ag", Ag, Magnitude.Factor);
        var unknown = $"there is no ground type '{Ground}'; choose A, B, C, D or E";
        check.Require(Grounds.ContainsKey(Ground ?? ""), $"{key}.ec8.ground", unknown);
        check.Require(Type is 1 or 2, $"{key}.ec8.type", "the spectrum's type is 1 or 2");
        check.Within($"{key}.ec8.q", Q ?? 1, 1, 20);
    }

    private sealed record Site(double S, double TB, double TC, double TD);
}
