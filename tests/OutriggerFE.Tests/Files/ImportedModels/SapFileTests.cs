using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using OutriggerFE.Fem;
using OutriggerFE.Files;
using OutriggerFE.Idealisations.ThreeD;
using OutriggerFE.Meshing;
using OutriggerFE.Tests.Exchange;
using OutriggerFE.Tests.Support;
using static OutriggerFE.Tests.Files.ImportedModels.S2k;

namespace OutriggerFE.Tests.Files.ImportedModels;

/// <summary>What is refused, how files are spelt, real files against SAP2000's results, and our own export.</summary>
public class SapFileTests
{
    [Theory]
    [InlineData("seven-storey.s2k", 0.0002, 1.2732, 0.4313, 0.2420)]
    [InlineData("twin-towers.$2k", 0.0044, 0.170900, 0.128193, 0.084966)]
    public void A_real_model_has_the_periods_that_SAP2000_found(string name, double tolerance, params double[] periods)
    {
        using var scratch = new Scratch();
        var model = scratch.Write("m.yaml", $"tower: {{import: '{Repository.Shared($"csi/models/{name}")}'}}");
        var frequencies = Tool.Json("analyze", model)["allFrequencies"].Numbers();

        Assert.All(periods, (period, i) => Close.Relative(period, 1 / frequencies[i], tolerance));
    }

    // The commands gather a pattern's lateral forces on the floors, so here its forces are put on their own joints.
    [Fact]
    public void A_real_frame_has_the_sways_that_SAP2000_printed()
    {
        var building = ModelFile.Parse($"tower: {{import: '{Repository.Shared("csi/sap16_frame.s2k")}'}}").Building;
        var drawing = building.System.Draw(building)!;
        var grid = new JointGrid(drawing);
        var pieces = drawing.Frames.Select(frame => FramePieces.Of(frame, grid, _ => false));
        var objects = new MeshedObjects(grid, drawing.Joints, [.. pieces], []);
        var mesh = Mesh3D.At(building.As3D()!, []).Mesh;
        Node At(Vector3D position) => mesh.Structure.Nodes.First(node => node.Position == position);

        var loads = new NodalLoads();
        foreach (var (direction, axis) in new[] { (Direction.Ux, Vector3D.UnitX), (Direction.Uz, Vector3D.UnitZ) })
        {
            foreach (var (joint, force) in objects.Loads((_, load) => load.Dot(axis)))
            {
                loads.Add(At(grid[joint])[direction], force);
            }
        }

        var solution = new Equations(mesh.Structure).Solve(loads);

        Assert.All([(X: 0.0, Z: 3.0, Sway: 0.032005), (4, 3, 0.036376), (4, 0, 0.025797)], at =>
            Close.Absolute(at.Sway, solution[At(new(at.X, 0, at.Z))[Direction.Ux]], 5e-7)
        );
    }

    [Theory]
    [InlineData("#CONNECTIVITY - LINK|Link=7 JointI=1 JointJ=2", "t.s2k:24: CONNECTIVITY - LINK, Link='7': links")]
    [InlineData("#CONNECTIVITY - CABLE|Cable=1", "cables are not modelled")]
    [InlineData("#CONNECTIVITY - SOLID|Solid=1", "solids are not modelled")]
    [InlineData("#FRAME GLUE ASSIGNMENTS|Frame=1", "this table is not modelled")]
    [InlineData("#FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY|Frame=1 M3I=5", "partial fixity")]
    [InlineData("#FRAME RELEASE ASSIGNMENTS 1 - GENERAL|Frame=1 TI=Yes TJ=Yes", "free to move")]
    [InlineData("#FRAME PROPERTY MODIFIERS|Frame=9 AMod=2", "Frame='9' is not defined")]
    [InlineData("#FRAME PROPERTY MODIFIERS|Frame=1 AMod=NaN", "AMod='NaN' is not a usable number")]
    [InlineData("#FRAME PROPERTY MODIFIERS|Frame=1 AMod= 2", "'2' is not of the form Key=Value")]
    [InlineData("#JOINT COORDINATES|Joint=2 XorR=0 Y=0 Z=15", "gives it other values")]
    [InlineData("#JOINT COORDINATES|Joint=9 CoordSys=Mine XorR=0 Y=0 Z=1", "CoordSys='Mine' is not modelled")]
    [InlineData("#JOINT CONSTRAINT ASSIGNMENTS|Joint=2 Constraint=ROD1", "not a diaphragm, body or equal constraint")]
    [InlineData(
        "#JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL|Joint=2 AngleA=30|#JOINT RESTRAINT ASSIGNMENTS|Joint=2 U2=Yes",
        "local axes are not modelled"
    )]
    [InlineData(
        "#CONSTRAINT DEFINITIONS - DIAPHRAGM|Name=D|#JOINT CONSTRAINT ASSIGNMENTS|Joint=2 Constraint=D|"
            + "Joint=3 Constraint=D",
        "several heights"
    )]
    [InlineData(
        "#MASS SOURCE|MassSource=A Loads=Yes LoadPat=W Multiplier=1|"
            + "#JOINT LOADS - FORCE|Joint=2 LoadPat=W CoordSys=B F1=1",
        "the mass source has W, which has loads in another coordinate system"
    )]
    public void What_is_not_modelled_is_refused_by_name(string tables, string message) =>
        Assert.Contains(message, Refusal(Head + tables));

