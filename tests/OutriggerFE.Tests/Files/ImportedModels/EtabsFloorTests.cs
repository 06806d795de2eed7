using System.Text.Json.Nodes;
using OutriggerFE.Tests.Support;
using static OutriggerFE.Tests.Files.ImportedModels.E2k;

namespace OutriggerFE.Tests.Files.ImportedModels;

/// <summary>Imported walls, slabs, diaphragms, mass and loads against formulas.</summary>
public class EtabsFloorTests
{
    private const string Slab = "SHELLPROP 'S' PROPTYPE 'Slab' MATERIAL 'Heavy' SLABTHICKNESS 0.2 MODELINGTYPE ";
    private const string Membrane = Slab + "'Membrane'\nAREAASSIGN 'F1' 'Roof' SECTION 'S' DIAPH 'D1'\n";
    private const string Loads = "MASSSOURCE 'm' INCLUDELOADS 'Yes'\nMASSSOURCELOAD 'm' 'Live' 0.5\n";

    private const string Hole = """
        POINT 'a' 1 1
        POINT 'b' 2.5 1
        POINT 'c' 2 2
        AREA 'A' AREA 3 'a' 'b' 'c' 0 0 0
        AREAASSIGN 'A' 'Roof' OPENING 'Yes'

        """;

    // The slab has 18 m² of 400 kg/m².
    [Theory]
    [InlineData("", 7200)]
    [InlineData("SHELLPROP 'S' MMOD 0.5", 3600)]
    [InlineData("SHELLPROP 'S' SLABTYPE 'Ribbed' OVERALLDEPTH 0.4 SLABRIBWIDTHTOP 0.1 SLABRIBSPACING 0.5", 8640)]
    [InlineData(Hole, 400 * 17.25)]
    [InlineData(Hole + "SHELLPROP 'S' MODELINGTYPE 'ShellThin'", 400 * 17.25)]
    [InlineData("MASSSOURCE 'm' INCLUDELOADS 'Yes'\nMASSSOURCELOAD 'm' 'Dead' 1\nSHELLPROP 'S' WMOD 2", 14400)]
    [InlineData(Loads + "AREALOAD 'F1' 'Roof' TYPE 'UNIFF' DIR 'GRAV' LC 'Live' FVAL 980.665", 900)]
    [InlineData(Loads + "POINTLOAD '1' 'Roof' TYPE 'FORCE' LC 'Live' FZ -9806.65", 500)]
    [InlineData(
        Loads + "LINEASSIGN 'B1' 'Roof' SECTION 'NONE'\n"
            + "LINELOAD 'B1' 'Roof' TYPE 'TRAPF' DIR 'GRAV' LC 'Live' FSTART 0 FEND 9806.65 RDSTART 0.5 RDEND 1",
        750
    )]
    [InlineData(
        "FRAMESECTION 'R' MATERIAL 'Heavy' SHAPE 'Rectangular' D 0.5 B 0.2\nLINEASSIGN 'B1' 'Roof' SECTION 'R'",
        7200 + 200 * 5.2
    )]
    public void The_mass_is_the_mass_source_s(string lines, double mass) =>
        Close.Relative(mass, Analyze(Columns(4) + Membrane + lines)["mass"].Number(), 1e-9);

    [Fact]
    public void A_deck_weighs_its_ribs_and_its_sheet()
    {
        const string Deck = """
            SHELLPROP 'S' PROPTYPE 'Deck' DECKTYPE 'Filled' CONCMATERIAL 'Heavy' DECKSLABDEPTH 0.1 DECKRIBDEPTH 0.08
            SHELLPROP 'S' DECKRIBWIDTHTOP 0.2 DECKRIBWIDTHBOTTOM 0.1 DECKRIBSPACING 0.3 DECKUNITWEIGHT 98.0665
            AREAASSIGN 'F1' 'Roof' SECTION 'S' DIAPH 'D1'
            """;
        Close.Relative(18 * (2000 * 0.14 + 10), Analyze(Columns(4) + Deck)["mass"].Number(), 1e-9);
    }

