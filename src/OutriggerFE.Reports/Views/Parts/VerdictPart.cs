using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Reports.Tables;

namespace OutriggerFE.Reports.Views.Parts;

/// <summary>Pass or fail, what governs, each limit's ratio, and the floors that pass.</summary>
internal sealed class VerdictPart(Verdict verdict)
{
    private readonly Building building = verdict.Building;

    /// <summary>Sentences that follow the word PASS or FAIL, and say which case is judged.</summary>
    public string? Preface { get; init; }

    /// <summary>Sentences that go under the table.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public bool Passes => verdict.Passes;

    public string Headline
    {
        get
        {
            var place = Wording.With(building, verdict.Heights);
            var why = verdict.BestFor is { } goal && !verdict.IsUnstable ? $", for {Wording.Aim(building, goal)}" : "";
            string?[] parts = [$"{Word}.", Preface, $"{place}{why}, {WhatGoverns(verdict)}"];
            return string.Join(' ', parts.OfType<string>());
        }
    }

    /// <summary>The verdict again in a few words, on which the text for a terminal ends.</summary>
    public string Summary =>
        verdict switch
        {
            { KeepsToLimits: true, Passes: false } => "FAIL: no floor passes.",
            { Governing: { Ratio: >= 0 } check } =>
                $"{Word}: the {NameOf(building, check)} governs, at a utilisation of {Ratio(check.Ratio)}.",
            _ => $"FAIL: {WhatGoverns(verdict)}",
        };

    /// <summary>The checks under the headline, for formats that have only tables.</summary>
    public Table Opening => Checks with { Title = Headline, Notes = [.. Floors(), .. Checks.Notes] };

    /// <summary>For a report, which has the headline above its finding.</summary>
    public Block[] Blocks => [.. Floors().Select(text => new Paragraph(text)), Checks];

    private string Word => Passes ? "PASS" : "FAIL";

    private Table Checks
    {
        get
        {
            Column[] columns =
            [
                .. PlacementCells.GoalColumns,
                Column.Number("Value", figures: 5),
                Column.Number("Limit", figures: 5),
                Column.Text("Unit"),
                Column.Fixed("Ratio", 3),
                Column.Text("Result"),
            ];
            if (verdict.Checks.Any(check => check.Storey is not null))
            {
                columns = [.. columns, Column.Integer("In storey")];
            }

            Cell[] Row(CheckedLimit check) =>
                [
                    .. PlacementCells.Of(building, check.Goal),
                    double.IsNaN(check.Value) && !verdict.IsUnstable
                        ? PlacementCells.BeyondSpectrum
                        : PlacementCells.ValueOrBuckles(building, check.Goal, check.Value),
                    .. PlacementCells.ValueWithUnit(building, check.Goal, check.Limit),
                    check.Ratio,
                    (check.Passes ? "pass" : "FAIL") + (ReferenceEquals(check, verdict.Governing) ? ", governs" : ""),
                    check.Storey,
                ];
            return new Table(
                "Each limit under each of its loads",
                columns,
                verdict.Checks.Select(check => Row(check)[..columns.Length])
            )
            {
                Name = "limits",
                Notes = [.. PlacementCells.GoalNotes(building, verdict.Checks.Select(check => check.Goal)), .. Notes],
            };
        }
    }

    public static VerdictPart? Of(Verdict? verdict) => verdict is null ? null : new(verdict);

    /// <summary>"the roof drift under wind governs: 0.3 m against at most 0.32 m, a utilisation of 0.938."</summary>
    public static string WhatGoverns(Verdict verdict)
    {
        if (verdict.Governing is not (var goal, var value, var limit, var ratio) check)
        {
            return "the building buckles under its weight.";
        }

        if (double.IsNaN(value))
        {
            return $"the {NameOf(verdict.Building, check)} cannot be checked, as a period is beyond the spectrum.";
        }

        string Shown(double amount) => Wording.Value(verdict.Building.Units, goal.Criterion, amount).TrimEnd();
        var bound = goal.Criterion.MoreIsBetter ? "at least" : "at most";
        var utilisation = double.IsFinite(ratio) ? $", a utilisation of {Ratio(ratio)}" : "";
        var onNoFloor =
            verdict.KeepsToLimits && !verdict.Passes ? " But that is between floors, and no floor passes." : "";
        return $"the {NameOf(verdict.Building, check)} governs: {Shown(value)} against {bound} {Shown(limit)}"
            + $"{utilisation}.{onNoFloor}";
    }

    public static void WriteChecks(Utf8JsonWriter json, Verdict verdict) =>
        json.WriteObjects("checks", verdict.Checks, check => WriteCheck(json, verdict.Building, check));

    public void WriteTo(Utf8JsonWriter json)
    {
        json.WriteStartObject("verdict");
        json.WriteBoolean("passes", Passes);
        json.WriteFinite("utilisation", verdict.Utilisation);
        json.WritePlacement(building, verdict.Heights);
        if (verdict.Governing is { } governing)
        {
            json.WriteStartObject("governing");
            WriteCheck(json, building, governing);
            json.WriteEndObject();
        }
        else
        {
            json.WriteNull("governing");
        }

        WriteChecks(json, verdict);
        if (verdict.Floors is var (floors, isComplete))
        {
            json.WriteObjects("passingFloors", Wording.Shown(building).Zip(floors), entry =>
            {
                json.WriteNumber("outrigger", entry.First + 1);
                json.WriteNumbers("floors", entry.Second.Select(floor => (double)floor));
            });
            json.WriteBoolean("everyPlacementTried", isComplete);
        }

        json.WriteEndObject();
    }

    /// <summary>"storey drift under wind in storey 12".</summary>
    public static string NameOf(Building building, CheckedLimit check) =>
        Wording.Name(building, check.Goal) + (check.Storey is { } n ? $" in {Wording.Storey(building, n)}" : "");

    // A failure is never rounded down to 1.000.
    private static string Ratio(double ratio) => Wording.Fixed(ratio > 1 ? Math.Max(ratio, 1.001) : ratio, 3);

    private static void WriteCheck(Utf8JsonWriter json, Building building, CheckedLimit check)
    {
        json.WriteGoal(building, check.Goal);
        json.WriteFinite("value", check.Value);
        json.WriteFinite("limit", check.Limit);
        json.WriteFinite("ratio", check.Ratio);
        json.WriteFinite("storey", check.Storey);
    }

    private IEnumerable<string> Floors()
    {
        if (verdict.Floors is not var (floors, isComplete))
        {
            yield break;
        }

        if (floors[0].Length == 0)
        {
            yield return isComplete ? "No placement on the floors passes." : "None of the placements tried passes.";
        }
        else if (floors is [var only])
        {
            yield return $"Floors that pass: {Prose.Floors(only, "and")}.";
        }
        else
        {
            var each = Wording.Shown(building).Zip(floors, (i, own) => $"outrigger {i + 1}: {Prose.Floors(own)}");
            var others = verdict.Floors.AreOthersKept ? "kept where they are" : "placed to suit it";
            yield return $"Floors that pass, for {string.Join("; ", each)}. Each of these floors passes with the "
                + $"other outriggers {others}, not in every combination.";
        }

        if (!isComplete)
        {
            yield return "Not every placement was tried, so others may pass. 'optimize --exhaustive' tries them all.";
        }
    }
}
