using OutriggerFE.Fem.Algebra;
using OutriggerFE.Fem.Modes;

namespace OutriggerFE.Idealisations.ThreeD.Condensed;

/// <summary>The buckling factor of a placement. The weight leans on the floors' motions alone.</summary>
internal sealed class FloorBuckling
{
    private readonly RootEigenproblem problem;
    private readonly double[] start;

    public FloorBuckling(CondensedModel model, PlacedOutriggers placed)
    {
        var size = model.FloorDofs.Length;
        problem = new RootEigenproblem(size, size, forces => placed.Under(forces));
        start = Vectors.Scattered(size, seed: 0);
        AddWeights(model);
    }

    /// <summary>Null if it does not converge.</summary>
    public double? Factor()
    {
        problem.Lanczos.Start(start);
        while (problem.Grow(withVectors: false))
        {
            if (problem.Lanczos.HasConverged(0))
            {
                return 1 / problem.Lanczos.Eigenvalue(0);
            }
        }

        return null;
    }

    /// <summary>A column of the root for each leaning column that moves in this class of symmetry.</summary>
    private void AddWeights(CondensedModel model)
    {
        Dictionary<int, int> rows = [];
        for (var row = 0; row < model.FloorDofs.Length; row++)
        {
            rows[model.FloorDofs[row].Index] = row;
        }

        // The first term is the head's own motion. The others are its twist, and the foot's motions.
        var roots = model.Weights.Select(weight => weight.Root().Forces);
        foreach (var (column, terms) in roots.Where(terms => rows.ContainsKey(terms[0].Dof.Index)).Index())
        {
            foreach (var (dof, value) in terms.Where(term => rows.ContainsKey(term.Dof.Index)))
            {
                problem.Root.Add(new MatrixEntry(rows[dof.Index], column, value));
            }
        }
    }
}
