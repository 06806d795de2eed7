using OutriggerFE.Analyses;
using OutriggerFE.Placement;

namespace OutriggerFE.Slabs;

/// <summary>
/// A placement that some method chose, and the fraction by which the 3D model on slabs is worse there.
/// </summary>
internal sealed record Followed(double[] Heights, double Loss);

/// <summary>How far real floors move an optimum, and what it costs to follow a method that overlooks them.</summary>
/// <param name="OnSlabs">The 3D model's optimum.</param>
/// <param name="RigidValue">The best value with rigid floors.</param>
/// <param name="Rigid">The 3D model's optimum with rigid floors.</param>
/// <param name="Theory">The closed form's, with the slab in its stick; null if there is no stick.</param>
/// <param name="RigidTheory">The closed form's with rigid floors.</param>
internal sealed record SlabEffect(
    Optimum OnSlabs,
    double RigidValue,
    Followed Rigid,
    Followed? Theory,
    Followed? RigidTheory
)
{
    /// <summary>One for each optimum. There are none unless the method solves a 3D model with slabs.</summary>
    public static SlabEffect[] Of(PreparedMethod onSlabs, IEnumerable<Optimum> optima)
    {
        var building = onSlabs.Building;
        if (building.System.FloorSlab is null || building.FreeCount == 0 || onSlabs.Run.IsEquivalentStick)
        {
            return [];
        }

        var rigid = building with { System = building.System with { FloorSlab = null } };
        PreparedMethod?[] others =
        [
            new(onSlabs.Method, rigid, new()),
            MethodList.Continuum.OutOfScope(building) is null ? new(MethodList.Continuum, building, new()) : null,
            MethodList.Continuum.OutOfScope(rigid) is null ? new(MethodList.Continuum, rigid, new()) : null,
        ];

        SlabEffect? For(Optimum best)
        {
            var goal = best.Goal;
            Followed? Follow(Optimum? other) =>
                other is { IsUnstable: false }
                    ? new(other.Heights, goal.Loss(onSlabs.ValueAt(goal, other.Heights), best.Value))
                    : null;

            var found = Array.ConvertAll(
                others,
                method => method?.Supports(goal) == true ? method.BestOrUnstable([goal], new())[0] : null
            );
            return Follow(found[0]) is { } onRigid
                ? new(best, found[0]!.Value, onRigid, Follow(found[1]), Follow(found[2]))
                : null;
        }

        return [.. optima.Where(best => !best.IsUnstable).Select(For).OfType<SlabEffect>()];
    }
}
