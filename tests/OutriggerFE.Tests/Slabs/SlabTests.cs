using System.Text.Json.Nodes;
using OutriggerFE.Methods;
using OutriggerFE.Tests.Exchange;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Slabs;

/// <summary>Floors that stretch, against statics, rigid floors and other programs.</summary>
public sealed class SlabTests : IDisposable
{
    private const string Tower = """
        units: N-m
        storeys: {count: 12, height: 3.5}
        tower:
          materials:
            concrete: {E: 36 GPa, poisson: 0.2, density: 2500}
            soft: {E: 18 GPa, poisson: 0.2, density: 2500}
          floors: {depth: 20, width: 12, mass: 850, slab: {thickness: 0.2, material: concrete, stiffness: 0.25}}
          mirror: [x, y]
          members:
            - {wall: [[0, 3], [3, 3], [3, 0]], thickness: 0.3, material: concrete}
            - {column: [10, 3], section: {width: 0.8, depth: 0.8}, material: concrete}
        outriggers:
          - members:
              - {brace: [[3, 3], [10, 3]], pattern: down, area: 0.3, material: concrete}
              - {beam: [[3, 3], [10, 3]], ends: pinned, section: {width: 0.4, depth: 0.4}, material: concrete}
        loads:
          wind: {uniform: 50 kN/m}
        """;

    private const string Rigid = "tower.floors.slab=null";
    private const string Door = "tower.members[1].openings=[{from: 0, to: 0.8, height: 2.3}]";

    private readonly Scratch scratch = new();

