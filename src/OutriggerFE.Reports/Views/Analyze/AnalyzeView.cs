using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Reports.Views.Slabs;

namespace OutriggerFE.Reports.Views.Analyze;

/// <summary>One placement in full, beside the user's own results if there are any.</summary>
internal sealed class AnalyzeView(Inspection inspection, RunDifferences? differences)
    : View(inspection.Building)
{
    private readonly Building building = inspection.Building;
    private readonly Response response = inspection.Response;
    private readonly ResponseTables tables = new(inspection);
    private readonly SlabPart slabs = new(inspection);
    private readonly EquivalentStickPart? stick = inspection.Stick is { } s ? new(inspection.Building, s) : null;
    private readonly MemberPart? members = inspection.Members is { } m ? new(m, inspection.Response) : null;
    private readonly RunDifferencesPart? against = differences is null ? null : new(inspection.Building, differences);

    public override string Finding
    {
        get
        {
            // The verdict has the utilisation.
            Goal[] goals = [.. inspection.Goals.Where(goal => goal != Verdict.Goal)];
            if (goals.Length == 0)
            {
                return "The model has neither loads nor mass, so there is nothing to report.";
            }

            var lead = Governing(goals);
            var headline = goals.Where(goal => !goal.Criterion.NeedsLoad).Prepend(lead).Distinct().Select(Result);
            var gravity = inspection.Amplification(lead) is { } factor
                ? $"P-delta multiplies the {Wording.Name(building, lead)} by {Wording.Fixed(factor, 3)}."
                : null;
            var results = $"{Wording.With(building, response.Heights)}, {Prose.List(headline)}.";
            return string.Join(' ', new[] { results, LowerMode, gravity, against?.Finding }.OfType<string>());
        }
    }

    public override IEnumerable<Table> Tables =>
        new[] { tables.Summary, tables.Outriggers }
            .Concat(members?.Tables ?? [])
            .Concat(slabs.Tables)
            .Concat([tables.Modes, tables.AllModes])
            .Concat(SpectrumPart.Of(inspection).Select(part => part.Table))
            .Append(tables.ByStorey(response.Loads))
            .Concat(response.Modes.Count > 0 ? [tables.ModeShapes] : [])
            .Concat(inspection.ShearLags.Select(ShearLagPart.Table))
            .Concat(stick?.Tables ?? [])
            .Append(tables.Checks)
            .Concat(against?.Tables ?? [])
            .Where(table => table.Rows.Any());

    public override Remarks Remarks => Remarks.All(inspection.Remarks, slabs.Remarks, stick?.Remarks ?? Remarks.None);

    protected override Table Data =>
        response.Loads.Any(load => load.Forces.Count > 0) ? tables.ByStorey(response.Loads) : tables.Summary;

    protected override VerdictPart? Limits => VerdictPart.Of(inspection.Verdict);

    /// <summary>The building's lowest mode, if it is not the first along the load.</summary>
    private string? LowerMode =>
        response is { AllModes: [var lowest, ..], Frequencies: [var along, ..] } && lowest.Frequency < 0.999 * along
            ? $"The building's lowest is {Wording.Significant(lowest.Frequency, 4)} Hz, "
                + (lowest.Direction == building.System.LoadAxis ? "with less mass." : $"in {lowest.Direction}.")
            : null;

    protected override void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteBuilding(building);
        json.WriteMethod(inspection.Run);
        json.WriteResponse(building, response, load => WriteDetail(json, load));
        if (inspection.Verdict is { } verdict)
        {
            VerdictPart.WriteChecks(json, verdict);
        }

        WriteModes(json, "modes", response.Modes);
        if (response.AllModes.Count > 0)
        {
            json.WriteNumbers("allFrequencies", response.AllModes.Select(mode => mode.Frequency));
            WriteModes(json, "allModes", response.AllModes);
        }

        json.WriteNumbers("levels", Enumerable.Range(0, building.Storeys.Count + 1).Select(building.Storeys.Level));
        json.WriteObjects("gains", inspection.Goals.Where(goal => inspection.Gain(goal) is not null), goal =>
        {
            json.WriteGoal(building, goal);
            json.WriteFinite("bare", goal.Value(inspection.Bare));
            json.WriteFinite("gain", inspection.Gain(goal));
        });
        if (inspection.FirstOrder is { } firstOrder)
        {
            var amplified = inspection.Goals.Where(goal => inspection.Amplification(goal) is not null);
            json.WriteObjects("amplifications", amplified, goal =>
            {
                json.WriteGoal(building, goal);
                json.WriteFinite("firstOrder", goal.Value(firstOrder));
                json.WriteFinite("amplification", inspection.Amplification(goal));
            });
        }

        json.WriteFinite("errorEstimate", inspection.Estimate?.Error);
        members?.WriteTo(json);
        stick?.WriteTo(json);
        EquivalentStickPart.WriteWhyNone(json, building);
        against?.WriteTo(json);
    }

    protected override IEnumerable<ReportSection> Sections() =>
        [
            new(
                "Plots",
                [
                    .. ResponseCharts.Of(inspection),
                    .. inspection.ShearLags.Select(ShearLagPart.Chart),
                    .. against?.Charts ?? [],
                ]
            ),
            new("Results", [.. Tables]),
            Assumptions.Of(building, inspection.Run),
        ];

    private static void WriteModes(Utf8JsonWriter json, string name, IEnumerable<ModeShape> modes) =>
        json.WriteObjects(name, modes, mode =>
        {
            json.WriteFinite("frequency", mode.Frequency);
            json.WriteString("direction", mode.Direction);
            json.WriteFinite("massRatio", mode.MassRatio);
            json.WriteFinite("residual", mode.Residual);
            json.WriteNumbers("shape", mode.Shape);
        });

    /// <summary>What governs the verdict; without limits, the first criterion under its worst load.</summary>
    private Goal Governing(Goal[] goals) =>
        inspection.Verdict?.Governing?.Goal
        ?? goals.Where(goal => goal.Criterion == goals[0].Criterion).MaxBy(goal => goal.Value(response))!;

    private string Result(Goal goal) => Wording.Result(building, goal, goal.Value(response), inspection.Gain(goal));

    private void WriteDetail(Utf8JsonWriter json, LoadResponse load)
    {
        if (load.Forces.Count == 0)
        {
            return;
        }

        if (inspection.FirstOrder is not null)
        {
            json.WriteFinite("amplification", inspection.Amplification(new(Criterion.Drift, load.Index)));
        }

        if (load.Modes.Count > 0)
        {
            SpectrumPart.WriteModes(json, load);
        }

        json.WriteNumbers("sway", load.Sway);
        json.WriteNumbers("storeyDrifts", load.StoreyDrifts);
        json.WriteNumbers("coreFootMoments", load.Forces.Select(forces => forces.FootMoment));
        json.WriteNumbers("coreHeadMoments", load.Forces.Select(forces => forces.HeadMoment));
        json.WriteNumbers("coreShears", load.Forces.Select(forces => forces.CoreShear));
        if (tables.HasStickShear)
        {
            json.WriteString("coreShearsNote", ResponseTables.StickShear);
        }

        json.WriteNumbers("windwardForces", load.Forces.Select(forces => forces.ColumnForce));
        json.WriteFinite("equilibriumResidual", load.Imbalance);
        members?.WriteTo(json, load);
        slabs.WriteTo(json, load);
        if (inspection.ShearLags.Count > 0 && Array.IndexOf(response.StaticLoads, load) is >= 0 and var index)
        {
            ShearLagPart.Write(json, inspection.ShearLags[index]);
        }
    }
}
