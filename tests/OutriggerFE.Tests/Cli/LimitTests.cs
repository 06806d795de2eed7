using System.Text.Json.Nodes;
using OutriggerFE.Files;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Cli;

/// <summary>What users see of limits, gravity and spectra.</summary>
public sealed class LimitTests : IDisposable
{
    // A uniform core with one rigid outrigger, κ = EA d²/2EI = 1, under a uniform load.
    private const double Height = 80;
    private const double EI = 1e12;
    private const double Wind = 1e5;
    private const double BareDrift = Wind * Height * Height * Height * Height / (8 * EI);

    // Greenhill's m g H³/EI = 7.837347, for this mass in kg/m.
    private const double Mass = 2e5;
    private const double BareBuckling = 7.837347 * EI / (Mass * 9.80665 * Height * Height * Height);

    private const string Quake = "loads.quake={spectrum: {asce7: {SDS: 1.0, SD1: 0.6, TL: 8}, scale: 0.2}}";

    private readonly Scratch scratch = new();
    private readonly string model;

    public LimitTests()
    {
        model = scratch.Write(
            "model.yaml",
            """
            units: N-m
            storeys: {count: 20, height: 4}
            core: {EI: 1e12}
            columns: {EA: 5e9, distance: 20}
            mass: 2e5
            outriggers: [{at: free}]
            loads: {wind: {uniform: 1e5}}
            """
        );
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("analyze", "--at", "storey 11")]
    [InlineData("optimize")]
    [InlineData("optimize", "--for", "drift")]
    [InlineData("compare", "--for", "utilisation")]
    [InlineData("sweep", "--mesh", "fine", "--for", "drift")]
    public void A_report_opens_with_the_verdict_and_lists_the_floors_that_beam_theory_passes(params string[] words)
    {
        string[] Line(double limit) => [words[0], model, .. words[1..], "--set", DriftLimit(limit)];
        double[] expected = [.. Enumerable.Range(1, 20).Where(floor => Drift(floor / 20.0) <= 0.31)];

        var verdict = Tool.Json([.. Line(0.31), "--check"])["verdict"]!;
        var failed = Tool.Run([.. Line(0.28), "--check"]);

        Assert.True(verdict["passes"]!.GetValue<bool>());
        Assert.InRange(expected.Length, 2, 19);
        Assert.Equal(expected, verdict["passingFloors"]![0]!["floors"].Numbers());
        Close.Relative(Drift(verdict["placement"].Numbers()[0]) / 0.31, verdict["utilisation"].Number(), 2e-3);
        Assert.Equal(1, failed.ExitCode);
        Assert.StartsWith("FAIL.", failed.Output);
        Assert.Contains("No placement on the floors passes", failed.Output);
        Assert.StartsWith("FAIL.", Tool.Text(Line(0.28)));
        Assert.DoesNotContain("FAIL", Tool.Text([.. Line(0.28), "--format", "csv"]));
    }

    [Fact]
    public void A_check_needs_limits_and_a_method_that_knows_them()
    {
        string[] paper = ["optimize", model, "--method", "kamgar", "--set", "limits=[{drift: H/500}]"];

        Assert.Contains("no limits", Tool.Refusal("optimize", model, "--check"));
        Assert.Contains("out of scope", Tool.Refusal([.. paper, "--check"]));
        Assert.Contains("out of scope", Tool.Run(paper).Errors);
    }

    [Fact]
    public void A_study_names_the_fewest_outriggers_that_pass()
    {
        // One rigid outrigger saves at most 87.9 % of what κ allows, and two 95.6 % (Stafford Smith and Coull).
        var limit = BareDrift * (1 - 0.92 / 2);
        string[] study = ["study", model, "--for", "utilisation", "--set", DriftLimit(limit), "--vary"];

        var fewest = Tool.Json([.. study, "outriggers=0:3", "--check"])["fewestOutriggers"]![0]!;

        Assert.Equal(2, fewest["count"].Number());
        Close.Absolute(0.3145263, fewest["placement"].Numbers()[0], 1e-4);
        Assert.Equal(1, Tool.Run([.. study, "outriggers=0:1", "--check"]).ExitCode);
        Assert.Contains(
            "3 free outriggers is left out",
            Tool.Run([.. study, "outriggers=1:3", "--set", "outriggers[1].floors=[6, 14]"]).Errors
        );
    }