    private string Model => scratch.Write("tower.yaml", Tower);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("p-delta=false")]
    [InlineData("p-delta=20")]
    [InlineData("loads.wind={spectrum: {asce7: {SDS: 1, SD1: 0.6, TL: 8 s}}}")]
    [InlineData("tower.floors.depth=18")]
    public void A_very_stiff_slab_gives_the_rigid_answer(string setting)
    {
        var stiff = Analyze(setting, "tower.floors.slab.stiffness=1e5");
        var rigid = Analyze(setting, Rigid);

        Close.Relative(Drift(rigid), Drift(stiff), 1e-4);
        Close.All(rigid["allFrequencies"].Numbers(), stiff["allFrequencies"].Numbers(), 1e-4);
        Close.Relative(rigid["bucklingFactor"].Number(), stiff["bucklingFactor"].Number(), 1e-4);
    }

    [Fact]
    public void A_very_stiff_slab_gives_the_rigid_peaks_under_a_record()
    {
        string[] history =
        [
            "history",
            Model,
            "--at",
            "storey 8",
            "--record",
            Repository.File("tests/records/pulse.csv"),
            ];
        double Peak(string setting) => Tool.Json([.. history, "--set", setting])["peaks"]!["roofDrift"].Number();

        Close.Relative(Peak(Rigid), Peak("tower.floors.slab.stiffness=1e5"), 1e-4);
    }

    [Fact]
    public void A_very_stiff_slab_gives_an_imports_rigid_answer()
    {
        string[] analyze = ["analyze", Repository.File("models/etabs-tower.yaml"), "--at", "storey 14"];
        string[] stiff =
        [
            "--set=tower.materials={stiff: {E: 1e6 GPa, poisson: 0.2, density: 0 kg/m^3}}",
            "--set=tower.floors.slab={thickness: 0.2 m, material: stiff}",
        ];
        var rigid = Tool.Json(analyze);

        Close.Relative(Drift(rigid), Drift(Tool.Json([.. analyze, .. stiff])), 1e-3);
        Assert.True(Drift(Tool.Json([.. analyze, "--set=tower.floors.slab=true"])) > 1.01 * Drift(rigid));
    }

    // The programs' shells differ, most where a member meets one joint.
    [Theory]
    [InlineData("p-delta=false")]
    [InlineData("p-delta=20")]
    [InlineData(Door)]
    [
        InlineData(
            "tower.floors={outline: [[-12, -6], [9.8, -6], [11, 7], [-10, 5]], mass: 850, "
                + "slab: {thickness: 0.2, material: soft}}"
        ),
    ]
    public async Task OpenSees_agrees(string setting)
    {
        var program = Repository.Program("OpenSees");
        string[] settings = [setting, "storeys.count=8"];
        var script = scratch.Write("job.tcl", Tool.Text([.. Args("export", settings), "--to", "opensees"]));

        var theirs = Exported.Numbers(Exported.OpenSeesResult(), await Outside.Run(program, scratch.Folder, script));

        var ours = Analyze(settings);
        Close.Relative(theirs[0], Drift(ours), 0.02);
        Close.Relative(theirs[1], ours["frequencies"].Numbers()[0], 0.01);
    }

    // A strip of slab hangs on one wall at its end, and the mean force across any cut is the load beyond the cut.
    [Fact]
    public void A_slabs_tension_follows_from_statics()
    {
        var building = OutriggerFE.Files.ModelFile.Parse(
            """
            units: N-m
            storeys: {count: 1, height: 2}
            tower:
              materials: {m: {E: 30 GPa, poisson: 0, density: 0}}
              floors: {outline: [[0, -1], [20, -1], [20, 1], [0, 1]], mass: 100, slab: {thickness: 0.2}}
              members: [{wall: [[0, -1], [0, 1]], thickness: 0.5}]
            outriggers: [{at: roof, members: [{beam: [[0, -1], [0, 1]], ends: pinned, section: {diameter: 0.01}}]}]
            loads: {pull: {point: 1000}}
            """
        ).Building;

        var slab = building.By("tower").Fully(2).Loads[0].Design!.Outriggers[0].Slabs.Single();

        var model = building.As3D()!;
        double Middle(SlabElementForces element) => element.Plate.Corners.Average(corner => model.Position(corner).X);

        // By Saint-Venant's principle the force is even from one width beyond the wall.
        var beyond = slab.Elements.Where(element => Middle(element) > 2).ToArray();
        Assert.NotEmpty(beyond);
        Assert.All(beyond, element => Close.Relative(1000 * (1 - Middle(element) / 20) / 2, element.Tension, 0.02));
    }

    // The chord, the slab and the column share the level force at a brace's end.
    [Fact]
    public void Chords_carry_force_only_on_slabs()
    {
        var onSlabs = Analyze()["loads"]!["wind"]!;
        var horizontal = onSlabs["braceForces"].Numbers()[0] * 7 / double.Hypot(7, 3.5);

        Assert.InRange(onSlabs["chordForces"].Numbers()[0], 0.1 * horizontal, horizontal);
        Assert.Equal([7, 8], onSlabs["slabForces"]!.AsArray().Select(slab => slab!["floor"].Number()));
        Close.Absolute(0, Analyze(Rigid)["loads"]!["wind"]!["chordForces"].Numbers()[0], 1e-3);
    }

    [Fact]
    public void An_outline_moves_no_result_with_the_origin_or_the_sense_of_its_corners()
    {
        JsonNode At(int x, int y, bool isReversed)
        {
            string Line(params (int X, int Y)[] points) =>
                $"[{string.Join(", ", points.Select(at => $"[{at.X + x}, {at.Y + y}]"))}]";

            (int, int)[] corners = [(-10, -6), (10, -6), (10, 6), (-4, 6), (-4, 4), (-10, 4)];
            return Analyze(
                "tower.mirror=null",
                $"tower.floors={{outline: {Line(isReversed ? [.. corners.Reverse()] : corners)}, mass: 850, "
                    + "slab: {thickness: 0.2, material: soft}}",
                $"tower.members[1].wall={Line((-3, -3), (3, -3), (3, 3), (-3, 3), (-3, -3))}",
                $"tower.members[2].column={Line((10, 3), (-10, 3))}",
                $"outriggers[1].members=[{{brace: {Line((3, 3), (10, 3))}, area: 0.3, material: soft}}]"
            );
        }

        var here = At(0, 0, isReversed: false);
        var there = At(300, -170, isReversed: true);

        Close.Relative(Drift(here), Drift(there), 1e-7);
        Close.All(here["allFrequencies"].Numbers(), there["allFrequencies"].Numbers(), 1e-7);
    }

    [Fact]
    public void Setbacks_and_doors_take_their_mass_away()
    {
        const string Setback = "{steps: [{to: storey 8, value: [[-10, -6], [10, -6], [10, 6], [-10, 6]]}, "
            + "{to: roof, value: [[-10, -4], [10, -4], [10, 4], [-10, 4]]}]}";
        var whole = Analyze(Rigid)["mass"].Number();

        // Of the lowest door, the half that stood on the base never counted.
        var doors = whole - Analyze(Rigid, Door)["mass"].Number();
        Close.Relative(
            850 * 20 * 4 * 4,
            whole - Analyze($"tower.floors={{outline: {Setback}, mass: 850}}")["mass"].Number(),
            1e-9
        );
        Assert.InRange(doors / (2 * 1.6 * 2.3 * 0.3 * 2500), 11, 12);
    }

    [Fact]
    public void A_material_in_steps_is_two_members()
    {
        const string Wall = "wall: [[0, 3], [3, 3], [3, 0]], thickness: 0.3";
        const string Column = "{column: [10, 3], section: {width: 0.8, depth: 0.8}, material: concrete}";
        var stepped = Analyze(
            Rigid,
            "tower.members[1].material={steps: [{to: storey 5, value: concrete}, {to: roof, value: soft}]}"
        );
        var apart = Analyze(
            Rigid,
            $"tower.members=[{{{Wall}, material: concrete, between: [0, storey 5]}}, "
                + $"{{{Wall}, material: soft, between: [storey 5, roof]}}, {Column}]"
        );

        Close.Relative(Drift(apart), Drift(stepped), 1e-10);
        Assert.True(Drift(stepped) > 1.05 * Drift(Analyze(Rigid)));
    }

    [Theory]
    [
        InlineData(
            "tower.floors={outline: [[-10, -6], [10, 6], [10, -6], [-10, 6]], mass: 850}",
            "outline crosses or touches itself at (0, 0)"
        ),
    ]
    [InlineData("tower.floors={outline: [[0, 0], [10, 0]], mass: 850}", "at least three corners")]
    [InlineData("tower.floors={outline: [[0, 0], [10, 0], [20, 0]], mass: 850}", "tower.floors.outline")]
    [InlineData("tower.floors={outline: [[0, 0], [9, 0], [0, 9]], depth: 9, width: 9, mass: 8}", "exclude each other")]
    [InlineData("tower.floors.slab=true", "an imported file's own slabs")]
    [InlineData("tower.floors.slab.thickness=0", "tower.floors.slab.thickness")]
    [InlineData("tower.mesh=0.001", "tower.mesh")]
    [InlineData("tower.members[1].openings=[{from: 1, to: 7, height: 2}]", "the wall is 6 m long")]
    [InlineData("tower.members[1].openings=[{from: 1, to: 2, height: 4}]", "higher than storey 1")]
    [InlineData("tower.members[1].openings=[{from: 2, to: 1, height: 2}]", "beyond 'from'")]
    [
        InlineData(
            "tower.members[1].openings=[{from: 2, to: 4, height: 2}]",
            "ends at (3, 3), in an opening of tower.members[1]"
        ),
    ]
    [InlineData("tower.members[1].material={steps: [{to: storey 5, value: soft}]}", "must end at the roof")]
    public void Bad_input_is_refused(string setting, string words) =>
        Assert.Contains(words, Tool.Refusal(Args("analyze", setting)));

    [Fact]
    public void A_member_outside_its_floor_gets_a_warning() =>
        Assert.Contains("(10, 3) is 1 m outside the floors", Analyze("tower.floors.depth=18")["warnings"].Strings()[0]);

    [Fact]
    public void An_arm_that_loses_its_column_is_told_how_to_keep_the_others()
    {
        var setback = Repository.File("tests/formats/1/floors.yaml");

        Assert.Contains(
            "give outriggers[1].members[2] a 'between'",
            Tool.Run("optimize", setback, "--for", "drift").Errors
        );
        Tool.Text("analyze", setback, "--at", "roof", "--set", "outriggers[1].members[2].between=[0, storey 5]");
    }

    [Theory]
    [InlineData("optimize")]
    [InlineData("compare")]
    [InlineData("sweep")]
    [InlineData("study", "--vary", "tower.floors.mass=800,900")]
    [InlineData("analyze", "--at", "storey 8")]
    public void Every_answer_on_rigid_floors_says_so(string command, params string[] more)
    {
        string[] args = [command, Model, .. more];

        Assert.Contains("results are for rigid floors", Tool.Text([.. args, "--set", Rigid]));
        Assert.Contains(Tool.Json([.. args, "--set", Rigid])["notes"].Strings(), note => note.Contains("rigid floors"));
        Assert.DoesNotContain("results are for rigid floors", Tool.Text(args));
    }

    [Fact]
    public void Rigid_floors_get_the_drift_of_the_typical_slab_and_a_warning()
    {
        var rigid = Analyze(Rigid);
        var typical = Analyze("tower.materials.soft.E=33 GPa", "tower.floors.slab.material=soft");

        Close.Relative(Drift(typical), rigid["loads"]!["wind"]!["roofDriftWithTypicalSlab"].Number(), 1e-7);
        Assert.Contains("typical slab in place of rigid floors", Assert.Single(rigid["warnings"].Strings()));
    }

    [Fact]
    public void A_stated_mesh_is_set_against_the_usual_one()
    {
        var fine = Analyze("tower.mesh=1.5");

        Assert.InRange(fine["errorEstimate"].Number(), Math.Abs(Drift(fine) / Drift(Analyze()) - 1) - 1e-9, 0.1);
    }

    [Theory]
    [InlineData("slab-wall-arm")]
    [InlineData("slab-truss-arm")]
    [InlineData("slab-belt")]
    public void The_stick_allows_for_the_slab(string name)
    {
        var run = JsonNode.Parse(File.ReadAllText(Repository.File($"tests/reference/{name}.json")))![0]!;
        var at = run["args"]![2]!.ToString();

        var stick =
            Tool.Json("analyze", Repository.File($"tests/reference/{name}.yaml"), "--at", at, "--method", "continuum");

        Close.Relative(Drift(run["result"]!), Drift(stick), 0.04);
    }

    [Fact]
    public void Compare_gives_what_the_rigid_optimum_loses_on_slabs()
    {
        var effect = Tool.Json("compare", Model, "--for", "drift")["realFloors"]![0]!;
        var onRigid = Tool.Json("optimize", Model, "--for", "drift", "--set", Rigid)["optima"]![0]!;
        var place = FormattableString.Invariant($"{onRigid["placement"].Numbers()[0]:R} H");

        Assert.Equal(onRigid["placement"].Numbers(), effect["rigidFloors"]!["placement"].Numbers());
        var loss = Drift(Tool.Json("analyze", Model, "--at", place)) / effect["value"].Number() - 1;
        Close.Absolute(loss, effect["rigidFloors"]!["lossInFE"].Number(), 1e-7);
    }

    private static double Drift(JsonNode result) => result["loads"]!.AsObject().First().Value!["roofDrift"].Number();

    private string[] Args(string command, params string[] settings) =>
        [command, Model, "--at", "storey 8", .. settings.Select(setting => $"--set={setting}")];

    private JsonNode Analyze(params string[] settings) => Tool.Json(Args("analyze", settings));
}
