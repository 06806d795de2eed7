using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;

namespace OutriggerFE.Reports.Views.Compare;

/// <summary>A uniform building's classical optima, for a building that has no closed form of its own.</summary>
internal sealed class ClassicalPart(Building building, IReadOnlyList<ClassicalOptimum> optima)
{
    public string? Finding => optima is [var first, ..]
        ? "This building has no closed form of its own. A uniform building's classical optimum for "
            + $"{Wording.Aim(building, first.Goal)} is {Wording.Place(building, first.Heights)}; following it loses "
            + $"{Wording.Percent(first.Loss)}."
        : null;

    public Table Table =>
        new(
            "The classical optimum of a uniform building",
            [
                .. PlacementCells.GoalColumns,
                Column.Fixed("Arms at x/H", 4),
                Column.Integer("Nearest storey"),
                Column.Percent("Loss in 3D"),
            ],
            optima.Select(Cell[] (optimum) =>
            [
                .. PlacementCells.Of(building, optimum.Goal),
                PlacementCells.Ratios(building, optimum.Arms),
                PlacementCells.Storeys(building, optimum.Heights),
                optimum.Loss,
            ])
        )
        {
            Name = "classical-optimum",
            Notes =
            [
                "This is not this building's closed form. It is the optimum of a uniform core and uniform columns with "
                    + "rigid arms, under the same load. The storey is the top floor of an outrigger whose middle is "
                    + "nearest the arms.",
            ],
        };

    public void WriteTo(Utf8JsonWriter json)
    {
        if (optima.Count > 0)
        {
            json.WriteObjects("classicalOptima", optima, optimum =>
            {
                json.WriteGoal(building, optimum.Goal);
                json.WriteNumbers("armRatios", optimum.Arms.Select(height => height / building.Height));
                json.WritePlacement(building, optimum.Heights);
                json.WriteFinite("lossInFE", optimum.Loss);
            });
        }
    }
}
