using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.ThreeD;

/// <summary>
/// A building in 3D, however it was described. x lies along the load. Unless it has <see cref="Assignments"/>, every
/// joint is in the rigid diaphragm of its floor. The solvers, the exports and the drawings work from this alone.
/// </summary>
internal sealed record Model3D(Building Building) : StructuralModel(Building)
{
    public required IReadOnlyList<PlanPoint> Points { get; init; }

    /// <summary>The point at the origin. Its joints take the loads and the floors' own masses.</summary>
    public required int Master { get; init; }

    /// <summary>Those that never move.</summary>
    public required IEnumerable<Member> Members { get; init; }

    /// <summary>From the first floor to the roof.</summary>
    public required IReadOnlyList<Diaphragm> Diaphragms { get; init; }

    /// <summary>One for each outrigger.</summary>
    public required IReadOnlyList<MemberGroup> Groups { get; init; }

    /// <summary>An imported model's restraints, diaphragms and masses; null for any other.</summary>
    public Assignments? Assignments { get; init; }

    /// <summary>Whether every mass, the outriggers' too, moves with its floor's master.</summary>
    public bool HasRigidFloors => Assignments?.HasRigidFloors ?? true;

    /// <summary>Makes a turned model with assignments again, in the user's own axes.</summary>
    public Func<Model3D>? Unturned { get; init; }

    /// <summary>How an imported model was read and idealised.</summary>
    public string? Description { get; init; }

    /// <summary>The base is fixed wherever it has none.</summary>
    public IReadOnlyList<BaseSpring> Springs { get; init; } = [];

    /// <summary>
    /// Whether a member's mass stands at its joints. Otherwise the diaphragms' masses include those of the members
    /// that never move, and an outrigger's is spread over its floors too.
    /// </summary>
    public bool HasJointMasses { get; init; }

    /// <summary>The x of the core's centroid at the base, about which its moments are taken.</summary>
    public double CoreAxis { get; init; }

    /// <summary>The points of the windward row of columns, from corner to corner; empty if there is none.</summary>
    public int[] Flange { get; init; } = [];

    /// <summary>The points of a row of columns along the load.</summary>
    public int[] Web { get; init; } = [];

    /// <summary>Whether the model, with its groups, is its own mirror image in x and in y.</summary>
    public bool IsSymmetric { get; init; }

    /// <summary>Whether the user's plan was turned clockwise by a right angle, to bring a load in y onto x.</summary>
    public bool IsTurned { get; init; }

    public override bool HasFlange => Flange.Length > 0;

    public override bool HasCore => Members.Any(member => member.IsCore);

    public override string Assumptions =>
        Description
        ?? "Members are centre-line Timoshenko beams, "
        + (Members.OfType<Panel>().Any() ? "and walls are shells one storey high, " : "")
        + (Springs.Count > 0 ? "on vertical springs. " : "fixed at the base. ")
        + "Floors are rigid in their plane and have no bending stiffness.";

    // Groups stand on floors, so there is no curve to have a kink.
    public override IEnumerable<double> Steps => [];

    public override IReadOnlyDictionary<int, string> Gaps(int outrigger) => Groups[outrigger].Gaps;

    /// <summary>An outrigger's members when its top floor is nearest this height; none for NaN.</summary>
    public Member[] MembersAt(int outrigger, double height) =>
        double.IsNaN(height) ? [] : Groups[outrigger].At(Storeys.NearestFloor(height));

    /// <summary>The joint whose motion in plan is the floor's.</summary>
    public Joint MasterOf(int floor) => new(Assignments?.Masters[floor] ?? Master, floor);

    public Vector3D Position(Joint joint)
    {
        var point = Points[joint.Point];
        return new Vector3D(point.X, point.Y, Storeys.Level(joint.Floor) - point.Drop);
    }

    /// <summary>A point in the user's own axes.</summary>
    public (double X, double Y) AsDescribed(int point) => AsDescribed(Points[point].X, Points[point].Y);

