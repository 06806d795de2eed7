using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem.Modes;

/// <summary>
/// The lowest modes of K φ = λ B φ, where B is a mass or a geometric stiffness, and may be singular. A mode is accepted
/// by its residual, so none is invented, and the set by a Sturm count just above it, so none is missed.
/// </summary>
internal static class EigenSolver
{
    // Modes whose ω² differ by less than this are one repeated frequency.
    private const double Repeated = 1e-8;

    // The Sturm count is taken in a gap at least this wide, where rounding cannot change it.
    private const double Gap = 1e-4;

    public static IReadOnlyList<Mode> LowestModes(Equations equations, int count)
    {
        var space = new KrylovSpace(equations, equations.Mass);
        return [.. Aligned(equations, space, Converge(equations, space, count)).Take(count)];
    }

    /// <summary>Infinite if B is zero.</summary>
    public static double LowestEigenvalue(Equations equations, BlockMatrix b) =>
        Converge(equations, new KrylovSpace(equations, b), 1) is [var lowest, ..]
            ? 1 / lowest.Flexibility
            : double.PositiveInfinity;

    /// <summary>So many pairs, and any more that repeat the last.</summary>
    private static List<RitzPair> Converge(Equations equations, KrylovSpace space, int count)
    {
        for (var size = count + 6; ; size += 2 + size / 4)
        {
            space.GrowTo(size);
            var pairs = space.Ritz(2 * count + 4);
            var kept = Math.Min(count, pairs.Count);
            while (kept < pairs.Count && pairs[kept].Flexibility * (1 + Gap) > pairs[kept - 1].Flexibility)
            {
                kept++;
            }

            if (space.IsComplete || (pairs.Take(kept).All(pair => HasConverged(pair, pairs[0])) && IsWhole(kept)))
            {
                return pairs[..kept];
            }

            bool IsWhole(int found)
            {
                var highest = 1 / pairs[found - 1].Flexibility;
                var next = found < pairs.Count ? 1 / pairs[found].Flexibility : double.PositiveInfinity;
                if (equations.CountBelow(Math.Min((highest + next) / 2, 1.05 * highest), space.Mass) <= found)
                {
                    return true;
                }

                space.StartChain();
                return false;
            }
        }
    }

    private static bool HasConverged(RitzPair pair, RitzPair first) =>
        pair.Residual <= 1e-8 * pair.Flexibility + 1e-11 * first.Flexibility;

    /// <summary>Any mix of a repeated frequency's modes is a mode. This picks those along x, y and about z.</summary>
    private static IEnumerable<Mode> Aligned(Equations equations, KrylovSpace space, List<RitzPair> pairs)
    {
        var end = 0;
        while (end < pairs.Count)
        {
            var first = end;
            var flexibility = pairs[first].Flexibility;
            end = pairs.FindLastIndex(pair => pair.Flexibility * (1 + Repeated) >= flexibility) + 1;
            var vectors = pairs[first..end].ConvertAll(space.Vector);
            var settled = 0;
            foreach (var direction in new[] { Direction.Ux, Direction.Uy, Direction.Rz })
            {
                if (vectors.Count - settled > 1 && Gather(equations, direction, vectors[settled..]))
                {
                    settled++;
                }
            }

            for (var i = 0; i < vectors.Count; i++)
            {
                yield return new Mode(equations, 1 / pairs[first + i].Flexibility, vectors[i]);
            }
        }
    }

    /// <summary>Rotates the vectors until the first has all their participation; false if they have none.</summary>
    private static bool Gather(Equations equations, Direction direction, List<double[]> vectors)
    {
        var inertia = equations.Unknowns.Reduce(equations.Mass.Inertia(direction));
        if (vectors.Sum(vector => Math.Pow(Vectors.Dot(vector, inertia), 2)) <= 1e-12 * equations.Mass.Total(direction))
        {
            return false;
        }

        var first = vectors[0];
        foreach (var other in vectors.Skip(1))
        {
            var (sin, cos) = Math.SinCos(Math.Atan2(Vectors.Dot(other, inertia), Vectors.Dot(first, inertia)));
            for (var i = 0; i < first.Length; i++)
            {
                (first[i], other[i]) = (cos * first[i] + sin * other[i], cos * other[i] - sin * first[i]);
            }
        }

        return true;
    }
}
