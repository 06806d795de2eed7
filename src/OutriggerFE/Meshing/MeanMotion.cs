using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Meshing;

/// <summary>
/// The motion of a floor that is not rigid: the rigid motion that best fits the tops of its columns and walls, each
/// weighted by the mass nearest to it. A force on the master is shared among them in the same way.
/// </summary>
internal static class MeanMotion
{
    // The constraint couples all of these joints, so more would fill the matrix.
    private const int MostJoints = 48;

    public static JointConstraint[] Of(Joint master, Joint[] tops, IEnumerable<JointMass> masses, JointGrid grid)
    {
        tops = WellSpaced(tops, grid);
        var weights = Array.ConvertAll(tops, _ => 1e-9);
        foreach (var (joint, mass, _) in masses)
        {
            var distances = Array.ConvertAll(tops, top => (grid[top] - grid[joint]).Length);
            var reach = distances.Min() + grid.Tolerance;
            int[] nearest = [.. Enumerable.Range(0, tops.Length).Where(i => distances[i] <= reach)];
            Array.ForEach(nearest, i => weights[i] += mass / nearest.Length);
        }

        var total = weights.Sum();
        return Of(master, [.. tops.Zip(weights, (top, weight) => (top, weight / total))], grid);
    }

    /// <summary>Of joints with the given shares, which add up to one.</summary>
    public static JointConstraint[] Of(Joint master, (Joint Joint, double Share)[] parts, JointGrid grid)
    {
        var centre = parts.Aggregate(default(Vector3D), (sum, part) => sum + part.Share * grid[part.Joint]);
        Vector3D Arm(Joint joint) => (grid[joint] - centre) with { Z = 0 };
        var polar = parts.Sum(part => part.Share * Arm(part.Joint).Dot(Arm(part.Joint)));

        // θ = Σ w (r × u) / Σ w r², or the joints' own mean rotation if they stand in one place.
        IEnumerable<JointTerm> Twist(double factor) =>
            parts.Where(_ => Math.Abs(factor) > 1e-9).SelectMany(IEnumerable<JointTerm> (part) => polar > 1e-6
            ?
            [
                new(part.Joint, Direction.Ux, -factor * part.Share * Arm(part.Joint).Y / polar),
                new(part.Joint, Direction.Uy, factor * part.Share * Arm(part.Joint).X / polar),
            ]
            : [new(part.Joint, Direction.Rz, factor * part.Share)]
        );
        IEnumerable<JointTerm> Mean(Direction along) =>
            parts.Select(part => new JointTerm(part.Joint, along, part.Share));
        return
        [
            new(master, Direction.Ux, [.. Mean(Direction.Ux), .. Twist(-Arm(master).Y)]),
            new(master, Direction.Uy, [.. Mean(Direction.Uy), .. Twist(Arm(master).X)]),
            new(master, Direction.Rz, [.. Twist(1)]),
        ];
    }

    /// <summary>At most <see cref="MostJoints"/>, each the furthest from those taken before it.</summary>
    private static Joint[] WellSpaced(Joint[] joints, JointGrid grid)
    {
        if (joints.Length <= MostJoints)
        {
            return joints;
        }

        List<Joint> taken = [];
        var gaps = Array.ConvertAll(joints, _ => double.PositiveInfinity);
        while (taken.Count < MostJoints)
        {
            taken.Add(joints[Array.IndexOf(gaps, gaps.Max())]);
            gaps = [.. gaps.Zip(joints, (gap, joint) => Math.Min(gap, (grid[joint] - grid[taken[^1]]).Length))];
        }

        return [.. taken];
    }
}
