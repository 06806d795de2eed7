using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Placement;
using OutriggerFE.Tests.Support;
using static OutriggerFE.Tests.Support.Solved;

namespace OutriggerFE.Tests.Placement;

public class SearchTests
{
    private static readonly Goal Drift = new(Criterion.Drift, 0),
        Energy = new(Criterion.Energy, 0);

    public static TheoryData<int> Seeds =>
        RandomBuildings.Seeds(
            int.TryParse(Environment.GetEnvironmentVariable("OUTRIGGERFE_SEEDS"), out var count) ? count : 15
        );

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_floors_and_no_nudge_beat_the_optimum_over_heights(int seed)
    {
        var random = new RandomBuildings(seed);
        var building = random.Stick(outriggers: 1 + seed % 3 % 2);
        var solver = building.By("continuum");
        var criterion = Criterion.All[seed % 5];
        var goal = Goal.Under(criterion, 0);

        var best = Search.Best(solver, goal);

        var slack = 1e-8 * goal.Value(solver.Briefly(random.Floors(building)));
        Assert.True(
            goal.CostOf(best.Value) <= goal.CostOf(Search.Best(solver, goal, new() { OnFloors = true }).Value) + slack
        );
        var space = new SearchSpace(building, onFloors: false);
        var nudged = Enumerable
            .Range(0, 30)
            .Select(_ =>
                space.Position(best.Heights).Select(floor => floor + random.Between(0.01, 0.03) - 0.02).ToArray()
            );
        Assert.All(nudged.Where(space.Allows), position =>
            Assert.True(
                goal.CostOf(best.Value)
                    <= goal.CostOf(goal.Value(solver.Solve(space.Heights(position), goal.Request))) + slack
            )
        );
    }

    [Theory]
    [InlineData(0.2, 0.5697)]
    [InlineData(1, 0.4448)]
    [InlineData(5, 0.3000)]
    public void The_higher_of_two_peaks_is_found_even_on_a_kink(double kappa, double expected)
    {
        // A core that loses nine tenths of its stiffness at 0.3 H. The optima are from the exact theory.
        var stick = new Stick(Profile.Steps((0.3, EI), (1, EI / 10))) { Columns = new(2 * kappa * EI / (D * D), D) };
        var building = Uniform(new Outrigger()) with { System = stick };

        Assert.All(["continuum", "frame"], method =>
            Close.Absolute(expected, Search.Best(building.By(method), Energy).Heights[0] / H, 1e-4)
        );
    }

    [Fact]
    public void A_rival_peak_is_reported()
    {
        // Under a step, the energy peaks where it does in a uniform core.
        var building = Reference("stepped");

        var rival = Assert.Single(Search.Best(building.By("frame"), Energy).Rivals);

        Close.Absolute(0.44174, rival.Heights[0] / H, 1e-5);
        Assert.Equal([72], Assert.Single(Search.Best(building.By("frame storeys"), Energy).Rivals).Heights);
    }

    [Theory]
    [InlineData("frame")]
    [InlineData("frame storeys")]
    public void An_optimum_says_which_bound_holds_it(string method)
    {
        (double Height, string By) Held(Goal goal, params Outrigger[] outriggers)
        {
            var best = Search.Best(Uniform(outriggers).By(method), goal);
            return (best.Heights[0], Assert.Single(best.Bounds).By);
        }

        Assert.Equal((4, "the lowest floor"), Held(new(Criterion.BaseMoment, 0), new Outrigger()));
        Assert.Equal((60, "its range (between)"), Held(Drift, new Outrigger { Between = (20, 60) }));
        Assert.Equal(
            (124, "the next outrigger"),
            Held(Drift, new Outrigger { Between = (120, H), Spring = EI }, new Outrigger { At = 120, Spring = 1 })
        );
        Assert.Empty(Search.Best(Uniform(new Outrigger()).By(method), Drift).Bounds);
    }

    [Fact]
    public void A_weak_spring_wants_the_roof_which_holds_it()
    {
        var best = Search.Best(Uniform(new Outrigger { Spring = 1e-3 * EI / H }).By("frame storeys"), Drift);

        Assert.Equal((H, "the roof"), (best.Heights[0], Assert.Single(best.Bounds).By));
    }

