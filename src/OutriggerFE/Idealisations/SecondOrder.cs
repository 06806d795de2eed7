using OutriggerFE.Fem;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations;

/// <summary>The part that the building's weight plays in a finite-element model.</summary>
internal static class SecondOrder
{
    /// <summary>
    /// Finds the buckling factor if the response asks for it, and returns the equations with P-delta. If the building
    /// buckles, it marks the response and returns null.
    /// </summary>
    /// <param name="elastic">Without the weight.</param>
    /// <param name="weights">Of the building's own weight. They are made only if they are needed.</param>
    /// <param name="pDelta">The factor on that weight.</param>
    /// <param name="response">What is asked for.</param>
    public static Equations? Apply(
        Equations elastic,
        Func<GeometricStiffness[]> weights,
        double pDelta,
        Response response
    ) => Apply([elastic], weights, pDelta, response)?[0];

    /// <summary>Applies the weight to a model in several classes of symmetry. It buckles if any of them does.</summary>
    public static Equations[]? Apply(
        Equations[] elastic,
        Func<GeometricStiffness[]> weights,
        double pDelta,
        Response response
    )
    {
        var leaning = response.Request.Buckling || pDelta > 0 ? weights() : [];
        if (response.Request.Buckling)
        {
            response.BucklingFactor = Workers.Map(elastic, equations => equations.BucklingFactor(leaning)).Min();
        }

        var softened = pDelta > 0 ? Workers.Map(elastic, equations => equations.Softened(leaning, pDelta)) : elastic;
        response.IsUnstable = !softened.All(equations => equations.IsStable);
        return response.IsUnstable ? null : softened;
    }
}
