using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Drawn;

/// <summary>Something drawn: in another program's model, or from the keys of a model file.</summary>
/// <param name="Name">For messages, such as "column C1 of Story3".</param>
/// <param name="Line">In the file; null for a member that the model file adds.</param>
internal abstract record DrawnObject(string Name, int? Line)
{
    public IReadOnlyList<string> Groups { get; init; } = [];

    /// <summary>See <see cref="Member.Instance"/>.</summary>
    public int Instance { get; init; }

    /// <summary>Whether it is part of the core; null where the drawing does not say.</summary>
    public bool? IsCore { get; init; }
}

/// <summary>What is assigned to a joint.</summary>
internal sealed record JointObject(string Name, int? Line, Vector3D Position) : DrawnObject(Name, Line)
{
    public Direction Restraints { get; init; }

    /// <summary>To the ground, along or about the global axes: N/m or N·m/rad.</summary>
    public IReadOnlyList<(Direction Direction, double Stiffness)> Springs { get; init; } = [];

    /// <summary>Its rigid diaphragm. The same name on two floors is two diaphragms.</summary>
    public string? Diaphragm { get; init; }

    /// <summary>Whether it stays out of the diaphragm of a floor that it lies in.</summary>
    public bool IsDisconnected { get; init; }

    /// <summary>Added mass: kg along x and y, and kg·m² about z.</summary>
    public (double X, double Y, double Rotary) Mass { get; init; }

    /// <summary>In N.</summary>
    public IReadOnlyList<PatternLoad> Loads { get; init; } = [];
}

/// <summary>Joints that move together in some directions: as one rigid body, or else by equal amounts.</summary>
internal sealed record TiedJoints(string Name, int? Line, Vector3D[] Joints, Direction Directions, bool IsRigid)
    : DrawnObject(Name, Line);

/// <summary>A straight, prismatic member.</summary>
/// <param name="Name">For messages.</param>
/// <param name="Line">In the file.</param>
/// <param name="Start">End I.</param>
/// <param name="End">End J.</param>
/// <param name="Section">With its stiffness modifiers applied. Its depth lies along local axis 2.</param>
/// <param name="Material">Its density is not used: see <see cref="SelfMass"/>.</param>
internal sealed record FrameObject(
    string Name,
    int? Line,
    Vector3D Start,
    Vector3D End,
    CrossSection Section,
    Material Material
) : DrawnObject(Name, Line)
{
    /// <summary>See <see cref="LocalAxes.OfFrame"/>.</summary>
    public required Vector3D Axis2 { get; init; }

    /// <summary>In local axes: Ux is P, Uy is V2, Uz is V3, Rx is T, Ry is M2 and Rz is M3.</summary>
    public (Direction Start, Direction End) Releases { get; init; }

    /// <summary>The lengths inside the joints; null to find them from the members that it meets.</summary>
    public (double Start, double End)? EndOffsets { get; init; } = (0, 0);

    /// <summary>The share of each end offset that is rigid.</summary>
    public double RigidZone { get; init; }

    /// <summary>The rigid lengths at its ends, where they are stated in place of offsets.</summary>
    public (double Start, double End)? RigidEnds { get; init; }

    /// <summary>Whether it is a whole core, as one frame.</summary>
    public bool IsWholeCore { get; init; }

    /// <summary>Rigid arms from the joints to the centroid, in global axes.</summary>
    public (Vector3D Start, Vector3D End) JointOffsets { get; init; }

    /// <summary>Whether it is joined to the joints that lie on it.</summary>
    public bool DividesAtJoints { get; init; } = true;

    /// <summary>Whether it is joined to the frames that cross it.</summary>
    public bool DividesAtCrossings { get; init; }

    /// <summary>kg/m, with its modifier.</summary>
    public double SelfMass { get; init; }

    /// <summary>N/m, with its modifier.</summary>
    public double SelfWeight { get; init; }

    /// <summary>Whether its own mass and weight leave out the end offsets.</summary>
    public bool WeighsClearLength { get; init; }

    /// <summary>kg/m.</summary>
    public double AddedMass { get; init; }

    /// <summary>Springs to the ground, each along a global unit vector, in N/m for each metre.</summary>
    public IReadOnlyList<(Vector3D Along, double Stiffness)> Springs { get; init; } = [];

    public IReadOnlyList<FrameLoad> Loads { get; init; } = [];

    /// <summary>The releases of a pin-ended bar.</summary>
    public static (Direction Start, Direction End) Pinned =>
        (Direction.Rx | Direction.Ry | Direction.Rz, Direction.Ry | Direction.Rz);

    /// <summary>False for a line that only carries load, whose section is all zeros.</summary>
    public bool HasStiffness => Section.Area > 0 || Section.InPlaneI > 0 || Section.OutOfPlaneI > 0;

    public double Length => (End - Start).Length;

    public Vector3D[] Ends => [Start, End];

    /// <summary>Local axes 1, 2 and 3.</summary>
    public Vector3D[] Axes => [(End - Start).Unit, Axis2, (End - Start).Unit.Cross(Axis2)];

    public bool IsVertical => LocalAxes.IsVertical(End - Start);

    public bool IsLevel => Math.Abs(End.Z - Start.Z) <= LocalAxes.Tilt * Length;

    public bool IsDiagonal => !IsLevel && !IsVertical;

    /// <summary>One that has its material's own mass, and meets other members only at its ends.</summary>
    public static FrameObject Plain(
        string name,
        Vector3D start,
        Vector3D end,
        CrossSection section,
        Material material
    ) =>
        new(name, null, start, end, section, material)
        {
            Axis2 = LocalAxes.OfFrame(start, end, 0),
            DividesAtJoints = false,
            SelfMass = material.Density * section.Area,
        };

    /// <summary>A plain one with pinned ends.</summary>
    public static FrameObject Bar(string name, Vector3D start, Vector3D end, double area, Material material) =>
        Plain(name, start, end, new CrossSection(area, 0, 0, 1, 1, 0), material) with { Releases = Pinned };
}

