using System.Runtime.CompilerServices;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Fem.Modes;

namespace OutriggerFE.Idealisations.ThreeD.Condensed;

/// <summary>
/// The first frequency and the buckling factor of a placement. The mass and the geometric stiffness are each R Rᵀ on
/// the floors' motions. With F the floors' flexibility, 1/ω² and 1/λ are then the largest eigenvalues of Rᵀ F R.
/// </summary>
internal sealed class FloorEigenproblems(CondensedModel model, PlacedOutriggers placed)
{
    private readonly int floors = model.Mesh.Model.Storeys.Count;
    private readonly SmallLanczos lanczos = new(model.FloorDofs.Length);
    private readonly double[] forces = new double[model.FloorDofs.Length];
    private readonly double[] vector = new double[model.FloorDofs.Length];
    private readonly double[] diagonal = new double[model.FloorDofs.Length];
    private readonly double[] coupling = new double[model.FloorDofs.Length];
    private readonly List<Entry> massRoot = [];

    private List<Entry> WeightRoot => field ??= RootOfWeights();

    private double[] ScatteredStart => field ??= Vectors.Scattered(forces.Length, seed: 0);

    /// <summary>
    /// In Hz, by the rule of <see cref="DirectSolver3D"/>. Null if some mass is not on the floors, or nothing
    /// converges.
    /// </summary>
    public double? Frequency()
    {
        if (!FactorMasses())
        {
            return null;
        }

        // From the ground's own motion, each mode's share of the start is its mass ratio.
        Array.Clear(vector);
        diagonal.AsSpan(0, floors).CopyTo(vector);
        lanczos.Start(vector);
        while (Grow(massRoot))
        {
            lanczos.FindPairs(withVectors: true);
            if (SwayMode() is { } mode)
            {
                return 1 / (Math.Tau * Math.Sqrt(lanczos.Eigenvalue(mode)));
            }
        }

        return null;
    }

    /// <summary>Null if it does not converge.</summary>
    public double? BucklingFactor()
    {
        lanczos.Start(ScatteredStart);
        while (Grow(WeightRoot))
        {
            lanczos.FindPairs(withVectors: false);
            if (lanczos.HasConverged(0))
            {
                return 1 / lanczos.Eigenvalue(0);
            }
        }

        return null;
    }

    /// <summary>Takes a few more steps; false if none was possible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Grow(List<Entry> root)
    {
        var before = lanczos.Steps;
        var wanted = Math.Max(6, before + 2 + before / 4);
        while (lanczos.Steps < wanted && lanczos.CanGrow)
        {
            var x = lanczos.Vector;
            var image = lanczos.Image;
            Array.Clear(forces);
            foreach (var (row, column, value) in root)
            {
                forces[row] += value * x[column];
            }

            var motions = placed.Under(forces);
            image.Clear();
            foreach (var (row, column, value) in root)
            {
                image[column] += value * motions[row];
            }

            lanczos.Step();
        }

        return lanczos.Steps > before;
    }

    /// <summary>
    /// The first mode in x if it is pure, else the one with the most mass in x; null if not yet known.
    /// </summary>
    private int? SwayMode()
    {
        var isCoupled = false;
        var best = 0;
        var seen = 0.0;
        for (var mode = 0; mode < lanczos.Steps; mode++)
        {
            // Rounding brings in modes that have no mass along x, and they need not converge.
            if (lanczos.ShareOfStart(mode) < 1e-14)
            {
                continue;
            }

            if (!lanczos.HasConverged(mode))
            {
                return null;
            }

            var (inX, other) = KineticShares(mode);
            if (!isCoupled && inX >= Mode3D.Pure)
            {
                return mode;
            }

            isCoupled |= inX >= other;
            best = lanczos.ShareOfStart(mode) > lanczos.ShareOfStart(best) ? mode : best;
            seen += lanczos.ShareOfStart(mode);
            if (isCoupled && lanczos.ShareOfStart(best) >= 1 - seen)
            {
                return best;
            }
        }

        return best;
    }

    /// <summary>The share of a mode's kinetic energy that is in x, and the larger of those in y and in twist.</summary>
    private (double InX, double Other) KineticShares(int mode)
    {
        if (vector.Length == floors)
        {
            return (1, 0);
        }

        lanczos.Eigenvector(mode, vector);
        double Share(int first) => Vectors.Dot(vector.AsSpan(first, floors), vector.AsSpan(first));
        return (Share(0), Math.Max(Share(floors), Share(2 * floors)));
    }

    /// <summary>Cholesky's factor of each floor's mass, which refers its motion to its centre of mass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FactorMasses()
    {
        if (model.BareMasses is null || Array.Exists(placed.Stations, station => station is { Masses: null }))
        {
            return false;
        }

        Array.Clear(diagonal);
        Array.Clear(coupling);
        model.BareMasses.AddTo(diagonal, coupling);
        foreach (var station in placed.Stations)
        {
            station?.Masses!.AddTo(diagonal, coupling);
        }

        massRoot.Clear();
        for (var i = 0; i < diagonal.Length; i++)
        {
            diagonal[i] = Math.Sqrt(Math.Max(diagonal[i], 0));
            massRoot.Add(new Entry(i, i, diagonal[i]));
            if (coupling[i] != 0)
            {
                var twist = 2 * floors + i % floors;
                massRoot.Add(new Entry(twist, i, coupling[i] / diagonal[i]));
                diagonal[twist] -= Math.Pow(coupling[i] / diagonal[i], 2);
            }
        }

        return true;
    }

    /// <summary>A column for each leaning column that moves in this class of symmetry.</summary>
    private List<Entry> RootOfWeights()
    {
        Dictionary<int, int> rows = [];
        for (var row = 0; row < model.FloorDofs.Length; row++)
        {
            rows[model.FloorDofs[row].Index] = row;
        }

        List<Entry> root = [];
        var column = 0;
        foreach (var terms in model.Weights.Select(weight => weight.Root().Forces))
        {
            // The first term is the head's own motion. The others are its twist, and the foot's.
            if (rows.ContainsKey(terms[0].Dof.Index))
            {
                foreach (var (dof, value) in terms.Where(term => rows.ContainsKey(term.Dof.Index)))
                {
                    root.Add(new Entry(rows[dof.Index], column, value));
                }

                column++;
            }
        }

        return root;
    }

    private readonly record struct Entry(int Row, int Column, double Value);
}
