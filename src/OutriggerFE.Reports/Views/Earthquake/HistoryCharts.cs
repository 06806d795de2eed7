using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Views.Earthquake;

/// <summary>One placement's time series, and the peaks of all against height.</summary>
internal sealed class HistoryCharts(HistoryResult history)
{
    // A plot keeps the highest and the lowest sample of each of this many slices of time.
    private const int Slices = 1000;

    private readonly Building building = history.Building;

    /// <summary>For each record, every sample.</summary>
    public IEnumerable<Table> Series => history.Series.Select(Samples);

    public IEnumerable<Chart> AgainstTime => history.Series[0].Values.Keys.Select(ThroughTime);

    /// <summary>Where several outriggers move, the best with each of them on each floor.</summary>
    public IEnumerable<Chart> AgainstHeight => history.Placements.Count > 1 ? history.Criteria.Select(OverHeight) : [];

    public Chart Accelerations
    {
        get
        {
            Line Profile(TimeSeries series, int i) =>
                new(
                    series.Record.Name,
                    [.. series.FloorAccelerations.Select((peak, n) => (peak, building.Storeys.Level(n)))]
                )
                {
                    Style = i,
                };
            var across = new Axis("Peak absolute acceleration", Dimension.Acceleration) { Min = 0 };
            var panel = new Panel(across, [.. history.Series.Take(10).Select(Profile)]);
            return new Chart("peak floor-accelerations", "Floor accelerations", Axes.Height(building), panel);
        }
    }

    /// <summary>In an earthquake the roof's drift is called its sway.</summary>
    public static string Title(Criterion criterion) => criterion == Criterion.Drift ? "Roof sway" : criterion.Title;

    private static double Time(TimeSeries series, int sample) => Math.Round(sample * series.Record.Step, 9);

    private static Table Samples(TimeSeries series)
    {
        Column[] columns =
        [
            Column.Number("Time", Dimension.Time),
            Column.Number("Ground acceleration", Dimension.Acceleration),
            .. series.Values.Keys.Select(criterion => Column.Number(Title(criterion), criterion.Dimension)),
        ];
        Cell[] Row(double ground, int i) => [Time(series, i), ground, .. series.Values.Values.Select(v => (Cell)v[i])];
        return new Table($"history {series.Record.Name}", columns, series.Record.Accelerations.Select(Row));
    }

    private static Line Outline(TimeSeries series, Criterion criterion)
    {
        var values = series.Values[criterion];
        var slices =
            values.Select((value, i) => (Time: Time(series, i), Value: value)).Chunk(1 + values.Count / Slices);
        var extremes = slices.SelectMany(slice => new[] { slice.MinBy(s => s.Value), slice.MaxBy(s => s.Value) });
        return new Line(series.Record.Name, [.. extremes.Distinct().Order()]);
    }

    private double? LimitOn(Criterion criterion) =>
        RecordLimits.Of(building).Where(limit => limit.Criterion == criterion).Min(limit => (double?)limit.Value);

    private Chart ThroughTime(Criterion criterion)
    {
        var heights = history.Best[0].Heights;
        var place = heights.Length > 0 ? $", with outriggers at {Wording.Place(building, heights)}" : "";
        List<Layer> lines = [.. history.Series.Take(10).Select(series => Outline(series, criterion))];
        if (LimitOn(criterion) is { } limit)
        {
            var end = history.Series.Take(10).Max(series => Time(series, series.Record.Accelerations.Length - 1));
            lines.Add(LimitLines.Through((0, limit), (end, limit)));
            lines.Add(LimitLines.Through((0, -limit), (end, -limit)));
        }

        return new Chart(
            $"time {criterion.Name}",
            Title(criterion) + place,
            new Axis(Title(criterion), criterion.Dimension),
            new Panel(new Axis("Time", Dimension.Time) { Min = 0 }, lines)
        );
    }

    private Chart OverHeight(Criterion criterion)
    {
        var optima = Array.FindAll(history.Best, best => best.Goal.Criterion == criterion);
        List<Layer> layers = [];
        foreach (var best in optima)
        {
            var label = optima.Length > 1
                ? Wording.Sentence(best.Goal.LoadName(history.Cases)!)
                : history.Records[0].Name;
            foreach (var (k, outrigger) in Wording.Shown(building).Index())
            {
                var name = building.FreeCount > 1 ? $"{label}, outrigger {outrigger + 1}" : label;
                var style = Axes.OutriggerStyle(k) + (best == optima[0] ? 0 : 10);
                layers.Add(new Points(name, CriterionCharts.ByFloor(building, best, k)) { Style = style });
            }
        }

        layers.AddRange(CriterionCharts.Buckled(building, optima[0]));
        layers.AddRange(LimitLines.Upright(LimitOn(criterion)));
        var others = building.FreeCount > 1 ? ", with the other outriggers at their best" : "";
        return new Chart(
            $"peak {criterion.Name}",
            $"Peak {Title(criterion).ToLowerInvariant()}{others}",
            Axes.Outrigger(building),
            new Panel(
                new Axis(Title(criterion), criterion.Dimension),
                [.. layers, .. CriterionCharts.Marks(building, optima[0])]
            )
        );
    }
}
