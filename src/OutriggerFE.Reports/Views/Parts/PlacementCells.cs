using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Reports.Tables;

namespace OutriggerFE.Reports.Views.Parts;

/// <summary>The columns and cells that tables of placements share.</summary>
internal static class PlacementCells
{
    public static Column[] GoalColumns { get; } = [Column.Text("Load"), Column.Text("Criterion")];

    public static Column NearFloorsColumn { get; } = Column.Text("Floors within 1 %");

    /// <summary>In place of a value that does not exist, because the weight for P-delta buckles the building.</summary>
    public static Cell Buckles { get; } = Cell.Missing("buckles");

    /// <summary>A result that is missing because a period lies beyond a spectrum's points.</summary>
    public static Cell BeyondSpectrum { get; } = Cell.Missing("beyond spectrum");

    public static Cell[] Of(Building building, Goal goal) => [goal.LoadName(building), goal.Criterion.Name];

    /// <summary>Says which moment base-moment is, and in 3D which frequency.</summary>
    public static IEnumerable<string> GoalNotes(Building building, IEnumerable<Goal> goals)
    {
        if (goals.Any(goal => goal.Criterion == Criterion.BaseMoment))
        {
            yield return "base-moment is the moment in the core alone, not the building's overturning moment.";
        }

        if (goals.Any(goal => goal.Criterion == Criterion.Frequency) && building.System.LoadAxis is { } axis)
        {
            yield return $"frequency is the first in {axis}, the load's direction. "
                + "One across it or in twist may be lower.";
        }
    }

    /// <summary>For each outrigger that is shown, its floor; then for each, its height over H.</summary>
    public static Column[] Columns(Building building)
    {
        var shown = Wording.Shown(building);
        string Suffix(int i) => shown.Length > 1 ? $" {i + 1}" : "";

        return
        [
            .. shown.Select(i => Column.Integer("Storey" + Suffix(i))),
            .. shown.Select(i => Column.Fixed("x/H" + Suffix(i), 4)),
        ];
    }

    /// <summary>The cells of <see cref="Columns"/>. Between floors, the storey is that of the nearest.</summary>
    public static Cell[] Of(Building building, double[] heights) =>
        [
            .. Wording.Shown(building).Select(i => (Cell)building.Storeys.NearestFloor(heights[i])),
            .. Wording.Shown(building).Select(i => (Cell)(heights[i] / building.Height)),
        ];

    /// <summary>The heights over H in one cell: a number, or a list.</summary>
    public static Cell Ratios(Building building, double[]? heights) =>
        Joined(building, heights, height => height / building.Height, 4);

    public static Cell Storeys(Building building, double[]? heights) =>
        Joined(building, heights, height => building.Storeys.NearestFloor(height), 0);

    /// <summary>Such as "34–39", or "outrigger 1: 32 or 40; outrigger 2: 56 or 64".</summary>
    public static Cell NearFloors(Optimum? optimum)
    {
        string Named(int[] floors, int k) =>
            $"outrigger {optimum!.Envelope!.Grid.Space.Free[k] + 1}: {Prose.Floors(floors)}";
        var near = optimum?.NearFloors ?? [];
        return near is [var only] ? Prose.Floors(only) : string.Join("; ", near.Select(Named));
    }

    public static string[] NearFloorsNote(Building building, bool areShown) =>
        areShown && building.FreeCount > 1
            ? ["Each outrigger's floors are within 1 % with the others at their best, not in every combination."]
            : [];

    /// <summary>For a column that holds several criteria: the value in the model's units, and that unit.</summary>
    public static Cell[] ValueWithUnit(Building building, Goal goal, double value) =>
        [value / building.Units.Size(goal.Criterion.Dimension), building.Units.Symbol(goal.Criterion.Dimension)];

    /// <summary>The value in the model's units, for one that is NaN only where the building buckles.</summary>
    public static Cell ValueOrBuckles(Building building, Goal goal, double value) =>
        double.IsNaN(value) ? Buckles : ValueWithUnit(building, goal, value)[0];

    /// <summary>A goal's own column, named for its load where there are several.</summary>
    public static Column ColumnOf(Building building, Goal goal) =>
        Column.Number(
            goal.Criterion.Title + (building.Loads.Count > 1 && goal.LoadName(building) is { } load ? $", {load}" : ""),
            goal.Criterion.Dimension,
            5
        );

    private static Cell Joined(Building building, double[]? heights, Func<double, double> number, int decimals)
    {
        if (heights is null)
        {
            return Cell.Empty;
        }

        double[] numbers = [.. Wording.Shown(building).Select(i => number(heights[i]))];
        return numbers is [var only] ? only : Prose.List(numbers.Select(n => Wording.Fixed(n, decimals)));
    }
}
