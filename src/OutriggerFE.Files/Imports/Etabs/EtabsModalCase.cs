using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>Reads the mass source and the P-delta load that the file's first modal case uses.</summary>
internal sealed class EtabsModalCase
{
    private readonly EtabsFile file;
    private readonly EtabsPatterns patterns;

    // The modal case, then the nonlinear case that it starts from, and so on. Empty if there is no modal case.
    private readonly List<(string Name, EtabsFields Fields)> cases = [];

    public EtabsModalCase(EtabsFile file, EtabsPatterns patterns)
    {
        this.file = file;
        this.patterns = patterns;
        var name = file["LOADCASE"].FirstOrDefault(IsModal)?[0];
        while (name is not null && !cases.Exists(known => known.Name == name))
        {
            var fields = cases.Count == 0
                ? new EtabsFields(file, $"load case {Typography.Quote(name)}", file.Lines("LOADCASE", name), 1)
                : file.Definition("LOADCASE", "load case", name, cases[^1].Fields);
            if (fields.Word("EXCLUDEGROUP") is not ("" or "NONE"))
            {
                throw fields.Bad("EXCLUDEGROUP", "is not modelled; delete the group's objects, or exclude nothing");
            }

            cases.Add((name, fields));
            name = fields.Word("INITCOND") is "" or "PRESET" or "NONE" ? null : fields.Text("INITCOND");
        }
    }

    public MassSource MassSource()
    {
        if (file.Options("MASSOPTIONS") is { } options)
        {
            return Version9MassSource(options);
        }

        if (SourceName() is not { } name)
        {
            return new MassSource { LumpsAtFloors = true };
        }

        var source = Source(name);
        if (source.Yes("INCLUDEMOVE") == true || source.Yes("INCLUDELATERALMASS") == false)
        {
            throw source.Refusal("moves the centres of mass, or has no lateral mass; make a plain source the default");
        }

        NoteVerticalMass(source.Yes("INCLUDEVERTICALMASS") == true, source.Line);
        var loads = file.Lines("MASSSOURCELOAD", name)
            .Select(line => (patterns.Named(line[1], line.Line), file.Number(line, 2)));
        var read = new MassSource
        {
            HasSelfMass = source.Yes("INCLUDEELEMENTS") ?? false,
            HasAddedMass = source.Yes("INCLUDEADDEDMASS") ?? false,
            Patterns = patterns.Factors(source.Yes("INCLUDELOADS") == true ? loads : []),
            LumpsAtFloors = source.Yes("LUMPATSTORIES") ?? true,
        };
        source.PassOver("ISDEFAULT MOVERATIO");
        return read;
    }

    /// <summary>Null if the modes have no P-delta.</summary>
    public PresetPDelta? PDelta()
    {
        var followed = OfModalCase();
        WarnOfUnusedPDelta(hasPDelta: followed is not null);
        return followed;
    }

    private static bool HasPDelta(EtabsFields loadCase) => loadCase.Word("NLGEOMTYPE") is not ("" or "NONE");

    private PresetPDelta? OfModalCase()
    {
        var preset = Preset();
        if (cases.Count == 0 || cases[0].Fields.Word("INITCOND") is "" or "PRESET")
        {
            return preset;
        }

        var modal = cases[0].Fields;
        var earlier = cases.Skip(1).ToArray();
        var staged = Array.Find(earlier, one => one.Fields.Has("STAGE")).Fields;
        if (earlier.Length > 0 && HasPDelta(earlier[0].Fields))
        {
            if (staged is not null)
            {
                throw staged.Refusal("is staged, which is not modelled; start the modal case from the preset P-delta");
            }

            var loads =
                FromLoads(earlier.SelectMany(one => Terms(file.Lines("LOADCASE", one.Name), 1, "LOADPAT", "SF")));
            if (loads is null)
            {
                file.Warn($"{earlier[0].Fields.Name} {CaseWarnings.NoLoads}", earlier[0].Fields.Line);
            }

            return loads;
        }

        if (staged is not null)
        {
            file.Warn($"{staged.Name} {CaseWarnings.Staged}", staged.Line);
        }

        if (preset is not null)
        {
            const string Fix = "start it on the preset, or give 'p-delta' in the model file";
            file.Warn($"{modal.Name} does not use the preset P-delta, so it is left out; {Fix}", modal.Line);
        }

        return null;
    }

