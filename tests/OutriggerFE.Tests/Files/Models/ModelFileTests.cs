using OutriggerFE.Buildings;
using OutriggerFE.Files;

namespace OutriggerFE.Tests.Files.Models;

public class ModelFileTests
{
    [Fact]
    public void Keys_and_numbers_are_read_as_people_type_them()
    {
        var building = ModelFile
            .Parse(
                """
                Name: 塔 =1+1 <b>
                UNITS: KN M
                Stories: {Height: 3,5 m, Count: 40}
                core: {ei: 20,000,000,000}
                columns: {ea: 4,0e7, Distance: 32}
                outriggers:
                  - &low {At: Story 20, Arm: {EI: 4e8}}
                  - {<<: *low, at: 0,75 H}
                loads:
                  Séisme 1.2: {Inverted_Triangular: −100}
                """
            )
            .Building;

        Assert.Equal(("塔 =1+1 <b>", 140.0), (building.Name, building.Height));
        Assert.Equal((2e13, 4e10), (building.Stick.CoreEI.Uniform, building.Stick.Columns!.EA.Uniform));
        Assert.Equal(
            [new() { At = 70, Arm = new(4e11) }, new Outrigger { At = 105, Arm = new(4e11) }],
            building.Outriggers
        );
        Assert.Equal(
            ("Séisme 1.2", LoadShape.InvertedTriangular(-1e5)),
            (building.Loads[0].Name, building.Loads[0].Parts[0])
        );
    }

    [Theory]
    [InlineData("4 m", "2e10 kN*m^2", "kN-m")]
    [InlineData("13 ft", "5e10 kip*ft^2", "kip-ft")]
    public void Without_units_tables_follow_the_quantities(string height, string rigidity, string system) =>
        Assert.Equal(
            system,
            ModelFile.Parse($"storeys: {{count: 9, height: {height}}}\ncore: {{EI: {rigidity}}}").Building.Units.Name
        );

    [Fact]
    public void Every_fault_is_listed_once_in_the_order_of_the_file()
    {
        var faults = Sample.Faults(() =>
            ModelFile.Parse(
                """
                storeys: {count: 40, height: 4 m}
                core:
                  E: -30 GPa
                  I: 500
                colums: {EA: 4e7 kN, distance: 32 m}
                mass: 3000 kN/m
                outriggers:
                  - at: storey 41
                  - arm:
                      EI: 0
                loads:
                  wind: {unifrom: 100 kN/m}
                """,
                "tower.yaml"
            )
        );

        Assert.Equal(
            [
                (3, "core.E"),
                (4, "core.I"),
                (5, "colums"),
                (6, "mass"),
                (8, "outriggers[1].at"),
                (10, "outriggers[2].arm.EI"),
                (12, "loads.wind.unifrom"),
            ],
            faults.Select(fault => (fault.Line!.Value, fault.Key!))
        );
        Assert.Equal("tower.yaml:5: colums: unknown key; did you mean 'columns'?", faults[2].ToString());
    }

    [Theory]
    [InlineData("mass: 300", "mass: 300\nMass: 400", 7, "given twice, first on line 6")]
    [InlineData("  EI: 2e10", "  EI: 2e10\n  I: 500", 5, "exclude each other")]
    [InlineData("  EI: 2e10", "  GA: 2e10", 3, "this is missing")]
    [InlineData("  EI: 2e10", "  EI:", 4, "no value")]
    [InlineData("  EI: 2e10", "  EI: 2e10\n  GA:", 5, "no value")]
    [InlineData("  EI: 2e10", "\tEI: 2e10", 4, "tab")]
    [InlineData("mass: 300", "distance: 300", 6, "belong under columns")]
    [InlineData("count: 40", "count:40", 2, "a colon and a space")]
    [InlineData("distance: 32}", "distance: 32", 5, "'{' is never closed")]
    [InlineData("{uniform: 100}", "{floors: [1, 2", 11, "'[' is never closed")]
    [InlineData("{uniform: 100}", "", 11, "this is missing")]
    [InlineData("mass: 300", "name: a: b", 6, "not valid YAML")]
    [InlineData("mass: 300", "---\nmass: 300", 6, "second document")]
    [InlineData("mass: 300", "mass: &m [*m]", 6, "ends before it")]
    [InlineData("count: 40, height: 4", "heights: [4, 3,5, 4]", 2, "'3,5' is ambiguous inside [...]")]
    [InlineData("count: 40, height: 4", "heights: [4,5 m,3,5 m]", 2, "'4,5 m' is ambiguous inside [...]")]
    [InlineData("count: 40, height: 4", "heights: [4,5; 3,5]", 2, "ambiguous inside [...]")]
    [InlineData("{uniform: 100}", "{point: 1,250 kN}", 11, "write 1250 or 1.250")]
    public void A_slip_is_one_fault_at_its_line(string from, string to, int line, string words) =>
        Assert.Equal(line, Sample.Refused(words, () => ModelFile.Parse(Sample.Stick.Replace(from, to))).Line);

    [Theory]
    [InlineData("[7,5,3.5,4]")]
    [InlineData("[7,5,3.5,\n  4]")]
    public void A_list_with_no_spaces_is_taken_as_it_stands(string list) =>
        Assert.Equal(
            19.5,
            ModelFile.Parse(Sample.Stick.Replace("count: 40, height: 4", $"heights: {list}")).Building.Height
        );

    [Theory]
    [InlineData("[", 30)]
    [InlineData("[", 500_000)]
    [InlineData("{a: ", 100_000)]
    [InlineData("- ", 100_000)]
    public void Deep_nesting_is_refused(string opening, int times) =>
        Assert.Single(Sample.Faults(() => ModelFile.Parse(string.Concat(Enumerable.Repeat(opening, times)))));

    [Fact]
    public void Aliases_that_multiply_are_refused()
    {
        var levels = Enumerable
            .Range(1, 12)
            .Select(i => $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 9))}]");

        Sample.Refused("aliases", () => ModelFile.Parse(string.Join('\n', levels.Prepend("a0: &a0 x"))));
    }

    [Fact]
    public void A_later_fault_is_given_its_place()
    {
        var model = Sample.With("outriggers[2].at=0.9 H");

        Assert.Equal(new("m", "outriggers[1].arm.GA", "tower.yaml", 8), model.Locate(new("m", "outriggers[1].arm.GA")));
        Assert.Equal(new("m", "outriggers[2].at", "--set"), model.Locate(new("m", "outriggers[2].at")));
        Assert.Equal(new("m", "frame", "tower.yaml"), model.Locate(new("m", "frame")));
        Assert.Equal(new("m", "--at"), model.Locate(new("m", "--at")));
    }
}
