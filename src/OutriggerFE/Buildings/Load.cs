using OutriggerFE.Buildings.Spectra;

namespace OutriggerFE.Buildings;

/// <summary>A lateral load case. Its parts add up.</summary>
/// <param name="Name">The name of the case in results.</param>
/// <param name="Parts">The shapes that act together.</param>
public sealed record Load(string Name, params IReadOnlyList<LoadShape> Parts)
{
    /// <summary>A load case whose results are the modes' peaks under a response spectrum, combined.</summary>
    /// <param name="name">The name of the case in results.</param>
    /// <param name="spectrum">Along the direction of the loads.</param>
    public static Load FromSpectrum(string name, ResponseSpectrum spectrum) => new(name) { Spectrum = spectrum };

    /// <summary>Null for a static load. A load with a spectrum has no parts.</summary>
    public ResponseSpectrum? Spectrum { get; init; }

    /// <summary>The sum of the forces above a height, those at that height included.</summary>
    internal double Shear(Storeys storeys, double height)
    {
        var sum = 0.0;
        for (var i = 0; i < Parts.Count; i++)
        {
            sum += Parts[i].Shear(storeys, height);
        }

        return sum;
    }

    /// <summary>The overturning moment of the forces above a height.</summary>
    internal double Moment(Storeys storeys, double height) => Parts.Sum(part => part.Moment(storeys, height));

    /// <summary>The load between the mid-heights next to a floor.</summary>
    internal double FloorForce(Storeys storeys, int floor) =>
        Shear(storeys, storeys.MidHeight(floor))
        - (floor < storeys.Count ? Shear(storeys, storeys.MidHeight(floor + 1)) : 0);

    /// <summary>Whether the shear jumps at the floors.</summary>
    internal bool ActsOnFloors => Parts.Any(part => part is FloorLoad);

    /// <summary>Whether the load starts as a fractional power of the height, which polynomials fit slowly.</summary>
    internal bool IsRoughAtBase => Parts.Any(part => part is PowerLoad power && !double.IsInteger(power.Exponent));
}
