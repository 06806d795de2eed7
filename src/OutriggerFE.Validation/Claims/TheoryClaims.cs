using OutriggerFE.Buildings;
using OutriggerFE.Earthquakes;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements.Shells;
using OutriggerFE.Files;
using static OutriggerFE.Validation.Examples;
using static OutriggerFE.Validation.Outcome;

namespace OutriggerFE.Validation.Claims;

/// <summary>
/// Our own theory: the uniform building that all the papers start from, a damped oscillator, and a shell.
/// </summary>
internal static class TheoryClaims
{
    private static readonly string[] Loads = ["uniform", "triangular", "point", "inverted-triangular", "parabolic"];

    public static Dictionary<string, Func<Outcome>> All { get; } = new()
    {
        ["theory-energy"] = () => ByBoth("continuum", Loads, (load, by) => Uniform.Where(by, Criterion.Energy, load)),
        ["theory-drift"] = () => ByBoth("continuum", Loads, (load, by) => Uniform.Where(by, Criterion.Drift, load)),
        ["theory-damping"] = () => ByFE([Overshoot(0.02), Overshoot(0.05), Overshoot(0.2)]),
        ["theory-poisson"] = () => ByFE(PoissonRatios()),
        ["theory-column-stress"] = () => ByFE([StickColumnStress(), TowerColumnStress()]),
    };

    /// <summary>One storey under a sudden, constant ground acceleration: its peak sway over its static sway.</summary>
    private static double Overshoot(double damping)
    {
        const double Height = 4;
        const double EI = 1e7;
        const double MassPerHeight = 5000;
        const double Stiffness = 3 * EI / (Height * Height * Height);
        const double RoofMass = MassPerHeight * Height / 2;
        var building = new Building(new Storeys(1, Height), new Stick(EI) { Mass = MassPerHeight });

        return Peak(building, damping, Criterion.Drift) * Stiffness / RoofMass;
    }

    /// <summary>In kPa. The roof has 10 t, and a rigid arm on columns that are as stiff as the core.</summary>
    private static double StickColumnStress()
    {
        var columns = new Columns(2e5, Distance: 10) { E = 2e7 };
        var stick = new Stick(1e7) { Columns = columns, Mass = 5000 };
        var building = new Building(new Storeys(1, 4), stick) { Outriggers = [new() { At = 4 }] };
        return Peak(building, 0.05, Criterion.ColumnStress) / 1e3;
    }

    /// <summary>In kPa. The roof has 16 t, on two bays with one diagonal each, whose columns do not bend.</summary>
    private static double TowerColumnStress()
    {
        const string Model = """
            units: N-m
            storeys: {count: 1, height: 4}
            tower:
              materials: {soft: {E: 2e8, poisson: 0.3, density: 0}}
              floors: {depth: 8, width: 8, mass: 250}
              mirror: [y]
              members:
                - {column: [[-4, 4], [4, 4]], section: {A: 0.01, I: 1e-9, J: 1e-9}}
                - {brace: [[-4, 4], [4, 4]], area: 0.02, pattern: up}
            """;
        return Peak(ModelFile.Parse(Model).Building, 0.05, Criterion.ColumnStress) / 1e3;
    }

    // Under 1 m/s². The periods are under 2 s, so the peak comes well within these 5 s.
    private static double Peak(Building building, double damping, Criterion criterion)
    {
        var record = new GroundMotion("step", 0.001, [.. Enumerable.Repeat(1.0, 5001)]);
        return building.Peaks(record, damping, [criterion], [[]])[0][0];
    }

    /// <summary>A square shell that is stretched, and then bent, along x: its strain across over that along.</summary>
    private static IEnumerable<double> PoissonRatios()
    {
        var structure = new Structure();
        Node[] corners = [.. new[] { (0, 0), (1, 0), (1, 1), (0, 1) }
            .Select(at => structure.AddNode("a corner", new(at.Item1, at.Item2, 0), Direction.All & ~Direction.Rz))];
        structure.Add(new Shell(corners, new ShellSection(0.1, 30e9, 0.2)));
        structure.Fix(corners[0], Direction.Translations | Direction.Rx | Direction.Ry);
        structure.Fix(corners[3], Direction.Ux);
        var equations = new Equations(structure);

        Solution Pulled(Direction direction)
        {
            var loads = new NodalLoads();
            foreach (var corner in corners)
            {
                loads.Add(corner[direction], corner.Position.X - 0.5);
            }

            return equations.Solve(loads);
        }

        var stretched = Pulled(Direction.Ux);
        yield return -stretched[corners[3][Direction.Uy]] / stretched[corners[1][Direction.Ux]];

        // θx = ∂w/∂y and θy = −∂w/∂x, so opposite curvatures give rotations of one sign.
        var bent = Pulled(Direction.Ry);
        yield return bent[corners[3][Direction.Rx]] / bent[corners[1][Direction.Ry]];
    }
}
