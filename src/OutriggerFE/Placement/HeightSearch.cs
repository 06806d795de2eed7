using OutriggerFE.Buildings;
using OutriggerFE.Methods;

namespace OutriggerFE.Placement;

/// <summary>
/// The best heights. A coarse grid finds the hills. A criterion has a kink wherever an outrigger passes a step, so each
/// hill is climbed one smooth cell at a time. Then the neighbouring cells and the rest of the height are tried.
/// </summary>
internal sealed class HeightSearch(Solver solver, SearchSpace space, Goal goal, FloorRange[][] cells)
{
    /// <summary>In floors: an outrigger that cannot move this far is held by a bound.</summary>
    public const double LeastMove = 1e-4;

    private const int MostHills = 4;
    private const int MostKinksScanned = 64;

    // By the solvers' own estimates. Past it, a search finishes its climbs but starts no more.
    private const double BudgetMicroseconds = 10e6;

    // Candidates for each of 1, 2, ... free outriggers: from 40 to about 1,300 placements.
    private static readonly int[] StationCounts = [40, 22, 13, 9, 8, 7, 6, 6];

    private readonly double[][] scans =
        Array.ConvertAll(cells, own => Candidates(own, StationCounts[0], MostKinksScanned));
    private readonly double evaluationCost = solver.Microseconds(goal.Request);
    private double spent;

    public static Optimum[] Best(Solver solver, SearchSpace space, Goal[] goals, IProgress<double>? progress)
    {
        var kinks = Kinks(solver.Building);
        var cells = Array.ConvertAll(space.Ranges, ranges => ranges.SelectMany(range => Cut(range, kinks)).ToArray());
        var count = StationCounts[cells.Length - 1];
        var mostCells = cells.Length == 1 ? MostKinksScanned : count / 4;
        var grid = new PlacementGrid(space, cells.Select(own => Candidates(own, count, mostCells)));
        var envelopes = SweepSummary.Of(solver, grid, goals, progress.Part(0, 2)).Envelopes;
        Optimum Refined(Envelope envelope) => new HeightSearch(solver, space, envelope.Goal, cells).Refine(envelope);
        return progress.Part(1, 2).Map(envelopes, Refined);
    }

    /// <summary>The floor numbers of the steps in any property, and of the changes in storey height.</summary>
    private static double[] Kinks(Building building)
    {
        var storeys = building.Storeys;
        var steps = building.Model().Steps.Select(s => storeys.FloorNumber(s * storeys.Height));
        var changes = Enumerable.Range(1, storeys.Count - 1)
            .Where(floor => Math.Abs(storeys.HeightOf(floor + 1) / storeys.HeightOf(floor) - 1) > 1e-9);
        return [.. steps.Concat(changes.Select(floor => (double)floor)).Order()];
    }

    private static IEnumerable<FloorRange> Cut(FloorRange range, double[] kinks)
    {
        var low = range.Low;
        foreach (var kink in kinks.Where(kink => kink > low + LeastMove && kink < range.High - LeastMove))
        {
            yield return new FloorRange(low, kink);
            low = kink;
        }

        yield return new FloorRange(low, range.High);
    }

    /// <summary>Evenly spread, each moved to the nearest allowed place; and the ends of the cells, if few.</summary>
    private static double[] Candidates(FloorRange[] cells, int count, int mostCells)
    {
        var (low, high) = (cells[0].Low, cells[^1].High);
        var even = Enumerable.Range(0, count)
            .Select(i => low + (high - low) * i / (count - 1))
            .Select(floor => Clamp(floor, Nearest(cells, floor)));
        var ends = cells.Length <= mostCells ? cells.SelectMany(cell => new[] { cell.Low, cell.High }) : [];
        return [.. even.Concat(ends).DistinctBy(floor => Math.Round(floor / LeastMove)).Order()];
    }

    private static double Clamp(double floor, FloorRange cell) => Math.Clamp(floor, cell.Low, cell.High);

    private static FloorRange Nearest(FloorRange[] cells, double floor) =>
        cells.MinBy(cell => Math.Abs(Clamp(floor, cell) - floor))!;