    [Fact]
    public void Analyze_gives_Greenhills_factor_and_notes_one_under_ten()
    {
        string[] bare = ["analyze", model, "--set", "outriggers=[]"];

        Close.Relative(BareBuckling, Tool.Json(bare)["bucklingFactor"].Number(), 1e-6);
        Assert.Contains("under 10", Tool.Run(bare).Errors);
        Assert.DoesNotContain("under 10", Tool.Run([.. bare, "--set", "mass=1e5"]).Errors);
        Assert.DoesNotContain("under 10", Tool.Run([.. bare, "--set", "p-delta=true"]).Errors);
    }

    [Fact]
    public void The_library_returns_the_checks_modes_and_amplification_that_analyze_prints()
    {
        string[] changes = ["p-delta=true", Quake, "limits=[{drift: H/200}, {buckling: 5}]"];
        var file = changes.Select(change => change.Split('=', 2))
            .Aggregate(ModelFile.Load(model), (before, pair) => before.With(pair[0], pair[1]));

        var printed = Tool.Json(["analyze", model, "--at", "40 m", .. changes.SelectMany(c => new[] { "--set", c })]);
        var result = file.Building.Analyze([40]);

        var quake = printed["loads"]!["quake"]!;
        Assert.Equal(Each(printed["checks"], "ratio"), result.Checks.Select(check => check.Ratio));
        Assert.Equal(["wind", "quake", null], result.Checks.Select(check => check.Load));
        Assert.Equal(Each(quake["modes"], "baseShear"), result.Loads["quake"].Modes.Select(mode => mode.BaseShear));
        Close.Relative(1, Each(quake["modes"], "massRatio").Sum(), 1e-9);
        Close.Relative(result.Loads["wind"].RoofDrift / Drift(0.5), result.Amplification(Criterion.Drift), 1e-8);
        Assert.Equal(printed["loads"]!["wind"]!["amplification"].Number(), result.Amplification(Criterion.Drift));
    }

    [Theory]
    [InlineData("sweep")]
    [InlineData("compare", "--mesh", "storeys")]
    [InlineData("analyze", "--at", "storey 12")]
    [InlineData("study", "--vary", "outriggers=0:2", "--for", "utilisation", "--mesh", "storeys")]
    public void Placements_that_buckle_are_marked_and_no_file_holds_a_NaN(params string[] words)
    {
        // The bare core buckles under this weight, and so it does with a low outrigger.
        string[] heavy = ["--set", "p-delta=10", "--set", Quake, "--set", "limits=[{drift: H/50}]"];
        var folder = scratch.PathOf("out");

        var text = Tool.Text([words[0], model, .. words[1..], .. heavy, "--out", folder]);

        Assert.Contains("buckles", text);
        Assert.Contains("class=\"finding ", File.ReadAllText(Path.Combine(folder, "report.html")));
        var files = Directory.GetFiles(folder).Where(path => Path.GetExtension(path) is not (".xlsx" or ".html"));
        Assert.All(files.Select(File.ReadAllText).Append(text), all => Assert.DoesNotMatch("NaN|Infinity|∞", all));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("table")]
    public void A_sweep_in_which_every_placement_buckles_is_refused(string format) =>
        Assert.Contains(
            "buckles",
            Tool.Refusal("sweep", model, "--set", "p-delta=10", "--set", "mass=1e6", "--format", format)
        );

    [Fact]
    public void History_checks_the_envelope_against_the_limits_that_name_no_load()
    {
        string[] history =
            ["history", model, "--at", "40 m", "--record", Repository.File("models/synthetic-record.csv"), "--check"];

        var result = Tool.Json([.. history, "--set", "limits=[{drift: 50 m}, {drift: 1 mm, load: wind}]"]);

        var peak = result["peaks"]!["roofDrift"].Number();
        Assert.Equal([peak / 50], Each(result["verdict"]!["checks"], "ratio"));
        Assert.Equal(1, Tool.Run([.. history, "--set", DriftLimit(0.99 * peak)]).ExitCode);
        Assert.Contains("no limit", Tool.Refusal([.. history, "--set", "limits=[{frequency: 0.1}]"]));
    }

