using System.Globalization;
using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Studies;

namespace OutriggerFE.Reports.Views.Studies;

/// <summary>Which cases of a study keep to the limits, and the fewest outriggers that do.</summary>
internal sealed class StudyLimitsPart(Study study, StudyVerdict verdict)
{
    private const string BetweenFloors =
        "These outriggers may stand between floors, and the nearest storey can then fail. --mesh storeys keeps them "
        + "on floors.";

    private readonly StudyRow lead = verdict.Lead;

    /// <summary>Those of <see cref="Cells"/>.</summary>
    public static Column[] Columns { get; } =
        [
            Column.Integer("Nearest storeys"),
            Column.Fixed("Utilisation", 3),
            Column.Text("Result"),
            Column.Text("Governed by"),
        ];

    public VerdictPart Opening => new(verdict.Verdict) { Preface = Preface, Notes = [.. Cautions()] };

    /// <summary>A sentence for each value of any other parameter.</summary>
    public IEnumerable<string> Fewest =>
        verdict.Fewest.Select(fewest =>
        {
            var others = Naming(fewest.Cases[0], parameter => !parameter.IsCount);
            var answer = fewest.Row switch
            {
                null when lead.Best.Goal == Verdict.Goal => "none of these counts of outriggers passes.",
                null => $"no count passes at its placement for {Wording.Aim(lead.Building, lead.Best.Goal)}.",
                { Building.FreeCount: 0 } => $"it passes with no {Kind}outriggers.",
                var row => $"the fewest {Kind}outriggers that pass: {row.Building.FreeCount}, "
                    + $"at {Wording.Place(row.Building, row.Best.Heights)}.",
            };
            return others.Length > 0 ? $"At {others}, {answer}" : Wording.Sentence(answer);
        });

    private string Kind => lead.Building.Outriggers.Any(outrigger => !outrigger.IsFree) ? "free " : "";

    private string Preface
    {
        get
        {
            var passing = verdict.Rows.Count(row => row.Verdict!.Passes);
            var name = Naming(lead, _ => true);
            if (passing == 0)
            {
                return $"No case passes; the nearest is {name}.";
            }

            var count = $"{passing} of {Plural.Of(verdict.Rows.Length, "case")} {(passing == 1 ? "passes" : "pass")}";
            if (verdict.Fewest.Length == 0)
            {
                return $"{count}; the best is {name}.";
            }

            return study.Parameters.Count == 1
                ? $"The fewest {Kind}outriggers that pass: {lead.Building.FreeCount}."
                : $"{count}; that with the fewest outriggers is {name}.";
        }
    }

    public static Cell[] Cells(StudyRow row) =>
        row.Verdict is not { } own
            ? []
            :
            [
                PlacementCells.Storeys(row.Building, own.IsUnstable ? null : own.Heights),
                own.IsUnstable ? PlacementCells.Buckles : own.Utilisation,
                own.Passes ? "pass" : "FAIL",
                own.Governing is { } check ? VerdictPart.NameOf(row.Building, check) : "buckling",
            ];

    /// <param name="parameters">The parameters' columns.</param>
    public Table Cases(IEnumerable<Column> parameters)
    {
        Cell[] Row(StudyRow row) =>
            [
                .. study.Parameters.Select((parameter, p) => (Cell)parameter.Values[row.Case.At[p]].Written),
                .. Cells(row),
            ];

        var title = $"Each case against the limits, by {lead.Run.Description}";
        return new(title, [.. parameters, .. Columns], verdict.Rows.Select(Row))
        {
            Name = "study-limits",
            Notes = lead.Run.OnFloors ? [] : [BetweenFloors],
        };
    }

    public void WriteTo(Utf8JsonWriter json)
    {
        if (verdict.Fewest.Length == 0)
        {
            return;
        }

        json.WriteObjects("fewestOutriggers", verdict.Fewest, fewest =>
        {
            json.WriteStartObject("parameters");
            var others = study.Parameters.Zip(fewest.Cases[0].Values).Where(pair => !pair.First.IsCount);
            foreach (var (parameter, value) in others)
            {
                json.WriteFinite(parameter.Key, value);
            }

            json.WriteEndObject();
            json.WriteFinite("count", fewest.Row?.Building.FreeCount);
            if (fewest.Row is { } row)
            {
                json.WritePlacement(row.Building, row.Best.Heights);
                json.WriteFinite("utilisation", row.Verdict!.Utilisation);
            }

            json.WriteNumbers("unproven", fewest.Unproven.Select(count => (double)count));
        });
    }

    private IEnumerable<string> Cautions()
    {
        if (lead.Best.Goal != Verdict.Goal)
        {
            yield return $"Each case is judged at its placement for {Wording.Aim(lead.Building, lead.Best.Goal)}. "
                + "--for utilisation finds the one that best meets the limits.";
        }

        if (verdict.Fewest.SelectMany(fewest => fewest.Unproven).Distinct().Order().ToArray() is [_, ..] counts)
        {
            yield return $"With {Prose.Floors(counts)} outriggers not every placement was tried, so it is not proven "
                + "that they fail. --exhaustive tries them all.";
        }

        if (verdict.Fewest.Length > 0)
        {
            yield return "Each outrigger that is counted is a copy of the model's first free one, with its range. "
                + "Any fixed ones stay, and are not counted.";
        }
    }

    private string Naming(StudyRow row, Func<Parameter, bool> isNamed)
    {
        string Name(Parameter parameter, int index) =>
            $"{parameter.Label} = {parameter.Values[index].Written.ToString("G6", CultureInfo.InvariantCulture)}";
        var named = study.Parameters.Zip(row.Case.At).Where(pair => isNamed(pair.First));
        return string.Join(", ", named.Select(pair => Name(pair.First, pair.Second)));
    }
}
