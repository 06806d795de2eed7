using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Files;
using OutriggerFE.Files.Models;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Idealisations;

/// <summary>A tower's equivalent stick, against formulas and against the 3D model.</summary>
public sealed class TowerStickTests : IDisposable
{
    private const string Box = "{wall: [[0, 5], [6, 5], [6, 0]], thickness: 0.5, material: concrete},";
    private const string Piers = "{wall: [[1.5, 5], [6, 5], [6, 0]], thickness: 0.5, material: concrete},";
    private const string Columns = "{column: [[18, 5], [18, 15]], section: {width: 1, depth: 1}, material: concrete},";
    private const string Arms = "{brace: [[6, 5], [18, 5]], area: 0.06, material: steel},";
    private const string WallArms = "{wall: [[6, 5], [18, 5]], thickness: 0.4, material: concrete},";
    private const string Belt = "{brace: [[-18, 15], [18, 15], [18, 5]], area: 0.05, material: steel},";
    private const string Springs = "foundation: {columns: 2e9, walls: 5e8}";

    private const string Frames =
        "{beam: [[-18, 15], [18, 15], [18, 5]], section: {width: 0.6, depth: 1.2}, material: concrete},";

    private const string BracedCore =
        "{column: [[6, 5]], section: {width: 0.5, depth: 0.5}, material: steel},"
        + "{brace: [[-6, 5], [6, 5], [6, -5]], area: 0.02, material: steel},";

    private const string Lintels =
        "{beam: [[-1.5, 5], [1.5, 5]], section: {width: 0.5, depth: 1}, material: concrete},";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_box_and_its_engaged_columns_have_the_textbook_properties()
    {
        var equivalent = StickOf(Tower(Box + Columns, Arms, Springs));
        var stick = equivalent.Model.Stick;

        // Two flanges and two webs with E/(1 − ν²), and eight columns about their own axes.
        Close.Relative(36e9 * ((2 * 5 * 36 + 2 * 0.5 * 1728 / 12) / 0.96 + 8.0 / 12), stick.CoreEI.At(0), 1e-12);
        Close.Relative(15e9 * 2 * 12 * 0.5 / 1.2, stick.CoreGA!.At(0), 1e-12);

        // The arms reach two of each side's four columns.
        Close.Relative(2 * 36e9, stick.Columns!.EA.At(0), 1e-9);
        Close.Relative(36, stick.Columns.Distance, 1e-12);
        Close.Relative(2 * 2e9, stick.FoundationColumns!.Value, 1e-9);
    }

    [Fact]
    public void On_a_core_that_does_not_shear_the_arms_are_as_stiff_as_their_diagonals()
    {
        var stiffness = StickOf(Tower(Box.Replace("0.5", "5e4") + Columns, Arms)).ArmStiffness[0];

        // Four crosses of 2 EA h²/L³, each 18 m from the axis.
        var cross = 2 * 200e9 * 0.06 * 64 / Math.Pow(double.Hypot(12, 8), 3);
        Close.Relative(4 * cross * 18 * 18, stiffness, 1e-4);
    }

    [Theory]
    [InlineData("core-tower")]
    [InlineData("core-tower-2")]
    [InlineData("belt-tower")]
    [InlineData("steel-tower")]
    public void A_reference_tower_is_within_the_bounds_and_its_optimum_loses_little(string name)
    {
        var json = Tool.Json("compare", Repository.File($"tests/reference/{name}.yaml"), "--for", "drift");

        var errors = json["equivalentStick"]!["errors"]!.AsArray();
        var rows = json["rows"]!.AsArray();
        Assert.Equal(["continuum", "frame", "tower"], rows.Select(row => (string?)row!["method"]));
        Assert.Equal(5, errors.Count);
        Close.Absolute(0, errors[0]!["error"].Number(), 0.1, "drift");
        Close.Absolute(0, errors[1]!["error"].Number(), 0.05, "frequency");
        Close.Absolute(0, rows[0]!["lossInFE"].Number(), 0.02, "loss");
    }

    [Theory]
    [InlineData(Box + Columns, Belt, "")]
    [InlineData(Box + Columns, WallArms, "")]
    [InlineData(Box + Columns, Arms, Springs)]
    [InlineData(Box + Columns + Frames, Arms + Belt, Springs)]
    [InlineData(Box + Columns + Frames, Belt, "direction: y")]
    [InlineData(Piers + Columns, Arms, "")]
    [InlineData(Piers + Lintels + Columns, Arms, "")]
    [InlineData(BracedCore + Columns, Arms, "")]
    public void Other_towers_are_within_the_bounds_and_the_stick_solvers_agree(string members, string truss, string key)
    {
        var building = ModelFile.Load(Tower(members, truss, key)).Building;

        var errors = StickAccuracy.Of(new(MethodList.Named("tower"), building, new()), [96])!.Errors;

        Close.Absolute(0, errors[0].Error, 0.1, "drift");
        Close.Absolute(0, errors[1].Error, 0.05, "frequency");
        Solved.AssertAlike(building.By("continuum").Briefly(96), building.By("frame").Briefly(96), 1e-6);
    }

