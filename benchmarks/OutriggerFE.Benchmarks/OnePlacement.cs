using BenchmarkDotNet.Attributes;
using OutriggerFE.Files;
using OutriggerFE.Methods;
using OutriggerFE.Placement;

namespace OutriggerFE.Benchmarks;

/// <summary>Every criterion at one placement on one core, once the method is prepared for the building.</summary>
[MemoryDiagnoser]
public class OnePlacement
{
    private Solver fast = null!;
    private Solver direct = null!;
    private Request request = null!;
    private double[] middle = [];

    [Params("stick-100", "tube-40", "core-tower-offset")]
    public string Model { get; set; } = "";

    /// <summary>Multiplies the number of storeys.</summary>
    [Params(1, 10)]
    public int Growth { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var file = ModelFile.Load(Models.PathOf(Model));
        var building = file.With("storeys.count", $"{Growth * file.Building.Storeys.Count}").Building;
        var method = MethodList.DefaultFor(building);
        var options = new SolverOptions(Mesh.Storeys);
        fast = method.Prepare(building, options);
        direct = method.Prepare(building, options with { Direct = true });

        var floors = PlacementGrid.OfFloors(new SearchSpace(building, onFloors: true));
        middle = floors.Space.Heights(floors.Position(floors.At(Math.Floor(floors.Count / 2))));
        request = Request.Criteria(building).For(building);
        fast.Solve(middle, request);
    }

    [Benchmark(Baseline = true)]
    public void Fast() => fast.Solve(middle, request);

    [Benchmark]
    public void Direct() => direct.Solve(middle, request);
}
