using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Views.Analyze;

/// <summary>Another program's sways, storey drifts and periods beside ours.</summary>
internal sealed class RunDifferencesPart(Building building, RunDifferences differences)
{
    /// <summary>The last table that has rows carries the notes.</summary>
    public IEnumerable<Table> Tables
    {
        get
        {
            Table[] all =
            [
                ByFloor("sways", "Floor", Dimension.Length, differences.Sways) with { Name = "sway-differences" },
                ByFloor("storey drifts", "Storey", Dimension.None, differences.Drifts) with
                {
                    Name = "drift-differences",
                },
                Periods,
                Masses,
            ];
            var tables = Array.FindAll(all, table => table.Rows.Any());
            string[] notes = [.. differences.Notes, .. differences.Mistakes];
            return tables.Select((table, i) => i == tables.Length - 1 ? table with { Notes = notes } : table);
        }
    }

    public IEnumerable<Chart> Charts =>
        [
            .. Profiles("against", "Sway", Dimension.Length, differences.Sways),
            .. Profiles("drift against", "Storey drift", Dimension.None, differences.Drifts),
        ];

    public string Finding
    {
        get
        {
            (string Name, double[] Differences)[] all =
            [
                ("top sways", [.. differences.TopSways.Select(sway => sway.Relative)]),
                ("largest storey drifts", [.. differences.LargestDrifts.Select(drift => drift.Relative)]),
                ("periods", [.. differences.Periods.Select(period => period.Relative)]),
                ("masses", [.. differences.Masses.Take(1).Select(mass => mass.Relative)]),
            ];
            var compared = Array.FindAll(all, kind => kind.Differences.Any(double.IsFinite));
            if (compared.Length == 0)
            {
                return "This method gives nothing to set beside your results.";
            }

            var names = Prose.List(compared.Select(kind => kind.Name));
            var worst = compared.SelectMany(kind => kind.Differences).Where(double.IsFinite).Max(Math.Abs);
            return $"{FirstPeriod}Your {names} differ from ours by at most {Wording.Percent(worst)}.";
        }
    }

    // Higher modes often differ most, and would hide how well the first agrees.
    private string FirstPeriod =>
        differences.Periods.Length > 1
        && Array.Find(differences.Periods, pair => pair.Direction == differences.LoadAxis) is { } first
            ? $"Your first period along the load differs from ours by {Wording.Percent(Math.Abs(first.Relative))}. "
            : "";

    private string Pairing => differences.PairsModesByDirection ? "direction" : "number";

    private Table Periods =>
        new(
            $"Your periods against ours, paired by {Pairing}",
            [
                Column.Integer("Mode"),
                Column.Number("Yours", Dimension.Time, 5),
                Column.Number("Ours", Dimension.Time, 5),
                Column.Percent("Difference"),
                Column.Text("Direction"),
                Column.Integer("Your mode"),
            ],
            differences.Periods.Select(Cell[] (pair) =>
                [pair.Mode, pair.Yours, pair.Ours, pair.Relative, pair.Direction, pair.YourMode.Number]
            )
        )
        {
            Name = "period-differences",
        };

    private Table Masses =>
        new(
            "Your masses against ours",
            [
                Column.Text("Floor"),
                Column.Number("Yours", Dimension.Mass, 5),
                Column.Number("Ours", Dimension.Mass, 5),
                Column.Percent("Difference"),
            ],
            differences.Masses.Select(Cell[] (mass) =>
                [mass.Floor is { } floor ? $"{floor}" : "all", mass.Yours, mass.Ours, mass.Relative]
            )
        )
        {
            Name = "mass-differences",
        };

    public void WriteTo(Utf8JsonWriter json)
    {
        void WriteValues(double yours, double ours, double difference)
        {
            json.WriteFinite("yours", yours);
            json.WriteFinite("ours", ours);
            json.WriteFinite("difference", difference);
        }

        void WriteFloors(string name, string place, FloorDifference[] floors) =>
            json.WriteObjects(name, floors, floor =>
            {
                json.WriteString("load", floor.Load);
                json.WriteString("case", floor.Case);
                json.WriteNumber(place, floor.Floor);
                WriteValues(floor.Yours, floor.Ours, floor.Relative);
            });

        WriteFloors("swayDifferences", "floor", differences.Sways);
        WriteFloors("driftDifferences", "storey", differences.Drifts);
        json.WriteObjects("periodDifferences", differences.Periods, period =>
        {
            json.WriteNumber("mode", period.Mode);
            json.WriteString("direction", period.Direction);
            json.WriteNumber("yourMode", period.YourMode.Number);
            json.WriteFinite("yourMassRatio", period.YourMassRatio);
            WriteValues(period.Yours, period.Ours, period.Relative);
        });
        json.WriteObjects("massDifferences", differences.Masses, mass =>
        {
            json.WriteFinite("floor", mass.Floor);
            WriteValues(mass.Yours, mass.Ours, mass.Relative);
        });
        json.WriteString("modesPairedBy", differences.Periods.Length > 0 ? Pairing : null);
        json.WriteObjects("againstNotes", differences.Notes, note => json.WriteString("message", note));
        json.WriteObjects("slips", differences.Mistakes, mistake => json.WriteString("message", mistake));
    }

    private static Table ByFloor(string name, string place, Dimension dimension, FloorDifference[] floors) =>
        new(
            $"Your {name} against ours",
            [
                Column.Text("Load"),
                Column.Integer(place),
                Column.Number("Yours", dimension, 5),
                Column.Number("Ours", dimension, 5),
                Column.Percent("Difference"),
            ],
            floors
                .OrderBy(floor => floor.Load, StringComparer.Ordinal)
                .ThenByDescending(floor => floor.Floor)
                .Select(Cell[] (floor) => [floor.Load, floor.Floor, floor.Yours, floor.Ours, floor.Relative])
        );

    private IEnumerable<Chart> Profiles(string name, string title, Dimension dimension, FloorDifference[] floors) =>
        floors
            .GroupBy(floor => floor.Load)
            .Select(load => new Chart(
                $"{name} {load.Key}",
                $"{title} under {load.Key}",
                Axes.Height(building),
                new Panel(
                    new Axis(title, dimension),
                    new Line("Ours", [.. load.Select(floor => (floor.Ours, building.Storeys.Level(floor.Floor)))]),
                    new Points("Yours", [.. load.Select(floor => (floor.Yours, building.Storeys.Level(floor.Floor)))])
                )
            ));
}
