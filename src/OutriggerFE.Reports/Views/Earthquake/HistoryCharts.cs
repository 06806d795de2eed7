using OutriggerFE.Buildings;
using OutriggerFE.Earthquakes;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Views.Earthquake;

/// <summary>One placement's time series, and the peaks of all against height.</summary>
internal sealed class HistoryCharts(Building building, History history, PlacementPeaks shown)
{
    // A plot keeps the highest and the lowest sample of each of this many slices of time.
    private const int Slices = 1000;

    private readonly ModalModel model = history.Floors.At(shown.Heights);

    // The demands that arise at one place only.
    private readonly (int Index, Demand Demand)[] traced =
    [
        .. history
            .Floors.Demands.Index()
            .Where(d => d.Item == Demand.RoofDrift || d.Item == Demand.BaseShear || d.Item == Demand.BaseMoment),
    ];

    /// <summary>For each record, every sample.</summary>
    public IEnumerable<Table> Series =>
        history.Records.Select(record => new Table(
            $"history {record.Name}",
            [
                Column.Number("Time", Dimension.Time),
                Column.Number("Ground acceleration", Dimension.Acceleration),
                .. traced.Select(d => Column.Number(d.Demand.Title, d.Demand.Dimension)),
            ],
            model
                .Series(record, history.Damping)
                .Select(
                    Cell[] (values, i) =>
                        [
                            Math.Round(i * record.Step, 9),
                            record.Accelerations[i],
                            .. traced.Select(d => (Cell)values[d.Index]),
                        ]
                )
        ));

    public IEnumerable<Chart> AgainstTime =>
        traced.Select(d => new Chart(
            $"time {d.Demand.Name}",
            d.Demand.Title
                + (shown.Heights.Length > 0 ? $", with outriggers at {Wording.Place(building, shown.Heights)}" : ""),
            new Axis(d.Demand.Title, d.Demand.Dimension),
            new Panel(
                new Axis("Time", Dimension.Time) { Min = 0 },
                [.. history.Records.Take(10).Select(record => new Line(record.Name, Outline(record, d.Index)))]
            )
        ));

    /// <summary>Where several outriggers move, the best with the lowest of them on each floor.</summary>
    public IEnumerable<Chart> AgainstHeight =>
        history.Placements.Count < 2
            ? []
            : history.Floors.Demands.Select(
                (demand, d) =>
                {
                    var moved = Wording.Shown(building)[0];
                    LineAndPoints Curve(string label, Func<PlacementPeaks, double> peak) =>
                        new(
                            label,
                            [
                                .. history
                                    .Placements.GroupBy(placement => placement.Heights[moved])
                                    .Select(floor => (floor.Min(peak), floor.Key / building.Height)),
                            ]
                        );

                    var best = history.BestInMean(d);
                    Layer[] curves =
                        history.Records.Count == 1
                            ? [Curve(history.Records[0].Name, placement => placement.Mean[d])]
                            :
                            [
                                Curve("Mean", placement => placement.Mean[d]),
                                Curve("Envelope", placement => placement.Envelope[d]),
                            ];
                    return new Chart(
                        $"peak {demand.Name}",
                        $"Peak {demand.Title.ToLowerInvariant()}"
                            + (building.FreeCount > 1 ? ", with the other outriggers at their best" : ""),
                        new Axis(building.FreeCount > 1 ? "Lowest free outrigger x/H" : "Outrigger height x/H")
                        {
                            Min = 0,
                            Max = 1,
                        },
                        new Panel(
                            new Axis(demand.Title, demand.Dimension),
                            [.. curves, new Mark("Optimum", best.Mean[d], best.Heights[moved] / building.Height)]
                        )
                    );
                }
            );

    private (double X, double Y)[] Outline(GroundMotion record, int demand) =>
        [
            .. model
                .Series(record, history.Damping)
                .Select((values, i) => (Time: Math.Round(i * record.Step, 9), Value: values[demand]))
                .Chunk(1 + record.Accelerations.Length / Slices)
                .SelectMany(slice =>
                    new[] { slice.MinBy(sample => sample.Value), slice.MaxBy(sample => sample.Value) }
                        .Distinct()
                        .Order()
                ),
        ];
}
