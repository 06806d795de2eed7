using System.Text.Json;
using OutriggerFE.Buildings;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Reports.Views.Slabs;
using OutriggerFE.Studies;

namespace OutriggerFE.Reports.Views.Studies;

/// <summary>The optimum as one or two parameters vary, with the methods side by side.</summary>
/// <param name="model">The building that was varied.</param>
/// <param name="study">The results.</param>
/// <param name="ready">The ready study that this is, if any.</param>
internal sealed class StudyView(Building model, StudyResult study, PublishedChart? ready)
    : View(study.Rows[^1].Building, ready?.Title ?? model.Name)
{
    private readonly string[] methods = study.MethodHeadings;
    private readonly (double X, double Y)[] published = ready?.Points ?? [];

    private readonly StudyLimitsPart? limits = study.Verdict is { } verdict ? new(study.Study, verdict) : null;

    public override string Finding
    {
        get
        {
            if (limits?.Fewest.ToArray() is [_, ..] fewest)
            {
                return string.Join(' ', fewest);
            }

            if (study.Rows.FirstOrDefault(row => !row.Best.IsUnstable) is not { } first)
            {
                return "The building buckles in every case, wherever the outriggers stand.";
            }

            var ratios = study
                .Rows.Where(row => row.Best.Goal == first.Best.Goal && row.Run == first.Run)
                .SelectMany(Ratios)
                .DefaultIfEmpty();
            var (low, high) = (Wording.Fixed(ratios.Min(), 3), Wording.Fixed(ratios.Max(), 3));
            var where = low == high ? $"stays at {low} H" : $"lies between {low} H and {high} H";
            var varied = Prose.List(study.Study.Parameters.Select(parameter => parameter.Label));
            return $"As {varied} {(study.Study.Parameters.Count > 1 ? "vary" : "varies")}, "
                + $"the placement for {Wording.Aim(model, first.Best.Goal)} {where}, by {first.Run.Description}."
                + (methods.Length > 1 ? $" {Agreement}" : "")
                + FromPublished(first);
        }
    }

    public override IEnumerable<Table> Tables =>
        [
            new Table(
                ready?.Title ?? $"{model.Name}: the optimum as it varies",
                [
                    .. ParameterColumns,
                    .. PlacementCells.GoalColumns,
                    .. published.Length > 0 ? [Column.Fixed("Published (x/H)", 3)] : Array.Empty<Column>(),
                    .. methods.Select(method => Column.Fixed($"{method} (x/H)", 4)),
                    .. methods.Select(method => Column.Number($"{method} (value)", figures: 5)),
                    Column.Text("Unit"),
                ],
                Lines.Select(SideBySide)
            )
            {
                Name = "study",
                Notes =
                [
                    .. PlacementCells.GoalNotes(model, study.Rows.Select(row => row.Best.Goal)),
                    .. Unproven(),
                    .. ready?.Note is { } note ? [note] : Array.Empty<string>(),
                ],
            },
            .. limits is null ? [] : new[] { limits.Cases(ParameterColumns) },
            .. new[] { RealFloors }.Where(table => table.Rows.Any()),
        ];

    public override Remarks Remarks => Remarks.OfNotes([.. study.Gaps, .. PassedOver()]).And(study.Remarks);

    protected override VerdictPart? Limits => limits?.Opening;

    /// <summary>A row a method, with a column of numbers for each outrigger.</summary>
    protected override Table Data
    {
        get
        {
            var most = study.Rows.Max(row => Ratios(row).Length);
            return new Table(
                "Every optimum",
                [
                    .. ParameterColumns,
                    .. PlacementCells.GoalColumns,
                    Column.Text("Method"),
                    Column.Text("Mesh"),
                    .. Enumerable.Range(1, most).Select(k => Column.Fixed(most > 1 ? $"x/H {k}" : "x/H", 4)),
                    Column.Number("Value", figures: 5),
                    Column.Text("Unit"),
                    .. limits is null ? [] : StudyLimitsPart.Columns,
                ],
                study.Rows.Select(
                    Cell[] (row) =>
                        [
                            .. Leading(row),
                            row.Run.Name,
                            row.Run.Mesh?.Name(),
                            .. Enumerable
                                .Range(0, most)
                                .Select(k => k < Ratios(row).Length ? Ratios(row)[k] : Cell.Empty),
                            .. PlacementCells.ValueWithUnit(model, row.Best.Goal, row.Best.Value),
                            .. StudyLimitsPart.Cells(row),
                        ]
                )
            )
            {
                Name = "optima",
            };
        }
    }

    private Table RealFloors =>
        SlabEffectPart.Of(
            ParameterColumns,
            from row in study.Rows
            where row.SlabEffect is not null
            select (Leading(row)[..study.Study.Parameters.Count], row.Building, row.SlabEffect)
        );

    private string Agreement
    {
        get
        {
            var gaps =
                from line in Lines
                from a in line
                from b in line
                from pair in Ratios(a).Zip(Ratios(b))
                select pair.First - pair.Second;
            return $"Our methods differ from each other by at most {Wording.Fixed(gaps.DefaultIfEmpty().Max(), 4)} H.";
        }
    }

    private IEnumerable<Column> ParameterColumns =>
        study.Study.Parameters.Select(parameter =>
            Decimals(parameter) is { } decimals
                ? Column.Fixed(parameter.Label, decimals)
                : Column.Number(parameter.Label)
        );

    private IEnumerable<StudyRow[]> Lines =>
        study.Rows.GroupBy(row => (row.Case, row.Best.Goal)).Select(line => line.ToArray());

    protected override void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("name", ready?.Name ?? model.Name);
        limits?.WriteTo(json);
        var rows = study.Rows.ToLookup(row => row.Case);
        json.WriteObjects("points", study.Study.Cases, point =>
        {
            json.WriteStartObject("parameters");
            foreach (var (parameter, index) in study.Study.Parameters.Zip(point.At))
            {
                json.WriteFinite(parameter.Key, parameter.Values[index].SI);
            }

            json.WriteEndObject();
            json.WriteObjects("optima", rows[point], row =>
            {
                json.WriteMethod(row.Run);
                json.WriteOptimum(point.Building, row.Best);
                if (row.Verdict is { } own)
                {
                    json.WriteBoolean("passes", own.Passes);
                    json.WriteFinite("utilisation", own.Utilisation);
                    VerdictPart.WriteChecks(json, own);
                }

                if (row.SlabEffect is { } effect)
                {
                    json.WriteStartObject("realFloors");
                    SlabEffectPart.Write(json, point.Building, effect);
                    json.WriteEndObject();
                }

                if (row.Best.Curve.Count > 0)
                {
                    json.WriteNumbers("curveHeights", row.Best.Curve.Select(at => at.Height / point.Building.Height));
                    json.WriteNumbers("curveValues", row.Best.Curve.Select(at => at.Value));
                }
            });
        });
    }

    protected override IEnumerable<ReportSection> Sections() =>
        [
            new("Design charts", [.. new StudyCharts(study, ready?.Name ?? "study", published).All]),
            new("Optima", [.. Tables, Data]),
            Assumptions.Of(model, [.. study.Rows.Select(row => row.Run).Distinct()]),
            new(
                "Error checks",
                new Bullets(
                    "Every finite-element solution is refined to equilibrium, "
                        + "and every frequency is confirmed by its residual and a Sturm count.",
                    methods.Length > 1 ? Agreement : "One method was run. Add --method continuum for a second opinion."
                )
            ),
        ];

    private IEnumerable<string> PassedOver()
    {
        if (study.Rows.Any(row => row.Best.IsUnstable || row.Best.PassedOver.Buckled > 0))
        {
            yield return "Placements that buckle were passed over. Where all do, the case has no value.";
        }

        if (study.Rows.Any(row => row.Best.PassedOver.Beyond > 0))
        {
            yield return "Placements with a period beyond a spectrum's points were passed over. "
                + "Add points to try them.";
        }
    }

    private static double[] Ratios(StudyRow row) =>
        row.Best.IsUnstable
            ? []
            : Array.ConvertAll(Wording.Shown(row.Building), i => row.Best.Heights[i] / row.Building.Height);

    // The fewest decimals that show every value as it was written.
    private static int? Decimals(Parameter parameter) =>
        Enumerable
            .Range(0, 5)
            .Cast<int?>()
            .FirstOrDefault(decimals =>
                parameter.Values.All(value =>
                    Math.Abs(value.Written) < 1e6 && Math.Round(value.Written, decimals!.Value) == value.Written
                )
            );

    private IEnumerable<string> Unproven()
    {
        var counts = study.Rows.Where(row => row.Best.Proven == false).Select(row => row.Building.FreeCount);
        if (counts.Any())
        {
            yield return $"With {Prose.Floors(counts.Distinct().Order())} free outriggers, some optima are the best "
                + "found, and are not proven best. --exhaustive tries every placement.";
        }
    }

    private double? Published(StudyRow row) =>
        published.Where(point => point.X == study.Study.Parameters[0].Values[row.Case.At[0]].Written)
            .Select(point => (double?)point.Y)
            .FirstOrDefault();

    private string FromPublished(StudyRow first)
    {
        var gaps = study.Rows.Where(row => row.Run == first.Run && !row.Best.IsUnstable && Published(row) is not null)
            .Select(row => (Row: row, Gap: Math.Abs(Ratios(row)[0] - Published(row)!.Value)));
        if (!gaps.Any())
        {
            return "";
        }

        var (worst, gap) = gaps.MaxBy(point => point.Gap);
        var at = FormattableString.Invariant($"{study.Study.Parameters[0].Label} = {worst.Values[0]:G6}");
        return $" The published values differ from ours by up to {Wording.Fixed(gap, 3)} H, at {at}.";
    }

    private Cell[] Leading(StudyRow row) =>
        [
            .. study.Study.Parameters.Select((parameter, p) => (Cell)parameter.Values[row.Case.At[p]].Written),
            .. PlacementCells.Of(model, row.Best.Goal),
        ];

    private Cell[] SideBySide(StudyRow[] line)
    {
        var byMethod = Array.ConvertAll(methods, method => Array.Find(line, row => row.Run.Heading == method));
        var goal = line[0].Best.Goal;
        return
        [
            .. Leading(line[0]),
            .. published.Length > 0 ? [Published(line[0])] : Array.Empty<Cell>(),
            .. byMethod.Select(row =>
                PlacementCells.Ratios(line[0].Building, row?.Best is { IsUnstable: false } best ? best.Heights : null)
            ),
            .. byMethod.Select(row =>
                row is null ? Cell.Empty : PlacementCells.ValueOrBuckles(model, goal, row.Best.Value)
            ),
            Units.Symbol(goal.Criterion.Dimension),
        ];
    }
}
