namespace OutriggerFE.Fem;

/// <summary>A node's motions: translations along, and right-handed rotations about, the global axes. z is up.</summary>
[Flags]
internal enum Motion
{
    None = 0,
    Ux = 1,
    Uy = 2,
    Uz = 4,
    Rx = 8,
    Ry = 16,
    Rz = 32,
    Translations = Ux | Uy | Uz,
    PlaneXZ = Ux | Uz | Ry,
    PlaneXY = Ux | Uy | Rz,
    All = Translations | Rx | Ry | Rz,
}

/// <summary>A degree of freedom of a <see cref="Structure"/>, before any constraint.</summary>
internal readonly record struct Dof(int Index);

/// <summary>One term of a linear combination of degrees of freedom.</summary>
internal readonly record struct Term(Dof Dof, double Factor);

/// <summary>A joint. Of its six motions only the active ones exist; the others are zero.</summary>
internal sealed class Node(int index, string name, Vector3D position, Motion active, int firstDof)
{
    public static IReadOnlyList<Motion> Motions { get; } =
    [Motion.Ux, Motion.Uy, Motion.Uz, Motion.Rx, Motion.Ry, Motion.Rz];

    public int Index => index;

    public string Name => name;

    public Vector3D Position => position;

    public Motion Active => active;

    public Dof this[Motion motion] => new(firstDof + int.TrailingZeroCount((int)motion));

    /// <summary>The motion of a point that moves with this node as one rigid body: u + θ × arm.</summary>
    public Term[] RigidMotion(Vector3D point, Motion motion)
    {
        var arm = point - position;
        return motion switch
        {
            Motion.Ux => [new(this[motion], 1), new(this[Motion.Ry], arm.Z), new(this[Motion.Rz], -arm.Y)],
            Motion.Uy => [new(this[motion], 1), new(this[Motion.Rz], arm.X), new(this[Motion.Rx], -arm.Z)],
            Motion.Uz => [new(this[motion], 1), new(this[Motion.Rx], arm.Y), new(this[Motion.Ry], -arm.X)],
            _ => [new(this[motion], 1)],
        };
    }

    public override string ToString() => name;
}
