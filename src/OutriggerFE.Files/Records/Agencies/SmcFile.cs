using System.Text.RegularExpressions;

namespace OutriggerFE.Files.Records.Agencies;

/// <summary>The USGS's SMC format: 11 lines of text, 48 integers, 50 reals, comments, and a series in cm/s².</summary>
internal static partial class SmcFile
{
    // Places in the two headers, from 0.
    private const int ValueCount = 16;
    private const int Precision = 46;
    private const int SamplesPerSecond = 1;

    // The header has 1.7e38 for a real that is not known.
    private const double Unknown = 1e38;

    public static bool Matches(string start) => Signature().IsMatch(start);

    public static IEnumerable<Channel> Read(FixedWidthText text)
    {
        while (text.SkipTo(Title()))
        {
            var kind = text.Peek().TrimStart()[0];
            if (kind > '2')
            {
                throw kind is '3' or '4'
                    ? RecordErrors.OtherMotion(kind == '3' ? "velocity" : "displacement", text.Path, text.Line)
                    : RecordErrors.Spectrum(text.Path, text.Line);
            }

            var unit = kind == '0' ? null : new Stated<string>("cm/s2", text.Line);
            var name = text.ReadLines(11).Find(Name())?.Value ?? "";
            var countLine = text.Line + ValueCount / 8;
            var integers = text.ReadNumbers(48, 10);
            var count = new Stated<double>(integers[ValueCount], countLine);

            // An 8 there means five values of 14 characters on a line, in place of eight of 10.
            var width = integers[Precision] == 8 ? 14 : 10;
            var rateLine = text.Line;
            var rate = text.ReadNumbers(50, 15)[SamplesPerSecond];
            text.ReadUntil(DataRow(), "the series");

            // With no rate, the values are pairs of a time and an acceleration.
            var (values, step) = rate is > 0 and < Unknown
                ? (text.ReadSeries(count, width), new(1 / rate, rateLine))
                : text.ReadPairs(count with { Value = count.Value / 2 }, width);
            yield return new(name, values, unit, step)
            {
                Warning = kind == '1' ? Channel.Uncorrected : null,
                Note = kind == '0' ? "its title does not say what it holds; by --unit it is an acceleration" : null,
            };
        }
    }

    // The title, and a row of integers on line 12.
    [GeneratedRegex(@"\A *[0-7] [A-Z].*\n(.*\n){10}( +-?[0-9]+){8} *\n")]
    private static partial Regex Signature();

    [GeneratedRegex(@"^ *[0-7] [A-Z]{4}")]
    private static partial Regex Title();

    [GeneratedRegex(@"component\s*=\s*(?<value>\S+)", TextHeader.Options)]
    private static partial Regex Name();

    [GeneratedRegex(@"^[-+ ]*[0-9]*\.[0-9]")]
    private static partial Regex DataRow();
}
