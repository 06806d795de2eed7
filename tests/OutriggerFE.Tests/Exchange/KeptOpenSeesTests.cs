using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using OutriggerFE.Files.Exports;
using OutriggerFE.Tests.Support;
using static OutriggerFE.Tests.Exchange.Exported;

namespace OutriggerFE.Tests.Exchange;

/// <summary>Our towers against what OpenSees printed for their exports. See tests/opensees/README.md.</summary>
public partial class KeptOpenSeesTests
{
    // Beams and bars are the same elements in both programs.
    private const double Exact = 1e-9;

    // The shells differ. Halving the mesh moves a closed core's drift by 0.2 %, so they can agree no more closely.
    private const double Walls = 0.003;

    // Two shells hold a coupling beam differently. This is what the published coupled walls are held to.
    private const double CouplingBeams = 0.035;

    private const string SixModes = """
        foreach value [eigen 6] {puts stdout "In any direction (Hz): [expr {sqrt($value) / (2 * acos(-1))}]"}
        """;

    private static readonly Dictionary<string, (string Model, double Tolerance)> Towers = new()
    {
        ["skew-frame"] = (SkewFrame, Exact),
        ["offset-tower"] = ("offset-tower|--at|storey 14", Exact),
        ["steel-tower"] = ("steel-tower|--at|storey 14|--at|storey 28", Exact),
        ["core-tower"] = ("core-tower|--at|storey 40", Walls),
        ["belt-tower"] = ("belt-tower|--at|storey 25", Walls),
        ["coupled-walls"] = (CoupledWalls, CouplingBeams),
    };

    public static TheoryData<string> Names => [.. Towers.Keys];

    private static bool Rewrites => Environment.GetEnvironmentVariable("OUTRIGGERFE_REWRITE") == "1";

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Our_tower_agrees_with_the_kept_answers_to_its_export(string name)
    {
        var (model, tolerance) = Towers[name];

        var kept = await Kept(name, Script(name));

        var ours = Ours(model);
        Agree(kept, [.. Drifts(ours), .. ours["frequencies"].Numbers(), .. AnyDirection(ours)], tolerance);
    }

    // A code's curve goes to OpenSees as points. In the tower ARPACK misses nine modes, which only the shear feels.
    [Theory]
    [InlineData("stick-spectra", "storey 22", Exact)]
    [InlineData("offset-tower-checks", "storey 13", 1e-4)]
    public async Task P_delta_and_spectra_agree_with_the_kept_answers(string name, string at, double shears)
    {
        var model = $"{name}|--at|{at}";

        var kept = await Kept(name, Export(model, "opensees"));

        var ours = Ours(model);
        double Theirs(string what) => Assert.Single(Numbers(new Regex($@"{what} \(\S+\): +(\S+)"), kept));
        Close.Relative(Theirs("Roof drift, wind"), Drifts(ours)[0], Exact);
        Assert.All(ours["frequencies"].Numbers(), (f, i) => Close.Relative(Theirs($"Frequency {i + 1}"), f, Exact));
        foreach (var (load, results) in ours["loads"]!.AsObject().Skip(1))
        {
            var table = load == "site" ? Exact : 2 * SpectrumPoints.Tolerance;
            Close.Relative(Theirs($"Roof drift, {load}"), results!["roofDrift"].Number(), table);
            Close.Relative(Theirs($"Storey drift, {load}"), results["maxStoreyDrift"].Number(), Math.Max(table, 1e-7));
            Close.Relative(Theirs($"Base shear, {load}"), results["baseShear"].Number(), Math.Max(table, shears));
        }
    }

    // The others take OpenSees seconds each, and are run when the answers are rewritten.
    [Theory]
    [InlineData("skew-frame")]
    [InlineData("coupled-walls")]
    public async Task OpenSees_still_gives_the_kept_answers(string name)
    {
        var printed = await Run(Script(name));

        Agree(File.ReadAllText(KeptPath(name)), Numbers(OpenSeesResult(), printed), Exact);
    }

    // The sways in x and y have one period, so OpenSees may mix them in any way. The shells of a squat core differ.
    [Theory]
    [InlineData("square-spectrum", 3, 0.01)]
    [InlineData("square-spectrum", 5, 0.01)]
    [InlineData("square-braced-spectrum", 2, 0.001)]
    [InlineData("square-braced-spectrum", 5, 0.001)]
    public async Task OpenSees_combines_modes_of_equal_period(string name, int storey, double tolerance)
    {
        var model = $"../inputs/towers/{name}|--at|storey {storey}";
        var printed = await Run(Export(model, "opensees"));
        var ours = Ours(model)["loads"]!["q"]!;
        double Theirs(string what) => Assert.Single(Numbers(new Regex($@"{what}, q \(\S+\): +(\S+)"), printed));

        Close.Relative(Theirs("Roof drift"), ours["roofDrift"].Number(), tolerance);
        Close.Relative(Theirs("Base shear"), ours["baseShear"].Number(), tolerance);
    }

    [Fact]
    public void A_fingerprint_follows_the_model_but_not_comments_or_rounding()
    {
        var fingerprint = Fingerprint("# A tower\nset area 0.3\n");

        Assert.Equal(fingerprint, Fingerprint("# The tower\r\nset area 0.30000000000000004\r\n"));
        Assert.NotEqual(fingerprint, Fingerprint("# A tower\nset area 0.3000001\n"));
    }

    private static void Agree(string kept, double[] actual, double tolerance)
    {
        var expected = Numbers(OpenSeesResult(), kept);
        Assert.Equal(expected.Length, actual.Length);
        Assert.All(actual, (value, i) => Close.Relative(expected[i], value, tolerance));
    }

    private static string KeptPath(string name) => Repository.File($"tests/opensees/{name}.txt");

    private static string Script(string name) => Export(Towers[name].Model, "opensees") + SixModes;

    /// <summary>What OpenSees printed for this very script.</summary>
    private static async Task<string> Kept(string name, string script)
    {
        if (Rewrites)
        {
            File.WriteAllText(KeptPath(name), $"{Fingerprint(script)}\n{await Run(script)}");
        }

        var kept = File.ReadAllText(KeptPath(name));
        Assert.True(
            kept.StartsWith(Fingerprint(script), StringComparison.Ordinal),
            "The export has changed since OpenSees ran it. See tests/opensees/README.md."
        );
        return kept;
    }

    private static async Task<string> Run(string script)
    {
        var program = Repository.Program("OpenSees");
        using var scratch = new Scratch();
        return await Outside.Run(program, scratch.Folder, scratch.Write("job.tcl", script));
    }

    /// <summary>Without its comments and layout, and with numbers in single precision, as last digits vary.</summary>
    private static string Fingerprint(string script)
    {
        static string Rounded(Match number) =>
            float.Parse(number.Value, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture);

        var words = Layout().Replace(Number().Replace(script, Rounded), " ");
        return $"SHA-256 of the script: {Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(words)))}";
    }

    [GeneratedRegex(@"\d+(\.\d+)?(E[-+]\d+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"(#.*|\s)+")]
    private static partial Regex Layout();
}