    [Theory]
    [InlineData("#LOAD PATTERN DEFINITIONS|LoadPat=Q AutoLoad='ASCE 7-16'", "loads: {w: {pattern: Q}}", "Story Forces")]
    [InlineData("#JOINT LOADS - FORCE|Joint=2 LoadPat=W F1=1 M2=1", "loads: {w: {pattern: W}}", "it has moments")]
    [InlineData("", "storeys: {count: 1, height: 3 m}", "where the file has no joint")]
    public void A_key_that_the_file_cannot_answer_is_refused(string tables, string keys, string message) =>
        Assert.Contains(message, Refusal(Head + tables, keys));

    [Fact]
    public void An_unknown_field_is_warned_of_and_design_data_is_not()
    {
        using var scratch = new Scratch();
        const string Tables = "#FRAME PROPERTY MODIFIERS|Frame=1 WarpMod=2|#FRAME DESIGN PROCEDURES|Frame=1 any thing";
        var lines = Tool.Run("analyze", Write(scratch, Head + Tables)).Errors.Split('\n');

        Assert.Contains("WarpMod", Assert.Single(lines, line => line.StartsWith("warning", StringComparison.Ordinal)));
    }

    [Fact]
    public void Two_joints_in_one_place_are_warned_of()
    {
        using var scratch = new Scratch();
        var run = Tool.Run("analyze", Write(scratch, Head + "#JOINT COORDINATES|Joint=9 XorR=0 Y=0 Z=14"));

        Assert.Contains("Joint='9': another joint is in its place", run.Errors);
    }

    [Fact]
    public void Encoding_line_ends_and_decimal_commas_change_nothing_and_a_cut_file_is_refused()
    {
        using var scratch = new Scratch();
        var model = Write(scratch, Head);
        var text = S2k.Text(Head).Replace("0.", "0,").ReplaceLineEndings("\r\n");
        File.WriteAllText(scratch.PathOf("t.s2k"), text, Encoding.Unicode);
        Close.Relative(E2k.Cantilever(0.02), Tool.Json("analyze", model).Drift(), 1e-9);

        scratch.Write("t.s2k", text[..^20]);
        Assert.Contains("cut short", Tool.Refusal("analyze", model));
    }

    [Theory]
    [InlineData(Exported.CoupledWalls, "y")]
    [InlineData(Exported.SkewFrame, "y")]
    [InlineData(Exported.SkewFrame + "|--set|p-delta=true", "y")]
    [InlineData("tube-square|--at|storey 5", "x")]
    public void Our_export_read_back_has_the_same_frequencies(string model, string direction)
    {
        using var scratch = new Scratch();
        scratch.Write("t.s2k", Exported.Export(model, "sap2000"));
        var read = Tool.Json("analyze", scratch.Write("t.yaml", $"tower: {{import: t.s2k, direction: {direction}}}"));
        var ours = Exported.Ours(model);

        Close.All(ours["allFrequencies"].Numbers(), read["allFrequencies"].Numbers(), 1e-6);
        Close.Relative(ours["mass"].Number(), read["mass"].Number(), 1e-9);
    }

    [Theory]
    [InlineData("models/core-tower.yaml")]
    [InlineData("tests/reference/tube-square.yaml")]
    public void An_exported_outrigger_moves_as_its_group(string path)
    {
        using var scratch = new Scratch();
        string[] model = [Repository.File(path), "--set", "loads={w: {uniform: 100 kN/m}}"];
        scratch.Write("t.s2k", Tool.Text(["export", .. model, "--to", "sap2000", "--at", "storey 4"]));
        const string Keys = "tower: {import: t.s2k}\noutriggers: [{group: OUTRIGGER1}]\nloads: {w: {pattern: w}}";
        var read = Tool.Json("analyze", scratch.Write("t.yaml", Keys), "--at", "storey 8");
        var ours = Tool.Json(["analyze", .. model, "--at", "storey 8"]);

        Close.Relative(ours.Drift(), read.Drift(), 1e-6);
        Close.Relative(ours["frequencies"].Numbers()[0], read["frequencies"].Numbers()[0], 1e-6);
    }

