using System.Globalization;
using System.Text.RegularExpressions;
using OutriggerFE.Fem;
using OutriggerFE.Files;
using OutriggerFE.Files.Exports;
using OutriggerFE.Idealisations;
using OutriggerFE.Idealisations.Sticks;
using OutriggerFE.Tests.Support;
using static OutriggerFE.Tests.Exchange.Exported;

namespace OutriggerFE.Tests.Exchange;

/// <summary>Each export, solved by the program that it is for where that is here, against our own results.</summary>
public partial class ExportTests
{
    private const string Hostile = "[exit] $x \" { *STEP _ \\";

    private const string RigidArmOnEvenBelt = "belt|--at|0.35H|--at|0.7H|--set|outriggers[1].arm=rigid";

    public static TheoryData<string> Models =>
        [
            "flexible|--at|storey 13|--at|storey 25",
            "rigid-3|--at|0.25H|--at|0.5H|--at|roof",
            "belt|--at|0.35H|--at|0.7H",
            "belt|--at|0.35H|--at|0.7H|--set|outriggers[1].arm=rigid"
                + "|--set|outriggers[2].belt=rigid|--set|columns.count=5",
            "zones|--at|0.35H|--at|0.7H|--method|spring",
            $"alpha-6|--at|0.3H|--set|name='{Hostile}'|--set|loads={{'{Hostile}': {{uniform: 1e5}}, modal: {{point: "
                + $"1e6}}}}",
            "belt|--at|0.35H|--at|0.7H|--set|outriggers[2].belt=rigid|--set|frame.alpha=3",
            "stepped|--at|0.6H|--set|mass=1200 t|--set|frame.alpha=2",
            "stepped|--at|0.6H|--set|mass=null",
            "stepped|--at|0.6H|--set|loads=null",
            "tube-square|--at|storey 5",
            "tube-square|--at|storey "
                + "1|--set|tube.rigid-joints=0.7|--set|tube.plan.width=15|--set|tube.columns.depth={linear: {base: "
                + "0.8, roof: 0.4}}",
            SkewFrame,
        ];

    public static TheoryData<string> WithPDelta =>
        [
            "stick-p-delta|--at|storey 22",
            "zones|--at|0.35H|--at|0.7H|--set|p-delta=1.2|--set|loads={pdelta: {point: 1e6}}",
            "tube-square|--at|storey 5|--set|p-delta=20",
            SkewFrame + "|--set|p-delta=true",
        ];

    [Fact]
    public void The_tests_reader_gives_SAP2000s_own_results_for_a_file_that_it_saved()
    {
        var model = new S2kModel(File.ReadAllText(Repository.Shared("csi/sap16_frame.s2k")));

        Assert.All([("2", 0.032005), ("3", 0.036376), ("4", 0.025797)], joint =>
            Close.Absolute(joint.Item2, model.Sway("POINT", joint.Item1), 5e-7)
        );
    }

    [Theory]
    [MemberData(nameof(Models))]
    [InlineData(CoupledWalls)]
    public void A_SAP2000_file_read_back_is_the_same_model(string model)
    {
        var (ours, text) = (Ours(model), Export(model, "sap2000"));

        var read = new S2kModel(text);

        Assert.All(text.Split('\n'), line => Assert.InRange(line.Length, 0, 240));
        var roof = $"CORE{ours["levels"]!.AsArray().Count - 1}";
        var along = model is SkewFrame or CoupledWalls ? Direction.Uy : Direction.Ux;
        Close.All(Drifts(ours), [.. read.Patterns.Select(pattern => read.Sway(pattern, roof, along))], 1e-9);
        Close.All(
            AnyDirection(ours),
            [
                .. read
                    .Equations.LowestModes(AnyDirection(ours).Length is > 0 and var count ? count : 1)
                    .Select(mode => mode.Frequency),
            ],
            1e-9
        );
    }

    [Theory]
    [MemberData(nameof(Models))]
    [MemberData(nameof(WithPDelta))]
    [InlineData(RigidArmOnEvenBelt)]
    [InlineData(CoupledWalls)]
    public void A_SAP2000_file_is_written_as_real_ones_are(string model)
    {
        var text = Export(model, "sap2000");
        var read = new S2kModel(text);
        string[] Joints(string table) => [.. read[table].Select(row => row["Joint"])];

        Assert.Distinct(Joints("JOINT CONSTRAINT ASSIGNMENTS"));
        Assert.Empty(Joints("JOINT CONSTRAINT ASSIGNMENTS").Intersect(Joints("JOINT RESTRAINT ASSIGNMENTS")));
        Assert.All(read["CONSTRAINT DEFINITIONS - BODY"], body => Assert.Equal(6, body.Values.Count(v => v == "Yes")));
        Assert.All(read["JOINT ADDED MASS ASSIGNMENTS"], mass => Assert.Equal("Joint Local", mass["CoordSys"]));
        Assert.Equal(text.ReplaceLineEndings("\r\n"), text);
    }

