using System.Buffers;
using System.Collections.Concurrent;
using System.Text.Json;
using OutriggerFE.Buildings;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;

namespace OutriggerFE.Reports.Views.Sweep;

/// <summary>Every placement on the floors, and then the best of them.</summary>
internal sealed class SweepView(SweepResult sweep) : View(sweep.Building)
{
    /// <summary>More placements than this go to a folder as CSV alone.</summary>
    public const int MostRowsInReport = 20_000;

    private readonly Building building = sweep.Building;
    private readonly SweepRows rows = new(sweep.Building, sweep.Goals);
    private readonly ConcurrentBag<ArrayBufferWriter<byte>> spare = [];

    /// <summary>Takes the placements as CSV too while they are shown, for a sweep that can be read only once.</summary>
    public Stream? CsvCopy { get; set; }

    public override string Finding =>
        $"{Plural.Of(sweep.Count, "placement")} {(sweep.Count == 1 ? "was" : "were")} solved. "
        + Wording.Advice(building, sweep.Conclusions.Optima[0]);

    // The conclusions are read only after the placements have been written.
    public override IEnumerable<Table> Tables => Conclusions().Prepend(Placements);

    protected override bool CanBeReadAgain => sweep.IsKept;

    public override Remarks Remarks =>
        sweep.HasConclusions
            ? sweep.Conclusions.Remarks.And(Remarks.OfNotes(Wording.PassedOver(sweep.Conclusions.Optima)))
            : Remarks.None;

    protected override VerdictPart? Limits => VerdictPart.Of(sweep.Verdict);

    private Table Placements =>
        new(
            $"{building.Name}: every placement by {sweep.Run.Description}",
            rows.Columns,
            Read(() => new SweepRows.Cells(rows)).SelectMany(batch => batch.Rows)
        )
        {
            Name = "sweep",
        };

    protected override void WriteCsv(Stream stream)
    {
        var table = CsvWithHeading(stream);
        foreach (var batch in Read(() => new SweepRows.Csv(rows, table, Borrow())))
        {
            stream.Write(batch.Buffer.WrittenSpan);
            spare.Add(batch.Buffer);
        }
    }

    protected override void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteBuilding(building);
        json.WriteMethod(sweep.Run);
        json.WriteStartArray("placements");
        foreach (var batch in Read(() => new SweepRows.JsonItems(building, Borrow())))
        {
            json.WriteRawValue(batch.Buffer.WrittenSpan, skipInputValidation: true);
            json.Flush();
            spare.Add(batch.Buffer);
        }

        json.WriteEndArray();
        json.WriteObjects("optima", sweep.Conclusions.Optima, optimum => json.WriteOptimum(building, optimum));
        if (sweep.Conclusions.Front is { } front)
        {
            json.WriteObjects("frontCriteria", [front.First, front.Second], goal => json.WriteGoal(building, goal));
            json.WriteObjects("front", front.Points, point =>
            {
                json.WritePlacement(building, point.Heights);
                json.WriteNumbers("values", [point.First, point.Second]);
            });
        }
    }

    protected override IEnumerable<ReportSection> Sections()
    {
        var (optima, front, survey, _) = sweep.Conclusions;
        List<Chart> charts =
            [.. optima.SelectMany(best => CriterionCharts.Of(building, [new(sweep.Run, best)], survey))];
        if (front is { Points.Count: > 0 } && building.FreeCount > 0)
        {
            charts.Add(SurveyCharts.TradeOff(survey, front));
        }

        yield return new("Optima", [.. Conclusions()]);
        yield return new("Plots", charts);
        yield return new("Placements", sweep.IsKept ? Placements : new Paragraph("Every placement is in sweep.csv."));
        yield return Assumptions.Of(building, sweep.Run);
    }

    private IEnumerable<Table> Conclusions()
    {
        yield return OptimumTable.Of(building, "The best floors", sweep.Conclusions.Optima);
        if (sweep.Conclusions.Front is { } front)
        {
            Column[] columns =
            [
                .. PlacementCells.Columns(building),
                PlacementCells.ColumnOf(building, front.First),
                PlacementCells.ColumnOf(building, front.Second),
            ];
            var points =
                front.Points.Select(Cell[] (p) => [.. PlacementCells.Of(building, p.Heights), p.First, p.Second]);
            yield return new Table(
                "Trade-off front: no other placement is better in both",
                columns,
                points
            )
            { Name = "front" };
        }
    }

    private IEnumerable<T> Read<T>(Func<T> start)
        where T : ISweepBatch => CsvCopy is null ? sweep.Read(start) : ReadAndCopy(start, CsvCopy);

    private IEnumerable<T> ReadAndCopy<T>(Func<T> start, Stream copy)
        where T : ISweepBatch
    {
        var table = CsvWithHeading(copy);
        foreach (var (batch, csv) in sweep.Read(() => new Both<T, SweepRows.Csv>(start(), new(rows, table, Borrow()))))
        {
            copy.Write(csv.Buffer.WrittenSpan);
            spare.Add(csv.Buffer);
            yield return batch;
        }
    }

    private CsvTable CsvWithHeading(Stream stream)
    {
        var table = new CsvTable(rows.Columns, Units);
        var heading = new ArrayBufferWriter<byte>();
        table.WriteHeading(heading);
        stream.Write(heading.WrittenSpan);
        return table;
    }

    private ArrayBufferWriter<byte> Borrow()
    {
        var buffer = spare.TryTake(out var used) ? used : new ArrayBufferWriter<byte>(1 << 16);
        buffer.ResetWrittenCount();
        return buffer;
    }
}
