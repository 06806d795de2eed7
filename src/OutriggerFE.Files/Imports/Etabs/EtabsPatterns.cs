using OutriggerFE.Buildings.Imports;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>Reads the load patterns, and the mass source and the preset P-delta that combine them.</summary>
internal sealed class EtabsPatterns(EtabsFile file)
{
    private static readonly string[] Typed = ["USERLOADS", "USERLOAD", "USERDEFINED", "USER"];

    // Version 9 calls a pattern a load case.
    private readonly string keyword = file["LOADPATTERN"].Any() ? "LOADPATTERN" : "LOADCASE";
    private readonly Dictionary<string, EtabsFields> unread = [];

    /// <summary>The pattern that a key names, as its definition spells it.</summary>
    public string Of(EtabsFields user, string key) => Named(user.Text(key) ?? "", user.Line);

    /// <summary>Marks the pattern of a load that is not read, so that it is refused wherever it is used.</summary>
    public void HasUnread(EtabsFields load, bool isHarmless)
    {
        if (!isHarmless)
        {
            unread.TryAdd(Of(load, "LC"), load);
        }
    }

    /// <param name="levelOf">The index of a storey's level, from its name and the line that names it.</param>
    public LoadPattern[] All(Func<string, int, int> levelOf) =>
    [
        .. file[keyword].GroupBy(record => record[0], StringComparer.OrdinalIgnoreCase)
            .Select(lines => Pattern(lines.Key, Fields("pattern", lines), levelOf)),
    ];

    public MassSource MassSource()
    {
        if (file.Options("MASSOPTIONS") is { } options)
        {
            var kind = options.Word("SOURCE");
            var hasOwn = kind != "LOADS";
            NoteVertical(options.Yes("LATERALONLY") == false, options.Line);
            return new MassSource
            {
                HasSelfMass = hasOwn,
                HasAddedMass = hasOwn,
                Patterns = Factors(kind is "MASS" or "" ? [] : Terms("MASSOPTIONS")),
                LumpsAtFloors = options.Yes("STORYLEVELONLY") ?? true,
            };
        }

        var sources = file["MASSSOURCE"].GroupBy(record => record[0])
            .Select(lines => (lines.Key, Fields: Fields("mass source", lines)))
            .ToList();
        if (sources.Count == 0)
        {
            return new MassSource { LumpsAtFloors = true };
        }

        var (name, source) = sources.OrderBy(one => one.Fields.Yes("ISDEFAULT") != true).First();
        if (source.Yes("INCLUDEMOVE") == true || source.Yes("INCLUDELATERALMASS") == false)
        {
            throw source.Refusal("moves the centres of mass, or has no lateral mass; make a plain source the default");
        }

        if (sources.Count > 1)
        {
            file.Note(
                $"of the {sources.Count} mass sources, the default one is used: {Typography.Quote(name)}",
                source.Line
            );
        }

        NoteVertical(source.Yes("INCLUDEVERTICALMASS") == true, source.Line);
        var loads =
            file.Lines("MASSSOURCELOAD", name).Select(line => (Named(line[1], line.Line), file.Number(line, 2)));
        var read = new MassSource
        {
            HasSelfMass = source.Yes("INCLUDEELEMENTS") ?? false,
            HasAddedMass = source.Yes("INCLUDEADDEDMASS") ?? false,
            Patterns = Factors(source.Yes("INCLUDELOADS") == true ? loads : []),
            LumpsAtFloors = source.Yes("LUMPATSTORIES") ?? true,
        };
        source.PassOver("ISDEFAULT MOVERATIO");
        return read;
    }

    public PresetPDelta? PDelta()
    {
        var options = file.Options("PDELTA");
        var method = options?.Word("METHOD");
        return method switch
        {
            null or "" or "NONE" => null,
            "ITERATIVE" => Factors(Terms("PDELTA")) is { Count: > 0 } factors ? new(factors) : null,
            _ when method.StartsWith("NONITER", StringComparison.Ordinal) => new(Factors([])),
            _ => throw options!.Bad("METHOD", "must be NONE, ITERATIVE or NONITERATIVE"),
        };
    }

    private EtabsFields Fields(string what, IGrouping<string, EtabsRecord> lines) =>
        new(file, $"{what} {Typography.Quote(lines.Key)}", lines, 1);

    private string Named(string name, int line) =>
        file.Lines(keyword, name).FirstOrDefault()?[0]
        ?? throw file.Refusal($"the file defines no load pattern {Typography.Quote(name)}", line);

    private IEnumerable<(string, double)> Terms(string owner) =>
        file[owner].Select(line => new EtabsFields(file, owner, [line], 0))
            .Where(term => term.Has("LOAD"))
            .Select(term => (Of(term, "LOAD"), term.Number("FACTOR") ?? 1));

    private Dictionary<string, double> Factors(IEnumerable<(string Pattern, double Factor)> terms)
    {
        Dictionary<string, double> factors = [];
        foreach (var (pattern, factor) in terms.Where(term => term.Factor != 0))
        {
            factors[pattern] = unread.TryGetValue(pattern, out var load)
                ? throw load.Refusal("counts as mass or weight, but is of a TYPE that is not read; make it uniform")
                : factors.GetValueOrDefault(pattern) + factor;
        }

        return factors;
    }

    private void NoteVertical(bool isIncluded, int line)
    {
        if (isIncluded)
        {
            file.Note("the mass source has vertical mass, which is left out, so there are no vertical modes", line);
        }
    }

    /// <summary>A seismic or a wind pattern is known only if the user typed its forces.</summary>
    private LoadPattern Pattern(string name, EtabsFields fields, Func<string, int, int> levelOf)
    {
        List<(int, Vector3D)> forces = [];
        var why = unread.TryGetValue(name, out var load)
            ? $"line {load.Line} has a load of a type that is not read"
            : null;
        why = fields.Has("NOTIONALLOAD") ? "ETABS generates it as a notional load" : why;
        foreach (var line in file.Lines("SEISMIC", name).Concat(file.Lines("WIND", name)))
        {
            var code = line.Words is [_, (var text, true), ..] ? text : null;
            var part = new EtabsFields(file, fields.Name, [line], code is null ? 1 : 2);
            if ((part.Text("USERLOAD") ?? part.Text("STORY")) is { } storey && (part.Has("FX") || part.Has("FY")))
            {
                var force = file.Force * new Vector3D(part.Number("FX") ?? 0, part.Number("FY") ?? 0, 0);
                forces.Add((levelOf(storey, line.Line), force));
                why = part.Number("SET") > 1 ? "it has several sets of forces" : why;
            }
            else if (code is not null && !Typed.Contains(Spelling.Fold(code).ToUpperInvariant()))
            {
                why = $"ETABS generates it by {Typography.Quote(code)}, and automatic loads are not computed here";
            }
        }

        return new LoadPattern(name, fields.Number("SELFWEIGHT") ?? 0) { WhyUnknown = why, FloorForces = forces };
    }
}
