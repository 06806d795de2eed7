using System.Text.RegularExpressions;
using OutriggerFE.Buildings;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Records;

/// <summary>A record's file, split into the rows of its header and the numbers under them. Closing words are dropped.</summary>
internal sealed partial class RecordBody
{
    private const int MostHeaderRows = 500;

    // A time and three components for each point.
    private const int MostNumbers = 4 * Limits.RecordPoints;

    private readonly string path;
    private readonly DecimalMark mark;

    public RecordBody(IEnumerable<Row> rows, string path)
    {
        this.path = path;
        mark = Cell.MarkOf(rows.Take(2000).Where(row => row.Cells.All(IsNumeric)).SelectMany(row => row.Cells));
        Row? closing = null;
        foreach (var row in rows)
        {
            // Empty columns may stand to the left of the numbers, but not among them.
            var start = Numbers.Count;
            if (row.Cells.SkipWhile(cell => cell.IsEmpty).All(TryAdd))
            {
                Lines.Add(closing is null ? (row.Line, Numbers.Count - start) : throw NotNumbers(closing));
                if (Lines.Count > Limits.RecordPoints || Numbers.Count > MostNumbers)
                {
                    throw TooLong(path);
                }

                continue;
            }

            Numbers.RemoveRange(start, Numbers.Count - start);
            if (IsDamaged(row))
            {
                throw NotNumbers(row);
            }

            if (Lines.Count > 0)
            {
                closing ??= row.Cells[0].Text.StartsWith('#') ? null : row;
            }
            else
            {
                Header.Add(Header.Count < MostHeaderRows ? row : throw NoNumbers());
            }
        }

        if (Lines.Count == 0)
        {
            throw NoNumbers();
        }
    }

    public List<Row> Header { get; } = [];

    /// <summary>In the order of reading.</summary>
    public List<double> Numbers { get; } = [];

    /// <summary>Each line of numbers, and how many it has.</summary>
    public List<(int Line, int Count)> Lines { get; } = [];

    public static InputException TooLong(string path) =>
        new($"the record has more points than the limit of {Limits.RecordPoints}; cut it or resample it", file: path);

    private static bool IsNumeric(Cell cell) => cell.IsEmpty || (Number.Starts(cell.Text) && Number.Read(cell.Text).Rest.Length == 0);

    private static bool IsGap(Cell cell) =>
        Spelling.Fold(cell.Text) is "nan" or "inf" or "infinity" or "na" or "div0" or "value" or "ref" or "num"
        && (cell.Text.Length <= 4 || !char.IsLetter(cell.Text[0]));

    // A row that was meant as data. Above the data, a title may well start with a number.
    private bool IsDamaged(Row row) => Lines.Count > 0
        ? Number.Starts(row.Cells[0].Text) || IsGap(row.Cells[0]) || row.Cells[0].IsEmpty && Number.Starts(row[1].Text)
        : row.Cells.All(cell => IsGap(cell) || (IsNumeric(cell) && !cell.Text.AsSpan().ContainsAny("/:") && cell.Text.Count('.') < 2))
            || (row.Cells.Length == 2 && row.Cells[0].ToNumber(mark) == 0);

    private bool TryAdd(Cell cell)
    {
        if (cell.ToNumber(mark) is { } number)
        {
            Numbers.Add(number);
            return true;
        }

        // Fixed-width formats run numbers together: -.1234E-02-.5678E-02.
        var parts = BeforeSign().Split(cell.Text);
        var numbers = Array.ConvertAll(parts, part => part.Contains('.') || part is ['-', ..] && parts[0] is ['-', ..]
            ? Number.Parse(part, DecimalMark.Point)
            : null);
        if (parts.Length < 2 || numbers.Contains(null))
        {
            return false;
        }

        Numbers.AddRange(numbers.Select(part => part!.Value));
        return true;
    }

    private InputException NotNumbers(Row row)
    {
        var cell = row.Cells.FirstOrDefault(cell => !cell.IsEmpty && cell.ToNumber(mark) is null, new(""));
        var problem = cell.IsEmpty ? "a cell is empty" : Number.Read(cell.Text, mark).Problem ?? $"{Typography.Quote(cell.Text)} is not a number";
        return new($"{problem}; under its header, a record holds only numbers", file: path, line: row.Line);
    }

    private InputException NoNumbers() =>
        new("no rows of numbers were found; a record is accelerations, with or without a column of times", file: path);

    [GeneratedRegex(@"(?<=\d)(?=[-+])")]
    private static partial Regex BeforeSign();
}
