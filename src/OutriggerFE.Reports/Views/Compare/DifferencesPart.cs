using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;

namespace OutriggerFE.Reports.Views.Compare;

/// <summary>A user's own results beside ours, placement by placement.</summary>
internal sealed class DifferencesPart(Building building, IReadOnlyList<Difference> differences)
{
    public IEnumerable<string> Mistakes =>
        Differences
            .Mistakes(differences)
            .Select(found => $"{Wording.Sentence(Wording.Name(building, found.Goal))}: {found.Mistake}");

    public string Finding =>
        differences.Max(difference => Math.Abs(difference.Relative)) is var most && double.IsFinite(most)
            ? $"Your results differ from ours by at most {Wording.Percent(most)}."
            : "Your results cannot be set against ours, which are zero or buckle at your placements.";

    public Table Table =>
        new(
            "Your results against ours",
            [
                .. PlacementCells.GoalColumns,
                .. PlacementCells.Columns(building),
                Column.Number("Yours", figures: 5),
                Column.Number("Ours", figures: 5),
                Column.Text("Unit"),
                Column.Percent("Difference"),
            ],
            differences
                .GroupBy(difference => difference.Given.Goal)
                .SelectMany(goal => goal)
                .Select(
                    Cell[] (d) =>
                        [
                            .. PlacementCells.Of(building, d.Given.Goal),
                            .. PlacementCells.Of(building, d.Given.Heights),
                            PlacementCells.ValueWithUnit(building, d.Given.Goal, d.Given.Value)[0],
                            PlacementCells.ValueOrBuckles(building, d.Given.Goal, d.Ours),
                            building.Units.Symbol(d.Given.Goal.Criterion.Dimension),
                            d.Relative,
                        ]
                )
        )
        {
            Name = "differences",
            Notes = [.. Mistakes],
        };

    public void WriteTo(Utf8JsonWriter json)
    {
        json.WriteObjects("differences", differences, difference =>
        {
            json.WriteGoal(building, difference.Given.Goal);
            json.WritePlacement(building, difference.Given.Heights);
            json.WriteFinite("yours", difference.Given.Value);
            json.WriteFinite("ours", difference.Ours);
            json.WriteFinite("difference", difference.Relative);
        });
        json.WriteObjects("slips", Mistakes, mistake => json.WriteString("message", mistake));
    }
}
