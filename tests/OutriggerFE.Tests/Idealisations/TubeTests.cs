using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Fem;
using OutriggerFE.Idealisations;
using OutriggerFE.Idealisations.ThreeD;
using OutriggerFE.Methods;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Idealisations;

public class TubeTests
{
    public static TheoryData<int> Seeds => RandomBuildings.Seeds(12);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_quarter_by_symmetry_equals_the_whole_tube(int seed)
    {
        var random = new RandomBuildings(seed);
        var building = random.Tube();
        var heights = random.Floors(building);

        var (whole, quarter) = (building.By("tube direct").Fully(heights), building.By("tube").Fully(heights));

        Solved.AssertAlike(whole, quarter, 1e-7);
        Assert.All(whole.AllModes, (mode, i) =>
        {
            Assert.Equal(mode.Direction, quarter.AllModes[i].Direction);
            Close.Relative(mode.Frequency, quarter.AllModes[i].Frequency, 1e-7);
            Close.Absolute(mode.MassRatio, quarter.AllModes[i].MassRatio, 1e-7);
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_equivalent_stick_is_the_same_by_finite_elements_and_by_beam_theory(int seed)
    {
        var random = new RandomBuildings(seed);
        var building = random.Tube();
        var heights = random.Floors(building);

        Solved.AssertAlike(building.By("continuum").Fully(heights), building.By("frame").Fully(heights), 1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_truss_stores_the_work_that_the_floors_and_the_core_do_on_it(int seed)
    {
        var random = new RandomBuildings(seed);
        var building = random.Tube();
        var (model, trusses) = Mesh3D.At(building.As3D()!, random.Floors(building));
        var solution = new Equations(model.Structure).Solve(
            FloorByFloor.Loads(building.Loads[0], building.Storeys, model.Masters)
        );
        HashSet<Dof> onColumns =
            [.. model.Columns.SelectMany(storey => storey).Select(column => column.Beam.End[Direction.Uz])];

        var work = trusses[0]
            .Elements.Sum(bar =>
                bar.Dofs.Where(dof => !onColumns.Contains(dof))
                    .Sum(dof => solution.EndForce(bar, dof) * solution[dof] / 2)
            );

        List<EnergyTerm> terms = [];
        trusses[0].Read(solution, terms);

        Close.Relative(work, terms.Sum(term => term.Force * term.Movement) / 2, 1e-8);
        Close.Relative(solution.Work, model.Structure.Elements.Sum(solution.StrainEnergy), 1e-9);
    }

    [Theory]
    [InlineData("tube")]
    [InlineData("tube direct")]
    public void A_square_tube_keeps_both_of_its_equal_frequencies_apart(string method)
    {
        // With no trusses, and square columns, x and y are alike.
        var square = Solved.Reference("tube-square");
        var building = square with { Outriggers = [], System = (Tube)square.System with { Columns = new(0.7, 0.7) } };

        var modes = building.By(method).Fully().AllModes;

        Assert.Equal(["x", "y"], modes.Take(2).Select(mode => mode.Direction).Order());
        Close.Relative(modes[0].Frequency, modes[1].Frequency, 1e-9);
        Close.Relative(modes[0].MassRatio, modes[1].MassRatio, 1e-7);
    }

    [Fact]
    public void Rigid_spandrels_leave_no_shear_lag()
    {
        var square = Solved.Reference("tube-square");
        var building = square with { Outriggers = [], System = (Tube)square.System with { Beams = new(4000, 2) } };

        Close.Relative(1, building.By("tube").Briefly().Loads[0].ShearLag, 2e-3);
    }

    [Theory]
    [InlineData("tube-40", 10)]
    [InlineData("tube-40", 32)]
    [InlineData("tube-square", 5)]
    public void The_equivalent_stick_is_within_the_bounds_that_the_manual_claims(string name, int floor)
    {
        var building = Solved.Reference(name);
        double[] heights = [.. building.Outriggers.Select(outrigger => outrigger.At ?? building.Storeys.Level(floor))];

        var errors = StickAccuracy.Of(new(MethodList.Tube, building, new()), heights)!.Errors;

        Criterion[] rough = [Criterion.Energy, Criterion.BaseMoment];
        Assert.Equal(5, errors.DistinctBy(error => error.Goal.Criterion).Count());
        Assert.All(errors, error =>
            Close.Absolute(0, error.Error, rough.Contains(error.Goal.Criterion) ? 0.25 : 0.1, error.Goal.Criterion.Name)
        );
    }
}
