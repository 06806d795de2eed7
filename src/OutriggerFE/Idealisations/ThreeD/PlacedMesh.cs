using OutriggerFE.Fem;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>A mesh with its outriggers at one placement, factored without P-delta and with it.</summary>
internal sealed record PlacedMesh(Mesh3D Mesh, GroupElements[] Groups, Equations Elastic, SecondOrder Weighted)
{
    public Equations Equations => Weighted.Equations[0];

    /// <summary>
    /// Where symmetry is used: the equations of each class that is needed, in the order of
    /// <see cref="Symmetry.All"/>. The first are <see cref="Equations"/>.
    /// </summary>
    public Equations[] Classes { get; init; } = [];
}