    /// <summary>Beside a P-delta that is used, another matters only if a linear case starts on it.</summary>
    private void WarnOfUnusedPDelta(bool hasPDelta)
    {
        var all = file["LOADCASE"].GroupBy(line => line[0])
            .Select(lines => (Name: lines.Key, Fields: new EtabsFields(file, lines.Key, lines, 1)))
            .ToArray();
        var users = all.Where(one => !one.Fields.Word("TYPE").StartsWith("NONLINEAR", StringComparison.Ordinal))
            .ToLookup(one => one.Fields.Text("INITCOND") ?? "", one => one.Name);
        var unused = all.Where(one => HasPDelta(one.Fields) && !cases.Exists(used => used.Name == one.Name))
            .OrderBy(one => !users.Contains(one.Name));
        if (unused.FirstOrDefault() is ({ } name, var fields) && (!hasPDelta || users.Contains(name)))
        {
            file.Warn(CaseWarnings.Unused(name, users[name], cases.FirstOrDefault().Name, hasPDelta), fields.Line);
        }
    }

    private static bool IsModal(EtabsRecord line) =>
        line[1].Equals("TYPE", StringComparison.OrdinalIgnoreCase)
        && line[2].StartsWith("Modal", StringComparison.OrdinalIgnoreCase);

    private PresetPDelta? Preset()
    {
        var options = file.Options("PDELTA");
        var method = options?.Word("METHOD");
        return method switch
        {
            null or "" or "NONE" => null,
            "ITERATIVE" => FromLoads(Terms(file["PDELTA"], 0, "LOAD", "FACTOR")),
            _ when method.StartsWith("NONITER", StringComparison.Ordinal) => new(patterns.Factors([])),
            _ => throw options!.Bad("METHOD", "must be NONE, ITERATIVE or NONITERATIVE"),
        };
    }

    private PresetPDelta? FromLoads(IEnumerable<(string, double)> terms) =>
        patterns.Factors(terms) is { Count: > 0 } factors ? new(factors) : null;

    private MassSource Version9MassSource(EtabsFields options)
    {
        var kind = options.Word("SOURCE");
        NoteVerticalMass(options.Yes("LATERALONLY") == false, options.Line);
        return new MassSource
        {
            HasSelfMass = kind != "LOADS",
            HasAddedMass = kind != "LOADS",
            Patterns = patterns.Factors(kind is "MASS" or "" ? [] : Terms(file["MASSOPTIONS"], 0, "LOAD", "FACTOR")),
            LumpsAtFloors = options.Yes("STORYLEVELONLY") ?? true,
        };
    }

    /// <summary>The source that one of the cases names, or else the default one; null if the file has none.</summary>
    private string? SourceName()
    {
        string[] names = [.. file["MASSSOURCE"].Select(line => line[0]).Distinct()];
        var named = cases.Select(one => one.Fields.Text("MASSSOURCE")).FirstOrDefault(names.Contains);
        var name = named ?? names.OrderBy(other => Source(other).Yes("ISDEFAULT") != true).FirstOrDefault();
        if (names.Length > 1)
        {
            var which = named is null ? "the default one" : "the modal case's";
            var note = $"of the {names.Length} mass sources, {which} is used: {Typography.Quote(name!)}";
            file.Note(note, Source(name!).Line);
        }

        return name;
    }

    private EtabsFields Source(string name) =>
        new(file, $"mass source {Typography.Quote(name)}", file.Lines("MASSSOURCE", name), 1);

    /// <summary>The pattern and the factor of each line that names a pattern.</summary>
    private IEnumerable<(string, double)> Terms(
        IEnumerable<EtabsRecord> lines,
        int skipped,
        string key,
        string factor
    ) =>
        lines.Select(line => new EtabsFields(file, line.Keyword, [line], skipped))
            .Where(term => term.Has(key))
            .Select(term => (patterns.Of(term, key), term.Number(factor) ?? 1));

    private void NoteVerticalMass(bool isIncluded, int line)
    {
        if (isIncluded)
        {
            file.Note("the mass source has vertical mass, which is left out, so there are no vertical modes", line);
        }
    }
}
