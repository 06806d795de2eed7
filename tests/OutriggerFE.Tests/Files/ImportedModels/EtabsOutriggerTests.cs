using System.Text.Json.Nodes;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Files.ImportedModels;

/// <summary>The shipped ETABS tower against the same building typed as a tower.</summary>
public sealed class EtabsOutriggerTests : IDisposable
{
    private const string Wind = "loads: {w: {uniform: 30 kN/m}}\n";
    private const string Group = "outriggers: [{at: free, group: OUTRIGGER}]\n";

    private static readonly string Text = File.ReadAllText(Repository.File("models/etabs-tower.e2k"));

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // The typed tower cuts its walls in two, and these are meshed the same. As plain areas, they have its element too.
    [Theory]
    [InlineData("storey 1", "x")]
    [InlineData("storey 11", "x")]
    [InlineData("roof", "y")]
    public void A_group_moves_as_typed_members_do(string at, string direction)
    {
        var typed = scratch.Write("typed.yaml", $$"""
            units: kN-m
            storeys: {heights: [5{{string.Concat(Enumerable.Repeat(", 3.6", 23))}}]}
            tower:
              materials:
                c: {E: 35 GPa, poisson: 0.2, density: 2498.305 kg/m^3}
                s: {E: 200 GPa, poisson: 0.3, density: 7851.815 kg/m^3}
              floors: {depth: 28, width: 24, mass: 753.5703 kg/m^2}
              mirror: [x, y]
              direction: {{direction}}
              members:
                - {wall: [[0, 4], [4, 4], [4, 0]], thickness: 0.4, material: c}
                - {column: [[14, 4], [14, 12]], section: {width: 1.1, depth: 1.1}, material: c}
            outriggers: [{at: free, members: [{brace: [[4, 4], [14, 4]], area: 0.0736, material: s}]}]
            {{Wind}}
            """);
        var meshed = Text.Replace("PANEL", "AREA")
            .Replace("SECTION \"Core\"", "SECTION 'Core' OBJMESHTYPE 'AUTOMESH' MAXMESHSIZE 5")
            .Replace("ShellThin", "ShellThick") + string.Concat(((string[])["14 8", "18 12", "14 16", "10 12"])
            .Select(point => $"\nPOINT '{point}' {point}\nPOINTASSIGN '{point}' 'Base' {E2k.Fixed}"));
        var expected = Tool.Json("analyze", typed, "--at", at);
        var actual = Analyze(meshed, Group, at, $"direction: {direction}");

        Close.Relative(expected.Drift(), actual.Drift(), 1e-6);
        Close.Relative(expected["mass"].Number(), actual["mass"].Number(), 1e-6);
        Close.Relative(expected["frequencies"]![0].Number(), actual["frequencies"]![0].Number(), 1e-5);
        Close.Relative(Result(expected, "coreBaseMoment").Number(), Result(actual, "coreBaseMoment").Number(), 1e-6);
    }

    [Theory]
    [InlineData("AUTOMESH \"NO\"")]
    [InlineData("AUTOMESH 'YES' MESHATINTERSECTIONS 'YES'")]
    public void A_moved_group_equals_one_that_was_drawn_there(string meshing)
    {
        var text = Text.Replace("AUTOMESH \"NO\"", meshing);
        var redrawn = text.Replace("\"L24\"  SECTION \"Brace\"", "'L9' SECTION 'Brace'");
        var expected = Tool.Json("analyze", E2k.Write(scratch, redrawn, Wind));
        var actual = Analyze(text, Group, "storey 9");

        Close.Relative(expected.Drift(), actual.Drift(), 1e-6);
        Close.All(expected["frequencies"].Numbers(), actual["frequencies"].Numbers(), 1e-5);
    }

    [Fact]
    public void A_moved_group_of_fixed_frames_equals_one_that_was_drawn_there()
    {
        var text = Text.Replace("RELEASE \"PINNED\"", "");
        var redrawn = text.Replace("\"L24\"  SECTION \"Brace\"", "'L9' SECTION 'Brace'");

        Assert.NotEqual(Text, text);
        Close.Relative(
            Tool.Json("analyze", E2k.Write(scratch, redrawn, Wind)).Drift(),
            Analyze(text, Group, "storey 9").Drift(),
            1e-6
        );
    }

