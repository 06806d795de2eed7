using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using OutriggerFE.Buildings;

namespace OutriggerFE.Files.Tables;

/// <summary>The rows of a text whose cells are separated by commas, semicolons, tabs, bars or spaces.</summary>
internal sealed class DelimitedText(string text, string path)
{
    /// <summary>A space stands for any run of spaces and tabs.</summary>
    public char Separator { get; } = Separators.Find(CheckLines(text, path));

    /// <summary>The rows that are not empty, read as they are asked for.</summary>
    public IEnumerable<Row> Rows() => Separator == ' ' ? SpacedText.Rows(text) : SeparatedRows();

    /// <summary>The text, if its lines are within the limits.</summary>
    public static string CheckLines(string text, string path)
    {
        var line = 0;
        foreach (var range in text.AsSpan().Split('\n'))
        {
            if (++line > InputLimits.TextLines || range.GetOffsetAndLength(text.Length).Length > InputLimits.LineLength)
            {
                var problem =
                    line > InputLimits.TextLines
                        ? $"the file has more lines than the limit of {InputLimits.TextLines}"
                        : $"this line is longer than the limit of {InputLimits.LineLength} characters";
                throw new InputException(problem, file: path, line: line);
            }
        }

        return text;
    }

    private IEnumerable<Row> SeparatedRows()
    {
        using var parser = new CsvParser(
            new StringReader(text),
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = Separator.ToString(),
                BadDataFound = null,
                IgnoreBlankLines = false,
                TrimOptions = TrimOptions.Trim,
            }
        );
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            // A heading may wrap in its quotes, but a stray quote would swallow the rows after it.
            if (parser.RawRow - line > 4 || (parser.RawRow > line && parser.RawRecord.AsSpan().Count('"') % 2 == 1))
            {
                const string Message = "a quotation mark on this line is not closed; remove it";
                throw new InputException(Message, file: path, line: line);
            }

            var isHint = line == 1 && Separators.Declared(text) is not null;
            if (!isHint && Row.Of(line, Array.ConvertAll(parser.Record!, cell => new Cell(cell.Trim()))) is { } row)
            {
                yield return row;
            }
        }
    }
}
