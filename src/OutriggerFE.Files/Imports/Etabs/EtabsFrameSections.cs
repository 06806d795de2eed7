using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>A frame section with its modifiers applied. Its mass is in kg/m, and its weight in N/m.</summary>
internal sealed record EtabsFrameSection(CrossSection Shape, EtabsMaterial Material, double Mass, double Weight)
{
    /// <summary>Whether its centroid is the middle of its overall size.</summary>
    public bool IsCentred { get; init; } = true;

    /// <summary>Times the factors under these keys: on A, As2, As3, J, I22, I33, the mass and the weight.</summary>
    public EtabsFrameSection Modified(EtabsFields fields, params string[] keys)
    {
        var factors = Array.ConvertAll(keys, key => fields.Size(key) ?? 1);

        // A shear area of zero stands for no shear deformation.
        static double ShearArea(double area, double factor) =>
            area * factor > 0 ? area * factor : double.PositiveInfinity;
        return this with
        {
            Shape = Shape with
            {
                Area = factors[0] * Shape.Area,
                InPlaneShearArea = ShearArea(Shape.InPlaneShearArea, factors[1]),
                OutOfPlaneShearArea = ShearArea(Shape.OutOfPlaneShearArea, factors[2]),
                J = factors[3] * Shape.J,
                OutOfPlaneI = factors[4] * Shape.OutOfPlaneI,
                InPlaneI = factors[5] * Shape.InPlaneI,
            },
            Mass = factors[6] * Mass,
            Weight = factors[7] * Weight,
        };
    }
}

/// <summary>Reads the frame sections that are used. The user's own replace the shapes of the same names.</summary>
internal sealed class EtabsFrameSections(
    EtabsFile file,
    EtabsMaterials materials,
    IReadOnlyDictionary<string, CrossSection> supplied
)
{
    private const string Harmless =
        "NOTIONAL INCLUDEAUTORIGIDZONEAREA FILE COLOR NOTES GUID S33 S22 Z33 Z22 R33 R22 CW SHEARCENTER "
        + "DESIGN AUTOSELECT";

    private readonly Dictionary<string, EtabsFrameSection> known = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Fault> unknown = [];

    /// <summary>The sections that the user must supply, which are all listed at once.</summary>
    public IReadOnlyList<Fault> Missing => unknown;

    public EtabsFrameSection Of(string name, EtabsFields frame)
    {
        if (!known.TryGetValue(name, out var section))
        {
            var fields = file.Definition("FRAMESECTION", "section", name, frame);
            section = known[name] =
                Read(name, fields).Modified(fields, "AMOD", "A2MOD", "A3MOD", "JMOD", "I2MOD", "I3MOD", "MMOD", "WMOD");
            if (Supplied(name) is null && unknown.Count == 0)
            {
                fields.PassOver(Harmless);
            }
        }

        return section;
    }

    private CrossSection? Supplied(string name) =>
        supplied.FirstOrDefault(own => own.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;

    private EtabsFrameSection Read(string name, EtabsFields fields)
    {
        var kind = fields.Word("SHAPE").Replace("CONCRETE", "").Replace("STEEL", "");
        if (kind.StartsWith("AUTOSELECT", StringComparison.Ordinal) || kind == "NONPRISMATIC")
        {
            throw fields.Refusal(
                "is a list of sections, or varies along its length; give each frame one prismatic section"
            );
        }

        var material = materials.Of(fields);
        var shape = Supplied(name) ?? Shape(kind, fields);
        if (shape is null)
        {
            var what = kind is "SDSECTION" or "SECTIONDESIGNER"
                ? "is drawn in Section Designer, which is not read"
                : $"has the shape {Typography.Quote(fields.Text("SHAPE") ?? "")}, whose dimensions cannot be read";
            var example = $"{Typography.Quote(name)}: {{A: ..., I: ..., I-across: ..., J: ...}}";
            unknown.AddRange(fields.Refusal($"{what}; give its sizes under tower.sections, or {example}").Faults);
            shape = CrossSection.Rectangle(1, 1);
        }

        var section =
            new EtabsFrameSection(shape, material, material.Elastic.Density * shape.Area, material.Weight * shape.Area)
            {
                IsCentred = kind is not ("TEE" or "T" or "ANGLE" or "L" or "CHANNEL" or "DOUBLEANGLE"),
            };
        return kind is "FILLEDTUBE" or "FILLEDPIPE" && Supplied(name) is null ? Filled(section, kind, fields) : section;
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
            "CIRCLE" or "ROD" => CrossSection.Pipe(Size("D"), Size("D") / 2),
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

    /// <summary>The fill acts with the tube, as more of the tube's material.</summary>
    private EtabsFrameSection Filled(EtabsFrameSection tube, string kind, EtabsFields fields)
    {
        double Inside(string whole, string wall) => (fields.Positive(whole) - 2 * fields.Positive(wall)) * file.Length;
        var fill = materials.Of(fields, "FILLMATERIAL");
        var core = kind == "FILLEDPIPE"
            ? CrossSection.Pipe(Inside("D", PipeWall(fields)), Inside("D", PipeWall(fields)) / 2)
            : CrossSection.Rectangle(Inside("B", "TW"), Inside("D", "TF"));
        var (e, g, _) = tube.Material.Elastic;
        return tube with
        {
            Shape = BuiltUpSection.Transformed(tube.Shape, core, fill.Elastic.E / e, fill.Elastic.G / g),
            Mass = tube.Mass + fill.Elastic.Density * core.Area,
            Weight = tube.Weight + fill.Weight * core.Area,
        };
    }
}
