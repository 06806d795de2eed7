namespace OutriggerFE.Earthquakes;

/// <summary>One placement's peaks: for each record, the peak of each demand.</summary>
internal sealed record PlacementPeaks(double[] Heights, double Frequency, double[][] ByRecord)
{
    public double[] Mean => [.. ByRecord[0].Select((_, demand) => ByRecord.Average(peaks => peaks[demand]))];

    public double[] Envelope => [.. ByRecord[0].Select((_, demand) => ByRecord.Max(peaks => peaks[demand]))];
}

/// <summary>A building's peak responses to some records, at one placement or many.</summary>
internal sealed class History
{
    public History(
        FloorFlexibility floors,
        IReadOnlyList<GroundMotion> records,
        double damping,
        IReadOnlyList<double[]> placements,
        IProgress<double>? progress = null
    )
    {
        (Floors, Records, Damping) = (floors, records, damping);
        Placements = progress.Map(placements, heights =>
        {
            var model = floors.At(heights);
            return new PlacementPeaks(
                heights,
                model.FirstFrequency,
                Workers.Map(records, record => model.Peaks(record, damping))
            );
        });
    }

    public FloorFlexibility Floors { get; }

    public IReadOnlyList<GroundMotion> Records { get; }

    /// <summary>The fraction of critical damping, in every mode.</summary>
    public double Damping { get; }

    public IReadOnlyList<PlacementPeaks> Placements { get; }

    /// <summary>
    /// The placement with the least mean peak of a demand, by its index in <see cref="FloorFlexibility.Demands"/>.
    /// </summary>
    public PlacementPeaks BestInMean(int demand) => Placements.MinBy(placement => placement.Mean[demand])!;

    public PlacementPeaks BestInEnvelope(int demand) => Placements.MinBy(placement => placement.Envelope[demand])!;
}
