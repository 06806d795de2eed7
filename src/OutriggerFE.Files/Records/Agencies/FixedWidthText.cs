using System.Globalization;
using System.Text.RegularExpressions;
using OutriggerFE.Buildings;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Records.Agencies;

/// <summary>Reads an agency's file from the top down: lines of text, and blocks of numbers in Fortran fields.</summary>
internal sealed class FixedWidthText(string text, string path)
{
    private const int LongestHeaderLine = 200;

    private readonly string[] lines = text.Split('\n');
    private int next;

    public string Path => path;

    /// <summary>The number of the next line, from 1.</summary>
    public int Line => next + 1;

    /// <summary>The next line; empty at the end of the file.</summary>
    public string Peek() => next < lines.Length ? lines[next][..Math.Min(lines[next].Length, LongestHeaderLine)] : "";

    /// <summary>Moves to the next line that matches. False if there is none.</summary>
    public bool SkipTo(Regex pattern)
    {
        while (next < lines.Length && !pattern.IsMatch(Peek()))
        {
            next++;
        }

        return next < lines.Length;
    }

    /// <summary>The next lines, as a header.</summary>
    public TextHeader ReadLines(int count)
    {
        List<Stated<string>> read = [];
        for (; read.Count < count; next++)
        {
            read.Add(next < lines.Length ? new(Peek(), Line) : throw Damaged("the file ends inside a header"));
        }

        return new(read, path);
    }

    /// <summary>The lines before the next one that matches, as a header.</summary>
    public TextHeader ReadUntil(Regex pattern, string wanted)
    {
        const int MostLines = 500;
        List<Stated<string>> read = [];
        while (!pattern.IsMatch(Peek()))
        {
            if (next >= lines.Length || read.Count == MostLines)
            {
                throw Damaged($"{wanted} is missing");
            }

            read.Add(new(Peek(), Line));
            next++;
        }

        return new(read, path);
    }

    /// <summary>The numbers of a header.</summary>
    public double[] ReadNumbers(int count, int? width)
    {
        var numbers = Read(count, width, null);
        return numbers.Count == count
            ? [.. numbers]
            : throw Damaged($"a header has {numbers.Count} numbers where it needs {count}");
    }

    /// <summary>A series of the length that the header states.</summary>
    /// <param name="count">Of points.</param>
    /// <param name="width">Of a field; null if the file does not say.</param>
    /// <param name="isLast">Whether it is an error for more numbers to follow.</param>
    public double[] ReadSeries(Stated<double> count, int? width, bool isLast = true)
    {
        var points = CheckRange(count);
        var numbers = Read(isLast ? InputLimits.RecordPoints + 1 : points, width, null);
        CheckLength(numbers, count, 1);
        return [.. numbers.Take(points)];
    }

    /// <summary>A series of pairs of a time in s and a value. The times must be even.</summary>
    public (double[] Values, Stated<double> Step) ReadPairs(Stated<double> count, int? width)
    {
        var first = Line;
        var points = CheckRange(count);
        List<int> lineOfNumber = [];
        var numbers = Read(2 * (InputLimits.RecordPoints + 1), width, lineOfNumber);

        // Uneven times are reported before a wrong count, because a whole file would still have them.
        double[] times = [.. numbers.Where((_, i) => i % 2 == 0).Take(points)];
        var step = times.Length < 2 ? 0 : TimeStep.Of(times, point => lineOfNumber[2 * point], path);
        CheckLength(numbers, count, 2);
        return ([.. numbers.Where((_, i) => i % 2 == 1).Take(points)], new(step, first));
    }

    /// <summary>The rest of the file, as rows of so many numbers.</summary>
    public List<Stated<double[]>> ReadRows(int columns)
    {
        List<Stated<double[]>> rows = [];
        for (; next < lines.Length; next++)
        {
            var row = NumbersOfLine(null);
            if (row.Length > 0)
            {
                var problem = $"this row has {row.Length} numbers where it needs {columns}";
                rows.Add(row.Length == columns ? new(row, Line) : throw Damaged(problem));
            }

            if (rows.Count > InputLimits.RecordPoints)
            {
                throw RecordErrors.TooLong(path);
            }
        }

        return rows.Count >= 2 ? rows : throw RecordErrors.TooShort(path);
    }

    public InputException Damaged(string problem) =>
        new($"{problem}; the file is damaged or edited, so get it again", null, path, Math.Min(Line, lines.Length));

    private int CheckRange(Stated<double> count) =>
        count.Value switch
        {
            < 2 => throw RecordErrors.TooShort(path, count.Line),
            > InputLimits.RecordPoints => throw RecordErrors.TooLong(path),
            _ => (int)count.Value,
        };

    private void CheckLength(List<double> numbers, Stated<double> count, int perPoint)
    {
        // Some programs fill the last line with zeros.
        var wanted = perPoint * (int)count.Value;
        var isPadded = numbers.Count - wanted is > 0 and < 10 && numbers.Skip(wanted).All(number => number == 0);
        if (numbers.Count != wanted && !isPadded)
        {
            throw RecordErrors.WrongCount(count, numbers.Count / perPoint, path);
        }
    }

    // Whole lines, until there are enough numbers or a line of text comes.
    private List<double> Read(int enough, int? width, List<int>? lineOf)
    {
        List<double> numbers = [];
        for (; numbers.Count < enough && next < lines.Length && !IsText(lines[next]); next++)
        {
            var row = NumbersOfLine(width);
            numbers.AddRange(row);
            lineOf?.AddRange(Enumerable.Repeat(Line, row.Length));
        }

        return numbers;
    }

    private double[] NumbersOfLine(int? width) =>
        Array.ConvertAll(
            Fields(lines[next].TrimEnd(), width),
            field => ToNumber(field) ?? throw Damaged($"{Typography.Quote(field)} is not a number")
        );

    // A line with a word in it, a comment, or the "/&" or "* VOL1" between two channels.
    private static bool IsText(string line) =>
        line.AsSpan().TrimStart() is ['/' or '|', ..] or ['*', ' ', ..]
        || line.Count(c => char.IsLetter(c) && c is not ('e' or 'E' or 'd' or 'D')) > 3;

    // Full fields touch, as in 9.99999910.000001, so spaces alone cannot split a line.
    private static string[] Fields(string line, int? stated)
    {
        var width = stated ?? line.Length / Math.Max(line.AsSpan().Count('.'), 1);
        if (width > 0 && line.Length % width == 0)
        {
            string[] fields = [.. line.Chunk(width).Select(field => new string(field))];
            if (fields.All(field => ToNumber(field) is not null && !char.IsWhiteSpace(field[^1])))
            {
                return fields;
            }
        }

        return line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
    }

    private static double? ToNumber(string field) =>
        double.TryParse(field.Replace('D', 'E'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;
}