    [Fact]
    public void A_tower_loaded_in_y_keeps_its_own_axes_in_a_SAP2000_file()
    {
        var read = new S2kModel(Export(SkewFrame, "sap2000"));

        Assert.Contains(read["JOINT COORDINATES"], joint => (joint["XorR"], joint["Y"]) == ("-8", "12"));
        Assert.All(read["JOINT LOADS - FORCE"], load => Assert.Equal("0", load["F1"]));
        Assert.All(
            read["FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL"],
            axes => Close.Absolute(30, double.Parse(axes["Angle"], CultureInfo.InvariantCulture), 1e-12)
        );
    }

    // SAP2000 would find a mechanism in a direction that has no stiffness.
    [Fact]
    public void In_a_SAP2000_file_springs_hold_what_no_member_does()
    {
        var read = new S2kModel(Export(SkewFrame, "sap2000"));
        Dictionary<string, string> Core(string table) => read[table].Single(row => row["Joint"] == "CORE5");

        var springs = Core("JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED");

        Assert.Equal("Yes", Core("JOINT COORDINATES")["SpecialJt"]);
        Assert.Equal(["U1", "U2", "R3"], springs.Where(field => field.Value == "0").Select(field => field.Key));
    }

    [Fact]
    public void The_area_sections_of_a_SAP2000_file_have_only_fields_that_a_real_one_has()
    {
        const string Sections = "AREA SECTION PROPERTIES";
        var real = S2kModel.Tables(File.ReadAllText(Repository.Shared("csi/models/seven-storey.s2k")))[Sections][0];

        var ours = S2kModel.Tables(Export(CoupledWalls, "sap2000"))[Sections][0];

        Assert.Empty(ours.Keys.Except(real.Keys));
    }

    // The hangers are 1e8 times as stiff as the columns.
    [Fact]
    public void In_a_SAP2000_file_a_rigid_arm_holds_a_flexible_belt_by_hangers()
    {
        var read = new S2kModel(Export(RigidArmOnEvenBelt, "sap2000"));

        Close.Relative(Drifts(Ours(RigidArmOnEvenBelt))[0], read.Sway(read.Patterns.First(), "CORE40"), 1e-8);
    }

    // The springs are exact, which leaves the seven digits that CalculiX prints. It solves a wall as one layer of
    // solids, some a thousand times as long as they are thick, and their rounding costs one digit more.
    [Theory]
    [MemberData(nameof(Models))]
    [MemberData(nameof(WithPDelta))]
    [InlineData("../../models/wall-core|--at|0.6H|--method|wall|--set|foundation={rotation: 5e8, columns: 2e6}")]
    [InlineData("../../models/wall-core|--at|0.6H|--method|wall|--set|p-delta=2")]
    [InlineData(CoupledWalls)]
    public async Task CalculiX_agrees(string model)
    {
        var ccx = Repository.Program("ccx");
        using var scratch = new Scratch();
        scratch.Write("job.inp", Export(model, "calculix"));

        await Outside.Run(ccx, scratch.Folder, "job");

        var (ours, results) = (Ours(model), File.ReadAllText(scratch.PathOf("job.dat")));
        var tolerance = model.Contains("--method|wall") ? 1e-5 : 1e-6;
        Close.All(Drifts(ours), Numbers(CalculixSway(), results)[..Drifts(ours).Length], tolerance);
        var frequencies = Numbers(CalculixFrequency(), results);
        Assert.All(AnyDirection(ours).Take(3), (frequency, i) => Close.Relative(frequency, frequencies[i], tolerance));
    }

    [Fact]
    public async Task CalculiX_is_asked_for_no_more_modes_than_it_can_find_in_a_low_tower()
    {
        const string Low = "../opensees/coupled-walls|--at|storey 1|--set|storeys.count=3";
        var ccx = Repository.Program("ccx");
        using var scratch = new Scratch();
        scratch.Write("job.inp", Export(Low, "calculix"));

        await Outside.Run(ccx, scratch.Folder, "job");

        var frequencies = Numbers(CalculixFrequency(), File.ReadAllText(scratch.PathOf("job.dat")));
        Close.Relative(AnyDirection(Ours(Low))[0], frequencies[0], 1e-6);
    }

    // A rigid arm holds a belt by a stiff hanger, which is 1e-7 too soft. All else is exact.
    [Theory]
    [MemberData(nameof(Models))]
    [MemberData(nameof(WithPDelta))]
    public async Task OpenSees_agrees(string model)
    {
        var program = Repository.Program("OpenSees");
        using var scratch = new Scratch();

        var printed = await Outside.Run(program, scratch.Folder, scratch.Write("job.tcl", Export(model, "opensees")));

        var ours = Ours(model);
        double[] expected = [.. Drifts(ours), .. ours["frequencies"].Numbers()];
        Assert.Equal(expected.Length, Numbers(OpenSeesResult(), printed).Length);
        Assert.All(Numbers(OpenSeesResult(), printed), (value, i) => Close.Relative(expected[i], value, 1e-7));
        Assert.Equal(model.Contains(Hostile), printed.Contains(Hostile));
    }

