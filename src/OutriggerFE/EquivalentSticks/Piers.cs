using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.EquivalentSticks;

/// <summary>A pier's section in one storey. EI is about its own centroid, which is at X.</summary>
internal readonly record struct PierSection(double EA, double X, double EI, double GA);

/// <summary>
/// The parts of a plan whose sections stay plane. A pier is a lone column, or all that walls and braces join.
/// </summary>
internal sealed class Piers
{
    private readonly Model3D model;
    private readonly int[] pierOfPoint;
    private readonly Dictionary<(int Pier, int Storey), PierSection> sections;
    private readonly Dictionary<int, double> centroids;

    /// <param name="model">The tower.</param>
    /// <param name="couplings">Beams whose two ends count as one pier.</param>
    public Piers(Model3D model, IEnumerable<BeamSpan> couplings)
    {
        this.model = model;
        Member[] uprights = [.. model.Members.Where(IsUpright)];
        var joined = uprights.Select(member => (member.Joints[0].Point, member.Joints[1].Point))
            .Concat(couplings.Select(span => (span.Start.Point, span.End.Point)));
        pierOfPoint = Components(model.Points.Count, joined.Distinct());

        var cuts =
            from member in uprights
            from storey in member.Storeys()
            group Section(member) by (Pier: Of(member.Joints[0].Point), Storey: storey);
        sections = cuts.ToDictionary(cut => cut.Key, cut => Composite([.. cut]));
        centroids = sections.GroupBy(cut => cut.Key.Pier)
            .ToDictionary(pier => pier.Key, pier => pier.Average(cut => cut.Value.X));
        All = [.. centroids.Keys];
        Walled = [.. uprights.Where(member => member is not Frame).Select(member => Of(member.Joints[0].Point))];
    }

    public int[] All { get; }

    /// <summary>Those that have walls or braces.</summary>
    public HashSet<int> Walled { get; }

    public static bool IsUpright(Member member) => member.Joints[0].Floor < member.Joints[^1].Floor;

    public int Of(int point) => pierOfPoint[point];

    public bool StandsAt(int point) => centroids.ContainsKey(Of(point));

    public double X(int pier) => centroids[pier];

    /// <summary>All zero where the pier has stopped.</summary>
    public PierSection In(int pier, int storey) => sections.GetValueOrDefault((pier, storey));

    public double EI(int storey) => All.Sum(pier => In(pier, storey).EI);

    public double GA(int storey) => All.Sum(pier => In(pier, storey).GA);

    /// <summary>Of the lone columns, each about its own axis.</summary>
    public double ColumnEI(int storey) => All.Except(Walled).Sum(pier => In(pier, storey).EI);

    /// <summary>The mean of 1/EA over those of the lowest storeys in which the pier stands.</summary>
    public double AxialFlexibility(int pier, int storeys)
    {
        var standing = Enumerable.Range(1, model.Storeys.Count).Where(storey => In(pier, storey).EA > 0);
        return standing.Take(storeys).Average(storey => 1 / In(pier, storey).EA);
    }

    /// <summary>The settlement per unit force; zero on a fixed base.</summary>
    public double Footing(int pier) => Springs(pier) is [_, ..] springs ? 1 / springs.Sum(s => s.Stiffness) : 0;

    /// <summary>Σ k x² of the springs under the core, about each pier's centroid; null if one is fixed.</summary>
    public double? Rocking()
    {
        double Lever(JointSpring spring) => model.Points[spring.Joint.Point].X - X(Of(spring.Joint.Point));

        var springs = Walled.Where(pier => In(pier, 1).GA > 0).Select(Springs).ToArray();
        return springs.Any(under => under.Length == 0)
            ? null
            : springs.SelectMany(under => under).Sum(spring => spring.Stiffness * Math.Pow(Lever(spring), 2));
    }

    /// <summary>Each point gets the number of one of the points that it is joined to.</summary>
    private static int[] Components(int count, IEnumerable<(int, int)> joined)
    {
        int[] component = [.. Enumerable.Range(0, count)];
        foreach (var (first, second) in joined)
        {
            component.AsSpan().Replace(component[second], component[first]);
        }

        return component;
    }

    // The parallel-axis theorem.
    private static PierSection Composite(PierSection[] parts)
    {
        var ea = parts.Sum(part => part.EA);
        var x = parts.Sum(part => part.EA * part.X) / ea;
        var ei = parts.Sum(part => part.EI + part.EA * Math.Pow(part.X - x, 2));
        return new PierSection(ea, x, ei, parts.Sum(part => part.GA));
    }

    private JointSpring[] Springs(int pier) =>
        [.. model.Assignments.Springs.Where(spring => Of(spring.Joint.Point) == pier)];

    private PierSection Section(Member member)
    {
        var (start, end) = (member.Joints[0], member.Joints[1]);
        var (e, g, _) = member.Material;
        var area = model.Area(member);
        var x = (model.Points[start.Point].X + model.Points[end.Point].X) / 2;
        var run = model.Points[end.Point].X - model.Points[start.Point].X;
        var cos = run / model.Distance(start, end);
        var sin = (model.Storeys.Level(end.Floor) - model.Storeys.Level(start.Floor)) / model.Distance(start, end);

        // Rigid floors stop a wall from spreading sideways, so its modulus is E/(1 − ν²). Slabs hardly do.
        var held = model.Floors[member.Joints[^1].Floor].Slab is null ? e / (1 - Math.Pow(e / (2 * g) - 1, 2)) : e;
        return member switch
        {
            Frame column => new(e * area, x, e * BeamSpans.ColumnI(column, 1, 0), 0),
            Brace => new(e * area * Math.Pow(sin, 3), x, 0, e * area * cos * cos * sin),
            _ => new(held * area, x, held * area * run * run / 12, g * area * cos * cos / 1.2),
        };
    }
}
