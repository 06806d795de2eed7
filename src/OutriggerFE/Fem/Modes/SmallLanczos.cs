using System.Runtime.CompilerServices;
using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem.Modes;

/// <summary>
/// Lanczos's method, fully reorthogonalised, for the largest eigenvalues of a small symmetric matrix A that is known by
/// its products. It is used again and again, and allocates nothing.
/// </summary>
internal sealed class SmallLanczos(int size)
{
    private const int MostSteps = 120;

    private readonly Dense basis = new(Math.Min(size, MostSteps) + 1, size);
    private readonly double[] diagonal = new double[MostSteps];
    private readonly double[] beside = new double[MostSteps];
    private readonly double[] values = new double[MostSteps];
    private readonly double[] scratch = new double[MostSteps];
    private readonly double[] weights = new double[Math.Min(size, MostSteps) * Math.Min(size, MostSteps)];
    private readonly int[] order = new int[MostSteps];
    private int tracked;

    public int Steps { get; private set; }

    /// <summary>Whether a further step is possible.</summary>
    public bool CanGrow => Steps < basis.Rows - 1 && (Steps == 0 || beside[Steps - 1] > 0);

    /// <summary>The newest vector of the basis.</summary>
    public ReadOnlySpan<double> Vector => basis.Row(Steps);

    /// <summary>Where the caller writes A times <see cref="Vector"/>, before each <see cref="Step"/>.</summary>
    public Span<double> Image => basis.Row(Steps + 1);

    public void Start(ReadOnlySpan<double> start)
    {
        Steps = 0;
        start.CopyTo(basis.Row(0));
        Vectors.Scale(1 / Math.Sqrt(Vectors.Dot(start, start)), basis.Row(0));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step()
    {
        var image = Image;
        diagonal[Steps] = Vectors.Dot(Vector, image);
        for (var pass = 0; pass < 2; pass++)
        {
            for (var k = Steps; k >= 0; k--)
            {
                Vectors.AddScaled(-Vectors.Dot(basis.Row(k), image), basis.Row(k), image);
            }
        }

        // If only rounding is left, the space holds all the modes that the start has.
        var length = Math.Sqrt(Vectors.Dot(image, image));
        beside[Steps] = length > 1e-14 * Math.Abs(diagonal[0]) ? length : 0;
        Vectors.Scale(beside[Steps] > 0 ? 1 / length : 0, image);
        Steps++;
    }

    /// <summary>Finds Ritz's pairs, the largest first. Without their vectors it is far quicker.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindPairs(bool withVectors)
    {
        tracked = withVectors ? Steps : 1;
        var rows = new MatrixSpan(weights, Steps, tracked);
        rows.Values.Clear();
        for (var i = 1; i <= tracked; i++)
        {
            rows[Steps - i, tracked - i] = 1;
        }

        diagonal.CopyTo(values, 0);
        beside.CopyTo(scratch, 0);
        SymmetricEigen.Diagonalise(values.AsSpan(0, Steps), scratch.AsSpan(0, Steps), rows);
        for (var k = 0; k < Steps; k++)
        {
            var at = k;
            for (; at > 0 && values[order[at - 1]] < values[k]; at--)
            {
                order[at] = order[at - 1];
            }

            order[at] = k;
        }
    }

    public double Eigenvalue(int pair) => values[order[pair]];

    /// <summary>Whether |A x − θ x|, which bounds the eigenvalue's error, is under 10⁻⁸ of it.</summary>
    public bool HasConverged(int pair) =>
        Math.Abs(beside[Steps - 1] * weights[(order[pair] + 1) * tracked - 1]) <= 1e-8 * Eigenvalue(pair);

    /// <summary>With the vectors: the pair's share of the start, squared.</summary>
    public double ShareOfStart(int pair) => Math.Pow(weights[order[pair] * tracked], 2);

    /// <summary>With the vectors: writes the pair's, of unit length.</summary>
    public void Eigenvector(int pair, Span<double> vector)
    {
        vector.Clear();
        for (var k = 0; k < Steps; k++)
        {
            Vectors.AddScaled(weights[order[pair] * tracked + k], basis.Row(k), vector);
        }
    }
}
