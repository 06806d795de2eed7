using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Sticks;

namespace OutriggerFE.Buildings;

/// <summary>A cantilever core between two lines of columns.</summary>
/// <param name="CoreEI">The core's flexural rigidity, N·m².</param>
public sealed record Stick(Profile CoreEI) : LateralSystem
{
    /// <summary>The core's shear rigidity, N. Null for no shear deformation.</summary>
    public Profile? CoreGA { get; init; }

    /// <summary>The racking rigidity of a frame beside the core, N. Null for no frame.</summary>
    public Profile? FrameGA { get; init; }

    /// <summary>The columns that the outriggers engage. Not needed if they are all fixed springs.</summary>
    public Columns? Columns { get; init; }

    /// <summary>Mass per height, kg/m. Needed for frequencies only.</summary>
    public Profile? Mass { get; init; }

    /// <summary>
    /// The mass on each floor from the first to the roof, kg, in place of <see cref="Mass"/>. The continuum and the
    /// fine
    /// mesh spread each over the half storeys next to its floor.
    /// </summary>
    public IReadOnlyList<double>? FloorMasses { get; init; }

    /// <summary>The rotational stiffness under the core, N·m/rad. Null for a fixed base.</summary>
    public double? FoundationRotation { get; init; }

    /// <summary>The vertical stiffness under all the columns of one side, N/m. Null for rigid footings.</summary>
    public double? FoundationColumns { get; init; }

    /// <summary>The solid wall that the core's rigidities were derived from, if any.</summary>
    public Wall? Wall { get; init; }

    /// <summary>
    /// Whether the frame racks relative to the columns' own rotation φ, as in a framed tube: its energy is then
    /// ½∫GA (w′ − φ)², and its shear loads the columns. Otherwise it racks against the ground.
    /// </summary>
    internal bool FrameOnColumns { get; init; }

    internal IEnumerable<Profile> Profiles => new[] { CoreEI, CoreGA, FrameGA, Columns?.EA, Mass }.OfType<Profile>();

    internal override string Kind => "stick";

    internal override string DefaultMethod => "frame";

    internal override (string Stiffness, string Mass) Keys => ("core", "mass");

    internal override bool HasMass => Mass is not null || FloorMasses is not null;

    internal override void Check(Checklist check, IReadOnlyList<Outrigger> outriggers, Storeys? storeys)
    {
        StickCheck.Run(check, this, storeys, outriggers.Count);
        ArmCheck.Run(check, this, outriggers);
    }

    internal override IEnumerable<Fault?> Warnings(Building building) => StickWarnings.Of(this, building);

    internal override StructuralModel ToModel(Building building) =>
        new StickModel(
            building,
            FloorMasses is null ? this : this with { Mass = Spread(FloorMasses, building.Storeys) }
        );

    internal override EquivalentStick? ToEquivalentStick(Building building) => null;

    internal override string? WhyNoStick(Building building) => null;

    /// <summary>
    /// The first floor's mass per height goes on down to the base, so that a uniform building stays uniform.
    /// </summary>
    internal static Profile Spread(IReadOnlyList<double> masses, Storeys storeys)
    {
        // The beam theory divides by the mass, so a floor that has none gets a trace.
        var least = masses.Max() / InputLimits.ProfileRatio;
        List<(double To, double Value)> steps = [];
        for (var floor = 1; floor <= storeys.Count; floor++)
        {
            var top = floor < storeys.Count ? storeys.MidHeight(floor + 1) : storeys.Height;
            var value = Math.Max(masses[floor - 1], least) / (top - storeys.MidHeight(floor));
            var isAsBelow = floor > 1 && Math.Abs(value / steps[^1].Value - 1) < 1e-9;
            steps.Add((top / storeys.Height, isAsBelow ? steps[^1].Value : value));
        }

        return Profile.Steps(steps);
    }
}

/// <summary>The two lines of columns.</summary>
/// <param name="EA">The axial rigidity of all the columns of one side, N.</param>
/// <param name="Distance">d, between the two sides, m.</param>
public sealed record Columns(Profile EA, double Distance)
{
    /// <summary>How many equal columns stand in a row on each side. Needed for a flexible belt.</summary>
    public int? Count { get; init; }

    /// <summary>Their spacing, m. Needed for a flexible belt.</summary>
    public double? Spacing { get; init; }

    /// <summary>Their Young's modulus, Pa. Needed only to report stresses.</summary>
    public Profile? E { get; init; }
}
