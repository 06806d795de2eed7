using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace OutriggerFE.Placement;

/// <summary>
/// Every placement that can be made from a list of candidates for each free outrigger, in ascending order. A placement
/// is an index into each list. They can be counted, and the n-th found, without listing them.
/// </summary>
internal sealed class PlacementGrid
{
    private readonly double[][] levels;

    // For each station, the next outrigger's first station that is clear of it.
    private readonly int[][] firstAbove;

    // For each station, the number of ways to place the outriggers above it.
    private readonly double[][] ways;

    public PlacementGrid(SearchSpace space, IEnumerable<IEnumerable<double>> candidates)
    {
        Space = space;
        Candidates = [.. candidates.Select(list => list.ToArray())];
        firstAbove = new int[Candidates.Length][];
        ways = new double[Candidates.Length][];
        for (var k = Candidates.Length - 1; k >= 0; k--)
        {
            var above = k + 1;
            var last = above == Candidates.Length;
            bool AreClear(double lower, double upper) => upper - lower >= space.Clearances[above] - FloorRange.Slack;
            int FirstClear(double floor) =>
                last ? 0 : Array.FindIndex(Candidates[above], next => AreClear(floor, next));

            Candidates[k] = Array.FindAll(Candidates[k], floor => FirstClear(floor) >= 0);
            firstAbove[k] = Array.ConvertAll(Candidates[k], FirstClear);
            ways[k] = Array.ConvertAll(firstAbove[k], first => last ? 1 : ways[above].Skip(first).Sum());
            if (Candidates[k].Length == 0)
            {
                throw space.NoRoom(k);
            }
        }

        Count = Candidates.Length == 0 ? 1 : ways[0].Sum();
        levels = Array.ConvertAll(Candidates, list => Array.ConvertAll(list, space.Building.Storeys.LevelAt));
    }

    public SearchSpace Space { get; }

    /// <summary>Floor numbers, ascending, for each free outrigger.</summary>
    public double[][] Candidates { get; }

    /// <summary>A double, because eight outriggers in a thousand storeys overflow a long.</summary>
    public double Count { get; }

    /// <summary>All the floors that are allowed.</summary>
    public static PlacementGrid OfFloors(SearchSpace space)
    {
        var floors = Enumerable.Range(1, space.Building.Storeys.Count).Select(floor => (double)floor);
        return new(space, space.Ranges.Select(ranges => floors.Where(floor => ranges.Any(r => r.Holds(floor)))));
    }

    /// <summary>This grid, or an error if it has too many placements. The advice starts a sentence there.</summary>
    public PlacementGrid Limited(double most, string advice)
    {
        var excess = Invariant($"there are {Count:N0} placements, and this analysis takes at most {most:N0}.");
        var message = $"{excess} {advice}, or narrow the outriggers with between or floors.";
        return Count <= most ? this : throw new InputException(message, "outriggers");
    }

    /// <summary>This grid with only every second, third, ... station, until it has few enough placements.</summary>
    public PlacementGrid Thinned(double most)
    {
        var thinned = this;
        for (var stride = 2; thinned.Count > most && stride < Space.Building.Storeys.Count; stride++)
        {
            var kept = Candidates.Select(list => list.Where((_, i) => i % stride == 0 || i == list.Length - 1));
            thinned = new PlacementGrid(Space, kept);
        }

        return thinned;
    }

    /// <summary>The placement that has this many before it.</summary>
    public int[] At(double rank)
    {
        var placement = new int[Candidates.Length];
        for (var k = 0; k < placement.Length; k++)
        {
            placement[k] = Lowest(placement, k);
            while (placement[k] + 1 < ways[k].Length && rank >= ways[k][placement[k]])
            {
                rank -= ways[k][placement[k]];
                placement[k]++;
            }
        }

        return placement;
    }

    /// <summary>Moves on to the next placement, if there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(int[] placement)
    {
        var k = placement.Length - 1;
        while (k >= 0 && placement[k] + 1 == Candidates[k].Length)
        {
            k--;
        }

        if (k >= 0)
        {
            placement[k]++;
            for (var above = k + 1; above < placement.Length; above++)
            {
                placement[above] = Lowest(placement, above);
            }
        }
    }

    /// <summary>Whether this grid has a placement of a finer one.</summary>
    public bool Has(PlacementGrid finer, int[] placement)
    {
        for (var k = 0; k < placement.Length; k++)
        {
            if (Array.BinarySearch(Candidates[k], finer.Candidates[k][placement[k]]) < 0)
            {
                return false;
            }
        }

        return true;
    }

    public bool Holds(int[] placement) =>
        Enumerable.Range(0, placement.Length)
            .All(k => placement[k] >= Lowest(placement, k) && placement[k] < Candidates[k].Length);

    /// <summary>From the lowest up, each outrigger at its nearest station still free. Halfway goes up.</summary>
    public int[] Nearest(double[] position)
    {
        var placement = new int[Candidates.Length];
        for (var k = 0; k < placement.Length; k++)
        {
            var wanted = position[k] + FloorRange.Slack;
            var free = Enumerable.Range(0, Candidates[k].Length).Skip(Lowest(placement, k));
            placement[k] = free.MinBy(i => Math.Abs(Candidates[k][i] - wanted));
        }

        return placement;
    }

    public double[] Position(int[] placement) => [.. placement.Select((station, k) => Candidates[k][station])];

    /// <summary>Moves the free outriggers to a placement, in the heights of all of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Place(int[] placement, double[] heights)
    {
        for (var k = 0; k < placement.Length; k++)
        {
            heights[Space.Free[k]] = levels[k][placement[k]];
        }
    }

    private int Lowest(int[] placement, int k) => k == 0 ? 0 : firstAbove[k - 1][placement[k - 1]];
}
