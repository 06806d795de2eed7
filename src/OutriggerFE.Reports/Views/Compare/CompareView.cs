using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Analyze;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Reports.Views.Slabs;

namespace OutriggerFE.Reports.Views.Compare;

/// <summary>The main job: each method's optimum against the closed form's.</summary>
internal sealed class CompareView(CrossCheck check) : View(check.Building)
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
            var noTheory = classical.Finding ?? "There is no closed form to compare with.";
            string?[] sentences =
            [
                Wording.Advice(building, check.Lead),
                $"{Wording.Sentence(result)}.",
                check.Theory is null ? noTheory : ClosedForm(goal),
                CostlierGoal is { } other ? ClosedForm(other) : null,
                CostliestPaper,
                SlabEffectPart.Finding(
                    building,
                    check.SlabEffects.FirstOrDefault(effect => effect.OnSlabs.Goal == goal)
                ),
                differences?.Finding,
            ];
            return string.Join(' ', sentences.OfType<string>());
        }
    }

    public override IEnumerable<Table> Tables =>
        new[] { tables.Summary, tables.Values, tables.Costs }
            .Append(classical.Table)
            .Append(SlabEffectPart.Of([], check.SlabEffects.Select(effect => (Array.Empty<Cell>(), building, effect))))
            .Concat(stick?.Tables ?? [])
            .Concat(differences is null ? [] : [differences.Table])
            .Where(table => table.Rows.Any());

    public override Remarks Remarks
    {
        get
        {
            var optima = check.Rows.Where(row => row.Run == check.Discrete).Select(row => row.Optimum);
            return Remarks.All(
                check.Remarks,
                Remarks.OfNotes(Wording.PassedOver(optima)),
                check.Details?.Inspection.TypicalSlab?.Remarks ?? Remarks.None,
                stick?.Remarks ?? Remarks.None
            );
        }
    }

    protected override Table Data => tables.Detail;

    protected override VerdictPart? Limits => VerdictPart.Of(check.Verdict);

    // Named only where following it leaves the 1 % band.
    private string? CostliestPaper =>
        check.Rows.Where(row => row.Run.IsFormula).MaxBy(row => row.LossInFE) is { LossInFE: > Optimum.Band } worst
            ? $"Following {worst.Run.Heading} for the {Wording.Name(building, worst.Optimum.Goal)} loses "
                + $"{Wording.Percent(worst.LossInFE.Value, 1)}."
            : null;

    /// <summary>The goal for which the closed form loses most, if that is not the first and is over 1 %.</summary>
    private Goal? CostlierGoal
    {
        get
        {
            static double Loss(CrossCheckRow row) => row.Loss is double.NaN ? double.PositiveInfinity : row.Loss ?? 0;
            var worst = check.Rows.Where(row => row.Run == check.Discrete).MaxBy(Loss)!;
            return Loss(worst) > Optimum.Band && worst.Optimum.Goal != check.Lead.Goal ? worst.Optimum.Goal : null;
        }
    }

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
        if (check.SlabEffects.Length > 0)
        {
            json.WriteObjects("realFloors", check.SlabEffects, effect =>
            {
                json.WriteOptimum(building, effect.OnSlabs);
                SlabEffectPart.Write(json, building, effect);
            });
        }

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
                .. new SlabPart(inspection).Tables,
                .. ResponseCharts.Of(inspection),
                .. SpectrumPart.Of(inspection).Select(part => part.Table),
                .. inspection.ShearLags.Select(ShearLagPart.Chart),
            ]
        );
        yield return new("Every method", tables.Detail);
        yield return Assumptions.Of(building, check.Methods);
        yield return new("Error checks", details.Checks);
    }

    private static string Nearness(CrossCheckRow row) =>
        row.Deviation >= 5e-5 ? $"is within {Wording.Fixed(row.Deviation.Value, 4)} H of" : "matches";

    /// <summary>How far the closed form is off for one goal, and what that costs; null if it has no optimum.</summary>
    private string? ClosedForm(Goal goal)
    {
        if (building.FreeCount == 0 || check.Row(goal, check.Discrete)?.Loss is not { } loss)
        {
            return null;
        }

        var rows = check.Elements.Select(run => check.Row(goal, run)).OfType<CrossCheckRow>();
        var gaps = rows.GroupBy(Nearness, row => row.Run.Heading).Select(same => $"{same.Key} {Prose.List(same)}");
        var cost = loss switch
        {
            double.NaN => $"at its optimum {check.Discrete.Heading} has no value",
            >= 1e-4 => $"following it loses {Wording.Percent(loss)}",
            _ => "following it loses less than 0.01 %",
        };
        return $"For the {Wording.Name(building, goal)}, the closed form {Prose.List(gaps)}; {cost}.";
    }

    // Of the finite elements, only the discrete model is drawn.
    private IEnumerable<Chart> Charts(Goal goal, Survey? survey)
    {
        var rows = check.Rows.Where(row => row.Optimum.Goal == goal && !check.Elements.SkipLast(1).Contains(row.Run));
        Plotted[] results = [.. rows.Select(row => new Plotted(row.Run, row.Optimum))];
        return CriterionCharts.Of(building, results, survey);
    }
}
