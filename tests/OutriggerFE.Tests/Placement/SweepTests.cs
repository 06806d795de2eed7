using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Output;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Sweep;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Placement;

public class SweepTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_sweep_that_is_printed_and_saved_solves_each_placement_once(bool isKept)
    {
        var building = Solved.Uniform(new Outrigger());
        var method = new CountingMethod();
        var prepared = new PreparedMethod(method, building, new SolverOptions(Mesh.Storeys));
        var tradeOff = (new Goal(Criterion.Drift, 0), new Goal(Criterion.BaseMoment, 0));
        var pass = new SweepPass(prepared, prepared.Floors(), prepared.Goals, tradeOff) { ForReport = true };
        using var scratch = new Scratch();
        using var copy = new MemoryStream();
        var view = new SweepView(isKept ? pass.Keep() : pass.Stream()) { CsvCopy = isKept ? null : copy };

        view.Write(Stream.Null, TableFormat.Text);
        using var folder = new OutputFolder(scratch.Folder);
        view.Write(folder, [], [], Remarks.None);
        folder.Commit();

        Assert.Equal(40, method.Solutions);
        var csv = isKept ? File.ReadAllBytes(scratch.PathOf("sweep.csv")) : copy.ToArray();
        Assert.Equal(1 + 40, csv.Count(character => character == '\n'));
    }

    private sealed class CountingMethod : Method
    {
        private int solutions;

        public int Solutions => solutions;

        public override string Name => "counting";

        public override string Summary => "the frame method, counted";

        public override IReadOnlyList<Mesh> Meshes(Building building) => [Mesh.Storeys];

        public override string? OutOfScope(Building building) => null;

        protected override Solver Create(Building building, SolverOptions options) =>
            new CountingSolver(this, MethodList.Frame.Prepare(building, options));

        private sealed class CountingSolver(CountingMethod method, Solver inner) : Solver(inner.Building)
        {
            protected internal override Response SolveStatic(double[] heights, Request request)
            {
                Interlocked.Increment(ref method.solutions);
                return inner.Solve(heights, request);
            }
        }
    }
}
