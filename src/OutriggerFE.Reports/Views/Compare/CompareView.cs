using System.Text.Json;
using OutriggerFE.Buildings;
using OutriggerFE.Comparison;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Analyze;
using OutriggerFE.Reports.Views.Parts;

namespace OutriggerFE.Reports.Views.Compare;

/// <summary>The main job: each method's optimum against the closed form's.</summary>
internal sealed class CompareView : View
{
    private readonly CrossCheck check;
    private readonly Building building;
    private readonly CompareTables tables;
    private readonly CrossCheckRow lead;
    private readonly EquivalentStickPart? stick;
    private readonly DifferencesPart? differences;

    public CompareView(CrossCheck check)
        : base(check.Building.Name, check.Building.Units)
    {
        (this.check, building, tables) = (check, check.Building, new CompareTables(check));
        lead = check.Rows.First(row => row.Contender == tables.Discrete);
        stick = building.System is Tube
            ? new(building, new StickCheck(building, lead.Contender.Solver.Solve(lead.Optimum.Heights, Request.Criteria(building))))
            : null;
        differences = check.Contenders.OfType<OutsideResults>().FirstOrDefault() is { } outside
            ? new(building, Differences.Of(outside.Values, tables.Discrete, check.Judge))
            : null;
    }

    /// <summary>What looks like a slip of units in the user's own results.</summary>
    public IEnumerable<string> Slips => differences?.Slips ?? [];

    public override string Finding
    {
        get
        {
            var advice = Wording.Advice(building, lead.Optimum);
            var measured = tables.Elements.Where(contender => RowsOf(contender).Any()).ToArray();
            if (building.FreeCount == 0 || measured.Length == 0)
            {
                return advice;
            }

            string Gap(Contender contender) => RowsOf(contender).Max(row => row.Deviation!.Value) is >= 5e-5 and var gap
                ? $"{Wording.Fixed(gap, 4)} H of {tables.Heading(contender)}"
                : $"0.0001 H of {tables.Heading(contender)}";

            var loss = Wording.Percent(RowsOf(tables.Discrete).Max(row => row.Loss) ?? 0);
            return $"{advice} The closed form is within {Wording.List(measured.Select(Gap))}; following it loses at most {loss}. {differences?.Finding}".TrimEnd();
        }
    }

    public override IEnumerable<Table> Tables =>
        [tables.Summary, .. tables.Others.Length > 0 ? [tables.Costs] : Array.Empty<Table>(), .. stick?.Tables ?? [], .. differences is null ? Array.Empty<Table>() : [differences.Table]];

    protected override Table Data => tables.Detail;

    protected override void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteBuilding(building);
        json.WriteObjects("rows", check.Rows, row =>
        {
            json.WriteMethod(row.Contender.Run);
            json.WriteOptimum(building, row.Optimum);
            json.WriteFinite("deviation", row.Deviation);
            json.WriteFinite("loss", row.Loss);
            json.WriteFinite("lossInFE", row.Regret);
        });
        stick?.WriteTo(json);
        differences?.WriteTo(json);
    }

    protected override IEnumerable<Section> Sections()
    {
        var survey = new Lazy<Survey>(() => new Survey(tables.Discrete));
        var inspection = new Inspection(tables.Discrete, lead.Optimum.Heights);
        var details = new ResponseTables(inspection);
        var lags = inspection.Response.Loads.Where(load => load.ColumnForces.Count > 0).Select(load => new ShearLagPart(building, load, 1).Chart);
        var (moves, load) = (building.FreeCount > 0 && building.Loads.Count > 0, lead.Optimum.Goal.Load ?? 0);

        yield return new("Optima", [.. Tables, tables.Detail]);
        yield return new("Move the outriggers", moves && building.FreeCount <= 2 ? [survey.Value.Explorer(inspection.Bare)] : []);
        yield return new("Each criterion against height", [.. check.Goals.SelectMany(goal => Charts(goal, survey))]);
        yield return new("Trade-off", moves ? [survey.Value.TradeOff(new(Criterion.Drift, load), new(Criterion.BaseMoment, load))] : []);
        yield return new($"The placement for {Wording.Aim(building, lead.Optimum.Goal)}", [details.Summary, .. ResponseCharts.Of(inspection), .. lags]);
        yield return Assumptions.Of(building, check.Contenders.Select(contender => contender.Run));
        yield return new("Error checks", details.Checks);
    }

    private IEnumerable<CrossCheckRow> RowsOf(Contender contender) => check.Rows.Where(row => row.Contender == contender && row.Deviation is not null);

    // The converged mesh would only hide the closed form's line, so it is drawn where there are no floors to show.
    private IEnumerable<Chart> Charts(Goal goal, Lazy<Survey> survey) => CriterionCharts.Of(
        building,
        [
            .. check.Rows.Where(row => row.Optimum.Goal == goal && !tables.Elements.SkipLast(1).Contains(row.Contender))
                .Select(row => new Plotted(tables.Heading(row.Contender), row.Contender, row.Optimum)),
        ],
        survey);
}
