using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>Reads the frame sections that are used. The user's own replace the shapes of the same names.</summary>
internal sealed class EtabsFrameSections(
    EtabsFile file,
    EtabsMaterials materials,
    IReadOnlyDictionary<string, CrossSection> supplied
)
{
    private const string Harmless =
        "NOTIONAL FILE COLOR NOTES GUID S33 S22 Z33 Z22 R33 R22 CW "
        + "SHEARCENTER OFFSETCG OFFSETPNA OFFSETSC MIRROR DESIGN AUTOSELECT";

    private static readonly string[] Modifiers = ["AMOD", "A2MOD", "A3MOD", "JMOD", "I2MOD", "I3MOD", "MMOD", "WMOD"];

    // By the names of the section and of the material that a frame puts in place of its own, in capitals.
    private readonly Dictionary<(string, string?), EtabsFrameSection> known = [];
    private readonly OrderedDictionary<string, Fault> missing = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The sections that the user must supply. A small square stands in for each.</summary>
    public IReadOnlyDictionary<string, Fault> Missing => missing;

    /// <summary>The section that is assigned to a frame.</summary>
    public EtabsFrameSection Of(EtabsFields frame)
    {
        var name = frame.Text("SECTION")!;
        var overwrite = frame.Word("MATERIALOVERWRITE") is "" or "NONE" ? null : frame.Text("MATERIALOVERWRITE");
        var key = (name.ToUpperInvariant(), overwrite?.ToUpperInvariant());
        if (!known.TryGetValue(key, out var section))
        {
            var fields = file.Definition("FRAMESECTION", "section", name, frame);
            var material = overwrite is null ? null : materials.Of(frame, "MATERIALOVERWRITE");
            section = known[key] = Read(name, fields, material).Modified(fields, Modifiers);
            file.NoteRigidArea(fields);
            if (Supplied(name) is null && !missing.ContainsKey(name))
            {
                fields.PassOver(Harmless);
            }
        }

        return section;
    }

    private CrossSection? Supplied(string name) =>
        supplied.FirstOrDefault(own => own.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;

    private static string KindOf(EtabsFields fields) =>
        fields.Word("SHAPE").Replace("CONCRETE", "").Replace("STEEL", "");

    private EtabsFrameSection Read(string name, EtabsFields fields, EtabsMaterial? overwrite)
    {
        var kind = KindOf(fields);
        if (kind.StartsWith("AUTOSELECT", StringComparison.Ordinal) || kind == "NONPRISMATIC")
        {
            throw fields.Refusal(
                "is a list of sections, or varies along its length; give each frame one prismatic section"
            );
        }

        var own = materials.Of(fields);
        var material = overwrite ?? own;
        return kind switch
        {
            _ when Supplied(name) is not null => Plain(name, fields, material),
            "FILLEDTUBE" or "FILLEDPIPE" => Filled(Plain(name, fields, material), kind, fields),
            "ENCASEMENTRECTANGLE" or "ENCASEMENTCIRCLE" => Encased(material, kind, fields),
            _ => Plain(name, fields, material),
        };
    }

    /// <summary>A section of one material.</summary>
    private EtabsFrameSection Plain(string name, EtabsFields fields, EtabsMaterial material)
    {
        var kind = KindOf(fields);
        var shape = Supplied(name) ?? Shape(kind, fields) ?? AddMissing(name, fields);
        if (Supplied(name) is not null && (fields.Has("D") || kind == "GENERAL"))
        {
            file.Note($"{fields.Name} {SuppliedSections.Replaced}", fields.Line);
        }

        return new(shape, material, material.Elastic.Density * shape.Area, material.Weight * shape.Area)
        {
            IsCentred = kind is not ("TEE" or "T" or "ANGLE" or "L" or "CHANNEL" or "DOUBLEANGLE"),
        };
    }

    private CrossSection AddMissing(string name, EtabsFields fields)
    {
        var what = KindOf(fields) is "SDSECTION" or "SECTIONDESIGNER"
            ? "is drawn in Section Designer, which is not read"
            : $"has the shape {Typography.Quote(fields.Text("SHAPE") ?? "")}, whose dimensions cannot be read";
        var example = $"{Typography.Quote(name)}: {{A: ..., I: ..., I-across: ..., J: ...}}";
        missing.TryAdd(name, fields.Refusal($"{what}; give its sizes under tower.sections, or {example}").Faults[0]);
        return CrossSection.Rectangle(0.1, 0.1);
    }

    private CrossSection? Shape(string kind, EtabsFields fields)
    {
        double Size(string key) => fields.Positive(key) * file.Length;
        double Thin(string key, string whole, int count) =>
            count * Size(key) < Size(whole) ? Size(key) : throw fields.Bad(key, $"fills the section's {whole}");
        double Gap() => fields.Size("DIS") > 0 ? Thin("DIS", "B", 1) : 0;
        (double, double) Bottom() => fields.Has("BB") ? (Size("BB"), Thin("TFB", "D", 2)) : (Size("B"), Size("TF"));

        return kind switch
        {
            "GENERAL" => General(fields),
            _ when !fields.Has("D") => null,
            "RECTANGULAR" or "RECTANGLE" or "PLATE" => CrossSection.Rectangle(Size("B"), Size("D")),
            "CIRCLE" or "ROD" => Circle(Size("D")),
            "PIPE" or "FILLEDPIPE" => CrossSection.Pipe(Size("D"), Thin(PipeWall(fields), "D", 2)),
            "IWIDEFLANGE" => BuiltUpSection.I(Size("D"), (Size("B"), Thin("TF", "D", 2)), Bottom(), Size("TW")),
            "TUBE" or "BOXTUBE" or "BOX" or "FILLEDTUBE" =>
                BuiltUpSection.Box(Size("D"), Size("B"), Thin("TF", "D", 2), Thin("TW", "B", 2)),
            "TEE" or "T" => BuiltUpSection.Tee(Size("D"), Size("B"), Thin("TF", "D", 1), Size("TW")),
            "ANGLE" or "L" => BuiltUpSection.Angle(Size("D"), Size("B"), Thin("TF", "D", 1), Size("TW")),
            "DOUBLEANGLE" => BuiltUpSection.DoubleAngle(Size("D"), Size("B"), Thin("TF", "D", 1), Size("TW"), Gap()),
            "CHANNEL" => BuiltUpSection.Channel(Size("D"), Size("B"), Thin("TF", "D", 2), Size("TW")),
            _ => null,
        };
    }

    private static string PipeWall(EtabsFields fields) => fields.Has("T") ? "T" : "TW";

    // ETABS leaves out a property that is zero.
    private CrossSection General(EtabsFields fields)
    {
        double Property(string key, int power) => (fields.Size(key) ?? 0) * Math.Pow(file.Length, power);
        return new CrossSection(
            Property("AREA", 2),
            Property("I33", 4),
            Property("I22", 4),
            Property("AS2", 2),
            Property("AS3", 2),
            Property("TORSION", 4)
        )
        {
            Size = (Property("B", 1), Property("D", 1)),
        };
    }

    private EtabsFrameSection Filled(EtabsFrameSection tube, string kind, EtabsFields fields)
    {
        double Inside(string whole, string wall) => (fields.Positive(whole) - 2 * fields.Positive(wall)) * file.Length;
        var core = kind == "FILLEDPIPE"
            ? Circle(Inside("D", PipeWall(fields)))
            : CrossSection.Rectangle(Inside("B", "TW"), Inside("D", "TF"));
        return tube.Plus(core, materials.Of(fields, "FILLMATERIAL"), 1);
    }

    /// <summary>A steel section in the middle of a concrete one.</summary>
    private EtabsFrameSection Encased(EtabsMaterial material, string kind, EtabsFields fields)
    {
        double Size(string key) => fields.Positive(key) * file.Length;
        var name = fields.Text("EMBEDDEDSECTION") ?? throw fields.Refusal("has no EMBEDDEDSECTION; give it one");
        var steel = Plain(name, file.Definition("FRAMESECTION", "section", name, fields), material);
        var outline = kind == "ENCASEMENTCIRCLE" ? Circle(Size("D")) : CrossSection.Rectangle(Size("B"), Size("D"));
        if (steel.Shape.Area >= outline.Area)
        {
            throw fields.Bad("EMBEDDEDSECTION", "does not fit in its concrete; correct the sizes");
        }

        var concrete = materials.Of(fields, "ENCASEMENTMATERIAL");
        var both = steel.Plus(outline, concrete, 1).Plus(steel.Shape, concrete, -1);
        return both with { Shape = both.Shape with { Size = outline.Size } };
    }

    private static CrossSection Circle(double diameter) => CrossSection.Pipe(diameter, diameter / 2);
}
