using OutriggerFE.Buildings;
using OutriggerFE.Files;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Idealisations;

/// <summary>P-delta and buckling, against formulas and between independent methods.</summary>
public class GravityTests
{
    private const double G = 9.80665;

    public static TheoryData<int> Seeds => RandomBuildings.Seeds(12);

    [Theory]
    [InlineData("continuum", 1e-7)]
    [InlineData("frame", 1e-7)]
    [InlineData("frame storeys", 1e-3)]
    public void A_bare_uniform_cantilever_buckles_at_Greenhills_load(string method, double tolerance)
    {
        var factor = Solved.Uniform().By(method).BucklingFactor();

        Close.Relative(7.837347, factor * Solved.Mass * G * Math.Pow(Solved.H, 3) / Solved.EI, tolerance);
    }

    [Fact]
    public void One_storey_has_the_textbook_amplification()
    {
        // A mass m on a spring k = 3 EI/h³ buckles at k h/(m g). Sway grows by 1/(1 − p/λ), and ω² falls by as much.
        var stick = new Stick(1e8) { Mass = 2e5 };
        var building = new Building(new Storeys(1, 5), stick) { Loads = [new("push", LoadShape.Point(1e3))] };
        var (k, m) = (3 * 1e8 / 125, 2e5 * 5 / 2);
        var lambda = k * 5 / (m * G);

        foreach (var method in new[] { "frame storeys", "frame storeys direct" })
        {
            var response = (building with { PDelta = 1.2 }).By(method).Briefly();
            var load = response.Loads[0];

            Close.Relative(lambda, response.BucklingFactor, 1e-10);
            Close.Relative(1e3 / k / (1 - 1.2 / lambda), load.RoofDrift, 1e-10);
            Close.Relative(Math.Sqrt(k / m * (1 - 1.2 / lambda)) / Math.Tau, response.Frequencies[0], 1e-10);
            Close.Relative(1e3 * 5 + 1.2 * m * G * load.RoofDrift, load.CoreBaseMoment, 1e-10);
        }
    }

    [Theory]
    [InlineData("continuum")]
    [InlineData("frame")]
    public void A_core_that_is_soft_in_shear_buckles_where_its_weight_reaches_GA(string method)
    {
        var stick = new Stick(1e16) { CoreGA = 2e9, Mass = Solved.Mass };
        var building = new Building(new Storeys(40, 4), stick);

        Close.Relative(2e9 / (Solved.Mass * G * 160), building.By(method).BucklingFactor(), 1e-7);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Finite_elements_equal_the_continuum_with_gravity(int seed)
    {
        var random = new RandomBuildings(seed);
        var building = random.Stick();
        var heights = random.Heights(building);
        building = building with { PDelta = random.Between(0.1, 0.9) * building.By("frame").BucklingFactor(heights) };

        var theory = building.By("continuum").Fully(heights);
        var elements = building.By("frame").Fully(heights);

        Solved.AssertAlike(theory, elements, 1e-6);
        double[] Shears(Response response) => [.. response.Loads[0].Forces.Select(storey => storey.CoreShear)];
        Close.All(Shears(theory), Shears(elements), 1e-4, "core shears");
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_fast_stick_agrees_with_the_direct_one_even_if_the_bare_core_buckles(int seed)
    {
        var random = new RandomBuildings(seed);
        var building = random.Stick(1 + seed % 4, zones: false);
        var heights = random.Floors(building);
        var factor = building.By("frame storeys direct").BucklingFactor(heights);
        var standing = building with { PDelta = 0.97 * factor };
        var buckled = building with { PDelta = 1.001 * factor };

        var expected = standing.By("frame storeys direct").Briefly(heights);

        Solved.AssertAlike(expected, standing.By("frame storeys").Briefly(heights), 1e-7);
        Assert.True(buckled.By("frame storeys").Briefly(heights).IsUnstable);
        Assert.True(buckled.By("frame storeys direct").Briefly(heights).IsUnstable);
    }

    [Fact]
    public void The_equivalent_stick_of_a_tube_has_the_same_gravity_in_both_methods()
    {
        var building = Solved.Reference("tube-40") with { PDelta = 3 };
        var theory = building.By("continuum").Fully(60, 120);
        var elements = building.By("frame").Fully(60, 120);
        double[] Columns(Response response) => [.. response.Loads[0].Forces.Select(storey => storey.ColumnForce)];

        Solved.AssertAlike(theory, elements, 1e-6);
        Close.All(Columns(theory), Columns(elements), 1e-5);
    }

    [Fact]
    public void A_slender_wall_leans_as_its_stick_does()
    {
        var building = ModelFile.Parse(
            """
            storeys: {count: 40, height: 4 m}
            core: {wall: {width: 8 m, thickness: 2 m, E: 30 GPa, poisson: 0.2}}
            mass: 100 t/m
            loads: {wind: {uniform: 10 kN/m}}
            """
        ).Building with
        {
            PDelta = 1,
        };
        var stick = building.By("frame").Fully();
        var wall = building.By("wall").Fully();

        Assert.InRange(stick.BucklingFactor, 4, 6);
        Solved.AssertAlike(stick, wall, 3e-3);
    }

    [Theory]
    [InlineData("frame storeys")]
    [InlineData("frame")]
    [InlineData("continuum")]
    public void A_search_passes_over_the_placements_that_buckle(string method)
    {
        var building = Solved.Uniform(new Outrigger());
        var best = Search.Best(building.By(method), new Goal(Criterion.Buckling, null));
        var solver = (building with { PDelta = 0.9 * best.Value }).By(method);

        var optimum = Search.Best(solver, new Goal(Criterion.Drift, 0));

        Assert.True(solver.Briefly(4).IsUnstable);
        Assert.True(optimum.PassedOver.Buckled > 0);
        Assert.True(solver.BucklingFactor(optimum.Heights) > 0.95 * best.Value);
    }

    [Fact]
    public void A_weight_that_buckles_the_building_is_refused_with_the_factor()
    {
        var building = Solved.Uniform(new Outrigger()) with { PDelta = 500 };
        var here = building.By("frame").BucklingFactor(80);

        var placed = Assert.Throws<InputException>(() => building.Analyze([80])).Faults[0];
        var anywhere = Assert.Throws<InputException>(() => building.Optimize(Criterion.Drift)).Faults[0];

        Assert.Equal("p-delta", placed.Key);
        Assert.Contains(FormattableString.Invariant($"buckling factor is {here:G4}"), placed.Message);
        Assert.Contains("wherever the outriggers stand", anywhere.Message);
    }
}
