using OutriggerFE.Buildings;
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
    public void A_closed_form_of_ones_own_is_priced_by_finite_elements()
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

    private sealed class Rule(double height) : IClosedForm
    {
        public string Name => "rule";

        public IReadOnlyList<double>? Optimum(Building building, Criterion criterion, Load? load) =>
            criterion == Criterion.Drift ? [height] : null;
    }
}
