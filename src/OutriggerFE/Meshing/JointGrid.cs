using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using static System.FormattableString;

namespace OutriggerFE.Meshing;

/// <summary>
/// A drawing's joints, found by position. One between two floors belongs to the upper, with a drop.
/// </summary>
internal sealed class JointGrid(DrawnModel model)
{
    // The side of a cell of the search grid, m.
    private const double Cell = 2;

    private readonly double[] levels = [.. model.Levels.Select(level => level.Z)];
    private readonly Dictionary<(int, int, int), List<Joint>> cells = [];
    private readonly Dictionary<(double, double, double), int> pointAt = [];
    private readonly Dictionary<Vector3D, Joint> known = [];
    private readonly List<PlanPoint> points = [];
    private readonly List<Joint> joints = [];

    public double Tolerance => model.MergeTolerance;

    public IReadOnlyList<PlanPoint> Points => points;

    public IReadOnlyList<Joint> Joints => joints;

    public Vector3D this[Joint joint] =>
        new(points[joint.Point].X, points[joint.Point].Y, levels[joint.Floor] - points[joint.Point].Drop);

    public bool IsOnFloor(Joint joint) => points[joint.Point].Drop == 0;

    /// <summary>The lowest floor that is not below a height; the roof for any height above it.</summary>
    public int FloorAt(double z)
    {
        var index = Array.BinarySearch(levels, z - Tolerance);
        return Math.Min(index < 0 ? ~index : index, levels.Length - 1);
    }

    /// <summary>The floor nearest to a joint, or the two that are equally near, each with its share.</summary>
    public (int Floor, double Share)[] NearestFloors(Joint joint)
    {
        var beyondMiddle = joint.Floor == 0
            ? double.NegativeInfinity
            : points[joint.Point].Drop - (levels[joint.Floor] - levels[joint.Floor - 1]) / 2;
        return Math.Abs(beyondMiddle) <= Tolerance
            ? [(joint.Floor - 1, 0.5), (joint.Floor, 0.5)]
            : [(beyondMiddle > 0 ? joint.Floor - 1 : joint.Floor, 1)];
    }

    /// <summary>The joint at a position, which is made if there is none.</summary>
    public Joint At(Vector3D position)
    {
        if (!known.TryGetValue(position, out var joint))
        {
            joint = known[position] = Find(position) ?? Add(position);
        }

        return joint;
    }

    private Joint Add(Vector3D position)
    {
        var floor = FloorAt(position.Z);
        var drop = levels[floor] - position.Z;
        drop = Math.Abs(drop) <= Tolerance ? 0 : Math.Round(drop, 9);
        var key = (Math.Round(position.X, 7) + 0, Math.Round(position.Y, 7) + 0, drop);
        if (!pointAt.TryGetValue(key, out var point))
        {
            var below = drop == 0 ? "" : Invariant($" with a drop of {drop:0.###} m");
            point = pointAt[key] = AddPoint($"the joint {InPlan(position)}{below}", position.X, position.Y, drop);
        }

        var joint = new Joint(point, floor);
        var cell = CellOf(this[joint]);
        cells.TryAdd(cell, []);
        cells[cell].Add(joint);
        joints.Add(joint);
        return joints.Count <= InputLimits.ImportJoints ? joint : throw TooLarge(model);
    }

    /// <summary>A plan point that no search finds, for the master of a diaphragm.</summary>
    public int AddPoint(string name, double x, double y, double drop = 0)
    {
        points.Add(new PlanPoint(name, x, y) { Drop = drop });
        return (long)points.Count * levels.Length <= InputLimits.ImportPlaces
            ? points.Count - 1
            : throw TooLarge(model);
    }

    public Joint? Find(Vector3D position)
    {
        foreach (var joint in Around([position]))
        {
            if ((this[joint] - position).Length <= Tolerance)
            {
                return joint;
            }
        }

        return null;
    }

    /// <summary>The joints on a line, without its ends, in order, each at a fraction of its length.</summary>
    public (Joint Joint, double At)[] Between(Vector3D start, Vector3D end)
    {
        var length = (end - start).Length;
        var axis = (end - start).Unit;
        List<(Joint Joint, double At)> found = [];
        foreach (var joint in Around([start, end]))
        {
            var arm = this[joint] - start;
            var along = arm.Dot(axis);
            if (along > Tolerance && along < length - Tolerance && (arm - along * axis).Length <= Tolerance)
            {
                found.Add((joint, along / length));
            }
        }

        return [.. found.OrderBy(joint => joint.At)];
    }

    /// <summary>At least the joints in the box that holds these positions.</summary>
    public IEnumerable<Joint> Around(Vector3D[] positions)
    {
        var box = Box.Around(positions, Tolerance);
        var (left, front, bottom) = CellOf(box.Least);
        var (right, back, top) = CellOf(box.Most);
        if ((right - left + 1.0) * (back - front + 1) * (top - bottom + 1) > joints.Count + 8)
        {
            return joints;
        }

        List<Joint> found = [];
        for (var i = left; i <= right; i++)
        {
            for (var j = front; j <= back; j++)
            {
                for (var k = bottom; k <= top; k++)
                {
                    found.AddRange(cells.GetValueOrDefault((i, j, k)) ?? []);
                }
            }
        }

        return found;
    }

    /// <summary>A position in the file's own plan, for messages.</summary>
    public PlanXY InPlan(Vector3D at) => model.IsTurned ? new(-at.Y, at.X) : new(at.X, at.Y);

    public static InputException TooLarge(DrawnModel model) =>
        new(
            $"when it is meshed the model is over the limit of {InputLimits.ImportJoints} joints, or of "
                + $"{InputLimits.ImportPlaces} plan points times floors; give its slabs and walls a larger mesh size",
            key: model.MeshSize is not null ? "tower.mesh" : model.File == "" ? "tower" : null,
            file: model.File == "" || model.MeshSize is not null ? null : model.File
        );

    // The shift keeps round coordinates away from the cells' edges.
    private static (int, int, int) CellOf(Vector3D at) =>
        ((int)Math.Floor(at.X / Cell + 0.37), (int)Math.Floor(at.Y / Cell + 0.37), (int)Math.Floor(at.Z / Cell + 0.37));
}
