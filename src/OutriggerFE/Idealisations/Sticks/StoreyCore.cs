using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>One beam a storey with the properties of its mid-height, and masses and loads on the floors.</summary>
internal sealed class StoreyCore : ICoreMesh
{
    private readonly Storeys storeys;
    private readonly Stick stick;
    private readonly Beam[] beams;
    private readonly Func<double[]> storeyWeights;

    public StoreyCore(Structure structure, StickModel model, double[] heights)
    {
        storeys = model.Storeys;
        stick = model.StickAt(heights);
        storeyWeights = () => model.StoreyWeights(heights);
        Floors = new Node[storeys.Count + 1];
        for (var floor = 0; floor < Floors.Length; floor++)
        {
            var position = new Vector3D(0, 0, storeys.Level(floor));
            Floors[floor] = structure.AddNode($"the core at floor {floor}", position, Direction.Ux | Direction.Ry);
        }

        beams = new Beam[storeys.Count];
        var masses = model.Stick.HasMass ? model.FloorMasses(heights) : null;
        for (var storey = 1; storey <= storeys.Count; storey++)
        {
            var (foot, head) = (Floors[storey - 1], Floors[storey]);
            var s = Middle(storey);
            var flexure = new Flexure(stick.CoreEI.At(s), stick.CoreGA?.At(s) ?? double.PositiveInfinity);
            beams[storey - 1] = structure.Add(new Beam(foot, head, new FrameSection(flexure), Vector3D.UnitX));
            if (stick.FrameGA is { } racking)
            {
                structure.Add(new Spring(foot, head, Direction.Ux, racking.At(s) / storeys.HeightOf(storey)));
            }

            if (masses is not null)
            {
                structure.AddMass(head, Direction.Ux, masses[storey - 1]);
            }
        }
    }

    /// <summary>From the base to the roof.</summary>
    public Node[] Floors { get; }

    public GeometricStiffness[] Weights => field ??= [.. storeyWeights().Select((weight, i) => Leaning(i + 1, weight))];

    // The weight leans on whole storeys only.
    public double ShearBuckling => double.PositiveInfinity;

    public Node NodeAt(double height) => Floors[FloorAt(height)];

    public NodalLoads Loads(Load load) => FloorByFloor.Loads(load, storeys, Floors);

    public double ColumnFlexibility(double from, double to)
    {
        var sum = 0.0;
        for (var storey = FloorAt(to); storey > 0 && storeys.MidHeight(storey) > from; storey--)
        {
            sum += storeys.HeightOf(storey) / stick.Columns!.EA.At(Middle(storey));
        }

        return sum;
    }

    public double BaseMoment(Solution solution, Load load) => BaseMoment(solution);

    public double BaseMoment(Solution solution) => -solution.EndForce(beams[0], Floors[0][Direction.Ry]);

    public double[] Sway(Solution solution) => Array.ConvertAll(Floors, floor => solution[floor[Direction.Ux]]);

    public StoreyForces Forces(Solution solution, Load load, int storey) =>
        FloorByFloor.CoreForces(solution, beams[storey - 1]);

    private GeometricStiffness Leaning(int storey, double weight) =>
        GeometricStiffness.OfDrift(
            weight / storeys.HeightOf(storey),
            new Term(Floors[storey][Direction.Ux], 1),
            new Term(Floors[storey - 1][Direction.Ux], -1)
        );

    private int FloorAt(double height) => height == 0 ? 0 : storeys.NearestFloor(height);

    private double Middle(int storey) => storeys.MidHeight(storey) / storeys.Height;
}
