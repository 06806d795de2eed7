using OutriggerFE.Files.Quantities;

namespace OutriggerFE.Files.Yaml;

/// <summary>One item of the project's own YAML data, such as a claim or a ready study.</summary>
internal sealed record Fields(MapNode Map, string File)
{
    /// <summary>The file's one map.</summary>
    public static Fields Of(string text, string file) =>
        YamlTree.Parse(text, file) is MapNode map
            ? new(map, file)
            : throw new InputException("this must be a map of keys", file: file);

    public string Required(string key) => Text(key) ?? throw Fault(key, "this is missing");

    public string? Text(string key) =>
        Words(key) switch
        {
            [] => null,
            [var one] => one,
            _ => throw Fault(key, "this must be one value"),
        };

    /// <summary>A value, or a list of them, or lists of lists laid end to end. Empty if the key is absent.</summary>
    public string[] Words(string key) => [.. Flatten(Find(key))];

    public double[] Numbers(string key) =>
        Array.ConvertAll(Words(key), word => Number.Parse(word) ?? throw Fault(key, $"'{word}' is not a number"));

    public IEnumerable<Fields> Items(string key) =>
        ((Find(key) as ListNode)?.Items ?? []).OfType<MapNode>().Select(item => new Fields(item, File));

    public InputException Fault(string key, string message) => new(message, key, File, Find(key)?.Line ?? Map.Line);

    private static IEnumerable<string> Flatten(Node? node) =>
        node switch
        {
            ScalarNode { Text: { } text } => [text.Trim()],
            ListNode list => list.Items.SelectMany(Flatten),
            _ => [],
        };

    private Node? Find(string key) => Map.Pairs.FirstOrDefault(pair => pair.Key == key)?.Value;
}
