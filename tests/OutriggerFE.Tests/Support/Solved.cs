using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Spectra;
using OutriggerFE.Files;
using OutriggerFE.Methods;

namespace OutriggerFE.Tests.Support;

/// <summary>Short ways to a building and its response.</summary>
internal static class Solved
{
    public const double H = 160,
        EI = 2e13,
        EA = 4e10,
        D = 32,
        Q = 1e5,
        Mass = 3e5;

    /// <summary>Forty storeys, uniform in every way, with these outriggers.</summary>
    public static Building Uniform(params Outrigger[] outriggers) =>
        new(new Storeys(40, H / 40), new Stick(EI) { Columns = new Columns(EA, D), Mass = Mass })
        {
            Outriggers = outriggers,
            Loads = [new Load("wind", LoadShape.Uniform(Q))],
        };

    public static Building Reference(string name) =>
        ModelFile.Load(Repository.File($"tests/reference/{name}.yaml")).Building;

    /// <summary>A method by its name, with a mesh and "direct" after it if wanted: "frame storeys direct".</summary>
    public static Solver By(this Building building, string method)
    {
        var words = method.Split(' ');
        var options = new SolverOptions(words.Contains("storeys") ? Mesh.Storeys : null)
        {
            Direct = words.Contains("direct"),
        };
        return MethodList.Named(words[0]).Prepare(building, options);
    }

    public static double BucklingFactor(this Solver solver, params double[] heights) =>
        solver.Solve(heights, new Request([]) { Buckling = true }).BucklingFactor;

    /// <summary>The building with a response spectrum as a further load.</summary>
    public static Building With(this Building building, ResponseSpectrum spectrum) =>
        building with { Loads = [.. building.Loads, Load.FromSpectrum("quake", spectrum)] };

    public static Response Fully(this Solver solver, params double[] heights) =>
        solver.Solve(heights, Request.Everything(solver.Building));

    public static Response Briefly(this Solver solver, params double[] heights) =>
        solver.Solve(heights, Request.Criteria(solver.Building));

    /// <summary>Asserts that two responses agree in all that both were asked for.</summary>
    public static void AssertAlike(Response expected, Response actual, double tolerance)
    {
        if (expected.Request.Buckling)
        {
            Close.Relative(expected.BucklingFactor, actual.BucklingFactor, tolerance, "buckling factor");
        }

        Assert.Equal(expected.Frequencies.Length, actual.Frequencies.Length);
        Assert.All(expected.Frequencies, (frequency, i) =>
            Close.Relative(frequency, actual.Frequencies[i], tolerance, $"frequency {i + 1}")
        );
        foreach (var (a, b) in expected.Loads.Zip(actual.Loads))
        {
            Close.Relative(a.RoofDrift, b.RoofDrift, tolerance, "roof drift");
            Close.Relative(a.BaseShear, b.BaseShear, tolerance, "base shear");
            Close.Relative(a.MaxStoreyDrift, b.MaxStoreyDrift, tolerance, "storey drift");
            Close.Relative(a.OutriggerEnergy, b.OutriggerEnergy, tolerance, "energy");
            Close.All(
                [a.CoreBaseMoment, .. a.OutriggerMoments],
                [b.CoreBaseMoment, .. b.OutriggerMoments],
                tolerance,
                "moments"
            );
            Close.All(a.Sway, b.Sway, tolerance, "sway");
            Close.All(a.FlangeForces.ToArray(), b.FlangeForces.ToArray(), tolerance, "flange");
        }
    }
}
