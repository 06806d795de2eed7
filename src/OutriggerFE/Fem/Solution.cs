using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem;

/// <summary>A deflected shape, and what follows from it.</summary>
internal sealed class Solution(Equations equations, double[] q, NodalLoads loads)
{
    public double this[Dof dof] => equations.Unknowns.Displacement(dof, q);

    /// <summary>½ f·u, which equals the strain energy of all the elements.</summary>
    public double Work => Under(loads) / 2;

    /// <summary>The work of the out-of-balance forces, each taken as positive, over that of the loads.</summary>
    public double Imbalance
    {
        get
        {
            var residual = equations.Residual(equations.Unknowns.Reduce(loads), q);
            var work = residual.Select((force, i) => Math.Abs(force * q[i])).Sum();
            return work == 0 ? 0 : work / (2 * Work);
        }
    }

    private Equations Equations => equations;

    private double[] Unknowns => q;

    /// <summary>The sum of some solutions of the same equations, each times a factor.</summary>
    public static Solution Sum(IReadOnlyList<Solution> solutions, double[] factors)
    {
        var sum = new double[solutions[0].Unknowns.Length];
        for (var i = 0; i < factors.Length; i++)
        {
            Vectors.AddScaled(factors[i], solutions[i].Unknowns, sum);
        }

        return new Solution(solutions[0].Equations, sum, new NodalLoads());
    }

    /// <summary>f·u: the displacement under some forces, each weighted by its force.</summary>
    public double Under(NodalLoads forces)
    {
        var sum = 0.0;
        for (var i = 0; i < forces.Forces.Count; i++)
        {
            sum += forces.Forces[i].Factor * this[forces.Forces[i].Dof];
        }

        return sum;
    }

    public double[] At(Dof[] dofs) => Array.ConvertAll(dofs, dof => this[dof]);

    public Vector3D Translation(Node node) =>
        new(this[node[Direction.Ux]], this[node[Direction.Uy]], this[node[Direction.Uz]]);

    /// <summary>e = B u.</summary>
    public double[] Deformations(Element element) => equations.Reduced(element).Deformations(q);

    /// <summary>s = D e. For a bar or a beam the first is the axial force, tension positive.</summary>
    public double[] Forces(Element element) => equations.Reduced(element).Forces(q);

    public double StrainEnergy(Element element) => Vectors.Dot(Deformations(element), Forces(element)) / 2;

    /// <summary>Bᵀ s: the forces that the nodes put on the element, in global axes and the order of its Dofs.</summary>
    public double[] EndForces(Element element) => equations.Reduced(element).EndForces(q);

    /// <summary>One of <see cref="EndForces"/>.</summary>
    public double EndForce(Element element, Dof dof) => EndForces(element)[Array.IndexOf(element.Dofs, dof)];

    /// <summary>The force of a support on the structure, by virtual work on a unit settlement.</summary>
    public double Reaction(Dof support)
    {
        double Moved(Dof dof) => equations.Unknowns.Settlement(dof, support);

        var moved = equations.Elements.Where(element => element.Dofs.Any(dof => Moved(dof) != 0));
        var resisted = moved.Sum(element => Vectors.Dot(EndForces(element), [.. element.Dofs.Select(Moved)]));
        return resisted - loads.Forces.Sum(load => load.Factor * Moved(load.Dof));
    }
}
