using OutriggerFE.Methods;

namespace OutriggerFE;

/// <summary>One mode under a response spectrum.</summary>
public sealed class ModeResult
{
    private readonly SpectralMode mode;

    internal ModeResult(SpectralMode mode) => this.mode = mode;

    /// <summary>In s, with the masses on the floors.</summary>
    public double Period => mode.Period;

    /// <summary>Its effective mass in the load's direction, over the floors' mass.</summary>
    public double MassRatio => mode.MassRatio;

    /// <summary>The spectrum at its period, with the scale, m/s².</summary>
    public double Sa => mode.Sa;

    /// <summary>Its effective mass times <see cref="Sa"/>, N.</summary>
    public double BaseShear => mode.BaseShear;
}
