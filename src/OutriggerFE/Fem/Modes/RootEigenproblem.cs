using System.Runtime.CompilerServices;

namespace OutriggerFE.Fem.Modes;

/// <summary>The displacements under some forces. They need only last until the next call.</summary>
internal delegate ReadOnlySpan<double> Flexibility(double[] forces);

/// <summary>An entry of a sparse matrix.</summary>
internal readonly record struct MatrixEntry(int Row, int Column, double Value);

/// <summary>
/// K φ = λ B φ, where a mass or a geometric stiffness B is given as R Rᵀ, and K by its flexibility F. Each 1/λ is an
/// eigenvalue of the symmetric Rᵀ F R.
/// </summary>
/// <param name="rows">Of R.</param>
/// <param name="columns">Of R.</param>
/// <param name="flexibility">F.</param>
internal sealed class RootEigenproblem(int rows, int columns, Flexibility flexibility)
{
    private readonly double[] forces = new double[rows];

    /// <summary>R. It may be changed before each start.</summary>
    public List<MatrixEntry> Root { get; } = [];

    public SmallLanczos Lanczos { get; } = new(columns);

    /// <summary>Takes a few more steps, and finds the pairs; false if no step was possible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Grow(bool withVectors)
    {
        var before = Lanczos.Steps;
        var wanted = Math.Max(6, before + 2 + before / 4);
        while (Lanczos.Steps < wanted && Lanczos.CanGrow)
        {
            var displacements = Displacements(Lanczos.Vector);
            var image = Lanczos.Image;
            image.Clear();
            foreach (var (row, column, value) in Root)
            {
                image[column] += value * displacements[row];
            }

            Lanczos.Step();
        }

        Lanczos.FindPairs(withVectors);
        return Lanczos.Steps > before;
    }

    /// <summary>F R y: for an eigenvector y, its mode.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> Displacements(ReadOnlySpan<double> y)
    {
        Array.Clear(forces);
        foreach (var (row, column, value) in Root)
        {
            forces[row] += value * y[column];
        }

        return flexibility(forces);
    }
}
