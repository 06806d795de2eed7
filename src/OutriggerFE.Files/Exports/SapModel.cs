using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Fem.Elements.Shells;
using OutriggerFE.Idealisations;

namespace OutriggerFE.Files.Exports;

/// <summary>A constraint of SAP2000: its table, the directions that it joins, and its joints.</summary>
internal sealed record SapConstraint(string Kind, Direction Directions, List<string> Joints);

/// <summary>A frame of SAP2000. A rigidity of zero is written as a nominal value.</summary>
internal sealed record SapFrame(string Start, string End, FrameSection Section)
{
    public static Material Nominal { get; } = new(3e10, 1.25e10, 0);

    /// <summary>Nominal, for a frame that has only rigidities.</summary>
    public Material Material { get; init; } = Nominal;

    /// <summary>The forces that each end does not pass on, in the order P, V2, V3, T, M2, M3.</summary>
    public (Direction Start, Direction End) Releases { get; init; }

    /// <summary>From its joints to its centroid.</summary>
    public (Vector3D Start, Vector3D End) Offsets { get; init; }

    /// <summary>From SAP2000's usual axis 2 to its depth, in degrees about its own axis.</summary>
    public double Angle { get; init; }

    public (double Start, double End) RigidEnds { get; init; }
}

/// <summary>A shell of SAP2000.</summary>
internal sealed record SapArea(string[] Joints, ShellSection Section, Material Material);

/// <summary>A spring to the ground, the same in each of the given directions.</summary>
internal sealed record SapSpring(string Joint, Direction Directions, double Stiffness);

/// <summary>
/// A structure in SAP2000's terms. As CSI advises, a joint is in one constraint at most, and is then not restrained.
/// What a stick leaves out, such as the core's stretch, is zero by symmetry and needs only a nominal stiffness.
/// </summary>
internal sealed partial class SapModel
{
    // Where a joint would need a second constraint, a link is this many times as stiff as the stiffest bar.
    private const double Stiff = 1e8;

    // Of a spring that holds a direction which nothing else touches. Any value gives the same answer.
    private const double Idle = 1e9;

    private readonly Structure structure;
    private readonly bool isStick;
    private readonly Dictionary<Node, string> names = [];
    private readonly Dictionary<string, Direction> supports = [];
    private readonly Dictionary<string, SapConstraint> constraintOf = [];

    public SapModel(AssembledModel model)
    {
        structure = model.Structure;
        isStick = model.Space is null;
        AddJoints(model.Core);
        foreach (var element in structure.Elements)
        {
            AddElement(element, model.Materials.GetValueOrDefault(element, SapFrame.Nominal));
            Labels[element] = element is Shell ? Areas.Count : Frames.Count;
        }

        // A flexible arm's tip needs no link in Ux, as the frame has an area.
        foreach (var link in structure.Links.Where(link => link.Directions != Direction.Ux))
        {
            AddLink(link);
        }

        foreach (var belt in Belts.Where(belt => names[belt.Slave] != names[MasterOf(belt)]))
        {
            AddBeltColumn(MasterOf(belt), belt.Slave);
        }

        if (model.Space is { } space)
        {
            AddConstraints(space, model.NodeAt);
        }

        if (model.Building.PDelta > 0)
        {
            AddLeaningColumns(model);
        }

        HoldIdleDirections();
    }

    public OrderedDictionary<string, (Vector3D Position, Direction Free)> Joints { get; } = [];

    public List<SapFrame> Frames { get; } = [];

    public List<SapArea> Areas { get; } = [];

    /// <summary>The number of the frame or the area that a member became.</summary>
    public Dictionary<Element, int> Labels { get; } = [];

    /// <summary>The number of the frame that holds each corner of a tube's core, where an outrigger meets it.</summary>
    public Dictionary<Node, int> StiffBeams { get; } = [];

    public List<SapSpring> Springs { get; } = [];

    public IEnumerable<SapConstraint> Constraints => constraintOf.Values.Distinct();

    /// <summary>The joints at the ends of the shells' edges that other joints follow.</summary>
    public HashSet<string> OnConstrainingEdges { get; } = [];

    private IEnumerable<MultiPointConstraint> Belts => isStick ? structure.Constraints : [];

    private double LinkStiffness =>
        Stiff * structure.Elements.OfType<Bar>().Select(bar => bar.EA / bar.Length).DefaultIfEmpty(Idle).Max();

    public string this[Node node] => names[node];

