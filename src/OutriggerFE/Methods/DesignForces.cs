using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Methods;

/// <summary>One member of an outrigger under one load.</summary>
/// <param name="Member">Where it is, and of what.</param>
/// <param name="Axial">Tension is positive. For a wall, its vertical shear.</param>
/// <param name="Moment">The larger of a frame's end moments.</param>
/// <param name="Stress">Its largest size: axial with any bending, or a wall's mean shear stress.</param>
internal sealed record MemberForces(Member Member, double Axial, double Moment, double Stress);

/// <summary>One outrigger under one load.</summary>
/// <param name="Members">All of them.</param>
/// <param name="FloorForce">The force along the load that a floor passes between the core and the rest of it.</param>
/// <param name="JointForce">The largest level force at any one of its joints outside the core: a chord's, if there were
/// no floor.</param>
internal sealed record OutriggerForces(MemberForces[] Members, double FloorForce, double JointForce)
{
    /// <summary>The largest size of axial force among its braces.</summary>
    public double BraceForce =>
        Members.Where(m => m.Member is Brace { IsLevel: false } or Frame { Kind: FrameKind.Brace })
            .Select(m => Math.Abs(m.Axial)).DefaultIfEmpty().Max();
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
