using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Methods;

/// <summary>The mean forces in the plane of one element of a slab, N/m.</summary>
/// <param name="Plate">The element.</param>
/// <param name="Tension">The larger principal force; zero if both are compressions.</param>
/// <param name="Shear">The size of that on a cut along the load, or across it.</param>
internal sealed record SlabElementForces(Plate Plate, double Tension, double Shear);

/// <summary>The slab of one floor under one load.</summary>
internal sealed record SlabForces(int Floor, SlabElementForces[] Elements)
{
    /// <summary>Mirror images differ by rounding, so this is the first that is within that of the largest.</summary>
    public SlabElementForces Most(Func<SlabElementForces, double> force)
    {
        var largest = Elements.Max(force);
        return Elements.First(element => !(force(element) < (1 - 1e-6) * largest));
    }
}