    /// <summary>SAP2000 itself holds what a slab that does not bend leaves without stiffness.</summary>
    public Direction Restraints(string joint)
    {
        var supported = supports.GetValueOrDefault(joint);
        var isInSlab = !isStick && Joints[joint].Free == Direction.PlaneXY;
        return constraintOf.ContainsKey(joint) || isInSlab
            ? (isStick ? Direction.None : supported)
            : Direction.All & ~Joints[joint].Free;
    }

    private static SapFrame PinEnded(string start, string end, double ea) =>
        new(start, end, new FrameSection(new Flexure(0)) { EA = ea }) { Releases = FrameObject.Pinned };

    private Node MasterOf(MultiPointConstraint constraint) => structure.Identify(constraint.Terms[0].Dof).Node;

    // SAP2000 merges joints that coincide, as a belt's middle column and the arm's tip may. Here they start as one.
    private Dictionary<Node, Node> Twins(Node[] core)
    {
        if (isStick)
        {
            var twins = Belts.Where(belt => belt.Slave.Position == MasterOf(belt).Position);
            return twins.ToDictionary(belt => belt.Slave, MasterOf);
        }

        // So may a diaphragm's master and a member's joint. A floor's own name comes first.
        static (double, double, double) Place(Vector3D at) =>
            (Math.Round(at.X, 3) + 0, Math.Round(at.Y, 3) + 0, Math.Round(at.Z, 3) + 0);

        var coincident = core.Union(structure.Nodes).GroupBy(node => Place(node.Position));
        return coincident.SelectMany(same => same.Skip(1), (same, node) => (node, same.First())).ToDictionary();
    }

    private void AddJoints(Node[] core)
    {
        var twinOf = Twins(core);
        string OwnName(Node node) =>
            Array.IndexOf(core, node) is >= 0 and var floor ? SolverText.CoreJoint(floor) : $"{node.Index + 1}";

        foreach (var node in structure.Nodes)
        {
            var name = OwnName(twinOf.GetValueOrDefault(node, node));
            names[node] = name;
            Joints[name] = (node.Position, node.Active | Joints.GetValueOrDefault(name).Free);
        }

        foreach (var (node, directions) in structure.Supports)
        {
            Joints[names[node]] = (node.Position, Joints[names[node]].Free & ~directions);
            supports[names[node]] = supports.GetValueOrDefault(names[node]) | directions;
        }
    }

    private void AddElement(Element element, Material material)
    {
        switch (element)
        {
            case Beam beam:
                Frames.Add(Frame(beam) with { Material = material });
                break;
            case Bar bar:
                Frames.Add(PinEnded(names[bar.Start], names[bar.End], bar.EA) with { Material = material });
                break;
            case Shell shell:
                Areas.Add(new SapArea([.. shell.Nodes.Select(node => names[node])], shell.Section, material));
                break;
            case Spring { From: { } foot } racking:
                AddRacking(foot, racking.To, racking.Stiffness);
                break;
            case Spring ground:
                Springs.Add(new SapSpring(names[ground.To], ground.Direction, ground.Stiffness));
                break;
        }
    }

    private SapFrame Frame(Beam beam)
    {
        // A stick's belt, which runs across the load, bends in its vertical plane alone.
        var isBelt = isStick && beam.Section.GJ == 0 && beam.Start.Position.Y != beam.End.Position.Y;
        var usual = LocalAxes.OfFrame(beam.Start.Position, beam.End.Position, 0);
        var square = LocalAxes.OfFrame(beam.Start.Position, beam.End.Position, 90);
        return new SapFrame(names[beam.Start], names[beam.End], isStick ? beam.Section : WithoutZeros(beam.Section))
        {
            Releases = isBelt ? (Direction.Rx | Direction.Ry, Direction.Ry) : beam.Releases,
            Angle = Math.Round(180 * double.Atan2Pi(beam.Depth.Dot(square), beam.Depth.Dot(usual) + 0.0), 10),
            RigidEnds = beam.RigidEnds,
            Offsets = beam.Offsets,
        };
    }

    // In 3D a rigidity of zero is meant, so it must not become a nominal one.
    private static FrameSection WithoutZeros(FrameSection section)
    {
        var trace = 1e-9 * Math.Max(section.EA, Math.Max(section.InPlane.EI, section.OutOfPlane.EI));
        double Kept(double rigidity) => rigidity > 0 ? rigidity : trace;

        return section with
        {
            EA = Kept(section.EA),
            GJ = Kept(section.GJ),
            InPlane = section.InPlane with { EI = Kept(section.InPlane.EI) },
            OutOfPlane = section.OutOfPlane with { EI = Kept(section.OutOfPlane.EI) },
        };
    }

