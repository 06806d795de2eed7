using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;

namespace OutriggerFE.Reports.Views.Compare;

/// <summary>A cross-check in tables.</summary>
internal sealed class CompareTables(CrossCheck check)
{
    private readonly Building building = check.Building;

    private MethodRun Discrete => check.Discrete;

    /// <summary>A line a goal, with the methods side by side.</summary>
    public Table Summary
    {
        get
        {
            var onFloors = Discrete.OnFloors;
            Column[] columns =
            [
                .. PlacementCells.GoalColumns,
                Column.Integer(onFloors ? "Best storey" : "Nearest storey"),
                .. check.Methods.Select(run => Column.Fixed($"{run.Heading} (x/H)", 4)),
                .. WithTheory(Column.Fixed("Deviation (H)", 4), Column.Percent("Loss")),
                .. onFloors ? [PlacementCells.NearFloorsColumn] : Array.Empty<Column>(),
            ];
            Cell[] Line(Goal goal) =>
                [
                    .. PlacementCells.Of(building, goal),
                    PlacementCells.Storeys(building, check.Row(goal, Discrete)?.Optimum.Heights),
                    .. check.Methods.Select(run =>
                        PlacementCells.Ratios(building, check.Row(goal, run)?.Optimum.Heights)
                    ),
                    .. WithTheory<Cell>(check.Row(goal, Discrete)?.Deviation, check.Row(goal, Discrete)?.Loss),
                    .. onFloors ? [PlacementCells.NearFloors(check.Row(goal, Discrete)?.Optimum)] : Array.Empty<Cell>(),
                ];

            return new Table($"{building.Name}: where the outriggers should go", columns, check.Goals.Select(Line))
            {
                Name = "comparison",
                Notes =
                [
                    .. WithTheory(
                        $"Deviation is from the closed form to {Discrete.Heading}, "
                            + $"and loss is how much worse {Discrete.Heading} is at the closed form's "
                            + $"{(onFloors ? "nearest floors" : "heights")} than at its best."
                    ),
                    .. PlacementCells.GoalNotes(building, check.Goals),
                    .. PlacementCells.NearFloorsNote(building, onFloors),
                    .. OutOfScope(),
                    .. check.Goals.SelectMany(Cautions),
                ],
            };
        }
    }

    /// <summary>Each method's value at its own optimum, and what the discrete model's outriggers gain.</summary>
    public Table Values
    {
        get
        {
            Column[] columns =
            [
                .. PlacementCells.GoalColumns,
                Column.Text("Unit"),
                .. check.Methods.Select(run => Column.Number(run.Heading)),
                Column.Text("Drift as H/n"),
                Column.Number("Without outriggers"),
                Column.Percent("Gain", 1),
            ];
            Cell[] Line(Goal goal)
            {
                var own = check.Row(goal, Discrete)!;
                Cell Shown(double? value) => value / building.Units.Size(goal.Criterion.Dimension);
                return
                [
                    .. PlacementCells.Of(building, goal),
                    building.Units.Symbol(goal.Criterion.Dimension),
                    .. check.Methods.Select(run => Shown(check.Row(goal, run)?.Optimum.Value)),
                    Wording.DriftRatio(building, goal, own.Optimum.Value),
                    own.Bare is double.NaN ? Cell.Missing("none") : Shown(own.Gain is null ? null : own.Bare),
                    own.Gain,
                ];
            }

            var ofDiscrete = $"The last three columns are those of {Discrete.Heading}.";
            return new Table("The value at each method's optimum", columns, check.Goals.Select(Line))
            {
                Name = "values",
                Notes = check.Rows.Any(row => row.Bare is double.NaN)
                    ? [ofDiscrete, Wording.NoBareValue]
                    : [ofDiscrete],
            };
        }
    }

    /// <summary>A line for each method and goal.</summary>
    public Table Detail => Lines("Every method's optimum", check.Rows) with { Name = "optima" };

    /// <summary>What it costs to follow each of the <see cref="CrossCheck.Others"/>.</summary>
    public Table Costs =>
        new(
            "What following the other methods costs",
            [
                .. PlacementCells.GoalColumns,
                Column.Text("Method"),
                Column.Fixed("x/H", 4),
                Column.Fixed("Deviation (H)", 4),
                Column.Percent("Loss in FE"),
            ],
            check
                .Rows.Where(row => check.Others.Contains(row.Run))
                .Select(
                    Cell[] (row) =>
                        [
                            .. PlacementCells.Of(building, row.Optimum.Goal),
                            row.Run.Heading,
                            PlacementCells.Ratios(building, row.Optimum.Heights),
                            row.Deviation,
                            row.LossInFE,
                        ]
                )
        )
        {
            Name = "other-methods",
            Notes =
            [
                $"Loss in FE is how much worse {check.Reference.Heading} is at that method's placement than at its own "
                    + "best.",
            ],
        };

    /// <summary>What is shown only where there is a closed form to compare with.</summary>
    private T[] WithTheory<T>(params T[] items) => check.Theory is null ? [] : items;

    /// <summary>Why no paper's formula stands beside a stick with gravity, or beside some of its goals.</summary>
    private IEnumerable<string> OutOfScope()
    {
        bool IsSpectrum(Goal goal) => goal.Load is { } load && building.Loads[load].Spectrum is not null;
        (string Name, bool IsThere)[] features =
        [
            ("P-delta", building.PDelta > 0),
            ("response spectra", check.Goals.Any(IsSpectrum)),
            ("buckling", check.Goals.Any(goal => goal.Criterion == Criterion.Buckling)),
            ("limits", check.Goals.Contains(Verdict.Goal)),
        ];
        if (building.AsStick() is not null && features.Any(feature => feature.IsThere))
        {
            var names = features.Where(feature => feature.IsThere).Select(feature => feature.Name);
            yield return $"The papers' formulas are out of scope for {Prose.List(names)}.";
        }
    }

    // Rival peaks and bounds come from the reference model, and the proof from the model on floors.
    private IEnumerable<string> Cautions(Goal goal)
    {
        var best = check.Row(goal, check.Reference)!.Optimum;
        var onFloors = check.Row(goal, Discrete)!.Optimum;
        return Wording.Cautions(building, best with { Proven = onFloors.Proven, Envelope = onFloors.Envelope });
    }

    private Table Lines(string title, IEnumerable<CrossCheckRow> rows) =>
        new(
            title,
            [
                .. PlacementCells.GoalColumns,
                Column.Text("Method"),
                Column.Text("Mesh"),
                .. PlacementCells.Columns(building),
                Column.Number("Value", figures: 6),
                Column.Text("Unit"),
                .. WithTheory(Column.Number("Deviation (H)", figures: 2), Column.Percent("Loss", 3)),
                Column.Percent("Loss in FE", 3),
                PlacementCells.NearFloorsColumn,
            ],
            rows.Select(
                Cell[] (row) =>
                    [
                        .. PlacementCells.Of(building, row.Optimum.Goal),
                        row.Run.Name,
                        row.Run.Mesh?.Name(),
                        .. PlacementCells.Of(building, row.Optimum.Heights),
                        .. PlacementCells.ValueWithUnit(building, row.Optimum.Goal, row.Optimum.Value),
                        .. WithTheory<Cell>(row.Deviation, row.Loss),
                        row.LossInFE,
                        PlacementCells.NearFloors(row.Optimum),
                    ]
            )
        );
}
