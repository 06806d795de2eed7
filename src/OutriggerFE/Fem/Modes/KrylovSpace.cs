using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem.Modes;

/// <summary>An approximate mode: μ = 1/ω², its weights on the basis, and the mass norm of K⁻¹M x − μ x.</summary>
internal sealed record RitzPair(double Flexibility, double[] Weights, double Residual);

/// <summary>
/// Lanczos's space for K⁻¹M, fully reorthogonalised in the mass norm. Each fresh start adds a chain that grows in
/// turn with the others, as in the block method; a repeated frequency needs one chain for each of its modes.
/// </summary>
internal sealed class KrylovSpace(Equations equations, BlockMatrix mass)
{
    private readonly double[] masses = mass.Diagonal();
    private readonly List<double[]> basis = [];
    private readonly List<double[]> momenta = [];
    private readonly List<double[]> images = [];

    // How many of the images K⁻¹M x have been offered as new basis vectors.
    private int extended;
    private int starts;

    /// <summary>Whether the space holds every mode that exists.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>M; for buckling, the geometric stiffness.</summary>
    public BlockMatrix Mass => mass;

    public int Size => basis.Count;

    public void GrowTo(int size)
    {
        while (Size < size && !IsComplete)
        {
            if (extended == Size)
            {
                StartChain();
            }
            else
            {
                TryAdd(images[extended++]);
            }
        }
    }

    public void StartChain()
    {
        // Scaled so that light unknowns count as much as heavy ones.
        var start = Vectors.Scattered(equations.Unknowns.Count, ++starts);
        for (var i = 0; i < start.Length; i++)
        {
            start[i] /= Math.Sqrt(masses[i]);
        }

        IsComplete = !TryAdd(start);
    }

    /// <summary>The best approximations in the space to the lowest modes (Rayleigh–Ritz).</summary>
    public List<RitzPair> Ritz(int count)
    {
        if (Size == 0)
        {
            return [];
        }

        var projected = new Dense(Size, Size);
        for (var i = 0; i < Size; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                projected[i, j] = projected[j, i] = Vectors.Dot(momenta[j], images[i]);
            }
        }

        var (values, vectors) = projected.Eigen();
        List<RitzPair> pairs = [];
        for (var k = Size - 1; k >= 0 && pairs.Count < count && values[k] > 0; k--)
        {
            var weights = vectors.Row(k).ToArray();
            var error = Combine(images, weights);
            Vectors.AddScaled(-values[k], Combine(basis, weights), error);
            var residual = Math.Sqrt(Math.Abs(Vectors.Dot(error, mass.Times(error))));
            pairs.Add(new RitzPair(values[k], weights, residual));
        }

        return pairs;
    }

    /// <summary>The mode's vector, with its massless unknowns in static equilibrium with the rest.</summary>
    public double[] Vector(RitzPair pair)
    {
        var vector = Combine(images, pair.Weights);
        Vectors.Scale(1 / Math.Sqrt(Vectors.Dot(vector, mass.Times(vector))), vector);
        return vector;
    }

    private static double[] Combine(List<double[]> vectors, double[] weights)
    {
        var sum = new double[vectors[0].Length];
        for (var i = 0; i < weights.Length; i++)
        {
            Vectors.AddScaled(weights[i], vectors[i], sum);
        }

        return sum;
    }

    private bool TryAdd(double[] candidate)
    {
        // The mass norm cannot see the massless unknowns, so rounding would grow unchecked in them.
        var vector = new double[candidate.Length];
        for (var i = 0; i < vector.Length; i++)
        {
            vector[i] = masses[i] > 0 ? candidate[i] : 0;
        }

        var before = Vectors.Dot(vector, mass.Times(vector));
        for (var pass = 0; pass < 2; pass++)
        {
            for (var i = 0; i < Size; i++)
            {
                Vectors.AddScaled(-Vectors.Dot(momenta[i], vector), basis[i], vector);
            }
        }

        var momentum = mass.Times(vector);
        var after = Vectors.Dot(vector, momentum);
        if (!(after > 1e-14 * before))
        {
            return false;
        }

        Vectors.Scale(1 / Math.Sqrt(after), vector);
        Vectors.Scale(1 / Math.Sqrt(after), momentum);
        basis.Add(vector);
        momenta.Add(momentum);
        images.Add(equations.Solve(momentum));
        return true;
    }
}
