using MathNet.Numerics.LinearAlgebra;
using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Spectra;
using OutriggerFE.Earthquakes;
using OutriggerFE.Idealisations.ThreeD.Condensed;
using OutriggerFE.Methods;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Earthquakes;

/// <summary>The codes' spectra, and the combination of the modes.</summary>
public class SpectrumTests
{
    private const double G = 9.80665;

    private static readonly ResponseSpectrum Asce = ResponseSpectrum.Asce7(1, 0.6, 4);

    [Theory]
    [InlineData(0, 0.4)]
    [InlineData(0.06, 0.7)]
    [InlineData(0.5, 1)]
    [InlineData(2, 0.3)]
    [InlineData(8, 0.6 * 4 / 64)]
    public void Asce_7_has_its_four_branches(double period, double inG) =>
        Close.Relative(inG * G, Asce.At(period), 1e-12);

    [Theory]
    [InlineData("C", 1, null, 0.05, 0, 1.15)]
    [InlineData("C", 1, null, 0.05, 0.4, 1.15 * 2.5)]
    [InlineData("B", 2, null, 0.05, 3, 1.35 * 2.5 * 0.25 * 1.2 / 9)]
    [InlineData("A", 1, null, 0.35, 0.3, 2.5 * 0.55)]
    [InlineData("A", 1, null, 0.014, 0.3, 2.5 * 1.25)]
    [InlineData("D", 1, 2.0, 0.05, 0.1, 1.35 * (2.0 / 3 + 1.25) / 2)]
    [InlineData("E", 1, 2.0, 0.05, 1, 1.4 * 1.25 * 0.5)]
    [InlineData("E", 1, 2.0, 0.05, 6, 0.2)]
    public void Eurocode_8_has_its_branches(string ground, int type, double? q, double zeta, double t, double overAg)
    {
        var spectrum = ResponseSpectrum.Eurocode8(3, ground, type, q) with { Damping = zeta };

        Close.Relative(3 * overAg, spectrum.At(t), 1e-12);
    }

    [Theory]
    [InlineData(0.35, "II", 0, 1)]
    [InlineData(0.35, "III", 0.5, 2.75)]
    [InlineData(0.35, "IV", 2.5, 2.75 / 2.5 * 1.35)]
    [InlineData(0.25, "IV", 0.075, (1.3 + 3.25) / 2)]
    [InlineData(0.25, "I", 5, 2.5 * 0.4 / 5 * 1.4)]
    public void Standard_2800_has_its_branches(double a, string soil, double period, double b) =>
        Close.Relative(a * b * G, ResponseSpectrum.Standard2800(a, soil).At(period), 1e-12);

    [Theory]
    [InlineData(ModalCombination.Cqc)]
    [InlineData(ModalCombination.Srss)]
    public void Each_result_is_combined_from_its_own_modal_values(ModalCombination rule)
    {
        // The textbook's way: solve each mode's forces as a static load, and combine the results.
        var building = Solved.Uniform(new Outrigger(), new Outrigger());
        double[] heights = [48, 100];
        var floors = building.By("frame storeys").Dynamics(heights, new Request([]));
        var root = Matrix<double>.Build.DenseOfDiagonalArray(Array.ConvertAll(floors.Masses, Math.Sqrt));
        var flexibility = Matrix<double>.Build.DenseOfRowArrays(floors.Flexibility);
        var eigen = (root * (flexibility + flexibility.Transpose()) / 2 * root).Evd(Symmetricity.Symmetric);
        double[] omega = [.. eigen.EigenValues.Select(value => 1 / Math.Sqrt(value.Real))];
        Load ModalLoad(Vector<double> mode, int k) =>
            new($"{k}", LoadShape.Floors([.. root * mode * (root * mode).Sum() * Asce.At(Math.Tau / omega[k])]));
        var modal = (building with { Loads = [.. eigen.EigenVectors.EnumerateColumns().Select(ModalLoad)] })
            .By("frame storeys direct").Fully(heights).Loads;
        double Rho(double r) => rule == ModalCombination.Srss && r != 1
            ? 0
            : 8 * 0.0025 * (1 + r) * Math.Pow(r, 1.5) / (Math.Pow(1 - r * r, 2) + 4 * 0.0025 * r * (1 + r) * (1 + r));
        double Peak(Func<LoadResponse, double> of) =>
            Math.Sqrt(modal.Sum(a => modal.Sum(b => Rho(omega[a.Index] / omega[b.Index]) * of(a) * of(b))));

        var quake = building.With(Asce with { Combination = rule }).By("frame storeys").Fully(heights).Loads[1];

        Close.Relative(Peak(load => load.RoofDrift), quake.RoofDrift, 1e-8);
        Close.Relative(Peak(load => load.StoreyDrift(35)), quake.StoreyDrift(35), 1e-8);
        Close.Relative(Peak(load => load.BaseShear), quake.BaseShear, 1e-6);
        Close.Relative(Peak(load => load.Forces[20].HeadMoment), quake.Forces[20].HeadMoment, 1e-6);
        Close.Relative(Peak(load => load.OutriggerMoments[1]), quake.OutriggerMoments[1], 1e-8);
        Close.Relative(modal[^1].BaseShear, quake.Modes[0].BaseShear, 1e-8);
        Close.Relative(1, quake.Modes.Sum(mode => mode.MassRatio), 1e-9);
        Assert.True(quake.StoreyDrift(35) > 1.01 * (quake.Sway[35] - quake.Sway[34]) / 4);
    }