    [Fact]
    public void A_history_over_every_floor_shows_the_placement_that_it_judges()
    {
        var record = Repository.File("models/synthetic-record.csv");

        var result = Tool.Json("history", model, "--record", record, "--set", "limits=[{base-shear: 1e9}]");

        var shears = result["placements"]!.AsArray().Select(placement => placement!["peaks"]!["baseShear"].Number());
        Assert.NotEqual(result["optima"]![0]!["placement"].Numbers(), result["placement"].Numbers());
        Assert.Equal(result["verdict"]!["placement"].Numbers(), result["placement"].Numbers());
        Assert.Equal(shears.Min(), result["peaks"]!["baseShear"].Number());
    }

    [Theory]
    [InlineData("limits=[{storey-drift: 0.4}]", "percentage")]
    [InlineData("limits=[{drift: 0.002}]", "H/500")]
    [InlineData("loads.quake={spectrum: {iran2800: {A: 3.5, soil: II}}}", "taken for g")]
    [InlineData("loads.quake={spectrum: {ec8: {ag: 0.25, ground: B}}}", "write 0.25 g")]
    public void A_likely_slip_is_a_warning_that_the_report_repeats(string setting, string advice)
    {
        var run = Tool.Run("analyze", model, "--at", "40 m", "--set", setting, "--out", scratch.PathOf("out"));

        var report = File.ReadAllText(scratch.PathOf("out/report.html"));
        Assert.Matches($"warning: .*{advice}", run.Errors);
        Assert.Matches($"<main>\\s*<section>\\s*<h2>Warnings</h2>\\s*<ul>\\s*<li>.*{advice}", report);
    }

    [Theory]
    [InlineData("limits=[{drift: L/500}]", "like H/500")]
    [InlineData("limits=[{storey-drift: 10 mm}]", "like 1/400")]
    [InlineData("loads.quake={spectrum: {points: [[0, 1 g], [0.5, 1 g]]}}", "with outriggers at storey 10")]
    public void A_refusal_says_where_or_how(string setting, string words) =>
        Assert.Contains(words, Tool.Refusal("analyze", model, "--at", "40 m", "--set", setting));

    [Fact]
    public void A_storey_s_drift_may_be_limited_in_millimetres_a_metre()
    {
        var result = Tool.Json("analyze", model, "--at", "40 m", "--set", "limits=[{storey-drift: 2.5 mm/m}]");

        Close.Relative(0.0025, result["checks"]![0]!["limit"].Number(), 1e-12);
    }

    // With q = 4 on ground A, the design spectrum meets its lower bound of 0.2 ag at 1.25 s.
    [Theory]
    [InlineData("2e5", true)]
    [InlineData("2e4", false)]
    public void The_lower_bound_of_EN_1998_is_named_where_it_governs(string mass, bool governs)
    {
        const string Spectrum = "loads.quake={spectrum: {ec8: {ag: 0.2 g, ground: A, q: 4}}}";
        string[] line = ["analyze", model, "--at", "40 m", "--set", Spectrum, "--set", $"mass={mass}"];

        Assert.Equal(governs, 1 / Tool.Json(line)["frequencies"].Numbers()[0] > 1.25);
        Assert.Equal(governs, Tool.Run(line).Errors.Contains("lower bound of 0.2 ag"));
    }

    // The best height, 0.5446 H, is just better than the best floor, at 0.55 H.
    [Fact]
    public void A_height_between_floors_fails_if_no_floor_passes()
    {
        var text = Tool.Text("optimize", model, "--set", DriftLimit((Drift(0.5446) + Drift(0.55)) / 2));

        Assert.StartsWith("FAIL.", text);
        Assert.Contains("no floor passes", text.ReplaceLineEndings(" "));
    }

    // With ξ = 1 − a/H, the outrigger saves (2/3)(1 − ξ³)(1 + ξ) κ/(1 + κ) of the bare drift.
    private static double Drift(double place) =>
        BareDrift * (1 - (1 - Math.Pow(1 - place, 3)) * (2 - place) / 3);

    private static string DriftLimit(double metres) =>
        FormattableString.Invariant($"limits=[{{drift: {metres} m}}]");

    private static double[] Each(JsonNode? items, string key) => [.. items!.AsArray().Select(i => i![key].Number())];
}
