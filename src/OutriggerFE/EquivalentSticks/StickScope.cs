using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.EquivalentSticks;

/// <summary>The plans for which a plane stick cannot stand.</summary>
internal static class StickScope
{
    // The members' centre of EA may lie this far off the load's line, as a share of the plan's size.
    private const double Eccentricity = 0.005;

    /// <summary>Why not, or null if a stick can stand for the tower with these outriggers.</summary>
    public static string? Reason(Model3D model, CoreCoupling core, IEnumerable<Member[]> outriggers) =>
        Twist(model, outriggers.Prepend([.. model.Members]))
        ?? NoCore(model, core.Piers)
        ?? Leaning(model)
        ?? Transferred(model, core.Piers)
        ?? PartlyJoined(model)
        ?? PartlyCoupled(model, core);

    /// <summary>What a stick that is in scope still misses.</summary>
    public static string[] Cautions(Model3D model) =>
        model.Outriggers.Count > 0 && model.Members.Any(member => member.Storeys().Count() > 1)
            ?
            [
                "The core's braces pass floors without meeting them. A truss that ends on such a floor bends the "
                    + "columns, which the stick cannot show: round its heights to floors where the braces meet.",
            ]
            : [];

    private static string? Twist(Model3D model, IEnumerable<Member[]> groups)
    {
        var size = model.Points.Max(point => double.Hypot(point.X, point.Y));
        double EA(Member member) => member.Material.E * model.Area(member);
        double Mean(Member member, Func<PlanPoint, double> of) => member.Joints.Average(j => of(model.Points[j.Point]));
        bool IsOff(IEnumerable<Member> alike, Func<Member, double> offset) =>
            Math.Abs(alike.Sum(member => EA(member) * offset(member))) > Eccentricity * size * alike.Sum(EA);
        double Y(Member member) => Mean(member, point => point.Y);
        double Skew(Member member) => Y(member) * Mean(member, point => point.X) / size;

        var lopsided = groups
            .SelectMany(group => group.Where(member => member is not Brace { IsLevel: true })
                .GroupBy(member => (member.Name, member.Joints[^1].Floor))
            )
            .FirstOrDefault(alike => IsOff(alike, Y) || IsOff(alike, Skew));
        return lopsided is null
            ? null
            : $"its {lopsided.Key.Name}s are not symmetric about the {(model.IsTurned ? 'y' : 'x')} axis, along which "
                + "the load acts, so it twists or sways sideways, and a stick is plane";
    }

    private static string? NoCore(Model3D model, Piers piers) =>
        Enumerable.Range(1, model.Storeys.Count)
            .Where(storey => piers.GA(storey) < 1e-9 * piers.All.Sum(pier => piers.In(pier, storey).EA))
            .Select(storey => $"storey {storey} has no wall or brace along the load, and a stick needs a core")
            .FirstOrDefault();

    // A brace that alone holds up its head is a column that leans. Its bending, which the stick lacks, carries the
    // load.
    private static string? Leaning(Model3D model)
    {
        Member[] uprights = [.. model.Members.Where(Piers.IsUpright)];
        var under = uprights.CountBy(member => member.Joints[^1]).ToDictionary();
        var leaning = uprights.Count(member => member is Brace && under[member.Joints[^1]] == 1);
        return 2 * leaning > uprights.Length ? "most of its columns lean, and a stick's are upright" : null;
    }

    private static string? Transferred(Model3D model, Piers piers) =>
        model.Members.Where(member => Piers.IsUpright(member) && member.Joints[0].Floor > 0)
            .Where(member => piers.In(piers.Of(member.Joints[0].Point), member.Joints[0].Floor).EA == 0)
            .Select(member => $"the {member.Name} of {member.Source} does not reach the base, as a stick's do")
            .FirstOrDefault();

    // The lintels and the outriggers then stretch different piers, and a stick has one pair of columns.
    private static string? PartlyCoupled(Model3D model, CoreCoupling core) =>
        model.Outriggers.Count > 0 && core.Degree is > CoreCoupling.Weak and < CoreCoupling.Strong
            ? FormattableString.Invariant($"its walls are partly coupled (kαH = {core.Degree:0.0}), ")
                + "so they bend neither as one section nor as separate piers"
            : null;

    private static string? PartlyJoined(Model3D model)
    {
        var joined = model.Members.Where(member => member is not Frame)
            .SelectMany(member => member.Storeys().SelectMany(_ => member.Joints, (n, at) => (at.Point, n)))
            .ToHashSet();
        var points = joined.Select(at => at.Point).ToHashSet();
        return model.Members.OfType<Frame>()
            .Where(frame => frame.Kind == FrameKind.Column && points.Contains(frame.End.Point))
            .Where(column => !joined.Contains((column.End.Point, column.End.Floor)))
            .Select(column => $"walls or braces join the column of {column.Source} in some storeys but not in storey "
                + $"{column.End.Floor}, so it is neither core nor column")
            .FirstOrDefault();
    }
}
