using System.Runtime.CompilerServices;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Fem.Modes;

namespace OutriggerFE.Idealisations.ThreeD.Condensed;

/// <summary>The first frequency of a placement whose masses all move with the floors. It allocates nothing.</summary>
internal sealed class FloorVibration
{
    private readonly int floors;
    private readonly RootEigenproblem problem;
    private readonly Func<int, ModeKind> classify;
    private readonly double[] vector;
    private readonly double[] diagonal;
    private readonly double[] coupling;

    public FloorVibration(CondensedModel model, PlacedOutriggers placed)
    {
        var size = model.FloorDofs.Length;
        floors = model.Mesh.Model.Storeys.Count;
        problem = new RootEigenproblem(size, size, forces => placed.Under(forces));
        classify = Classify;
        vector = new double[size];
        diagonal = new double[size];
        coupling = new double[size];
    }

    /// <summary>In Hz; null if it does not converge.</summary>
    public double? Frequency(FloorMasses bare, OutriggerOnFloor?[] outriggersByTop)
    {
        Array.Clear(diagonal);
        Array.Clear(coupling);
        bare.AddTo(diagonal, coupling);
        foreach (var outrigger in outriggersByTop)
        {
            outrigger?.OnFloors!.AddTo(diagonal, coupling);
        }

        FactorMasses();
        Array.Clear(vector);
        diagonal.AsSpan(0, floors).CopyTo(vector);
        return SwayFrequency.Of(problem, vector, classify);
    }

    /// <summary>Cholesky's factor of each floor's mass, which refers its motion to its centre of mass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FactorMasses()
    {
        problem.Root.Clear();
        for (var i = 0; i < diagonal.Length; i++)
        {
            diagonal[i] = Math.Sqrt(Math.Max(diagonal[i], 0));
            problem.Root.Add(new MatrixEntry(i, i, diagonal[i]));
            if (coupling[i] != 0)
            {
                var twist = 2 * floors + i % floors;
                problem.Root.Add(new MatrixEntry(twist, i, coupling[i] / diagonal[i]));
                diagonal[twist] -= Math.Pow(coupling[i] / diagonal[i], 2);
            }
        }
    }

    // The squares of an eigenvector's entries are the shares of its kinetic energy.
    private ModeKind Classify(int mode)
    {
        if (vector.Length == floors)
        {
            return new ModeKind(IsInX: true, Purity: 1);
        }

        problem.Lanczos.Eigenvector(mode, vector);
        double Share(int first) => Vectors.Dot(vector.AsSpan(first, floors), vector.AsSpan(first));
        var largest = Math.Max(Share(0), Math.Max(Share(floors), Share(2 * floors)));
        return new ModeKind(Share(0) == largest, largest);
    }
}