    /// <summary>A vector of the plan in the user's own axes.</summary>
    public (double X, double Y) AsDescribed(double x, double y) => IsTurned ? (0 - y, x) : (x, y);

    /// <summary>The floors between which an outrigger stands, when its top floor is nearest this height.</summary>
    public (int Bottom, int Top) FloorsOf(int outrigger, double height) =>
        (Storeys.NearestFloor(height) - Groups[outrigger].Storeys, Storeys.NearestFloor(height));

    public double Distance(Joint start, Joint end)
    {
        var (from, to) = (Points[start.Point], Points[end.Point]);
        var rise = Storeys.Level(end.Floor) - Storeys.Level(start.Floor) + (from.Drop - to.Drop);
        return double.Hypot(double.Hypot(to.X - from.X, to.Y - from.Y), rise);
    }

    /// <summary>That of a section square to a frame or a brace, or of a level cut through a wall.</summary>
    public double Area(Member member) => member switch
    {
        Frame frame => frame.Section.Area,
        Brace brace => brace.Area,
        _ => ((ShellMember)member).Thickness * Distance(member.Joints[0], member.Joints[1]),
    };

    public double Mass(Member member) =>
        member.Masses?.Sum(part => part.Mass)
        ?? member.Material.Density * Area(member) * Distance(member.Joints[0], member.Joints[^1]);

    /// <summary>The masses that members put on joints above the base. Each is shared equally by its joints.</summary>
    public OrderedDictionary<Joint, double> JointMasses(IEnumerable<Member> members)
    {
        OrderedDictionary<Joint, double> masses = [];
        foreach (var member in members)
        {
            if (member.Masses is { } stated)
            {
                Array.ForEach(stated, part => masses[part.Joint] = masses.GetValueOrDefault(part.Joint) + part.Mass);
                continue;
            }

            var joints = member.Joints;
            var share = Mass(member) / joints.Length;
            foreach (var joint in joints.Where(joint => joint.Floor > 0))
            {
                var at = HasJointMasses ? joint : joint with { Point = Master };
                masses[at] = masses.GetValueOrDefault(at) + share;
            }
        }

        return masses;
    }

    /// <summary>From the first floor to the roof, with the outriggers at these heights.</summary>
    public FloorInertia[] Inertias(double[] heights)
    {
        var moved = heights.SelectMany((height, i) => MembersAt(i, height));
        if (Assignments is { Inertias: var bare })
        {
            var added = JointMasses(moved).ToLookup(
                mass => mass.Key.Floor,
                mass => new FloorInertia(mass.Value, Points[mass.Key.Point].X, Points[mass.Key.Point].Y, 0)
            );
            return [.. bare.Select((floor, i) => FloorInertia.Sum([floor, .. added[i + 1]]))];
        }

        var byFloor = JointMasses(HasJointMasses ? Members.Concat(moved) : moved).ToLookup(mass => mass.Key.Floor);
        FloorInertia Of(Diaphragm floor, int index)
        {
            var parts = byFloor[index + 1].Select(mass => (At: Points[mass.Key.Point], Mass: mass.Value)).ToArray();
            var mass = floor.Mass + parts.Sum(part => part.Mass);
            var x = parts.Sum(part => part.Mass * part.At.X) / mass;
            var y = parts.Sum(part => part.Mass * part.At.Y) / mass;
            var aboutOrigin = floor.RotaryInertia(HasJointMasses ? floor.Mass : mass)
                + parts.Sum(part => part.Mass * (part.At.X * part.At.X + part.At.Y * part.At.Y));
            return new FloorInertia(mass, x, y, aboutOrigin - mass * (x * x + y * y));
        }

        return [.. Diaphragms.Select(Of)];
    }

    /// <summary>The masses whose weight leans on the building: those of each floor, without the outriggers.</summary>
    public FloorInertia[] Weights => Assignments?.Weights ?? Inertias([]);

    public override double[] FloorMasses(double[] heights) => Array.ConvertAll(Inertias(heights), floor => floor.Mass);

    public override Building Bare(double[] heights) => Building with { Outriggers = [] };
}
