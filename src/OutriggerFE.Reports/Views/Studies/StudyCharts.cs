using System.Globalization;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Studies;

namespace OutriggerFE.Reports.Views.Studies;

/// <summary>
/// A study as design charts: the first parameter along the bottom, a curve for each value of the second.
/// </summary>
internal sealed class StudyCharts(StudyResult study, string name, IReadOnlyList<(double X, double Y)> published)
{
    private const int MostCurves = 10;

    private readonly Parameter along = study.Study.Parameters[0];
    private readonly string[] methods = study.MethodHeadings;

    public IEnumerable<Chart> All =>
        ByGoal.SelectMany(goal => new[] { Optima(goal), Values(goal), Curves(goal) }).OfType<Chart>();

    public IEnumerable<IGrouping<Goal, StudyRow>> ByGoal => study.Rows.GroupBy(row => row.Best.Goal);

    // A storey axis is true only if every case has the same floors.
    private IReadOnlyList<double>? Floors
    {
        get
        {
            var all = study.Study.Cases.Select(point => Axes.Outrigger(point.Building).Floors!).ToArray();
            return all.All(all[0].SequenceEqual) ? all[0] : null;
        }
    }

    // Values that span two decades are drawn on a logarithmic axis.
    private Axis Across =>
        new(along.Label)
        {
            Log =
                along.Values.Min(value => value.Written) is > 0 and var least
                && along.Values.Max(value => value.Written) > 99 * least,
            Whole = along.Values.All(value => double.IsInteger(value.Written)),
        };

    /// <summary>The optimum heights. A formula is a line and finite elements are points.</summary>
    public Chart Optima(IGrouping<Goal, StudyRow> goal)
    {
        var most = goal.Max(row => row.Building.FreeCount);
        double Height(StudyRow row, int k) =>
            k < row.Building.FreeCount && !row.Best.IsUnstable
                ? row.Best.Heights[Wording.Shown(row.Building)[k]] / row.Building.Height
                : double.NaN;

        Layer[] marks =
            published.Count > 0
                ? [.. published.Select(point => new Mark("Published", point.X, point.Y) { Style = 19 })]
                : [];
        var layers = Enumerable.Range(0, most).SelectMany(k => Series(goal, row => Height(row, k)));
        return new Chart(
            $"{name} optimum {Suffix(goal)}",
            $"Optimum for {Aim(goal)}",
            new Axis("Optimum height x/H") { Floors = Floors },
            new Panel(Across, [.. layers, .. marks])
        );
    }

    private static string Suffix(IGrouping<Goal, StudyRow> goal) =>
        $"{goal.Key.Criterion} {goal.Key.LoadName(goal.First().Building)}";

    private static string Aim(IGrouping<Goal, StudyRow> goal) => Wording.Aim(goal.First().Building, goal.Key);

    private static string Naming(Parameter parameter, int index) =>
        $"{parameter.Label} = {parameter.Values[index].Written.ToString("G6", CultureInfo.InvariantCulture)}";

    // At most so many of the items, evenly spread, with the first and the last.
    private static IEnumerable<T> Some<T>(IReadOnlyList<T> items, int most) =>
        items.Count <= most ? items : Enumerable.Range(0, most).Select(i => items[i * (items.Count - 1) / (most - 1)]);

    private Chart Values(IGrouping<Goal, StudyRow> goal) =>
        new(
            $"{name} value {Suffix(goal)}",
            Wording.Sentence(Aim(goal)),
            Axes.Of(goal.Key),
            new Panel(Across, [.. Series(goal, row => row.Best.Value), .. Limit(goal)])
        );

    /// <summary>The limit along the first parameter, which may itself move it. None if the second does.</summary>
    private Layer[] Limit(IGrouping<Goal, StudyRow> goal)
    {
        var points = goal
            .Select(row => (X: along.Values[row.Case.At[0]].Written, Y: LimitLines.Of(row.Building, goal.Key)))
            .Distinct()
            .Order()
            .ToArray();
        return points.All(point => point.Y is not null) && points.DistinctBy(point => point.X).Count() == points.Length
            ? [LimitLines.Through([.. points.Select(point => (point.X, point.Y!.Value))])]
            : [];
    }

    /// <summary>With one parameter the methods have a style each; with two, the second's values do.</summary>
    private IEnumerable<Layer> Series(IEnumerable<StudyRow> rows, Func<StudyRow, double> value)
    {
        var second = study.Study.Parameters is [_, { Values.Count: > 1 } other] ? other : null;
        var families = Some([.. rows.GroupBy(row => second is null ? 0 : row.Case.At[1])], MostCurves);
        foreach (var (index, family) in families.Index())
        {
            foreach (var run in family.GroupBy(row => row.Run))
            {
                (double, double)[] data =
                [
                    .. run.Select(row => (along.Values[row.Case.At[0]].Written, value(row))).Order(),
                ];
                var label = (second, methods.Length) switch
                {
                    (null, _) => run.Key.Heading,
                    (_, 1) => Naming(second, family.Key),
                    _ => $"{Naming(second, family.Key)}: {run.Key.Heading}",
                };
                Series series = run.Key.Mesh switch
                {
                    _ when methods.Length == 1 || data.Length == 1 => new LineAndPoints(label, data),
                    null => new Line(label, data),
                    _ => new Points(label, data),
                };
                var style = second is null ? Axes.Style(run.Key) : index;
                yield return series with { Style = style };
            }
        }
    }

    /// <summary>
    /// The criterion against height. Curves of very different sizes are each drawn from their worst to their best.
    /// </summary>
    private Chart? Curves(IGrouping<Goal, StudyRow> goal)
    {
        StudyRow[] shown =
        [
            .. Some([.. goal.Where(row => row.Best.Curve.Count > 1 && row.Run == goal.First().Run)], 7),
        ];
        if (shown.Length == 0)
        {
            return null;
        }

        double Range(StudyRow row) => row.Best.Curve.Max(point => Math.Abs(point.Value - row.Best.Value));

        var scaled =
            shown.Max(row => row.Best.Value) - shown.Min(row => row.Best.Value)
            > 5 * shown.Max(Range);
        double Drawn(StudyRow row, double value) =>
            scaled ? 1 - Math.Abs(value - row.Best.Value) / Range(row) : value;

        List<Layer> layers = [];
        foreach (var (style, row) in shown.Index())
        {
            var roof = row.Building.Height;
            var label = string.Join(", ", study.Study.Parameters.Zip(row.Case.At, Naming));
            var curve = CriterionCharts.Trace(row.Building, new(row.Run, row.Best), label, value => Drawn(row, value));
            var height = row.Best.Heights[Wording.Shown(row.Building)[0]];
            layers.Add(curve with { Style = style });
            layers.Add(new Mark("Optimum", Drawn(row, row.Best.Value), height / roof));
        }

        if (!scaled && shown.Select(row => LimitLines.Of(row.Building, goal.Key)).Distinct().ToArray() is [var limit])
        {
            layers.AddRange(LimitLines.Upright(limit));
        }

        return new Chart(
            $"{name} curves {Suffix(goal)}",
            $"{Wording.Sentence(Wording.Name(shown[0].Building, goal.Key))} by {shown[0].Run.Description}",
            Axes.Outrigger(shown[0].Building) with { Floors = Floors },
            new Panel(
                scaled
                    ? new Axis($"{goal.Key.Criterion.Title}, from its worst (0) to its best (1)")
                    : Axes.Of(goal.Key),
                [.. layers]
            )
        );
    }
}
