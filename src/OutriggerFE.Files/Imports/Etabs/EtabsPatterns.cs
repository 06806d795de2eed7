using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>Reads the load patterns, with the storey forces that the user typed for wind and earthquakes.</summary>
internal sealed class EtabsPatterns(EtabsFile file)
{
    private static readonly string[] UserDefined = ["USERLOADS", "USERLOAD", "USERDEFINED", "USER"];

    // Version 9 calls a pattern a load case.
    private readonly string keyword = file["LOADPATTERN"].Any() ? "LOADPATTERN" : "LOADCASE";

    // By pattern, its first load that could not be read.
    private readonly Dictionary<string, EtabsFields> unread = [];

    /// <summary>The pattern that a key names, as its definition spells it.</summary>
    public string Of(EtabsFields user, string key) => Named(user.Text(key) ?? "", user.Line);

    /// <summary>A pattern's name as its definition spells it.</summary>
    public string Named(string name, int line) =>
        file.Lines(keyword, name).FirstOrDefault()?[0]
        ?? throw file.Refusal($"the file defines no load pattern {Typography.Quote(name)}", line);

    /// <summary>Records a load that cannot be read, so that its pattern is refused wherever it is used.</summary>
    public void AddUnread(EtabsFields load) => unread.TryAdd(Of(load, "LC"), load);

    /// <param name="levelOf">The index of a storey's level, from its name and the line that names it.</param>
    public LoadPattern[] All(Func<string, int, int> levelOf) =>
    [
        .. file[keyword].GroupBy(record => record[0], StringComparer.OrdinalIgnoreCase)
            .Select(lines => Pattern(lines, levelOf)),
    ];

    /// <summary>The total factor on each pattern of a mass source or a P-delta combination.</summary>
    public Dictionary<string, double> Factors(IEnumerable<(string Pattern, double Factor)> terms)
    {
        Dictionary<string, double> factors = [];
        foreach (var (pattern, factor) in terms.Where(term => term.Factor != 0))
        {
            if (unread.TryGetValue(pattern, out var load))
            {
                throw load.Refusal(
                    "counts as mass or weight, but has a TYPE or a DIR that is not read; make it a uniform gravity load"
                );
            }

            factors[pattern] = factors.GetValueOrDefault(pattern) + factor;
        }

        return factors;
    }

    private LoadPattern Pattern(IGrouping<string, EtabsRecord> lines, Func<string, int, int> levelOf)
    {
        var name = lines.Key;
        var fields = new EtabsFields(file, $"pattern {Typography.Quote(name)}", lines, 1);
        EtabsRecord[] lateral = [.. file.Lines("SEISMIC", name), .. file.Lines("WIND", name)];
        StoreyForce[] typed = [.. lateral.Select(line => TypedForce(line, fields.Name)).OfType<StoreyForce>()];
        return new LoadPattern(name, fields.Number("SELFWEIGHT") ?? 0)
        {
            WhyUnknown = WhyUnknown(name, fields, lateral, typed),
            FloorForces = Array.ConvertAll(typed, force => (levelOf(force.Storey, force.Line), force.Force)),
        };
    }

    private string? WhyUnknown(string name, EtabsFields fields, EtabsRecord[] lateral, StoreyForce[] typed)
    {
        var codes = lateral.Where(line => line.Words is [_, (_, true), ..]).Select(line => line[1]);
        if (codes.LastOrDefault(code => !UserDefined.Contains(Spelling.Fold(code).ToUpperInvariant())) is { } automatic)
        {
            return $"ETABS generates it by {Typography.Quote(automatic)}, and automatic loads are not computed here";
        }

        if (Array.Exists(typed, force => force.Set > 1))
        {
            return "it has several sets of forces";
        }

        if (fields.Has("NOTIONALLOAD"))
        {
            return "ETABS generates it as a notional load";
        }

        return unread.TryGetValue(name, out var load)
            ? $"line {load.Line} has a load of a type that is not read"
            : null;
    }

    /// <summary>
    /// From a line such as <c>WIND "W" USERLOAD SET 1 "Story2" "D1" FX 10</c>. Version 9 has no SET. Null for a line
    /// with no force.
    /// </summary>
    private StoreyForce? TypedForce(EtabsRecord line, string owner)
    {
        if (!line[1].Equals("USERLOAD", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var hasSet = line[2].Equals("SET", StringComparison.OrdinalIgnoreCase) && !line.Words[2].IsQuoted;
        var storey = hasSet ? 4 : 2;
        var keys = line.Words.Skip(storey + 1).SkipWhile(word => word.IsQuoted);
        var fields = new EtabsFields(file, owner, [line with { Words = [.. keys] }], 0);
        if (!fields.Has("FX") && !fields.Has("FY"))
        {
            return null;
        }

        var force = file.Force * new Vector3D(fields.Number("FX") ?? 0, fields.Number("FY") ?? 0, 0);
        return new StoreyForce(line[storey], force, hasSet ? file.Number(line, 3) : 1, line.Line);
    }

    private sealed record StoreyForce(string Storey, Vector3D Force, double Set, int Line);
}
