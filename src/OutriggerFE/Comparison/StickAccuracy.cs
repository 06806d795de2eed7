using OutriggerFE.Buildings;
using OutriggerFE.Methods;

namespace OutriggerFE.Comparison;

/// <summary>A goal's value in the 3D tube and in its equivalent stick, at one placement.</summary>
internal sealed record StickError(Goal Goal, double Tube, double Stick)
{
    public double Error => Stick / Tube - 1;
}

/// <summary>How faithful a tube's equivalent stick is: its drift under each load, and its first frequency.</summary>
internal sealed class StickAccuracy
{
    /// <param name="building">A tube.</param>
    /// <param name="tube">Its 3D response at some placement, to every load and with a frequency.</param>
    public StickAccuracy(Building building, Response tube)
    {
        Heights = tube.Heights;
        Goal[] goals =
        [
            .. building.Loads.Select((_, load) => new Goal(Criterion.Drift, load)),
            new(Criterion.Frequency, null),
        ];
        var stick = MethodList.Continuum.Prepare(building, new SolverOptions()).Solve(Heights, Goal.RequestFor(goals));
        Errors = Array.ConvertAll(goals, goal => new StickError(goal, goal.Value(tube), goal.Value(stick)));
    }

    public double[] Heights { get; }

    public IReadOnlyList<StickError> Errors { get; }
}
