using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem;

/// <summary>Tᵀ M T. Massless unknowns stay massless.</summary>
internal sealed class MassMatrix : BlockMatrix
{
    private readonly Structure structure;
    private readonly List<LocalMass> locals = [];
    private readonly Node centre;

    public MassMatrix(Structure structure, Unknowns unknowns)
        : base(unknowns.Count)
    {
        this.structure = structure;
        foreach (var mass in structure.Masses)
        {
            var motion = mass.Motion;
            var shares = Array.ConvertAll(motion, term => term.Factor);
            var local = new Dense(motion.Length, motion.Length);
            local.AddOuter(mass.Value, shares, shares);
            locals.Add(new(Array.ConvertAll(motion, term => term.Dof), local));
        }

        foreach (var element in structure.Elements)
        {
            if (element.Mass() is { } local)
            {
                locals.Add(new(element.Dofs, local));
            }
        }

        foreach (var (dofs, local) in locals)
        {
            var (touched, t) = unknowns.Rows(dofs);
            Add(touched, local.Congruence(t));
        }

        centre = new Node(0, "the centre of mass", CentreOfMass(), Direction.All, 0);
    }

    /// <summary>M r, where r moves the whole structure by one along an axis, or about its centre of mass.</summary>
    public NodalLoads Inertia(Direction axis)
    {
        var loads = new NodalLoads();
        foreach (var (dofs, local) in locals)
        {
            var forces = local.Times([.. dofs.Select(dof => RigidMotion(dof, axis))]);
            for (var i = 0; i < dofs.Length; i++)
            {
                loads.Add(dofs[i], forces[i]);
            }
        }

        return loads;
    }

    /// <summary>rᵀ M r: the whole mass, or its moment of inertia about that centre.</summary>
    public double Total(Direction axis) =>
        Inertia(axis).Forces.Sum(force => force.Factor * RigidMotion(force.Dof, axis));

    /// <summary>In plan, of the masses on the nodes.</summary>
    private Vector3D CentreOfMass()
    {
        double Mean(Direction moving, Func<Vector3D, double> coordinate)
        {
            var masses = structure.Masses.Where(mass => mass.Direction == moving);
            var total = masses.Sum(mass => mass.Value);
            return total > 0 ? masses.Sum(mass => mass.Value * coordinate(mass.Node.Position + mass.Arm)) / total : 0;
        }

        return new Vector3D(Mean(Direction.Uy, at => at.X), Mean(Direction.Ux, at => at.Y), 0);
    }

    private double RigidMotion(Dof dof, Direction axis)
    {
        var (node, direction) = structure.Identify(dof);
        return direction == Direction.None
            ? 0
            : centre.RigidMotion(node.Position, direction).Where(t => t.Dof == centre[axis]).Sum(t => t.Factor);
    }

    private sealed record LocalMass(Dof[] Dofs, Dense Matrix);
}
