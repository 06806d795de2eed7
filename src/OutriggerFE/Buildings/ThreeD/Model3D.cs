using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.ThreeD;

/// <summary>
/// A building in 3D, joint by joint, as the mesher makes it. x lies along the load. The solvers, the exports and the
/// drawings work from this alone, and do not know how it was described.
/// </summary>
/// <param name="Building">What it models.</param>
/// <param name="Points">The plan.</param>
/// <param name="Members">Those that never move.</param>
/// <param name="Groups">One for each outrigger.</param>
/// <param name="Floors">From the base, which has no mass, to the roof.</param>
/// <param name="Assignments">The supports, constraints and masses.</param>
internal sealed record Model3D(
    Building Building,
    IReadOnlyList<PlanPoint> Points,
    IReadOnlyList<Member> Members,
    IReadOnlyList<MemberGroup> Groups,
    IReadOnlyList<Floor> Floors,
    Assignments Assignments
) : StructuralModel(Building)
{
    public required string Description { get; init; }

    /// <summary>Whether the user's plan was turned clockwise by a right angle, to bring a load in y onto x.</summary>
    public required bool IsTurned { get; init; }

    /// <summary>The x of the core's centroid at the base, about which its moments are taken.</summary>
    public double CoreAxis { get; init; }

    /// <summary>The points of the windward row of columns, from corner to corner; empty if there is none.</summary>
    public int[] Flange { get; init; } = [];

    /// <summary>The points of a row of columns along the load.</summary>
    public int[] Web { get; init; } = [];

    /// <summary>Null unless the model, with its groups, is its own mirror image in x and in y.</summary>
    public PlanMirrors? Mirrors { get; init; }

    /// <summary>On what the mesher left out.</summary>
    public IReadOnlyList<Fault> Warnings { get; init; } = [];

    public bool IsSymmetric => Mirrors is not null;

    public bool HasRigidFloors => Floors.All(floor => floor.IsRigid);

    public bool HasSlabs => Floors.Any(floor => floor.Slab is not null);

    /// <summary>Whether all mass moves with the floors' masters.</summary>
    public bool MassesFollowFloors => Floors.All(floor => floor.IsRigid || floor.Slab is not null);

    public override bool HasFlange => Flange.Length > 0;

    public override bool HasCore => Members.Any(member => member.IsCore);

    public override string Assumptions =>
        Description
        + (HasRigidFloors ? " Floors are rigid in their plane." : "")
        + (
            HasSlabs
                ? " Slabs are membranes. A floor's load is spread over its area, and its mass follows its mean sway."
                : ""
        );

    // Groups stand on floors, so there is no curve to have a kink.
    public override IEnumerable<double> Steps => [];

    public override IReadOnlyDictionary<int, string> Gaps(int outrigger) => Groups[outrigger].Gaps;

    /// <summary>An outrigger's members when its top floor is nearest this height; none for NaN.</summary>
    public Member[] MembersAt(int outrigger, double height) =>
        double.IsNaN(height) ? [] : Groups[outrigger].At(Storeys.NearestFloor(height));

    /// <summary>The floors between which an outrigger stands, when its top floor is nearest this height.</summary>
    public (int Bottom, int Top) FloorsOf(int outrigger, double height) =>
        (Storeys.NearestFloor(height) - Groups[outrigger].Storeys, Storeys.NearestFloor(height));

    public Vector3D Position(Joint joint)
    {
        var point = Points[joint.Point];
        return new Vector3D(point.X, point.Y, Storeys.Level(joint.Floor) - point.Drop);
    }

    /// <summary>A point in the user's own axes.</summary>
    public (double X, double Y) AsDescribed(int point) => AsDescribed(Points[point].X, Points[point].Y);

    /// <summary>A vector of the plan in the user's own axes.</summary>
    public (double X, double Y) AsDescribed(double x, double y) => IsTurned ? (0 - y, x) : (x, y);

    /// <summary>A joint's place in the user's own plan, for messages.</summary>
    public PlanXY InPlan(Joint joint)
    {
        var (x, y) = AsDescribed(joint.Point);
        return new PlanXY(x, y);
    }

    public double Distance(Joint start, Joint end) => (Position(end) - Position(start)).Length;

    /// <summary>
    /// The joint, of those that a floor which stretches takes its mean from, that is nearest a place.
    /// </summary>
    public Joint NearestOn(Floor floor, PlanXY at) =>
        floor.Motion(Direction.Ux).Select(term => term.Joint)
            .MinBy(joint => at.DistanceTo(PlanXY.Under(Position(joint))));

    /// <summary>That of a section square to a frame or a brace, or of a level cut through a wall.</summary>
    public double Area(Member member) =>
        member switch
        {
            Frame frame => frame.Section.Area,
            Brace brace => brace.Area,
            _ => ((ShellMember)member).Thickness * Distance(member.Joints[0], member.Joints[1]),
        };

    /// <summary>From the first floor to the roof, with the outriggers at these heights.</summary>
    public FloorInertia[] Inertias(double[] heights)
    {
        var added = Member.MassesOf(heights.SelectMany((height, i) => MembersAt(i, height)))
            .ToLookup(mass => mass.Joint.Floor, InertiaOf);
        return [.. Floors.Skip(1).Select(floor => FloorInertia.Sum([floor.Inertia, .. added[floor.Master.Floor]]))];
    }

    public FloorInertia InertiaOf(JointMass mass) =>
        new(mass.Mass, Points[mass.Joint.Point].X, Points[mass.Joint.Point].Y, mass.Rotary);

    public override double[] FloorMasses(double[] heights) => Array.ConvertAll(Inertias(heights), floor => floor.Mass);

    public override Building Bare(double[] heights) => Building with { Outriggers = [] };
}

/// <summary>The two upright planes in which a model is its own image.</summary>
/// <param name="Centre">Where they cross.</param>
/// <param name="InX">For each plan point, the one with the opposite x.</param>
/// <param name="InY">For each plan point, the one with the opposite y.</param>
internal sealed record PlanMirrors(PlanXY Centre, int[] InX, int[] InY);
