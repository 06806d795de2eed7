using OutriggerFE.Tests.Support;
using static OutriggerFE.Tests.Files.ImportedModels.E2k;

namespace OutriggerFE.Tests.Files.ImportedModels;

/// <summary>The less common options of an ETABS model, against formulas or the same model drawn without them.</summary>
public class EtabsOptionTests
{
    private const string Slab = """
        SHELLPROP 'S' PROPTYPE 'Slab' MATERIAL 'Heavy' SLABTHICKNESS 0.2 MODELINGTYPE 'Membrane'
        AREAASSIGN 'F1' 'Roof' SECTION 'S' DIAPH 'D1'

        """;

    private const string Preset = "PDELTA METHOD 'ITERATIVE'\nPDELTA LOAD 'Dead' FACTOR 100\n";
    private const string Modal = "LOADCASE 'Modal' TYPE 'Modal - Eigen' INITCOND ";

    private const string Gravity = """
        LOADCASE 'G' TYPE 'Nonlinear Static' INITCOND 'NONE' MASSSOURCE 'Previous'
        LOADCASE 'G' LOADPAT 'Dead' SF 50

        """;

    private const string Wall = $"""
        SHELLPROP 'W' PROPTYPE 'Wall' MATERIAL 'M' MODELINGTYPE 'ShellThin' WALLTHICKNESS 0.3
        POINTASSIGN '1' 'Base' {Fixed}
        POINTASSIGN '2' 'Base' {Fixed}

        """;

    [Theory]
    [InlineData(Preset + Modal + "'PRESET'", 100)]
    [InlineData(Preset + Modal + "'NONE'", 0)]
    [InlineData(Preset + Gravity + Modal + "'G'", 0)]
    [InlineData(Preset + Gravity + "LOADCASE 'G' NLGEOMTYPE 'PDelta'\n" + Modal + "'G'", 50)]
    public void P_delta_is_that_of_the_modal_case(string lines, double factor)
    {
        var stiffness = 4 * Force / Cantilever(0.02) - factor * 7200 * 9.80665 / Height;
        Close.Relative(Force / stiffness, Drift(Columns(4) + Slab + lines), 1e-6);
    }

    [Fact]
    public void The_mass_source_is_that_of_the_case_on_which_the_modal_case_starts()
    {
        const string Sources = """
            MASSSOURCE 'Own' INCLUDEELEMENTS 'Yes' ISDEFAULT 'Yes'
            MASSSOURCE 'Twice' INCLUDELOADS 'Yes' ISDEFAULT 'No'
            MASSSOURCELOAD 'Twice' 'Dead' 2
            LOADCASE 'G' TYPE 'Nonlinear Static' INITCOND 'NONE' MASSSOURCE 'Twice'

            """;
        Close.Relative(14400, Mass(Slab + Sources + Modal + "'G'"), 1e-9);
        Close.Relative(7200, Mass(Slab + Sources + Modal + "'PRESET'"), 1e-9);
    }

    [Fact]
    public void A_frame_s_own_material_replaces_its_section_s()
    {
        const string Lines = "MATERIAL 'Weak' E 1E10 U 0.25\nLINEASSIGN 'C2' 'Roof' MATERIALOVERWRITE 'Weak'\n";
        var drift = Drift(Columns(2) + Slab + Lines + "ACTIVEDOF 'UX UZ RY'");
        Close.Relative(Cantilever(0.02) / (1 + 1.0 / 3), drift, 1e-9);
    }

    // Local axis 1 of a column is z, so this one is 1 m shorter.
    [Theory]
    [InlineData("OFFSETZI 1")]
    [InlineData("OFFSETSYS 'LOCAL' OFFSETXI 1")]
    public void Joint_offsets_are_global_or_local(string offsets) =>
        Close.Relative(Cantilever(0.02, 3), Drift(Columns(1, $"SECTION 'Bent' TRANSFORMSTIFF 'Yes' {offsets}")), 1e-9);

