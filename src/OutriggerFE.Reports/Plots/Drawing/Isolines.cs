using Edge = ((int I, int J) From, (int I, int J) To);
using Node = (int I, int J);

namespace OutriggerFE.Reports.Plots.Drawing;

/// <summary>Marching squares over a grid with missing values. A cell that lacks one corner is a triangle.</summary>
internal sealed class Isolines(Contours map)
{
    // The sides of each cell, anticlockwise.
    private readonly List<Edge[]> cells =
    [
        .. from i in Enumerable.Range(0, Math.Max(0, map.X.Count - 1))
        from j in Enumerable.Range(0, Math.Max(0, map.Y.Count - 1))
        let corners = Array.FindAll<Node>([(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)], node =>
            double.IsFinite(map.Values[node.I, node.J])
        )
        where corners.Length >= 3
        select corners.Select((corner, k) => (corner, corners[(k + 1) % corners.Length])).ToArray(),
    ];

    /// <summary>The sides that belong to one cell only.</summary>
    public IEnumerable<((double X, double Y) From, (double X, double Y) To)> Border()
    {
        HashSet<Edge> sides = [.. cells.SelectMany(cell => cell)];
        return cells
            .SelectMany(cell => cell)
            .Where(side => !sides.Contains((side.To, side.From)))
            .Select(side => (Along(side, 0), Along(side, 1)));
    }

    /// <summary>The lines on which the value is this level. A closed one ends where it starts.</summary>
    public List<List<(double X, double Y)>> At(double level)
    {
        // A line enters a cell by a side that rises through the level, and leaves by the next that falls through it,
        // which is a rising side of the cell beyond.
        Dictionary<Edge, Edge> next = [];
        foreach (var cell in cells)
        {
            var crossed = Array.FindAll(cell, side => Value(side.From) < level != Value(side.To) < level);
            for (var k = 0; k < crossed.Length; k++)
            {
                if (Value(crossed[k].From) < level)
                {
                    var exit = crossed[(k + 1) % crossed.Length];
                    next[crossed[k]] = (exit.To, exit.From);
                }
            }
        }

        // Open lines are followed from their starts; what is left is loops.
        List<List<(double, double)>> lines = [];
        foreach (var start in next.Keys.Except(next.Values).Order().Concat(next.Keys.Order()).ToList())
        {
            List<Edge> sides = [start];
            while (next.Remove(sides[^1], out var following))
            {
                sides.Add(following);
            }

            lines.Add(
                sides.ConvertAll(side => Along(side, (level - Value(side.From)) / (Value(side.To) - Value(side.From))))
            );
        }

        return lines.FindAll(line => line.Count > 1);
    }

    private double Value(Node node) => map.Values[node.I, node.J];

    private (double X, double Y) Along(Edge side, double fraction) =>
        (
            double.Lerp(map.X[side.From.I], map.X[side.To.I], fraction),
            double.Lerp(map.Y[side.From.J], map.Y[side.To.J], fraction)
        );
}
