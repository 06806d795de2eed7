using System.Text.RegularExpressions;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Records;

/// <summary>What the lines above a record's numbers state, as PEER, ESM or K-NET word it, or in prose.</summary>
internal sealed partial class RecordHeader(IReadOnlyList<Row> rows)
{
    private const RegexOptions Loose =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string Value = @"(?<value>-?(\d+([.,]\d+)?|\.\d+)(e[-+]?\d+)?)";
    private const string Fraction = @"(?<value>0?[.,]\d+|\d([.,]\d+)?e-\d+)";
    private const string Is = @"(\s|[:=]|of\b|is\b|are\b|in\s)*";
    private const string UnitText = @"[(\[]?(?<unit>(\d\S*\s)?[^\s,;()\[\]]+(\ss\^?-2)?)";

    private readonly List<Stated<string>> lines =
    [
        .. rows.Select(row => new Stated<string>(Typography.Plain(string.Concat(row.Text.Take(300))), row.Line)),
    ];

    /// <summary>The number of points.</summary>
    public Stated<double>? Count =>
        First(CountAndStep(), "count") ?? First(NamedCount()) ?? First(LeadingCount()) ?? KNetCount;

    /// <summary>The time step, s.</summary>
    public Stated<double>? Step =>
        First(CountAndStep())
        ?? First(NamedStep())
        ?? (First(SamplingRate()) is { } rate ? rate with { Value = 1 / rate.Value } : null);

    /// <summary>K-NET's size of one count, in gal.</summary>
    public Stated<double>? Counts =>
        First(KNetScale()) is { } gal && First(KNetScale(), "count") is { } counts
            ? gal with { Value = gal.Value / counts.Value }
            : null;

    private Stated<double>? KNetCount =>
        Counts is not null && First(KNetDuration()) is { } duration && Step is { } step
            ? duration with { Value = Math.Round(duration.Value / step.Value) }
            : null;

    /// <summary>Whether the header calls the record uncorrected, and nowhere corrected.</summary>
    public bool SaysUncorrected => Matches(UncorrectedWord(), "0").Any() && !Matches(CorrectedWord(), "0").Any();

    /// <summary>The first line that mentions a spectrum.</summary>
    public int? SpectrumLine => Matches(SpectrumWord(), "0").FirstOrDefault()?.Line;

    /// <summary>The word of a line that calls the data velocities or displacements.</summary>
    public Stated<string>? OtherMotion => Matches(OtherSeries(), "motion").FirstOrDefault();

    /// <summary>Any mention of velocity or displacement, where nothing mentions acceleration.</summary>
    public Stated<string>? HintOfOtherMotion =>
        lines.Exists(line => line.Value.Contains("accel", StringComparison.OrdinalIgnoreCase))
            ? null
            : Matches(OtherWord(), "motion").FirstOrDefault();

    /// <summary>The units of motion that the header states outright, or else in passing.</summary>
    public List<Stated<string>> Units()
    {
        var peaks = Matches(Peak(), "0").Select(match => match.Line).ToHashSet();
        var named = Matches(NamedUnit(), "unit").Where(unit => MotionUnit(unit.Value) is not null).ToList();
        var passing = Matches(PassingUnit(), "unit").Where(unit => !peaks.Contains(unit.Line));
        var found = named.Count > 0 ? named : [.. passing.Where(unit => MotionUnit(unit.Value) is not null)];
        var accelerations = found.FindAll(unit => MotionUnit(unit.Value)!.Value.Dimension == Dimension.Acceleration);
        return accelerations.Count > 0 ? accelerations : found;
    }

    /// <summary>A unit of acceleration, velocity or displacement, or a multiple such as 0.001 g; else null.</summary>
    public static Unit? MotionUnit(string text)
    {
        text = text.EndsWith("'s", StringComparison.Ordinal) ? text[..^2] : text;
        var (factor, name) = Number.Read(text) is { Value: > 0 } number ? (number.Value, number.Rest) : (1, text);
        return Unit.TryParse(name) is { Dimension: (0, 1, 0 or -1 or -2) } unit
            ? unit with { Size = factor * unit.Size }
            : null;
    }

    private IEnumerable<Stated<string>> Matches(Regex pattern, string group) =>
        lines.SelectMany(line =>
            pattern.Matches(line.Value).Select(match => line with { Value = match.Groups[group].Value })
        );