    [Theory]
    [InlineData("continuum")]
    [InlineData("frame storeys")]
    public void An_outrigger_keeps_to_its_listed_floors(string method)
    {
        var best = Search.Best(Uniform(new Outrigger { Floors = [5, 12, 30] }, new Outrigger()).By(method), Drift);

        // The free optimum is at 0.3145 H and 0.6878 H.
        Assert.Equal(48, best.Heights[0]);
        Close.Absolute(0.68, best.Heights[1] / H, 0.0125);
    }

    [Fact]
    public void Eight_rigid_outriggers_stand_where_the_theory_puts_them()
    {
        // With x from the top, the force method makes the drift least where Σ (xᵢ² − xᵢ₊₁²)(xᵢ² + xᵢxᵢ₊₁ + xᵢ₊₁²) is
        // greatest, so that its gradient is zero.
        var best = Search.Best(Uniform([.. Enumerable.Repeat(new Outrigger(), 8)]).By("continuum"), Drift);

        double[] x = [1, .. best.Heights.Select(height => 1 - height / H)];
        for (var i = 1; i < x.Length; i++)
        {
            var (lower, here) = (x[i - 1], x[i]);
            var fromBelow = Math.Pow(lower, 3) - 3 * lower * here * here - 4 * Math.Pow(here, 3);
            var fromAbove =
                i + 1 < x.Length ? 4 * Math.Pow(here, 3) + 3 * x[i + 1] * here * here - Math.Pow(x[i + 1], 3) : 0;
            Close.Absolute(0, fromBelow + fromAbove, 2e-5, $"outrigger {i}");
        }
    }

    [Fact]
    public void A_search_cut_short_says_so_and_finds_what_the_full_one_proves()
    {
        var building = Uniform([.. Enumerable.Repeat(new Outrigger { Arm = new(4e11) }, 4)]);

        var (cut, full) = (
            Search.Best(new Costly(building.By("frame storeys")), Drift),
            Search.Best(building.By("frame storeys"), Drift)
        );

        Assert.Equal((false, true), (cut.Proven, full.Proven));
        Assert.Equal(full.Heights, cut.Heights);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_grid_lists_exactly_the_placements_that_keep_the_rules(int seed)
    {
        var random = new Random(seed);
        var (fixedFloor, low) = (random.Next(1, 15), random.Next(1, 6));
        int[] listed = [.. Enumerable.Range(0, 4).Select(_ => random.Next(3, 12)), 8, 11];
        var building = Uniform(
            new() { Between = (4 * low, 50) },
            new() { At = 4 * fixedFloor },
            new() { Floors = listed },
            new()
        ) with
        {
            Storeys = new(14, 4),
        };
        var floors = Enumerable.Range(1, 14).Where(floor => floor != fixedFloor).ToArray();
        double[][] expected =
        [
            .. from a in floors
            from b in floors
            from c in floors
            where a >= low && a <= 12 && listed.Contains(b) && a < b && b < c
            select new double[] { 4 * a, 4 * fixedFloor, 4 * b, 4 * c },
        ];

        var grid = PlacementGrid.OfFloors(new SearchSpace(building, onFloors: true));

        Assert.Equal(expected.Length, grid.Count);
        Assert.Equal(expected, expected.Select((_, rank) => grid.Space.Heights(grid.Position(grid.At(rank)))));
        Assert.Equal(
            expected,
            Sweep.Each(building.By("frame storeys"), grid, Drift.Request, response => response.Heights.ToArray())
        );
    }

    [Fact]
    public void The_front_holds_the_placements_that_none_beats_in_both()
    {
        var random = new Random(1);
        var points = Enumerable
            .Range(0, 400)
            .Select(_ => (Drift: (double)random.Next(30), Gain: random.Next(30)))
            .Select(p => (p.Drift, Energy: p.Drift + p.Gain))
            .ToArray();
        var front = new Front(Drift, Energy);

        Array.ForEach(points, point => front.Add([], point.Drift, point.Energy));

        var unbeaten = points
            .Distinct()
            .Where(p => !points.Any(other => other != p && other.Drift <= p.Drift && other.Energy >= p.Energy))
            .Order();
        Assert.Equal(unbeaten, front.Points.Select(point => (point.First, point.Second)));
    }

    /// <summary>A solver that claims to be slow, so that a search will not try every placement.</summary>
    private sealed class Costly(Solver inner) : Solver(inner.Building)
    {
        public override bool NeedsFloors => true;

        protected internal override double StaticMicroseconds(Request request) => 1000;

        protected internal override Response SolveStatic(double[] heights, Request request) =>
            inner.Solve(heights, request);
    }
}
