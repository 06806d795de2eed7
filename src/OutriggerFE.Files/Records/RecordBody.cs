using System.Text.RegularExpressions;
using OutriggerFE.Buildings;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Records;

/// <summary>A record, split into the rows of its header and the numbers under them, less any closing words.</summary>
internal sealed partial class RecordBody
{
    private const int MostHeaderRows = 500;

    private readonly string path;
    private readonly DecimalMark mark;

    public RecordBody(IEnumerable<Row> rows, string path)
    {
        this.path = path;
        mark = Cell.MarkOf(rows.Take(2000).Where(StartsWithNumber).SelectMany(row => row.Cells).Take(10_000));
        Row? closing = null;
        foreach (var row in rows)
        {
            var isData = TryAdd(row);
            if (isData ? closing is not null : IsDamaged(row))
            {
                throw NotNumbers(closing ?? row);
            }

            if (Lines.Count == 0)
            {
                Header.Add(Header.Count < MostHeaderRows ? row : throw NoNumbers());
                Headings = new(Header);
            }
            else if (!isData && !row.Cells[0].Text.StartsWith('#'))
            {
                closing ??= row;
            }
        }

        if (Lines.Count == 0)
        {
            throw NoNumbers();
        }

        if (StartsWithCountAndStep())
        {
            Header.Add(rows.First(row => row.Line == Lines[0].Line));
            Numbers.RemoveRange(0, 2);
            Lines.RemoveAt(0);
        }
    }

    public List<Row> Header { get; } = [];

    public Headings Headings { get; } = new([]);

    /// <summary>In the order of reading.</summary>
    public List<double> Numbers { get; } = [];

    /// <summary>Each line of numbers, and how many it has.</summary>
    public List<(int Line, int Count)> Lines { get; } = [];

    public static bool StartsWithNumber(Row row) => Number.Starts(row.Cells.First(cell => !cell.IsEmpty).Text);

    private static bool IsGap(Cell cell) =>
        Spelling.Fold(cell.Text) is "nan" or "inf" or "infinity" or "na" || cell.Text is ['#', .., '!'];

    // A first line such as "4684 0.01": its count is right, or the rows under it are of another width.
    private bool StartsWithCountAndStep()
    {
        if (Lines is not [(_, 2), var second, _, ..])
        {
            return false;
        }

        var count = Math.Max(Numbers[0], Numbers[1]);
        var step = Math.Min(Numbers[0], Numbers[1]);
        if (!double.IsInteger(count) || count < 2 || step is not (> 0 and < 1))
        {
            return false;
        }

        var startsAtZero = Numbers[2] == 0 && count == Lines.Count - 1;
        return second.Count != 2 || startsAtZero || (count > 20 && count == Lines.Count - 1);
    }

    // A row that was meant as data. Above the data, a title may well be a date or start with a year.
    private bool IsDamaged(Row row)
    {
        var cells = Headings.CellsOf(row);
        if (Lines.Count > 0)
        {
            return StartsWithNumber(row) || IsGap(cells[0]);
        }

        var isUnderHeadings =
            cells.Length == 2 && Headings.Columns.Length == 2 && Headings.Columns.Any(Headings.IsTime);
        var lacksOneNumber = cells.Length > 2
            && cells.Length == Headings.Columns.Length
            && Headings.NameMotion
            && cells.Count(cell => cell.ToNumber(mark) is null) == 1;
        return lacksOneNumber
            || cells.All(cell => IsGap(cell) || cell.ToNumber(DecimalMark.Point) is not null)
            || (cells.Length == 2 && cells[0].ToNumber(mark) == 0)
            || (isUnderHeadings && cells.Any(cell => cell.ToNumber(mark) is not null));
    }

    private bool TryAdd(Row row)
    {
        var start = Numbers.Count;
        foreach (var cell in Headings.CellsOf(row))
        {
            if (cell.ToNumber(mark) is { } number)
            {
                Numbers.Add(number);
            }
            else if (!TryAddRunTogether(cell.Text))
            {
                Numbers.RemoveRange(start, Numbers.Count - start);
                return false;
            }
        }

        // Each point has at most a time and a value.
        Lines.Add((row.Line, Numbers.Count - start));
        var points = Math.Max(Lines.Count, Numbers.Count / 2);
        return points <= InputLimits.RecordPoints ? true : throw RecordErrors.TooLong(path);
    }

    // Fixed-width formats run numbers together: -.1234E-02-.5678E-02. A date has dashes too, but no decimals.
    private bool TryAddRunTogether(string text)
    {
        var parts = BeforeSign().Split(text);
        var numbers = Array.ConvertAll(parts, part => Number.Parse(part, mark));
        if (numbers.Contains(null) || (text[0] != '-' && !parts.All(part => part.AsSpan().ContainsAny('.', ','))))
        {
            return false;
        }

        Numbers.AddRange(numbers.Select(number => number!.Value));
        return true;
    }

    private InputException NotNumbers(Row row)
    {
        var text = Headings.CellsOf(row).First(cell => cell.ToNumber(mark) is null).Text;
        var problem =
            text.Length == 0
                ? "a cell is empty"
                : Number.Read(text, mark).Problem ?? $"{Typography.Quote(text)} is not a number";
        if (!Headings.NameMotion && WordsFollowAHeaderOfNumbers(row))
        {
            return UnknownFormat($"{problem} on line {row.Line}");
        }

        return new($"{problem}; under its header, a record holds only numbers", file: path, line: row.Line);
    }

    // In a damaged record, one cell is wrong. An unknown format has rows of words among its first rows of numbers.
    private bool WordsFollowAHeaderOfNumbers(Row row) =>
        Lines.Count is > 0 and < 100
        && Header.Count + Lines[0].Count > 2
        && row.Cells.Count(cell => !cell.IsEmpty && cell.ToNumber(mark) is null) > 1;

    private InputException NoNumbers() => UnknownFormat("no rows of numbers were found");

    private InputException UnknownFormat(string reason) =>
        Header is [var title, ..] && title.Text.Contains("spectr", StringComparison.OrdinalIgnoreCase)
            ? RecordErrors.Spectrum(path, title.Line)
            : RecordErrors.UnknownFormat(reason, path);

    [GeneratedRegex(@"(?<=\d)(?=[-+])")]
    private static partial Regex BeforeSign();
}
