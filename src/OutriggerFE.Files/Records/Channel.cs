namespace OutriggerFE.Files.Records;

/// <summary>Something that a record's file states, and on which line.</summary>
internal sealed record Stated<T>(T Value, int Line);

/// <summary>One component of a record, as its file gives it.</summary>
/// <param name="Name">Such as "90 Deg" or "N28W"; empty if the file gives none.</param>
/// <param name="Values">In the file's unit, once multiplied by <see cref="Scale"/>.</param>
/// <param name="Unit">Null if the file states none.</param>
/// <param name="Step">In s; null if the file states none.</param>
internal sealed record Channel(string Name, double[] Values, Stated<string>? Unit, Stated<double>? Step)
{
    public const string Uncorrected =
        "this record is uncorrected, and its long-period noise can distort a tall building's response; "
        + "use the corrected one if there is one";

    /// <summary>The size of one count, for a record in counts.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>A doubt about the record, such as <see cref="Uncorrected"/>.</summary>
    public string? Warning { get; init; }

    /// <summary>What was assumed of it.</summary>
    public string? Note { get; init; }

    /// <summary>The channel with its values taken as a recorder's counts, which have an offset.</summary>
    public Channel FromCounts(double size)
    {
        var mean = Values.Average();
        return this with { Values = [.. Values.Select(count => count - mean)], Scale = size, Warning = Uncorrected };
    }
}
