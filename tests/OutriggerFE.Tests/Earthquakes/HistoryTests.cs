using MathNet.Numerics.LinearAlgebra;
using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Tubes;
using OutriggerFE.Earthquakes;
using OutriggerFE.Fem;
using OutriggerFE.Files.Records;
using OutriggerFE.Idealisations.ThreeD;
using OutriggerFE.Methods;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Earthquakes;

public class HistoryTests
{
    [Theory]
    [InlineData(0.5, 0.02, 2.67)]
    [InlineData(1, 0.02, 5.97)]
    [InlineData(2, 0.02, 7.47)]
    [InlineData(2, 0, 9.91)]
    [InlineData(2, 0.05, 5.37)]
    public void Chopras_oscillators_peak_as_published_under_El_Centro(double period, double damping, double inches)
    {
        var record = RecordFile
            .Read(Repository.Shared("records/elcentro_chopra.csv"), null, null)
            .Scaled(386.4 / 9.80665);

        Close.Absolute(inches, ModalModel.Oscillator(period).Peaks(record, damping)[0], 0.03);
    }

    [Theory]
    [InlineData(0.3, 0.05)]
    [InlineData(1.1, 0)]
    [InlineData(1.1, 0.6)]
    public void A_sudden_steady_acceleration_overshoots_by_the_formula_between_two_samples(
        double period,
        double damping
    )
    {
        var record = new GroundMotion("step", 0.4, [1, 1, 1, 1]);
        var overshoot = 1 + Math.Exp(-Math.PI * damping / Math.Sqrt(1 - damping * damping));

        Close.Relative(
            overshoot * Math.Pow(period / Math.Tau, 2),
            ModalModel.Oscillator(period).Peaks(record, damping)[0],
            5e-3
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.05)]
    public void After_a_short_pulse_an_oscillator_peaks_as_after_an_impulse(double damping)
    {
        // u = I/ω exp(−ζ θ/√(1 − ζ²)) at the first crest, where cos θ = ζ. The damper adds under 3ζ² to ω² u.
        var record = new GroundMotion("kick", 0.001, [0, 1000, 0]);
        var omega = Math.Tau / 3;
        var crest = Math.Exp(-damping * Math.Acos(damping) / Math.Sqrt(1 - damping * damping)) / omega;

        var peaks = ModalModel.Oscillator(3).Peaks(record, damping);

        Close.Relative(crest, peaks[0], 1e-5);
        Assert.InRange(peaks[1] / (omega * omega * crest), 1 - 1e-5, 1 + 1e-5 + 3 * damping * damping);
    }

    [Fact]
    public void Trailing_zeros_change_no_peak()
    {
        var building = Solved.Uniform(new Outrigger { At = 80 });
        var record = new GroundMotion("pulse", 0.02, [.. Enumerable.Range(0, 30).Select(i => Math.Sin(i / 10.0))]);

        var history =
            building.History([record, record with { Accelerations = [.. record.Accelerations, .. new double[3000]] }]);

        var peaks = history.Placements[0];
        Assert.All(history.Criteria, c => Close.Relative(peaks.Peak(c, 1), peaks.Peak(c, 0), 1e-12, c.Title));
        Close.All([.. history.Series[1].FloorAccelerations], [.. history.Series[0].FloorAccelerations], 1e-12);
        Close.Relative(peaks.Peak(Criterion.Drift, 0), history.Series[0].Values[Criterion.Drift].Max(Math.Abs), 1e-3);
        Close.Relative(peaks.Peak(Criterion.RoofAcceleration, 0), history.Series[0].FloorAccelerations[^1], 1e-12);
    }

    [Fact]
    public void A_very_long_period_leaves_the_mass_where_it_was()
    {
        // ü = t moves the ground by t³/6.
        var record = new GroundMotion("ramp", 0.001, [.. Enumerable.Range(0, 1001).Select(i => i / 1000.0)]);

        Close.Relative(-1.0 / 6, ModalModel.Oscillator(1e6).Series(record, 0).Last()[0], 1e-9);
    }

