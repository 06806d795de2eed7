using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Fem.Elements.Shells;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>A member and its finite element.</summary>
internal sealed record MeshedMember(Member Member, Element Element);

/// <summary>A 3D model as Timoshenko beams, bars and shells, without its outriggers.</summary>
internal sealed class Mesh3D
{
    // By floor, then by plan point; null where no member meets.
    private readonly Node?[][] nodes;

    /// <param name="model">What is meshed.</param>
    /// <param name="moving">The outriggers' members that may be added, so that their joints get nodes too.</param>
    public Mesh3D(Model3D model, IEnumerable<Member> moving)
    {
        Model = model;
        Member[] outriggers = [.. moving];
        var active = AssignedJoints.Active(model, outriggers);
        nodes = [.. active.Select(floor => new Node?[floor.Length])];
        AddNodes(active);
        Masters = [.. model.Floors.Select(floor => this[floor.Master])];
        AreMastersOffset = !model.IsSymmetric && Masters.Any(master => master.Position.Y != Masters[^1].Position.Y);
        Members = [.. model.Members.Select(Meshed)];
        Structure.Add(Members.Select(member => member.Element), OwnMasses());
        AssignedJoints.Impose(this, outriggers);

        var uprights = Members.Where(m => m.Member.Joints[0].Floor < m.Member.Joints[^1].Floor).ToArray();
        Core = uprights.Where(m => m.Member.IsCore)
            .SelectMany(m => m.Member.Storeys(), (member, storey) => (member, storey))
            .ToLookup(cut => cut.storey, cut => cut.member);
        Columns = [.. model.Floors.Skip(1).Select(_ => new List<StoreyColumn>())];
        foreach (var (member, element) in uprights)
        {
            if (member is Frame { Kind: FrameKind.Column } column && element is Beam beam)
            {
                Columns[column.Start.Floor].Add(
                    new(column.Start.Point, beam, beam.Section.EA / beam.Length, column.Section.Area)
                );
            }
        }
    }

    public Model3D Model { get; }

    public Structure Structure { get; } = new();

    /// <summary>Those of the building without its outriggers.</summary>
    private HashSet<Joint> JointsBetweenFloors =>
        field ??=
        [.. Model.Members.SelectMany(member => member.Joints).Where(joint => Model.Points[joint.Point].Drop > 0)];

    /// <summary>Whether a joint is between floors, where no member of the building meets it.</summary>
    public bool IsOnlyOfOutrigger(Joint joint) =>
        Model.Points[joint.Point].Drop > 0 && !JointsBetweenFloors.Contains(joint);

    /// <summary>By floor, from the base.</summary>
    public Node[] Masters { get; }

    /// <summary>Whether they stand apart across the load, as the centres of mass of real floors do.</summary>
    public bool AreMastersOffset { get; }

    public MeshedMember[] Members { get; }

    /// <summary>The core's members that pass through each storey.</summary>
    public ILookup<int, MeshedMember> Core { get; }

    /// <summary>By storey, from the first.</summary>
    public List<StoreyColumn>[] Columns { get; }

    public IEnumerable<Joint> Joints =>
        nodes.SelectMany(
            (floor, f) => floor.Index().Where(at => at.Item is not null).Select(at => new Joint(at.Index, f))
        );

    public Node this[Joint joint] => nodes[joint.Floor][joint.Point]!;

    public bool Has(Joint joint) => nodes[joint.Floor][joint.Point] is not null;

    /// <summary>The masters' degrees of freedom above the base, direction by direction.</summary>
    public Dof[] FloorDofs(IEnumerable<Direction> directions) =>
        [.. directions.SelectMany(direction => Masters.Skip(1).Select(master => master[direction]))];

    /// <summary>The whole model of one placement.</summary>
    public static (Mesh3D Mesh, GroupElements[] Groups) At(Model3D model, double[] heights)
    {
        Member[][] members = [.. heights.Select((height, i) => model.MembersAt(i, height))];
        var mesh = new Mesh3D(model, members.SelectMany(group => group));
        var groups = Array.ConvertAll(members, group => new GroupElements(mesh, group));
        Array.ForEach(groups, group => mesh.Structure.Add(group.Elements, group.Masses));
        return (mesh, groups);
    }

