using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Meshing;

/// <summary>One rigid diaphragm: a name on a floor.</summary>
internal readonly record struct DiaphragmKey(string Name, int Floor);

/// <summary>Which joints are in which rigid diaphragm.</summary>
internal static class RigidDiaphragms
{
    /// <summary>The name of the diaphragm of a floor that is stated as a whole.</summary>
    public const string WholeFloor = "the floor";

    /// <summary>
    /// A joint is in the diaphragm of its stated floor, or in the one assigned to it, or else in that of an area that
    /// it lies in. Failing those, a joint that meshing made joins the diaphragm that has all the corners of its slab,
    /// or both ends of its beam.
    /// </summary>
    public static OrderedDictionary<Joint, DiaphragmKey> Of(
        DrawnModel model,
        MeshedObjects objects,
        IReadOnlySet<Joint> drawn
    )
    {
        var grid = objects.Grid;
        OrderedDictionary<Joint, DiaphragmKey> found = [];
        HashSet<Joint> disconnected =
            [.. objects.Joints.Where(joint => joint.IsDisconnected).Select(joint => grid.At(joint.Position))];
        void Add(IEnumerable<Joint> joints, string? name)
        {
            foreach (var joint in name is null ? [] : joints.Where(joint => !disconnected.Contains(joint)))
            {
                found.TryAdd(joint, new DiaphragmKey(name!, joint.Floor));
            }
        }

        string? Common(IEnumerable<Vector3D> corners) =>
            corners.Select(corner => found.GetValueOrDefault(grid.At(corner))).Distinct().ToArray() is [var one]
                ? one.Name
                : null;

        HashSet<int> stated = [.. model.Floors.Where(floor => floor.Slab is null).Select(floor => floor.Level)];
        Add(grid.Joints.Where(joint => stated.Contains(joint.Floor) && grid.IsOnFloor(joint)), WholeFloor);

        foreach (var joint in objects.Joints)
        {
            Add([grid.At(joint.Position)], joint.Diaphragm);
        }

        var slabs = Array.FindAll(objects.Areas, elements => elements.Area.IsLevel);
        foreach (var slab in slabs)
        {
            Add(JointsIn(slab, grid), slab.Area.Diaphragm);
        }

        foreach (var slab in slabs.Where(slab => slab.Area.Diaphragm is null))
        {
            Add(JointsIn(slab, grid).Where(joint => !drawn.Contains(joint)), Common(slab.Area.Corners));
        }

        foreach (
            var (beam, stations) in objects.Frames.Where(pieces => pieces.Stations.Length > 2 && pieces.Frame.IsLevel)
        )
        {
            var made = stations.Select(station => station.Joint).Where(joint => !drawn.Contains(joint));
            Add(made, Common([beam.Start, beam.End]));
        }

        return found;
    }

    /// <summary>
    /// Restraints on a diaphragm's joints, as constraints on its master. Each is an equation in the master's Ux, Uy and
    /// Rz, and Gauss–Jordan elimination solves each independent equation for one of those.
    /// </summary>
    public static IEnumerable<JointConstraint> MasterConstraints(
        Joint master,
        IEnumerable<(Vector3D Arm, Direction Direction)> restraints,
        Direction active
    )
    {
        var directions = Direction.PlaneXY.Each();
        Dictionary<int, double[]> pivots = [];
        foreach (var (arm, restrained) in restraints)
        {
            double[] row = restrained switch
            {
                Direction.Ux => [1, 0, -arm.Y],
                Direction.Uy => [0, 1, arm.X],
                _ => [0, 0, 1],
            };
            row = [.. row.Select((factor, i) => active.HasFlag(directions[i]) ? factor : 0)];
            row = pivots.Aggregate(row, (rest, pivot) => Eliminated(rest, pivot.Key, pivot.Value));
            if (Array.FindIndex(row, factor => Math.Abs(factor) > 1e-6) is >= 0 and var lead)
            {
                var unit = Array.ConvertAll(row, factor => factor / row[lead]);
                pivots = pivots.ToDictionary(pivot => pivot.Key, pivot => Eliminated(pivot.Value, lead, unit));
                pivots[lead] = unit;
            }
        }

        JointTerm[] Terms(double[] row) =>
            [.. Enumerable.Range(0, 3).Except(pivots.Keys).Select(i => new JointTerm(master, directions[i], -row[i]))];
        return pivots.Select(pivot => new JointConstraint(master, directions[pivot.Key], Terms(pivot.Value)));
    }

    private static double[] Eliminated(double[] row, int column, double[] unit) =>
        [.. row.Zip(unit, (own, other) => own - row[column] * other)];

    private static IEnumerable<Joint> JointsIn(AreaElements slab, JointGrid grid)
    {
        foreach (var element in slab.Elements)
        {
            var polygon = Polygon.Of(Array.ConvertAll(element, corner => grid[corner]));
            var box = Box.Around(polygon.Corners, grid.Tolerance);
            var near = grid.Around(polygon.Corners).Where(joint => box.Meets(new Box(grid[joint], grid[joint])));
            foreach (var joint in near.Where(j => element.Contains(j) || polygon.Holds(grid[j], grid.Tolerance)))
            {
                yield return joint;
            }
        }
    }
}
