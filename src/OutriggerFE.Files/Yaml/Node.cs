namespace OutriggerFE.Files.Yaml;

/// <summary>A part of a parsed model file. Nodes never change, so files and threads may share them.</summary>
/// <param name="Line">Its line from 1, or null if it came from a setting.</param>
internal abstract record Node(int? Line)
{
    /// <summary>Whether it says nothing: a blank, <c>null</c>, or keys that settings have all removed.</summary>
    public virtual bool IsNull => false;
}

/// <summary>A single value. Its text is null for YAML's null.</summary>
internal sealed record ScalarNode(string? Text, int? Line) : Node(Line)
{
    public override bool IsNull => Text is null;

    /// <summary>Whether nothing at all was written, not even <c>null</c>.</summary>
    public bool IsBlank { get; init; }
}

internal sealed record ListNode(IReadOnlyList<Node> Items, int? Line) : Node(Line)
{
    /// <summary>Two items that may be one number split at its comma, as they were written.</summary>
    public string? SplitNumber { get; init; }
}

internal sealed record MapNode(IReadOnlyList<Pair> Pairs, int? Line) : Node(Line)
{
    public override bool IsNull => Pairs.Count > 0 && Pairs.All(pair => pair.Line is null && pair.Value.IsNull);
}

/// <summary>A key as it was written, its value, and the key's line.</summary>
internal sealed record Pair(string Key, Node Value, int? Line);
