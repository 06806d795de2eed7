using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.Walls;

/// <summary>
/// A solid core and its arms in plane stress, on bar columns. The building is antisymmetric, so this is its leeward
/// half with the thickness and the columns doubled, and no vertical displacement on the axis.
/// <code>
///   ¦▒▒│
///   ¦▒▒▒▒▒▒▒▒▒▒┐   a column takes the mean settlement of its arm's end, so that no point load is singular
///   ¦▒▒▒▒▒▒▒▒▒▒┤
///   ¦▒▒│       │   loads and mass are spread over the core's width, along x only
/// </code>
/// </summary>
internal sealed class WallMesh
{
    private readonly StickModel model;
    private readonly Stick stick;
    private readonly WallGrid grid;
    private readonly Node?[,] nodes;
    private readonly List<Element> outriggerMembers = [];
    private readonly List<(int Outrigger, Bar Bar)> columns = [];

    public WallMesh(StickModel model, double[] heights, int refinement = 0)
    {
        this.model = model;
        stick = model.StickAt(heights);
        var wall = stick.Wall!;
        grid = new WallGrid(model, wall, heights, refinement);
        nodes = new Node[grid.X.Length, grid.Z.Length];
        var section = new MembraneSection(2 * wall.Thickness, wall.E, wall.Poisson);
        for (var j = 1; j < grid.Z.Length; j += 2)
        {
            var end = grid.Arms.Any(arm => arm.Low < j && j < arm.High) ? grid.X.Length : grid.Face;
            for (var i = 1; i < end; i += 2)
            {
                Node[] around = [.. Membrane.Places.Select(place => NodeAt(i + place.Xi, j + place.Zeta))];
                var element = Structure.Add(new Membrane(around, section));
                if (i > grid.Face)
                {
                    outriggerMembers.Add(element);
                }
            }
        }

        AddBase();
        AddColumns(heights);
        if (stick.Mass is { } mass)
        {
            AddMass(mass);
        }
    }

    public Structure Structure { get; } = new();

    /// <summary>The roof's nodes, with the weights that give its mean sway.</summary>
    public IEnumerable<(Node Node, double Weight)> Roof => Across(grid.Z.Length - 1);

    private Term[][] FloorSways =>
        field ??= [.. Enumerable.Range(0, model.Storeys.Count + 1).Select(model.Storeys.Level).Select(SwayAt)];

    /// <summary>The nodal forces that do the work ∫ V δw′ on the mean sway w.</summary>
    public NodalLoads Loads(Load load)
    {
        var loads = new NodalLoads();
        var kinks = load.ActsOnFloors ? Enumerable.Range(1, model.Storeys.Count).Select(model.Storeys.Level) : [];
        foreach (var (line, force) in Integrate(kinks, z => load.Shear(model.Storeys, z), Slopes).Index())
        {
            foreach (var (node, weight) in Across(line))
            {
                loads.Add(node[Direction.Ux], weight * (force + (line == 0 ? load.Shear(model.Storeys, 0) : 0)));
            }
        }

        return loads;
    }

    /// <summary>The core's mean sway at every floor, from the base.</summary>
    public double[] Sway(Solution solution) =>
        Array.ConvertAll(FloorSways, terms => terms.Sum(term => term.Factor * solution[term.Dof]));

    /// <summary>The weight of the floors, leaning on each storey's drift.</summary>
    public GeometricStiffness[] Weights(double[] storeyWeights)
    {
        GeometricStiffness Leaning(double weight, int below) =>
            GeometricStiffness.OfDrift(
                weight / model.Storeys.HeightOf(below + 1),
                [.. FloorSways[below + 1], .. FloorSways[below].Select(term => term with { Factor = -term.Factor })]
            );

        return [.. storeyWeights.Select(Leaning)];
    }

    /// <summary>Each outrigger's moment is the couple by which the column forces change at it.</summary>
    public void ReadMoments(Solution solution, double[] moments)
    {
        var above = 0.0;
        foreach (var (outrigger, bar) in Enumerable.Reverse(columns))
        {
            var below = -solution.Forces(bar)[0] * stick.Columns!.Distance / 2;
            moments[outrigger] = below - above;
            above = below;
        }
    }

    /// <summary>In the arms beyond the core's faces, the columns and their footings.</summary>
    public double OutriggerEnergy(Solution solution) => outriggerMembers.Sum(solution.StrainEnergy);

    /// <summary>Each of those members' forces, with the deformation that it works through.</summary>
    public EnergyTerm[] EnergyTerms(Solution solution) =>
        [
            .. outriggerMembers.SelectMany(member =>
                solution.Forces(member).Zip(solution.Deformations(member), (force, e) => new EnergyTerm(force, e))
            ),
        ];

    // The shape functions of an element's foot, middle and head.
    private static double[] Parabolas(double s) => [(1 - s) * (1 - 2 * s), 4 * s * (1 - s), s * (2 * s - 1)];

    private static double[] Slopes(double s, double length) =>
        [(4 * s - 3) / length, (4 - 8 * s) / length, (4 * s - 1) / length];

