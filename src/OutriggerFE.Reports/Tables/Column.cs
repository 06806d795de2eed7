using OutriggerFE.Units;

namespace OutriggerFE.Reports.Tables;

internal enum NumberStyle
{
    Text,
    Significant,
    Fixed,
    Percent,
}

/// <summary>A heading, and how the numbers under it are shown. Any column may also hold text.</summary>
internal sealed record Column(string Heading, NumberStyle Style, int Digits, Dimension Dimension = default)
{
    public bool IsText => Style == NumberStyle.Text;

    public static Column Text(string heading) => new(heading, NumberStyle.Text, 4);

    public static Column Integer(string heading) => Fixed(heading, 0);

    /// <summary>Shown to so many significant figures.</summary>
    public static Column Number(string heading, Dimension dimension = default, int figures = 4) =>
        new(heading, NumberStyle.Significant, figures, dimension);

    public static Column Fixed(string heading, int decimals, Dimension dimension = default) =>
        new(heading, NumberStyle.Fixed, decimals, dimension);

    /// <summary>Takes fractions: 0.015 is shown as 1.50 under "Heading (%)".</summary>
    public static Column Percent(string heading, int decimals = 2) => new(heading, NumberStyle.Percent, decimals);

    public ShownColumn In(UnitSystem units) =>
        Style == NumberStyle.Percent ? new(this, "%", 0.01) : new(this, units.Symbol(Dimension), units.Size(Dimension));
}
