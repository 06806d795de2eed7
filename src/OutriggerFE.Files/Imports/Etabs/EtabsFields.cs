using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>
/// The keys and values of one thing, which may take several lines. It remembers which keys were asked for, so that no
/// other goes unnoticed.
/// </summary>
internal sealed class EtabsFields
{
    private readonly EtabsFile file;
    private readonly OrderedDictionary<string, (List<string> Values, int Line)> fields = [];
    private readonly HashSet<string> asked = [];

    /// <param name="file">For messages.</param>
    /// <param name="name">For messages, such as "section 'C1'".</param>
    /// <param name="records">At least one.</param>
    /// <param name="skipped">How many words of each line name the thing.</param>
    public EtabsFields(EtabsFile file, string name, IEnumerable<EtabsRecord> records, int skipped)
    {
        this.file = file;
        Name = name;
        Line = records.First().Line;
        foreach (var record in records)
        {
            Add(record, skipped);
        }
    }

    public string Name { get; }

    public int Line { get; }

    public bool Has(string key) => Values(key) is not null;

    /// <summary>The words after a key; null if it is absent.</summary>
    public IReadOnlyList<string>? Values(string key)
    {
        asked.Add(key);
        return fields.TryGetValue(key, out var field) ? field.Values : null;
    }

    public string? Text(string key) => Values(key) is { } values ? values.ElementAtOrDefault(0) ?? "" : null;

    /// <summary>In capitals, with only its letters and digits; empty if it is absent.</summary>
    public string Word(string key) => string.Concat((Text(key) ?? "").Where(char.IsLetterOrDigit)).ToUpperInvariant();

    public bool? Yes(string key) => Word(key) switch
    {
        "YES" or "TRUE" => true,
        "NO" or "FALSE" => false,
        _ => Has(key) ? throw Bad(key, "must be Yes or No") : null,
    };

    public double? Number(string key) =>
        Text(key) is { } text ? EtabsRecord.Number(text) ?? throw Bad(key, "must be a number") : null;

    /// <summary>Zero or more.</summary>
    public double? Size(string key) => Number(key) is < 0 ? throw Bad(key, "must not be negative") : Number(key);

    /// <summary>One that must be there, and above zero.</summary>
    public double Positive(string key) => Number(key) switch
    {
        null => throw Refusal($"has no {key}; give it one"),
        < 1e-30 => throw Bad(key, "must be greater than zero"),
        var value => value.Value,
    };

    public InputException Refusal(string problem) => file.Refusal($"{Name} {problem}", Line);

    public InputException Bad(string key, string problem) =>
        file.Refusal($"{key} {Typography.Quote(Text(key) ?? "")} of {Name} {problem}", fields[key].Line);

    /// <summary>
    /// Reports each key that was not asked for, unless it starts as one that has no effect here does.
    /// </summary>
    /// <param name="harmless">Separated by spaces.</param>
    public void PassOver(string harmless)
    {
        var starts = harmless.Split(' ');
        foreach (var (key, (_, line)) in fields.Where(field => !asked.Contains(field.Key)))
        {
            if (!starts.Any(start => key.StartsWith(start, StringComparison.Ordinal)))
            {
                file.Unknown(key, Name, line);
            }
        }
    }

    // A quoted word where a key should be is one more value, unless it names a spring as version 9 does.
    private void Add(EtabsRecord record, int skipped)
    {
        List<string>? values = null;
        foreach (var (text, isQuoted) in record.Words.Skip(skipped))
        {
            var isSpring = text.StartsWith("SPRINGK", StringComparison.Ordinal);
            if (values is [] || (values is not null && isQuoted && !isSpring))
            {
                values.Add(text);
            }
            else
            {
                values = [];
                fields[text.ToUpperInvariant()] = (values, record.Line);
            }
        }
    }
}