    // The period is ETABS's for this cantilever, from GiorgioBurbanelli89/hekatan-struct-lineal.
    [Fact]
    public void An_encased_section_has_the_period_that_ETABS_finds()
    {
        const string Text = $"""
            UNITS 'KN' 'M' 'C'
            STORY 'Top' HEIGHT 3
            STORY 'Base' ELEV 0
            MATERIAL 'Steel' WEIGHTPERVOLUME 76.97 E 2E8 U 0.3
            MATERIAL 'Concrete' WEIGHTPERVOLUME 23.56 E 2.498E7 U 0.2
            FRAMESECTION 'I' MATERIAL 'Steel' SHAPE 'Steel I/Wide Flange' D 0.3 B 0.15 TF 0.0107 TW 0.0071
            FRAMESECTION 'C' MATERIAL 'Steel' SHAPE 'Concrete Encasement Rectangle' D 0.9 B 0.6
            FRAMESECTION 'C' ENCASEMENTMATERIAL 'Concrete' EMBEDDEDSECTION 'I'
            POINT '1' 0 0
            LINE 'C1' COLUMN '1' '1' 1
            POINTASSIGN '1' 'Base' {Fixed}
            LINEASSIGN 'C1' 'Top' SECTION 'C'
            """;
        using var scratch = new Scratch();
        Close.Relative(0.042320, 1 / Tool.Json("analyze", Write(scratch, Text))["allFrequencies"].Numbers()[0], 2e-3);
    }

    [Fact]
    public void A_drop_panel_replaces_its_part_of_the_slab_and_keeps_the_slab_s_load()
    {
        const string Drop = """
            POINT 'a' 2 0
            POINT 'b' 2 1
            POINT 'c' 0 1
            AREA 'D' FLOOR 4 '1' 'a' 'b' 'c' 0 0 0 0
            SHELLPROP 'D' PROPTYPE 'Slab' MATERIAL 'Heavy' SLABTYPE 'Drop' SLABTHICKNESS 0.5 MODELINGTYPE 'Membrane'
            AREAASSIGN 'D' 'Roof' SECTION 'D'
            AREALOAD 'F1' 'Roof' TYPE 'UNIFF' DIR 'GRAV' LC 'Live' FVAL 980.665
            MASSSOURCE 'm' INCLUDEELEMENTS 'Yes' INCLUDELOADS 'Yes'
            MASSSOURCELOAD 'm' 'Live' 1
            """;
        Close.Relative(16 * 400 + 2 * 1000 + 18 * 100, Mass(Slab + Drop), 1e-9);
    }

    [Fact]
    public void A_floor_that_only_defines_a_diaphragm_has_mass_and_no_stiffness()
    {
        var lines = Columns(4) + Slab + "SHELLPROP 'S' MODELINGTYPE 'ShellThin'\n";
        var result = Analyze(lines + "AREAASSIGN 'F1' 'Roof' OBJMESHTYPE 'DIAPHRAGMONLY'");

        Close.Relative(7200, result["mass"].Number(), 1e-9);
        Close.Relative(Cantilever(0.02) / 4, result.Drift(), 1e-9);
    }

    [Fact]
    public void A_floor_that_ETABS_cannot_mesh_in_rows_is_left_out_with_a_warning()
    {
        const string Pentagon = """
            POINT 'a' 8 0
            POINT 'b' 9 1
            POINT 'c' 8 3
            AREA 'P' FLOOR 5 '2' 'a' 'b' 'c' '3' 0 0 0 0 0
            AREAASSIGN 'P' 'Roof' SECTION 'S' DIAPH 'D1' OBJMESHTYPE 'MESHN1XN2' MESHFLOORN1 2 MESHFLOORN2 2
            """;
        Close.Relative(7200, Mass(Slab + Pentagon), 1e-9);
        Assert.Contains("floor P of Roof has over four corners", Errors(Columns(4) + Slab + Pentagon));
    }

    [Fact]
    public void A_wall_is_meshed_in_its_vertical_and_horizontal_divisions()
    {
        const string Divided = "AREAASSIGN 'W1' 'Roof' SECTION 'W' OBJMESHTYPE 'MESHN1XN2' MESHVERT 2 MESHHORIZ 3";
        const string BySize = "AREAASSIGN 'W1' 'Roof' SECTION 'W' OBJMESHTYPE 'AUTOMESH' MAXMESHSIZE 2";
        const string Feet =
            $"POINT 'a' 2 0\nPOINT 'b' 4 0\nPOINTASSIGN 'a' 'Base' {Fixed}\nPOINTASSIGN 'b' 'Base' {Fixed}\n";

        Assert.Contains("and 6 shells", Errors(Wall + Feet + Divided));
        Close.Relative(Drift(Wall + Feet + BySize), Drift(Wall + Feet + Divided), 1e-9);
    }

