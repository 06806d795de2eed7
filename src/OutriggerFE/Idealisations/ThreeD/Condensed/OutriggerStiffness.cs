using OutriggerFE.Fem;
using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Idealisations.ThreeD.Condensed;

/// <summary>
/// One outrigger on one floor, as the stiffness WᵀW that it adds. Each row of W is one of its independent deformations,
/// scaled so that it is also the force x = W q. Its members' own are √D B T q; these span the same space with fewer
/// rows.
/// </summary>
/// <param name="Unknowns">Those of the bare building that it touches.</param>
/// <param name="Deformations">W, on those unknowns.</param>
/// <param name="Imposed">The part of W that the core and the floors drive. The energy is ½ x · (that part times
/// q).</param>
/// <param name="OwnUnknowns">Those that only outriggers stiffen, such as a truss's inner joints.</param>
/// <param name="OwnDeformations">W, on those.</param>
/// <param name="Levers">Its moment is their product with x.</param>
internal sealed record OutriggerStiffness(
    int[] Unknowns,
    Dense Deformations,
    Dense Imposed,
    int[] OwnUnknowns,
    Dense OwnDeformations,
    double[] Levers
)
{
    public int Rank => Levers.Length;

    /// <summary>Wᵀ.</summary>
    public Dense Transposed { get; } = Deformations.Transposed();

    /// <summary>Null if its own joints are a mechanism.</summary>
    public static OutriggerStiffness? Of(GroupElements group, Equations bare)
    {
        var (touched, all, imposed, levers) = Stack(group, bare.Unknowns);
        int[] moved = [.. Enumerable.Range(0, touched.Count).Where(j => Vectors.LargestMagnitude(all.Row(j)) > 0)];
        var own = Array.FindAll(moved, j => bare.Unconnected.ContainsKey(touched[j]));
        var unheld = Array.FindAll(own, j => bare.Unconnected[touched[j]] == 0);

        // An inner joint takes no load, so the forces have no part along its deformations. Those go first, and are cut.
        var inner = Array.FindAll(unheld, j => group.IsInner(bare.Unknowns.DofOf(touched[j])));
        var basis = new OrthonormalBasis();
        if (!inner.Union(unheld).All(j => basis.Extend(all.Row(j), independence: 1e-7)))
        {
            return null;
        }

        foreach (var j in moved.Except(unheld))
        {
            basis.Extend(all.Row(j), independence: 1e-11);
        }

        Dense Project(Dense byUnknown, int[] chosen)
        {
            var projected = new Dense(chosen.Length, basis.Count - inner.Length);
            for (var j = 0; j < chosen.Length; j++)
            {
                basis.Components(byUnknown.Row(chosen[j]), inner.Length).CopyTo(projected.Row(j));
            }

            return projected.Transposed();
        }

        bool IsUsed(int j) => Vectors.LargestMagnitude(all.Row(j)) + Vectors.LargestMagnitude(imposed.Row(j)) > 0;
        int[] shared =
            [.. Enumerable.Range(0, touched.Count).Where(j => IsUsed(j) && !bare.Unconnected.ContainsKey(touched[j]))];
        int[] kept = [.. own.Except(inner)];
        return new OutriggerStiffness(
            Array.ConvertAll(shared, j => touched[j]),
            Project(all, shared),
            Project(imposed, shared),
            Array.ConvertAll(kept, j => touched[j]),
            Project(all, kept),
            basis.Components(levers, inner.Length)
        );
    }

    /// <summary>
    /// The members' √D B T and its imposed part, transposed: a row an unknown, and a column a deformation.
    /// </summary>
    private static (List<int> Touched, Dense All, Dense Imposed, double[] Levers) Stack(
        GroupElements group,
        Unknowns unknowns
    )
    {
        var roots = Array.ConvertAll(group.Members, member => member.Element.StiffnessRoot());
        var rows = Array.ConvertAll(group.Members, member => unknowns.Rows(member.Element.Dofs));
        List<int> touched = [.. rows.SelectMany(member => member.Unknowns).Distinct()];
        var levers = new double[roots.Sum(root => root.Rows)];
        var all = new Dense(touched.Count, levers.Length);
        var imposed = new Dense(touched.Count, levers.Length);
        var firstColumn = 0;
        foreach (var (member, root, (own, t)) in group.Members.Zip(roots, rows))
        {
            var at = Array.ConvertAll(own, touched.IndexOf);
            foreach (var (i, role) in group.Roles(member).Index())
            {
                for (var k = 0; k < root.Rows; k++)
                {
                    levers[firstColumn + k] += root[k, i] * role.Lever;
                    for (var j = 0; j < at.Length; j++)
                    {
                        all[at[j], firstColumn + k] += root[k, i] * t[i, j];
                        imposed[at[j], firstColumn + k] += role.IsImposed ? root[k, i] * t[i, j] : 0;
                    }
                }
            }

            firstColumn += root.Rows;
        }

        return (touched, all, imposed, levers);
    }
}
