using System.Globalization;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Cli;

/// <summary>What every command owes its users.</summary>
public class CommandTests
{
    private const string Hostile = "=1+1 <b> 50% & $x_1$ [exit]";

    public static TheoryData<string> Models =>
        [.. Directory.GetFiles(Repository.File("models"), "*.yaml").Select(path => Path.GetFileName(path)).Order()];

    public static TheoryData<string> Commands =>
        [
            "compare flexible --for drift,frequency --load wind",
            "compare tube-square --for drift,shear-lag",
            "analyze belt --at 60m --at 0.7H",
            "analyze tube-square --at 0.5H --storey 3",
            "optimize rigid-3 --mesh storeys --for storey-drift",
            "sweep rigid-2",
            "sweep tube-square",
            "history stepped --record RECORD --record RECORD",
            "history tube-square --record RECORD --at roof",
        ];

    [Theory]
    [MemberData(nameof(Models))]
    public void An_example_model_is_compared_without_a_warning(string name)
    {
        var run = Tool.Run("compare", Repository.File($"models/{name}"), "--for", "frequency");

        // An imported model always says what was read, and the braced tower what its stick cannot show.
        var said = BesideRigidFloors(run.Errors);
        Assert.Equal(0, run.ExitCode);
        Assert.All(said, line => Assert.StartsWith("note:", line));
        Assert.Equal(name is "etabs-tower.yaml" or "braced-tower.yaml", said.Length > 0);
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void Any_number_of_threads_and_any_locale_give_the_same_bytes(string command)
    {
        foreach (var format in new[] { "json", "table", "csv" })
        {
            var english = Tool.Text([.. Args(command), "--format", format, "--threads", "1"]);
            var culture = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new CultureInfo("")
            {
                NumberFormat =
                {
                    NumberDecimalSeparator = ",",
                    NumberGroupSeparator = ".",
                    NegativeSign = "−",
                },
            };
            try
            {
                Assert.Equal(english, Tool.Text([.. Args(command), "--format", format, "--threads", "3"]));
                Assert.DoesNotContain("NaN", english);
            }
            finally
            {
                CultureInfo.CurrentCulture = culture;
            }
        }
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_folder_gets_a_report_in_which_names_stay_text(string command)
    {
        using var scratch = new Scratch();
        string[] args =
        [
            .. Args(command.Replace(" --load wind", "")),
            "--set",
            $"name='{Hostile}'",
            "--set",
            $"loads={{'{Hostile}': {{uniform: 4e4}}}}",
        ];

        var latex = Tool.Text([.. args, "--format", "latex", "--out", scratch.Folder]);

        var files = Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).ToArray();
        Assert.Superset(
            new HashSet<string?> { "report.html", "results.json", "tables.xlsx", "tables.tex" },
            files.ToHashSet()
        );
        Assert.All(
            files.Where(file => file!.EndsWith(".svg", StringComparison.Ordinal)).DefaultIfEmpty("no plot"),
            plot => Assert.Contains(Path.ChangeExtension(plot, "csv"), files)
        );
        Assert.DoesNotContain(files, file => file!.EndsWith(".tmp", StringComparison.Ordinal));
        Assert.Contains("&lt;b&gt; 50% &amp;", File.ReadAllText(scratch.PathOf("report.html")));
        Assert.DoesNotContain("1 <b>", File.ReadAllText(scratch.PathOf("report.html")));
        Assert.DoesNotContain("50% &", latex);
        Assert.All(Directory.GetFiles(scratch.Folder, "*.csv"), csv =>
            Assert.DoesNotMatch("(?m)(^|,)\"?=", File.ReadAllText(csv))
        );
    }

    [Theory]
    [InlineData("analyze uniform", "--at: the model has 1 free outrigger, and no height")]
    [InlineData("analyze uniform --at 2H", "--at")]
    [InlineData("analyze rigid-2 --at 80m --at 81m --mesh storeys", "fall on the same level")]
    [InlineData("analyze tube-40 --at 117m", "overlap")]
    [InlineData("analyze tube-40 --at 3m", "under the base")]
    [InlineData("analyze uniform --at 80m --method tube", "the model is a stick")]
    [InlineData("analyze uniform --at 80m --method wall", "the core is not a wall")]
    [InlineData("analyze uniform --at 80m --method sap", "Use continuum, frame")]
    [InlineData("analyze uniform --at 80m --format xml", "--format: 'xml' is not known")]
    [InlineData("analyze uniform --at 80m --bogus", "analyze --help")]
    [InlineData(
        "analyze alpha-0 --at 80m --set foundation.rotation=1e-9 --set outriggers=[{spring:\t1e-9}]",
        "mechanism"
    )]
    [InlineData("compre uniform", "Did you mean compare?")]
    [InlineData("compare uniform --tolerence 1", "Did you mean --tolerance?")]
    [InlineData("analyze uniform --at storey 20", "needs quotes")]
    [InlineData("optimize uniform --for cost", "no criterion 'cost'")]
    [InlineData("optimize uniform --load snow", "The model has: uniform, triangular")]
    [InlineData("optimize uniform --for frequency --set mass=null", "needs the building's mass")]
    [InlineData("optimize uniform --for shear-lag", "needs a tube")]
    [InlineData("optimize rigid-4 --set storeys.count=3", "rigid-4.yaml:")]
    [InlineData("compare uniform --tolerance -1", "--tolerance")]
    [InlineData("sweep rigid-4 --set storeys.count=300", "optimize")]
    [InlineData("history uniform --record RECORD --damping 5", "--damping")]
    [InlineData("history uniform --record RECORD --set mass=null", "mass")]
    public void Bad_input_exits_2_with_the_mend(string command, string message) =>
        Assert.Contains(message, Tool.Refusal(Args(command)));

    [Theory]
    [InlineData("core.EI=2e10", "the roof sways about")]
    [InlineData("mass=3e8", "the first period is about")]
    [InlineData("mass=2943000", "a weight instead of a mass")]
    public void An_unbelievable_model_gets_a_warning_and_its_results(string setting, string warning)
    {
        var run = Tool.Run([
            .. Args("analyze alpha-0 --at 80m --set outriggers[1].spring=2e8 --set outriggers[2].spring=2e8"),
            "--set",
            setting,
        ]);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains(warning, run.Errors);
    }

    [Theory]
    [InlineData("analyze uniform --at 0.5", "--at 0.5 is read as 0.5 m")]
    [InlineData("analyze uniform --at 80m --plots png", "only with --out")]
    [InlineData("history uniform --at 80m --record RECORD --scale 981", "294 g is above any earthquake's")]
    public void A_likely_slip_in_an_option_is_pointed_out(string command, string message) =>
        Assert.Contains(message, Tool.Run([.. Args(command)]).Errors);

    [Fact]
    public void An_outrigger_between_floors_goes_on_the_nearest_with_a_note_and_missing_modes_are_said()
    {
        var run = Tool.Run([.. Args("analyze uniform --at 0.6H --mesh storeys --set storeys.count=2 --format json")]);

        Assert.Contains("nearest, storey 1", run.Errors);
        Assert.Contains("only 2 of the 3 modes exist", run.Errors);
        Assert.Equal(2, System.Text.Json.Nodes.JsonNode.Parse(run.Output)!["frequencies"].Numbers().Length);
    }

    [Fact]
    public void Analyze_gives_forces_that_balance_the_load_and_the_gain_over_the_bare_core()
    {
        var result = Tool.Json(Args("analyze rigid-2 --at 52m --at 104m"));

        var wind = result["loads"]!["wind"]!;
        Assert.All(wind["coreFootMoments"].Numbers(), (moment, i) =>
            Close.Absolute(
                Solved.Q * Math.Pow(Solved.H - 4 * i, 2) / 2,
                moment + Solved.D * wind["windwardForces"]![i].Number(),
                1
            )
        );
        Assert.All(wind["coreShears"].Numbers(), (shear, i) =>
            Close.Relative(Solved.Q * (Solved.H - 4 * i - 2), shear, 1e-9)
        );
        var bare = Solved.Q * Math.Pow(Solved.H, 4) / (8 * Solved.EI);
        Close.Relative(1 - wind["roofDrift"].Number() / bare, result["gains"]![0]!["gain"].Number(), 1e-9);
        Assert.InRange(result["errorEstimate"].Number(), 0, 1e-8);

        // The storeys mesh's own error is in its third frequency, which the reference cases give.
        Close.Relative(
            1 - 3.137456647 / 3.142542315,
            Tool.Json(Args("analyze rigid-2 --at 52m --at 104m --mesh storeys"))["errorEstimate"].Number(),
            1e-4
        );
    }

    [Fact]
    public void History_scales_with_the_record_and_names_the_least_peak_of_its_sweep()
    {
        var (sweep, doubled) = (
            Tool.Json(Args("history tube-square --record RECORD")),
            Tool.Json(Args("history tube-square --record RECORD --scale -2 --at roof"))
        );

        var placements = sweep["placements"]!.AsArray();
        Close.Relative(
            2 * placements[^1]!["peaks"]!["baseShear"].Number(),
            doubled["peaks"]!["baseShear"].Number(),
            1e-12
        );
        Assert.Equal(
            ["roofDrift", "maxStoreyDrift", "baseShear", "baseMoment", "columnStress", "roofAcceleration"],
            sweep["optima"]!
                .AsArray()
                .Select(best =>
                    placements[0]!["peaks"]!
                        .AsObject()
                        .Single(peak => placements.Min(p => p!["peaks"]![peak.Key].Number()) == best!["value"].Number())
                        .Key
                )
        );
    }

    [Theory]
    [InlineData]
    [InlineData("--tube")]
    public void New_writes_a_model_that_runs_and_never_overwrites_one(params string[] kind)
    {
        using var scratch = new Scratch();
        var path = scratch.PathOf("tower.yaml");

        Tool.Text(["new", path, .. kind]);

        Assert.Equal(Tool.Text(["new", .. kind]), File.ReadAllText(path));
        Assert.Empty(BesideRigidFloors(Tool.Run("analyze", path, "--at", "storey 20").Errors));
        Assert.Contains("already there", Tool.Refusal("new", path));
    }

    private static string[] Args(string command) =>
        [
            .. command
                .Split(' ')
                .Select(
                    (word, i) =>
                        i == 1 ? Repository.File($"tests/reference/{word}.yaml")
                        : word == "RECORD" ? Repository.File("models/synthetic-record.csv")
                        : word.Replace('\t', ' ')
                ),
        ];

    private static string[] BesideRigidFloors(string errors) =>
        [.. errors.Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => !line.Contains("rigid floors"))];
}
