namespace OutriggerFE.Reports.Tables;

/// <summary>Results in rows and columns. Numbers are in SI, and a writer shows them in the reader's units.</summary>
/// <param name="Title">The caption.</param>
/// <param name="Columns">From left to right.</param>
/// <param name="Rows">May be lazy and endless; each writer enumerates it once. A short row ends in empty cells.</param>
internal sealed record Table(string Title, IReadOnlyList<Column> Columns, IEnumerable<Cell[]> Rows) : Block
{
    /// <summary>The name of its file and its sheet, with no extension.</summary>
    public string Name { get; init; } = Title;

    /// <summary>Sentences set under the table. CSV leaves them out.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The table cut to its first rows, with a note if any were lost.</summary>
    public Table Head(int count, string note)
    {
        List<Cell[]> rows = [.. Rows.Take(count + 1).Select(row => row.ToArray())];
        return this with { Rows = rows.Take(count), Notes = rows.Count > count ? [note, .. Notes] : Notes };
    }
}
