using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Analyze;
using OutriggerFE.Reports.Views.Parts;

namespace OutriggerFE.Reports.Views.Compare;

/// <summary>The main job: each method's optimum against the closed form's.</summary>
internal sealed class CompareView(CrossCheck check) : View(check.Building.Name, check.Building.Units)
{
    private readonly Building building = check.Building;
    private readonly CompareTables tables = new(check);
    private readonly EquivalentStickPart? stick = check.Stick is null ? null : new(check.Building, check.Stick);
    private readonly ClassicalPart classical = new(check.Building, check.Classical);
    private readonly DifferencesPart? differences = check.Differences is []
        ? null
        : new(check.Building, check.Differences);

    /// <summary>What looks like a mistake in the units of the user's own results.</summary>
    public IEnumerable<string> Mistakes => differences?.Mistakes ?? [];

    public override string Finding
    {
        get
        {
            var (goal, _, value) = check.Lead;
            var result = Wording.Result(building, goal, value, check.Row(goal, check.Discrete)!.Gain);
            var advice = $"{Wording.Advice(building, check.Lead)} {Wording.Sentence(result)}.";
            var measured = check.Elements.Where(run => RowsOf(run).Any()).ToArray();
            if (building.FreeCount == 0 || measured.Length == 0)
            {
                var other = classical.Finding ?? "There is no closed form to compare with.";
                return check.Theory is null ? $"{advice} {other}" : advice;
            }

            var gaps =
                measured.GroupBy(Nearness, run => run.Heading).Select(same => $"{same.Key} {Wording.List(same)}");
            var most = RowsOf(check.Discrete).Max(row => row.Loss);
            var loss = most >= 1e-4 ? $"at most {Wording.Percent(most.Value)}" : "less than 0.01 %";
            var cost = RowsOf(check.Discrete).Any(row => row.Loss is double.NaN)
                ? $"at one of its optima {check.Discrete.Heading} buckles"
                : $"following it loses {loss}";
            var theory = $"The closed form {Wording.List(gaps)}; {cost}.";
            return string.Join(' ', new[] { advice, theory, CostliestPaper, differences?.Finding }.OfType<string>());
        }
    }

    public override IEnumerable<Table> Tables =>
        new[] { tables.Summary, tables.Values, tables.Costs }
            .Append(classical.Table)
            .Concat(stick?.Tables ?? [])
            .Concat(differences is null ? [] : [differences.Table])
            .Where(table => table.Rows.Any());

    protected override Table Data => tables.Detail;

    protected override VerdictPart? Limits => VerdictPart.Of(check.Verdict);

    // Named only where following it leaves the 1 % band.
    private string? CostliestPaper =>
        check.Rows.Where(row => row.Run.IsFormula).MaxBy(row => row.LossInFE) is { LossInFE: > Optimum.Band } worst
            ? $"Following {worst.Run.Heading} loses up to {Wording.Percent(worst.LossInFE.Value, 1)}."
            : null;

    protected override void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteBuilding(building);
        json.WriteObjects("rows", check.Rows, row =>
        {
            json.WriteMethod(row.Run);
            json.WriteOptimum(building, row.Optimum);
            json.WriteFinite("deviation", row.Deviation);
            json.WriteFinite("loss", row.Loss);
            json.WriteFinite("lossInFE", row.LossInFE);
            if (row.Gain is not null)
            {
                json.WriteFinite("bare", row.Bare);
                json.WriteFinite("gain", row.Gain);
            }
        });
        stick?.WriteTo(json);
        EquivalentStickPart.WriteWhyNone(json, building);
        classical.WriteTo(json);
        differences?.WriteTo(json);
    }

    protected override IEnumerable<ReportSection> Sections()
    {
        var (inspection, survey) = check.Details!;
        var details = new ResponseTables(inspection);
        var members = inspection.Members is { } report ? new MemberPart(report, inspection.Response).Tables : [];
        var withLoads = building.Loads.Count > 0 ? survey : null;
        yield return new("Optima", [.. Tables]);
        if (withLoads is not null)
        {
            yield return new("Move the outriggers", SurveyCharts.Explorer(withLoads, inspection.Bare));
        }

        yield return new("Each criterion against height", [.. check.Goals.SelectMany(goal => Charts(goal, survey))]);
        if (withLoads is not null)
        {
            var load = check.Goals.Select(goal => goal.Load).OfType<int>().FirstOrDefault();
            var front = withLoads.FrontOf(new(Criterion.Drift, load), new(Criterion.BaseMoment, load));
            yield return new("Trade-off", front.Points.Count > 0 ? [SurveyCharts.TradeOff(withLoads, front)] : []);
        }

        yield return new(
            $"The placement for {Wording.Aim(building, check.Lead.Goal)}",
            [
                details.Summary,
                .. members.Where(table => table.Rows.Any()),
                .. ResponseCharts.Of(inspection),
                .. SpectrumPart.Of(inspection).Select(part => part.Table),
                .. inspection.ShearLags.Select(ShearLagPart.Chart),
            ]
        );
        yield return new("Every method", tables.Detail);
        yield return Assumptions.Of(building, check.Methods);
        yield return new("Error checks", details.Checks);
    }

    private IEnumerable<CrossCheckRow> RowsOf(MethodRun run) =>
        check.Rows.Where(row => row.Run == run && row.Deviation is not null);

    private string Nearness(MethodRun run) =>
        RowsOf(run).Max(row => row.Deviation!.Value) is >= 5e-5 and var gap
            ? $"is within {Wording.Fixed(gap, 4)} H of"
            : "matches";

    // Of the finite elements, only the discrete model is drawn.
    private IEnumerable<Chart> Charts(Goal goal, Survey? survey)
    {
        var rows = check.Rows.Where(row => row.Optimum.Goal == goal && !check.Elements.SkipLast(1).Contains(row.Run));
        Plotted[] results = [.. rows.Select(row => new Plotted(row.Run, row.Optimum))];
        return CriterionCharts.Of(building, results, survey);
    }
}
