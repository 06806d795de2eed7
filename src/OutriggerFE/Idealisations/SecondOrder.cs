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
    )
    {
        if (response.Request.Buckling)
        {
            response.BucklingFactor = elastic.BucklingFactor(weights());
        }

        var softened = pDelta > 0 ? elastic.Softened(weights(), pDelta) : elastic;
        response.IsUnstable = !softened.IsStable;
        return softened.IsStable ? softened : null;
    }
}
