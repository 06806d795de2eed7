using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.ThreeD;

/// <summary>How a wall or a slab differs from a plain thick shell: factors on its stiffnesses, in local axes.</summary>
internal sealed record ShellBehaviour
{
    public static ShellBehaviour Plain { get; } = new();

    /// <summary>Local axis 1.</summary>
    public Vector3D Axis { get; init; } = Vector3D.UnitX;

    /// <summary>On f11, f22 and f12. All are zero for a plate.</summary>
    public (double Along, double Across, double Shear) Membrane { get; init; } = (1, 1, 1);

    /// <summary>On m11, m22 and m12. All are zero for a membrane.</summary>
    public (double Along, double Across, double Twist) Bending { get; init; } = (1, 1, 1);

    /// <summary>On v13 and v23. It is infinite for a thin plate, which does not shear.</summary>
    public double TransverseShear { get; init; } = 1;

    /// <summary>Whether a quadrilateral has the membrane of ETABS's walls, in place of our own.</summary>
    public bool IsEtabsWall { get; init; }

    public bool Bends => Bending != default;

    public bool Stretches => Membrane != default;

    /// <summary>Whether its axis makes no difference.</summary>
    public bool IsIsotropic =>
        Membrane == (Membrane.Along, Membrane.Along, Membrane.Along)
        && Bending == (Bending.Along, Bending.Along, Bending.Along);
}
