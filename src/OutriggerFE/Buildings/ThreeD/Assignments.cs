using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.ThreeD;

/// <summary>
/// What holds and weighs each joint of a model that states it joint by joint. Nothing is then implied: the base is
/// fixed, and a floor is rigid, only where this says so.
/// </summary>
/// <param name="Masters">By floor, from the base: the point at its centre of mass.</param>
internal sealed record Assignments(int[] Masters)
{
    /// <summary>The degrees of freedom that exist.</summary>
    public Direction Active { get; init; } = Direction.All;

    public IReadOnlyDictionary<Joint, Direction> Restraints { get; init; } = new Dictionary<Joint, Direction>();

    public IReadOnlyList<JointSpring> Springs { get; init; } = [];

    /// <summary>For each joint of a rigid diaphragm, the joint that it follows in plan.</summary>
    public IReadOnlyDictionary<Joint, Joint> Diaphragms { get; init; } = new Dictionary<Joint, Joint>();

    /// <summary>Joints on the edges of shells, and the masters of floors that are not rigid.</summary>
    public IReadOnlyList<JointConstraint> Constraints { get; init; } = [];

    /// <summary>The joints of body and equal constraints, which exist even if no member meets them.</summary>
    public IReadOnlyList<Joint> Tied { get; init; } = [];

    /// <summary>All but the outriggers'.</summary>
    public IReadOnlyList<JointMass> Masses { get; init; } = [];

    /// <summary>The sum of those masses on each floor, from the first to the roof.</summary>
    public FloorInertia[] Inertias { get; init; } = [];

    /// <summary>The masses whose weight leans on the building, if they are not those.</summary>
    public FloorInertia[]? Weights { get; init; }

    /// <summary>Whether every mass, the outriggers' too, moves with its floor's master.</summary>
    public bool HasRigidFloors { get; init; }
}

/// <summary>To the ground, in one direction: N/m or N·m/rad.</summary>
internal sealed record JointSpring(Joint Joint, Direction Direction, double Stiffness);

/// <summary>kg in x and in y, and kg·m² about z.</summary>
internal sealed record JointMass(Joint Joint, double Mass, double Rotary = 0);

/// <summary>A joint's displacement in one direction is the sum of the terms.</summary>
internal sealed record JointConstraint(Joint Joint, Direction Direction, JointTerm[] Terms);

internal readonly record struct JointTerm(Joint Joint, Direction Direction, double Factor);
