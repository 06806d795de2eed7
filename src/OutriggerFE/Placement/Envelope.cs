using System.Runtime.CompilerServices;
using OutriggerFE.Methods;

namespace OutriggerFE.Placement;

/// <summary>
/// For each free outrigger at each of its candidates, the best placement seen that has it there. That is enough to find
/// the optimum, the rival peaks and the floors that come near the best, in memory that does not grow with the search.
/// </summary>
internal sealed class Envelope(PlacementGrid grid, Goal goal)
{
    private readonly double[][] costs =
        Array.ConvertAll(grid.Candidates, list => Array.ConvertAll(list, _ => double.PositiveInfinity));
    private readonly int[]?[][] placements = Array.ConvertAll(grid.Candidates, list => new int[]?[list.Length]);

    public PlacementGrid Grid => grid;

    public Goal Goal => goal;

    public PassedOver PassedOver { get; private set; }

    /// <summary>Takes in a placement, and returns its cost: infinite if it has no value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Add(int[] placement, Response response)
    {
        var cost = goal.CostOf(goal.Value(response));
        if (double.IsNaN(cost))
        {
            PassedOver += PassedOver.Of(response);
            return double.PositiveInfinity;
        }

        for (var k = 0; k < placement.Length; k++)
        {
            if (cost.Beats(costs[k][placement[k]]))
            {
                costs[k][placement[k]] = cost;
                placement.CopyTo(placements[k][placement[k]] ??= new int[placement.Length], 0);
            }
        }

        return cost;
    }

    /// <summary>The candidates that a free outrigger was seen at, each with the best value there.</summary>
    public IEnumerable<(double Floor, double Value)> Curve(int k) =>
        grid.Candidates[k].Zip(costs[k].Select(goal.CostOf)).Where(point => double.IsFinite(point.Second));

    /// <summary>The local optima, the best first.</summary>
    public List<(int[] Placement, double Value)> Peaks()
    {
        List<(int[] Placement, double Cost)> peaks = [];
        for (var k = 0; k < costs.Length; k++)
        {
            var curve = costs[k];
            for (var i = 0; i < curve.Length; i++)
            {
                var beatsBelow = i == 0 || curve[i].Beats(curve[i - 1]);
                var losesAbove = i + 1 < curve.Length && curve[i + 1].Beats(curve[i]);
                var isPeak = beatsBelow && !losesAbove;
                if (isPeak && placements[k][i] is { } at && !peaks.Exists(peak => peak.Placement.SequenceEqual(at)))
                {
                    peaks.Add((at, curve[i]));
                }
            }
        }

        return [.. peaks.OrderBy(peak => peak.Cost).Select(peak => (peak.Placement, goal.CostOf(peak.Cost)))];
    }

    /// <summary>Takes in the envelope of placements that come later in the grid; of equals, the first stays.</summary>
    public void Merge(Envelope later)
    {
        PassedOver += later.PassedOver;
        for (var k = 0; k < costs.Length; k++)
        {
            for (var i = 0; i < costs[k].Length; i++)
            {
                if (later.costs[k][i].Beats(costs[k][i]))
                {
                    costs[k][i] = later.costs[k][i];
                    placements[k][i] = later.placements[k][i];
                }
            }
        }
    }
}
