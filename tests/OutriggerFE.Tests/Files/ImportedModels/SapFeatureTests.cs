using OutriggerFE.Tests.Support;
using static OutriggerFE.Tests.Files.ImportedModels.S2k;

namespace OutriggerFE.Tests.Files.ImportedModels;

/// <summary>Each feature of a SAP2000 model against a formula.</summary>
public class SapFeatureTests
{
    private const double P = E2k.Force;
    private const double E = E2k.E;
    private const double EI = E * 0.02;
    private const double EA = E * 0.5;
    private const double Cantilever = P * 64 / (3 * EI);

    private const string Tied = "#JOINT CONSTRAINT ASSIGNMENTS|Joint=2 Constraint=C|Joint=4 Constraint=C|";
    private const string AllSix = "Name=C UX=Yes UY=Yes UZ=Yes RX=Yes RY=Yes RZ=Yes";
    private const string FromLoads =
        "#MASS SOURCE|MassSource=A Elements=No Masses=No Loads=Yes LoadPat=DEAD Multiplier=2|";

    // Two columns under a rigid beam, whose turning is resisted by their bending and their stretch, and condensed out.
    private const double Portal = P / (24 * EI / 64 - 144 * EI * EI / 256 / (8 * EI / 4 + EA / 4 * 18));

    public static TheoryData<string, double> Drifts => new()
    {
        { "", Cantilever },
        { "#FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL|Frame=1 Angle=90", 4 * Cantilever },
        { "#FRAME PROPERTY MODIFIERS|Frame=1 I33Mod=0,25", 4 * Cantilever },
        { "#FRAME OFFSET ALONG LENGTH ASSIGNMENTS|Frame=1 Type=User LengthI=2 RigidFactor=0.5", Cantilever * 27 / 64 },
        { "#JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED|Joint=2 CoordSys=Local U1=1E7", P / (P / Cantilever + 1e7) },
        {
            "#FRAME SPRING ASSIGNMENTS|Frame=1 Type=Simple Stiffness=5E6 Dir1Type='Object Axes' Dir=2",
            P / (P / Cantilever + 1e7)
        },
        { "#JOINT RESTRAINT ASSIGNMENTS|Joint=2 R2=Yes", Cantilever / 4 },
        {
            "#JOINT RESTRAINT ASSIGNMENTS|Joint=2 R2=Yes|#FRAME RELEASE ASSIGNMENTS 1 - GENERAL|Frame=1 M3I=Yes",
            Cantilever
        },
        {
            // The head cannot rise, so the column's stretch at 0.4 m from the joint resists its turning.
            "#JOINT RESTRAINT ASSIGNMENTS|Joint=2 U3=Yes|#FRAME INSERTION POINT ASSIGNMENTS|"
                + "Frame=1 CardinalPt='8 (top center)' Transform=Yes",
            P / (12 * EI / 64 - 36 * EI * EI / 256 / (EI + EA / 4 * 0.16))
        },
        {
            "#JOINT RESTRAINT ASSIGNMENTS|Joint=2 U3=Yes|#FRAME INSERTION POINT ASSIGNMENTS|"
                + "Frame=1 CardinalPt='8 (top center)' Transform=No",
            Cantilever
        },
        { SecondColumn + Tied + "#CONSTRAINT DEFINITIONS - DIAPHRAGM|Name=C Axis=Z", Cantilever / 2 },
        { SecondColumn + Tied + "#CONSTRAINT DEFINITIONS - BODY|" + AllSix, Portal },
        { SecondColumn + Tied + "#CONSTRAINT DEFINITIONS - EQUAL|Name=C UX=Yes", Cantilever / 2 },
    };

    public static TheoryData<string, double> Masses => new()
    {
        { "#JOINT ADDED MASS ASSIGNMENTS|Joint=2 Mass1=500 Mass2=500", 500 },
        { "#JOINT ADDED MASS BY WEIGHT ASSIGNMENTS|Joint=2 Weight1=980.665 Weight2=980.665", 100 },
        { "#FRAME ADDED MASS ASSIGNMENTS|Frame=1 MassPerLen=30", 60 },
        {
            "#FRAME ADDED MASS ASSIGNMENTS|Frame=1 MassPerLen=30|#FRAME AUTO MESH ASSIGNMENTS|Frame=1 NumSegments=4",
            105
        },
        { FromLoads + "#JOINT LOADS - FORCE|Joint=2 LoadPat=dead F3=-980.665|Joint=2 LoadPat=W F3=-7", 200 },
        { FromLoads + "#FRAME LOADS - POINT|Frame=1 LoadPat=DEAD Dir=Gravity RelDist=0.75 Force=980.665", 150 },
        {
            FromLoads + "#FRAME LOADS - DISTRIBUTED|Frame=1 LoadPat=DEAD CoordSys=Local Dir=1 RelDistA=0 RelDistB=1 "
                + "FOverLA=0 FOverLB=-29.41995",
            8
        },
    };

