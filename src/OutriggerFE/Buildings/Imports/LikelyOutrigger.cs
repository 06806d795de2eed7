using System.Text.RegularExpressions;
using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Buildings.Imports;

/// <summary>Guesses which group of an imported model is its outrigger, from the groups' names and shapes.</summary>
internal static partial class LikelyOutrigger
{
    private const int MostStoreys = 4;

    /// <summary>The likeliest, with the reason; null if none is likely.</summary>
    public static (ObjectGroup Group, string Why)? Among(IEnumerable<ObjectGroup> groups, DrawnModel model)
    {
        bool IsShallow(ObjectGroup group) => group.Storeys <= Math.Min(MostStoreys, (model.Levels.Count - 1) / 3);
        bool HasShape(ObjectGroup group) => IsShallow(group) && IsTrussOrWall(group) && !Repeats(group, model);
        var ranked =
            from found in groups
            where !found.IsEmpty && 2 * found.Storeys < model.Levels.Count
            let byName = Names().IsMatch(found.Name)
            let byShape = HasShape(found)
            where byName || byShape
            orderby byName descending, byShape descending, found.Frames.Length + found.Walls.Length descending
            select (found, Why(byName, byShape));
        return ranked.Cast<(ObjectGroup, string)?>().FirstOrDefault();
    }

    /// <summary>
    /// Whether all of a group lies in planes along y, so that it does nothing against a load along x.
    /// </summary>
    public static bool ActsOnlyInY(ObjectGroup group) =>
        group.Frames.All(frame => Math.Abs(frame.End.X - frame.Start.X) <= LocalAxes.Tilt * frame.Length)
        && group.Walls.All(wall => Math.Abs(wall.Normal.Y) <= LocalAxes.Tilt);

    private static string Why(bool byName, bool byShape) => (byName, byShape) switch
    {
        (true, true) => "its name and its shape",
        (true, false) => "its name",
        _ => "its shape",
    };

    private static bool IsTrussOrWall(ObjectGroup group) =>
        group.Walls.Length > 0 || group.Frames.Any(frame => frame.IsDiagonal);

    /// <summary>Whether most storeys have diagonals or walls where it has them, as in a braced bay or a core.</summary>
    private static bool Repeats(ObjectGroup group, DrawnModel model)
    {
        static IEnumerable<(double, double)> Places(IEnumerable<FrameObject> frames, IEnumerable<AreaObject> walls) =>
            frames.Where(frame => frame.IsDiagonal).Select(frame => frame.Ends)
                .Concat(walls.Where(wall => wall.IsWall).Select(wall => wall.Corners))
                .Select(corners => Box.Around(corners, 0))
                .Select(box => 0.5 * (box.Least + box.Most))
                .Select(middle => (Math.Round(middle.X, 1) + 0, Math.Round(middle.Y, 1) + 0));
        var own = Places(group.Frames, group.Walls).ToList();
        var everywhere = Places(model.Frames, model.Areas).Count(own.ToHashSet().Contains);
        return 2.0 * everywhere / own.Count * group.Storeys > model.Levels.Count;
    }

    [GeneratedRegex(
        @"out.?rig|belt|hat.?truss|(?<![a-z])(or|ot|otr|outr?)(?![a-z])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Names();
}
