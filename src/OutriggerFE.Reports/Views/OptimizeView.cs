using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Analyze;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Reports.Views.Slabs;

namespace OutriggerFE.Reports.Views;

/// <summary>One method's optima.</summary>
internal sealed class OptimizeView(Optimisation result) : View(result.Building)
{
    private readonly Building building = result.Building;

    public override string Finding => Wording.Advice(building, result.Optima[0]);

    public override IEnumerable<Table> Tables =>
        [OptimumTable.Of(building, $"{building.Name}: optima by {result.Run.Description}", result.Optima)];

    public override Remarks Remarks =>
        Remarks.All(
            result.Remarks,
            Remarks.OfNotes(Wording.PassedOver(result.Optima)),
            result.Details?.Inspection.TypicalSlab?.Remarks ?? Remarks.None
        );

    protected override VerdictPart? Limits => VerdictPart.Of(result.Verdict);

    protected override void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteBuilding(building);
        json.WriteMethod(result.Run);
        json.WriteObjects("optima", result.Optima, optimum => json.WriteOptimum(building, optimum));
    }

    protected override IEnumerable<ReportSection> Sections()
    {
        var (inspection, survey) = result.Details!;
        var charts =
            result.Optima.SelectMany(optimum => CriterionCharts.Of(building, [new(result.Run, optimum)], survey));
        yield return new("Optima", [.. Tables, .. charts]);
        yield return new(
            $"The placement for {Wording.Aim(building, result.Optima[0].Goal)}",
            [
                .. new SlabPart(inspection).Tables,
                .. ResponseCharts.Of(inspection),
                new ResponseTables(inspection).Checks,
            ]
        );
        yield return Assumptions.Of(building, result.Run);
    }
}