    [Theory]
    [MemberData(nameof(Drifts))]
    public void A_column_sways_as_the_formula_says(string tables, double drift) =>
        Close.Relative(drift, Analyze(Head + Plane + tables).Drift(), 1e-6);

    [Theory]
    [MemberData(nameof(Masses))]
    public void The_mass_is_that_of_the_mass_source(string tables, double mass) =>
        Close.Relative(mass, Analyze(Head + tables)["mass"].Number(), 1e-9);

    [Fact]
    public void Own_weight_counts_twice_if_the_mass_source_has_both_the_elements_and_their_pattern()
    {
        var heavy = Head.Replace("MatProp=Default", "MatProp=Heavy").Replace("AS3=0", "AS3=0 MMod=0.5");
        const string Source = "#MASS SOURCE|MassSource=A Elements=Yes Loads=Yes LoadPat=DEAD Multiplier=1";

        Close.Relative(1000 + 2000, Analyze(heavy + Source)["mass"].Number(), 1e-9);
    }

    [Theory]
    [InlineData("Rectangular t3=0.8 t2=0.4", 0.4 * 0.512 / 12, 0.32 / 1.2)]
    [InlineData("Circle t3=1", Math.PI / 64, 0.9 * Math.PI / 4)]
    [InlineData("Box/Tube t3=1 t2=0.5 tf=0.1 tw=0.05", (0.5 - 0.4 * 0.512) / 12, 0.1)]
    [InlineData("'I/Wide Flange' t3=1 t2=0.5 tf=0.1 tw=0.1", (0.5 - 0.4 * 0.512) / 12, 0.1)]
    [InlineData("'SD Section' Area=1 I33=0.1 I22=1 TorsConst=1 AS2=0.5 I3Mod=0.5 A2Mod=0.5", 0.05, 0.25)]
    public void A_section_bends_and_shears(string shape, double inertia, double shearArea)
    {
        var section = $"#FRAME SECTION PROPERTIES 01 - GENERAL|SectionName=T Material=M Shape={shape}";
        var drift = Analyze(Head.Replace("AnalSect=S", "AnalSect=T") + section).Drift();

        Close.Relative(E2k.Cantilever(inertia) + P * 4 / (E2k.G * shearArea), drift, 1e-9);
    }

    [Fact]
    public void Kips_and_inches_are_converted()
    {
        const double Kip = 4448.2216152605;
        const string Mass = "#JOINT ADDED MASS ASSIGNMENTS|Joint=2 Mass1=3 Mass2=3";
        var result = Analyze(Head.Replace("N, m, C", "Kip, in, F") + Mass);

        Close.Relative(Cantilever / Kip * 0.0254, result.Drift(), 1e-9);
        Close.Relative(3 * Kip / 0.0254, result["mass"].Number(), 1e-9);
    }

    [Theory]
    [InlineData("P-Delta", 1.5e6)]
    [InlineData("None", 0)]
    public void The_case_on_which_the_modal_case_starts_gives_the_P_delta(string kind, double weight)
    {
        var cases = $"""
            #JOINT ADDED MASS ASSIGNMENTS|Joint=2 Mass1=1 Mass2=1|#JOINT LOADS - FORCE|Joint=2 LoadPat=DEAD F3=-1E6
            #LOAD CASE DEFINITIONS|Case=MODAL Type=LinModal InitialCond=G|Case=G Type=NonStatic InitialCond=Zero
            #CASE - STATIC 1 - LOAD ASSIGNMENTS|Case=G LoadType='Load pattern' LoadName=DEAD LoadSF=1.5
            #CASE - STATIC 4 - NONLINEAR PARAMETERS|Case=G GeoNonLin={kind}
            """;

        Close.Relative(P / (P / Cantilever - weight / 4), Analyze(Head + Plane + cases).Drift(), 1e-6);
    }