    [Fact]
    public void A_mutated_file_gives_numbers_or_a_refusal()
    {
        string[] numbers = ["0", "-1", "1", "2", "4", "1E-9", "1E9", "1E29", "0.001", "3.7"];
        string[] words = [.. numbers, "NaN", "'", "Yes", "None", ""];
        const string More = """
            #JOINT COORDINATES|Joint=5 XorR=3 Y=4 Z=14|#CONNECTIVITY - FRAME|Frame=3 JointI=2 JointJ=4
            #FRAME SECTION ASSIGNMENTS|Frame=3 AnalSect=S MatProp=Heavy
            #FRAME PROPERTY MODIFIERS|Frame=1 AMod=1 AS2Mod=1 JMod=1 I22Mod=1 I33Mod=1 MassMod=1
            #FRAME RELEASE ASSIGNMENTS 1 - GENERAL|Frame=3 M3I=Yes V2J=No|#FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL
            Frame=2 Angle=9
            #FRAME OFFSET ALONG LENGTH ASSIGNMENTS|Frame=3 Type=User LengthI=0.4 LengthJ=0.4 RigidFactor=0.5
            #FRAME INSERTION POINT ASSIGNMENTS|Frame=3 CardinalPt=8 JtOffsetXI=0.1 JtOffsetYJ=0.1 Transform=Yes
            #FRAME AUTO MESH ASSIGNMENTS|Frame=2 AutoMesh=Yes AtFrames=Yes NumSegments=2 MaxLength=0
            #CONNECTIVITY - AREA|Area=1 Joint1=1 Joint2=3 Joint3=4 Joint4=2|Area=2 Joint1=2 Joint2=4 Joint3=5
            #AREA SECTION ASSIGNMENTS|Area=1 Section=A|Area=2 Section=A
            #AREA SECTION PROPERTIES|Section=A Material=Heavy Type=Shell-Thick Thickness=0.2 BendThick=0.2 V13Mod=1
            #AREA AUTO MESH ASSIGNMENTS|Area=1 MeshType=Number Number1=2 Number2=2 SuppEdge=Yes
            #AREA LOADS - UNIFORM|Area=2 LoadPat=DEAD Dir=Gravity UnifLoad=100
            #CONSTRAINT DEFINITIONS - BODY|Name=B UX=Yes UY=Yes UZ=Yes RX=Yes RY=Yes RZ=Yes
            #JOINT CONSTRAINT ASSIGNMENTS|Joint=2 Constraint=B|Joint=5 Constraint=B
            #JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED|Joint=4 U2=1E6|#JOINT ADDED MASS ASSIGNMENTS
            Joint=4 Mass1=9 Mass2=9 MMI3=9
            #MASS SOURCE|MassSource=A Elements=Yes Loads=Yes LoadPat=DEAD Multiplier=1
            """;
        var fields = (Head + SecondColumn + More).Replace("|", " | ").Replace("\n", " | ").Split(' ');
        int[] values = [.. Enumerable.Range(0, fields.Length).Where(i => fields[i].Contains('='))];
        var sizes = Array.FindAll(values, i => Regex.IsMatch(fields[i], @"^(?!Joint|Frame|Area=\d$).*=[0-9]"));
        var scale =
            int.Parse(Environment.GetEnvironmentVariable("OUTRIGGERFE_FUZZ") ?? "1", CultureInfo.InvariantCulture);
        using var scratch = new Scratch();
        var solved = 0;
        for (var seed = 0; seed < 100 * scale; seed++)
        {
            var random = new Random(seed);
            string[] mutated = [.. fields];
            foreach (var i in random.GetItems(sizes, 2))
            {
                mutated[i] = $"{fields[i].Split('=')[0]}={random.GetItems(numbers, 1)[0]}";
            }

            foreach (var i in random.GetItems(values, seed % 2))
            {
                var key = random.Next(8) == 0 ? "" : $"{fields[i].Split('=')[0]}=";
                mutated[i] = key + words[random.Next(words.Length)];
            }

            var model = Write(scratch, string.Join(' ', mutated).Replace(" | ", "|"));
            var run = Tool.Run("analyze", model, "--format", "json");
            var isSound = run.ExitCode is 0 or 2 && !run.Errors.Contains("Exception") && !run.Output.Contains("NaN");
            Assert.True(isSound, $"seed {seed}: {string.Join(' ', mutated.Except(fields))}: {run.Errors}");
            solved += run.ExitCode == 0 ? 1 : 0;
        }

        Assert.InRange(solved, 10 * scale, 90 * scale);
    }
}
