using OutriggerFE.Analyses;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Html;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;

namespace OutriggerFE.Reports.Views.Parts;

/// <summary>Trade-offs and sliders, from the placements of a survey.</summary>
internal static class SurveyCharts
{
    /// <summary>A front, over a sample of the surveyed placements.</summary>
    public static Chart TradeOff(Survey survey, Front front)
    {
        var building = survey.Grid.Space.Building;
        var stride = 1 + survey.Placements.Count / 300;
        var sample = survey.Placements.Where((_, i) => i % stride == 0)
            .Select(p => (front.First.Value(p), front.Second.Value(p)));
        Mark End(Goal goal, TradeOff point) =>
            new(
                $"Best {goal.Criterion.Title.ToLowerInvariant()}: {Wording.Place(building, point.Heights)}",
                point.First,
                point.Second
            );
        var across = LimitLines.Of(building, front.First);
        var up = LimitLines.Of(building, front.Second);
        Layer[] layers =
        [
            new Points(stride > 1 ? "A sample of the placements" : "Placements", [.. sample]) { Style = 11 },
            new Points(
                "Front: none is better in both",
                [.. front.Points.Select(p => (p.First, p.Second))]
            ) { Style = 12 },
            End(front.First, front.Points[0]) with { Style = 13 },
            End(front.Second, front.Points[^1]) with { Style = 14 },
            .. across is { } x ? [new XBand("Limit", x, x)] : Array.Empty<Layer>(),
            .. up is { } y ? [new YBand("Limit", y, y)] : Array.Empty<Layer>(),
        ];
        return new Chart(
            "trade-off",
            $"Trade-off: {Wording.Name(building, front.First)} against {Wording.Name(building, front.Second)}",
            Axes.Of(front.Second),
            new Panel(Axes.Of(front.First), layers)
        );
    }

    /// <summary>Sliders for the free outriggers.</summary>
    public static Explorer Explorer(Survey survey, Response bare)
    {
        var (grid, goals, placements) = survey;
        var building = grid.Space.Building;
        var model = building.As3D();
        Criterion[] criteria = [.. goals.Select(goal => goal.Criterion).Distinct()];
        ExplorerLoad Under(LoadResponse load) =>
            new(
                load.Load.Name,
                load.Sway,
                [.. placements.Select(placement => placement.Under(load.Index).Sway)],
                [.. placements.Select(p => Array.ConvertAll(criteria, c => Goal.Under(c, load.Index).Value(p)))]
            )
            {
                Limits = Array.ConvertAll(criteria, c => LimitLines.Of(building, Goal.Under(c, load.Index))),
                RoofLimit = LimitLines.Of(building, new Goal(Criterion.Drift, load.Index)),
            };
        int[][] floors =
            [.. placements.Select(p => Array.ConvertAll(grid.Space.Position(p.Heights), n => (int)Math.Round(n)))];
        return new Explorer(
            building.Storeys,
            floors,
            Array.ConvertAll(criteria, c => new Figure(Column.Number(c.Title, c.Dimension), c.MoreIsBetter)),
            Array.ConvertAll(bare.Loads, Under)
        )
        {
            Fixed = [.. placements[0].Heights.Where((_, i) => !building.Outriggers[i].IsFree)],
            Buckled = [.. Enumerable.Range(0, placements.Count).Where(p => placements[p].IsUnstable)],
            Numbers = Array.ConvertAll(grid.Space.Free, i => i + 1),
            Elevation = model is null ? null : ExplorerElevation.Of(model, placements[0].Heights, floors),
            IsThinned = grid.Count < PlacementGrid.OfFloors(grid.Space).Count,
        };
    }
}
