using System.Globalization;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>The records of an ETABS text file by keyword, its units, and the notes and warnings on it.</summary>
internal sealed class EtabsFile(string path, List<EtabsRecord> records)
{
    private const int MostWarnings = 20;

    // Design data, drawing aids and results, which change neither stiffness nor mass.
    private static readonly string[] HarmlessHeadings =
    [
        "DESIGN", "OVERWRITE", "PREFERENCE", "REBAR", "GRID", "FUNCTION", "LOAD CASES", "LOAD COMBINATIONS", "TABLE",
        "PROJECT", "DIMENSION", "ELEVATION", "REFERENCE", "SECTION CUT", "GENERALIZED", "HINGE", "TENDON",
        "RESPONSE SPECTRUM", "TIME HISTORY", "STATIC NONLINEAR", "PUSHOVER", "CONCRETE SECTIONS", "AUTO SELECT",
        "SECTION DESIGNER", "PIER", "SPECIAL SEISMIC", "STRIP", "PERFORMANCE", "DETAILING", "NAMED",
        "VIBRATION", "CONSTRUCTION SEQUENCE",
    ];

    // More of the same, and definitions that matter only where they are assigned; the assignment is refused.
    private static readonly string[] HarmlessKeywords =
    [
        "TITLE", "RLLF", "GRID", "GENGRID", "END", "LINKPROP", "PANELZONE", "PIERNAME", "SPANDRELNAME", "LOADCASE",
        "MODELHINGESINLINKS", "DYNAMICS", "WINDEXPOSURE", "CONCRETESECTION", "REBARDEFINITION", "SDSECTION", "TOWER",
        "PROJECTINFO", "FUNCTION", "COMBO", "NAMEDF", "NAMEDSH", "NONPRISMATICSECTION", "BRBSECTION", "JOISTSECTION",
        "SOILPROFILE", "ISOLATEDCOLUMNFOOTING", "AREAWALLHINGEREINF",
    ];

    // A key with one of these in it changes stiffness or mass.
    private static readonly string[] Structural =
    [
        "SPRING", "MASS", "LINK", "MOD", "RELEASE", "OFFSET", "ZONE", "PZ", "PARFIX", "CURVEDATA", "THICKNESS", "ORTHO",
    ];

    private readonly ILookup<string, EtabsRecord> byKeyword = records.ToLookup(record => record.Keyword);
    private readonly Dictionary<string, ILookup<string, EtabsRecord>> byName = [];
    private readonly HashSet<string> asked = [];
    private readonly HashSet<string> reported = [];

    public List<Fault> Notes { get; } = [];

    public List<Fault> Warnings { get; } = [];

    /// <summary>The file's unit of force, in N.</summary>
    public double Force { get; private set; }

    /// <summary>Its unit of length, in m.</summary>
    public double Length { get; private set; }

    /// <summary>Its unit of mass, force × s² / length, in kg.</summary>
    public double Mass => Force / Length;

    public string Version => Options("PROGRAM", skipped: 1)?.Text("VERSION") ?? "";

    /// <summary>Whether it is from before 2013, when the numbers jumped from 9 to 13.</summary>
    public bool IsVersion9 => int.TryParse(Version.Split('.')[0], CultureInfo.InvariantCulture, out var n) && n < 13;

    public IEnumerable<EtabsRecord> this[string keyword]
    {
        get
        {
            asked.Add(keyword);
            return byKeyword[keyword];
        }
    }

    public void ReadUnits()
    {
        var units = this["UNITS"].FirstOrDefault()
            ?? throw Refusal("this has no UNITS, so it is not an ETABS text file; export the model as .e2k", null);
        Force = units[0].ToUpperInvariant() switch
        {
            "N" => 1,
            "KN" => 1e3,
            "MN" => 1e6,
            "KGF" or "KG" => 9.80665,
            "TONF" or "TON" => 9806.65,
            "LB" => 4.4482216152605,
            "KIP" => 4448.2216152605,
            _ => throw Refusal($"{Typography.Quote(units[0])} is not a unit of force; export in kN and m", units.Line),
        };
        Length = units[1].ToUpperInvariant() switch
        {
            "M" => 1,
            "CM" => 1e-2,
            "MM" => 1e-3,
            "MICRON" => 1e-6,
            "FT" => 0.3048,
            "IN" => 0.0254,
            _ => throw Refusal($"{Typography.Quote(units[1])} is not a unit of length; export in kN and m", units.Line),
        };
    }