    [Theory]
    [InlineData("D1", 1e-9)]
    [InlineData("Soft", 5e-3)]
    public void A_floor_on_four_cantilevers_sways_and_twists(string diaphragm, double tolerance)
    {
        var result = Analyze(Columns(4, "SECTION 'Bent' PROPMODT 0") + Membrane.Replace("D1", diaphragm));

        // A quarter of the mass is at each corner.
        var (inX, inY) = (4 * Force / Cantilever(0.02), 4 * Force / Cantilever(0.005));
        double[] squares = [inY / 7200, (inX * 1.5 * 1.5 + inY * 9) / (7200 * 11.25), inX / 7200];
        var expected = Array.ConvertAll(squares, square => Math.Sqrt(square) / (2 * Math.PI));
        Close.All(expected, result["allFrequencies"].Numbers()[..3], tolerance);
        Close.Relative(Force / inX, result.Drift(), tolerance);
    }

    [Fact]
    public void The_preset_P_delta_takes_its_own_combination_whatever_the_model_file_s_factor()
    {
        var lines = Columns(4) + Membrane + "PDELTA METHOD 'ITERATIVE'\nPDELTA LOAD 'Dead' FACTOR 100";
        double Softened(double factor) => Force / (4 * Force / Cantilever(0.02) - factor * 7200 * 9.80665 / Height);
        JsonNode With(string setting) => Analyze(lines, $"{PointLoad}\np-delta: {setting}");

        Close.Relative(Softened(100), Drift(lines), 1e-6);
        Close.Relative(Softened(100), With("true").Drift(), 1e-6);
        Close.Relative(Softened(120), With("1.2").Drift(), 1e-6);
        Close.Relative(Softened(0), With("false").Drift(), 1e-6);
        Close.Relative(With("true")["bucklingFactor"].Number(), With("false")["bucklingFactor"].Number(), 1e-9);
    }

    // Two storeys of a shear building, with masses at (3, 1.5) and at (3, 2.5). The plan's centre is the first.
    [Theory]
    [InlineData("sweep")]
    [InlineData("analyze")]
    [InlineData("analyze", "--direct")]
    public void A_storey_s_drift_leaves_out_the_twist_of_the_storeys_below(params string[] words)
    {
        string[] storeys = ["Top", "Roof"];
        var columns = from storey in storeys
                      from i in Enumerable.Range(1, 4)
                      select $"LINEASSIGN 'C{i}' '{storey}' SECTION 'Bent' PROPMODT 0\n"
                          + $"POINTASSIGN '{i}' '{storey}' DIAPH 'D1' RESTRAINT 'UZ RX RY'\n";
        var text = Head.Replace("STORY \"Roof\"", "STORY 'Top' HEIGHT 4\nSTORY 'Roof'")
            + string.Concat(Enumerable.Range(1, 4).Select(i => $"POINTASSIGN '{i}' 'Base' {Fixed}\n").Concat(columns))
            + "POINT 'a' 3 1.5\nPOINTASSIGN 'a' 'Roof' DIAPH 'D1' MASSUXUY 1000\n"
            + "POINT 'b' 3 2.5\nPOINTASSIGN 'b' 'Top' DIAPH 'D1' MASSUXUY 1000\n";
        using var scratch = new Scratch();
        var result = Tool.Json([words[0], Write(scratch, text), .. words[1..]]);

        // Each column has the stiffness 12 EI/h³, and the force is 1 m from their centre.
        var inX = 4 * 4 * Force / Cantilever(0.02);
        var inTwist = inX * 1.5 * 1.5 + 4 * 4 * Force / Cantilever(0.005) * 3 * 3;
        var loads = (result["placements"]?[0] ?? result)["loads"]!;
        Close.Relative((Force / inX + Force / inTwist) / Height, loads["w"]!["maxStoreyDrift"].Number(), 1e-6);
    }

    [Fact]
    public void A_limit_on_the_core_s_moment_needs_a_core() =>
        Assert.Contains("no walls", Refusal(Columns(4) + Membrane, PointLoad + "\nlimits: [{base-moment: 1 kN*m}]"));

    [Fact]
    public void A_restraint_on_a_diaphragm_s_joint_leaves_it_to_turn_about_that_joint()
    {
        var lines = Columns(4, "SECTION 'Bent' PROPMODT 0") + Membrane + "POINTASSIGN '1' 'Roof' RESTRAINT 'UX UY'";
        var twisting = 2 * 9 * Force / Cantilever(0.02) + 2 * 36 * Force / Cantilever(0.005);
        Close.Relative(Force * 1.5 * 1.5 / twisting, Drift(lines), 1e-9);
    }

