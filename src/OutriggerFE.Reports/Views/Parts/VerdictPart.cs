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
            var onNoFloor = Passes && verdict.Floors is { IsComplete: true, ByOutrigger: [[], ..] }
                ? "But that is between floors, and no floor passes."
                : null;
            string?[] parts = [Passes ? "PASS." : "FAIL.", Preface, $"{place}{why}, {WhatGoverns(verdict)}", onNoFloor];
            return string.Join(' ', parts.OfType<string>());
        }
    }

    /// <summary>The checks under the headline, for formats that have only tables.</summary>
    public Table Opening => Checks with { Title = Headline, Notes = [.. Floors(), .. Checks.Notes] };

    /// <summary>For a report, which has the headline above its finding.</summary>
    public Block[] Blocks => [.. Floors().Select(text => new Paragraph(text)), Checks];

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
            Cell[] Row(CheckedLimit check) =>
                [
                    .. PlacementCells.Of(building, check.Goal),
                    PlacementCells.ValueOrBuckles(building, check.Goal, check.Value),
                    .. PlacementCells.ValueWithUnit(building, check.Goal, check.Limit),
                    check.Ratio,
                    (check.Passes ? "pass" : "FAIL") + (ReferenceEquals(check, verdict.Governing) ? ", governs" : ""),
                ];
            return new Table("Each limit under each of its loads", columns, verdict.Checks.Select(Row))
            {
                Name = "limits",
                Notes = [.. PlacementCells.GoalNotes(verdict.Checks.Select(check => check.Goal)), .. Notes],
            };
        }
    }

    public static VerdictPart? Of(Verdict? verdict) => verdict is null ? null : new(verdict);

    /// <summary>"the roof drift under wind governs: 0.3 m against at most 0.32 m, a utilisation of 0.938."</summary>
    public static string WhatGoverns(Verdict verdict)
    {
        if (verdict.Governing is not var (goal, value, limit, ratio))
        {
            return "the building buckles under its weight.";
        }

        string Shown(double amount) => Wording.Value(verdict.Building.Units, goal.Criterion, amount).TrimEnd();
        var bound = goal.Criterion.MoreIsBetter ? "at least" : "at most";
        var utilisation = double.IsFinite(ratio) ? $", a utilisation of {Ratio(ratio)}" : "";
        return $"the {Wording.Name(verdict.Building, goal)} governs: {Shown(value)} against {bound} {Shown(limit)}"
            + $"{utilisation}.";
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

    // A failure is never rounded down to 1.000.
    private static string Ratio(double ratio) => Wording.Fixed(ratio > 1 ? Math.Max(ratio, 1.001) : ratio, 3);

    private static void WriteCheck(Utf8JsonWriter json, Building building, CheckedLimit check)
    {
        json.WriteGoal(building, check.Goal);
        json.WriteFinite("value", check.Value);
        json.WriteFinite("limit", check.Limit);
        json.WriteFinite("ratio", check.Ratio);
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
            yield return $"Floors that pass: {Wording.Floors(only, "and")}.";
        }
        else
        {
            var each = Wording.Shown(building).Zip(floors, (i, own) => $"outrigger {i + 1}: {Wording.Floors(own)}");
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
