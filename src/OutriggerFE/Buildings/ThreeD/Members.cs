using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.ThreeD;

/// <summary>A point of the plan, in m. x lies along the load.</summary>
internal sealed record PlanPoint(string Name, double X, double Y)
{
    /// <summary>Whether it is part of the core, which outriggers restrain.</summary>
    public bool IsOnCore { get; init; }

    /// <summary>How far its joints lie below their floors.</summary>
    public double Drop { get; init; }
}

/// <summary>A plan point, by its index, on a floor.</summary>
internal readonly record struct Joint(int Point, int Floor);

/// <summary>Something that joins joints.</summary>
internal abstract record Member(Material Material)
{
    /// <summary>The key of the model file that describes it.</summary>
    public string Source { get; init; } = "";

    /// <summary>Numbers the drawn members of one source. The pieces of a drawn member share its number.</summary>
    public int Instance { get; init; }

    public bool IsCore { get; init; }

    /// <summary>Where an outrigger's member has its mass. That of any other is among the floors'.</summary>
    public JointMass[] Masses { get; init; } = [];

    /// <summary>The first is on its lowest floor, and the last on its highest.</summary>
    public abstract Joint[] Joints { get; }

    /// <summary>In tables and messages, such as "brace".</summary>
    public abstract string Name { get; }

    /// <summary>That of an outrigger's member, kg.</summary>
    public double Mass => Masses.Sum(part => part.Mass);

    /// <summary>The masses that some members put on the joints above the base.</summary>
    public static IEnumerable<JointMass> MassesOf(IEnumerable<Member> members) =>
        JointMass.Sum(members.SelectMany(member => member.Masses).Where(mass => mass.Joint.Floor > 0));

    /// <summary>The members that meet at each joint.</summary>
    public static ILookup<Joint, T> ByJoint<T>(IEnumerable<T> members)
        where T : Member =>
        members.SelectMany(member => member.Joints, (member, joint) => (member, joint))
            .ToLookup(end => end.joint, end => end.member);

    /// <summary>Those that it passes through; none if it lies in a floor.</summary>
    public IEnumerable<int> Storeys() => Enumerable.Range(Joints[0].Floor + 1, Joints[^1].Floor - Joints[0].Floor);
}

internal enum FrameKind
{
    Column,
    Beam,

    /// <summary>A whole core as one frame.</summary>
    Core,

    /// <summary>One that slopes.</summary>
    Brace,
}

/// <summary>A member that bends, shears, stretches and twists. A column or a core runs upwards.</summary>
internal sealed record Frame(FrameKind Kind, Joint Start, Joint End, CrossSection Section, Material Material)
    : Member(Material)
{
    /// <summary>The direction of the section's depth, square to the member.</summary>
    public (double X, double Y, double Z) Depth { get; init; } = (1, 0, 0);

    /// <summary>The lengths at each end that neither bend nor shear.</summary>
    public (double Start, double End) RigidEnds { get; init; }

    /// <summary>The forces that each end does not pass on. Local x runs along it, and y along its depth.</summary>
    public (Direction Start, Direction End) Releases { get; init; }

    /// <summary>Rigid arms from its joints to its centroid.</summary>
    public (Vector3D Start, Vector3D End) Offsets { get; init; }

    public override Joint[] Joints => [Start, End];

    public override string Name => Kind.ToString().ToLowerInvariant();

    /// <summary>The same frame, from its other end.</summary>
    public Frame Reversed() =>
        this with
        {
            Start = End,
            End = Start,
            RigidEnds = (RigidEnds.End, RigidEnds.Start),
            Releases = (Releases.End, Releases.Start),
            Offsets = (Offsets.End, Offsets.Start),
        };
}

/// <summary>A pin-ended bar. One that lies in a floor is a pinned beam.</summary>
internal sealed record Brace(Joint Start, Joint End, double Area, Material Material) : Member(Material)
{
    /// <summary>Whether its ends have different drops, so that it slopes even within one storey.</summary>
    public bool Drops { get; init; }

