using System.Runtime.CompilerServices;
using CSparse;
using CSparse.Ordering;

namespace OutriggerFE.Fem.Algebra;

/// <summary>
/// An order of elimination that keeps the factor sparse. Unknowns with the same pattern, such as those of a joint, form
/// a group, and CSparse orders the much smaller graph of the groups by approximate minimum degree.
/// </summary>
/// <param name="Groups">The unknowns of each group, in the order of elimination.</param>
internal sealed record Ordering(List<int>[] Groups)
{
    public static Ordering Of(SparseRow[] rows)
    {
        var natural = new Ordering(GroupByPattern(rows));
        var count = natural.Groups.Length;
        if (count < 3)
        {
            return natural;
        }

        var starts = new int[count + 1];
        List<int> neighbours = [];
        var later = natural.LaterNeighbours(rows);
        for (var group = 0; group < count; group++)
        {
            neighbours.AddRange(later[group]);
            starts[group + 1] = neighbours.Count;
        }

        var graph = new CSparse.Double.SparseMatrix(count, count, new double[starts[^1]], [.. neighbours], starts);
        var order = AMD.Generate(graph, ColumnOrdering.MinimumDegreeAtPlusA);
        return new Ordering(Array.ConvertAll(order[..count], group => natural.Groups[group]));
    }

    /// <summary>For each group, the later groups with which it shares an entry. One may be listed twice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int>[] LaterNeighbours(SparseRow[] rows)
    {
        var groupOf = new int[rows.Length];
        var later = new List<int>[Groups.Length];
        for (var group = 0; group < Groups.Length; group++)
        {
            later[group] = [];
            foreach (var unknown in Groups[group])
            {
                groupOf[unknown] = group;
            }
        }

        var seenFrom = new int[Groups.Length];
        Array.Fill(seenFrom, -1);
        for (var group = 0; group < Groups.Length; group++)
        {
            seenFrom[group] = group;
            foreach (var unknown in Groups[group])
            {
                foreach (var column in rows[unknown].Columns)
                {
                    var other = groupOf[column];
                    if (seenFrom[other] != group)
                    {
                        seenFrom[other] = group;
                        later[Math.Min(group, other)].Add(Math.Max(group, other));
                    }
                }
            }
        }

        return later;
    }

    /// <summary>Patterns are compared by a hash. A false match would only store a few more zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int>[] GroupByPattern(SparseRow[] rows)
    {
        var hashes = new long[rows.Length];
        for (var i = 0; i < rows.Length; i++)
        {
            hashes[i] += Hash(i);
            foreach (var j in rows[i].Columns)
            {
                if (j != i)
                {
                    hashes[i] += Hash(j);
                    hashes[j] += Hash(i);
                }
            }
        }

        List<List<int>> groups = [];
        Dictionary<long, List<int>> byHash = [];
        for (var i = 0; i < rows.Length; i++)
        {
            if (!byHash.TryGetValue(hashes[i], out var group))
            {
                group = [];
                byHash[hashes[i]] = group;
                groups.Add(group);
            }

            group.Add(i);
        }

        return [.. groups];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Hash(int unknown)
    {
        var bits = (unknown + 1L) * 6364136223846793005;
        return (bits ^ (bits >>> 29)) * 6364136223846793005;
    }
}
