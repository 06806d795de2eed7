namespace OutriggerFE;

/// <summary>What a reader must know beside the numbers. The terminal, the JSON and the report give the same.</summary>
/// <param name="Notes">What was assumed, approximated or left out.</param>
/// <param name="Warnings">What may make the answer wrong.</param>
internal sealed record Remarks(IReadOnlyList<Fault> Notes, IReadOnlyList<Fault> Warnings)
{
    public static Remarks None { get; } = new([], []);

    public static Remarks OfNotes(params IEnumerable<string> notes) => new([.. notes.Select(AsFault)], []);

    public static Remarks OfWarnings(params IEnumerable<string> warnings) => new([], [.. warnings.Select(AsFault)]);

    /// <summary>In order, each once.</summary>
    public static Remarks All(params IEnumerable<Remarks> parts) => parts.Aggregate(None, (all, part) => all.And(part));

    public Remarks And(Remarks more) => new([.. Notes.Union(more.Notes)], [.. Warnings.Union(more.Warnings)]);

    public Remarks Select(Func<Fault, Fault> change) => new([.. Notes.Select(change)], [.. Warnings.Select(change)]);

    private static Fault AsFault(string message) => new(message);
}
