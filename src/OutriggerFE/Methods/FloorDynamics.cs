namespace OutriggerFE.Methods;

/// <summary>
/// The floors as a system of masses. Its first degrees of freedom are their sways along the load, from the first floor
/// up. Any others are their sways across it and their twists.
/// </summary>
/// <param name="Floors">How many there are.</param>
/// <param name="Masses">On each degree of freedom.</param>
/// <param name="Flexibility">Their displacements under a unit force on each.</param>
/// <param name="Response">To a unit force on each degree of freedom in turn.</param>
internal sealed record FloorDynamics(int Floors, double[] Masses, double[][] Flexibility, Response Response)
{
    /// <summary>With <see cref="Request.Detail"/>, in 3D: what a designer reads under a spectrum.</summary>
    public Func<IPeakForces, DesignForces>? Design { get; init; }

    /// <summary>How far each degree of freedom moves with the ground.</summary>
    public double[] Influence => [.. Masses.Select((_, i) => i < Floors ? 1.0 : 0)];

    /// <summary>A result under each unit force.</summary>
    public double[] PerUnitForce(Func<LoadResponse, double> result) => Array.ConvertAll(Response.Loads, result.Invoke);
}

/// <summary>The floor forces of a response spectrum. A result is given by its value under each unit force.</summary>
internal interface IPeakForces
{
    /// <summary>The result's modal peaks, combined.</summary>
    double Peak(double[] perUnitForce);

    /// <summary>The static floor forces that give this result its peak, and are the likeliest to.</summary>
    double[] Equivalent(double[] perUnitForce);
}
