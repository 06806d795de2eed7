using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Methods;

/// <summary>One drawn member of an outrigger under one load, whatever elements it is divided into.</summary>
/// <param name="Member">Its first piece.</param>
/// <param name="From">One end; for a wall, at its foot.</param>
/// <param name="To">The other end; for a wall, at its head.</param>
internal sealed record MemberForces(Member Member, Vector3D From, Vector3D To)
{
    /// <summary>In each piece, with tension positive. A wall has none.</summary>
    public double[] Axials { get; init; } = [];

    /// <summary>The largest, with its sign for a wall: that on an upright cut through its whole depth.</summary>
    public double Shear { get; init; }

    /// <summary>The largest. A wall's is that which its shear builds up along it, as if no floor helped.</summary>
    public double Moment { get; init; }

    /// <summary>The largest size: axial with any bending, or a wall's mean shear stress.</summary>
    public double Stress { get; init; }

    /// <summary>The largest axial force, or a wall's shear, with its sign.</summary>
    public double Force => Axials.Length > 0 ? Axials.MaxBy(Math.Abs) : Shear;
}

/// <summary>One outrigger under one load.</summary>
/// <param name="Members">All of them.</param>
/// <param name="FloorForce">The force along the load that a floor passes between the core and the rest of it.</param>
/// <param name="JointForce">The largest level force at any one of its joints outside the core: a chord's, if there were
/// no floor.</param>
internal sealed record OutriggerForces(MemberForces[] Members, double FloorForce, double JointForce)
{
    /// <summary>At its bottom floor and at its top one, where those have slabs that stretch.</summary>
    public SlabForces[] Slabs { get; init; } = [];

    /// <summary>The largest size of axial force among its braces.</summary>
    public double BraceForce =>
        Members.Where(m => m.Member is Brace { IsLevel: false } or Frame { Kind: FrameKind.Brace })
            .Select(m => Math.Abs(m.Force)).DefaultIfEmpty().Max();

    /// <summary>The largest size of axial force among its beams.</summary>
    public double ChordForce =>
        Members.Where(m => m.Member is Brace { IsLevel: true } or Frame { Kind: FrameKind.Beam })
            .Select(m => Math.Abs(m.Force)).DefaultIfEmpty().Max();
}

/// <summary>Where the roof's drift comes from, by virtual work, in m. They add up to it.</summary>
/// <param name="Core">Its walls, columns, braces and coupling beams.</param>
/// <param name="Columns">The stretch of the other columns.</param>
/// <param name="Frames">Their bending, and the other beams, braces and walls.</param>
/// <param name="Outriggers">Their own members.</param>
/// <param name="Foundation">Its springs.</param>
internal sealed record DriftShares(double Core, double Columns, double Frames, double Outriggers, double Foundation);

/// <summary>What a designer reads of a 3D model under one load.</summary>
/// <param name="Outriggers">In the file's order.</param>
/// <param name="Shares">Of the roof's drift.</param>
/// <param name="Twist">Of each floor from the base, rad.</param>
/// <param name="Displacements">Of each joint, by floor and then by plan point: x, y and z in the model's axes.</param>
internal sealed record DesignForces(
    OutriggerForces[] Outriggers,
    DriftShares Shares,
    double[] Twist,
    (double X, double Y, double Z)[][] Displacements
);
