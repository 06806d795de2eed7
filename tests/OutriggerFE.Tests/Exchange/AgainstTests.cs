using System.Text;
using System.Text.Json.Nodes;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Exchange;

/// <summary>
/// Users' own results. The values are those of tests/reference/stepped.json and rigid-2.json, on the storeys mesh.
/// </summary>
public sealed class AgainstTests : IDisposable
{
    private static readonly string Stepped = Repository.File("tests/reference/stepped.yaml");
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Storey; Roof drift (mm); Period (s)\n26; 363,5189; 5,267575\n28; 362,8169;\n")]
    [InlineData("My runs\n\nSTORY,T1,Top displacement\n,sec,in\nStory28,,14.28413\nStory26,5.267575,14.31177\n")]
    [InlineData("x/H\tSway, wind [cm]\tFrequency (Hz)\tNotes\n0.65\t36.35189\t0.1898407\tok\n0.7\t36.28169\t\t\n")]
    [InlineData("Height (ft),Load,U1 (m),f\n341.2,Wind,0.3635189,0.1898407\n367.5,wind,-0.3628169,\n")]
    public void A_table_becomes_one_more_method(string table) =>
        AssertMatches(Tool.Json("compare", Stepped, "--against", scratch.Write("mine.csv", table)));

    [Fact]
    public void So_does_a_workbook_and_it_reaches_the_plots()
    {
        var path = scratch.Workbook(
            "mine.xlsx",
            ["Storey", "Roof drift", "Period"],
            [null, "mm", "s"],
            [26, 363.5189, 5.267575],
            [28, 362.8169, null]
        );

        AssertMatches(Tool.Json("compare", Stepped, "--against", path, "--out", scratch.PathOf("out")));

        Assert.Contains("Yours", File.ReadAllText(scratch.PathOf("out/drift-wind.csv")));
    }

    [Theory]
    [InlineData("flexible")]
    [InlineData("tube-square")]
    public void Our_own_sweep_reads_back_with_no_difference(string name)
    {
        var model = Repository.File($"tests/reference/{name}.yaml");

        var result = Tool.Json(
            "compare",
            model,
            "--against",
            scratch.Write("sweep.csv", Tool.Text("sweep", model, "--format", "csv"))
        );

        Assert.Equal(
            Tool.Json("sweep", model)["placements"]!.AsArray().Count * (name == "flexible" ? 9 : 6),
            result["differences"]!.AsArray().Count
        );
        Assert.All(result["differences"]!.AsArray(), row => Close.Absolute(0, row!["difference"].Number(), 1e-12));
    }

    [Theory]
    [InlineData("Storey,Roof drift (m)\n26,360", "mm for m")]
    [InlineData("Storey,Roof drift (mm)\n26,14.3", "mm for inches")]
    [InlineData("Storey,Period (s)\n26,16.4", "a weight given for a mass")]
    [InlineData("Storey,Frequency (Hz)\n26,5.3", "a period given for a frequency")]
    public void A_slip_of_units_is_flagged(string table, string mistake) =>
        Assert.Contains(mistake, Tool.Run("compare", Stepped, "--against", scratch.Write("mine.csv", table)).Errors);

    [Theory]
    [InlineData("stepped", "A,B\n1,2", "Storey; Roof drift (mm)")]
    [InlineData("stepped", "Storey,Drift (mm)\n41,3", "mine.csv:2: '41' is not a storey")]
    [InlineData("stepped", "Storey,Drift (kN)\n4,3", "mine.csv:1:")]
    [InlineData("stepped", "Storey,Drift (mm)\n4,3\n4,5", "mine.csv:3: this placement is listed twice")]
    [InlineData("stepped", "Storey,Period\n4,0", "no building has this value")]
    [InlineData("rigid-2", "Storey,Drift (mm)\n4,3", "2 free outriggers")]
    [InlineData("uniform", "Storey,Drift (mm)\n4,3", "give one --load")]
    public void A_bad_table_is_refused_with_its_line(string model, string table, string message) =>
        Assert.Contains(
            message,
            Tool.Refusal(
                "compare",
                Repository.File($"tests/reference/{model}.yaml"),
                "--against",
                scratch.Write("mine.csv", table)
            )
        );

