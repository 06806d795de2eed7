using OutriggerFE.Fem;
using OutriggerFE.Fem.Modes;

namespace OutriggerFE.Idealisations.ThreeD.Condensed;

/// <summary>
/// The first frequency of a placement with masses that move apart from their floors, as on a semi-rigid diaphragm. Each
/// step solves the whole bare building twice, but nothing is factored again.
/// </summary>
internal static class JointVibration
{
    /// <summary>In Hz; null if it does not converge.</summary>
    public static double? Frequency(CondensedModel model, PlacedOutriggers placed, double[] heights)
    {
        var unknowns = model.Elastic.Unknowns;
        NodalMass[] masses = [.. model.Mesh.Structure.Masses, .. placed.Outriggers.SelectMany(s => s?.Masses ?? [])];
        var problem = new RootEigenproblem(unknowns.Count, masses.Length, forces => placed.Displacements(forces));
        var ground = new double[masses.Length];
        foreach (var (column, (_, direction, value)) in masses.Index())
        {
            var (touched, t) = unknowns.Combine(masses[column].Motion);
            problem.Root.AddRange(touched.Select((row, j) => new MatrixEntry(row, column, Math.Sqrt(value) * t[j])));
            ground[column] = direction == Direction.Ux && touched.Length > 0 ? Math.Sqrt(value) : 0;
        }

        var floors = model.Mesh.Model.Inertias(heights);
        ModeKind Classify(int pair)
        {
            var vector = new double[masses.Length];
            problem.Lanczos.Eigenvector(pair, vector);
            double[] shape = [.. problem.Displacements(vector)];
            var mode = new Mode(model.Elastic, 1 / problem.Lanczos.Eigenvalue(pair), shape);
            var classified = Mode3D.Classify(mode, model.Mesh, floors);
            return new ModeKind(classified.Direction == Direction.Ux, classified.Purity);
        }

        return SwayFrequency.Of(problem, ground, Classify);
    }
}