    private void AddConstraints(Model3D space, Func<Joint, Node?> nodeAt)
    {
        foreach (var (master, slave, directions) in SolverText.EqualConstraints(space, "SAP2000"))
        {
            Join(names[nodeAt(master)!], names[nodeAt(slave)!], "EQUAL", directions);
        }

        var onEdges = space.Assignments.Constraints.Where(constraint => nodeAt(constraint.Joint) is not null);
        OnConstrainingEdges.UnionWith(
            onEdges.SelectMany(constraint => constraint.Edge).Select(end => names[nodeAt(end)!])
        );
    }

    /// <summary>
    /// A floor's master may have no member, and a joint of bars has no rotations. Being in a diaphragm, they cannot be
    /// restrained, so springs that carry nothing keep SAP2000 from finding a mechanism.
    /// </summary>
    private void HoldIdleDirections()
    {
        var inDiaphragms = Constraints.Where(constraint => constraint.Kind == "DIAPHRAGM").SelectMany(c => c.Joints);
        foreach (var joint in inDiaphragms)
        {
            var idle = Direction.All & ~Joints[joint].Free & ~supports.GetValueOrDefault(joint);
            Springs.AddRange(idle == Direction.None ? [] : [new SapSpring(joint, idle, Idle)]);
        }
    }

    /// <summary>
    /// A storey's racking stiffness k, exactly: a column of 12 EI/h³ = 2k whose ends cannot turn, in series with a bar
    /// of 4k to the core at each end. The storeys stand on alternate sides of the core.
    /// </summary>
    private void AddRacking(Node foot, Node head, double k)
    {
        var offset = 0.5;
        while (structure.Nodes.Any(node => Math.Abs(Math.Abs(node.Position.X) - offset) < 0.01 * offset))
        {
            offset *= 0.9;
        }

        var side = foot.Index % 2 == 0 ? offset : -offset;
        string Beside(Node node, string end)
        {
            var name = $"FRAME{head.Index}-{end}";
            Joints[name] = (node.Position + side * Vector3D.UnitX, Direction.Ux);
            Frames.Add(PinEnded(names[node], name, 4 * k * offset));
            return name;
        }

        var column = new FrameSection(new Flexure(2 * k * Math.Pow(head.Position.Z - foot.Position.Z, 3) / 12));
        Frames.Add(new SapFrame(Beside(foot, "FOOT"), Beside(head, "HEAD"), column));
    }

    private void AddLink(RigidLink link)
    {
        var master = names[link.Master];
        var slave = names[link.Slave];
        if (Joints[master].Free == Direction.None)
        {
            Joints[slave] = (link.Slave.Position, Direction.None);
        }
        else if (link.Directions == Direction.PlaneXY)
        {
            Join(master, slave, "DIAPHRAGM", Direction.PlaneXY);
        }
        else if (constraintOf.GetValueOrDefault(master)?.Kind == "DIAPHRAGM")
        {
            // A corner of the core is in the floor's diaphragm, and a stiff beam holds it up.
            var rigidity = LinkStiffness * Math.Pow((link.Slave.Position - link.Master.Position).Length, 3) / 3;
            Frames.Add(new SapFrame(master, slave, new FrameSection(new Flexure(rigidity)) { GJ = rigidity }));
            StiffBeams[link.Slave] = Frames.Count;
            Join(master, slave, "DIAPHRAGM", Direction.PlaneXY);
        }
        else
        {
            Join(master, slave, "BODY", Direction.All);
        }
    }

    /// <summary>Makes the head of a column rise and fall with the arm's tip.</summary>
    private void AddBeltColumn(Node tip, Node head)
    {
        if (!head.Active.HasFlag(Direction.Rx))
        {
            Join(names[tip], names[head], "BODY", Direction.All);
        }
        else if (constraintOf.GetValueOrDefault(names[tip])?.Kind == "BODY")
        {
            // A flexible belt must still turn over this column, so it hangs from the rigid arm by a stiff bar.
            var hook = $"{names[head]}-HANGER";
            Joints[hook] = (head.Position + 0.1 * Vector3D.UnitZ, Direction.None);
            Join(names[tip], hook, "BODY", Direction.All);
            Frames.Add(PinEnded(hook, names[head], 0.1 * LinkStiffness));
        }
        else
        {
            Join(names[tip], names[head], "EQUAL", Direction.PlaneXZ);
        }
    }

    private void Join(string master, string slave, string kind, Direction directions)
    {
        constraintOf.TryAdd(master, new SapConstraint(kind, directions, [master]));
        constraintOf[master].Joints.AddRange(slave == master ? [] : [slave]);
        constraintOf[slave] = constraintOf[master];
    }
}