    [Theory]
    [InlineData(
        "flexible|--set|outriggers[1].between=[storey 12, storey 16]|--set|outriggers[2].floors=[14, 25]",
        7 * 3
    )]
    [InlineData("alpha-6|--sample|7", 7 * 2)]
    [InlineData("stick-p-delta|--sample|3", 3 * 2)]
    [InlineData("tube-square|--sample|2", 2 * 2)]
    [InlineData("../opensees/skew-frame|--set|outriggers[1].between=[storey 8, roof]", 5 * 2)]
    public async Task The_OpenSees_sweep_writes_the_table_that_compare_reads(string model, int values)
    {
        var program = Repository.Program("OpenSees");
        using var scratch = new Scratch();
        await Outside.Run(program, scratch.Folder, scratch.Write("job.tcl", Export(model + "|--sweep", "opensees")));

        var differences = Tool.Json([
            "compare",
            .. Args(model.Split("|--sample")[0]),
            "--against",
            scratch.PathOf("opensees-sweep.csv"),
            "--for",
            "drift,frequency",
        ])["differences"]!.AsArray();

        Assert.Equal(values, differences.Count);
        Assert.All(differences, difference => Close.Absolute(0, difference!["difference"].Number(), 1e-7));
    }

    [Theory]
    [InlineData("tcl", "set load_names {\"\\u005bexit\\u005d \\u0024x \\u0022 \\u007b \\u002aSTEP \\u005f \\u005c\"}")]
    [InlineData("python", "load_names = [\"\\u005bexit\\u005d \\u0024x \\u0022 \\u007b \\u002aSTEP \\u005f \\u005c\"]")]
    public void A_name_is_only_text_in_a_script(string language, string line)
    {
        var script = Export(
            $"stepped|--at|roof|--language|{language}|--set|name=\"a\\nexit\"|--set|loads={{'{Hostile}': {{point: "
                + $"1e6}}}}",
            "opensees"
        );

        Assert.Contains(line, script);
        Assert.DoesNotContain("[exit]", script);
        Assert.DoesNotContain("\nexit", script);
    }

    [Theory]
    [InlineData("stepped|--method|continuum", "sap2000", "no finite elements")]
    [InlineData("stepped|--mesh|fine", "opensees", "Use storeys")]
    [InlineData("stepped|--sweep", "calculix", "for opensees")]
    [InlineData("tube-square|--method|frame", "opensees", "Use tube")]
    [InlineData("../../models/wall-core|--method|wall", "sap2000", "calculix only")]
    [InlineData("stick-p-delta|--at|roof|--set|p-delta=10", "sap2000", "buckles")]
    [InlineData("stepped", "etabs", "Use sap2000, opensees, calculix")]
    public void What_cannot_be_exported_is_refused(string model, string target, string fix) =>
        Assert.Contains(fix, Tool.Refusal(["export", .. Args(model), "--to", target]));

    [Fact]
    public void An_element_that_a_program_lacks_is_refused_and_nothing_is_written()
    {
        var building = ModelFile.Load(Repository.File("models/wall-core.yaml")).Building;
        var wall = ((IMeshedMethod)MethodList.Wall).Assemble(building, [50]);
        var fine = wall with
        {
            Structure = new StickMesh(building.AsStick()!, [50], Restraint.Frame, new(Mesh.Fine)).Structure,
        };
        using var writer = new StringWriter();

        Assert.Contains("membrane", Assert.Throws<InputException>(() => SapFile.Write(writer, wall)).Message);
        Assert.Contains("spectralbeam", Assert.Throws<InputException>(() => CalculixDeck.Write(writer, fine)).Message);
        Assert.Empty(writer.ToString());
    }

    [Fact]
    public void With_no_placement_the_best_for_drift_goes_to_the_folder()
    {
        using var scratch = new Scratch();

        var run = Tool.Run(["export", .. Args("stepped"), "--to", "sap2000", "--out", scratch.Folder]);

        Assert.Contains("storey 28", run.Errors);
        Close.Relative(
            0.3628169377,
            new S2kModel(File.ReadAllText(scratch.PathOf("stepped.s2k"))).Sway("wind", "CORE40"),
            1e-6
        );
    }

    [GeneratedRegex(@"for set ROOF.*\s+\d+\s+(\S+)")]
    private static partial Regex CalculixSway();

    [GeneratedRegex(@"^ +\d+ +\S+ +\S+ +(\S+) +0\.0000000E\+00\s*$", RegexOptions.Multiline)]
    private static partial Regex CalculixFrequency();
}
