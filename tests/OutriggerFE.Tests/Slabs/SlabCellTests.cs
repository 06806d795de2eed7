using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Slabs;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Slabs;

/// <summary>The mesh of a slab, on random outlines with members inside, on the edge and outside.</summary>
public class SlabCellTests
{
    public static TheoryData<int> Seeds => RandomBuildings.Seeds(100);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_cells_fill_the_outline_once_and_meet_every_member(int seed)
    {
        var random = new Random(seed);
        var outline = seed % 2 == 0 ? Star(random) : Notched(random);
        var (from, to) = outline.Edges.First();
        PlanXY Anywhere() =>
            new(Math.Round(50 * random.NextDouble() - 25, 1), Math.Round(50 * random.NextDouble() - 25, 1));

        PlanXY[] members = [from, from.Towards(to, 0.3), .. Enumerable.Range(0, 30).Select(_ => Anywhere()).Distinct()];
        var size = new ElementSize(2 + 3 * random.NextDouble(), IsMost: seed % 3 == 0).Graded(hasWalls: seed % 5 == 0);

        var mesh = new SlabCells(outline, members, members[..6], size);

        var area = mesh.Areas.Values.Sum();
        Close.Relative(outline.Area, area, 1e-4);
        Close.Absolute(outline.Centroid.X, mesh.Areas.Sum(at => at.Key.X * at.Value) / area, 1e-3);
        Assert.All(mesh.Cells, cell => Assert.True(Polygon.Of(Array.ConvertAll(cell, at => at.At(0))).Normal.Z > 0));
        Assert.All(
            members.Select(member => mesh.Outside.GetValueOrDefault(member, member)),
            held => Assert.Contains(mesh.Areas.Keys, point => point.DistanceTo(held) < PlanXY.Tolerance)
        );

        // A side with a cell on one side only lies on the outline, so no joint hangs.
        var sides = mesh.Cells.SelectMany(cell => cell.Select((at, i) => (From: at, To: cell[(i + 1) % cell.Length])))
            .ToHashSet();
        var free = sides.Where(side => !sides.Contains((side.To, side.From)));
        Close.Relative(
            outline.Edges.Sum(edge => edge.From.DistanceTo(edge.To)),
            free.Sum(side => side.From.DistanceTo(side.To)),
            1e-4
        );
    }

    [Fact]
    public void A_triangle_has_the_centroid_and_the_polar_moment_of_the_tables()
    {
        var outline = new FloorOutline([new PlanXY(100, 200), new(100, 206), new(109, 200)]);

        Close.All([27, 103, 202], [outline.Area, outline.Centroid.X, outline.Centroid.Y], 1e-14);
        Close.Relative((9 * 9 + 6 * 6) / 18.0, outline.SquaredRadius, 1e-14);
    }

    private static FloorOutline Star(Random random)
    {
        var count = random.Next(4, 12);
        PlanXY Corner(int i)
        {
            var (sin, cos) = Math.SinCos(Math.Tau * (i + 0.6 * random.NextDouble()) / count);
            var radius = 8 + 16 * random.NextDouble();
            return new PlanXY(radius * cos, radius * sin);
        }

        return new FloorOutline([.. Enumerable.Range(0, count).Select(Corner)]);
    }

    private static FloorOutline Notched(Random random)
    {
        double x = random.Next(5, 19);
        double y = random.Next(5, 14);
        PlanXY[] edge = [new(-20, -15), new(20, -15), new(20, y), new(x, y), new(x, 15), new(-20, 15)];
        return new FloorOutline(edge, FloorOutline.Rectangle(5, 7).Rings[0]);
    }
}
