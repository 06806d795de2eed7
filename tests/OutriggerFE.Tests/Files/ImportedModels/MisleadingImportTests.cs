using System.Text.Json.Nodes;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Files.ImportedModels;

/// <summary>The files of tests/inputs/imports. Most are small edits of the shipped ETABS tower.</summary>
public sealed class MisleadingImportTests : IDisposable
{
    private const string Tower = "../../../models/etabs-tower.e2k";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_material_with_only_a_mass_density_has_its_weight() =>
        Close.Relative(Analyze(Tower)["mass"].Number(), Analyze("mass-density.e2k")["mass"].Number(), 1e-6);

    [Theory]
    [InlineData("two-modal.e2k", "'PD' has P-delta, and is the start of 'WX' and 'ModalPD'.*'Modal'")]
    [InlineData("sap-twomodal.s2k", "'PD' has P-delta, and is the start of 'WX' and 'MODAL-PD'.*'MODAL'")]
    [InlineData("staged.e2k", "'Seq' is staged construction")]
    [InlineData("sap-staged.s2k", "is staged construction")]
    public void A_case_that_is_not_followed_gets_a_warning(string file, string warning) =>
        Assert.Matches(warning, Assert.Single(OfTheFile(Analyze(file))));

    [Fact]
    public void The_loads_of_stages_are_the_weight_for_P_delta() =>
        Close.Relative(Drift(Analyze("sap-pd.s2k")), Drift(Analyze("sap-staged.s2k")), 1e-12);

    // 1 kPa on the roof's 28 m by 24 m, against the pattern's other forces.
    [Fact]
    public void Axis_1_of_a_floor_that_is_drawn_clockwise_points_along_minus_x()
    {
        static double Shear(JsonNode json) => json["loads"]!["wind"]!["baseShear"].Number();
        Close.Relative(Shear(Analyze(Tower)) - 672e3, Shear(Analyze("clockwise-axis1.e2k")), 1e-9);
    }

    [Theory]
    [InlineData("rigid-zone-area.e2k", "rigid zones of slabs over columns")]
    [InlineData("added-mass-rows.s2k", "we infer that they add")]
    public void An_approximation_is_noted(string file, string note) =>
        Assert.Contains(Analyze(file)["notes"].Strings(), text => text.Contains(note));

    [Theory]
    [InlineData("added-mass-rows.s2k", 48_375)]
    [InlineData("added-mass-equal-rows.s2k", 38_375)]
    public void Rows_of_added_mass_add(string file, double mass) =>
        Close.Relative(mass, Analyze(file)["mass"].Number(), 2e-5);

    [Fact]
    public void Moving_the_origin_changes_no_result_and_no_note()
    {
        var here = Analyze("off-centre.e2k");
        var moved = Analyze("off-centre-moved.e2k");
        static IEnumerable<double> Ratios(JsonNode json) =>
            json["allModes"]!.AsArray().Select(mode => mode!["massRatio"].Number());

        Assert.Equal(here["notes"].Strings(), moved["notes"].Strings());
        Close.Relative(Drift(here), Drift(moved), 1e-8);
        Assert.All(Ratios(here).Zip(Ratios(moved)), pair => Close.Absolute(pair.First, pair.Second, 1e-7));
    }

    [Fact]
    public void The_mass_ratio_in_twist_is_about_the_centre_of_mass()
    {
        var modes = Analyze("twist-ratio-offset.e2k")["allModes"]!.AsArray();
        Close.Absolute(
            0.8185,
            modes.First(mode => mode!["direction"]!.ToString() == "torsion")!["massRatio"].Number(),
            5e-5
        );
    }

    [Theory]
    [InlineData("grade-beam-walls.e2k", 0.9065, 0.4026, 0.1534)]
    [InlineData("false-unit-warning.e2k", 2.216)]
    [InlineData("log-after-end.e2k")]
    [InlineData("sap-endoffset.s2k")]
    public void A_sound_file_is_solved_with_no_warning(string file, params double[] periods)
    {
        var json = Analyze(file);

        Assert.Empty(json["warnings"].Strings());
        Assert.All(periods, (period, i) => Close.Relative(period, 1 / json["allFrequencies"]![i].Number(), 4e-4));
    }

    [Fact]
    public void A_section_that_replaces_the_files_own_is_noted_and_one_that_matches_none_is_a_warning()
    {
        var json = Analyze(Tower, "tower.sections={Column: {width: 2 m, depth: 2 m}, Colum: {width: 2 m, depth: 2 m}}");

        Assert.Contains(json["notes"].Strings(), note => note.Contains("section 'Column' is replaced"));
        Assert.Contains("no frame section 'Colum'", Assert.Single(OfTheFile(json)));
    }

    [Fact]
    public void Leaving_out_a_many_sided_slab_is_called_a_guess_and_the_user_chooses()
    {
        var whole = File.ReadAllText(PathOf(Tower));
        var file = scratch.Write("five.e2k", whole
            .Replace(
                "FLOOR  4  \"9\"  \"10\"  \"11\"  \"12\"  0",
                "FLOOR  5  \"9\"  \"10\"  \"6\"  \"11\"  \"12\"  0  0"
            )
            .Replace("\"L24\"  SECTION \"Slab\"", "\"L24\"  SECTION \"Slab\"  OBJMESHTYPE \"N1XN2\""));

        var unsaid = Analyze(file);
        var kept = Analyze(file, "tower.many-sided-slabs=keep");
        var dropped = Analyze(file, "tower.many-sided-slabs=drop");

        Assert.Contains("We guess", Assert.Single(OfTheFile(unsaid)));
        Assert.Empty(OfTheFile(kept).Concat(OfTheFile(dropped)));
        Close.Relative(Analyze(Tower)["mass"].Number(), kept["mass"].Number(), 1e-9);
        Assert.Equal(unsaid["mass"].Number(), dropped["mass"].Number());
        Assert.True(kept["mass"].Number() - dropped["mass"].Number() > 28 * 24 * 0.22 * 2400);
    }

    private static double Drift(JsonNode json) => json["loads"]!["wind"]!["roofDrift"].Number();

    private static IEnumerable<string> OfTheFile(JsonNode json) =>
        json["warnings"].Strings().Where(warning => !warning.Contains("typical slab"));

    private static string PathOf(string file) => Path.Combine(Repository.File("tests/inputs/imports"), file);

    private JsonNode Analyze(string file, params string[] settings)
    {
        var hasGroup = File.ReadAllText(PathOf(file)).Contains("OUTRIGGER");
        var storey = file.EndsWith(".s2k", StringComparison.Ordinal) ? 2 : 14;
        var placed = $"outriggers: [{{at: storey {storey}, group: OUTRIGGER}}]\nloads: {{wind: {{pattern: WX}}}}";
        var model = scratch.Write("m.yaml", $"tower: {{import: '{PathOf(file)}'}}\n{(hasGroup ? placed : "")}");
        return Tool.Json(["analyze", model, .. settings.SelectMany(setting => new[] { "--set", setting })]);
    }
}
