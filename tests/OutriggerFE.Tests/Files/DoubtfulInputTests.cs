using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Files;

/// <summary>The models of tests/inputs/towers, which open but would mislead, and two records.</summary>
public class DoubtfulInputTests
{
    [Theory]
    [InlineData("web-to-faces", "", @"members\[4\] ends at \(0.7, 2.8\), 200 mm .*members\[1\].* at \(0.7, 3\)")]
    [
        InlineData(
            "arm-2mm-short",
            "storey 12",
            @"wall of outriggers.* 2 mm .*column of tower.members\[2\].* at \(13, 3\)"
        ),
    ]
    [InlineData("floor-off-centre", "storey 12", @"\(3, 17.9\) is 2.9 m outside the floors")]
    [InlineData("block-b", "storey 20", "'B1' was taken as the lowest. Add 'order: top-down'")]
    [InlineData("ec8-long", "storey 40", "elastic spectrum ends at 4 s.* period of [89]")]
    public void A_doubt_is_a_warning(string name, string at, string warning)
    {
        string[] placement = at.Length > 0 ? ["--at", at] : [];

        Assert.Matches(warning, Tool.Json(["analyze", Model(name), .. placement])["warnings"].Strings()[0]);
        Assert.Matches(warning, Tool.Json("optimize", Model(name), "--for", "drift")["warnings"].Strings()[0]);
    }

    [Fact]
    public void Walls_that_an_outrigger_bends_about_their_weak_axis_get_a_warning()
    {
        var json = Tool.Json("analyze", Model("walls-that-stop"), "--at", "storey 6", "--at", "storey 8");

        Assert.Contains(json["warnings"].Strings(), warning => warning.Contains("4–8 no wall lies along the load"));
    }

    [Fact]
    public void Walls_that_meet_on_their_centre_lines_get_no_warning() =>
        Assert.Empty(Tool.Json("analyze", Model("web-to-centre-lines"))["warnings"].Strings());

    [Fact]
    public void The_storeys_of_block_B_are_not_basements()
    {
        static double Drift(string model) =>
            Tool.Json("analyze", model, "--at", "storey 20")["loads"]!["wind"]!["roofDrift"].Number();

        Assert.Equal(Drift(Repository.File("models/storey-table.yaml")), Drift(Model("block-b")));
    }

    // The two files hold one series, to five figures and to eight.
    [Fact]
    public void An_SMC_record_may_have_wide_fields_or_no_title()
    {
        string[] history = ["history", Repository.File("models/stepped-core.yaml"), "--at", "storey 30", "--record"];
        var unknown = Repository.File("tests/records/unknown.smc");

        var wide = Tool.Json([.. history, Repository.File("tests/records/highprec.smc")]);
        var untitled = Tool.Json([.. history, unknown, "--unit", "cm/s2"]);

        Assert.Equal((400, 0.005), (wide["record"]!["points"].Number(), wide["record"]!["step"].Number()));
        Close.Relative(wide["peaks"]!["roofDrift"].Number(), untitled["peaks"]!["roofDrift"].Number(), 1e-4);
        Assert.Contains("by --unit it is an acceleration", Assert.Single(untitled["notes"].Strings()));
        Assert.Contains("give --unit", Tool.Refusal([.. history, unknown]));
    }

    private static string Model(string name) => Repository.File($"tests/inputs/towers/{name}.yaml");
}
