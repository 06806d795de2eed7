using OutriggerFE.Buildings;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Results;

/// <summary>
/// Tells one run's results, storey by storey, from a table of placements. Both may be headed Storey and Displacement,
/// but a building's sway grows with height, and the roof's drift falls as an outrigger rises from the base.
/// </summary>
internal static class OneRun
{
    // An outrigger below this part of the height never gives half the roof drift of one higher up.
    private const double LowPlace = 0.35;

    // No placement has ten times the roof drift of another.
    private const double WidestRange = 10;

    private static readonly string[] CsiHeadings =
        ["diaphragm", "casetype", "steptype", "uniquename", "loadcasecombo", "casecombo"];

    private static readonly string[] CsiTitles =
        ["storeydrifts", "storeymax", "storeystiffness", "storeyresponse", "diaphragm", "jointdisp", "jointdrifts"];

    public static bool Matches(Table table, Storeys storeys)
    {
        var places = table.Columns.Select(ResultHeading.Place).OfType<PlaceColumn>().ToList();
        var results = ResultHeading.Results(table);
        var saysPlacements = places.Exists(IsOfOutrigger) || results.Exists(IsOfWholeBuilding);
        if (places.Count == 0 || saysPlacements)
        {
            return false;
        }

        var place = places.MinBy(column => column.Kind)!;
        var sway = results.Find(result => result.Criterion == Criterion.Drift)?.Column;
        var profiles = sway is null ? [] : Profiles(table, place.Column, sway);
        var isTitled = table.Sheet.Rows.Select(ResultFile.TitleIn).OfType<string>().Any(IsCsiTitle);
        var isCsi = isTitled || table.Columns.Any(column => CsiHeadings.Contains(Spelling.Fold(column.Name)));
        var drift = results.Find(result => Spelling.Fold(result.Column.Name).Contains("drift"))?.Column;
        var hasDirection = table.Columns.Any(column => column.Is("Direction") || column.Is("Item"));
        var isRatio = hasDirection && drift?.UnitText is null;
        if (drift is not null && (isTitled || isRatio || (isCsi && IsCsiDrift(drift))))
        {
            return true;
        }

        // A user may have pasted each run's row for the roof under ETABS's headings.
        return isCsi && sway is not null
            ? !(profiles.Exists(Falls) && profiles.TrueForAll(MayBeRuns))
            : profiles.Exists(profile => RisesFromLow(profile, HighestLowPlace(place, storeys)));
    }

    private static bool IsCsiTitle(string title) =>
        CsiTitles.Any(start => Spelling.Fold(title).StartsWith(start, StringComparison.Ordinal));

    private static bool IsCsiDrift(FileColumn drift) => drift.Is("Drift X") || drift.Is("Max Drift");

    private static bool IsOfOutrigger(PlaceColumn place)
    {
        var name = Spelling.Fold(place.Column.Name);
        return place.Number is not null || name.Contains("outrigger") || name.Contains("placement");
    }

    private static bool IsOfWholeBuilding(ResultColumn result) =>
        result.Criterion == Criterion.Drift
            ? ResultHeading.IsOfRoof(result.Column)
            : result.Criterion != Criterion.StoreyDrift;

    // For each load case, the sways from the lowest place up.
    private static List<List<Point>> Profiles(Table table, FileColumn place, FileColumn sway)
    {
        Point ToPoint(Row row)
        {
            var name = StoreyName.Parse(row[place.Index].Text);
            var unnumbered = name.Kind >= StoreyKind.Roof ? double.MaxValue : 0;
            var height = table.ToNumber(row, place) ?? name.Number ?? unnumbered;
            return new Point(height, Math.Abs(table.ToNumber(row, sway)!.Value));
        }

        var loadCase = RowFilter.FindColumn(table, "Output Case");
        return
        [
            .. table.Rows
                .Where(row => table.ToNumber(row, sway) is not null)
                .GroupBy(row => loadCase is null ? "" : row[loadCase.Index].Text)
                .Select(rows => rows.Select(ToPoint).OrderBy(point => point.Place).ToList()),
        ];
    }

    private static bool Falls(List<Point> points) =>
        points.Zip(points.Skip(1)).Any(pair => pair.Second.Sway < pair.First.Sway);

    private static bool MayBeRuns(List<Point> points) =>
        points.DistinctBy(point => point.Place).Count() == points.Count
        && points.Max(point => point.Sway) < WidestRange * points.Min(point => point.Sway);

    private static bool RisesFromLow(List<Point> points, double low) =>
        !Falls(points) && points[0].Place <= low && points[^1].Sway > 2 * points[0].Sway;

    // In the column's own terms.
    private static double HighestLowPlace(PlaceColumn place, Storeys storeys)
    {
        var height = Math.Max(LowPlace * storeys.Height, 1.01 * storeys.Level(1));
        return place.Kind switch
        {
            PlaceKind.Floor => storeys.FloorNumber(height),
            PlaceKind.Ratio => height / storeys.Height,
            _ => height / (place.Column.Unit?.Dimension == Dimension.Length ? place.Column.Unit.Value.Size : 1),
        };
    }

    private sealed record Point(double Place, double Sway);
}