    [Theory]
    [InlineData(ModalCombination.Cqc)]
    [InlineData(ModalCombination.Srss)]
    public void No_result_depends_on_how_equal_modes_are_mixed(ModalCombination rule)
    {
        // A square plan, described in axes at any angle to the ground motion, has modes that are mixed by that angle.
        var plane = Solved.Uniform(new Outrigger()).By("frame storeys").Dynamics([80], new Request([]));
        var n = plane.Floors;
        double[][] square =
        [
            .. plane.Flexibility.Select(row => row.Concat(new double[n]).ToArray()),
            .. plane.Flexibility.Select(row => new double[n].Concat(row).ToArray()),
        ];
        double Roof(double[] masses, double[] influence, double[][] flexibility, double[] perUnitForce)
        {
            var modes = FloorModes.Of(masses, influence, flexibility);
            var sa = Array.ConvertAll(modes.Frequencies, omega => Asce.At(Math.Tau / omega));
            return PeakForces.Of(modes, sa, Asce with { Combination = rule }).Peak(perUnitForce);
        }

        var expected = Roof(plane.Masses, plane.Influence, plane.Flexibility, plane.Flexibility[^1]);
        foreach (var angle in new[] { 0, 0.3, Math.PI / 4, 2 })
        {
            double[] Along(double[] values) =>
                [.. values.Select(v => v * Math.Cos(angle)), .. values.Select(v => v * Math.Sin(angle))];

            double[] masses = [.. plane.Masses, .. plane.Masses];
            var actual = Roof(masses, Along(plane.Influence), square, Along(plane.Flexibility[^1]));

            Close.Relative(expected, actual, 1e-9);
        }
    }

    [Fact]
    public void A_square_tower_gives_the_same_with_all_its_modes_as_with_those_along_the_load()
    {
        var model = Solved.Reference("core-tower").With(Asce).As3D()!;
        double[] heights = [120];

        var alongLoad = new FastSolver3D(model).Briefly(heights);
        var all = new FastSolver3D(model with { Mirrors = null });

        Solved.AssertAlike(alongLoad, all.Briefly(heights), 1e-7);
    }

    [Fact]
    public void The_continuum_and_the_fine_mesh_agree_under_a_spectrum_with_P_delta()
    {
        foreach (var building in new[] { Solved.Uniform(new(), new()), Solved.Reference("tube-40") })
        {
            var loaded = building.With(Asce) with { PDelta = 1 };

            Solved.AssertAlike(loaded.By("continuum").Briefly(50, 120), loaded.By("frame").Briefly(50, 120), 1e-6);
        }
    }

    [Fact]
    public void In_3D_the_shares_of_the_drift_add_up_under_a_spectrum_with_P_delta()
    {
        var tower = new RandomTower(2);
        var response = (tower.Building.With(Asce) with { PDelta = 5 }).By("tower").Fully(tower.Heights);

        Assert.All(response.Loads, load =>
        {
            var (core, columns, frames, outriggers, foundation) = load.Design!.Shares;
            Close.Relative(load.RoofDrift, core + columns + frames + outriggers + foundation, 1e-8);
        });
    }

    [Theory]
    [InlineData(0, 2, "longer period")]
    [InlineData(0.1, 20, "at 0 s")]
    public void A_period_beyond_the_points_is_refused(double shortest, double longest, string fix)
    {
        var building = Solved.Uniform(new Outrigger()).With(ResponseSpectrum.Points((shortest, 3), (longest, 1)));

        var fault = Assert.Throws<InputException>(() => building.Analyze([80])).Faults[0];

        Assert.Equal("loads.quake.spectrum", fault.Key);
        Assert.Contains(fix, fault.Message);
    }
}
