using OutriggerFE.Buildings;
using OutriggerFE.Files.Tables;
using OutriggerFE.Units;
using static System.FormattableString;

namespace OutriggerFE.Files.Models;

/// <summary>Reads storey heights from a column of heights or of elevations.</summary>
internal static class HeightTable
{
    /// <summary>The heights in m, from the base up; null after a fault.</summary>
    /// <param name="column">The column.</param>
    /// <param name="count">The number of storeys, if the model states it.</param>
    public static double[]? Read(TableColumn column, int? count) =>
        column.Read(rows =>
        {
            if (count is null && column.Order is null)
            {
                rows.CheckForGap();
            }

            if (rows.Rows.Count == 0)
            {
                throw rows.WrongCount(0, count);
            }

            return StoreyHeadings.IsElevation(column.Column)
                ? FromElevations(column, rows, count)
                : FromHeights(column, rows, count);
        });

    private static double[]? FromHeights(TableColumn column, StoreyRows rows, int? count)
    {
        var hasBase = rows.StartsAtGround && IsEmptyOrZero(column, rows.Rows[0]);
        var storeys = rows.ForStoreys(count ?? rows.Rows.Count - (hasBase ? 1 : 0));
        var heights = column.Values(storeys, Dimension.Length, positive: true);
        if (heights is [_, _, .., > 10] && Rises(heights))
        {
            column.Warn(
                $"every storey in column {column.Name} is taller than the one under it; "
                    + "if these are heights above the base, head the column 'Elevation'"
            );
        }

        return column.Report(rows, storeys, heights, Dimension.Length);
    }

    private static double[]? FromElevations(TableColumn column, StoreyRows rows, int? count)
    {
        // A base row with an empty cell is at zero, like a base that has no row.
        var hasEmptyBase = rows.StartsAtGround && IsEmptyOrZero(column, rows.Rows[0]);
        var floors = hasEmptyBase ? rows.Rows[1..] : rows.Rows;
        if (column.Values(floors, Dimension.Length, positive: false) is not { } levels)
        {
            return null;
        }

        if (!Rises(levels))
        {
            var heights = FromHeights(column, rows, count);
            column.Warn($"column {column.Name} does not rise from floor to floor, so it was read as storey heights");
            return heights;
        }

        var lowestIsBase = !hasEmptyBase
            && levels.Length > 1
            && (count is null ? rows.StartsAtBase || levels[0] <= 0 : levels.Length == count + 1);
        var bottom = lowestIsBase ? levels[0] : 0;
        var storeys = lowestIsBase ? floors[1..] : floors;
        double[] tops = lowestIsBase ? levels[1..] : levels;
        if (storeys.Count > InputLimits.Storeys || storeys.Count != (count ?? storeys.Count))
        {
            throw rows.WrongCount(storeys.Count, count);
        }

        if (tops[0] <= bottom)
        {
            throw column.Table.Refuse(storeys[0], "this floor is not above the base; give the base its elevation");
        }

        // Rounding makes 10.3 - 7.1 exactly 3.2.
        double[] rises = [.. tops.Zip(tops.Prepend(bottom), (top, below) => Math.Round(top - below, 10))];
        var isTall = !lowestIsBase && !hasEmptyBase && rises.Length > 1 && rises[0] > 3 * rises[1..].Max();
        if (isTall || (bottom < 0 && !rows.StartsAtBase && count is null))
        {
            column.Warn(Invariant($"no row is called Base, so the base was taken at {bottom:G6} m; add its row"));
        }

        return column.Report(rows, storeys, rises, Dimension.Length);
    }

    private static bool Rises(double[] values) => values.Zip(values.Skip(1)).All(pair => pair.Second > pair.First);

    private static bool IsEmptyOrZero(TableColumn column, Row row) =>
        row[column.Column.Index].Text is var text
        && (text is "" or "-" || Quantities.Number.Read(text.TrimStart('±')).Value == 0);
}
