using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem;

/// <summary>
/// What a weight P takes from a structure's stiffness as it leans, K_G, from the energy ½ ∫ P w′² = ½ uᵀ K_G u. It has
/// an element's form BᵀDB, with slopes or drifts for deformations.
/// </summary>
internal sealed class GeometricStiffness(Dof[] dofs, Dense slopes, Dense weights) : Element(dofs)
{
    /// <summary>
    /// A pin-ended leaning column, with the stiffness P/h against a drift that is the sum of the terms.
    /// </summary>
    public static GeometricStiffness OfDrift(double stiffness, params Term[] drift)
    {
        var terms = Array.FindAll(drift, term => term.Factor != 0);
        var b = new Dense(1, terms.Length);
        Array.ConvertAll(terms, term => term.Factor).CopyTo(b.Row(0));
        return new(Array.ConvertAll(terms, term => term.Dof), b, Dense.Diagonal(stiffness));
    }

    public override Dense Deformations() => slopes;

    public override Dense Rigidity() => weights;

    /// <summary>For one drift: the forces r for which K_G = r rᵀ.</summary>
    public NodalLoads Root()
    {
        var root = new NodalLoads();
        for (var i = 0; i < Dofs.Length; i++)
        {
            root.Add(Dofs[i], Math.Sqrt(weights[0, 0]) * slopes[0, i]);
        }

        return root;
    }

    public GeometricStiffness Times(double factor) => new(Dofs, slopes, weights.Scaled(factor));
}
