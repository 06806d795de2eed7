namespace OutriggerFE.Analyses;

/// <summary>Sways in m, or storey drift ratios, by floor, in the user's case for the load with this index.</summary>
internal sealed record OutsideProfile(int Load, string Case, IReadOnlyDictionary<int, double> Values);

/// <summary>A mode's shares of the mass: along x, y and z, and in twist.</summary>
internal sealed record MassRatios(double X, double Y, double Z, double Torsion);

/// <summary>A user's mode, with its period in s.</summary>
internal sealed record OutsideMode(int Number, double Period, MassRatios? Ratios);

/// <summary>Another program's results for one placement.</summary>
/// <param name="Sways">For the loads that have them.</param>
/// <param name="Drifts">Likewise.</param>
/// <param name="Modes">In the order of their numbers.</param>
/// <param name="Direction">The axis of those modes that lies along our load: "x" or "y".</param>
internal sealed record OutsideRun(
    IReadOnlyList<OutsideProfile> Sways,
    IReadOnlyList<OutsideProfile> Drifts,
    IReadOnlyList<OutsideMode> Modes,
    string Direction
)
{
    /// <summary>The axis of our own plan along which the load acts.</summary>
    public string LoadAxis { get; init; } = "x";

    /// <summary>All above the base, in kg; null if it was not given.</summary>
    public double? Mass { get; init; }

    /// <summary>By floor, in kg.</summary>
    public IReadOnlyDictionary<int, double> FloorMasses { get; init; } = new Dictionary<int, double>();

    /// <summary>Sentences that say what was read and chosen.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}
