using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Plots;

namespace OutriggerFE.Reports.Views.Parts;

/// <summary>A method's optimum for a chart.</summary>
internal sealed record Plotted(MethodRun Run, Optimum Optimum)
{
    public Mark Mark(double x, double y) => new($"{Run.Heading}: optimum", x, y) { Style = Axes.Style(Run) };
}

/// <summary>A criterion against the outriggers' heights. No line passes where nothing was computed.</summary>
internal static class CriterionCharts
{
    /// <summary>
    /// Curves for one free outrigger, a map for two, and otherwise the best with each outrigger on each floor.
    /// </summary>
    public static IEnumerable<Chart> Of(Building building, IReadOnlyList<Plotted> results, Survey? survey)
    {
        var goal = results[0].Optimum.Goal;
        var name = $"{goal.Criterion} {goal.LoadName(building)}";
        var title = Wording.Sentence(Wording.Name(building, goal));
        var onFloors = results.Select(result => result.Optimum).FirstOrDefault(best => best.Envelope is not null);
        var limit = LimitLines.Upright(LimitLines.Of(building, goal));
        var end = EndNearBuckling(building, onFloors);
        var across = Axes.Of(goal) with { Min = end is null ? null : 0, Max = end };
        if (building.FreeCount == 1)
        {
            Layer[] layers =
            [
                .. Bands(building, "Floors within 1 % of the best", onFloors?.NearFloors[0] ?? []),
                .. Buckled(building, onFloors),
                .. results.SelectMany(result => Curve(building, result)),
                .. limit,
            ];
            yield return new Chart(name, title, Axes.Outrigger(building), new Panel(across, layers));
        }
        else if (survey is not null && PairMap.Of(survey, onFloors ?? results[0].Optimum, results) is { } map)
        {
            yield return map with { Name = name, Title = title };
        }
        else if (onFloors is not null)
        {
            var band =
                new XBand("Within 1 % of the best", onFloors.Value, onFloors.Value * (1 + goal.CostOf(Optimum.Band)));
            var each = Wording.Shown(building).Select((i, k) =>
                new Points($"Outrigger {i + 1}", ByFloor(building, onFloors, k)) { Style = Axes.OutriggerStyle(k) }
            );
            var panel = new Panel(across, [band, .. each, .. Marks(building, onFloors), .. limit]);
            yield return new Chart(
                name,
                $"{title}, with the other outriggers at their best",
                Axes.Outrigger(building),
                panel
            );
        }
    }

    /// <summary>The best value with the k-th free outrigger on each floor, and that floor's x/H.</summary>
    public static (double, double)[] ByFloor(Building building, Optimum best, int k) =>
        [.. best.Envelope!.Curve(k).Select(at => (at.Value, building.Storeys.LevelAt(at.Floor) / building.Height))];

    /// <summary>A star for each free outrigger.</summary>
    public static IEnumerable<Layer> Marks(Building building, Optimum best) =>
        Wording.Shown(building).Select(i => new Mark("Optimum", best.Value, best.Heights[i] / building.Height));

    /// <summary>A line with a gap at each fixed outrigger; or points, where only some floors are allowed.</summary>
    public static Series Trace(Building building, Plotted result, string label, Func<double, double> drawn)
    {
        var points = result.Optimum.Curve.Select(point => (X: drawn(point.Value), Y: point.Height / building.Height));
        var gaps = building.Outriggers.Where(o => o.At < building.Height)
            .Select(o => (X: double.NaN, Y: o.At!.Value / building.Height));
        return result.Run.OnFloors || building.Outriggers.Any(outrigger => outrigger.Floors is not null)
            ? new Points(label, [.. points])
            : new Line(label, [.. points.Concat(gaps).OrderBy(point => point.Y)]);
    }

    /// <summary>For one free outrigger, a band over the floors that have no value.</summary>
    public static IEnumerable<Layer> Buckled(Building building, Optimum? best)
    {
        if (building.FreeCount != 1 || best is not { PassedOver.Count: > 0, Envelope: { } envelope })
        {
            return [];
        }

        var floors = envelope.Grid.Candidates[0].Except(envelope.Curve(0).Select(point => point.Floor));
        var why = best.PassedOver switch
        {
            { Beyond: 0 } => "Buckles",
            { Buckled: 0 } => "Beyond the spectrum",
            _ => "Buckles, or beyond the spectrum",
        };
        return Bands(building, why, floors.Select(floor => (int)floor));
    }

    /// <summary>Sway has no bound near buckling, so the axis stops at three times the best or the limit.</summary>
    private static double? EndNearBuckling(Building building, Optimum? best)
    {
        if (best is not { PassedOver.Buckled: > 0, Goal.Criterion.MoreIsBetter: false })
        {
            return null;
        }

        var end = 3 * Math.Max(best.Value, LimitLines.Of(building, best.Goal) ?? 0);
        return best.Envelope!.Curve(0).Any(point => point.Value > end) ? end : null;
    }

    // Each run of floors, from half a storey under to half a storey over.
    private static IEnumerable<Layer> Bands(Building building, string label, IEnumerable<int> floors) =>
        Prose.Runs(floors).Select(run => new YBand(
            label,
            building.Storeys.LevelAt(run.First - 0.5) / building.Height,
            Math.Min(1, building.Storeys.LevelAt(run.Last + 0.5) / building.Height)
        ));

    private static IEnumerable<Layer> Curve(Building building, Plotted result)
    {
        yield return Trace(
            building,
            result,
            result.Run.Heading,
            value => value
        ) with
        { Style = Axes.Style(result.Run) };
        yield return result.Mark(
            result.Optimum.Value,
            result.Optimum.Heights[Wording.Shown(building)[0]] / building.Height
        );
    }
}
