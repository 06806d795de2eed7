using OutriggerFE.Buildings;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Idealisations;

/// <summary>A method that can hand over the finite elements that it solves.</summary>
internal interface IMeshedMethod
{
    /// <summary>For a building in its scope. A stick is on the storeys mesh.</summary>
    AssembledModel Assemble(Building building, double[] heights);
}

/// <summary>The structure that a method solves at one placement, with its loads.</summary>
/// <param name="Building">What it models.</param>
/// <param name="Heights">The placement.</param>
/// <param name="Structure">The nodes, elements and constraints.</param>
/// <param name="Loads">One for each of the building's.</param>
/// <param name="Roof">The roof's sway, in terms of the nodes'.</param>
internal sealed record AssembledModel(
    Building Building,
    double[] Heights,
    Structure Structure,
    NodalLoads[] Loads,
    Term[] Roof
)
{
    /// <summary>The core's node at each floor from the base; none for a wall.</summary>
    public Node[] Core { get; init; } = [];

    /// <summary>In 3D, what the structure was made from, in the user's own axes.</summary>
    public Model3D? Space { get; init; }

    /// <summary>In 3D, a joint's node; null where no member meets.</summary>
    public Func<Joint, Node?> NodeAt { get; init; } = _ => null;

    /// <summary>For programs that take materials and sections. A stick has only rigidities, and so none.</summary>
    public IReadOnlyDictionary<Element, Material> Materials { get; init; } = new Dictionary<Element, Material>();

    /// <summary>Gives the geometric stiffness of the building's own weight, without the P-delta factor.</summary>
    public Func<GeometricStiffness[]> Weights { get; init; } = () => [];

    /// <summary>In 3D, each outrigger's elements with their masses in kg.</summary>
    public IReadOnlyList<(Element Element, double Mass)[]> Outriggers { get; init; } = [];

    /// <summary>The part of the structure's masses that those elements would bring if they carried their own.</summary>
    public IReadOnlyList<NodalMass> OutriggerMasses { get; init; } = [];

    /// <summary>How many modes there are for each one in x: a 3D model also sways in y and twists.</summary>
    public int ModesPerSway { get; init; } = 1;

    /// <summary>Enough modes for three in x.</summary>
    public int Modes => Building.HasMass ? Math.Min(3, Building.Storeys.Count) * ModesPerSway : 0;

    /// <summary>A model that is loaded at one node on each floor.</summary>
    public static AssembledModel ByFloors(Building building, double[] heights, Structure structure, Node[] core)
    {
        NodalLoads[] loads =
            [.. building.Loads.Select(load => FloorByFloor.Loads(load, building.Storeys, core))];
        return new(building, heights, structure, loads, [new Term(core[^1][Direction.Ux], 1)]) { Core = core };
    }
}