    private Term[] SwayAt(double z)
    {
        var foot = 2 * ((Math.Max(1, Array.FindIndex(grid.Z, line => line >= z)) - 1) / 2);
        IEnumerable<Term> OnLine(double shape, int k) =>
            Across(foot + k).Select(at => new Term(at.Node[Direction.Ux], shape * at.Weight));
        return [.. Parabolas((z - grid.Z[foot]) / (grid.Z[foot + 2] - grid.Z[foot])).SelectMany(OnLine)];
    }

    private Node NodeAt(int i, int j) =>
        nodes[i, j] ??= Structure.AddNode(
            i > grid.Face ? "an arm" : "the wall",
            new(grid.X[i], 0, grid.Z[j]),
            i == 0 ? Direction.Ux : Direction.Ux | Direction.Uz
        );

    /// <summary>The core's nodes on a line, weighted for their mean. An odd line has none at element centres.</summary>
    private IEnumerable<(Node Node, double Weight)> Across(int line)
    {
        var weights = WallGrid.Simpson(grid.X, 0, grid.Face);
        return line % 2 == 0
            ? weights.Select(at => (NodeAt(at.Line, line), at.Weight))
            : weights.Where(at => at.Line % 2 == 0).Select(at => (NodeAt(at.Line, line), 3 * at.Weight));
    }

    /// <summary>For each line of the mesh, the integral of f times that line's shape, split at f's kinks.</summary>
    private double[] Integrate(IEnumerable<double> kinks, Func<double, double> f, Func<double, double, double[]> shapes)
    {
        var sums = new double[grid.Z.Length];
        for (var foot = 0; foot + 2 < sums.Length; foot += 2)
        {
            var (low, high) = (grid.Z[foot], grid.Z[foot + 2]);
            double[] cuts = [low, .. kinks.Where(z => z > low && z < high), high];
            foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
            {
                foreach (var point in Legendre.Rule(4))
                {
                    var z = from + (to - from) * (1 + point.Xi) / 2;
                    var weight = (to - from) * point.Weight / 2 * f(z);
                    Vectors.AddScaled(weight, shapes((z - low) / (high - low), high - low), sums.AsSpan(foot));
                }
            }
        }

        return sums;
    }

    private void AddMass(Profile mass)
    {
        var kinks = mass.Breaks.Select(s => s * model.Height);
        foreach (var (line, lumped) in Integrate(kinks, z => mass.At(z / model.Height), (s, _) => Parabolas(s)).Index())
        {
            // A large step inside an element can give one of its lines a negative mass, which is left out.
            foreach (var (node, weight) in lumped > 0 ? Across(line) : [])
            {
                Structure.AddMass(node, Direction.Ux, weight * lumped);
            }
        }
    }

    private void AddBase()
    {
        Node? footing = null;
        if (stick.FoundationRotation is { } stiffness)
        {
            footing = Structure.AddNode("the core's footing", default, Direction.Ry);
            Structure.Add(Spring.Grounded(footing, Direction.Ry, stiffness));
        }

        foreach (var (node, _) in Across(0))
        {
            Structure.Fix(node, footing is null ? node.Active : Direction.Ux);
            if (footing is not null && node.Position.X > 0)
            {
                Structure.Constrain(node, Direction.Uz, new Term(footing[Direction.Ry], -node.Position.X));
            }
        }
    }

    private void AddColumns(double[] heights)
    {
        if (heights.Length == 0)
        {
            return;
        }

        var below = Structure.AddNode("the columns' footing", new(grid.X[^1], 0, 0), Direction.Uz);
        if (stick.FoundationColumns is { } stiffness)
        {
            outriggerMembers.Add(Structure.Add(Spring.Grounded(below, Direction.Uz, 2 * stiffness)));
        }
        else
        {
            Structure.Fix(below, Direction.Uz);
        }

        foreach (var i in Enumerable.Range(0, heights.Length).OrderBy(i => heights[i]))
        {
            var (from, to) = (below.Position.Z, heights[i]);
            var head = Structure.AddNode($"the columns at outrigger {i + 1}", new(grid.X[^1], 0, to), Direction.Uz);
            var armEnd = WallGrid.Simpson(grid.Z, grid.Arms[i].Low, grid.Arms[i].High)
                .Select(at => new Term(NodeAt(grid.X.Length - 1, at.Line)[Direction.Uz], at.Weight));
            Structure.Constrain(head, Direction.Uz, [.. armEnd]);

            var ea = stick.Columns!.EA;
            var kinks = ea.Breaks.Select(s => s * model.Height).Concat([from, to]).Order();
            double Compliance(double z) => z > from && z < to ? 1 / ea.At(z / model.Height) : 0;
            var flexibility = Integrate(kinks, Compliance, (s, _) => Parabolas(s)).Sum();
            columns.Add((i, Structure.Add(new Bar(below, head, 2 * (to - from) / flexibility))));
            outriggerMembers.Add(columns[^1].Bar);
            below = head;
        }
    }
}
