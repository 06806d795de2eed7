using OutriggerFE.Buildings;
using OutriggerFE.Methods;

namespace OutriggerFE.Analyses;

/// <summary>A goal's value in the 3D model and in its equivalent stick, at one placement.</summary>
internal sealed record StickError(Goal Goal, double In3D, double Stick)
{
    public double Error => Stick / In3D - 1;
}

/// <summary>
/// A 3D building's equivalent stick, and its errors at one placement: none if the 3D model was not solved.
/// </summary>
internal sealed record StickAccuracy(EquivalentStick Stick, double[] Heights, IReadOnlyList<StickError> Errors)
{
    /// <summary>Null for a building that is a stick. The method's response is found unless it is given.</summary>
    public static StickAccuracy? Of(PreparedMethod method, double[] heights, Response? in3D = null)
    {
        var building = method.Building;
        if (building.System.ToEquivalentStick(building) is not { } equivalent)
        {
            return null;
        }

        if (method.Run.IsEquivalentStick)
        {
            return new StickAccuracy(equivalent, heights, []);
        }

        // Programs may rely on drift and frequency coming first.
        var goals = MethodList.Continuum.Supported(building, Goal.AllFor(building))
            .OrderBy(goal => goal.Criterion != Criterion.Drift && goal.Criterion != Criterion.Frequency)
            .ToArray();
        var request = Goal.RequestFor(goals);
        var stick = MethodList.Continuum.Prepare(building, new SolverOptions()).Solve(heights, request);
        in3D ??= method.Solver.Solve(heights, request);
        var errors = Array.ConvertAll(goals, goal => new StickError(goal, goal.Value(in3D), goal.Value(stick)));
        return new StickAccuracy(equivalent, heights, Array.FindAll(errors, error => error.In3D > 0));
    }
}
