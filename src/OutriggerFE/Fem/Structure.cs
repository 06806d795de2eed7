namespace OutriggerFE.Fem;

/// <summary>A mass, or a rotary inertia, on one degree of freedom of a node.</summary>
internal sealed record NodalMass(Node Node, Direction Direction, double Value)
{
    /// <summary>From the node to the mass, which moves with it as one rigid body.</summary>
    public Vector3D Arm { get; init; }

    public Term[] Motion => Array.FindAll(Node.RigidMotion(Node.Position + Arm, Direction), term => term.Factor != 0);
}

/// <summary>The slave follows the master as a rigid body, in the given directions. A diaphragm is PlaneXY.</summary>
internal sealed record RigidLink(Node Master, Node Slave, Direction Directions);

/// <summary>An exact multi-point constraint: the slave's displacement is the sum of the terms.</summary>
internal sealed record MultiPointConstraint(Node Slave, Direction Direction, Term[] Terms);

/// <summary>The node does not move in the given directions, and takes reactions in them.</summary>
internal sealed record Support(Node Node, Direction Directions);

/// <summary>A finite-element model while it is built. <see cref="Equations"/> freezes it and solves it.</summary>
internal sealed class Structure
{
    private readonly List<Node> nodes = [];
    private readonly List<Element> elements = [];
    private readonly List<NodalMass> masses = [];
    private readonly List<Support> supports = [];
    private readonly List<RigidLink> links = [];
    private readonly List<MultiPointConstraint> constraints = [];
    private readonly List<MultiPointConstraint> averages = [];
    private readonly List<RigidLink> datums = [];

    // The node of each degree of freedom; for an element's inner mode, a node of that element.
    private readonly List<Node> owners = [];

    public IReadOnlyList<Node> Nodes => nodes;

    public IReadOnlyList<Element> Elements => elements;

    public IReadOnlyList<NodalMass> Masses => masses;

    public IReadOnlyList<Support> Supports => supports;

    public IReadOnlyList<RigidLink> Links => links;

    public IReadOnlyList<MultiPointConstraint> Constraints => constraints;

    /// <summary>See <see cref="Average"/>.</summary>
    public IReadOnlyList<MultiPointConstraint> Averages => averages;

    /// <summary>See <see cref="MeasureFrom"/>. These restrain nothing.</summary>
    public IReadOnlyList<RigidLink> Datums => datums;

    public int DofCount => owners.Count;

    /// <summary>A copy on the same nodes, with other elements in place of these.</summary>
    public Structure WithElements(IEnumerable<Element> others)
    {
        var copy = new Structure();
        copy.nodes.AddRange(nodes);
        copy.owners.AddRange(owners);
        copy.Add(others, masses);
        copy.supports.AddRange(supports);
        copy.links.AddRange(links);
        copy.constraints.AddRange(constraints);
        copy.averages.AddRange(averages);
        copy.datums.AddRange(datums);
        return copy;
    }

    public Node AddNode(string name, Vector3D position, Direction active = Direction.All)
    {
        var node = new Node(nodes.Count, name, position, active, owners.Count);
        nodes.Add(node);
        owners.AddRange([node, node, node, node, node, node]);
        return node;
    }

    /// <summary>Degrees of freedom for the inner modes of a higher-order element.</summary>
    public Dof[] AddInnerModes(Node near, int count)
    {
        var modes = new Dof[count];
        for (var i = 0; i < count; i++)
        {
            modes[i] = new Dof(owners.Count);
            owners.Add(near);
        }

        return modes;
    }

    public T Add<T>(T element)
        where T : Element
    {
        elements.Add(element);
        return element;
    }

    public void Add(IEnumerable<Element> moreElements, IEnumerable<NodalMass> moreMasses)
    {
        elements.AddRange(moreElements);
        masses.AddRange(moreMasses);
    }

    public void AddMass(Node node, Direction directions, double value) =>
        masses.AddRange(Node.Each(directions).Select(direction => new NodalMass(node, direction, value)));

    public void Fix(Node node, Direction directions = Direction.All) => supports.Add(new Support(node, directions));

    public void Link(Node master, Node slave, Direction directions = Direction.All) =>
        links.Add(new RigidLink(master, slave, directions));

    public void Constrain(Node slave, Direction direction, params Term[] terms) =>
        constraints.Add(new MultiPointConstraint(slave, direction, terms));

    /// <summary>
    /// A constraint with many terms, on a node that no member meets. The node keeps its unknown, so a mass or a weight
    /// on it does not couple all the others: see <see cref="Algebra.AveragedMatrix"/>.
    /// </summary>
    public void Average(Node node, Direction direction, Term[] terms) =>
        averages.Add(new MultiPointConstraint(node, direction, terms));

    /// <summary>
    /// Makes the node's unknowns its displacements relative to the datum's rigid-body motion. The answer is the same,
    /// but a very stiff or very short element between the two no longer swamps its neighbours in rounding.
    /// </summary>
    public void MeasureFrom(Node datum, Node node, Direction directions = Direction.All) =>
        datums.Add(new RigidLink(datum, node, directions));

    /// <summary>By node: the directions that exist, and that no support or constraint governs.</summary>
    public Direction[] FreeDirections()
    {
        Direction[] free = [.. nodes.Select(node => node.Active)];
        supports.ForEach(support => free[support.Node.Index] &= ~support.Directions);
        links.ForEach(link => free[link.Slave.Index] &= ~link.Directions);
        constraints.ForEach(constraint => free[constraint.Slave.Index] &= ~constraint.Direction);
        return free;
    }

    /// <summary>A degree of freedom's node and direction; <see cref="Direction.None"/> for an inner mode.</summary>
    public (Node Node, Direction Direction) Identify(Dof dof)
    {
        var node = owners[dof.Index];
        var offset = dof.Index - node[Direction.Ux].Index;
        return (node, offset < Node.Directions.Count ? Node.Directions[offset] : Direction.None);
    }

    public string Describe(Dof dof) =>
        Identify(dof) switch
        {
            (var node, Direction.None) => $"an inner mode of the element at {node}",
            var (node, direction) => $"{direction} of {node}",
        };
}