    [Fact]
    public void Only_braces_that_pass_a_floor_get_a_caution()
    {
        var tall = BracedCore.Replace("area:", "storeys: 2, area:");

        Assert.Empty(StickOf(Tower(BracedCore + Columns, Arms)).Cautions);
        Assert.Contains("where the braces meet", Assert.Single(StickOf(Tower(tall + Columns, Arms)).Cautions));
    }

    [Fact]
    public void The_written_stick_reads_back_and_gives_the_same_answers()
    {
        const string Loads =
            "loads={wind: {uniform: 8e4}, 'a: \"b\" #': {power: {roof: 1e5, exponent: 0.5}, point: 1e6}, "
            + "c: {triangular: 1e4, inverted-triangular: 2e4, parabolic: 3e4}}";
        var floors = $"loads.d={{floors: [{string.Join(", ", Enumerable.Range(1, 40).Select(n => 1000 * n))}]}}";
        var tower = Tower(Box + Columns, Arms, Springs);
        string[] settings = ["--set", Loads, "--set", floors, "--set", "storeys.height=4.1"];

        var written = scratch.Write("stick.yaml", Tool.Text(["export", tower, "--to", "stick", .. settings]));

        var original = ModelFile.Load(tower, [.. settings.Where((_, i) => i % 2 == 1).Select(Setting.Parse)]).Building;
        var stick = ModelFile.Load(written).Building;
        Assert.Equal(original.Loads.Select(load => load.Name), stick.Loads.Select(load => load.Name));
        Solved.AssertAlike(original.By("continuum").Briefly(24 * 4.1), stick.By("continuum").Briefly(23 * 4.1), 1e-8);
    }

    [Theory]
    [InlineData("belt-tower", "frames stand on the columns")]
    [InlineData("tube-square", "frames stand on the columns")]
    [InlineData("offset-tower", "twists")]
    [InlineData("uniform", "a stick already")]
    public void A_stick_that_cannot_be_written_is_refused(string name, string reason)
    {
        var model = Repository.File($"tests/reference/{name}.yaml");

        Assert.Contains(reason, Tool.Refusal("export", model, "--to", "stick"));
    }

    [Fact]
    public void A_tower_that_twists_gets_the_3D_answer_alone()
    {
        var tower = Repository.File("tests/reference/offset-tower.yaml");

        var run = Tool.Run("compare", tower, "--for", "drift");

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("not symmetric about the x axis", run.Errors);
        Assert.Contains("FE 3D tower", run.Output);
        Assert.DoesNotMatch(@"Deviation|Loss \(|Closed", run.Output);
        Assert.Contains("twists", (string?)Tool.Json("analyze", tower, "--at", "roof")["noEquivalentStick"]);
        Assert.Contains("frame does not apply", Tool.Refusal("optimize", tower, "--method", "frame"));
        Assert.Contains("continuum does not apply", Tool.Refusal("optimize", tower, "--method", "continuum"));
        Assert.Contains("no closed form", Tool.Refusal("compare", tower, "--tolerance", "0.01"));
    }

    [Theory]
    [InlineData(Columns + Frames, Belt, "a stick needs a core")]
    [InlineData(Box + Columns, "{brace: [[18, 5], [18, 15]], area: 0.05, material: steel}", "loads no column")]
    [InlineData(
        Box + Columns + "{brace: [[6, 5], [18, 5]], area: 0.06, material: steel, between: [0, 8]}",
        Belt,
        "neither core nor column"
    )]
    [InlineData(
        Piers + Columns + "{beam: [[-1.5, 5], [1.5, 5]], section: {width: 0.5, depth: 0.3}, material: concrete}",
        Arms,
        "partly coupled"
    )]
    [InlineData(
        Box + "{beam: [[6, 5], [18, 5]], section: {width: 1, depth: 2}, material: concrete},"
            + "{column: [[18, 5]], section: {width: 1, depth: 1}, material: concrete, between: [8, 160]}",
        Arms,
        "does not reach the base"
    )]
    public void A_plan_outside_the_scope_says_why(string members, string truss, string reason)
    {
        var building = ModelFile.Load(Tower(members, truss)).Building;

        Assert.Null(building.System.ToEquivalentStick(building));
        Assert.Contains(reason, building.System.WhyNoStick(building));
    }

    private static EquivalentStick StickOf(string path)
    {
        var building = ModelFile.Load(path).Building;
        return building.System.ToEquivalentStick(building)!;
    }

    private string Tower(string members, string outrigger, string key = "") =>
        scratch.Write(
            "tower.yaml",
            $$$"""
            units: N-m
            storeys: {count: 40, height: 4}
            tower:
              materials:
                concrete: {E: 36e9, poisson: 0.2, density: 2500}
                steel: {E: 200e9, poisson: 0.3, density: 7850}
              floors: {depth: 36, width: 30, mass: 800}
              mirror: [x, y]
              members: [{{{members}}}]
              {{{key}}}
            outriggers: [{at: free, storeys: 2, members: [{{{outrigger}}}]}]
            loads: {wind: {uniform: 8e4}}
            """
        );
}
