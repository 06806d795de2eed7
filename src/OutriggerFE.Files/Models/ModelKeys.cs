namespace OutriggerFE.Files.Models;

/// <summary>Every key of a model file. A test holds schema/model.schema.json to this.</summary>
internal static class ModelKeys
{
    /// <summary>The newest format that this version reads.</summary>
    public const int Format = 1;

    private const string TableKeys = "file column sheet unit where order";

    private const string SectionKeys = "width depth diameter thickness flange web A I J I-across shear-area";

    private const string SectionForms =
        "width depth thickness|width depth flange web|diameter thickness|A I J I-across shear-area";

    private static readonly KeySet Table = new(TableKeys) { ["where"] = new("*") };

    private static readonly KeySet ByStorey = new($"table {TableKeys}", $"table|{TableKeys}")
    {
        ["where"] = Table["where"],
        ["table"] = Table,
    };

    public static readonly KeySet Profile = new("steps linear power zones table", "steps|linear|power|zones|table")
    {
        ["steps"] = new("to value"),
        ["linear"] = new("base roof"),
        ["power"] = new("base taper exponent"),
        ["table"] = Table,
    };

    private static readonly KeySet Rectangle = new("width depth") { ["width"] = Profile, ["depth"] = Profile };

    private static readonly KeySet Steps = new("steps") { ["steps"] = new("to value") };

    private static readonly KeySet Slab =
        new("thickness material stiffness") { ["thickness"] = Profile, ["material"] = Steps };

    private static readonly KeySet Member = new(
        "wall column beam brace material stiffness between thickness openings section angle core ends area pattern "
            + "storeys",
        "wall|column|beam|brace"
    )
    {
        ["thickness"] = Profile,
        ["area"] = Profile,
        ["material"] = Steps,
        ["openings"] = new("from to height"),
        ["section"] = new KeySet(SectionKeys, SectionForms).WithEach(Profile),
    };

    private static readonly KeySet Spectrum = new(
        "points table asce7 ec8 iran2800 scale damping combine",
        "points|table|asce7|ec8|iran2800"
    )
    {
        ["table"] = new("file column period sheet unit where") { ["where"] = Table["where"] },
        ["asce7"] = new("SDS SD1 TL"),
        ["ec8"] = new("ag ground type q"),
        ["iran2800"] = new("A soil"),
    };

    public static KeySet Root { get; } =
        new(
            "format name units storeys core frame columns mass foundation tube tower outriggers loads p-delta limits "
            + "$schema"
        )
        {
            ["storeys"] = new("count height heights table", "height|heights|table")
            {
                ["heights"] = ByStorey,
                ["table"] = Table,
            },
            ["core"] = new("EI E I GA wall", "EI GA|E I GA|wall")
            {
                ["EI"] = Profile,
                ["E"] = Profile,
                ["I"] = Profile,
                ["GA"] = Profile,
                ["wall"] = new("width thickness E poisson"),
            },
            ["frame"] = new("GA alpha", "GA|alpha") { ["GA"] = Profile },
            ["columns"] = new("EA E A distance count spacing", "EA|E A")
            {
                ["EA"] = Profile,
                ["E"] = Profile,
                ["A"] = Profile,
            },
            ["mass"] = Profile,
            ["foundation"] = new("rotation columns"),
            ["tube"] = new("plan spacing material columns beams slab core rigid-joints")
            {
                ["plan"] = new("depth width"),
                ["material"] = new("E G density"),
                ["columns"] = Rectangle,
                ["beams"] = Rectangle,
                ["slab"] = Profile,
                ["core"] = new("depth width thickness") { ["thickness"] = Profile },
            },
            ["tower"] =
                new("import sections many-sided-slabs materials floors mirror direction foundation mesh members")
                {
                    ["sections"] = new("*")
                    {
                        Example = "W14X90: {width: 369 mm, depth: 356 mm, flange: 18 mm, web: 11 mm}",
                        ["*"] = new(SectionKeys, SectionForms),
                    },
                    ["materials"] = new("*")
                    {
                        Example = "concrete: {E: 36 GPa, poisson: 0.2, density: 2500 kg/m^3}",
                        ["*"] = new("E poisson density"),
                    },
                    ["floors"] = new("depth width outline mass slab", "depth width|outline")
                    {
                        ["outline"] = Steps,
                        ["mass"] = Profile,
                        ["slab"] = Slab,
                    },
                    ["foundation"] = new("columns walls"),
                    ["members"] = Member,
                },
            ["outriggers"] = new("at between floors arm belt spring truss storeys members group", "arm belt|spring")
            {
                ["arm"] = new("EI GA length depth", "EI GA length|depth"),
                ["belt"] = new("EI"),
                ["truss"] = new("storeys arm belt"),
                ["members"] = Member,
            },
            ["loads"] = new("*")
            {
                ["*"] = new(
                    "uniform triangular inverted-triangular parabolic power point floors shears pattern spectrum"
                )
                {
                    ["power"] = new("roof exponent"),
                    ["floors"] = ByStorey,
                    ["shears"] = ByStorey,
                    ["spectrum"] = Spectrum,
                },
            },
            ["limits"] = new("drift storey-drift energy base-moment frequency shear-lag base-shear buckling load"),
        };
}