    [Theory]
    [InlineData("SEISMIC 'WX' 'User Loads'\nSEISMIC 'WX' USERLOAD SET 1 'Roof' 'D1' FX 1E5")]
    [InlineData("WIND 'WX' 'USERLOAD' SET '1' 'Roof' 'D1' FX 1E5 XLOC 0 YLOC 0")]
    public void Storey_forces_in_numbered_sets_are_a_load(string lines) =>
        Close.Relative(Cantilever(0.02), Analyze(Columns(1) + lines, "loads: {w: {pattern: WX}}").Drift(), 1e-9);

    [Fact]
    public void A_doubled_quote_is_part_of_a_name()
    {
        const string Sections = """
            FRAMESECTION '12'' A' MATERIAL 'M' SHAPE 'General' AREA 1000 I33 0.03 I22 0.005 TORSION 0.001
            FRAMESECTION '12'' B' MATERIAL 'M' SHAPE 'General' AREA 1000 I33 0.06 I22 0.005 TORSION 0.001

            """;
        Close.Relative(Cantilever(0.03), Drift(Sections + Columns(1, "SECTION '12'' A'")), 1e-9);
    }

    [Theory]
    [InlineData("STARTCOMMENTS\n\0\nETABS 2015 saved\nENDCOMMENTS\nEND")]
    [InlineData("POINTASSIGN '1' 'Roof' DIAPH 'FROMSHELLOBJECT' INCLUDEINANALYSISMESH 'Yes'")]
    [InlineData("LINEASSIGN 'C1' 'Roof' MESHATJOINTS 'YES' LIMITTENSION 0 COLSPLICEHEIGHT 1")]
    [InlineData("LINEASSIGN\u00A0'C1'\u00A0'Roof'\u00A0ANG\u00A00")]
    [InlineData("FRAMESECTION 'Bent' OFFSETCG2 0 OFFSETSC3 0")]
    [InlineData("NAMEDFMODIFIER 'Cracked' PROPMODI33 0.5\nNAMEDFRELEASE 'Pin' RELEASE 'PINNED'")]
    [InlineData("ANALYSISMODELINFO 'A' MODELCONCRETEFLOORSASMEMBRANES 'Yes' ISACTIVEANALYSISMODEL 'No'")]
    [InlineData("LINELOAD 'C1' 'Roof' TYPE 'UNIFF' DIR ' ' LC 'Live' FVAL 1")]
    public void What_has_no_effect_is_read_with_no_warning(string lines)
    {
        Close.Relative(Cantilever(0.02), Drift(Columns(1) + lines), 1e-9);
        Assert.DoesNotContain("warning", Errors(Columns(1) + lines));
    }

    [Theory]
    [InlineData("LINEASSIGN 'C1' 'Roof' PARFIXM3J 1E6", ":27: PARFIXM3J of column C1 of Roof is not modelled")]
    [InlineData("LINECURVEDATA 'B1' 'Roof' TENSION 0", ":27: LINECURVEDATA of this file is not modelled")]
    [InlineData("AREATHICKNESSOVERWRITE 'F1' 'Roof' 0.3", ":27: AREATHICKNESSOVERWRITE of this file is not")]
    [InlineData(Modal + "'PRESET' EXCLUDEGROUP 'Infill'", ":27: EXCLUDEGROUP 'Infill' of load case 'Modal'")]
    [InlineData(
        "ANALYSISMODELINFO 'A' MODELCONCRETEFLOORSASMEMBRANES 'Yes' ISACTIVEANALYSISMODEL 'Yes'",
        ":27: analysis model 'A' leaves out or replaces members"
    )]
    [InlineData(
        "POINT 'up' 0 0 -5\nLINE 'U' COLUMN '1' 'up' 0\nLINEASSIGN 'U' 'Roof' SECTION 'Bent'",
        ":3: most of the structure, 5 m of it, lies above the top storey"
    )]
    [InlineData(
        "LINELOAD 'C1' 'Roof' TYPE 'UNIFF' DIR ' ' LC 'Live' FVAL 1\nMASSSOURCE 'm' INCLUDELOADS 'Yes'\n"
            + "MASSSOURCELOAD 'm' 'Live' 1",
        ":27: the load on C1 of Roof counts as mass"
    )]
    public void What_would_change_the_periods_is_refused(string lines, string message) =>
        Assert.Contains(message, Refusal(Columns(1) + lines));

    private static double Mass(string lines) => Analyze(Columns(4) + lines)["mass"].Number();

    private static string Errors(string lines)
    {
        using var scratch = new Scratch();
        return Tool.Run("analyze", Write(scratch, Head + lines)).Errors;
    }
}
