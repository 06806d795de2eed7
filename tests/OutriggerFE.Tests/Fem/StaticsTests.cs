using OutriggerFE.Fem;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Fem;

public class StaticsTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(1000)]
    public void A_cantilever_deflects_PL3_over_3EI_plus_PL_over_GA_with_any_number_of_beams(int count)
    {
        const double P = 5,
            L = 30,
            EI = 2e4,
            GA = 700;
        foreach (var ga in new[] { GA, double.PositiveInfinity })
        {
            var (structure, nodes) = Frames.Cantilever(
                count,
                L,
                new FrameSection(new Flexure(EI, ga)),
                Direction.Ux | Direction.Ry
            );
            var solution = new Equations(structure).Solve(new NodalLoads().Add(nodes[^1][Direction.Ux], P));

            Close.Relative(P * L * L * L / (3 * EI) + P * L / ga, solution[nodes[^1][Direction.Ux]], 1e-10);
            Close.Relative(-P, solution.Reaction(nodes[0][Direction.Ux]), 1e-8);
            Close.Relative(-P * L, solution.Reaction(nodes[0][Direction.Ry]), 1e-10);
        }
    }

    [Fact]
    public void Rigid_ends_leave_only_the_clear_length_to_bend()
    {
        const double L = 10,
            Start = 1,
            End = 2,
            EI = 300;
        var structure = new Structure();
        var (foot, head) = (structure.AddNode("foot", default), structure.AddNode("head", new(0, 0, L)));
        structure.Fix(foot);
        structure.Add(new Beam(foot, head, Frames.Square(EI), Vector3D.UnitX) { RigidEnds = (Start, End) });

        var solution = new Equations(structure).Solve(new NodalLoads().Add(head[Direction.Uy], 1));

        // ∫ m²/EI over the clear length, with m the distance from the head.
        Close.Relative((Math.Pow(L - Start, 3) - Math.Pow(End, 3)) / (3 * EI), solution[head[Direction.Uy]], 1e-12);
    }

    [Theory]
    [MemberData(nameof(RandomBuildings.Seeds), 10, MemberType = typeof(RandomBuildings))]
    public void A_skew_space_frame_balances_its_loads_and_stores_their_work(int seed)
    {
        var random = new Random(seed);
        double Any() => random.NextDouble() * 2 - 1;
        var structure = new Structure();
        Node[] nodes =
        [
            .. Enumerable.Range(0, 9).Select(i => structure.AddNode($"node {i}", new(5 * Any(), 5 * Any(), 5 * Any()))),
        ];
        structure.Fix(nodes[0]);
        structure.Fix(nodes[7], Direction.Translations);
        structure.Link(nodes[0], nodes[8], Direction.PlaneXY);
        structure.Link(nodes[2], nodes[5]);
        structure.Add(new Bar(nodes[1], nodes[6], 500));
        structure.Add(new Spring(nodes[3], nodes[4], Direction.Rx, 40));
        foreach (var (a, b) in nodes.Zip(nodes.Skip(1)))
        {
            structure.Add(
                new Beam(
                    a,
                    b,
                    Frames.Square(100) with
                    {
                        InPlane = new(300, 900),
                    },
                    (b.Position - a.Position).Cross(new(Any(), Any(), Any())).Unit
                )
            );
        }

        var (loads, force, moment) = (new NodalLoads(), default(Vector3D), default(Vector3D));
        void Sum(Node node, Vector3D added) => (force, moment) = (force + added, moment + node.Position.Cross(added));
        foreach (var node in nodes)
        {
            var applied = new Vector3D(Any(), Any(), Any());
            loads.Add(node[Direction.Ux], applied.X).Add(node[Direction.Uy], applied.Y)
                .Add(node[Direction.Uz], applied.Z);
            Sum(node, applied);
        }

        var solution = new Equations(structure).Solve(loads);
        Vector3D Reaction(Node node, int first) =>
            new(
                solution.Reaction(node[Node.Directions[first]]),
                solution.Reaction(node[Node.Directions[first + 1]]),
                solution.Reaction(node[Node.Directions[first + 2]])
            );
        Sum(nodes[0], Reaction(nodes[0], 0));
        Sum(nodes[7], Reaction(nodes[7], 0));

        Close.Absolute(0, force.Length, 1e-8);
        Close.Absolute(0, (moment + Reaction(nodes[0], 3)).Length, 1e-8);
        Close.Relative(solution.Work, structure.Elements.Sum(solution.StrainEnergy), 1e-10);
        Close.Absolute(0, solution.Imbalance, 1e-8);
        Close.Relative(
            solution.Work,
            new Equations(structure, size => new SupernodalMatrix(size)).Solve(loads).Work,
            1e-10
        );
    }

    [Fact]
    public void The_imbalance_shows_a_shape_that_is_not_the_solution()
    {
        var (structure, nodes) = Frames.Cantilever(3, 10, Frames.Square(100));
        var (equations, loads) = (new Equations(structure), new NodalLoads().Add(nodes[^1][Direction.Ux], 1));
        var q = equations.Solve(equations.Unknowns.Reduce(loads));
        Vectors.Scale(1.01, q);

        Close.Relative(0.01, new Solution(equations, q, loads).Imbalance, 1e-6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(50)]
    [InlineData(1000)]
    public void A_mechanism_is_refused_by_name_even_unloaded(int count)
    {
        var structure = new Structure();
        Node[] nodes =
        [
            .. Enumerable
                .Range(0, count + 1)
                .Select(i => structure.AddNode($"joint {i}", new(0, 0, 3.7 * i), Direction.Ux | Direction.Ry)),
        ];
        structure.Fix(nodes[0], Direction.Ux);
        foreach (var (foot, head) in nodes.Zip(nodes.Skip(1)))
        {
            structure.Add(new Beam(foot, head, new FrameSection(new Flexure(1.3e11)), Vector3D.UnitX));
        }

        Assert.Matches(
            "mechanism.* of joint",
            Assert.Throws<StructureException>(() => new Equations(structure)).Message
        );
    }

    [Fact]
    public void A_motion_that_nothing_holds_and_a_stiffness_that_is_no_number_are_named()
    {
        var (structure, _) = Frames.Cantilever(2, 5, Frames.Square(1));
        var loose = structure.AddNode("the loose joint", new(1, 0, 0), Direction.Uy);
        Assert.Contains(
            "Uy of the loose joint",
            Assert.Throws<StructureException>(() => new Equations(structure)).Message
        );

        structure.Add(Spring.Grounded(loose, Direction.Uy, double.NaN));
        Assert.Contains(
            "Uy of the loose joint is not a finite",
            Assert.Throws<StructureException>(() => new Equations(structure)).Message
        );
    }

    [Fact]
    public void A_loop_of_constraints_and_a_double_constraint_are_refused_by_name()
    {
        var (structure, nodes) = Frames.Cantilever(3, 5, Frames.Square(1));
        structure.Link(nodes[1], nodes[2], Direction.Uz);
        structure.Link(nodes[2], nodes[1], Direction.Uz);
        Assert.Matches(
            "Uz of node . form a loop",
            Assert.Throws<StructureException>(() => new Equations(structure)).Message
        );

        structure.Link(nodes[3], nodes[2], Direction.Uz);
        Assert.Contains(
            "Uz of node 2 is constrained twice",
            Assert.Throws<StructureException>(() => new Equations(structure)).Message
        );
    }
}