    public bool IsLevel => Start.Floor == End.Floor && !Drops;

    public override Joint[] Joints => [Start, End];

    public override string Name => IsLevel ? "beam" : "brace";
}

/// <summary>A piece of wall or slab.</summary>
internal abstract record ShellMember(double Thickness, Material Material) : Member(Material)
{
    public ShellBehaviour Behaviour { get; init; } = ShellBehaviour.Plain;
}

/// <summary>Any triangle or convex quadrilateral of wall or slab, with its corners in order round its edge.</summary>
internal sealed record Plate(Joint[] Corners, bool IsWall, double Thickness, Material Material)
    : ShellMember(Thickness, Material)
{
    public bool IsLevel { get; init; }

    public override Joint[] Joints => Corners;

    public override string Name => IsWall ? "wall" : "slab";
}

/// <summary>An upright rectangle of wall between two plan points, through one storey.</summary>
internal sealed record Panel(int First, int Second, int Storey, double Thickness, Material Material)
    : ShellMember(Thickness, Material)
{
    /// <summary>Along the foot, then back along the head.</summary>
    public override Joint[] Joints =>
        [new(First, Storey - 1), new(Second, Storey - 1), new(Second, Storey), new(First, Storey)];

    public override string Name => "wall";
}

/// <summary>A floor of a 3D model.</summary>
/// <param name="Master">The joint that takes its load, and whose motion in plan is its own.</param>
/// <param name="Outline">Its edge, or else a rectangle round its joints.</param>
/// <param name="Inertia">All its mass but the outriggers'.</param>
internal sealed record Floor(Joint Master, FloorOutline Outline, FloorInertia Inertia)
{
    /// <summary>The mass whose weight leans on the building.</summary>
    public FloorInertia Weight { get; init; } = Inertia;

    /// <summary>The master's motions as means over the floor. A rigid floor has none.</summary>
    public JointConstraint[] Mean { get; init; } = [];

    /// <summary>The usual section of its slab, whose mean motion its mass follows; null if it has none.</summary>
    public AreaSection? Slab { get; init; }

    /// <summary>The side of that slab's elements where an outrigger meets it, m.</summary>
    public double ElementSize { get; init; }

    public bool IsRigid => Mean.Length == 0;

    /// <summary>Its motion in one direction of the plan, from those of the joints that members meet.</summary>
    public JointTerm[] Motion(Direction direction) =>
        IsRigid ? [new(Master, direction, 1)] : Array.Find(Mean, mean => mean.Direction == direction)!.Terms;
}

/// <summary>The members of one outrigger, which move together.</summary>
/// <param name="Storeys">How many it reaches down from its top floor.</param>
/// <param name="At">Its members, when it has the given top floor.</param>
internal sealed record MemberGroup(int Storeys, Func<int, Member[]> At)
{
    /// <summary>For each top floor on which it has nothing to stand, what is missing.</summary>
    public IReadOnlyDictionary<int, string> Gaps { get; init; } = new Dictionary<int, string>();

    /// <summary>Its members on every top floor up to a roof.</summary>
    public IEnumerable<Member> Anywhere(int roof) => Enumerable.Range(1, roof).SelectMany(At);
}

/// <summary>A floor's whole mass, its centre, and its rotary inertia about that centre.</summary>
internal readonly record struct FloorInertia(double Mass, double X, double Y, double Rotary)
{
    /// <summary>The parts as one rigid body. With no mass, it stands where the first part does.</summary>
    public static FloorInertia Sum(IReadOnlyList<FloorInertia> parts)
    {
        var mass = parts.Sum(part => part.Mass);
        var x = mass > 0 ? parts.Sum(part => part.Mass * part.X) / mass : parts[0].X;
        var y = mass > 0 ? parts.Sum(part => part.Mass * part.Y) / mass : parts[0].Y;
        var rotary = parts.Sum(part => part.Rotary + part.Mass * (Math.Pow(part.X - x, 2) + Math.Pow(part.Y - y, 2)));
        return new FloorInertia(mass, x, y, rotary);
    }
}
