using OutriggerFE.Buildings.Checks;
using static System.FormattableString;

namespace OutriggerFE.Buildings.Spectra;

/// <summary>Linear between its points. Periods are in s, and accelerations in m/s².</summary>
internal sealed record PointSpectrum(double[] Periods, double[] Accelerations) : ResponseSpectrum
{
    internal override string Title => "given by points";

    internal override IEnumerable<double> Corners => Periods;

    internal override (double Shortest, double Longest) Range => (Periods[0], Periods[^1]);

    internal override double Unscaled(double period)
    {
        var found = Periods.AsSpan().BinarySearch(period);
        if (found >= 0)
        {
            return Accelerations[found];
        }

        var above = ~found;
        if (above == 0 || above == Periods.Length)
        {
            return double.NaN;
        }

        var share = (period - Periods[above - 1]) / (Periods[above] - Periods[above - 1]);
        return double.Lerp(Accelerations[above - 1], Accelerations[above], share);
    }

    private protected override void CheckShape(Checklist check, string key)
    {
        key = $"{key}.points";
        var tooFew = "a spectrum needs at least two points, such as [[0 s, 0.4 g], [10 s, 0.05 g]]";
        var isSound = check.Require(Periods.Length >= 2, key, tooFew)
            && check.Count(key, Periods.Length, 2, InputLimits.SpectrumPoints);
        for (var i = 0; i < Periods.Length && isSound; i++)
        {
            var place = $"{key}[{i + 1}]";
            isSound = check.ZeroOrPositive(place, Periods[i], Magnitude.Factor)
                && check.ZeroOrPositive(place, Accelerations[i], Magnitude.Action);
            if (isSound && i > 0 && Periods[i] <= Periods[i - 1])
            {
                var order = Invariant($"the period {Periods[i]:G4} s comes after {Periods[i - 1]:G4} s");
                isSound = check.Fail(place, $"{order}; list the periods in rising order, each once");
            }
        }

        if (isSound && Accelerations.Max() == 0)
        {
            check.Fail(key, "this spectrum is zero everywhere; give it values, or remove it");
        }
    }
}