    [Theory]
    [InlineData("POINTLOAD '1' 'Roof' TYPE 'FORCE' LC 'WX' FX 1E5")]
    [InlineData("LINELOAD 'C1' 'Roof' TYPE 'UNIFF' DIR 'X' LC 'WX' FVAL 5E4")]
    [InlineData("WIND 'WX' 'USER'\nWIND 'WX' USERLOAD 'Roof' 'D1' FX 1E5")]
    public void A_pattern_with_explicit_forces_is_a_load(string lines) =>
        Close.Relative(Cantilever(0.02), Analyze(Columns(1) + lines, "loads: {w: {pattern: wx}}").Drift(), 1e-9);

    // With ν = 0 a wall that is loaded across its plane is a cantilever strip.
    [Theory]
    [InlineData("", 1)]
    [InlineData("PROPMODM22 0.25", 4)]
    [InlineData("PROPMODM11 0.25", 1)]
    [InlineData("PROPMODM11 0.25 ANG 90", 4)]
    public void A_wall_bends_with_its_modifiers(string assigned, double softening)
    {
        var lines = $"""
            MATERIAL 'Z' E 3E10 U 0
            SHELLPROP 'W' PROPTYPE 'Wall' MATERIAL 'Z' MODELINGTYPE 'ShellThin' WALLTHICKNESS 0.5
            AREAASSIGN 'W1' 'Roof' SECTION 'W' {assigned}
            POINTASSIGN '1' 'Base' {Fixed}
            POINTASSIGN '2' 'Base' {Fixed}
            """;
        Close.Relative(softening * Cantilever(6 * 0.125 / 12), Drift(lines, "direction: y"), 1e-6);
    }

    [Fact]
    public void A_meshed_slab_spans_between_columns_as_a_beam_does()
    {
        // A strip 0.5 m wide on two pairs of columns, with ν = 0.
        var lines = Columns(4) + """
            MATERIAL 'Z' E 3E10 U 0
            SHELLPROP 'S' PROPTYPE 'Slab' MATERIAL 'Z' MODELINGTYPE 'ShellThin' SLABTHICKNESS 0.8
            AREAASSIGN 'F1' 'Roof' SECTION 'S' DIAPH 'D1'
            """;
        using var scratch = new Scratch();
        var text = Head.Replace("6 3", "6 0.5").Replace("0 3\n", "0 0.5\n") + lines;

        // A portal: k = 24 EI/h³ (12ρ + 1)/(12ρ + 4), with ρ = (I/L of the beam) / (2 I/h of a column).
        var rho = 0.5 * 0.512 / 12 / 6 / (2 * 0.04 / Height);
        var stiffness = 24 * E * 0.04 / 64 * (12 * rho + 1) / (12 * rho + 4);
        Close.Relative(Force / stiffness, Tool.Json("analyze", Write(scratch, text)).Drift(), 5e-3);
    }

    [Fact]
    public void A_column_on_the_edge_of_a_wall_follows_that_edge()
    {
        var lines = $"""
            MATERIAL 'Rock' E 3E17 U 0.2
            SHELLPROP 'W' PROPTYPE 'Wall' MATERIAL 'Rock' MODELINGTYPE 'ShellThin' WALLTHICKNESS 1
            POINT '1d' 0 0 1
            POINT '2d' 6 0 1
            POINT 'm' 2 0
            POINT 'md' 2 0 1
            AREA 'Low' PANEL 4 '1' '2' '2d' '1d' 1 1 0 0
            AREAASSIGN 'Low' 'Roof' SECTION 'W'
            LINE 'Post' COLUMN 'md' 'm' 0
            LINEASSIGN 'Post' 'Roof' SECTION 'Bent'
            POINTASSIGN '1' 'Base' {Fixed}
            POINTASSIGN '2' 'Base' {Fixed}
            """;
        Close.Relative(Cantilever(0.02, 1), Drift(lines), 1e-4);
        Close.Relative(Cantilever(0.005, 1), Drift(lines, "direction: y"), 1e-4);
    }
}
