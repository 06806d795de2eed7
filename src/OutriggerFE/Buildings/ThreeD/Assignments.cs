using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.ThreeD;

/// <summary>
/// What holds and weighs each joint. Nothing is implied: the base is fixed, and a floor is rigid, only where this says
/// so. What is assigned to a joint that no member meets is passed over.
/// </summary>
internal sealed record Assignments
{
    /// <summary>The degrees of freedom that exist.</summary>
    public required Direction Active { get; init; }

    public required IReadOnlyDictionary<Joint, Direction> Restraints { get; init; }

    public required IReadOnlyList<JointSpring> Springs { get; init; }

    /// <summary>By the joint that follows: those of rigid diaphragms and rigid bodies.</summary>
    public required IReadOnlyDictionary<Joint, JointLink> Links { get; init; }

    /// <summary>Joints on the edges of shells, and whatever else is no rigid link.</summary>
    public required IReadOnlyList<JointConstraint> Constraints { get; init; }

    /// <summary>All but the outriggers'.</summary>
    public required IReadOnlyList<JointMass> Masses { get; init; }
}

/// <summary>A joint follows the master as a rigid body, in some directions. A diaphragm's are PlaneXY.</summary>
internal readonly record struct JointLink(Joint Master, Direction Directions);

/// <summary>To the ground, in one direction: N/m or N·m/rad.</summary>
internal sealed record JointSpring(Joint Joint, Direction Direction, double Stiffness);

/// <summary>kg in x and in y, and kg·m² about z.</summary>
internal sealed record JointMass(Joint Joint, double Mass, double Rotary = 0)
{
    /// <summary>One for each joint, in the order in which they first appear.</summary>
    public static IEnumerable<JointMass> Sum(IEnumerable<JointMass> masses)
    {
        OrderedDictionary<Joint, JointMass> sums = [];
        foreach (var mass in masses)
        {
            sums[mass.Joint] = sums.TryGetValue(mass.Joint, out var sum)
                ? new JointMass(mass.Joint, sum.Mass + mass.Mass, sum.Rotary + mass.Rotary)
                : mass;
        }

        return sums.Values;
    }
}

/// <summary>A joint's displacement in one direction is the sum of the terms.</summary>
internal sealed record JointConstraint(Joint Joint, Direction Direction, JointTerm[] Terms)
{
    /// <summary>For a joint on the edge of a shell: the ends of that edge.</summary>
    public Joint[] Edge { get; init; } = [];
}

internal readonly record struct JointTerm(Joint Joint, Direction Direction, double Factor);
