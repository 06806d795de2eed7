using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Meshing;

/// <summary>The rows of columns along which shear lag is read, each as its plan points in order.</summary>
internal static class Faces
{
    /// <summary>
    /// The windward row, if it has three or more columns that a beam, a brace or a wall can each load.
    /// </summary>
    public static int[] Flange(Model3D model)
    {
        var row = Row(model, point => point.X, point => point.Y);
        HashSet<int> unjoined = [.. row];
        var members = model.Members.Concat(model.Groups.SelectMany(group => group.Anywhere(model.Storeys.Count)));
        foreach (var member in members.TakeWhile(_ => row.Length >= 3 && unjoined.Count > 0))
        {
            if (member.Carries() && member is not Frame { Kind: FrameKind.Column })
            {
                unjoined.ExceptWith(member.Joints.Select(joint => joint.Point));
            }
        }

        return unjoined.Count == 0 ? row : [];
    }

    public static int[] Web(Model3D model) => Row(model, point => -point.Y, point => point.X);

    /// <summary>The first storey's columns that are least in one coordinate, in the order of the other.</summary>
    private static int[] Row(Model3D model, Func<PlanPoint, double> across, Func<PlanPoint, double> along)
    {
        var columns = model.Members.OfType<Frame>()
            .Where(frame => frame is { Kind: FrameKind.Column, Start.Floor: 0, End.Floor: 1, IsCore: false });
        int[] points = [.. columns.Select(frame => frame.Start.Point).Distinct().OrderBy(i => along(model.Points[i]))];
        var least = points.Min(i => (double?)across(model.Points[i]));
        return Array.FindAll(points, i => across(model.Points[i]) <= least + PlanXY.Tolerance);
    }
}
