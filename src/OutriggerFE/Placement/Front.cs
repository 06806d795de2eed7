using OutriggerFE.Methods;

namespace OutriggerFE.Placement;

/// <summary>A placement with its values of two goals.</summary>
internal sealed record TradeOff(double[] Heights, double First, double Second);

/// <summary>Pareto's front: of the placements added so far, those that no other beats in both of two goals.</summary>
internal sealed class Front(Goal first, Goal second)
{
    private readonly List<TradeOff> points = [];

    public Goal First => first;

    public Goal Second => second;

    /// <summary>From the best in the first goal to the best in the second.</summary>
    public IReadOnlyList<TradeOff> Points => points;

    /// <summary>The heights are copied if the placement is kept.</summary>
    public void Add(double[] heights, double firstValue, double secondValue)
    {
        var a = first.CostOf(firstValue);
        var b = second.CostOf(secondValue);

        // Bisects for the first point that the new one beats in the first goal.
        var (at, end) = (0, points.Count);
        while (at < end)
        {
            var middle = (at + end) / 2;
            if (a.Beats(first.CostOf(points[middle].First)))
            {
                end = middle;
            }
            else
            {
                at = middle + 1;
            }
        }

        if (at > 0 && !b.Beats(second.CostOf(points[at - 1].Second)))
        {
            return;
        }

        if (at > 0 && !first.CostOf(points[at - 1].First).Beats(a))
        {
            at--;
        }

        while (at < points.Count && !second.CostOf(points[at].Second).Beats(b))
        {
            points.RemoveAt(at);
        }

        points.Insert(at, new TradeOff([.. heights], firstValue, secondValue));
    }

    public void Add(Response response)
    {
        var firstValue = first.Value(response);
        var secondValue = second.Value(response);
        if (!double.IsNaN(firstValue + secondValue))
        {
            Add(response.Heights, firstValue, secondValue);
        }
    }

    public void Merge(Front other) => other.points.ForEach(point => Add(point.Heights, point.First, point.Second));
}
