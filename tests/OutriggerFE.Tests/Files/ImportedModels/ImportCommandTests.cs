using OutriggerFE.Tests.Support;
using static System.FormattableString;

namespace OutriggerFE.Tests.Files.ImportedModels;

/// <summary>new --from, --against and the classical optimum.</summary>
public class ImportCommandTests
{
    private const string Mass = "#JOINT ADDED MASS ASSIGNMENTS|Joint=2 Mass1=5000 Mass2=5000|";

    // 2π √(m L³ / 3EI)
    private static readonly double Period = Math.Tau * Math.Sqrt(5000 * 64 / (3 * E2k.E * 0.02));

    private static string Example => Repository.File("models/etabs-tower.yaml");

    [Theory]
    [InlineData("OUTRIGGER", "its name and its shape")]
    [InlineData("a: {b} #\\ 'c', *", "by its shape")]
    [InlineData("null", "by its shape")]
    public void A_new_model_finds_the_outrigger_and_runs_at_once(string group, string why)
    {
        using var scratch = new Scratch();
        var text = File.ReadAllText(Repository.File("models/etabs-tower.e2k")).Replace("\"OUTRIGGER\"", $"\"{group}\"");
        var source = scratch.Write("my #1 [x].$et", text);
        var run = Tool.Run("new", "t.yaml", "--out", scratch.PathOf("models"), "--from", source);
        var model = scratch.PathOf("models/t.yaml");

        Assert.Contains(why, run.Errors);
        Assert.Contains("\"../my #1 [x].$et\"", File.ReadAllText(model));
        Assert.Equal(
            Tool.Json("analyze", Example, "--at", "storey 9")["loads"]!["wind"]!["roofDrift"].Number(),
            Tool.Json("analyze", model, "--at", "storey 9")["loads"]!["lateral"]!["roofDrift"].Number()
        );
    }

    [Fact]
    public void A_new_model_with_no_group_runs_and_shows_how_to_add_members()
    {
        using var scratch = new Scratch();
        var model = scratch.PathOf("t.yaml");
        var run = Tool.Run("new", model, "--from", scratch.Write("t.s2k", S2k.Text(S2k.Head)));

        Assert.Contains("assumed 1 kPa", run.Errors);
        Assert.Contains("#     members:", File.ReadAllText(model));
        Assert.Equal(0, Tool.Run("compare", model).ExitCode);
    }

    [Fact]
    public void A_new_model_has_a_stub_for_each_section_with_no_dimensions_and_runs_once_it_is_filled_in()
    {
        using var scratch = new Scratch();
        const string Catalogue = "FRAMESECTION \"W14X90\" MATERIAL \"M\" SHAPE \"W14X90\" FILE \"AISC14\"\n";
        var source = scratch.Write("t.e2k", E2k.Head + Catalogue + E2k.Columns(1, "SECTION \"W14X90\""));
        var model = scratch.PathOf("t.yaml");
        var run = Tool.Run("new", model, "--from", source);

        Assert.Contains("each has a stub: 'W14X90'", run.Errors);
        Assert.Contains("Fill in the 1 stub(s) under tower.sections", run.Errors);
        Assert.Contains("tower.sections.W14X90.A", Tool.Refusal("analyze", model));

        var filled = File.ReadAllText(model).Replace("FILL m^2", "1 m^2").Replace("FILL m^4", "0.02 m^4");
        File.WriteAllText(model, filled);
        var drift = Tool.Json("analyze", model, "--set", "loads={w: {point: 100 kN}}").Drift();
        Close.Relative(E2k.Cantilever(0.02) + E2k.Force * E2k.Height / E2k.G, drift, 1e-9);
    }

    [Theory]
    [InlineData("analyze", 1.02, false)]
    [InlineData("compare", 1.04, true)]
    [InlineData("optimize", 0.96, true)]
    public void A_log_is_compared_with_a_warning_above_3_per_cent(string command, double factor, bool warns)
    {
        using var scratch = new Scratch();
        var found = Invariant($" Found mode     1 of    12:  EV= 8.7E+01, f=    1.488483, T=    {factor * Period:F8}");
        var log = scratch.Write("t.LOG",
            $" CASE: MODAL\r\n Found mode 1 of 12: EV= 1.0, f= 1.0, T= 9.0\r\n CASE: MODAL\r\n{found}");
        string[] args = [command, S2k.Write(scratch, S2k.Head + S2k.Plane + Mass), "--against", log];

        Close.Absolute(factor - 1, Tool.Json(args)["periodDifferences"]![0]!["difference"].Number(), 1e-6);
        Assert.Equal(warns, Tool.Run(args).Errors.Contains("over 3 %"));
        Assert.StartsWith("Your periods against ours", Tool.Text(args));
    }

    [Theory]
    [InlineData("TABLE:  Mass Summary by Story\nStory;UX;UY;UZ\n;kg;kg;kg\n1;5500;5500;0\nBase;99;99;0")]
    [InlineData("TABLE:  Centers Of Mass And Rigidity\nStory,Diaphragm,Mass X,Mass Y\n,,ton,ton\n1,D1,5.5,5.5")]
    [InlineData("TABLE:  Assembled Joint Masses\nJoint,U1,U2\nText,KN-s2/m,KN-s2/m\n1,9,9\n2,5.5,0\nSumAccelUX,14,0")]
    public void A_table_of_masses_is_compared_above_the_base(string table)
    {
        using var scratch = new Scratch();
        string[] args = ["compare", S2k.Write(scratch, S2k.Head + Mass), "--against", scratch.Write("m.csv", table)];

        Close.Absolute(0.1, Tool.Json(args)["massDifferences"]![0]!["difference"].Number(), 1e-9);
        Assert.Contains("your mass differs from ours by +10.0 %", Tool.Run(args).Errors);
    }

    [Fact]
    public void The_model_is_compared_with_its_group_where_it_was_drawn()
    {
        using var scratch = new Scratch();
        var periods = scratch.Write("p.csv", "Mode,Period (s)\n1,3");
        var drawn = Tool.Json("analyze", Example, "--set", "outriggers=null")["allFrequencies"].Numbers();
        var compared = Tool.Json("analyze", Example, "--at", "storey 9", "--against", periods);

        Close.Relative(1 / drawn[0], compared["periodDifferences"]![0]!["ours"].Number(), 1e-8);
    }

    // Taranath's 0.455 H from the top under a uniform load; a force at the top gives 2/3 H.
    [Theory]
    [InlineData("uniform: 100 kN/m", 0.5446)]
    [InlineData("point: 100 kN", 2.0 / 3)]
    public void A_tower_with_no_stick_gets_the_classical_optimum_and_its_loss(string load, double ratio)
    {
        string[] model =
        [
            Repository.File("tests/opensees/skew-frame.yaml"), "--set", $"loads={{w: {{{load}}}}}",
            "--set",
            "outriggers=[{storeys: 1, members: [{brace: [[5, -4], [5, -13]], area: 0.02 m^2, material: steel}]}]",
        ];
        var result = Tool.Json(["compare", .. model, "--for", "drift"]);
        var classical = result["classicalOptima"]![0]!;
        var there = Tool.Json(["analyze", .. model, "--at", Invariant($"storey {classical["floors"].Numbers()[0]}")]);

        Close.Absolute(ratio, classical["armRatios"].Numbers()[0], 1e-4);
        Close.Absolute(there.Drift() / result["rows"]![0]!["value"].Number() - 1, classical["lossInFE"].Number(), 1e-8);
    }
}
