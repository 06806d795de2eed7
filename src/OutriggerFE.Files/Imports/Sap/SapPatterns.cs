using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>A SAP2000 file's load patterns, and the mass source and the P-delta case that are made of them.</summary>
internal sealed class SapPatterns(SapTables tables)
{
    private readonly OrderedDictionary<string, SapRecord> patterns =
        tables.ByName("LOAD PATTERN DEFINITIONS", "LoadPat");

    private readonly OrderedDictionary<string, SapRecord> cases = tables.ByName("LOAD CASE DEFINITIONS", "Case");

    // By pattern: the first of its loads that was not read, and the first of those that may have weight.
    private readonly Dictionary<string, (SapRecord Row, string Kind)> unread = [];
    private readonly Dictionary<string, (SapRecord Row, string Kind)> unweighed = [];

    /// <summary>The pattern that a row names, as its definition spells it.</summary>
    public string NameIn(SapRecord row, string field = "LoadPat") =>
        patterns.GetValueOrDefault(row.Text(field))?.Text("LoadPat")
        ?? throw row.Refuse($"{row.Quote(field)} is not a load pattern; export all of the model's tables");

    /// <summary>Leaves a load out. Its pattern can then be no load, and no mass either if the load may weigh.</summary>
    public void PassOver(SapRecord row, string kind, bool mayWeigh)
    {
        unread.TryAdd(NameIn(row), (row, kind));
        if (mayWeigh)
        {
            unweighed.TryAdd(NameIn(row), (row, kind));
        }
    }

    /// <summary>Call this, and the two below, once the objects' loads have been read.</summary>
    public LoadPattern[] All()
    {
        string[] weightless = ["TEMPERATURE", "STRAIN", "DEFORMATION", "DISPLACEMENT", "TARGET FORCE", "ROTATE"];
        foreach (var table in tables.All.Where(table => SapCatalogue.HasOtherLoads(table.Key)))
        {
            var mayWeigh = !weightless.Any(kind => table.Key.EndsWith(kind, StringComparison.Ordinal));
            table.ToList().ForEach(row => PassOver(row, "loads of a kind that is not read", mayWeigh));
        }

        return [.. patterns.Select(pattern => Pattern(pattern.Key, pattern.Value))];
    }

    /// <summary>The default one, unless the case on which the modal case starts names another.</summary>
    public MassSource MassSource()
    {
        if (tables["MASSES 1 - MASS SOURCE"].ToArray() is [var old, ..] oldRows)
        {
            old.Require("MassFrom", "choose Elements, Loads or All", "Elements", "Loads", "All");
            var hasOwn = !old.Is("MassFrom", "Loads");
            return Source(hasOwn, hasOwn, old.IsOneOf("MassFrom", "Elements") ? [] : oldRows);
        }

        var sources = tables["MASS SOURCE"].GroupBy(row => row.Text("MassSource"), SapRecord.Names).ToList();
        var named = StartingCases().Select(row => row.Find("MassSource"))
            .Select(name => sources.Find(source => SapRecord.Names.Equals(source.Key, name)));
        var rows = named.Concat(sources.Where(source => source.First().Flag("IsDefault"))).Concat(sources)
            .FirstOrDefault(source => source is not null);
        if (rows?.First() is not { } first)
        {
            return new MassSource();
        }

        if (sources.Count > 1)
        {
            tables.Note(first, "of the file's mass sources, this one is used");
        }

        var hasElements = first.Flag("Elements", true);
        return Source(hasElements, first.Flag("Masses", hasElements), first.Flag("Loads") ? rows : []);
    }

    /// <summary>The loads of the nonlinear cases whose stiffness the modal case uses, if they have P-delta.</summary>
    public PresetPDelta? PDelta()
    {
        var chain = StartingCases();
        var followed = Along(chain);
        WarnOfUnusedPDelta(chain, hasPDelta: followed is not null);
        return followed;
    }

    private bool HasPDelta(SapRecord loadCase) =>
        tables["CASE - STATIC 4 - NONLINEAR PARAMETERS"]
            .Any(row => row.Is("Case", loadCase.Text("Case")) && !row.IsOneOf("GeoNonLin", "None"));

