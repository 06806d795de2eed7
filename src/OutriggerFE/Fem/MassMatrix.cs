using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem;

/// <summary>Tᵀ M T. Massless unknowns stay massless.</summary>
internal sealed class MassMatrix : BlockMatrix
{
    private readonly Structure structure;
    private readonly List<LocalMass> locals = [];

    public MassMatrix(Structure structure, Unknowns unknowns)
        : base(unknowns.Count)
    {
        this.structure = structure;
        foreach (var (node, direction, value) in structure.Masses)
        {
            locals.Add(new([node[direction]], Dense.Diagonal(value)));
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
    }

    /// <summary>M r, where r moves the whole structure by one along, or about, a global axis.</summary>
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

    /// <summary>rᵀ M r: the whole mass, or its moment of inertia about a global axis.</summary>
    public double Total(Direction axis) =>
        Inertia(axis).Forces.Sum(force => force.Factor * RigidMotion(force.Dof, axis));

    private double RigidMotion(Dof dof, Direction axis)
    {
        var (node, direction) = structure.Identify(dof);
        var origin = new Node(0, "the origin", default, Direction.All, 0);
        return direction == Direction.None
            ? 0
            : origin.RigidMotion(node.Position, direction).Where(t => t.Dof == origin[axis]).Sum(t => t.Factor);
    }

    private sealed record LocalMass(Dof[] Dofs, Dense Matrix);
}