    [Theory]
    [InlineData("Story,Output Case,UX (mm)\nStory40,wind,363\nStory20,wind,140\nStory10,wind,40\nBase,wind,0")]
    [InlineData("Storey;Displacement (mm)\n1;0,6\n2;2,3\n3;5")]
    [InlineData("Height (m),Sway (mm)\n40,40\n80,140\n160,363")]
    [InlineData("Story,Diaphragm,Output Case,UX (mm)\nStory40,D1,wind,363")]
    [InlineData("Story,Output Case,Direction,Drift\nStory40,wind,X,0.0031\nStory39,wind,X,0.0032")]
    [InlineData("TABLE:  Story Drifts\nStory,Drift\nStory40,0.0031\nStory39,0.0032")]
    [InlineData("Story,Elevation,Location,X-Dir,Y-Dir\n,m,,mm,mm\nStory40,160,Top,363,0")]
    [InlineData("Story,Output Case,Location,VX,T\n,,,kN,kN-m\nStory40,wind,Top,400,5.2")]
    [InlineData("Story,Output Case,P,VX,VY,T\nStory40,wind,0,400,0,5.2\nStory39,wind,0,800,0,5.3")]
    [InlineData("Story,Output Case,Case Type,Drift X (mm)\nStory40,wind,LinStatic,11\nStory39,wind,LinStatic,12")]
    [InlineData("Storey,Drift\n26,0.0031\n28,0.0032")]
    public void One_runs_table_is_not_taken_for_placements(string table) =>
        Assert.Contains(
            "'analyze --against'",
            Tool.Refusal("compare", Stepped, "--against", scratch.Write("mine.csv", table))
        );

    [Fact]
    public void Nor_is_a_diaphragms_profile() =>
        Assert.Contains(
            "one-run-as-placements.csv:1: this is one run's profile",
            Tool.Refusal(
                "compare",
                Repository.File("tests/results/building.yaml"),
                "--against",
                Repository.File("tests/results/one-run-as-placements.csv")
            )
        );

    [Fact]
    public void Nor_is_a_real_ETABS_workbook() =>
        Assert.Contains(
            "one run's profile",
            Tool.Refusal("compare", Stepped, "--against", Repository.Shared("csi/tables/etabs22-tables.xlsx"))
        );

    [Theory]
    [InlineData("Story,Diaphragm,Output Case,UX (mm)\nStory26,D1,wind,363.5189\nStory28,D1,wind,362.8169")]
    [InlineData("Table: my runs\nStorey,Direction,Drift (mm)\n26,X,363.5189\n28,X,362.8169")]
    [InlineData("Storey,Drift\n26,0.3635189\n28,0.3628169")]
    [InlineData("Storey,Sway (mm),T (kN-m)\n26,363.5189,5\n28,362.8169,6")]
    public void Placements_under_doubtful_headings_are_still_read(string table)
    {
        var result = Tool.Json("compare", Stepped, "--against", scratch.Write("mine.csv", table));

        var differences = result["differences"]!.AsArray().Select(row => row!["difference"].Number());
        Assert.Equal([0, 0], differences.Select(difference => Math.Round(difference, 5)));
    }

    [Theory]
    [InlineData("compare", "Storey,Roof drift (mm),备注\n26,363,第二十六层设置伸臂桁架\n")]
    [InlineData("analyze", "Mode,Period,备注\n1,5.27,第一振型为平动振型\n")]
    public void A_guessed_code_page_is_reported(string command, string table)
    {
        var gbk = CodePagesEncodingProvider.Instance.GetEncoding(936)!;
        File.WriteAllBytes(scratch.PathOf("gbk.csv"), gbk.GetBytes(table));
        string[] place = command == "analyze" ? ["--at", "roof"] : [];

        var run = Tool.Run([command, Stepped, .. place, "--against", scratch.PathOf("gbk.csv")]);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("UTF-8", run.Errors);
    }

    private static void AssertMatches(JsonNode result)
    {
        var row = result["rows"]!.AsArray().Single(row => $"{row!["method"]} {row["criterion"]}" == "against drift")!;
        Assert.Equal([0.7], row["placement"].Numbers());
        Close.Absolute(0.7052764511 - 0.7, row["deviation"].Number(), 1e-6);
        Assert.Equal(3, result["differences"]!.AsArray().Count);
        Assert.All(result["differences"]!.AsArray(), difference =>
            Close.Absolute(0, difference!["difference"].Number(), 1e-6)
        );
        Assert.Empty(result["slips"]!.AsArray());
    }
}
