namespace OutriggerFE.Earthquakes;

/// <summary>An earthquake record: ground accelerations in m/s² at even steps in s, the first at time 0.</summary>
internal sealed record GroundMotion(string Name, double Step, double[] Accelerations)
{
    /// <summary>The largest magnitude.</summary>
    public double Peak => Accelerations.Max(Math.Abs);

    public GroundMotion Scaled(double factor) =>
        this with
        {
            Accelerations = [.. Accelerations.Select(a => a * factor)],
        };
}
