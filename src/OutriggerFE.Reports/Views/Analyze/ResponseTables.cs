using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Views.Analyze;

/// <summary>One placement in tables.</summary>
internal sealed class ResponseTables(Inspection inspection)
{
    public const string StickShear =
        "The core shear at an outrigger is not a design force. A stick's outrigger has no depth, but a real one puts "
        + "its moment into the core as two opposite floor forces. Between them the core's shear is less by that moment "
        + "over the outrigger's depth, and is often reversed and several times as large.";

    private readonly Building building = inspection.Building;
    private readonly Response response = inspection.Response;

    public Table Summary
    {
        get
        {
            List<Column> columns =
            [
                .. PlacementCells.GoalColumns,
                Column.Number("Value", figures: 5),
                Column.Text("Unit"),
                Column.Number("Without outriggers", figures: 5),
                Column.Percent("Gain", 1),
            ];
            if (inspection.FirstOrder is not null)
            {
                columns.AddRange(Column.Number("Without P-delta", figures: 5), Column.Fixed("Amplification", 3));
            }

            List<string> notes = [.. PlacementCells.GoalNotes(building, inspection.Goals)];
            if (inspection.Goals.Any(goal => double.IsNaN(goal.Value(inspection.Bare))))
            {
                notes.Add(Wording.NoBareValue);
            }

            if (response.StaticLoads.Any(load => load.BaseShear != load.Load.Shear(building.Storeys, 0)))
            {
                notes.Add("base-shear leaves out the load on the lower half of storey 1, which the ground takes.");
            }

            var rows = inspection.Listed.Select(goal => SummaryRow(goal)[..columns.Count]);
            return new($"{building.Name} by {inspection.Run.Description}", columns, rows)
            {
                Name = "summary",
                Notes = notes,
            };
        }
    }

    public Table Outriggers =>
        new(
            "Outriggers",
            [
                Column.Integer("Outrigger"),
                Column.Fixed("x/H", 4),
                Column.Fixed("Height", 2, Dimension.Length),
                Column.Integer("Nearest floor"),
                .. response.Loads.Select(load => Column.Number($"Moment, {load.Load.Name}", Dimension.Moment)),
            ],
            response.Heights.Select(
                Cell[] (height, i) =>
                    [
                        i + 1,
                        height / building.Height,
                        height,
                        building.Storeys.NearestFloor(height),
                        .. response.Loads.Select(load => (Cell)load.OutriggerMoments[i]),
                    ]
            )
        );

    public Table Modes =>
        ModeTable("Modes in the load's direction", response.Modes) with { Name = "frequencies", Notes = ModeNotes };

    /// <summary>Why there are fewer modes than were asked for.</summary>
    public string[] ModeNotes => response switch
    {
        { IsCoupled: true } =>
            ["Sway and twist are coupled. This is the mode with the most mass in the load's direction."],
        _ when response.Modes.Count < response.Request.Modes =>
            [$"This mesh has only {Plural.Of(response.Modes.Count, "mode")}: one for each mass that can sway."],
        _ => [],
    };

    public Table AllModes =>
        ModeTable("Modes in any direction", response.AllModes) with
        {
            Name = "all-frequencies",
            Notes = ["Each mass ratio is in that mode's own direction."],
        };

    public Table ModeShapes =>
        new(
            "Mode shapes",
            [Column.Integer("Floor"), .. response.Modes.Select((_, i) => Column.Fixed($"Mode {i + 1}", 4))],
            Downwards.Select(Cell[] (floor) => [floor, .. response.Modes.Select(mode => (Cell)mode.Shape[floor])])
        );

    public Table Checks =>
        new(
            "Error checks",
            [Column.Text("Check"), Column.Number("Relative error", figures: 2)],
            new Cell[][]
            {
                [$"Largest change of a result against {inspection.Estimate?.Against}", inspection.Estimate?.Error],
                ["Equilibrium residual", response.Loads.Select(load => (double?)load.Imbalance).Max()],
                ["Eigen-residual", response.Modes.Select(mode => (double?)mode.Residual).Max()],
            }.Where(row => row[1].IsNumber)
        );