    private Stated<double>? First(Regex pattern, string group = "value")
    {
        foreach (var line in lines)
        {
            var groups = pattern.Match(line.Value).Groups;
            var text = groups[group].Value;
            var mark = text.Contains(',') && !groups["whole"].Success ? DecimalMark.Comma : DecimalMark.Point;
            if (Number.Parse(text, mark) is { } value)
            {
                return new(groups["ms"].Success ? value / 1000 : value, line.Line);
            }
        }

        return null;
    }

    // "4096 0.0100 NPTS, DT", or just the two numbers in either order.
    [GeneratedRegex(
        @"^(?<count>\d+)[\s,]+" + Value + @"[\s,]+NPTS[\s,]+DT"
            + @"|^(?<count>[1-9]\d*)(\.0*)?[\s,;]+" + Fraction + "$"
            + "|^" + Fraction + @"[\s,;]+(?<count>[1-9]\d*)(\.0*)?$",
        Loose
    )]
    private static partial Regex CountAndStep();

    [GeneratedRegex(
        @"\b(NPTS|NDATA|(number|no\.?) of (data )?(points|samples|values))[\s:=]*(?<whole>(?<value>\d+(,\d{3}\b)*))",
        Loose
    )]
    private static partial Regex NamedCount();

    // "1559 points at equal spacing".
    [GeneratedRegex(@"^(?<value>\d+) (\w+ )?points (at|of)\b", Loose)]
    private static partial Regex LeadingCount();

    [GeneratedRegex(
        @"(\bdt|Δt|\bdelta[ _]?t|\btime[ _]?(step|interval|increment)|\bsampl\w+[ _](interval|period)"
            + @"|\bequal spacing|^\W*step(?=\s*[:=]))"
            + @"([ _]?[(\[]?(s|sec|(?<ms>ms))\b[)\]]?)?"
            + Is
            + Value
            + @"\s*(?<ms>ms|millis)?",
        Loose
    )]
    private static partial Regex NamedStep();

    [GeneratedRegex(
        @"\bsampl\w+[ _](freq\w*|rate)(?=.*(hz|sps))([ _]?[(\[]?hz[)\]]?)?" + Is + Value + @"(?!\d|\s*khz)",
        Loose
    )]
    private static partial Regex SamplingRate();

    [GeneratedRegex(@"^Scale Factor\s+" + Value + @"\s*\(gal\)/(?<count>\d+)", Loose)]
    private static partial Regex KNetScale();

    [GeneratedRegex(@"^Duration Time\(s\)\s+" + Value, Loose)]
    private static partial Regex KNetDuration();

    // "IN UNITS OF G", "UNITS: cm/s^2" or "The units are (g)".
    [GeneratedRegex(@"\bunits?\b" + Is + UnitText, Loose)]
    private static partial Regex NamedUnit();

    // "Acceleration in g", "Velocity history (cm/s)", or a unit of acceleration in brackets anywhere.
    [GeneratedRegex(
        @"(\b(acc\w*|vel\w*|disp\w*|values|data)\.?( \w+){0,2}? in\s+"
            + @"|\b(acc\w*|vel\w*|disp\w*)( \w+){0,2}\s*(?=[(\[])"
            + @"|(?=[(\[](g|gal|\w+/s\w*(\^?2|/s\w*))[)\]]))"
            + UnitText,
        Loose
    )]
    private static partial Regex PassingUnit();

    // ESM has "PROCESSING: none", and Turkey's AFAD "RAW PGA VALUES".
    [GeneratedRegex(@"\b(uncorrected|unprocessed|raw (acc|data|pga|record))|^processing\W+none", Loose)]
    private static partial Regex UncorrectedWord();

    [GeneratedRegex(@"\bcorrected", Loose)]
    private static partial Regex CorrectedWord();

    [GeneratedRegex(@"\be?spe[ck]tr|反应谱|反應譜|طيف|طیف", Loose)]
    private static partial Regex SpectrumWord();

    [GeneratedRegex(@"\b(peak|max|pg[avd])", Loose)]
    private static partial Regex Peak();

    [GeneratedRegex(@"^\W*(?<motion>velocity|displacement) time|data_type\W+(?<motion>velocity|displacement)", Loose)]
    private static partial Regex OtherSeries();

    [GeneratedRegex(@"\b(?<motion>veloc|displ|vel\b|disp\b)", Loose)]
    private static partial Regex OtherWord();
}
