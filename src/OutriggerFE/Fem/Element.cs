using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem;

/// <summary>
/// An element in natural form: its deformations are e = B u, its forces s = D e, and so its stiffness is BᵀDB.
/// Keeping B and D apart lets residuals and member forces be found without the rounding of the stiffness matrix.
/// </summary>
internal abstract class Element(Dof[] dofs)
{
    /// <summary>The entries of u.</summary>
    public Dof[] Dofs => dofs;

    /// <summary>B: a row a deformation, a column a degree of freedom.</summary>
    public abstract Dense Deformations();

    /// <summary>D: symmetric, a row and a column a deformation.</summary>
    public abstract Dense Rigidity();

    /// <summary>The mass matrix on <see cref="Dofs"/>, or null for a massless element.</summary>
    public virtual Dense? Mass() => null;

    /// <summary>
    /// R = √D B, so that the stiffness is RᵀR. √D is Cholesky's factor, with zero rows where D is singular.
    /// </summary>
    public Dense StiffnessRoot()
    {
        var rigidity = Rigidity();
        var rest = rigidity.Copy();
        var root = new Dense(rest.Rows, rest.Rows);
        for (var k = 0; k < rest.Rows; k++)
        {
            if (rest[k, k] > 1e-13 * rigidity[k, k])
            {
                Vectors.AddScaled(1 / Math.Sqrt(rest[k, k]), rest.Row(k)[k..], root.Row(k)[k..]);
                rest.AddOuter(-1, root.Row(k), root.Row(k));
            }
        }

        return root.Times(Deformations());
    }

    /// <summary>The degrees of freedom in the given directions, node by node.</summary>
    protected static Dof[] DofsOf(Direction directions, params ReadOnlySpan<Node> nodes)
    {
        var list = new Dof[nodes.Length * int.PopCount((int)directions)];
        var next = 0;
        foreach (var node in nodes)
        {
            foreach (var direction in Node.Each(directions))
            {
                list[next++] = node[direction];
            }
        }

        return list;
    }
}
