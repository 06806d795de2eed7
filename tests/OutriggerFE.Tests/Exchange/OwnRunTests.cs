using System.Text.Json.Nodes;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Exchange;

/// <summary>A user's own displacements and drifts. tests/results/README.md has the values.</summary>
public sealed class OwnRunTests : IDisposable
{
    private const string Cases = """
        Story,Output Case,UX (mm),UY (mm)
        Story3,Dead,0.2,0
        Story3,WX,9.1,0.1
        Story3,Wind Y,0.1,-12
        """;

    private const string Steps = """
        Story,Tower,Diaphragm,Output Case,Step Type,Step Number,UX (mm)
        Story3,T1,D1,two,,,9.1
        Story3,T1,D2,two,,,5
        Story3,T1,D1,envelope,Max,,9.1
        Story3,T1,D1,envelope,Min,,-4
        Story3,T1,D1,spectrum,Max,,9.1
        Story3,T1,D1,spectrum,Min,,-9.1
        Story3,T1,D1,push,Max,,0
        Story3,T1,D1,push,Min,,-9.1
        Story3,T1,D1,auto,Step By Step,1,3
        Story3,T1,D1,auto,Step By Step,2,9.1
        """;

    private const string Towers = "Story,UX (mm)\nT1-Story3,4\nT2-Story3,9.1";
    private const string Basement = "Story,UX (mm)\nPlant,11\nL3,9.1\nL2,6.2\nL1,2.7\nB1,0.1";

