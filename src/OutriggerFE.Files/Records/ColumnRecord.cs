using OutriggerFE.Buildings;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using static System.FormattableString;

namespace OutriggerFE.Files.Records;

/// <summary>A record that is a header in words and then numbers: PEER, ESM, K-NET, or anyone's columns.</summary>
internal static class ColumnRecord
{
    private const string PositiveValues =
        "no acceleration is negative and the first is not zero, as in a response spectrum; check that this is a record";

    public static List<Channel> FromText(string text, string path)
    {
        var delimited = new DelimitedText(text, path);
        var rows = delimited.Rows();
        return Read(delimited.Separator == '\t' && HasRunsOfTabs(rows) ? rows.Select(WithoutEmptyCells) : rows, path);
    }

    public static List<Channel> FromWorkbook(ArraySegment<byte> bytes, string path)
    {
        var sheets = Workbook
            .Read(bytes, path)
            .Where(sheet => sheet.Rows.Count(row => Number.Starts(row.Cells[^1].Text)) > 1)
            .ToList();
        return sheets.Count <= 1
            ? Read(sheets.SelectMany(sheet => sheet.Rows), path)
            : throw new InputException("several sheets hold numbers; save the record's sheet on its own", file: path);
    }

    // Two tabs are an empty cell only if there is a heading for every cell, empty or not.
    private static bool HasRunsOfTabs(IEnumerable<Row> rows)
    {
        var top = rows.Take(1000).ToList();
        var header = top.TakeWhile(row => !RecordBody.StartsWithNumber(row)).TakeLast(2);
        var width = top.Where(RecordBody.StartsWithNumber).Select(row => row.Cells.Length).FirstOrDefault();
        bool HeadsEveryCell(Row row) => row.Cells.Length >= width && row.Cells.Skip(1).All(cell => !cell.IsEmpty);

        return !header.Any(HeadsEveryCell);
    }

    private static Row WithoutEmptyCells(Row row) => row with { Cells = [.. row.Cells.Where(cell => !cell.IsEmpty)] };

    private static List<Channel> Read(IEnumerable<Row> rows, string path)
    {
        var body = new RecordBody(rows, path);
        var header = new RecordHeader(body.Header);
        var isPositive = body.Numbers.TrueForAll(number => number >= 0);
        if (isPositive && SpectrumLine(header, body.Headings) is { } line)
        {
            throw RecordErrors.Spectrum(path, line);
        }

        var count = header.Count;
        var columns = RecordColumns.Of(body, count?.Value, path);
        var units = columns.Series.ConvertAll(series => StatedUnit(header, series.Unit, path));
        CheckCount(columns.Series[0].Values, count, body, path);

        var mayBeSpectrum = isPositive
            && columns.Series[0].Values[0] > 0
            && columns.Series[0].Values.Length > 20
            && columns.Times is not null
            && !body.Headings.Columns.Any(column => column.Is("time"));
        var step = StatedStep(header, columns.Times, body, mayBeSpectrum, path);
        var doubt = mayBeSpectrum ? PositiveValues : null;
        var warning = header.SaysUncorrected ? Channel.Uncorrected : doubt;
        var channels = columns.Series.Zip(units, (series, unit) =>
            series with { Unit = unit, Step = step, Warning = warning }
        );
        return [.. channels.Select(channel => header.Counts is { } size ? channel.FromCounts(size.Value) : channel)];
    }

    // The line that names a spectrum, its periods or its ordinates; null if none does.
    private static int? SpectrumLine(RecordHeader header, Headings headings)
    {
        if (headings.Columns.Any(column => column.Is("time")))
        {
            return null;
        }

        return headings.NameSpectrum ? headings.Line : header.SpectrumLine;
    }

    private static void CheckCount(double[] values, Stated<double>? stated, RecordBody body, string path)
    {
        var points = values.Length;
        if (points > InputLimits.RecordPoints)
        {
            throw RecordErrors.TooLong(path);
        }

        if (stated is not null && stated.Value != points)
        {
            throw RecordErrors.WrongCount(stated, points, path);
        }

        // A bare count, perhaps with a bare step after it, would pass for an enormous first acceleration.
        if (stated is null && points - values[0] is 1 or 2 && points > 10 && values.Skip(1).All(v => v < values[0] / 2))
        {
            const string Message = "this looks like the number of points; label it, as in NPTS=1560, DT=0.02";
            throw new InputException(Message, file: path, line: body.Lines[0].Line);
        }

        if (points < 2)
        {
            throw RecordErrors.TooShort(path);
        }
    }

    // The unit of acceleration that the file states, if any. Any other motion is refused.
    private static Stated<string>? StatedUnit(RecordHeader header, Stated<string>? heading, string path)
    {
        var units = header.Counts switch
        {
            { } counts => [new("gal", counts.Line)],
            _ when heading is not null && RecordHeader.MotionUnit(heading.Value) is not null => [heading],
            _ => header.Units(),
        };
        var stated = units.FirstOrDefault();
        var other = header.OtherMotion ?? RecordHeader.MotionUnit(stated?.Value ?? "")?.Dimension.TimePower switch
        {
            null => header.HintOfOtherMotion ?? MotionOfExtension(path),
            0 => stated! with { Value = "displacement" },
            -1 => stated! with { Value = "velocity" },
            _ => null,
        };
        if (other is not null)
        {
            throw RecordErrors.OtherMotion(other.Value, path, other.Line > 0 ? other.Line : null);
        }

        if (units.Find(unit => Math.Abs(SizeOf(unit) / SizeOf(stated!) - 1) > 1e-9) is not { } rival)
        {
            return stated;
        }

        // So long a header is an agency's, which names the units of many things.
        var both = $"both {Typography.Quote(stated!.Value)} and {Typography.Quote(rival.Value)}";
        throw rival.Line > 20
            ? RecordErrors.UnknownFormat($"its header has {both} as units", path, rival.Line)
            : new InputException($"the unit is {both}; keep one", file: path, line: rival.Line);
    }

    private static Stated<string>? MotionOfExtension(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".VT2" or ".VEL" => new("velocity", 0),
            ".DT2" or ".DIS" or ".DISP" => new("displacement", 0),
            _ => null,
        };

    private static double SizeOf(Stated<string> unit) => RecordHeader.MotionUnit(unit.Value)!.Value.Size;

    private static Stated<double>? StatedStep(
        RecordHeader header,
        double[]? times,
        RecordBody body,
        bool mayBeSpectrum,
        string path
    )
    {
        if (times is null)
        {
            return header.Step;
        }

        double step;
        try
        {
            step = TimeStep.Of(times, point => body.Lines[point].Line, path);
        }
        catch (InputException) when (mayBeSpectrum)
        {
            // Positive values at uneven intervals are a spectrum's ordinates at its periods.
            throw RecordErrors.Spectrum(path, body.Lines[0].Line);
        }

        return header.Step is { } stated && Math.Abs(stated.Value - step) > 0.01 * step
            ? throw new InputException(
                Invariant($"the step is given as {stated.Value:G6} s, but the times are {step:G6} s apart; fix one"),
                file: path,
                line: stated.Line
            )
            : new(step, body.Lines[1].Line);
    }
}
