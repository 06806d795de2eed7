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
        List<double[]> basis = [];
        var unheld = own.Where(j => bare.Unconnected[touched[j]] == 0);
        if (!unheld.All(j => Extend(basis, all.Row(j), independence: 1e-7)))
        {
            return null;
        }

        Array.ForEach(moved, j => Extend(basis, all.Row(j), independence: 1e-11));
        var q = new Dense(basis.Count, levers.Length);
        for (var k = 0; k < basis.Count; k++)
        {
            basis[k].CopyTo(q.Row(k));
        }

        bool IsUsed(int j) => Vectors.LargestMagnitude(all.Row(j)) + Vectors.LargestMagnitude(imposed.Row(j)) > 0;
        int[] shared =
            [.. Enumerable.Range(0, touched.Count).Where(j => IsUsed(j) && !bare.Unconnected.ContainsKey(touched[j]))];
        return new OutriggerStiffness(
            Array.ConvertAll(shared, j => touched[j]),
            Project(q, all, shared),
            Project(q, imposed, shared),
            Array.ConvertAll(own, j => touched[j]),
            Project(q, all, own),
            q.Times(levers)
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

    /// <summary>
    /// Adds to an orthonormal basis the part of a vector that is outside it, if that part is large enough.
    /// </summary>
    private static bool Extend(List<double[]> basis, ReadOnlySpan<double> vector, double independence)
    {
        var rest = vector.ToArray();
        for (var pass = 0; pass < 2; pass++)
        {
            basis.ForEach(known => Vectors.AddScaled(-Vectors.Dot(known, rest), known, rest));
        }

        var length = Math.Sqrt(Vectors.Dot(rest, rest));
        if (length <= independence * Math.Sqrt(Vectors.Dot(vector, vector)))
        {
            return false;
        }

        Vectors.Scale(1 / length, rest);
        basis.Add(rest);
        return true;
    }

    private static Dense Project(Dense basis, Dense byUnknown, int[] chosen)
    {
        var projected = new Dense(basis.Rows, chosen.Length);
        for (var k = 0; k < basis.Rows; k++)
        {
            for (var j = 0; j < chosen.Length; j++)
            {
                projected[k, j] = Vectors.Dot(basis.Row(k), byUnknown.Row(chosen[j]));
            }
        }

        return projected;
    }
}
