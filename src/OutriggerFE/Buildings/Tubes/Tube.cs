using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.Tubes;

namespace OutriggerFE.Buildings;

/// <summary>
/// A framed tube: perimeter columns and spandrels round a box core, under rigid floors. The load acts along x.
/// A storey takes its sections from its mid-height, and a spandrel from the storey under it.
/// </summary>
public sealed record Tube : LateralSystem
{
    /// <summary>The plan's size along the load, m.</summary>
    public required double Depth { get; init; }

    /// <summary>The plan's size across the load, m.</summary>
    public required double Width { get; init; }

    /// <summary>The spacing of the columns, m. It divides both sizes of the plan.</summary>
    public required double Spacing { get; init; }

    /// <summary>The material of every member.</summary>
    public required Material Material { get; init; }

    /// <summary>The columns. Their depth lies along the facade, and at the corners along x.</summary>
    public required RectangularSection Columns { get; init; }

    /// <summary>The spandrels. Their depth is vertical.</summary>
    public required RectangularSection Beams { get; init; }

    /// <summary>The slabs' thickness, m. They have mass but no bending stiffness.</summary>
    public required Profile Slab { get; init; }

    /// <summary>The core.</summary>
    public required BoxCore Core { get; init; }

    /// <summary>The fraction of each beam-column joint that is rigid: 0 for centre lines, 1 for face to face.</summary>
    public double RigidJoints { get; init; }

    /// <summary>The bays of each web, the faces along the load.</summary>
    internal int WebBays => (int)Math.Round(Depth / Spacing);

    /// <summary>The bays of each flange, the faces across the load.</summary>
    internal int FlangeBays => (int)Math.Round(Width / Spacing);

    internal override string Kind => "tube";

    internal override string DefaultMethod => "tube";

    internal override string LoadAxis => "x";

    internal override (string Stiffness, string Mass) Keys => ("tube.material.E", "tube.material");

    internal override bool HasMass => true;

    internal override void Check(Checklist check, IReadOnlyList<Outrigger> outriggers, Storeys? storeys) =>
        TubeCheck.Run(check, this, outriggers, storeys);

    internal override IEnumerable<Fault?> Warnings(Building building) => TubeWarnings.Of(this, building);

    internal override DrawnModel Draw(Building building) => new TubeDrawing(new TubeLayout(building, this)).Draw();

    internal override EquivalentStick? ToEquivalentStick(Building building) =>
        new TubeStick(new TubeLayout(building, this)).Derive();

    internal override string? WhyNoStick(Building building) => null;
}

/// <summary>A solid rectangle whose sizes, in m, may vary with height.</summary>
/// <param name="Width">Across the plane of the facade.</param>
/// <param name="Depth">In the plane of the facade.</param>
public sealed record RectangularSection(Profile Width, Profile Depth);

/// <summary>A closed box at the centre of the plan.</summary>
/// <param name="Depth">Its outer size along the load, m.</param>
/// <param name="Width">Its outer size across the load, m.</param>
/// <param name="Thickness">The thickness of its walls, m.</param>
public sealed record BoxCore(double Depth, double Width, Profile Thickness);
