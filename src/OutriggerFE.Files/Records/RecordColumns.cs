using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Records;

/// <summary>Which of a record's numbers are its motion, and which its times.</summary>
/// <param name="Values">The motion, as written.</param>
/// <param name="Heading">Its column's heading, if it has one, with that heading's line.</param>
/// <param name="Times">In s; null if there is no such column.</param>
internal sealed record RecordColumns(double[] Values, Stated<Column>? Heading, double[]? Times)
{
    public static RecordColumns Of(RecordBody body, double? statedCount, string path)
    {
        var width = body.Lines[0].Count;
        var (headings, line) = Headings(body.Header, width);
        double[] Take(int column) => [.. Enumerable.Range(0, body.Lines.Count).Select(i => body.Numbers[i * width + column])];

        var time = Array.Find(headings, IsTime)?.Index;
        var isWrapped = width > 1 && time is null && (statedCount == body.Numbers.Count
            || (width > 2 && !Array.Exists(headings, IsAcceleration) && !StartsWithTimes(body)));
        var ragged = body.Lines.FindIndex(row => row.Count != width);
        if (ragged >= 0 && !(isWrapped && (statedCount is not null || (ragged == body.Lines.Count - 1 && body.Lines[^1].Count < width))))
        {
            throw new InputException(
                $"this line has {body.Lines[ragged].Count} numbers, and the first has {width}; add what is missing, "
                    + "and separate the columns with semicolons or tabs if the numbers have decimal commas",
                file: path,
                line: body.Lines[ragged].Line);
        }

        // Three full columns that nothing explains are as likely three components as one that runs across the page.
        if (isWrapped && (width != 3 || statedCount is not null || ragged >= 0 || body.Lines.Count == 1))
        {
            return new([.. body.Numbers], null, null);
        }

        time ??= width == 2 && !(headings.Length == 2 && IsAcceleration(headings[0])) ? 0 : null;
        var others = Enumerable.Range(0, width).Where(column => width == 1 || column != time).ToList();
        var motions = others.Count == 1 ? others : others.FindAll(i => headings.Length > 0 && IsAcceleration(headings[i]));
        if (motions is not [var motion])
        {
            throw new InputException(
                $"there are {width} columns, and not just one is headed as an acceleration; "
                    + "keep one column of accelerations, with or without its times",
                file: path,
                line: body.Lines[0].Line);
        }

        var heading = headings.Length > 0 ? new Stated<Column>(headings[motion], line) : null;
        var times = width > 1 && time is { } index ? InSeconds(Take(index), headings.ElementAtOrDefault(index), path, line) : null;
        return new(Take(motion), heading, times);
    }

    // The last row of the header, or the last two if one is of units, if they have a cell for each column.
    private static (Column[] Columns, int Line) Headings(List<Row> header, int width)
    {
        static Row Trimmed(Row row) => row with { Cells = [.. row.Cells.SkipWhile(cell => cell.Text is "" or "#")] };

        if (header.Count == 0 || Trimmed(header[^1]) is var last && last.Cells.Length != width)
        {
            return ([], 0);
        }

        var names = header.Count > 1 && Trimmed(header[^2]) is var above && above.Cells.Length == width ? above : last;
        return (Column.IsUnitRow(last) && last.Cells[0].Text is not ("t" or "T") ? Column.Of(names, last) : Column.Of(last, null), last.Line);
    }

    private static bool IsTime(Column column) =>
        column.Unit?.Dimension == Dimension.Time || column.Is("time") || column.Is("t");

    private static bool IsAcceleration(Column column) =>
        column.Unit?.Dimension == Dimension.Acceleration
        || (Spelling.Fold(column.Name).StartsWith("acc", StringComparison.Ordinal) && column.Unit is null);

    // Whether the first column rises all the way, as no motion does for long.
    private static bool StartsWithTimes(RecordBody body)
    {
        var width = body.Lines[0].Count;
        var rows = Math.Min(body.Lines.Count, body.Numbers.Count / width);
        return rows > 2 && Enumerable.Range(1, rows - 1).All(i => body.Numbers[i * width] > body.Numbers[(i - 1) * width]);
    }

    // Null if the column only numbers the samples.
    private static double[]? InSeconds(double[] times, Column? heading, string path, int line)
    {
        if ((heading is null || !IsTime(heading)) && times[0] is 0 or 1 && times.Index().All(at => at.Item == times[0] + at.Index))
        {
            return null;
        }

        var size = heading?.UnitText is null ? 1
            : heading.Unit is { } unit && unit.Dimension == Dimension.Time ? unit.Size
            : throw new InputException(
                $"the first column is in {Typography.Quote(heading.UnitText)}, but must be times in s or ms", file: path, line: line);
        return Array.ConvertAll(times, time => time * size);
    }
}