    private PresetPDelta? Along(List<SapRecord> chain)
    {
        if (chain is not [var last, ..])
        {
            return null;
        }

        var names = chain.Select(row => row.Text("Case")).ToHashSet(SapRecord.Names);
        IEnumerable<SapRecord> Rows(string table) => tables[table].Where(row => names.Contains(row.Text("Case")));
        SapRecord[] stages = [.. Rows("CASE - STATIC 6 - NONLINEAR STAGE DATA")];
        if (stages.Length > 0)
        {
            tables.Warn(stages[0], $"this case {CaseWarnings.Staged}");
        }

        if (!HasPDelta(last))
        {
            tables.Note(last, "the modal case starts from this case, which has no P-delta; all stays elastic");
            return null;
        }

        // A stage that loads only a part would count its whole pattern.
        var staged = stages.Where(row => row.Is("LoadType", "Load pattern")).ToLookup(row => row.Is("ObjName", "ALL"));
        List<SapRecord> loads =
            [.. Rows("CASE - STATIC 1 - LOAD ASSIGNMENTS"), .. staged[false].Any() ? [] : staged[true]];
        loads.ForEach(row => row.Require("LoadType", "make the P-delta case of load patterns", "Load pattern"));
        if (loads.Count == 0)
        {
            tables.Warn(last, $"this case {CaseWarnings.NoLoads}");
            return null;
        }

        tables.Note(last, "the modal case starts from this case; only its P-delta is kept, and all stays elastic");
        return new PresetPDelta(Factors(loads, "LoadName", "LoadSF", "the P-delta case"));
    }

    /// <summary>Beside a P-delta that is used, another matters only if a linear case starts on it.</summary>
    private void WarnOfUnusedPDelta(List<SapRecord> chain, bool hasPDelta)
    {
        var users =
            cases.Values.Where(row => row.Find("Type")?.StartsWith("Lin", StringComparison.OrdinalIgnoreCase) == true)
            .ToLookup(row => row.Find("InitialCond") ?? "", row => row.Text("Case"), SapRecord.Names);
        var unused = cases.Values.Except(chain).Where(HasPDelta).OrderBy(row => !users.Contains(row.Text("Case")));
        if (unused.FirstOrDefault() is { } first && (!hasPDelta || users.Contains(first.Text("Case"))))
        {
            var name = first.Text("Case");
            tables.Warn(first, CaseWarnings.Unused(name, users[name], ModalCase()?.Text("Case"), hasPDelta));
        }
    }

    private SapRecord? ModalCase() =>
        cases.Values.Where(row => row.Is("Type", "LinModal")).OrderBy(row => !row.Flag("RunCase", true))
            .FirstOrDefault();

    /// <summary>The case on which the modal case starts, then the one on which that starts, and so on.</summary>
    private List<SapRecord> StartingCases()
    {
        List<SapRecord> chain = [];
        for (var row = ModalCase(); row?.IsOneOf("InitialCond", "Zero") == false; row = chain[^1])
        {
            var before = cases.GetValueOrDefault(row.Text("InitialCond"));
            if (before is null || chain.Count == 100)
            {
                throw row.Refuse($"{row.Quote("InitialCond")} does not lead back to the unloaded state; correct it");
            }

            before.Require("Type", "start the modal case from zero, or from a nonlinear static case", "NonStatic");
            chain.Add(before);
        }

        return chain;
    }

    private LoadPattern Pattern(string name, SapRecord row)
    {
        var pattern = new LoadPattern(name, row.Number("SelfWtMult", 0));
        if (!row.IsOneOf("AutoLoad", "None"))
        {
            return pattern with { WhyUnknown = $"SAP2000 generates it ({row.Text("AutoLoad")})" };
        }

        return unread.TryGetValue(name, out var load)
            ? pattern with { WhyUnknown = $"it has {load.Kind} ({load.Row.Table}, line {load.Row.Line})" }
            : pattern;
    }

    private MassSource Source(bool hasSelfMass, bool hasAddedMass, IEnumerable<SapRecord> loads) => new()
    {
        HasSelfMass = hasSelfMass,
        HasAddedMass = hasAddedMass,
        Patterns =
            Factors(loads.Where(row => row.Find("LoadPat") is not null), "LoadPat", "Multiplier", "the mass source"),
    };

    private Dictionary<string, double> Factors(IEnumerable<SapRecord> rows, string name, string factor, string user)
    {
        var factors = rows.GroupBy(row => NameIn(row, name))
            .ToDictionary(same => same.Key, same => same.Sum(row => row.Number(factor)));
        if (factors.Keys.FirstOrDefault(unweighed.ContainsKey) is { } pattern)
        {
            var (row, kind) = unweighed[pattern];
            throw row.Refuse($"{user} has {pattern}, which has {kind}; give them as forces in the GLOBAL system");
        }

        return factors;
    }
}
