using OutriggerFE.Analyses;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Plots;

namespace OutriggerFE.Reports.Views.Parts;

/// <summary>For two free outriggers: how much worse than the best each pair of floors is.</summary>
internal static class PairMap
{
    // Up to this many floors each way, every value can be printed in its cell.
    private const int MostCells = 14;

    // Crosses.
    private const int BucklesStyle = 8;

    private static readonly double[] Levels = [1e-5, 1e-4, 0.001, 0.003, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5];
    private static readonly Axis Loss = new("Worse than the best") { Percent = true };

    /// <summary>A grid if the floors are few, and contours if they run unbroken. Null if neither can be true.</summary>
    public static Chart? Of(Survey survey, Optimum best, IReadOnlyList<Plotted> marked)
    {
        var space = survey.Grid.Space;
        if (space.Free.Length != 2 || !survey.Goals.Contains(best.Goal))
        {
            return null;
        }

        if (survey.Grid.Candidates.All(floors => floors.Length <= MostCells))
        {
            return Cells(survey, best, marked);
        }

        var isListed = space.Free.Any(i => space.Building.Outriggers[i].Floors is not null);
        return isListed || survey.Grid.Candidates.Any(floors => floors.Length < 2)
            ? null
            : Contours(survey, best, marked);
    }

    private static Chart Cells(Survey survey, Optimum best, IReadOnlyList<Plotted> marked)
    {
        var grid = survey.Grid;
        var floors = Array.ConvertAll(grid.Candidates, stations => Array.ConvertAll(stations, floor => (int)floor));
        var marks = marked.Select(result =>
        {
            var nearest = grid.Position(grid.Nearest(grid.Space.Position(result.Optimum.Heights)));
            return result.Mark(nearest[0], nearest[1]);
        });
        var limit = LimitLines.Of(grid.Space.Building, best.Goal);
        IEnumerable<Mark> Each(string label, int style, Func<Response, bool> isSo) =>
            survey.Placements.Where(isSo)
                .Select(placement => grid.Space.Position(placement.Heights))
                .Select(at => new Mark(label, Math.Round(at[0]), Math.Round(at[1])) { Style = style });
        marks = marks
            .Concat(Each("Within the limit", Layer.LimitStyle, placement => IsWithin(best.Goal, placement, limit)))
            .Concat(Each("Buckles", BucklesStyle, placement => placement.IsUnstable));
        var cells = new Grid(Loss, floors[0], floors[1], Losses(survey, best, grid.Candidates));
        return new(
            "",
            "",
            new Axis("Upper outrigger's storey"),
            new Panel(new Axis("Lower outrigger's storey"), [cells, .. marks])
        );
    }

    private static Chart Contours(Survey survey, Optimum best, IReadOnlyList<Plotted> marked)
    {
        // A fixed outrigger's floor has no values, which leaves a blank strip.
        var space = survey.Grid.Space;
        var building = space.Building;
        var taken = building.Outriggers.Where(o => !o.IsFree).Select(o => building.Storeys.FloorNumber(o.At!.Value));
        var lines = Array.ConvertAll(survey.Grid.Candidates, floors =>
            floors.Union(taken.Where(floor => floor > floors[0] && floor < floors[^1])).Order().ToArray()
        );
        var ratios = Array.ConvertAll(
            lines,
            floors => Array.ConvertAll(floors, n => building.Storeys.LevelAt(n) / building.Height)
        );
        var losses = Losses(survey, best, lines);
        var worst = losses.Cast<double>().Max();
        var limit = LimitLines.Of(building, best.Goal);
        var within = survey.Placements.Count(placement => IsWithin(best.Goal, placement, limit));
        var isCrossed = within > 0 && within < survey.Placements.Count;
        var map = new Contours(Loss, ratios[0], ratios[1], losses)
        {
            Levels = Levels.Where(level => level < worst).TakeLast(6).ToArray() is [_, ..] some ? some : null,
            Limit = isCrossed ? best.Goal.Loss(limit!.Value, best.Value) : null,
        };

        double Ratio(Plotted result, int k) => result.Optimum.Heights[space.Free[k]] / building.Height;
        Axis Along(string label) => Axes.Outrigger(building, label) with { Min = null, Max = null };
        var isThinned = survey.Grid.Count < PlacementGrid.OfFloors(space).Count;
        List<Layer> layers = [map, .. marked.Select(result => result.Mark(Ratio(result, 0), Ratio(result, 1)))];
        var buckled = survey.Placements.Where(placement => placement.IsUnstable)
            .Select(at => (at.Heights[space.Free[0]] / building.Height, at.Heights[space.Free[1]] / building.Height));
        if (buckled.Any())
        {
            layers.Add(new Points("Buckles", [.. buckled]) { Style = BucklesStyle });
        }

        List<string> remarks = isThinned ? [$"Interpolated from a sample of {survey.Placements.Count} placements"] : [];
        if (limit is not null && !isCrossed)
        {
            remarks.Add(within > 0 ? "All are within the limit" : "None is within the limit");
        }

        var panel = new Panel(Along("Lower outrigger x/H"), layers)
        {
            Title = remarks.Count > 0 ? string.Join(". ", remarks) : null,
        };
        return new("", "", Along("Upper outrigger x/H"), panel);
    }

    private static bool IsWithin(Goal goal, Response placement, double? limit) =>
        limit is { } bound && goal.CostOf(goal.Value(placement)) <= goal.CostOf(bound);

    /// <summary>On the given floors of each outrigger; NaN where no placement was solved.</summary>
    private static double[,] Losses(Survey survey, Optimum best, double[][] floors)
    {
        var losses = new double[floors[0].Length, floors[1].Length];
        for (var i = 0; i < losses.Length; i++)
        {
            losses[i / floors[1].Length, i % floors[1].Length] = double.NaN;
        }

        foreach (var placement in survey.Placements)
        {
            var position = survey.Grid.Space.Position(placement.Heights);
            int Line(int k) => Array.BinarySearch(floors[k], Math.Round(position[k]));
            losses[Line(0), Line(1)] = best.Goal.Loss(best.Goal.Value(placement), best.Value);
        }

        return losses;
    }
}