    [Fact]
    public void A_pattern_of_joint_forces_is_a_load()
    {
        var result = Analyze(Head + "#JOINT LOADS - FORCE|Joint=2 LoadPat=W F1=2E5", "loads: {w: {pattern: W}}");

        Close.Relative(2 * Cantilever, result.Drift(), 1e-9);
    }

    // With Poisson's ratio 0, a plate that is held along its foot bends as a beam does.
    [Theory]
    [InlineData("Shell-Thin", "", 1)]
    [InlineData("Plate-Thin BendThick=0.1", "", 8)]
    [InlineData("Shell-Thin M22Mod=0.5", "#AREA STIFFNESS MODIFIERS|Area=1 m22=0.5", 4)]
    [InlineData("Shell-Thin M11Mod=0.5", "#AREA LOCAL AXES ASSIGNMENTS 1 - TYPICAL|Area=1 Angle=90", 2)]
    public void A_meshed_wall_keeps_the_restraints_of_its_foot(string type, string more, double softening)
    {
        const string Fixed = "U1=Yes U2=Yes U3=Yes R1=Yes R2=Yes R3=Yes";
        var wall = $"""
            #PROGRAM CONTROL|CurrUnits='N, m, C'|#MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES
            Material=M E1=3E10 U12=0 UnitMass=2000|#ACTIVE DEGREES OF FREEDOM|UX=Yes RY=Yes
            #JOINT COORDINATES|Joint=1 XorR=0 Y=0 Z=0|Joint=2 XorR=0 Y=2 Z=0|Joint=3 XorR=0 Y=2 Z=4
            Joint=4 XorR=0 Y=0 Z=4
            #JOINT RESTRAINT ASSIGNMENTS|Joint=1 {Fixed}|Joint=2 {Fixed}
            #CONSTRAINT DEFINITIONS - DIAPHRAGM|Name=D|#JOINT CONSTRAINT ASSIGNMENTS|Joint=3 Constraint=D
            Joint=4 Constraint=D
            #CONNECTIVITY - AREA|Area=1 Joint1=1 Joint2=2 Joint3=3 Joint4=4|#AREA SECTION ASSIGNMENTS|Area=1 Section=A
            #AREA SECTION PROPERTIES|Section=A Material=M Thickness=0.2 Type={type}
            #AREA AUTO MESH ASSIGNMENTS|Area=1 MeshType='Maximum Size' Max1=1 Max2=1 SuppEdge=Yes|{more}
            """;
        var result = Analyze(wall);

        Close.Relative(softening * E2k.Cantilever(2 * 0.008 / 12), result.Drift(), 1e-6);
        Close.Relative(2000 * 0.2 * 2 * 3.5, result["mass"].Number(), 1e-9);
    }

    [Theory]
    [InlineData("", "2 at beams and slabs", new[] { 0.0, 4, 8 })]
    [InlineData("storeys: {heights: [2 m, 2 m, 4 m]}", "3 storeys", new[] { 0.0, 2, 4, 8 })]
    public void A_landing_is_no_floor_unless_the_user_says_so(string keys, string note, double[] levels)
    {
        const string Frames = """
            #JOINT COORDINATES|Joint=5 XorR=0 Y=0 Z=18|Joint=6 XorR=6 Y=0 Z=18|Joint=7 XorR=0 Y=0 Z=12
            Joint=8 XorR=1 Y=0 Z=12
            #CONNECTIVITY - FRAME|Frame=3 JointI=2 JointJ=4|Frame=4 JointI=2 JointJ=5|Frame=5 JointI=5 JointJ=6
            Frame=6 JointI=7 JointJ=8
            #FRAME SECTION ASSIGNMENTS|Frame=3 AnalSect=S|Frame=4 AnalSect=S|Frame=5 AnalSect=S|Frame=6 AnalSect=S
            """;
        using var scratch = new Scratch();
        var model = Write(scratch, Head + Frames, $"{E2k.PointLoad}\n{keys}");

        Assert.Contains(note, Tool.Run("analyze", model).Errors);
        Assert.Equal(levels, Tool.Json("analyze", model)["levels"].Numbers());
    }
}
