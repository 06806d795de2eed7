using OutriggerFE.Fem;

namespace OutriggerFE.Idealisations;

/// <summary>A finite-element model under the building's weight.</summary>
/// <param name="Equations">With P-delta, for each class of symmetry that was given.</param>
/// <param name="BucklingFactor">NaN unless it was asked for.</param>
internal sealed record SecondOrder(Equations[] Equations, double BucklingFactor)
{
    /// <summary>It buckles if any class of its symmetry does.</summary>
    public bool IsStable => Equations.All(equations => equations.IsStable);

    /// <param name="elastic">Without the weight.</param>
    /// <param name="weights">Of the building's own weight. They are made only if they are needed.</param>
    /// <param name="pDelta">The factor on that weight.</param>
    /// <param name="findsBuckling">Whether the buckling factor is wanted.</param>
    public static SecondOrder Of(
        Equations[] elastic,
        Func<GeometricStiffness[]> weights,
        double pDelta,
        bool findsBuckling
    )
    {
        var leaning = findsBuckling || pDelta > 0 ? weights() : [];
        return new SecondOrder(
            pDelta > 0 ? Workers.Map(elastic, equations => equations.Softened(leaning, pDelta)) : elastic,
            findsBuckling ? Workers.Map(elastic, equations => equations.BucklingFactor(leaning)).Min() : double.NaN
        );
    }
}
