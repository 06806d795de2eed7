using OutriggerFE.Buildings;

namespace OutriggerFE.Methods;

/// <summary>A building's response to one placement, in SI. A sweep fills the same one again and again.</summary>
internal sealed class Response
{
    public Response(Building building, Request request)
    {
        Request = request.For(building);
        Checks = request.Limits ? LimitCheck.All(building) : [];
        Heights = new double[building.Outriggers.Count];
        Loads = Array.ConvertAll(Request.Loads, index => new LoadResponse(building, index));
        StaticLoads = Array.FindAll(Loads, load => load.Load.Spectrum is null);
        Frequencies = new double[Request.Modes];
    }

    public Request Request { get; }

    /// <summary>With <see cref="Request.Limits"/>: each limit under each of its loads.</summary>
    public LimitCheck[] Checks { get; }

    /// <summary>Each outrigger's height, in the file's order.</summary>
    public double[] Heights { get; private set; }

    public LoadResponse[] Loads { get; private set; }

    /// <summary>Those of the <see cref="Loads"/> that are not spectra.</summary>
    public LoadResponse[] StaticLoads { get; private set; }

    /// <summary>
    /// With <see cref="Request.Buckling"/>: the least multiple of its weight that buckles the building.
    /// </summary>
    public double BucklingFactor { get; set; } = double.NaN;

    /// <summary>Whether the weight for P-delta buckles the building. All but the buckling factor is then NaN.</summary>
    public bool IsUnstable { get; set; }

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
    public double[] Frequencies { get; set; }

    /// <summary>With <see cref="Request.Detail"/>: the modes of <see cref="Frequencies"/>.</summary>
    public IReadOnlyList<ModeShape> Modes { get; set; } = [];

    /// <summary>With <see cref="Request.Detail"/>, in 3D: the lowest modes in any direction.</summary>
    public IReadOnlyList<ModeShape> AllModes { get; set; } = [];

    /// <summary>Whether sway and twist are coupled, so that one mode alone is given in the load's direction.</summary>
    public bool IsCoupled { get; set; }

    /// <summary>The response to the building's load with this index.</summary>
    public LoadResponse Under(int load) => Loads[Request.Loads.AsSpan().IndexOf(load)];

    /// <summary>A copy that later solutions leave alone. Without the floors' sways it takes far less memory.</summary>
    public Response Copy(bool withSway)
    {
        var copy = (Response)MemberwiseClone();
        copy.Heights = [.. Heights];
        copy.Frequencies = [.. Frequencies];
        copy.Loads = Array.ConvertAll(Loads, load => load.Copy(withSway));
        copy.StaticLoads = Array.FindAll(copy.Loads, load => load.Load.Spectrum is null);
        return copy;
    }

    /// <summary>Forgets the results of an earlier placement, where this one has none.</summary>
    public void Clear()
    {
        Array.Fill(Frequencies, double.NaN);
        Array.ForEach(Loads, load => load.Clear());
    }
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