    /// <summary>The lines of a keyword whose first word is a name, in any letter case.</summary>
    public IEnumerable<EtabsRecord> Lines(string keyword, string name)
    {
        if (!byName.TryGetValue(keyword, out var named))
        {
            named = byName[keyword] = this[keyword].ToLookup(record => record[0], StringComparer.OrdinalIgnoreCase);
        }

        return named[name];
    }

    /// <summary>The definition of something that another thing uses.</summary>
    public EtabsFields Definition(string keyword, string what, string name, EtabsFields user) =>
        Lines(keyword, name).Any()
            ? new EtabsFields(this, $"{what} {Typography.Quote(name)}", Lines(keyword, name), 1)
            : throw user.Refusal($"uses {what} {Typography.Quote(name)}, which the file does not define");

    /// <summary>All the lines of a keyword as one; null if there are none.</summary>
    public EtabsFields? Options(string keyword, int skipped = 0) =>
        this[keyword].Any() ? new EtabsFields(this, keyword, this[keyword], skipped) : null;

    /// <summary>A list such as "UX UY RZ".</summary>
    public Direction Directions(string list, int line) =>
        list.Split(' ', StringSplitOptions.RemoveEmptyEntries).Aggregate(Direction.None, (set, word) =>
            word.Length == 2 && char.IsLetter(word[0]) && Enum.TryParse<Direction>(word, ignoreCase: true, out var one)
                ? set | one
                : throw Refusal($"{Typography.Quote(word)} must be UX, UY, UZ, RX, RY or RZ", line)
        );

    public double Number(EtabsRecord record, int index) =>
        EtabsRecord.Number(record[index])
        ?? throw Refusal($"{record.Keyword} needs a number in place of {Typography.Quote(record[index])}", record.Line);

    public InputException Refusal(string problem, int? line) => new(problem, file: path, line: line);

    /// <summary>Each note is given once, at its first line.</summary>
    public void Note(string note, int line)
    {
        if (reported.Add(note))
        {
            Notes.Add(new Fault(note, File: path, Line: line));
        }
    }

    public void Warn(string warning, int line)
    {
        if (Warnings.Count < MostWarnings && reported.Add(warning))
        {
            Warnings.Add(new Fault(warning, File: path, Line: line));
        }
    }

    /// <summary>Notes that a section makes the slab rigid over its own area.</summary>
    public void NoteRigidArea(EtabsFields section)
    {
        if (section.Word("AUTORIGIDZONEAREA") == "YES" | section.Word("INCLUDEAUTORIGIDZONEAREA") == "YES")
        {
            Note(
                "the rigid zones of slabs over columns and walls are left out, so a slab that bends is softer",
                section.Line
            );
        }
    }

    /// <summary>
    /// Refuses a key that is not known if its name suggests stiffness or mass, and else warns of it once.
    /// </summary>
    public void Unknown(string key, string owner, int line)
    {
        var subject = $"{Typography.Shorten(key)} of {owner}";
        if (Structural.Any(part => key.Contains(part, StringComparison.Ordinal)))
        {
            throw Refusal($"{subject} is not modelled; remove it, or put plain frames or shells in its place", line);
        }

        if (reported.Add(key))
        {
            var message = $"{subject} is not known, and was passed over wherever it appears. If it changes stiffness "
                + "or mass, remove it in ETABS and see whether the periods change";
            Warn(message, line);
        }
    }

    /// <summary>Reports the keywords that nothing asked for.</summary>
    /// <param name="whereUsed">Those that are read only if something uses them.</param>
    public void PassOverTheRest(params string[] whereUsed)
    {
        bool IsHarmless(EtabsRecord record) =>
            record.IsAfterEnd
            || HarmlessKeywords.Any(start => record.Keyword.StartsWith(start, StringComparison.Ordinal))
            || HarmlessHeadings.Any(part => record.Heading.Contains(part, StringComparison.Ordinal));

        foreach (var lines in byKeyword.Where(lines => !asked.Contains(lines.Key) && !whereUsed.Contains(lines.Key)))
        {
            if (lines.FirstOrDefault(record => !IsHarmless(record)) is { } record)
            {
                Unknown(record.Keyword, "this file", record.Line);
            }
        }
    }
}
