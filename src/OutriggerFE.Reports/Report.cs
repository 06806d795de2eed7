using OutriggerFE.Units;

namespace OutriggerFE.Reports;

/// <summary>Everything that a command has to show.</summary>
/// <param name="Title">Such as the building's name.</param>
/// <param name="Finding">The answer, in a sentence or two.</param>
/// <param name="Units">Those in which its tables and charts are shown.</param>
/// <param name="Sections">In reading order.</param>
internal sealed record Report(string Title, string Finding, UnitSystem Units, IReadOnlyList<ReportSection> Sections)
{
    public string Version { get; init; } = typeof(Report).Assembly.GetName().Version!.ToString(3);

    /// <summary>Where there are limits: whether they are kept, and the words that open the report.</summary>
    public (bool Passes, string Text)? Verdict { get; init; }

    public IEnumerable<Block> Blocks => Sections.SelectMany(section => section.Blocks);
}

internal sealed record ReportSection(string Heading, params IReadOnlyList<Block> Blocks)
{
    /// <summary>Whether it goes before the results, wherever it is listed.</summary>
    public bool ComesFirst { get; init; }
}

/// <summary>A part of a section: a table, a chart, an explorer or text, which is never markup.</summary>
internal abstract record Block;

internal sealed record Paragraph(string Text) : Block;

internal sealed record Bullets(params IReadOnlyList<string> Items) : Block;

/// <summary>Text whose lines and spaces are kept, such as a model file.</summary>
internal sealed record Preformatted(string Text) : Block;
