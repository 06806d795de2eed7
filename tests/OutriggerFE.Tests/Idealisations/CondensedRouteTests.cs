using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Spectra;
using OutriggerFE.Files;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Idealisations;

/// <summary>The 3D model's fast route, against assembling and factoring each placement with CSparse.</summary>
public class CondensedRouteTests
{
    // Its apex is a joint of its own.
    private const string Chevron =
        "{members: [{brace: [[18, 8], [23, 8], [28, 8]], pattern: [up, down], area: 0.05, material: s}]}";

    private static readonly ResponseSpectrum Spectrum = ResponseSpectrum.Asce7(1, 0.6, 4);

    public static TheoryData<int> Seeds => RandomBuildings.Seeds(6);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Towers_agree_with_P_delta_and_a_spectrum(int seed)
    {
        var tower = new RandomTower(seed) { IsSymmetric = seed > 3, IsQuarter = seed > 3, IsTurned = seed % 3 == 0 };
        AssertAgrees(tower.Building, new RandomBuildings(seed).Floors(tower.Building));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Towers_on_slabs_agree_with_P_delta_and_a_spectrum(int seed)
    {
        var tower = new RandomTower(seed) { HasSlabs = true, IsSymmetric = seed > 3, IsQuarter = seed > 3 };

        Assert.Equal(seed > 3, tower.Building.As3D()!.IsSymmetric);
        AssertAgrees(tower.Building, tower.Heights);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Tubes_agree_with_P_delta_and_a_spectrum(int seed)
    {
        var random = new RandomBuildings(seed);
        var building = random.Tube();
        AssertAgrees(building, random.Floors(building));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(39.0)]
    public void Trusses_that_touch_share_their_inner_joints(double? lowerAt)
    {
        var one = Solved.Reference("steel-tower");
        var building = one with { Outriggers = [one.Outriggers[0] with { At = lowerAt }, one.Outriggers[0]] };
        double[] heights = [building.Storeys.Level(10), building.Storeys.Level(12)];

        Solved.AssertAlike(building.By("tower direct").Briefly(heights), building.By("tower").Briefly(heights), 1e-7);
    }

    [Theory]
    [InlineData("RIGID", "{group: OUTRIGGER}")]
    [InlineData("SEMIRIGID", "{group: OUTRIGGER}")]
    [InlineData("RIGID", Chevron)]
    [InlineData("SEMIRIGID", Chevron)]
    public void Imported_towers_agree_with_any_diaphragm(string diaphragm, string outrigger)
    {
        using var scratch = new Scratch();
        var text = File.ReadAllText(Repository.File("models/etabs-tower.e2k"));
        scratch.Write("tower.e2k", text.Replace("TYPE RIGID", $"TYPE {diaphragm}"));
        var path = scratch.Write("tower.yaml", $$$$"""
            units: kN-m
            tower: {import: tower.e2k, materials: {s: {E: 200 GPa, poisson: 0.3, density: 7850 kg/m^3}}}
            outriggers: [{{{{outrigger}}}}]
            loads: {wind: {uniform: 30}}
            p-delta: true
            """);
        var building = ModelFile.Load(path).Building;
        double[] heights = [building.Storeys.Level(11)];

        Assert.Equal(diaphragm == "RIGID", building.As3D()!.HasRigidFloors);
        Solved.AssertAlike(building.By("tower direct").Briefly(heights), building.By("tower").Briefly(heights), 1e-7);
    }

    [Fact]
    public void The_stresses_of_an_earthquake_agree()
    {
        var tower = new RandomTower(2);
        double[] Stresses(string method) =>
            tower.Building.By(method).Dynamics(tower.Heights, new([]) { ColumnStresses = true })
                .Response.Loads.SelectMany(unit => unit.ColumnStresses.Take(12)).ToArray();

        Close.All(Stresses("tower direct"), Stresses("tower"), 1e-7);
    }

    [Fact]
    public void A_placement_allocates_only_its_result()
    {
        var tower = new RandomTower(1);
        var building = tower.Building with { PDelta = 1 };
        var solver = building.By("tower");
        var response = solver.Briefly(tower.Heights);
        solver.Solve(response.Heights, response.Request);

        var before = GC.GetAllocatedBytesForCurrentThread();
        solver.Solve(response.Heights, response.Request);

        // A load's result is a sway and a drift for each floor, and a few dozen other numbers.
        var result = 8 * (2 * building.Storeys.Count + 80) * response.Loads.Length;
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 1, 400 + result);
    }

    [Fact]
    public void Any_number_of_threads_gives_the_same_bits()
    {
        var building = new RandomTower(3).Building.With(Spectrum) with { PDelta = 1 };
        double[] Swept(int threads)
        {
            Workers.Count = threads;
            var floors = PlacementGrid.OfFloors(new(building, onFloors: true));
            double[] Values(Response r) => [r.Frequencies[0], r.BucklingFactor, .. r.Loads.Select(l => l.RoofDrift)];
            return [.. Sweep.Each(building.By("tower"), floors, Request.Criteria(building), Values).SelectMany(v => v)];
        }

        Assert.Equal(Swept(1), Swept(5));
    }

    // So near buckling, the building without its outriggers has usually buckled.
    private static void AssertAgrees(Building building, double[] heights)
    {
        var method = building.System.DefaultMethod;
        var factor = building.By($"{method} direct").BucklingFactor(heights);
        var standing = building.With(Spectrum) with { PDelta = 0.97 * factor };
        var buckled = building with { PDelta = 1.001 * factor };

        var expected = standing.By($"{method} direct").Briefly(heights);

        Solved.AssertAlike(expected, standing.By(method).Briefly(heights), 1e-7);
        Assert.False(standing.By(method).Solve(heights, new Request([0])).IsUnstable);
        Assert.True(buckled.By(method).Solve(heights, new Request([0])).IsUnstable);
        Assert.True(buckled.By($"{method} direct").Solve(heights, new Request([0])).IsUnstable);
    }
}
