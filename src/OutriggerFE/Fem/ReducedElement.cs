using System.Runtime.CompilerServices;
using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem;

/// <summary>An element in terms of the unknowns: e = (B T) q. Rigid-body motion cancels before D is applied.</summary>
internal sealed class ReducedElement
{
    private readonly Element element;
    private readonly int[] unknowns;
    private readonly Dense deformations;
    private readonly Dense rigidity;

    public ReducedElement(Element element, Unknowns all)
    {
        this.element = element;
        (unknowns, var t) = all.Rows(element.Dofs);
        deformations = element.Deformations().Times(t);
        rigidity = element.Rigidity();
    }

    /// <summary>Those that it touches.</summary>
    public int[] Unknowns => unknowns;

    // Kept only for the few elements whose end forces are read.
    private Dense LocalDeformations => field ??= element.Deformations();

    public Dense Stiffness() => rigidity.Congruence(deformations);

    public double[] Deformations(double[] q)
    {
        Span<double> local = stackalloc double[unknowns.Length];
        Gather(q, local);
        return deformations.Times(local);
    }

    public double[] EndForces(double[] q) => LocalDeformations.TransposeTimes(Forces(q));

    public double[] Forces(double[] q) => rigidity.Times(Deformations(q));

    /// <summary>residual −= Bᵀ D B q.</summary>
    public void SubtractResistance(double[] q, double[] residual)
    {
        Span<double> local = stackalloc double[unknowns.Length];
        Span<double> strain = stackalloc double[deformations.Rows];
        Gather(q, local);
        for (var i = 0; i < strain.Length; i++)
        {
            strain[i] = Vectors.Dot(deformations.Row(i), local);
        }

        local.Clear();
        for (var i = 0; i < strain.Length; i++)
        {
            Vectors.AddScaled(Vectors.Dot(rigidity.Row(i), strain), deformations.Row(i), local);
        }

        for (var j = 0; j < local.Length; j++)
        {
            residual[unknowns[j]] -= local[j];
        }
    }

    /// <summary>residual −= Bᵀ D B q, column by column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SubtractResistance(Dense q, Dense residual)
    {
        var strains = new MatrixSpan(stackalloc double[deformations.Rows * q.Columns], deformations.Rows, q.Columns);
        Span<double> force = stackalloc double[q.Columns];
        for (var i = 0; i < strains.Rows; i++)
        {
            for (var j = 0; j < unknowns.Length; j++)
            {
                AddUnlessZero(deformations[i, j], q.Row(unknowns[j]), strains.Row(i));
            }
        }

        for (var i = 0; i < strains.Rows; i++)
        {
            force.Clear();
            for (var k = 0; k < strains.Rows; k++)
            {
                AddUnlessZero(rigidity[i, k], strains.Row(k), force);
            }

            for (var j = 0; j < unknowns.Length; j++)
            {
                AddUnlessZero(-deformations[i, j], force, residual.Row(unknowns[j]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddUnlessZero(double factor, ReadOnlySpan<double> x, Span<double> y)
    {
        if (factor != 0)
        {
            Vectors.AddScaled(factor, x, y);
        }
    }

    private void Gather(double[] q, Span<double> local)
    {
        for (var j = 0; j < local.Length; j++)
        {
            local[j] = q[unknowns[j]];
        }
    }
}
