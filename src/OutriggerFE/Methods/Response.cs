using OutriggerFE.Buildings;

namespace OutriggerFE.Methods;

/// <summary>A building's response to one placement, in SI.</summary>
/// <param name="Request">What was asked for.</param>
/// <param name="Heights">Each outrigger's, in the file's order.</param>
/// <param name="Loads">One for each of the request's.</param>
internal sealed record Response(Request Request, double[] Heights, LoadResponse[] Loads)
{
    /// <summary>With <see cref="Request.Limits"/>: each limit under each of its loads.</summary>
    public LimitCheck[] Checks => Request.Limits ? Request.Checks! : [];

    /// <summary>Those of the <see cref="Loads"/> that are not spectra.</summary>
    public LoadResponse[] StaticLoads => Array.FindAll(Loads, load => load.Load.Spectrum is null);

    /// <summary>
    /// With <see cref="Request.Buckling"/>: the least multiple of its weight that buckles the building.
    /// </summary>
    public double BucklingFactor { get; init; } = double.NaN;

    /// <summary>Whether the weight for P-delta buckles the building. All but the buckling factor is then NaN.</summary>
    public bool IsUnstable { get; init; }

    /// <summary>Whether a period lies beyond the points of some load's spectrum.</summary>
    public bool IsBeyondSpectrum => Array.Exists(Loads, load => load.PeriodBeyond is not null);

    /// <summary>The largest ratio among the <see cref="Checks"/>; NaN if there are none.</summary>
    public double Utilisation
    {
        get
        {
            var largest = Checks.Length == 0 || IsUnstable ? double.NaN : 0;
            foreach (var check in Checks)
            {
                largest = Math.Max(largest, check.Ratio(this));
            }

            return largest;
        }
    }

    /// <summary>In Hz, in the load's direction. Fewer than were asked for only if no more exist.</summary>
    public double[] Frequencies { get; init; } = [];

    /// <summary>With <see cref="Request.Detail"/>: the modes of <see cref="Frequencies"/>.</summary>
    public IReadOnlyList<ModeShape> Modes { get; init; } = [];

    /// <summary>With <see cref="Request.Detail"/>, in 3D: the lowest modes in any direction.</summary>
    public IReadOnlyList<ModeShape> AllModes { get; init; } = [];

    /// <summary>Whether sway and twist are coupled, so that one mode alone is given in the load's direction.</summary>
    public bool IsCoupled { get; init; }

    /// <summary>The response to the building's load with this index.</summary>
    public LoadResponse Under(int load) => Loads[Request.Loads.AsSpan().IndexOf(load)];

    /// <summary>That of a building which the weight for P-delta buckles.</summary>
    public static Response Unstable(Building building, Request request, double[] heights, double bucklingFactor) =>
        new(request, heights, Array.ConvertAll(request.Loads, index => LoadResponse.Missing(building, index)))
        {
            IsUnstable = true,
            BucklingFactor = bucklingFactor,
            Frequencies = [.. Enumerable.Repeat(double.NaN, request.Modes)],
        };

    /// <summary>It takes far less memory, and still has every criterion.</summary>
    public Response WithoutSway() => this with { Loads = Array.ConvertAll(Loads, load => load.WithoutSway()) };
}

/// <summary>
/// A mode: its motion at each floor from the base, scaled to a largest value of 1, and its share of the mass.
/// </summary>
/// <remarks>The direction is x, y, torsion or stretch. The residual bounds the relative error of ω² on this
/// mesh.</remarks>
internal sealed record ModeShape(double Frequency, string Direction, double[] Shape, double MassRatio, double Residual)
{
    public static double[] Normalised(double[] motion)
    {
        var largest = motion.MaxBy(Math.Abs);
        return Array.ConvertAll(motion, value => value == 0 ? 0 : value / largest);
    }
}
