using OutriggerFE.Buildings;

namespace OutriggerFE.Methods;

/// <summary>A building's response to one placement, in SI. A sweep fills the same one again and again.</summary>
internal sealed class Response
{
    public Response(Building building, Request request)
    {
        Request = request;
        Heights = new double[building.Outriggers.Count];
        Loads = Array.ConvertAll(request.Loads, index => new LoadResponse(building, index));
        Frequencies = new double[request.Modes];
    }

    public Request Request { get; }

    /// <summary>Each outrigger's height, in the file's order.</summary>
    public double[] Heights { get; }

    public LoadResponse[] Loads { get; }

    /// <summary>In Hz, in the load's direction. Fewer than were asked for only if no more exist.</summary>
    public double[] Frequencies { get; set; }

    /// <summary>With <see cref="Request.Detail"/>: the modes of <see cref="Frequencies"/>.</summary>
    public IReadOnlyList<ModeShape> Modes { get; set; } = [];

    /// <summary>With <see cref="Request.Detail"/>, for a tube: its lowest modes in any direction.</summary>
    public IReadOnlyList<ModeShape> AllModes { get; set; } = [];

    /// <summary>The response to the building's load with this index.</summary>
    public LoadResponse Under(int load) => Loads[Request.Loads.AsSpan().IndexOf(load)];
}

/// <summary>The response to one load. What a method does not give stays NaN or empty.</summary>
internal sealed class LoadResponse(Building building, int index)
{
    /// <summary>The index of the load among the building's.</summary>
    public int Index => index;

    public Load Load { get; } = building.Loads[index];

    public double RoofDrift { get; set; } = double.NaN;

    public double CoreBaseMoment { get; set; } = double.NaN;

    public double OutriggerEnergy { get; set; } = double.NaN;

    /// <summary>In the file's order; positive where the outrigger holds the core back.</summary>
    public double[] OutriggerMoments { get; } = new double[building.Outriggers.Count];

    /// <summary>With <see cref="Request.Sway"/>: from the base, floor 0, to the roof.</summary>
    public double[] Sway { get; } = new double[building.Storeys.Count + 1];

    /// <summary>With <see cref="Request.Detail"/>: from the first storey up.</summary>
    public IReadOnlyList<StoreyForces> Forces { get; set; } = [];

    /// <summary>For a tube: the axial force of each column, tension positive, by storey from the first.</summary>
    public IReadOnlyList<double[]> ColumnForces { get; set; } = [];

    /// <summary>
    /// With <see cref="Request.Detail"/>: the work of the out-of-balance forces over that of the load.
    /// </summary>
    public double Imbalance { get; set; } = double.NaN;

    public double MaxStoreyDrift
    {
        get
        {
            var largest = Math.Abs(StoreyDrift(1));
            for (var storey = 2; storey < Sway.Length; storey++)
            {
                var drift = Math.Abs(StoreyDrift(storey));
                largest = drift > largest ? drift : largest;
            }

            return largest;
        }
    }

    /// <summary>For a tube: the windward face's first-storey column forces, corner to corner.</summary>
    public ReadOnlySpan<double> FlangeForces =>
        ColumnForces.Count == 0 ? [] : ColumnForces[0].AsSpan(0, ((Tube)building.System).FlangeBays + 1);

    /// <summary>For a tube: the corner's force over the middle column's, in <see cref="FlangeForces"/>.</summary>
    public double ShearLag => FlangeForces is [var corner, ..] flange ? corner / flange[flange.Length / 2] : double.NaN;

    public double StoreyDrift(int storey) => (Sway[storey] - Sway[storey - 1]) / building.Storeys.HeightOf(storey);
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

/// <summary>
/// A mode: its motion at each floor from the base, scaled to a largest value of 1, and its share of the mass.
/// </summary>
/// <remarks>The direction is x, y or torsion. The residual bounds the relative error of ω² on this mesh.</remarks>
internal sealed record ModeShape(double Frequency, string Direction, double[] Shape, double MassRatio, double Residual)
{
    public static double[] Normalised(double[] motion)
    {
        var largest = motion.MaxBy(Math.Abs);
        return Array.ConvertAll(motion, value => value == 0 ? 0 : value / largest);
    }
}
