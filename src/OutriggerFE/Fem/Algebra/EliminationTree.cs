using System.Runtime.CompilerServices;

namespace OutriggerFE.Fem.Algebra;

/// <summary>
/// Finds where the factor has entries. Eliminating a group couples all its later neighbours, and the first of them, its
/// parent, inherits the rest. A child is merged into its parent if that stores few zeros (relaxed supernodes).
/// </summary>
internal static class EliminationTree
{
    // Wider panels would leave the cache, and waste more on their lower triangles.
    private const int MostPivots = 128;

    // A merged panel may hold this many zeros, and this share of its entries besides.
    private const int FreeZeros = 128;
    private const double ShareOfZeros = 0.08;

    /// <summary>The supernodes, with each after all its descendants.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<Branch> Of(SparseRow[] rows, Ordering ordering)
    {
        var groups = ordering.Groups;
        var neighbours = ordering.LaterNeighbours(rows);
        var branches = Array.ConvertAll(groups, group => new Branch { Pivots = [.. group] });
        var seenFrom = new int[groups.Length];
        Array.Fill(seenFrom, -1);
        for (var group = 0; group < groups.Length; group++)
        {
            var branch = branches[group];
            var parent = int.MaxValue;
            seenFrom[group] = group;
            branch.Children.ForEach(child => neighbours[group].AddRange(child.LaterGroups));
            foreach (var other in neighbours[group])
            {
                if (seenFrom[other] != group)
                {
                    seenFrom[other] = group;
                    branch.LaterGroups.Add(other);
                    branch.LaterUnknowns += groups[other].Count;
                    parent = Math.Min(parent, other);
                }
            }

            neighbours[group] = [];
            for (var i = branch.Children.Count - 1; i >= 0; i--)
            {
                MergeIfCheap(branch.Children[i], branch);
            }

            if (parent < groups.Length)
            {
                branches[parent].Children.Add(branch);
            }
        }

        return [.. branches.Where(branch => branch.Pivots.Count > 0)];
    }

    private static void MergeIfCheap(Branch child, Branch parent)
    {
        long pivots = child.Pivots.Count + parent.Pivots.Count;
        long newColumns = parent.Pivots.Count + parent.LaterUnknowns - child.LaterUnknowns;
        var zeros = child.Zeros + parent.Zeros + child.Pivots.Count * newColumns;
        if (pivots <= MostPivots && zeros <= FreeZeros + ShareOfZeros * pivots * (pivots / 2 + parent.LaterUnknowns))
        {
            parent.Pivots.InsertRange(0, child.Pivots);
            parent.Zeros = zeros;
            child.Pivots.Clear();
            child.LaterGroups = [];
        }
    }

    /// <summary>Unknowns that are eliminated together, and the later ones to which they are then coupled.</summary>
    internal sealed class Branch
    {
        public required List<int> Pivots { get; init; }

        public List<Branch> Children { get; } = [];

        public List<int> LaterGroups { get; set; } = [];

        public int LaterUnknowns { get; set; }

        public long Zeros { get; set; }
    }
}
