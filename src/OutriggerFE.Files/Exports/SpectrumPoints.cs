using OutriggerFE.Buildings.Spectra;

namespace OutriggerFE.Files.Exports;

/// <summary>A spectrum without its scale, as points between which another program can interpolate linearly.</summary>
internal static class SpectrumPoints
{
    /// <summary>The largest relative error at the middle of a step.</summary>
    public const double Tolerance = 5e-5;

    /// <summary>In s: where the points of a code's curve end.</summary>
    private const double Longest = 50;

    /// <summary>Periods in s, ascending, each with its Sa in m/s². Given points are returned as they are.</summary>
    public static List<(double Period, double Sa)> Of(ResponseSpectrum spectrum)
    {
        List<(double Period, double Sa)> points = [];
        void AddUpTo(double period)
        {
            var sa = spectrum.Unscaled(period);
            if (points is [.., var last])
            {
                var middle = (last.Period + period) / 2;
                var error = Math.Abs((last.Sa + sa) / 2 - spectrum.Unscaled(middle));
                if (error > Tolerance * Math.Min(last.Sa, sa) && period - last.Period > Tolerance * period)
                {
                    AddUpTo(middle);
                    AddUpTo(period);
                    return;
                }
            }

            points.Add((period, sa));
        }

        if (spectrum is PointSpectrum given)
        {
            return [.. given.Periods.Zip(given.Accelerations)];
        }

        foreach (var corner in spectrum.Corners.Where(period => period < Longest).Append(Longest).Distinct())
        {
            AddUpTo(corner);
        }

        return points;
    }
}
