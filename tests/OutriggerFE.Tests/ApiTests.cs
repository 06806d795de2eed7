using OutriggerFE.Buildings;
using OutriggerFE.Earthquakes;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests;

/// <summary>The library as its users call it. The expected values are those of tests/reference/uniform.json.</summary>
public class ApiTests
{
    private static readonly Building Tower = Solved.Uniform(new Outrigger());

    [Fact]
    public void A_building_made_in_code_is_analysed_and_optimised()
    {
        var result = Tower.Analyze([81], new() { Mesh = Mesh.Storeys });
        var best = Tower.Optimize(Criterion.Energy, "wind", new() { Method = "continuum" });

        Assert.Equal([0.5], result.Placement);
        Close.Relative(0.2283280527, result.Loads["wind"].RoofDrift, 1e-6);
        Close.Relative(3.223324512, result.Frequencies[2], 1e-6);
        Close.Absolute(0.4417424202, best.Placement[0], 1e-6);
    }

    [Fact]
    public void A_closed_form_of_ones_own_is_evaluated_by_finite_elements()
    {
        var rows = Tower.Compare(
            new() { Criteria = [Criterion.Drift, Criterion.Frequency], ClosedForms = [new Rule(80)] }
        );

        var row = Assert.Single(rows, row => row.Method == "rule");
        Close.Absolute(0.5445899677 - 0.5, row.Deviation!.Value, 1e-6);
        Close.Relative(0.2282750988 / 0.2275228991 - 1, row.LossInFE!.Value, 1e-5);
        Assert.Null(row.Mesh);
    }

    [Fact]
    public void Bad_buildings_and_bad_answers_are_refused_by_name()
    {
        var hollow = Tower with { System = Tower.Stick with { CoreEI = -1 } };

        Assert.Equal("core.EI", Assert.Throws<InputException>(() => hollow.Analyze([80])).Faults[0].Key);
        Assert.Equal("heights", Assert.Throws<InputException>(() => Tower.Analyze([])).Faults[0].Key);
        Assert.Equal(
            "rule",
            Assert
                .Throws<InputException>(() => Tower.Compare(new() { ClosedForms = [new Rule(double.NaN)] }))
                .Faults[0]
                .Key
        );
    }

    [Fact]
    public void A_sweep_has_every_floor_and_the_best_of_them()
    {
        var sweep = Tower.Sweep();

        Assert.Equal(
            Enumerable.Range(1, 40).Select(floor => floor / 40.0),
            sweep.Placements.Select(p => p.Placement[0])
        );
        Close.Relative(0.2283280527, sweep.Placements[19].Loads["wind"].RoofDrift, 1e-6);
        Assert.Equal([22 / 40.0], sweep.Optima.First(best => best.Criterion == Criterion.Drift).Placement);
    }

    [Fact]
    public void A_study_varies_a_pure_number_and_a_change_of_ones_own()
    {
        static Building WithLoad(Building building, double q) =>
            building with { Loads = [new("wind", LoadShape.Uniform(q))] };

        var study = Tower.Study(
            [new("kappa", [1, 3]), new("q", [1e5, 2e5], WithLoad)],
            new() { Criteria = [Criterion.Drift], Methods = ["continuum"] }
        );

        // A rigid outrigger z H under the roof takes ⅔ (1 − z³)(1 + z) κ/(1 + κ) off the drift q H⁴/8EI.
        var z = 1 - 0.5445899677;
        var share = 2 * (1 - z * z * z) * (1 + z) / 3;
        Assert.Equal([[1, 1e5], [1, 2e5], [3, 1e5], [3, 2e5]], study.Rows.Select(row => row.Values.ToArray()));
        Assert.All(study.Rows, row =>
        {
            var bare = row.Values[1] * Math.Pow(Solved.H, 4) / (8 * Solved.EI);
            Close.Relative(bare * (1 - share * row.Values[0] / (1 + row.Values[0])), row.Optimum.Value, 1e-8);
            Close.Absolute(1 - z, row.Optimum.Placement[0], 1e-6);
        });
    }

    [Fact]
    public void A_history_of_several_records_has_their_mean_their_envelope_and_the_best_floors()
    {
        var record = new GroundMotion("sine", 0.05, [.. Enumerable.Range(0, 200).Select(i => Math.Sin(i / 10.0))]);

        var history = Tower.History([record, record.Scaled(3)]);

        var drifts = history.Placements.Select(placement => placement.Peak(Criterion.Drift, 0)).ToArray();
        var optima = history.Optima.Where(best => best.Criterion == Criterion.Drift).ToDictionary(best => best.Load!);
        Assert.Equal(40, drifts.Length);
        Close.Relative(2 * drifts.Min(), optima["mean"].Value, 1e-9);
        Close.Relative(3 * drifts.Min(), optima["envelope"].Value, 1e-9);
        Close.Relative(drifts.Min(), history.Series[0].Values[Criterion.Drift].Max(Math.Abs), 1e-2);
    }

    [Fact]
    public void A_fault_names_the_argument_and_no_option()
    {
        static string? KeyOf(Action call) => Assert.Throws<InputException>(call).Faults[0].Key;
        var record = new GroundMotion("step", 0.1, [0, 1]);

        Assert.Equal("method", KeyOf(() => Tower.Sweep(new() { Method = "guess" })));
        Assert.Equal("load", KeyOf(() => Tower.Optimize(Criterion.Drift, "snow")));
        Assert.Equal("criterion", KeyOf(() => Tower.Optimize(Criterion.RoofAcceleration)));
        Assert.Equal("parameter", KeyOf(() => Tower.Study([new("height", [1])])));
        Assert.Equal("columns.EA", KeyOf(() => Tower.Study([new("kappa", [-1])])));
        Assert.Equal("records", KeyOf(() => Tower.History([record with { Step = 0 }])));
        Assert.Equal("damping", KeyOf(() => Tower.History([record], damping: 5)));
    }

    private sealed class Rule(double height) : IClosedForm
    {
        public string Name => "rule";

        public IReadOnlyList<double>? Optimum(Building building, Criterion criterion, Load? load) =>
            criterion == Criterion.Drift ? [height] : null;
    }
}
