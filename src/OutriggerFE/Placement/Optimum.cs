using OutriggerFE.Methods;

namespace OutriggerFE.Placement;

/// <summary>A local optimum: the heights of all the outriggers, and the criterion's value.</summary>
internal sealed record Peak(double[] Heights, double Value);

/// <summary>The best placement for a goal.</summary>
internal sealed record Optimum(Goal Goal, double[] Heights, double Value)
{
    /// <summary>How near the best a floor must come to be listed in <see cref="NearFloors"/>.</summary>
    public const double Band = 0.01;

    /// <summary>On floors: whether every placement was tried. Null over heights, where they cannot all be.</summary>
    public bool? Proven { get; init; }

    /// <summary>Whether no placement has a value, as where the building always buckles.</summary>
    public bool IsUnstable => double.IsNaN(Value);

    public PassedOver PassedOver { get; init; }

    /// <summary>The next best peaks, the best first.</summary>
    public IReadOnlyList<Peak> Rivals { get; init; } = [];

    /// <summary>The outriggers that stand against a bound.</summary>
    public IReadOnlyList<Bound> Bounds { get; init; } = [];

    /// <summary>The outriggers, as indices into the building's, that can move without changing the value.</summary>
    public IReadOnlyList<int> Idle { get; init; } = [];

    /// <summary>Where it was asked for: the criterion against the height of the one free outrigger.</summary>
    public IReadOnlyList<(double Height, double Value)> Curve { get; init; } = [];

    /// <summary>On floors: the best value with each free outrigger on each floor.</summary>
    public Envelope? Envelope { get; init; }

    /// <summary>On floors: each free outrigger's floors in placements within <see cref="Band"/> of the best.</summary>
    public IReadOnlyList<int[]> NearFloors => [.. Envelope?.Grid.Candidates.Select((_, k) => NearFloorsOf(k)) ?? []];

    /// <summary>The one placement that there is.</summary>
    public static Optimum Only(Goal goal, Response response, bool onFloors) =>
        new(goal, response.Heights, goal.Value(response))
        {
            Proven = onFloors ? true : null,
            PassedOver = response.IsBeyondSpectrum && double.IsNaN(goal.Value(response)) ? new(0, 1) : default,
        };

    private int[] NearFloorsOf(int k) =>
        [.. Envelope!.Curve(k).Where(point => Goal.Loss(point.Value, Value) <= Band).Select(point => (int)point.Floor)];
}
