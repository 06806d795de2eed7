using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>
/// A SAP2000 file's frame sections. It prints the properties that it analyses with, for every shape and for Section
/// Designer too, so those are used. Only a file that was written by other means needs them worked out.
/// </summary>
internal sealed class SapFrameSections(SapTables tables, IReadOnlyDictionary<string, CrossSection> supplied)
{
    private const string Supply = "give its A, I and J under tower.sections in the model file";

    private static readonly string[] Symmetric = ["Rectangular", "Circle", "Pipe", "Box/Tube", "General"];

    private readonly OrderedDictionary<string, SapRecord> rows =
        tables.ByName("FRAME SECTION PROPERTIES 01 - GENERAL", "SectionName");

    private readonly Dictionary<int, CrossSection> known = [];

    public IEnumerable<string> Names => rows.Keys;

    /// <summary>Null for a frame that has no section.</summary>
    public SapRecord? Find(SapRecord assignment) =>
        assignment.Is("AnalSect", "None")
            ? null
            : rows.GetValueOrDefault(assignment.Text("AnalSect"))
                ?? throw assignment.Refuse($"{assignment.Quote("AnalSect")} is not defined; export all the tables");

    /// <summary>In SI, without its modifiers.</summary>
    public CrossSection Of(SapRecord row)
    {
        if (!known.TryGetValue(row.Line, out var section))
        {
            var own = supplied.FirstOrDefault(named => row.Is("SectionName", named.Key)).Value;
            if (own is not null && (row.Find("Area") ?? row.Find("t3")) is not null)
            {
                tables.Note(row, $"the section {row.Text("SectionName")} {SuppliedSections.Replaced}");
            }

            section = known[row.Line] = own ?? (row.Find("Area") is null ? FromDimensions(row) : Printed(row));
        }

        return section;
    }

    /// <summary>With the six factors under these keys: on A, the shear areas 2 and 3, J, I22 and I33.</summary>
    public static CrossSection Modified(CrossSection section, SapRecord row, string keys) =>
        SectionModifiers.Applied(section, Array.ConvertAll(keys.Split(' '), key => row.NotNegative(key, 1)));

    /// <summary>
    /// From a cardinal point to the centroid, in local axes. Points 1 to 9 go from left to right and from the bottom
    /// up, and axis 3 points to the left.
    /// </summary>
    public Vector3D ToCentroid(SapRecord row, SapRecord insertion)
    {
        var name = insertion.Find("CardinalPt") ?? "10";
        if (!int.TryParse(name.Split(' ')[0], out var point) || point is < 1 or > 11)
        {
            throw insertion.Refuse($"{insertion.Quote("CardinalPt")} is not a cardinal point; correct it");
        }

        var hasEqualFlanges = row.Find("t2b") is null
            || (row.Number("t2b") == row.Number("t2", 0) && row.Number("tfb", 0) == row.Number("tf", 0));
        var isSymmetric = row.IsOneOf("Shape", Symmetric) || (row.Is("Shape", "I/Wide Flange") && hasEqualFlanges);
        if (point == 10 || (point == 11 && isSymmetric))
        {
            return default;
        }

        var isMirrored = insertion.Flag("Mirror2") || insertion.Flag("Mirror3");
        if (!isSymmetric && (point == 11 || isMirrored || row.Find("CGOffset2") is null))
        {
            throw insertion.Refuse("this cardinal point of an unsymmetric section is not modelled; use the centroid");
        }

        var (width, depth) = Of(row).Size;
        var (up, right) = Math.DivRem(point - 1, 3);
        var fromMiddle = tables.Length * new Vector3D(0, row.Number("CGOffset2", 0), row.Number("CGOffset3", 0));
        return fromMiddle + new Vector3D(0, (1 - up) * depth / 2, (right - 1) * width / 2);
    }

    private CrossSection Printed(SapRecord row)
    {
        RefuseIfNonprismatic(row);
        double Value(string key, int power) => row.NotNegative(key) * Math.Pow(tables.Length, power);
        if (Math.Abs(row.Number("I23", 0)) > 0.01 * Math.Sqrt(row.NotNegative("I33") * row.NotNegative("I22")))
        {
            tables.Note(row, "its product of inertia I23 is left out, so it bends about axes 2 and 3 separately");
        }

        if (row.Is("Shape", "SD Section"))
        {
            row.Positive("Area");
            tables.Note(row, "Section Designer's printed properties are used, with the base material's density");
        }

        var depth = Value("t3", 1);
        return new CrossSection(
            Value("Area", 2),
            Value("I33", 4),
            Value("I22", 4),
            Value("AS2", 2),
            Value("AS3", 2),
            Value("TorsConst", 4)
        )
        {
            Size = (row.Find("t2") is null ? depth : Value("t2", 1), depth),
        };
    }

    private CrossSection FromDimensions(SapRecord row)
    {
        RefuseIfNonprismatic(row);
        double Size(string key) => row.Positive(key) * tables.Length;
        double Wall(string key, string across, int count = 2) =>
            count * Size(key) <= Size(across)
                ? Size(key)
                : throw row.Refuse($"{row.Quote(key)} is too thick; correct it");
        var depth = row.Find("t3") is null ? 0 : Size("t3");
        (double, double) Flange(string width, string thickness) =>
            row.Find(width) is null ? (Size("t2"), Wall("tf", "t3")) : (Size(width), Wall(thickness, "t3"));
        return (depth > 0 ? row.Text("Shape").ToUpperInvariant() : "") switch
        {
            "RECTANGULAR" => CrossSection.Rectangle(Size("t2"), depth),
            "CIRCLE" => CrossSection.Pipe(depth, depth / 2),
            "PIPE" => CrossSection.Pipe(depth, Wall("tw", "t3")),
            "BOX/TUBE" => BuiltUpSection.Box(depth, Size("t2"), Wall("tf", "t3"), Wall("tw", "t2")),
            "I/WIDE FLANGE" => BuiltUpSection.I(depth, Flange("t2", "tf"), Flange("t2b", "tfb"), Wall("tw", "t2", 1)),
            "TEE" => BuiltUpSection.Tee(depth, Size("t2"), Wall("tf", "t3", 1), Wall("tw", "t2", 1)),
            "ANGLE" => BuiltUpSection.Angle(depth, Size("t2"), Wall("tf", "t3", 1), Wall("tw", "t2", 1)),
            "CHANNEL" => BuiltUpSection.Channel(depth, Size("t2"), Wall("tf", "t3"), Wall("tw", "t2", 1)),
            _ => throw row.Refuse($"the file has neither its properties nor a known shape; {Supply}"),
        };
    }

    private static void RefuseIfNonprismatic(SapRecord row)
    {
        if (row.Is("Shape", "Nonprismatic"))
        {
            throw row.Refuse("nonprismatic sections are not modelled; divide the frame into prismatic parts");
        }
    }
}