/// <summary>A flat polygon: a wall, a slab, an opening, or an area that only carries load.</summary>
internal sealed record AreaObject(string Name, int? Line, Vector3D[] Corners) : DrawnObject(Name, Line)
{
    /// <summary>Null if it has no stiffness. Its axis is local axis 1: see <see cref="LocalAxes.OfArea"/>.</summary>
    public AreaSection? Section { get; init; }

    /// <summary>Whether it is a hole in the areas that it lies in.</summary>
    public bool IsOpening { get; init; }

    /// <summary>Whether it takes the place of the slabs that it overlaps.</summary>
    public bool IsDropPanel { get; init; }

    /// <summary>Whether it is a wall over a door, which a stick takes for a beam.</summary>
    public bool IsLintel { get; init; }

    /// <summary>The rigid diaphragm of the joints that lie in it.</summary>
    public string? Diaphragm { get; init; }

    public AreaMesh Mesh { get; init; } = new();

    /// <summary>Whether joints that lie on its elements' edges follow those edges.</summary>
    public bool HasEdgeConstraints { get; init; } = true;

    /// <summary>kg/m², with its modifier.</summary>
    public double SelfMass { get; init; }

    /// <summary>N/m², with its modifier.</summary>
    public double SelfWeight { get; init; }

    /// <summary>kg/m².</summary>
    public double AddedMass { get; init; }

    /// <summary>Springs to the ground, each along a global unit vector, in N/m for each square metre.</summary>
    public IReadOnlyList<(Vector3D Along, double Stiffness)> Springs { get; init; } = [];

    /// <summary>In N/m².</summary>
    public IReadOnlyList<PatternLoad> Loads { get; init; } = [];

    public Vector3D Normal => LocalAxes.AreaVector(Corners).Unit;

    public bool IsLevel => LocalAxes.IsVertical(Normal);

    public bool IsWall => Math.Abs(Normal.Z) < 0.5;

    /// <summary>
    /// An outrigger can have no edge constraints, so its walls are cut at the members that meet them.
    /// </summary>
    public AreaObject CutAtMembers() => this with { Mesh = Mesh with { CutsAtMembers = true } };
}

internal sealed record AreaSection(double Thickness, Material Material, ShellBehaviour Behaviour);

/// <summary>How an area is divided. By default it is one element, if its shape allows.</summary>
internal sealed record AreaMesh
{
    /// <summary>Whether it is cut along the beams and walls that lie in it, and at the columns.</summary>
    public bool CutsAtMembers { get; init; }

    /// <summary>The longest side of an element, m.</summary>
    public double? Size { get; init; }

    /// <summary>For a quadrilateral: the number of elements along its first side, and along its second.</summary>
    public (int First, int Second)? Divisions { get; init; }

    /// <summary>For an upright rectangle, drawn along its foot first: the only heights at which it is cut.</summary>
    public double[]? Rows { get; init; }
}

/// <summary>
/// A floor that is stated as a whole. It joins every member at its level, and loads act at its centroid.
/// </summary>
/// <param name="Level">Its number, from 1.</param>
/// <param name="Outline">Its shape.</param>
/// <param name="Mass">kg/m², spread evenly.</param>
internal sealed record FloorObject(int Level, FloorOutline Outline, double Mass)
{
    /// <summary>A membrane over its outline; null for a rigid floor.</summary>
    public AreaSection? Slab { get; init; }

    /// <summary>Parts of that membrane which have sections of their own.</summary>
    public AreaObject[] Parts { get; init; } = [];
}

/// <summary>A base that is fixed under everything, but for any vertical springs.</summary>
/// <param name="UnderColumns">Under each column, N/m.</param>
/// <param name="UnderWalls">Under each metre of wall, N/m². A wall is pinned on them, so that it can rock.</param>
internal sealed record Foundation(double? UnderColumns = null, double? UnderWalls = null);

/// <summary>A force in global axes.</summary>
internal sealed record PatternLoad(string Pattern, Vector3D Force);

/// <summary>
/// A load in global axes, in N/m, that varies linearly between two fractions of a frame's length. If they are equal, it
/// is the single force <paramref name="AtFrom"/>, in N.
/// </summary>
internal sealed record FrameLoad(string Pattern, double From, double To, Vector3D AtFrom, Vector3D AtTo);