    [Theory]
    [InlineData(1, "frame")]
    [InlineData(2, "frame")]
    [InlineData(3, "tube")]
    public void Modal_superposition_equals_Newmarks_direct_integration(int seed, string method)
    {
        const double Damping = 0.03;
        const int Parts = 100;
        var random = new RandomBuildings(seed);
        var building =
            method == "tube"
                ? random.Tube()
                : Solved.Uniform(new(), new() { Arm = new(3e11) }) with
                {
                    Storeys = new(10, 16),
                };
        var heights = random.Floors(building);
        var noise = new Random(seed);
        var record = new GroundMotion(
            "noise",
            0.02,
            [0, .. Enumerable.Range(0, 250).Select(_ => 4 * noise.NextDouble() - 2)]
        );
        var statics = EarthquakeSolver.Prepare(MethodList.Named(method), building, new SolverOptions(Mesh.Storeys));
        var history = building.History([record], heights, Damping);

        // M ü + C u̇ + K u = −M 1 a, by the average-acceleration rule. Equal damping in every mode is C = 2ζ M √(M⁻¹K).
        var n = building.Storeys.Count;
        var units =
            statics.Solver.Dynamics(heights, new([]) { Detail = true }).Response.Loads;
        var k = Matrix<double>.Build.Dense(n, n, (i, j) => units[j].Sway[i + 1]).Inverse();
        var m = Matrix<double>.Build.DenseOfDiagonalArray(building.Model().FloorMasses(heights));
        var c = 2 * Damping * m * SquareRoot(m.Inverse() * k);
        var dt = record.Step / Parts;
        var solver = (m + dt / 2 * c + dt * dt / 4 * k).Inverse();
        Vector<double> u = Vector<double>.Build.Dense(n),
            v = u.Clone(),
            a = u.Clone();
        var columns =
            Matrix<double>.Build.DenseOfColumns(units.Select(unit => ColumnStresses(building, heights, unit)));
        var expected = new double[6];

        // The ground is then still for two first periods.
        var samples = record.Accelerations.Length + 2 / history.Placements[0].Frequency / record.Step;
        for (var step = 1; step <= Parts * samples; step++)
        {
            var sample = (step - 1) / Parts;
            var ground = double.Lerp(record.At(sample), record.At(sample + 1), (double)step / Parts - sample);
            (u, v) = (u + dt * v + dt * dt / 4 * a, v + dt / 2 * a);
            a = solver * (-ground * m.Diagonal() - c * v - k * u);
            (u, v) = (u + dt * dt / 4 * a, v + dt / 2 * a);
            var forces = k * u;
            double[] now =
            [
                u[n - 1],
                Enumerable
                    .Range(0, n)
                    .Max(i => Math.Abs(u[i] - (i > 0 ? u[i - 1] : 0)) / building.Storeys.HeightOf(i + 1)),
                forces.Sum(),
                forces.Select((force, i) => force * building.Storeys.Level(i + 1)).Sum(),
                step % 5 == 0 ? (columns * forces).AbsoluteMaximum() : 0,
                a[n - 1] + ground,
            ];
            expected = [.. expected.Zip(now, (peak, value) => Math.Max(peak, Math.Abs(value)))];
        }

        Assert.All(history.Criteria, (criterion, i) =>
            Close.Relative(expected[i], history.Placements[0].Peak(criterion, 0), 5e-3, criterion.Title)
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_tower_that_twists_sways_as_the_sum_of_its_whole_meshs_modes(int seed)
    {
        var tower = new RandomTower(seed);
        var building = tower.Building;
        var pulse = Enumerable.Range(0, 3000).Select(i => i < 200 ? 3 * double.SinPi(i / 100.0) : 0);
        var record = new GroundMotion("pulse", 0.002, [.. pulse]);

        // u = Σ Γ φ D, with every joint's mass where it stands, and no floor's centre of mass.
        var (mesh, _) = Mesh3D.At(building.As3D()!, tower.Heights);
        var roof = new double[record.Accelerations.Length];
        foreach (var mode in new Equations(mesh.Structure).LowestModes(3 * building.Storeys.Count))
        {
            var factor = mode.Participation(Direction.Ux) * mode.Shape[mesh.Masters[^1][Direction.Ux]];
            var oscillator = ModalModel.Oscillator(1 / mode.Frequency).Series(record, 0.05);
            roof = [.. roof.Zip(oscillator, (sum, now) => sum + factor * now[0])];
        }

        var history = building.History([record], tower.Heights);
        Close.Relative(roof.Max(Math.Abs), history.Placements[0].Peak(history.Criteria[0], 0), 2e-3);
    }

    /// <summary>Every column's stress in a tube; in a stick, the strain under each outrigger.</summary>
    private static IEnumerable<double> ColumnStresses(Building building, double[] heights, LoadResponse unit) =>
        building.System is Tube tube
            ? unit
                .ColumnForces.SelectMany(
                    (forces, i) => forces.Select(force => force / new TubeLayout(building, tube).Column(i + 1).Area)
                )
                .ToArray()
            : heights.Select((_, i) => unit.OutriggerMoments.Skip(i).Sum() / Solved.D / Solved.EA);

    /// <summary>Denman and Beavers's iteration, which needs no modes.</summary>
    private static Matrix<double> SquareRoot(Matrix<double> matrix)
    {
        var (y, z) = (matrix, Matrix<double>.Build.DenseIdentity(matrix.RowCount));
        for (var i = 0; i < 40; i++)
        {
            (y, z) = ((y + z.Inverse()) / 2, (z + y.Inverse()) / 2);
        }

        return y;
    }
}
