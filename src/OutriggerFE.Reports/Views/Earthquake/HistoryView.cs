using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Earthquakes;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Output;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Analyze;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Views.Earthquake;

/// <summary>Earthquake peaks at one placement, or at every one with the best for each criterion.</summary>
/// <param name="history">The results.</param>
/// <param name="inspection">The leading placement in full; null unless a report was asked for.</param>
internal sealed class HistoryView(HistoryResult history, Inspection? inspection)
    : View(history.Building)
{
    public const string WhichLimits =
        "Every record must keep to the limits on drift, storey drift and base shear that name no load. "
        + "'analyze' checks the others.";

    private const string WholeBuilding =
        "The building base moment is the overturning moment of core and columns together, not the core's alone.";

    private readonly Building building = history.Building;
    private readonly PlacementPeaks lead = history.Lead;
    private readonly HistoryCharts charts = new(history);
    private readonly string damping = $"{Wording.Percent(history.Damping, 1)} damping";

    public override string Finding
    {
        get
        {
            string Peak(Criterion criterion) => Wording.Value(Units, criterion, lead.Mean(criterion));
            string Where(Criterion criterion) =>
                Wording.Place(building, history.Best.First(best => best.Goal.Criterion == criterion).Heights);

            var least = Wording.Value(Units, Criterion.Drift, history.Best[0].Value);
            var under = IsSuite
                ? $"In the mean of {history.Records.Count} records"
                : $"Under {history.Records[0].Name}";
            return IsSweep
                ? $"{under}, the peak roof sway is least ({least}) at {Where(Criterion.Drift)}, "
                    + $"and the building's base moment at {Where(Criterion.OverturningMoment)}. "
                    + "Such optima move from record to record."
                : $"{under}, the roof sways {Peak(Criterion.Drift)} at most, with a peak base shear of "
                    + $"{Peak(Criterion.BaseShear)} and a building base moment of {Peak(Criterion.OverturningMoment)}.";
        }
    }

    public override IEnumerable<Table> Tables =>
        IsSweep ? [Records(), Placements(), Optima()] : [Records(), Peaks(), Accelerations()];

    public override Remarks Remarks => Remarks.OfNotes(Wording.PassedOver(history.Best));

    protected override Table Data => IsSweep ? Placements() : Peaks();

    protected override VerdictPart? Limits =>
        history.Verdict is { } verdict ? new(verdict) { Notes = [WhichLimits] } : null;

    private string Place => lead.Heights.Count > 0 ? $" at {Wording.Place(building, [.. lead.Heights])}" : "";

    private bool IsSweep => history.Placements.Count > 1;

    private bool IsSuite => history.Records.Count > 1;

    protected override void WriteOwnFiles(OutputFolder folder, IEnumerable<ImageFormat> formats)
    {
        foreach (var series in charts.Series)
        {
            folder.Write(series, Units);
        }
    }

    protected override void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteBuilding(building);
        json.WriteMethod(history.Run);
        json.WriteFinite("damping", history.Damping);
        json.WriteStartObject("record");
        WriteRecord(json, history.Records[0]);
        json.WriteEndObject();
        WritePlacement(json, lead);
        var floors = history.Series.Select(series => series.FloorAccelerations);
        json.WriteNumbers("floorAccelerations", floors.Aggregate((a, b) => [.. a.Zip(b, Math.Max)]));
        json.WriteObjects("records", history.Records.Index(), record =>
        {
            WriteRecord(json, record.Item);
            WritePeaks(json, "peaks", criterion => lead.Peak(criterion, record.Index));
            json.WriteNumbers("floorAccelerations", history.Series[record.Index].FloorAccelerations);
        });
        json.WriteObjects("placements", history.Placements, placement => WritePlacement(json, placement));
        json.WriteObjects("optima", history.Best, best =>
        {
            json.WriteString("criterion", best.Goal.Criterion.Name);
            json.WriteString("of", best.Goal.LoadName(history.Cases));
            json.WritePlacement(building, best.Heights);
            json.WriteFinite("value", best.Value);
        });
    }

    protected override IEnumerable<ReportSection> Sections()
    {
        var assumptions = Assumptions.Of(building, history.Run);
        var dynamics = new Bullets(
            $"Masses are on the floors. All {building.Storeys.Count} of their modes are used, each with {damping}.",
            "The ground acceleration is linear between samples, for which each mode is integrated exactly. "
                + "Peaks are also sought between samples, and in the free vibration after the record.",
            "Sway is relative to the ground, and acceleration is absolute. Base shear and base moment are those of "
                + "the elastic floor forces, on the whole building. Column stress is axial."
        );
        var details = new ResponseTables(inspection!);
        Table[] tables = IsSweep ? [Records(), Optima(), Peaks()] : [Records(), Peaks()];
        yield return new("Peaks", [.. tables, .. charts.AgainstHeight]);
        yield return new("Time histories", [.. charts.AgainstTime]);
        yield return new("Floor accelerations", charts.Accelerations, Accelerations());
        yield return new("Every placement", IsSweep ? [Placements()] : []);
        yield return assumptions with { Blocks = [.. assumptions.Blocks, dynamics] };
        yield return new("Modes and error checks", details.Modes, details.Checks);
    }

    private static void WriteRecord(Utf8JsonWriter json, GroundMotion record)
    {
        json.WriteString("name", record.Name);
        json.WriteNumber("points", record.Accelerations.Length);
        json.WriteFinite("step", record.Step);
        json.WriteFinite("peak", record.Peak);
    }

    private void WritePlacement(Utf8JsonWriter json, PlacementPeaks placement)
    {
        json.WritePlacement(building, [.. placement.Heights]);
        if (placement.IsUnstable)
        {
            json.WriteBoolean("buckles", true);
        }

        json.WriteNumbers("frequencies", [placement.Frequency]);
        WritePeaks(json, "peaks", placement.Envelope);
        if (IsSuite)
        {
            WritePeaks(json, "mean", placement.Mean);
            WritePeaks(json, "envelope", placement.Envelope);
        }
    }

    private void WritePeaks(Utf8JsonWriter json, string name, Func<Criterion, double> peak)
    {
        json.WriteStartObject(name);
        foreach (var criterion in history.Criteria)
        {
            json.WriteFinite(criterion.Key, peak(criterion));
        }

        json.WriteEndObject();
    }

    private IEnumerable<Column> PeakColumns(string suffix = "") =>
        history.Criteria.Select(
            criterion => Column.Number(HistoryCharts.Title(criterion) + suffix, criterion.Dimension)
        );

    private IEnumerable<Cell> PeakCells(Func<Criterion, double> peak) =>
        history.Criteria.Select(peak).Select(value => double.IsNaN(value) ? PlacementCells.Buckles : value);

    private Table Records() =>
        new(
            "Records",
            [
                Column.Text("Record"),
                Column.Integer("Points"),
                Column.Number("Step", Dimension.Time, 3),
                Column.Number("Peak (g)"),
            ],
            history.Records.Select(Cell[] (r) => [r.Name, r.Accelerations.Length, r.Step, r.Peak / UnitSystem.Gravity])
        );

    private Table Peaks()
    {
        var rows = history.Records.Select(Cell[] (record, i) => [record.Name, .. PeakCells(c => lead.Peak(c, i))]);
        if (IsSuite)
        {
            rows = [.. rows, ["mean", .. PeakCells(lead.Mean)], ["envelope", .. PeakCells(lead.Envelope)]];
        }

        return new($"Peaks{Place}, with {damping}", [Column.Text("Record"), .. PeakColumns()], rows)
        {
            Name = "peaks",
            Notes = [WholeBuilding],
        };
    }

    private Table Accelerations()
    {
        var records = history.Records.Select(record => Column.Number(record.Name, Dimension.Acceleration));
        var floors = Enumerable.Range(0, building.Storeys.Count + 1).Reverse();
        Cell[] Row(int floor) => [floor, .. history.Series.Select(series => (Cell)series.FloorAccelerations[floor])];
        return new($"Peak absolute accelerations{Place}", [Column.Integer("Floor"), .. records], floors.Select(Row))
        {
            Name = "floor-accelerations",
        };
    }

    private Table Placements()
    {
        Column[] columns =
            [.. PlacementCells.Columns(building), .. PeakColumns(), .. IsSuite ? PeakColumns(", envelope") : []];
        Cell[] Row(PlacementPeaks at) =>
            [
                .. PlacementCells.Of(building, [.. at.Heights]),
                .. PeakCells(at.Mean),
                .. IsSuite ? PeakCells(at.Envelope) : [],
            ];
        var title = $"{(IsSuite ? "Mean peaks, and their envelope," : "Peaks")} at every placement, with {damping}";
        return new(title, columns, history.Placements.Select(Row)) { Name = "placements" };
    }

    private Table Optima()
    {
        Column[] columns =
            [
                Column.Text("Peak"),
                Column.Text("Of"),
                .. PlacementCells.Columns(building),
                Column.Number("Value"),
                Column.Text("Unit"),
            ];
        Cell[] Row(Optimum best) =>
            [
                HistoryCharts.Title(best.Goal.Criterion),
                IsSuite ? best.Goal.LoadName(history.Cases) : "the record",
                .. PlacementCells.Of(building, best.Heights),
                .. PlacementCells.ValueWithUnit(building, best.Goal, best.Value),
            ];
        return new("The best placement for each peak", columns, history.Best.Select(Row))
        {
            Name = "optima",
            Notes = [WholeBuilding],
        };
    }
}
