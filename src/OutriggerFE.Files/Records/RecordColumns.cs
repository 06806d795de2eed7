using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Records;

/// <summary>Which of a record's numbers are its components, and which its times.</summary>
/// <param name="Series">Each component, with the name and the unit of its heading.</param>
/// <param name="Times">In s; null if there is no such column.</param>
internal sealed record RecordColumns(List<Channel> Series, double[]? Times)
{
    public static RecordColumns Of(RecordBody body, double? statedCount, string path)
    {
        var (first, width) = body.Lines[0];
        var named = body.Headings.Columns;
        var line = body.Headings.Line;
        var headings = named.Length == width ? named : null;
        var ragged = body.Lines.FindIndex(row => row.Count != width);
        if (statedCount != body.Numbers.Count && HasBlocks(body))
        {
            throw RecordErrors.UnknownFormat("its rows of numbers differ in length", path, body.Lines[ragged].Line);
        }

        if (RunsAcross(body, statedCount, ragged, headings is not null))
        {
            return new([new("", [.. body.Numbers], null, null)], null);
        }

        if (ragged >= 0)
        {
            var (at, count) = body.Lines[ragged];
            var message =
                $"the count of numbers is {count} here, and {width} on line {first}; add what is missing, "
                + "and separate the columns with semicolons or tabs if the numbers have decimal commas";
            throw new InputException(message, file: path, line: at);
        }

        if (width == 1 && named.Length is 1 or 2 && Headings.IsTime(named[0]) && Rises(body))
        {
            throw new InputException("there are times but no accelerations; add their column", file: path, line: line);
        }

        var time = TimeColumn(body, headings);
        var components = Enumerable.Range(0, width).Where(column => column != time).ToList();
        if (headings is not null && components.Exists(column => !Headings.IsOtherMotion(headings[column])))
        {
            components.RemoveAll(column => Headings.IsOtherMotion(headings[column]));
        }

        // A rising column before the times only numbers the rows.
        if (time > 0 && components.Count > 1 && components[0] == 0 && Rises(body))
        {
            components.RemoveAt(0);
        }

        Channel Series(int column)
        {
            var unit = headings?[column].UnitText is { } text ? new Stated<string>(text, line) : null;
            return new(headings?[column].Name ?? "", Take(body, column), unit, null);
        }

        var times = time is { } index ? InSeconds(Take(body, index), headings?[index], path, line) : null;
        return new(components.ConvertAll(Series), times);
    }

    // Blocks of different widths, such as an unknown agency's header of numbers above its series.
    private static bool HasBlocks(RecordBody body) =>
        body.Lines[0].Count > 2
        && !body.Headings.NameMotion
        && body.Lines.SkipLast(1).Count(row => row.Count != body.Lines[0].Count) > 2;

    // The column that is headed as times, or else the first if it mostly rises; null if there is none.
    private static int? TimeColumn(RecordBody body, FileColumn[]? headings)
    {
        if (body.Lines[0].Count == 1)
        {
            return null;
        }

        // T may also head the transverse component, so such a column must rise too.
        var headed = (headings ?? []).Index().Where(column => Headings.IsTime(column.Item));
        foreach (var (index, heading) in headed)
        {
            if (heading.Unit is not null || heading.Is("time") || MostlyRises(Take(body, index)))
            {
                return index;
            }
        }

        if (headings is [var left, var right] && Headings.IsAcceleration(left))
        {
            return !Headings.IsAcceleration(right) && MostlyRises(Take(body, 1)) ? 1 : null;
        }

        var isMotion = headings is not null && Headings.IsAcceleration(headings[0]);
        return !isMotion && MostlyRises(Take(body, 0)) ? 0 : null;
    }

    // Times with a mistake in them still do, and a motion falls about as often as it rises.
    private static bool MostlyRises(double[] column)
    {
        var changes = column.Zip(column.Skip(1), (earlier, later) => later - earlier).ToList();
        return changes.Count == 0 || changes.Count(change => change > 0) > 3 * changes.Count(change => change < 0);
    }

    private static double[] Take(RecordBody body, int column)
    {
        var width = body.Lines[0].Count;
        var rows = Math.Min(body.Lines.Count, body.Numbers.Count / width);
        return [.. Enumerable.Range(0, rows).Select(row => body.Numbers[row * width + column])];
    }

    // Whether the numbers are one series that runs across the page, as PEER's do, and not columns.
    private static bool RunsAcross(RecordBody body, double? statedCount, int ragged, bool hasHeadings)
    {
        var width = body.Lines[0].Count;
        var rows = body.Lines.Count;
        if (statedCount is not null && width > 1)
        {
            return statedCount == body.Numbers.Count
                ? width > 2 || !Rises(body)
                : width > 2 && statedCount != rows && !Rises(body);
        }

        // Full columns under headings, or just three of them, are more likely components.
        var endsShort = ragged == rows - 1 && body.Lines[^1].Count < width;
        var isFullSeries = ragged < 0 && (rows == 1 || (width > 3 && !hasHeadings));
        return width > 2 && !Rises(body) && (endsShort || isFullSeries);
    }

    // Whether the first column rises all the way, as times do.
    private static bool Rises(RecordBody body) =>
        Take(body, 0) is { Length: > 2 } column && column.Zip(column.Skip(1)).All(pair => pair.Second > pair.First);

    // Null if the column only numbers the samples.
    private static double[]? InSeconds(double[] times, FileColumn? heading, string path, int line)
    {
        var counts = times[0] is 0 or 1 && times.Index().All(at => at.Item == times[0] + at.Index);
        if (counts && (heading is null || !Headings.IsTime(heading)))
        {
            return null;
        }

        if (heading?.UnitText is { } unit && heading.Unit?.Dimension != Dimension.Time)
        {
            var message = $"the column of times must be in s or ms, but it is in {Typography.Quote(unit)}";
            throw new InputException(message, file: path, line: line);
        }

        var size = heading?.Unit?.Size ?? 1;
        return Array.ConvertAll(times, time => time * size);
    }
}
