using OutriggerFE.Buildings;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Idealisations.Sticks;
using OutriggerFE.Methods;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Idealisations;

/// <summary>What must hold for any stick, tried on seeded random ones.</summary>
public class StickPropertyTests
{
    public static TheoryData<int> Seeds =>
        RandomBuildings.Seeds(
            int.TryParse(Environment.GetEnvironmentVariable("OUTRIGGERFE_SEEDS"), out var count) ? count : 40
        );

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Finite_elements_equal_the_continuum(int seed)
    {
        var random = new RandomBuildings(seed);
        var building = random.Stick();
        var heights = random.Heights(building);

        var (theory, elements) = (building.By("continuum").Fully(heights), building.By("frame").Fully(heights));

        Solved.AssertAlike(theory, elements, 1e-6);
        foreach (var (a, b) in theory.Modes.Zip(elements.Modes))
        {
            Close.All(a.Shape, b.Shape, 1e-5, "mode shape");
            Close.Absolute(a.MassRatio, b.MassRatio, 1e-6, "mass ratio");
        }

        foreach (
            var force in new Func<StoreyForces, double>[]
            {
                f => f.FootMoment,
                f => f.HeadMoment,
                f => f.CoreShear,
                f => f.ColumnForce,
            }
        )
        {
            Close.All(
                [.. theory.Loads[0].Forces.Select(force)],
                [.. elements.Loads[0].Forces.Select(force)],
                1e-5,
                "forces"
            );
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_work_of_the_load_is_the_strain_energy_and_the_outriggers_share_is_half_M_theta(int seed)
    {
        var random = new RandomBuildings(seed);
        var building = random.Stick();
        var heights = random.Floors(building);
        var model = new StickMesh(
            building.AsStick()!,
            heights,
            seed % 3 == 0 ? Restraint.Springs : Restraint.Frame,
            new(seed % 2 == 0 ? Mesh.Fine : Mesh.Storeys)
        );

        var solution = new Equations(model.Structure).Solve(model.Core.Loads(building.Loads[0]));
        var response = model.Read(solution, new Request([0]), 0);

        Close.Relative(solution.Work, model.Structure.Elements.Sum(solution.StrainEnergy), 1e-9);
        var turned = heights.Zip(response.OutriggerMoments, (height, moment) =>
            moment * solution[model.Core.NodeAt(height)[Direction.Ry]] / 2
        );
        Close.Relative(turned.Sum(), response.OutriggerEnergy, 1e-9);
    }

    // Both sides of the cross-check find the column force by statics. Here it is read from the bars themselves.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_column_force_by_statics_is_the_force_in_the_windward_bars(int seed)
    {
        var random = new RandomBuildings(seed);
        var building = random.Stick();
        var heights = random.Floors(building);
        var mesh = new StickMesh(building.AsStick()!, heights, Restraint.Frame, new(Mesh.Storeys));
        var solution = new Equations(mesh.Structure).Solve(mesh.Core.Loads(building.Loads[0]));
        var windward = mesh.Structure.Elements.OfType<Bar>().Where(bar => bar.Start.Position.X < 0);
        double InBars(double z) =>
            windward.Where(bar => bar.Start.Position.Z < z && z < bar.End.Position.Z)
                .Sum(bar => solution.Forces(bar)[0]);

        var forces = building.By("frame storeys").Fully(heights).Loads[0].Forces;

        var middles = Enumerable.Range(1, building.Storeys.Count).Select(building.Storeys.MidHeight);
        Close.All([.. middles.Select(InBars)], [.. forces.Select(storey => storey.ColumnForce)], 1e-9);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void An_added_outrigger_never_lowers_the_first_frequency(int seed)
    {
        var random = new RandomBuildings(seed);
        var building = random.Stick(outriggers: 1 + seed % 8, zones: false);
        var heights = random.Floors(building);
        var dropped = seed / 8 % heights.Length;
        var fewer = building with { Outriggers = [.. building.Outriggers.Where((_, i) => i != dropped)] };

        foreach (var method in new[] { "continuum", "frame", "frame storeys", "spring" })
        {
            var before = fewer.By(method).Briefly([.. heights.Where((_, i) => i != dropped)]).Frequencies[0];
            Assert.True(building.By(method).Briefly(heights).Frequencies[0] >= before * (1 - 1e-9), method);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_fast_route_equals_the_direct_one(int seed)
    {
        var random = new RandomBuildings(seed);
        var building = random.Stick(zones: seed % 10 == 0);
        var method = seed % 3 == 0 ? "spring storeys" : "frame storeys";
        var (fast, direct) = (building.By(method), building.By(method + " direct"));
        Assert.Equal(!building.AsStick()!.ChangesWithPlacement, fast is FastStickSolver);

        for (var i = 0; i < 3; i++)
        {
            var heights = random.Floors(building);
            Solved.AssertAlike(direct.Briefly(heights), fast.Briefly(heights), 1e-7);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_change_of_units_changes_nothing(int seed)
    {
        // The same building with its numbers in millimetres and kilonewtons, as if those were SI.
        const double Length = 1e3,
            Force = 1e-3;
        var random = new RandomBuildings(seed);
        var building = random.Stick();
        var heights = random.Floors(building);
        var method = new[] { "continuum", "frame", "frame storeys", "spring" }[seed % 4];

        var (metres, millimetres) = (
            building.By(method).Briefly(heights),
            Rescaled(building, Length, Force).By(method).Briefly([.. heights.Select(h => h * Length)])
        );

        Close.Relative(metres.Frequencies[0], millimetres.Frequencies[0], 1e-8);
        Close.Relative(metres.Loads[0].RoofDrift * Length, millimetres.Loads[0].RoofDrift, 1e-8);
        Close.Relative(metres.Loads[0].OutriggerEnergy * Length * Force, millimetres.Loads[0].OutriggerEnergy, 1e-8);
    }

    private static Building Rescaled(Building building, double length, double force)
    {
        var (stick, columns, storeys) = (building.Stick, building.Stick.Columns!, building.Storeys);
        var rigidity = force * length * length;
        LoadShape Part(LoadShape part) =>
            part switch
            {
                PowerLoad power => power with { Roof = power.Roof * force / length },
                InvertedTriangularLoad inverted => LoadShape.InvertedTriangular(inverted.Base * force / length),
                RoofLoad roof => LoadShape.Point(roof.Force * force),
                _ => LoadShape.Floors([.. ((FloorLoad)part).Forces.Select(value => value * force)]),
            };

        var scaled = new Stick(stick.CoreEI.Scaled(rigidity))
        {
            CoreGA = stick.CoreGA?.Scaled(force),
            FrameGA = stick.FrameGA?.Scaled(force),
            Columns = columns with
            {
                EA = columns.EA.Scaled(force),
                Distance = columns.Distance * length,
                Spacing = columns.Spacing * length,
            },
            Mass = stick.Mass!.Scaled(force / (length * length)),
            FoundationRotation = stick.FoundationRotation * force * length,
            FoundationColumns = stick.FoundationColumns * force / length,
        };
        return new Building(
            new Storeys(Enumerable.Range(1, storeys.Count).Select(storey => storeys.HeightOf(storey) * length)),
            scaled
        )
        {
            Loads = [.. building.Loads.Select(load => load with { Parts = [.. load.Parts.Select(Part)] })],
            Outriggers =
            [
                .. building.Outriggers.Select(outrigger => new Outrigger
                {
                    Spring = outrigger.Spring * force * length,
                    BeltEI = outrigger.BeltEI * rigidity,
                    Arm = outrigger.Arm is { } arm
                        ? new Arm(arm.EI * rigidity) { GA = arm.GA * force, Length = arm.Length * length }
                        : null,
                }),
            ],
        };
    }
}
