using System.Text.Json;
using OutriggerFE.Buildings;
using OutriggerFE.Comparison;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Analyze;
using OutriggerFE.Reports.Views.Parts;

namespace OutriggerFE.Reports.Views;

/// <summary>One method's optima.</summary>
internal sealed class OptimizeView(Contender contender, IReadOnlyList<Optimum> optima)
    : View(contender.Solver.Building.Name, contender.Solver.Building.Units)
{
    private readonly Building building = contender.Solver.Building;

    public override string Finding => Wording.Advice(building, optima[0]);

    public override IEnumerable<Table> Tables =>
        [OptimumTable.Of(building, $"{building.Name}: optima by {contender.Label}", optima)];

    protected override void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteBuilding(building);
        json.WriteMethod(contender.Run);
        json.WriteObjects("optima", optima, optimum => json.WriteOptimum(building, optimum));
    }

    protected override IEnumerable<Section> Sections()
    {
        var survey = new Lazy<Survey>(() => new Survey(contender));
        var inspection = new Inspection(contender, optima[0].Heights);
        return
        [
            new(
                "Optima",
                [
                    .. Tables,
                    .. optima.SelectMany(optimum =>
                        CriterionCharts.Of(building, [new(contender.Label, contender, optimum)], survey)
                    ),
                ]
            ),
            new(
                $"The placement for {Wording.Aim(building, optima[0].Goal)}",
                [.. ResponseCharts.Of(inspection), new ResponseTables(inspection).Checks]
            ),
            Assumptions.Of(building, [contender.Run]),
        ];
    }
}
