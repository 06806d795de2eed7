using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Placement;

/// <summary>In a uniform building with rigid arms, the lowest outrigger alone decides the core's base moment.</summary>
public class TieTests
{
    private static readonly string Three = Repository.File("tests/reference/rigid-3.yaml");

    [Theory]
    [InlineData("fine")]
    [InlineData("storeys")]
    public void The_upper_outriggers_are_idle_and_make_no_bounds_or_rivals(string mesh)
    {
        var optimum = Tool.Json("optimize", Three, "--for", "base-moment", "--mesh", mesh)["optima"]![0]!;

        Assert.Equal([2, 3], optimum["idle"]!.AsArray().Select(outrigger => outrigger.Number()));
        Assert.Equal([1], optimum["bounds"]!.AsArray().Select(bound => bound!["outrigger"].Number()));
        Assert.Empty(optimum["rivals"]!.AsArray());
    }

    [Fact]
    public void None_is_idle_for_the_drift() =>
        Assert.Empty(Tool.Json("optimize", Three, "--for", "drift")["optima"]![0]!["idle"]!.AsArray());

    [Fact]
    public void The_front_has_one_placement_for_each_lowest_floor_by_either_route()
    {
        static string[] Front(params string[] more) =>
            [
                .. Tool.Json(["sweep", Repository.File("tests/reference/rigid-2.yaml"), .. more])["front"]!
                    .AsArray()
                    .Select(point => $"{point!["floors"]![0]} {point["floors"]![1]}"),
            ];

        var front = Front();
        Assert.Equal(front, front.DistinctBy(floors => floors.Split(' ')[0]));
        Assert.Equal(front, Front("--direct"));
    }
}
