using System.Runtime.CompilerServices;
using OutriggerFE.Buildings;

namespace OutriggerFE.Methods;

/// <summary>
/// The response to one load. What a method does not give stays NaN or empty. Under a spectrum each value is a combined
/// peak, with no sign.
/// </summary>
/// <param name="Building">What responds.</param>
/// <param name="Index">Of the load among the building's.</param>
internal sealed record LoadResponse(Building Building, int Index)
{
    public Load Load => Building.Loads[Index];

    public double RoofDrift { get; init; } = double.NaN;

    public double CoreBaseMoment { get; init; } = double.NaN;

    public double OutriggerEnergy { get; init; } = double.NaN;

    /// <summary>The sum of the floor forces.</summary>
    public double BaseShear
    {
        get => Load.Spectrum is null ? Load.Shear(Building.Storeys, Building.Storeys.MidHeight(1)) : field;
        init;
    } = double.NaN;

    /// <summary>With <see cref="Request.EnergyTerms"/>: the energy is half the sum of their products.</summary>
    public EnergyTerm[] EnergyTerms { get; init; } = [];

    /// <summary>
    /// Each storey's drift, where it is not a difference of the sways: under a spectrum, and where those are read at
    /// different points in plan.
    /// </summary>
    public double[]? OwnDrifts { get; init; }

    /// <summary>
    /// Under a spectrum, with <see cref="Request.Detail"/>: the modes with any mass, the longest first.
    /// </summary>
    public IReadOnlyList<SpectralMode> Modes { get; init; } = [];

    /// <summary>Under a spectrum: the longest period of a mode that the load excites, s.</summary>
    public double LongestPeriod { get; init; } = double.NaN;

    /// <summary>A period that lies beyond the spectrum's points, which leaves every result NaN; null if none.</summary>
    public double? PeriodBeyond { get; init; }

    /// <summary>In the file's order; positive where the outrigger holds the core back.</summary>
    public double[] OutriggerMoments { get; init; } = [];

    /// <summary>With <see cref="Request.Sway"/>: from the base, floor 0, to the roof.</summary>
    public double[] Sway { get; init; } = [];

    /// <summary>With <see cref="Request.Detail"/>: from the first storey up.</summary>
    public IReadOnlyList<StoreyForces> Forces { get; init; } = [];

    /// <summary>
    /// With <see cref="Request.Detail"/>, in 3D: the columns' tension, by storey, then by plan point.
    /// </summary>
    public IReadOnlyList<double[]> ColumnForces { get; init; } = [];

    /// <summary>In 3D: the tension in the windward face's first-storey columns, from corner to corner.</summary>
    public double[] FlangeForces { get; init; } = [];

    /// <summary>In 3D, for <see cref="Solver.ColumnStresses"/>.</summary>
    public double[] ColumnStresses { get; init; } = [];

    /// <summary>With <see cref="Request.Detail"/>, in 3D.</summary>
    public DesignForces? Design { get; init; }

    /// <summary>Under an earthquake: each criterion's peak. Null under a static load.</summary>
    public Dictionary<Criterion, double>? Peaks { get; init; }

    /// <summary>
    /// With <see cref="Request.Detail"/>: the work of the out-of-balance forces over that of the load.
    /// </summary>
    public double Imbalance { get; init; } = double.NaN;

    public double MaxStoreyDrift => Sway.Length == 0 ? Largest.Drift : Math.Abs(StoreyDrift(StoreyOfMaxDrift));

    public int StoreyOfMaxDrift => Sway.Length == 0 ? Largest.Storey : FindStoreyOfMaxDrift();

    /// <summary>From the first storey up.</summary>
    public IEnumerable<double> StoreyDrifts => Enumerable.Range(1, Building.Storeys.Count).Select(StoreyDrift);

    /// <summary>The corner's force over the middle column's, in <see cref="FlangeForces"/>.</summary>
    public double ShearLag => FlangeForces is [var corner, ..] flange ? corner / flange[flange.Length / 2] : double.NaN;

    private (int Storey, double Drift) Largest { get; init; } = (1, double.NaN);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double StoreyDrift(int storey) =>
        OwnDrifts is { } drifts
            ? drifts[storey - 1]
            : (Sway[storey] - Sway[storey - 1]) / Building.Storeys.HeightOf(storey);

    /// <summary>With every result NaN, as where the building buckles.</summary>
    public static LoadResponse Missing(Building building, int index) =>
        new(building, index)
        {
            OutriggerMoments = [.. building.Outriggers.Select(_ => double.NaN)],
            Sway = [.. Enumerable.Repeat(double.NaN, building.Storeys.Count + 1)],
        };

    /// <summary>It takes far less memory, and still has the largest storey drift.</summary>
    public LoadResponse WithoutSway() =>
        this with { Sway = [], OwnDrifts = null, Largest = (StoreyOfMaxDrift, MaxStoreyDrift) };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindStoreyOfMaxDrift()
    {
        var found = 1;
        var largest = Math.Abs(StoreyDrift(1));
        for (var storey = 2; storey < Sway.Length; storey++)
        {
            var drift = Math.Abs(StoreyDrift(storey));
            if (drift > largest)
            {
                largest = drift;
                found = storey;
            }
        }

        return found;
    }
}

/// <summary>
/// The core's moment at a storey's ends, and at mid-height its shear and the windward columns' tension.
/// </summary>
internal readonly record struct StoreyForces(
    double FootMoment,
    double HeadMoment,
    double CoreShear,
    double ColumnForce
);

/// <summary>A force or moment on an outrigger, and the movement through which it works.</summary>
internal readonly record struct EnergyTerm(double Force, double Movement);

/// <summary>A mode under a spectrum: its period, its share of the mass, its scaled Sa, and its base shear.</summary>
internal sealed record SpectralMode(double Period, double MassRatio, double Sa, double BaseShear);
