using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Cli;

/// <summary>An answer names what governs, and says the same to the terminal, the JSON and the report.</summary>
public sealed class PlainAnswerTests : IDisposable
{
    private static readonly string[] Walls =
        ["analyze", Repository.File("models/coupled-wall-tower.yaml"), "--at", "storey 27"];

    private static readonly string Checks = Repository.File("models/design-checks.yaml");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("analyze", "--at", "storey 14")]
    [InlineData("compare")]
    [InlineData("optimize")]
    [InlineData("sweep")]
    [InlineData("study", "--vary", "p-delta=0,1", "--for", "drift")]
    [InlineData("history", "--at", "storey 14", "--record", "models/synthetic-record.csv")]
    public void The_notes_and_warnings_are_the_same_everywhere(string command, params string[] more)
    {
        var import = Repository.File("tests/inputs/imports/two-modal.e2k");
        var model = scratch.Write(
            "m.yaml",
            $"tower: {{import: '{import}'}}\noutriggers: [{{at: free, group: OUTRIGGER}}]\n"
                + "loads: {w: {pattern: WX}}"
        );
        var options =
            more.Select(word => word.StartsWith("models/", StringComparison.Ordinal) ? Repository.File(word) : word);

        var run = Tool.Run([command, model, .. options, "--format", "json", "--out", scratch.PathOf("out")]);

        var json = JsonNode.Parse(run.Output)!;
        var report = WebUtility.HtmlDecode(File.ReadAllText(scratch.PathOf("out/report.html")));
        string[] Said(string kind) =>
            [
                .. Regex.Matches(run.Errors, $"^{kind}: (.*?)\r?$", RegexOptions.Multiline)
                .Select(m => m.Groups[1].Value),
            ];
        Assert.Equal(Said("note"), json["notes"].Strings());
        Assert.Equal(Said("warning"), json["warnings"].Strings());
        Assert.Contains(Said("note"), note => note.Contains("torsion"));
        Assert.Contains(Said("warning"), warning => warning.Contains("P-delta"));
        Assert.All(Said("note").Concat(Said("warning")), remark => Assert.Contains($"<li>{remark}</li>", report));
        Assert.Equal(run.Output, File.ReadAllText(scratch.PathOf("out/results.json")));
    }

    // By statics: the columns' tension changes across the outrigger by the shear of the wall that meets each.
    [Fact]
    public void An_outrigger_wall_is_one_member_with_its_whole_shear()
    {
        var wind = Tool.Json(Walls)["loads"]!["wind"]!;
        var tensions = wind["columnTensions"].Numbers();
        var shear = tensions[24] - tensions[27];

        Assert.Equal(4, wind["members"]!.AsArray().Count);
        Assert.All(wind["members"]!.AsArray(), wall =>
        {
            Close.Relative(shear, wall!["shear"].Number(), 0.03);
            Close.Relative(4154e3, wall["shear"].Number(), 2e-4);
            Close.Relative(11 * wall["shear"].Number(), wall["moment"].Number(), 1e-6);
            Close.Relative(wall["shear"].Number() / (0.5 * 7), wall["stress"].Number(), 1e-6);
        });
        Assert.Matches(@"wall +4 +4154 .*\(7, 5\) to \(18, 5\), storeys 26–27", Tool.Text(Walls));
    }

    [Fact]
    public void The_note_on_gravity_gives_what_P_delta_adds_along_the_load()
    {
        var added = Tool.Json([.. Walls, "--set", "p-delta=true"])["loads"]!["wind"]!["amplification"].Number() - 1;

        var run = Tool.Run(Walls);

        Assert.Contains(FormattableString.Invariant($"gravity would add {100 * added:0.0} %"), run.Errors);
        Assert.Matches(@"first frequency in x is 0\.25.*lowest is 0\.14\d+ Hz, in y", OneLine(run.Output));
    }

    [Fact]
    public void A_verdict_names_the_storey_that_governs()
    {
        string[] args = ["analyze", Checks, "--at", "storey 38"];
        var json = Tool.Json(args);
        var drifts = json["loads"]!["wind"]!["storeyDrifts"].Numbers();
        var storey = Array.IndexOf(drifts, drifts.Max()) + 1;

        Assert.Equal(storey, json["verdict"]!["governing"]!["storey"].Number());
        Assert.Contains($"the storey drift under wind in storey {storey} governs", OneLine(Tool.Text(args)));
    }

    [Theory]
    [InlineData("analyze", "--at", "storey 38")]
    [InlineData("compare", "--mesh", "storeys")]
    public void A_failure_ends_on_what_governs(string command, params string[] more)
    {
        var text = Tool.Text([command, Checks, .. more, "--set", "limits=[{storey-drift: 1/600, load: quake}]"]);
        var ending = OneLine(text[text.LastIndexOf("\n\n", StringComparison.Ordinal)..]);

        Assert.Matches(
            @"FAIL: the storey drift under quake in storey \d+ governs, at a utilisation of 1\.\d+\.$",
            ending
        );
        Assert.DoesNotMatch(@"utilisation is [\d.]+ \(", ending);
        Assert.Equal(command == "analyze", ending.Contains("the storey drift under quake is"));
    }

    [Fact]
    public void The_headline_of_compare_gives_each_loss_with_its_own_criterion()
    {
        string[] compare = ["compare", Repository.File("models/braced-tower.yaml"), "--for", "drift,storey-drift"];
        var text = OneLine(Tool.Text(compare));
        var loss = Tool.Json(compare)["rows"]!.AsArray()
            .Single(row => $"{row!["method"]} {row["criterion"]}" == "tower storey-drift")!["loss"].Number();

        Assert.Matches(
            @"For the roof drift under wind, the closed form [^;]*; following it loses less than 0\.01 %",
            text
        );
        Assert.Matches(
            FormattableString.Invariant($"storey drift under wind, the closed form [^;]*; [^;]* {100 * loss:0.00} %"),
            text
        );
    }

    // The drift is least at 0.5446 H, and with five storeys the nearest floor is at 0.6 H.
    [Theory]
    [InlineData("optimize", "--for", "utilisation")]
    [InlineData("analyze", "--at", "0.5446 H")]
    [InlineData("study", "--vary", "outriggers=0:1", "--for", "utilisation")]
    public void A_height_between_floors_passes_only_if_a_floor_does(string command, params string[] more)
    {
        const string Model = """
            storeys: {count: 5, height: 20 m}
            core: {EI: 1e9 kN*m^2}
            columns: {EA: 2e7 kN, distance: 30 m}
            outriggers: [{at: free}]
            loads: {wind: {uniform: 10 kN/m}}
            """;
        var model = scratch.Write("m.yaml", Model);
        double Drift(string at) => Tool.Json("analyze", model, "--at", at)["loads"]!["wind"]!["roofDrift"].Number();
        Tool Check(double limit) => Tool.Run(
            [command, model, .. more, "--check", "--set", FormattableString.Invariant($"limits=[{{drift: {limit} m}}]")]
        );

        var between = Check((Drift("0.5446 H") + Drift("storey 3")) / 2);

        Assert.Equal(1, between.ExitCode);
        Assert.EndsWith("FAIL: no floor passes.", OneLine(between.Output));
        Assert.Equal(0, Check(1.001 * Drift("storey 3")).ExitCode);
    }

    [Theory]
    [InlineData("optimize")]
    [InlineData("sweep")]
    public void A_search_passes_over_periods_beyond_a_spectrum_and_counts_them(string command)
    {
        string[] stick = [Repository.File("models/stepped-core.yaml"), "--mesh", "storeys"];
        var periods = Tool.Json(["sweep", .. stick])["placements"]!.AsArray()
            .Select(placement => 1 / placement!["frequencies"]![0].Number()).Order().ToArray();
        string Spectrum(double end) =>
            FormattableString.Invariant($"loads={{q: {{spectrum: {{points: [[0 s, 0.3 g], [{end} s, 0.05 g]]}}}}}}");
        string[] args = [command, .. stick, "--for", "drift", "--set"];

        var json = Tool.Json([.. args, Spectrum((periods[^8] + periods[^7]) / 2), "--out", scratch.Folder]);

        Assert.Equal(7, json["optima"]![0]!["passedOver"].Number());
        Assert.Contains(json["notes"].Strings(), note => note.Contains("beyond the spectrum's points in 7 of"));
        Assert.Contains("never extrapolated", Tool.Refusal([.. args, Spectrum(periods[0] / 2)]));
    }

    private static string OneLine(string text) => text.ReplaceLineEndings(" ").Trim();
}