    [Fact]
    public void Typed_members_join_the_middle_of_a_wall_as_drawn_ones_do()
    {
        const string Typed = "units: N-m\noutriggers: [{members: [{brace: [[14, 8], [28, 8]], pattern: up, "
            + "area: 0.0736 m^2, material: light}]}]\n";
        const string Light = "materials: {light: {E: 200 GPa, poisson: 0.3, density: 0}}";
        var drawn = Text + "POINT 'm' 14 8\nLINE 'N' BRACE 'm' '6' 1\n"
            + "LINEASSIGN 'N' 'L9' SECTION 'Brace' RELEASE 'PINNED' AUTOMESH 'NO' PROPMODW 0";
        var expected = Tool.Json("analyze", E2k.Write(scratch, drawn, Wind));

        Close.Relative(expected.Drift(), Analyze(Text, Typed, "storey 9", Light).Drift(), 1e-6);
        Assert.True(expected.Drift() < 0.99 * Tool.Json("analyze", E2k.Write(scratch, Text, Wind)).Drift());
    }

    [Fact]
    public void A_wall_of_a_group_moves_and_the_building_s_own_columns_stay()
    {
        const string Arm = """
            AREA 'Right Arm' PANEL 4 '2' '6' '6' '2' 1 1 0 0
            AREA 'Left Arm' PANEL 4 '4' '8' '8' '4' 1 1 0 0
            AREAASSIGN 'Right Arm' 'L20' SECTION 'Core'
            AREAASSIGN 'Left Arm' 'L20' SECTION 'Core'
            GROUP 'G' AREA 'Right Arm' 'L20'
            GROUP 'G' AREA 'Left Arm' 'L20'
            GROUP 'G' LINE 'C2' 'L20'
            GROUP 'G' AREA 'F1' 'L20'
            """;
        var expected = Tool.Json("analyze", E2k.Write(scratch, Text + Arm.Replace("Arm' 'L20'", "Arm' 'L7'"), Wind));
        var actual = Analyze(Text + Arm, Group.Replace("OUTRIGGER", "G"), "storey 7");

        Close.Relative(expected.Drift(), actual.Drift(), 1e-6);
        Close.Relative(expected["mass"].Number(), actual["mass"].Number(), 1e-9);
    }

    [Fact]
    public void A_floor_with_nothing_to_join_is_left_out()
    {
        var lower = Text.Replace("\"L24\"  SECTION \"Brace\"", "'L9' SECTION 'Brace'")
            .Replace("  LINEASSIGN  \"C1\"  \"L24\"  SECTION \"Column\"\n", "");
        var groups = string.Concat(Enumerable.Range(1, 8).Select(i => $"GROUP 'OUTRIGGER' LINE 'D{i}' 'L9'\n"));
        var model = E2k.Write(scratch, lower + groups, Group + Wind);

        Assert.Contains("(0, 8), which is not there", Tool.Refusal("analyze", model, "--at", "roof"));
        Assert.Equal(0, Tool.Run("optimize", model).ExitCode);
    }

    [Fact]
    public void The_example_has_a_stick_and_drawings_and_says_what_was_read()
    {
        var model = Repository.File("models/etabs-tower.yaml");

        // One ETABS element across a wall is stiffer than the wall, so the stick is compared with two.
        var meshed = Text.Replace("SECTION \"Core\"", "SECTION 'Core' OBJMESHTYPE 'AUTOMESH' MAXMESHSIZE 5");
        var finer = E2k.Write(scratch, meshed, Group + "loads: {w: {pattern: WX}}");
        double Drift(params string[] more) => Tool.Json(["analyze", finer, "--at", "storey 12", .. more]).Drift();
        var run = Tool.Run("analyze", model, "--at", "storey 12", "--out", scratch.PathOf("out"));

        Close.Relative(Drift(), Drift("--method", "continuum"), 0.05);
        Assert.Contains("24 storeys, 200 frames, 96 walls, 24 slabs", run.Errors);
        Assert.Contains("24 storeys, 200 frames", File.ReadAllText(scratch.PathOf("out/report.html")));
    }

    private static JsonNode? Result(JsonNode result, string key) => result["loads"]!["w"]![key];

    private JsonNode Analyze(string text, string outriggers, string at, string tower = "") =>
        Tool.Json("analyze", E2k.Write(scratch, text, outriggers + Wind, tower), "--at", at);
}