    /// <summary>Whether there is a core shear beside an outrigger that has no depth.</summary>
    public bool HasStickShear =>
        response.Heights.Length > 0
        && response.Loads.Any(load => load is { Forces: [_, ..], ColumnForces: [], Design: null });

    private IEnumerable<int> Downwards => Enumerable.Range(1, building.Storeys.Count).Reverse();

    public Table ByStorey(IEnumerable<LoadResponse> loads)
    {
        Column[] columns =
        [
            Column.Text("Load"),
            Column.Integer("Storey"),
            Column.Fixed("Height", 2, Dimension.Length),
            Column.Number("Sway", Dimension.Length),
            Column.Number("Storey drift"),
            Column.Number("Core moment, foot", Dimension.Moment),
            Column.Number("Core moment, head", Dimension.Moment),
            Column.Number("Core shear", Dimension.Force),
            Column.Number("Column force", Dimension.Force),
        ];
        List<string> notes =
            [
                "Height and sway are those of the storey's top floor. "
                    + "The column force is the tension in the whole windward side.",
            ];
        if (inspection.Members is not null)
        {
            columns =
                [.. columns, Column.Number("Most tension in a column", Dimension.Force), Column.Number("Twist (rad)")];
        }

        if (building.System.FloorName(0) is not null)
        {
            columns = [.. columns, Column.Text("Name in the file")];
            notes.Add("A storey's drift is that under the centre of mass of its top floor.");
        }

        if (HasStickShear)
        {
            notes.Add(StickShear);
        }

        if (loads.Any(load => load.Modes.Count > 0))
        {
            notes.Add(SpectrumPart.NoSign);
        }

        var rows =
            loads.Where(load => load.Forces.Count > 0).SelectMany(load => Downwards.Select(n => StoreyRow(load, n)));
        return new Table("Storey by storey", columns, rows) { Name = "storeys", Notes = notes };
    }

    private static Table ModeTable(string title, IReadOnlyList<ModeShape> modes) =>
        new(
            title,
            [
                Column.Integer("Mode"),
                Column.Text("Direction"),
                Column.Number("Frequency", Dimension.Frequency, 5),
                Column.Number("Period", Dimension.Time),
                Column.Percent("Mass ratio"),
            ],
            modes.Select(
                Cell[] (mode, i) => [i + 1, mode.Direction, mode.Frequency, 1 / mode.Frequency, mode.MassRatio]
            )
        );

    private Cell[] SummaryRow(Goal goal)
    {
        Cell In(Response other) => PlacementCells.ValueWithUnit(building, goal, goal.Value(other))[0];
        var gain = inspection.Gain(goal);
        var noBareValue = inspection.Bare.IsUnstable ? PlacementCells.Buckles : Cell.Empty;
        var amplification = inspection.Amplification(goal);
        return
        [
            .. PlacementCells.Of(building, goal),
            .. PlacementCells.ValueWithUnit(building, goal, goal.Value(response)),
            gain is null ? noBareValue : In(inspection.Bare),
            gain,
            amplification is null ? Cell.Empty : In(inspection.FirstOrder!),
            amplification,
        ];
    }

    private Cell[] StoreyRow(LoadResponse load, int storey)
    {
        // What is left of an exact zero, such as the moment at a free roof, is not shown.
        static double Shown(double value, double scale) => Math.Abs(value) < 1e-9 * Math.Abs(scale) ? 0 : value;
        var (foot, head, shear, columns) = load.Forces[storey - 1];
        var moment = load.Forces[0].FootMoment;
        var force = moment / building.Height;
        Cell[] place = [load.Load.Name, storey, building.Storeys.Level(storey)];
        Cell[] row =
        [
            .. place,
            load.Sway[storey],
            load.StoreyDrift(storey),
            foot,
            Shown(head, moment),
            shear,
            Shown(columns, force),
        ];
        return load.Design is { } design
            ?
            [
                .. row,
                load.ColumnForces.Count > 0 ? Shown(load.ColumnForces[storey - 1].Max(), force) : Cell.Empty,
                Shown(design.Twist[storey], load.RoofDrift / building.Height),
                .. building.System.FloorName(storey) is { } name ? [name] : Array.Empty<Cell>(),
            ]
            : row;
    }
}
