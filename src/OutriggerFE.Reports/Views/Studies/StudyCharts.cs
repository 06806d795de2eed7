using System.Globalization;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Studies;

namespace OutriggerFE.Reports.Views.Studies;

/// <summary>
/// A study as design charts: the first parameter along the bottom, a curve for each value of the second.
/// </summary>
internal sealed class StudyCharts(Study study, string name, IReadOnlyList<(double X, double Y)> published)
{
    private const int MostCurves = 10;

    private readonly Parameter along = study.Parameters[0];
    private readonly string[] methods = study.MethodLabels;

    public IEnumerable<Chart> All =>
        ByGoal.SelectMany(goal => new[] { Optima(goal), Values(goal), Curves(goal) }).OfType<Chart>();

    public IEnumerable<IGrouping<Goal, StudyResult>> ByGoal => study.Results.GroupBy(result => result.Optimum.Goal);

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
    public Chart Optima(IGrouping<Goal, StudyResult> goal)
    {
        var most = goal.Max(result => result.Case.Building.FreeCount);
        double Height(StudyResult result, int k) =>
            k < result.Case.Building.FreeCount
                ? result.Optimum.Heights[Wording.Shown(result.Case.Building)[k]] / result.Case.Building.Height
                : double.NaN;

        Layer[] marks =
            published.Count > 0 ? [.. published.Select(point => new Mark("Published", point.X, point.Y))] : [];
        var layers = Enumerable.Range(0, most).SelectMany(k => Series(goal, result => Height(result, k)));
        return new Chart(
            $"{name} optimum {Suffix(goal)}",
            $"Optimum for {Aim(goal)}",
            new Axis("Optimum height x/H"),
            new Panel(Across, [.. layers, .. marks])
        );
    }

    private static string Suffix(IGrouping<Goal, StudyResult> goal) =>
        $"{goal.Key.Criterion} {goal.Key.LoadName(goal.First().Case.Building)}";

    private static string Aim(IGrouping<Goal, StudyResult> goal) => Wording.Aim(goal.First().Case.Building, goal.Key);

    private static string Naming(Parameter parameter, int index) =>
        $"{parameter.Label} = {parameter.Values[index].Written.ToString("G6", CultureInfo.InvariantCulture)}";

    // At most so many of the items, evenly spread, with the first and the last.
    private static IEnumerable<T> Some<T>(IReadOnlyList<T> items, int most) =>
        items.Count <= most ? items : Enumerable.Range(0, most).Select(i => items[i * (items.Count - 1) / (most - 1)]);

    private Chart Values(IGrouping<Goal, StudyResult> goal) =>
        new(
            $"{name} value {Suffix(goal)}",
            Wording.Sentence(Aim(goal)),
            CriterionCharts.AxisOf(goal.Key),
            new Panel(Across, [.. Series(goal, result => result.Optimum.Value)])
        );

    /// <summary>With one parameter the methods have a style each; with two, the second's values do.</summary>
    private IEnumerable<Layer> Series(IEnumerable<StudyResult> results, Func<StudyResult, double> value)
    {
        var second = study.Parameters is [_, { Values.Count: > 1 } other] ? other : null;
        foreach (
            var (index, family) in Some(
                    [.. results.GroupBy(result => second is null ? 0 : result.Case.At[1])],
                    MostCurves
                )
                .Index()
        )
        {
            foreach (var run in family.GroupBy(result => result.Run))
            {
                (double, double)[] data =
                [
                    .. run.Select(result => (along.Values[result.Case.At[0]].Written, value(result))).Order(),
                ];
                var label =
                    second is null ? run.Key.Label
                    : methods.Length > 1 ? $"{Naming(second, family.Key)}: {run.Key.Label}"
                    : Naming(second, family.Key);
                var style = second is null ? Array.IndexOf(methods, run.Key.Label) % MostCurves : index;
                yield return methods.Length == 1 || data.Length == 1 ? new LineAndPoints(label, data) { Style = style }
                : run.Key.Mesh is null ? new Line(label, data) { Style = style }
                : new Points(label, data) { Style = style };
            }
        }
    }

    /// <summary>
    /// The criterion against height. Curves of very different sizes are each drawn from their worst to their best.
    /// </summary>
    private Chart? Curves(IGrouping<Goal, StudyResult> goal)
    {
        StudyResult[] shown =
        [
            .. Some([.. goal.Where(result => result.Curve.Count > 1 && result.Run == goal.First().Run)], 7),
        ];
        if (shown.Length == 0)
        {
            return null;
        }

        double Range(StudyResult result) => result.Curve.Max(point => Math.Abs(point.Value - result.Optimum.Value));

        var scaled =
            shown.Max(result => result.Optimum.Value) - shown.Min(result => result.Optimum.Value)
            > 5 * shown.Max(Range);
        double Drawn(StudyResult result, double value) =>
            scaled ? 1 - Math.Abs(value - result.Optimum.Value) / Range(result) : value;

        var layers = shown.SelectMany(
            IEnumerable<Layer> (result, style) =>
            {
                var (building, label) = (
                    result.Case.Building,
                    string.Join(", ", study.Parameters.Select((parameter, p) => Naming(parameter, result.Case.At[p])))
                );
                return
                [
                    new Line(
                        label,
                        [.. result.Curve.Select(point => (Drawn(result, point.Value), point.Height / building.Height))]
                    )
                    {
                        Style = style,
                    },
                    new Mark(
                        "Optimum",
                        Drawn(result, result.Optimum.Value),
                        result.Optimum.Heights[Wording.Shown(building)[0]] / building.Height
                    ),
                ];
            }
        );
        return new Chart(
            $"{name} curves {Suffix(goal)}",
            $"{Wording.Sentence(Wording.Name(shown[0].Case.Building, goal.Key))} by {shown[0].Run.Label}",
            new Axis("Outrigger height x/H") { Min = 0, Max = 1 },
            new Panel(
                scaled
                    ? new Axis($"{goal.Key.Criterion.Title}, from its worst (0) to its best (1)")
                    : CriterionCharts.AxisOf(goal.Key),
                [.. layers]
            )
        );
    }
}
