namespace OutriggerFE.Buildings.Checks;

/// <summary>The sizes in SI, far beyond any building's, within which no product in an analysis overflows.</summary>
internal readonly record struct Magnitude(double Least, double Most)
{
    public static Magnitude Length => new(1e-6, 1e6);

    /// <summary>Rigidities, moduli, springs and the properties of sections.</summary>
    public static Magnitude Stiffness => new(1e-20, 1e40);

    /// <summary>Scale factors, and periods and accelerations of spectra.</summary>
    public static Magnitude Factor => new(1e-9, 1e9);

    /// <summary>Loads, masses and densities.</summary>
    public static Magnitude Action => new(1e-20, 1e20);
}
