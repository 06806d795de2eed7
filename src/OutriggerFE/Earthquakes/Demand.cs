using OutriggerFE.Units;

namespace OutriggerFE.Earthquakes;

/// <summary>Something whose peak an earthquake is judged by.</summary>
/// <param name="Name">As a criterion.</param>
/// <param name="Key">In JSON.</param>
/// <param name="Title">In tables.</param>
/// <param name="Dimension">Its dimension.</param>
internal sealed record Demand(string Name, string Key, string Title, Dimension Dimension)
{
    public static Demand RoofDrift { get; } = new("drift", "roofDrift", "Roof sway", Dimension.Length);

    public static Demand StoreyDrift { get; } = new("storey-drift", "maxStoreyDrift", "Storey drift", Dimension.None);

    public static Demand BaseShear { get; } = new("base-shear", "baseShear", "Base shear", Dimension.Force);

    /// <summary>The whole building's overturning moment.</summary>
    public static Demand BaseMoment { get; } = new("base-moment", "baseMoment", "Base moment", Dimension.Moment);

    /// <summary>Axial, in any column of any storey.</summary>
    public static Demand ColumnStress { get; } =
        new("column-stress", "columnStress", "Column stress", Dimension.Stress);

    /// <summary>In place of the stress where a stick gives EA and not E.</summary>
    public static Demand ColumnStrain { get; } = new("column-strain", "columnStrain", "Column strain", Dimension.None);
}
