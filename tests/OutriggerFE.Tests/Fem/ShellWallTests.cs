using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Fem.Elements.Shells;
using OutriggerFE.Tests.Support;
using static OutriggerFE.Tests.Fem.ShellMeshes;

namespace OutriggerFE.Tests.Fem;

/// <summary>Walls and cores with one element a storey, rigid floors and a fixed base.</summary>
public class ShellWallTests
{
    // The walls of ETABS's examples 15A and 15C, in kips and inches.
    private const double Storey = 120;
    private static readonly ShellSection Wall = new(12, 3000, 0.2);

    // A core in kN and metres.
    private const double Side = 18;
    private const double Height = 240;
    private static readonly ShellSection Core = new(0.6, 36e6, 0.2);

    // Example 15A as public verification suites quote it: three values from SAP2000, then three from ETABS.
    [Theory]
    [InlineData(6, 120, 2.4287)]
    [InlineData(6, 360, 0.1031)]
    [InlineData(6, 720, 0.0186)]
    [InlineData(6, 120, 2.3921)]
    [InlineData(3, 120, 0.3071)]
    [InlineData(1, 120, 0.0145)]
    public void A_wall_sways_as_published(int storeys, int length, double published)
    {
        var structure = new Structure();
        var sways = Sways(structure, AddWall(structure, 0, length, storeys));

        Close.Relative(published, sways[^1], 0.035);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_finely_meshed_wall_converges_on_SAP2000s_sway(bool triangles)
    {
        const int PerStorey = 8;
        var structure = new Structure();
        var step = Storey / PerStorey * Vector3D.UnitZ;
        var rows = Extrude(structure, Line(0, 360, 3 * PerStorey), step, 6 * PerStorey, Wall, triangles);

        var sways = Sways(structure, [.. rows.Where((_, row) => row % PerStorey == 0)]);

        Close.Relative(0.1031, sways[^1], 0.005);
    }

    [Fact]
    public void A_chequerboard_of_triangles_and_quadrilaterals_sways_as_published()
    {
        var structure = new Structure();
        var rows = new Node[7][];
        for (var k = 0; k < rows.Length; k++)
        {
            rows[k] = AddNodes(structure, Line(0, 360, 3).Select(point => point with { Z = k * Storey }));
            for (var i = 0; k > 0 && i < 3; i++)
            {
                Node[] corners = [rows[k - 1][i], rows[k - 1][i + 1], rows[k][i + 1], rows[k][i]];
                AddPanel(structure, corners, Wall, triangles: (i + k) % 2 == 0);
            }
        }

        Close.Relative(0.1031, Sways(structure, rows)[^1], 0.035);
    }

    [Fact]
    public void A_sliver_in_a_wall_changes_nothing()
    {
        var plain = new Structure();
        var slivered = new Structure();
        Vector3D[] line = [default, new(120, 0, 0), new(120.0001, 0, 0), new(240, 0, 0)];

        var sways = Sways(slivered, Extrude(slivered, line, Storey * Vector3D.UnitZ, 6, Wall));

        Close.All(Sways(plain, AddWall(plain, 0, 240, 6)), sways, 1e-6);
    }

    [Fact]
    public void Walls_coupled_by_beams_on_single_nodes_sway_as_in_ETABS_example_15C()
    {
        const double Area = 12 * 40;
        double[] published = [0.005291, 0.015964, 0.030266, 0.047104, 0.065471, 0.0844];
        var structure = new Structure();
        var left = AddWall(structure, 0, 240, 6);
        var right = AddWall(structure, 300, 120, 6);
        var beam = new FrameSection(new Flexure(Wall.E * Area * 40 * 40 / 12, Wall.G * Area * 5 / 6));
        for (var floor = 1; floor <= 6; floor++)
        {
            structure.Add(new Beam(left[floor][^1], right[floor][0], beam, Vector3D.UnitZ));
        }

        var sways = Sways(structure, [.. left.Zip(right, (a, b) => a.Concat(b).ToArray())]);

        Assert.All(published, (sway, floor) => Close.Relative(sway, sways[floor], 0.035));
    }

    [Fact]
    public void A_box_core_bends_as_a_Timoshenko_beam()
    {
        // Cowper's shear factor for a thin-walled square tube.
        var kappa = 20 * (1 + Core.Poisson) / (48 + 39 * Core.Poisson);
        var ei = Core.E * 2 * Core.Thickness * Math.Pow(Side, 3) / 3;
        var ga = kappa * Core.G * 4 * Side * Core.Thickness;

        // Rigid floors restrain Poisson's contraction, which can stiffen the walls by 1 / (1 − ν²) at most.
        var bending = Math.Pow(Height, 3) / (3 * ei);
        var restrained = bending * (1 - Core.Poisson * Core.Poisson);
        Assert.InRange(RoofFlexibility(Core, Direction.Ux), restrained + Height / ga, bending + Height / ga);
    }

    [Fact]
    public void A_box_core_without_Poissons_effect_deflects_PL3_over_3EI_plus_PL_over_GA()
    {
        var core = Core with { Poisson = 0 };
        var ei = core.E * 2 * core.Thickness * Math.Pow(Side, 3) / 3;
        var ga = 20.0 / 48 * core.G * 4 * Side * core.Thickness;

        Close.Relative(Math.Pow(Height, 3) / (3 * ei) + Height / ga, RoofFlexibility(core, Direction.Ux), 0.005);
    }

    [Fact]
    public void A_box_core_twists_as_Bredt_says()
    {
        var gj = Core.G * Core.Thickness * Math.Pow(Side, 3);

        Close.Relative(Height / gj, RoofFlexibility(Core, Direction.Rz), 0.01);
    }

    private static Node[][] AddWall(Structure structure, double start, int length, int storeys) =>
        Extrude(structure, Line(start, length, (int)(length / Storey)), Storey * Vector3D.UnitZ, storeys, Wall);

    private static double[] Sways(Structure structure, Node[][] rows)
    {
        var floors = AddFloors(structure, rows);
        var solution = new Equations(structure).Solve(new NodalLoads().Add(floors[^1][Direction.Ux], 100));
        return [.. floors.Select(floor => solution[floor[Direction.Ux]])];
    }

    private static double RoofFlexibility(ShellSection section, Direction direction)
    {
        var structure = new Structure();
        var roof = AddFloors(structure, Box(structure, Side, Height / 60, 60, section))[^1][direction];
        return new Equations(structure).Solve(new NodalLoads().Add(roof, 1))[roof];
    }
}
