using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Units;

namespace OutriggerFE;

/// <summary>What makes one placement better than another.</summary>
public sealed class Criterion
{
    private Criterion(string name, string key, string title, Dimension dimension)
    {
        Name = name;
        Key = key;
        Title = title;
        Dimension = dimension;
    }

    /// <summary>The least sway of the roof, m.</summary>
    public static Criterion Drift { get; } =
        new("drift", "roofDrift", "Roof drift", Dimension.Length) { Static = load => load.RoofDrift };

    /// <summary>The least of the largest storey drift: sway difference over storey height.</summary>
    public static Criterion StoreyDrift { get; } =
        new("storey-drift", "maxStoreyDrift", "Storey drift", Dimension.None)
        {
            Static = load => load.MaxStoreyDrift,
            Branches = load => [.. load.StoreyDrifts.Select(Math.Abs)],
            NeedsSway = true,
        };

    /// <summary>The most strain energy in arms, belts, columns, their footings and springs, J.</summary>
    public static Criterion Energy { get; } =
        new("energy", "outriggerEnergy", "Outrigger energy", Dimension.Moment)
        {
            Static = load => load.OutriggerEnergy,
            MoreIsBetter = true,
        };

    /// <summary>The least moment in the core alone at its base, N·m.</summary>
    public static Criterion BaseMoment { get; } =
        new("base-moment", "coreBaseMoment", "Core base moment", Dimension.Moment)
        {
            Static = load => load.CoreBaseMoment,
        };

    /// <summary>The highest first frequency in the load's direction, Hz.</summary>
    public static Criterion Frequency { get; } =
        new("frequency", "frequency", "First frequency", Dimension.Frequency)
        {
            OfBuilding = response => response.Frequencies[0],
            MoreIsBetter = true,
        };

    /// <summary>The highest multiple of its weight at which the building first buckles, in any direction.</summary>
    public static Criterion Buckling { get; } =
        new("buckling", "bucklingFactor", "Buckling factor", Dimension.None)
        {
            OfBuilding = response => response.BucklingFactor,
            MoreIsBetter = true,
        };

    /// <summary>The least of the largest ratio to any of the building's limits. Up to 1 passes.</summary>
    public static Criterion Utilisation { get; } =
        new("utilisation", "utilisation", "Utilisation", Dimension.None)
        {
            OfBuilding = response => response.Utilisation,
        };

    /// <summary>
    /// In 3D: the least ratio of the corner column's force to the middle one's, in the first storey.
    /// </summary>
    public static Criterion ShearLag { get; } =
        new("shear-lag", "shearLag", "Shear lag", Dimension.None)
        {
            Static = load => load.ShearLag,
            NeedsFlange = true,
        };

    /// <summary>The least sum of the floor forces, N; in an earthquake, its peak.</summary>
    public static Criterion BaseShear { get; } =
        new("base-shear", "baseShear", "Base shear", Dimension.Force) { Static = load => load.BaseShear };

    /// <summary>
    /// In an earthquake: the least peak of the whole building's moment at its base, core and columns together, N·m.
    /// Like <see cref="BaseMoment"/> it has the name base-moment.
    /// </summary>
    public static Criterion OverturningMoment { get; } =
        new("base-moment", "baseMoment", "Building base moment", Dimension.Moment);

    /// <summary>In an earthquake: the least peak axial stress in any column, Pa.</summary>
    public static Criterion ColumnStress { get; } =
        new("column-stress", "columnStress", "Column stress", Dimension.Stress);

    /// <summary>In place of <see cref="ColumnStress"/>, where a stick's columns have EA and no E.</summary>
    public static Criterion ColumnStrain { get; } =
        new("column-strain", "columnStrain", "Column strain", Dimension.None);

    /// <summary>In an earthquake: the least peak of the roof's absolute acceleration, m/s².</summary>
    public static Criterion RoofAcceleration { get; } =
        new("roof-acceleration", "roofAcceleration", "Roof acceleration", Dimension.Acceleration);

    /// <summary>Its name in commands and results.</summary>
    public string Name { get; }

    /// <summary>Those that need no earthquake record.</summary>
    internal static IReadOnlyList<Criterion> All { get; } =
        [Drift, StoreyDrift, Energy, BaseMoment, Frequency, ShearLag, BaseShear, Buckling, Utilisation];

    /// <summary>Its key in JSON.</summary>
    internal string Key { get; }

    internal string Title { get; }

    internal Dimension Dimension { get; }

    internal bool MoreIsBetter { get; private init; }

    /// <summary>The smooth quantities of which it is the largest, if there are several.</summary>
    internal Func<LoadResponse, double[]>? Branches { get; private init; }

    internal bool NeedsLoad => OfBuilding is null;

    /// <summary>Its value, for a criterion that needs no load.</summary>
    internal Func<Response, double>? OfBuilding { get; private init; }

    internal bool NeedsSway { get; private init; }

    internal bool NeedsFlange { get; private init; }

    private Func<LoadResponse, double>? Static { get; init; }

    /// <summary>The <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <summary>
    /// Those of <see cref="All"/> for which the building has the inputs, and that concern it. Buckling concerns one
    /// with P-delta or a limit on it, and the base shear one with a spectrum: under a static load it is the same
    /// everywhere.
    /// </summary>
    internal static Criterion[] AllFor(Building building)
    {
        var hasBuckling = building.PDelta > 0 || building.Limits.Any(limit => limit.Criterion == Buckling);
        var hasSpectrum = building.Loads.Any(load => load.Spectrum is not null);
        bool Concerns(Criterion c) => (c != Buckling || hasBuckling) && (c != BaseShear || hasSpectrum);
        return [.. All.Where(criterion => Concerns(criterion) && criterion.MissingInput(building) is null)];
    }

    internal static Criterion Named(string name)
    {
        var spelt = name.Replace("story", "storey", StringComparison.OrdinalIgnoreCase)
            .Replace("utiliz", "utilis", StringComparison.OrdinalIgnoreCase);
        return All.FirstOrDefault(criterion => criterion.Name.Equals(spelt, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(
                $"there is no criterion '{name}'. Use {string.Join(", ", All)}.",
                KeyOf.Criterion
            );
    }

    /// <summary>Its peak under an earthquake, or its signed value under a static load.</summary>
    internal double ValueIn(LoadResponse load) => load.Peaks is { } peaks ? peaks[this] : Static!(load);

    /// <summary>What the building lacks for this criterion, and the fix; null if nothing.</summary>
    internal string? MissingInput(Building building) =>
        this switch
        {
            { NeedsFlange: true } when !building.Model().HasFlange =>
                $"{Name} needs a tube: three or more joined columns in a row. This {building.System.Kind} has none.",
            _ when this == BaseMoment && !building.Model().HasCore =>
                $"{Name} is the moment in the core, and this {building.System.Kind} has no walls or braced columns.",
            _ when this == Utilisation => building.Limits.Count > 0
                ? null
                : $"{Name} needs limits. Add, say, 'limits: [{{drift: H/500}}]'.",
            { NeedsLoad: false } when !building.HasMass =>
                $"{Name} needs the building's mass. Add, say, 'mass: 400 t/m'.",
            { NeedsLoad: true, Static: null } => $"{Title.ToLowerInvariant()} needs an earthquake record. Use History.",
            { NeedsLoad: true } when building.Loads.Count == 0 =>
                $"{Name} needs a load. Add, say, 'loads: {{wind: {{uniform: 100 kN/m}}}}'.",
            _ => null,
        };
}