    public Term[] Terms(JointTerm[] terms) =>
        Array.ConvertAll(terms, term => new Term(this[term.Joint][term.Direction], term.Factor));

    public MeshedMember Meshed(Member member)
    {
        Element element = member switch
        {
            Brace brace => new Bar(this[brace.Start], this[brace.End], brace.Material.E * brace.Area),
            Frame frame => Beam(frame),
            _ => Shell((ShellMember)member),
        };
        return new MeshedMember(member, element);
    }

    /// <summary>In x and y, and about z. Those on a slab are one body, which follows the slab's mean motion.</summary>
    public IEnumerable<NodalMass> Masses(IEnumerable<JointMass> masses) =>
        masses.GroupBy(mass => mass.Joint.Floor).SelectMany(floor =>
            Model.Floors[floor.Key].Slab is null
                ? floor.SelectMany(mass => Body(this[mass.Joint], Model.InertiaOf(mass)))
                : Body(Masters[floor.Key], FloorInertia.Sum([.. floor.Select(Model.InertiaOf)]))
        );

    private static IEnumerable<NodalMass> Body(Node node, FloorInertia inertia) =>
        from direction in Mode3D.Directions
        let value = direction == Direction.Rz ? inertia.Rotary : inertia.Mass
        where value > 0
        select new NodalMass(node, direction, value)
        {
            Arm = node.Position with { X = inertia.X, Y = inertia.Y } - node.Position,
        };

    private IEnumerable<NodalMass> OwnMasses()
    {
        var ofSlabs = Model.Floors.Where(floor => floor.Slab is not null)
            .SelectMany(floor => Body(this[floor.Master], floor.Inertia));
        return Masses(Model.Assignments.Masses.Where(mass => Model.Floors[mass.Joint.Floor].Slab is null))
            .Concat(ofSlabs);
    }

    // Floor by floor, with the master last, which keeps an exported matrix narrow.
    private void AddNodes(Direction[][] active)
    {
        for (var floor = 0; floor < nodes.Length; floor++)
        {
            var used = Enumerable.Range(0, Model.Points.Count).Where(point => active[floor][point] != Direction.None);
            foreach (var point in used.OrderBy(point => point == Model.Floors[floor].Master.Point))
            {
                var name = Model.Points[point].Name;
                var position = Model.Position(new Joint(point, floor));
                nodes[floor][point] = Structure.AddNode($"{name} at floor {floor}", position, active[floor][point]);
            }
        }
    }

    private Beam Beam(Frame frame)
    {
        var (_, start, end, shape, (e, g, _)) = frame;
        var section = new FrameSection(new Flexure(e * shape.InPlaneI, g * shape.InPlaneShearArea))
        {
            OutOfPlane = new Flexure(e * shape.OutOfPlaneI, g * shape.OutOfPlaneShearArea),
            EA = e * shape.Area,
            GJ = g * shape.J,
        };
        var depth = new Vector3D(frame.Depth.X, frame.Depth.Y, frame.Depth.Z);
        return new Beam(this[start], this[end], section, depth)
        {
            RigidEnds = frame.RigidEnds,
            Releases = frame.Releases,
            Offsets = frame.Offsets,
        };
    }

    private Shell Shell(ShellMember member)
    {
        var (e, g, _) = member.Material;
        var section = new ShellSection(member.Thickness, e, e / (2 * g) - 1)
        {
            Membrane = member.Behaviour.Membrane,
            Bending = member.Behaviour.Bending,
            TransverseShear = member.Behaviour.TransverseShear,
            Axis = member.Behaviour.Axis,
            IsEtabsWall = member.Behaviour.IsEtabsWall,
        };
        return new Shell(Array.ConvertAll(member.Joints, joint => this[joint]), section);
    }

    /// <summary>A storey's column at a plan point. Its stiffness is EA/L.</summary>
    public sealed record StoreyColumn(int Point, Beam Beam, double Stiffness, double Area)
    {
        public double Tension(Solution solution) =>
            Stiffness * (solution[Beam.End[Direction.Uz]] - solution[Beam.Start[Direction.Uz]]);
    }
}
