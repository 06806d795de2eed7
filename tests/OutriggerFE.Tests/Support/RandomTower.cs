using OutriggerFE.Buildings;
using OutriggerFE.Files;
using static System.FormattableString;

namespace OutriggerFE.Tests.Support;

/// <summary>
/// A seeded tower of every kind of member, as a model file. One seed is the same tower, however it is written.
/// </summary>
internal sealed record RandomTower(int Seed)
{
    private const double Foot = 0.3048;
    private const double Kip = 4448.2216152605;

    /// <summary>Whether the plan has two axes of symmetry. Otherwise each quarter has its own sizes.</summary>
    public bool IsSymmetric { get; init; }

    /// <summary>Whether a symmetric plan is given as one quarter, and the mirror key.</summary>
    public bool IsQuarter { get; init; }

    /// <summary>What every x and y is multiplied by.</summary>
    public (int X, int Y) Signs { get; init; } = (1, 1);

    /// <summary>Whether the plan and the load are turned anticlockwise by a right angle.</summary>
    public bool IsTurned { get; init; }

    public bool IsInFeet { get; init; }

    public bool HasSlabs { get; init; }

    public Building Building => ModelFile.Parse(Text()).Building;

    /// <summary>Top floors for its two outriggers, as heights.</summary>
    public double[] Heights => Building.Storeys is var storeys ? [storeys.Level(3 + Seed % 3), storeys.Height] : [];

    private string Text()
    {
        var random = new Random(Seed);
        var plan = new Plan(Between(random, 4, 7), Between(random, 3, 6), Between(random, 12, 18));
        (int X, int Y)[] signs = IsQuarter ? [(1, 1)] : [(1, 1), (-1, 1), (1, -1), (-1, -1)];
        var quarters = signs.Select((sign, i) => Quarter(plan, sign, new(IsSymmetric ? Seed : 4 * Seed + i))).ToArray();
        var springs = $"{{columns: {Size(4e9, 1, -1)}, walls: {Size(2e9, 1, -2)}}}";
        var slab = HasSlabs ? $", slab: {{thickness: {Length(0.2)}, material: concrete, stiffness: 0.3}}" : "";
        var (depth, width) = IsTurned ? (36, 40) : (40, 36);
        return $$$"""
            units: {{{(IsInFeet ? "kip-ft" : "N-m")}}}
            storeys: {count: {{{random.Next(8, 12)}}}, height: {{{Length(3.7)}}}}
            tower:
              materials:
                concrete: {E: {{{Size(3.4e10, 1, -2)}}}, poisson: 0.2, density: 2500 kg/m^3}
                steel: {E: {{{Size(2e11, 1, -2)}}}, poisson: 0.3, density: 7850 kg/m^3}
              floors: {depth: {{{Length(depth)}}}, width: {{{Length(width)}}}, mass: 800 kg/m^2{{{slab}}}}
              direction: {{{(IsTurned ? "y" : "x")}}}
              {{{(HasSlabs ? $"mesh: {Length(12)}" : "")}}}
              {{{(IsQuarter ? "mirror: [x, y]" : "")}}}
              {{{(Seed % 2 == 0 ? $"foundation: {springs}" : "")}}}
              members: [{{{string.Join(", ", quarters.Select(quarter => quarter.Tower))}}}]
            outriggers:
              - {storeys: 2, members: [{{{string.Join(", ", quarters.Select(quarter => quarter.Truss))}}}]}
              - {storeys: 1, members: [{{{string.Join(", ", quarters.Select(quarter => quarter.Wall))}}}]}
            loads:
              wind: {triangular: {{{Size(9e4, 1, -1)}}}, point: {{{Size(2e5, 1, 0)}}}}
            """;
    }

    private (string Tower, string Truss, string Wall) Quarter(Plan plan, (int X, int Y) sign, Random random)
    {
        var (a, b, reach) = plan;
        string Any(double low, double high) => Length(Between(random, low, high));
        string Area() => Size(Between(random, 0.02, 0.1), 0, 2);
        string Line(params (double X, double Y)[] points) =>
            $"[{string.Join(", ", points.Select(at => Point(sign.X * at.X, sign.Y * at.Y)))}]";

        var angle = sign.X * sign.Y * Signs.X * Signs.Y * random.Next(0, 90) + (IsTurned ? 90 : 0);
        var arm = Line((a, b), ((a + reach) / 2, b), (reach, b));
        var post = Line(((a + reach) / 2, b));
        string[] tower =
        [
            $"wall: {Line((1, b), (a, b), (a, 0))}, thickness: {Any(0.3, 0.6)}, material: concrete, stiffness: 0.7",
            $"beam: {Line((0, b), (1, b))}, section: {{width: {Any(0.3, 0.5)}, depth: {Any(0.6, 1)}}}, "
                + "material: concrete",
            $"column: {Line((reach, b), (a, 15))}, section: {{width: {Any(0.6, 1)}, depth: {Any(1, 1.5)}}}, "
                + $"angle: {angle}, material: concrete",
            $"column: {Line((reach, 15))}, section: {{diameter: {Any(0.5, 0.9)}, thickness: {Any(0.02, 0.04)}}}, "
                + "material: steel, between: [0, storey 6]",
            $"beam: {Line((reach, b), (a, 15))}, section: {{width: {Any(0.3, 0.5)}, depth: {Any(0.5, 0.9)}}}, "
                + "material: concrete",
            $"brace: {Line((reach, b), (reach, 15))}, area: {Area()}, storeys: 3, pattern: up, material: steel, "
                + "between: [0, storey 6]",
        ];
        string[] truss =
        [
            $"brace: {arm}, pattern: [up, down], area: {Area()}, material: steel",
            $"beam: {arm}, section: {{width: {Any(0.3, 0.5)}, depth: {Any(0.3, 0.5)}}}, material: steel",
            $"column: {post}, section: {{diameter: {Any(0.2, 0.4)}}}, material: steel",
        ];
        var wall = $"wall: {Line((a, b), (reach, b))}, thickness: {Any(0.2, 0.5)}, material: concrete";
        static string Listed(params string[] members) => string.Join(", ", members.Select(member => $"{{{member}}}"));
        return (Listed(tower), Listed(truss), Listed(wall));
    }

    private static double Between(Random random, double low, double high) => low + (high - low) * random.NextDouble();

    private string Point(double x, double y) =>
        IsTurned
            ? $"[{Length(-Signs.Y * y)}, {Length(Signs.X * x)}]"
            : $"[{Length(Signs.X * x)}, {Length(Signs.Y * y)}]";

    private string Length(double metres) => Size(metres, 0, 1);

    /// <summary>A value in SI as a bare number of the file, given its powers of force and length.</summary>
    private string Size(double value, int force, int length) =>
        Invariant($"{(IsInFeet ? value / Math.Pow(Kip, force) / Math.Pow(Foot, length) : value):R}");

    /// <summary>The core's corner, and the x of the facade.</summary>
    private sealed record Plan(double A, double B, double Reach);
}
