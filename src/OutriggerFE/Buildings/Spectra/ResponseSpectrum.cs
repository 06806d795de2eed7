using OutriggerFE.Buildings.Checks;

namespace OutriggerFE.Buildings.Spectra;

/// <summary>How the modes' peaks are combined.</summary>
public enum ModalCombination
{
    /// <summary>The complete quadratic combination, with Der Kiureghian's correlation for equal damping.</summary>
    Cqc,

    /// <summary>The square root of the sum of the squares.</summary>
    Srss,
}

/// <summary>
/// The peak pseudo-acceleration Sa of an oscillator against its period, and how the modes are combined.
/// </summary>
public abstract record ResponseSpectrum
{
    private protected ResponseSpectrum() { }

    /// <summary>A factor on Sa.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The fraction of critical damping, which sets how the modes are correlated.</summary>
    public double Damping { get; init; } = 0.05;

    /// <summary>CQC unless it is given.</summary>
    public ModalCombination Combination { get; init; }

    /// <summary>In reports, such as "ASCE 7".</summary>
    internal abstract string Title { get; }

    /// <summary>The periods at which its slope changes, ascending. Its peak is at one of them.</summary>
    internal abstract IEnumerable<double> Corners { get; }

    /// <summary>The periods for which it is defined.</summary>
    internal virtual (double Shortest, double Longest) Range => (0, double.PositiveInfinity);

    /// <summary>Linear between points, and never extrapolated.</summary>
    /// <param name="points">Periods in s, ascending, each with its Sa in m/s².</param>
    public static ResponseSpectrum Points(params IReadOnlyList<(double Period, double Sa)> points) =>
        new PointSpectrum([.. points.Select(point => point.Period)], [.. points.Select(point => point.Sa)]);

    /// <summary>The design spectrum of ASCE 7.</summary>
    /// <param name="sds">Sa at short periods, in g.</param>
    /// <param name="sd1">Sa at 1 s, in g.</param>
    /// <param name="tl">The long-period transition, s.</param>
    public static ResponseSpectrum Asce7(double sds, double sd1, double tl) => new Asce7Spectrum(sds, sd1, tl);

    /// <summary>The horizontal spectrum of EN 1998-1:2004.</summary>
    /// <param name="ag">The design ground acceleration on rock, m/s².</param>
    /// <param name="ground">A to E.</param>
    /// <param name="type">1 or 2.</param>
    /// <param name="q">The behaviour factor; null for the elastic spectrum.</param>
    public static ResponseSpectrum Eurocode8(double ag, string ground, int type = 1, double? q = null) =>
        new Eurocode8Spectrum(ag, ground, type, q);

    /// <summary>The spectrum of Iran's Standard 2800, 4th edition.</summary>
    /// <param name="a">The design base acceleration, in g.</param>
    /// <param name="soil">I to IV.</param>
    public static ResponseSpectrum Standard2800(double a, string soil) => new Standard2800Spectrum(a, soil);

    /// <summary>Sa in m/s², with the scale; NaN for a period beyond the points.</summary>
    public double At(double period) => Scale * Unscaled(period);

    internal abstract double Unscaled(double period);

    /// <summary>What a reader should know of Sa at a building's longest period.</summary>
    internal virtual Remarks RemarksAt(double period) => Remarks.None;

    internal void Check(Checklist check, string key)
    {
        check.Positive($"{key}.scale", Scale, Magnitude.Factor);
        var damping = "give a fraction of critical damping under 1, such as 5 %";
        check.Require(!(Damping is < 0 or >= 1), $"{key}.damping", damping);
        check.IsNumber($"{key}.damping", Damping);
        CheckShape(check, key);
    }

    private protected abstract void CheckShape(Checklist check, string key);
}