    private static readonly double[] Sways = [0.0027, 0.0062, 0.0091];
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("etabs22.csv", true)]
    [InlineData("etabs16.csv", true)]
    [InlineData("etabs9.txt", true)]
    [InlineData("joints.csv", false)]
    [InlineData("story-response.csv", false)]
    [InlineData("sap2000.txt", false)]
    [InlineData("sap2000.s2k", false)]
    [InlineData("one-run-as-placements.csv", false)]
    public void Each_layout_gives_its_sways_and_drifts(string file, bool hasDrifts)
    {
        var result = Tool.Json(Analyze(Repository.File($"tests/results/{file}")));

        Assert.Equal(Sways, Values(result, "swayDifferences", "yours"));
        Assert.Equal([1, 2, 3], Values(result, "swayDifferences", "floor"));
        Assert.Equal(hasDrifts ? [0.00045, 0.000875, 0.000967] : [], Values(result, "driftDifferences", "yours"));
    }

    [Fact]
    public void Ours_are_a_cantilevers_under_the_floors_forces()
    {
        // Loads of 50, 35 and 15 kN at 6, 10 and 13 m. At x ≥ a, w = P a² (3 x − a) / 6 EI, and Maxwell gives the rest.
        static double Sway(double x) =>
            new[] { (P: 50e3, A: 6.0), (P: 35e3, A: 10.0), (P: 15e3, A: 13.0) }.Sum(load =>
                load.P * Math.Pow(Math.Min(x, load.A), 2) * (3 * Math.Max(x, load.A) - Math.Min(x, load.A)) / (6 * 2e10)
            );

        var result = Tool.Json(
            "analyze",
            Repository.File("tests/results/building.yaml"),
            "--set",
            "outriggers=[]",
            "--against",
            Repository.File("tests/results/etabs22.csv")
        );

        Close.Relative(0.0091 / Sway(13) - 1, result["swayDifferences"]![2]!["difference"].Number(), 1e-9);
        Close.Relative((Sway(10) - Sway(6)) / 4, result["driftDifferences"]![1]!["ours"].Number(), 1e-9);
    }

    [Theory]
    [InlineData("Story,Output Case,Direction,Max Drift,Avg Drift\n,,,mm,mm\nStory3,wind,X,4,3", 0.001)]
    [InlineData("Story,Elevation,Location,X-Dir,Y-Dir\n,m,,,\nStory3,13,Top,0.002,0", 0.002)]
    [InlineData("Story,Label,Output Case,Drift X,Drift Y\nStory3,1,wind,-0.002,0\nStory3,2,wind,-0.004,0", 0.003)]
    [InlineData("Storey;Drift ratio (%)\nRoof;0,4", 0.004)]
    public void A_drift_becomes_a_ratio(string table, double ratio) =>
        Assert.Equal([ratio], Values(Tool.Json(Analyze(Write(table))), "driftDifferences", "yours"));

    [Theory]
    [InlineData(Cases, "--case|WX=wind", 0.0091, "'WX' in x")]
    [InlineData(Cases, "--case|wind y", 0.012, "signs were reversed")]
    [InlineData(Cases, "--direction|x", 0.0091, "only lateral case, 'WX'")]
    [InlineData(Cases, "--case|WX|--direction|y", 0.0001, "moves much in x")]
    [InlineData(Steps, "--case|two|--where|Diaphragm=d1", 0.0091, "'two'")]
    [InlineData(Steps, "--case|envelope|--where|step type=Min", 0.004, "signs were reversed")]
    [InlineData(Steps, "--case|spectrum", 0.0091, "each Step Type gives values of the same size")]
    [InlineData(Steps, "--case|push", 0.0091, "Only the step 'Min'")]
    [InlineData(Steps, "--case|auto|--where|Step Number=2", 0.0091, "'auto'")]
    [InlineData(Towers, "--where|Tower=T2", 0.0091, "'T2-Story3' is floor 3")]
    [InlineData("Story,Label,Case,Ux (mm)\nRoof,1,wind,9.1\nRoof,2,wind,20", "--where|Label=1", 0.0091, "floor 3")]
    public void A_choice_is_followed_and_reported(string table, string options, double roof, string said)
    {
        var line = Analyze(Write(table), options.Split('|'));

        Assert.Equal([roof], Values(Tool.Json(line), "swayDifferences", "yours"));
        Assert.Contains(said, Tool.Run(line).Errors);
    }

    [Theory]
    [InlineData(Basement, "--first-storey|L1", "no floor for 'B1' or 'Plant'")]
    [InlineData("Story,Z (m),UX (mm)\nC,13,9.1\nM,8,4\nB,10,6.2\nA,6,2.7\nG,0,0.1\nP,-3,0", "", "'A' is floor 1")]
    [InlineData("Story,Case,UX (mm)\nGamma,wind,9.1\nBeta,wind,6.2\nAlpha,wind,2.7", "", "do not settle")]
    [InlineData("Story,Z (m),UX (mm)\nC,9,9.1\nB,6,6.2\nA,3,2.7", "", "3 m in the table and 4 m in the model")]
    [InlineData("楼层,UX (mm)\n一层,2.7\n三层,9.1\n二层,6.2", "", "'三层' is floor 3")]
    [InlineData("Elevation (m),Sway (mm)\n0,0\n6,2.7\n10,6.2\n13,9.1", "", "'13' is floor 3")]
    [InlineData("Story drifts of the tower\nStory,UX\n1,0.0027\n2,0.0062\n3,0.0091\nTotal,1", "", "the model's m")]
    [InlineData("Story,Case,UX (mm)\n3,Wind.,9.1\n2,ｗｉｎｄ,6.2\n1,wind,2.7\n1,wind,", "", "mine.csv:5: this row has no")]
    public void Storeys_find_their_floors(string table, string options, string said)
    {
        var line = Analyze(Write(table), options.Split('|', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal(Sways, Values(Tool.Json(line), "swayDifferences", "yours"));
        Assert.Contains(said, Tool.Run(line).Errors);
    }

    [Theory]
    [InlineData("Story,UX (mm)\n1,9.1\n2,6.2\n3,2.7", "the order of the storeys")]
    [InlineData("Story,Case,UX (mm)\n3,wind,9.1", "1 of the model's 3 storeys")]
    [InlineData("Story,Case,UX (mm)\n3,wind,9.1\nStory,Drift\n3,0.001", "mine.csv:3: this table names no case")]
    public void What_is_odd_or_left_out_is_reported(string table, string said) =>
        Assert.Contains(said, Tool.Run(Analyze(Write(table))).Errors);

    [Fact]
    public void A_joint_between_floors_is_left_out()
    {
        var path = Write(
            "Story,Unique Name,Output Case,Ux (mm)\nStory3,7,wind,9.1\nStory3,8,wind,7\n"
                + "Story,Element Name,Global Z (m)\nStory3,7,13\nStory3,8,11.5"
        );

        Assert.Equal([0.0091], Values(Tool.Json(Analyze(path)), "swayDifferences", "yours"));
    }

    [Theory]
    [InlineData(Cases, "", "'WX', 'Wind Y' or 'Dead', give --case \"WX=wind\"")]
    [InlineData(Cases, "--case|EQ=wind", "no case 'EQ'; choose 'Dead', 'WX' or 'Wind Y'")]
    [InlineData(Cases, "--case|WX=quake", "no load 'quake'")]
    [InlineData(Cases, "--case|WX|--case|Dead", "two cases")]
    [InlineData(Cases, "--where|Colour=red", "may be Tower, Diaphragm")]
    [InlineData(Steps, "--case|two", "mine.csv:3: case 'two' has several values at floor 3; for Diaphragm")]
    [InlineData(Steps, "--case|envelope", "--where \"Step Type=Max\"")]
    [InlineData(Steps, "--case|auto", "--where \"Step Number=1\"")]
    [InlineData(Steps, "--where|Diaphragm=D7", "choose 'D1' or 'D2'")]
    [InlineData(Towers, "", "--where \"Tower=T1\"")]
    [InlineData(Basement, "", "5 storeys, 'B1' to 'Plant', and the model has 3")]
    [InlineData("Story,UX (mm)\nStory2,6.2\nStory1,2.7", "", "--first-storey \"Story1\"")]
    [InlineData("Story,UX (mm)\nStory3,9.1\nStory3,8", "", "keep one row")]
    [InlineData("Story,UX (mm)\nStory3,n/a", "", "mine.csv:2: column 'UX'")]
    [InlineData("Story,Elevation,X-Dir\nStory3,13,0.002", "", "displacements or drift ratios")]
    [InlineData("Story,UX (kg),UY (kg)\nStory3,900,900", "", "no displacements")]
    [InlineData("TABLE: Story Accelerations\nStory,Output Case,UX\nStory3,wind,9", "", "no displacements")]
    [InlineData("Story,Output Case,Drift X (mm),Stiff X\nStory3,wind,3,900", "", "no displacements")]
    [InlineData("Joint,OutputCase,U1 (m)\n5,wind,1\nJoint,Z (m)\n5,7", "", "miss some of the model's floors")]
    public void A_doubt_is_refused_with_the_choices(string table, string options, string message) =>
        Assert.Contains(
            message,
            Tool.Refusal(Analyze(Write(table), options.Split('|', StringSplitOptions.RemoveEmptyEntries)))
        );

    [Fact]
    public void A_choice_needs_a_file() =>
        Assert.Contains(
            "--against",
            Tool.Refusal("analyze", Repository.File("tests/results/building.yaml"), "--at", "roof", "--case", "WX")
        );

    [Theory]
    [InlineData("Story  Case  UX\n", "1 2 3\n")]
    [InlineData("TABLE:  \"JOINT DISPLACEMENTS\"\n", "A=1 B=2 C=3\n")]
    public void Text_has_the_limit_on_cells(string head, string row) =>
        Assert.Contains(
            "more cells than the limit",
            Tool.Refusal(Analyze(Write(head + string.Concat(Enumerable.Repeat(row, 670_000)))))
        );

    [Fact]
    public void A_real_SAP2000_printout_is_tied_to_floors_by_its_model()
    {
        string[] options =
        [
            "--against", Repository.Shared("csi/sap16_frame.s2k"), "--set", "storeys={count: 1, height: 3 m}",
        ];

        var result = Tool.Json(Analyze(Repository.Shared("csi/sap16_frame_results.txt"), options));

        // Joints 2 and 3 are at Z = 3 m.
        Close.Relative((0.032005 + 0.036376) / 2, Assert.Single(Values(result, "swayDifferences", "yours")), 1e-9);
    }

    private static string[] Analyze(string path, params string[] options) =>
        ["analyze", Repository.File("tests/results/building.yaml"), "--at", "roof", "--against", path, .. options];

    private static double[] Values(JsonNode result, string list, string key) =>
        [.. result[list]!.AsArray().Select(item => Math.Round(item![key].Number(), 12))];

    private string Write(string table) => scratch.Write("mine.csv", table);
}