    private Optimum Refine(Envelope envelope)
    {
        var hills = envelope.Peaks().Take(MostHills);
        List<Point> tops = [.. hills.Select(hill => Explore(envelope.Grid.Position(hill.Placement)))];
        var mayMove = cells.Length > 1 && tops.Count > 0;
        while (mayMove && spent < BudgetMicroseconds && BetterStart(tops.MinBy(top => top.Cost)!) is { } start)
        {
            tops.Add(Explore(start));
        }

        var peaks = tops.Select(top => new Peak(space.Heights(top.Position), goal.CostOf(top.Cost)));
        return Search.Rank(space, goal, peaks, LeastMove) with { PassedOver = envelope.PassedOver };
    }

    /// <summary>Climbs from a start, and goes on into any better cell within a floor or so.</summary>
    private Point Explore(double[] start)
    {
        FloorRange[] box = [.. start.Select((floor, k) => Nearest(cells[k], floor))];
        var best = Climb(start, box);
        List<FloorRange[]> tried = [box];
        while (spent < BudgetMicroseconds)
        {
            var next = Neighbours(best, box).FirstOrDefault(other => !tried.Exists(other.Box.SequenceEqual));
            if (next.Box is null)
            {
                break;
            }

            tried.Add(next.Box);
            var top = Climb(next.Start, next.Box);
            if (top.Cost < best.Cost - 1e-12 * Math.Abs(best.Cost))
            {
                best = top;
                box = next.Box;
            }
        }

        return best;
    }

    private IEnumerable<(double[] Start, FloorRange[] Box)> Neighbours(Point top, FloorRange[] box)
    {
        FloorRange CellOf(double floor, int k) => box[k].Holds(floor) ? box[k] : Nearest(cells[k], floor);
        for (var k = 0; k < box.Length; k++)
        {
            var at = Array.IndexOf(cells[k], box[k]);
            var near = Math.Max(1, (cells[k][^1].High - cells[k][0].Low) / StationCounts[0]);
            foreach (var cell in cells[k].Where((_, i) => Math.Abs(i - at) == 1))
            {
                var entry = Clamp(top.Position[k], cell);
                var isNear = Math.Abs(entry - top.Position[k]) <= near || cell.Low == cell.High;
                if (isNear && Pushed(top.Position, k, entry) is { } start)
                {
                    yield return (start, [.. start.Select((floor, j) => j == k ? cell : CellOf(floor, j))]);
                }
            }
        }
    }

    /// <summary>One outrigger moved, and its neighbours pushed out of its way; null if they have no room.</summary>
    private double[]? Pushed(double[] position, int k, double floor)
    {
        double[] moved = [.. position];
        moved[k] = floor;
        for (var j = k + 1; j < moved.Length; j++)
        {
            moved[j] = Math.Max(moved[j], moved[j - 1] + space.Clearances[j]);
        }

        for (var j = k - 1; j >= 0; j--)
        {
            moved[j] = Math.Min(moved[j], moved[j + 1] - space.Clearances[j + 1]);
        }

        return space.Allows(moved) ? moved : null;
    }

    /// <summary>A clearly better placement with one outrigger moved anywhere else, if there is one.</summary>
    private double[]? BetterStart(Point best)
    {
        double[] Moved(int k, double floor) => [.. best.Position.Select((own, j) => j == k ? floor : own).Order()];
        var found = scans.SelectMany((floors, k) => floors.Select(floor => Moved(k, floor)))
            .Where(space.Allows)
            .Select(position => new Point(position, Branches(position).Max()))
            .MinBy(point => point.Cost);
        return found?.Cost < best.Cost - 1e-9 * Math.Abs(best.Cost) ? found.Position : null;
    }

    private Point Climb(double[] start, FloorRange[] box) =>
        new MinimaxDescent(Branches, box, space.Clearances, solver.Building.Storeys.Count).From(start);

    private double[] Branches(double[] position)
    {
        spent += evaluationCost;
        var branches = goal.Branches(solver.Solve(space.Heights(position), goal.Request));

        // A placement that buckles has no value, and is worse than any that has.
        return branches.Any(double.IsNaN) ? Array.ConvertAll(branches, _ => double.PositiveInfinity) : branches;
    }
}
