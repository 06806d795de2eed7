using OutriggerFE.Buildings;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Tables;

namespace OutriggerFE.Reports.Views.Parts;

/// <summary>One method's optima, a row a goal.</summary>
internal static class OptimumTable
{
    public static Table Of(Building building, string title, IReadOnlyList<Optimum> optima)
    {
        var onFloors = optima.Any(optimum => optimum.Envelope is not null);
        Column[] floorColumns = onFloors ? [PlacementCells.NearFloorsColumn, Column.Text("Proven best")] : [];
        Cell[] Row(Optimum optimum) =>
            [
                .. PlacementCells.Of(building, optimum.Goal),
                .. PlacementCells.Of(building, optimum.Heights),
                .. PlacementCells.ValueWithUnit(building, optimum.Goal, optimum.Value),
                .. onFloors
                    ? [PlacementCells.NearFloors(optimum), optimum.Proven == true ? "yes" : "no"]
                    : Array.Empty<Cell>(),
            ];

        Column[] columns =
        [
            .. PlacementCells.GoalColumns,
            .. PlacementCells.Columns(building),
            Column.Number("Value", figures: 5),
            Column.Text("Unit"),
            .. floorColumns,
        ];
        return new Table(title, columns, optima.Select(Row))
        {
            Name = "optima",
            Notes =
            [
                .. PlacementCells.GoalNotes(building, optima.Select(optimum => optimum.Goal)),
                .. PlacementCells.NearFloorsNote(building, onFloors),
                .. optima.SelectMany(optimum => Wording.Cautions(building, optimum)),
            ],
        };
    }
}
