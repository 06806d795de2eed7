using OutriggerFE.Buildings;
using OutriggerFE.Files.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace OutriggerFE.Files.Yaml;

/// <summary>Builds nodes from the YAML parser's events, counting depth and aliases as they come.</summary>
internal sealed class YamlTree(string text, bool numbered)
{
    private readonly Parser parser = new(new StringReader(text));
    private readonly Dictionary<string, (Node Node, int Size)> anchors = [];
    private int size;

    /// <summary>The tree of a file, or of a setting's value if there is no file.</summary>
    public static Node Parse(string text, string? file)
    {
        text = Typography.PlainSpaces(text);
        var tree = new YamlTree(text, file is not null);
        try
        {
            YamlAdvice.CheckNesting(text);
            return tree.ReadDocument();
        }
        catch (InputException error)
        {
            throw new InputException([error.Faults[0] with { File = file }]);
        }
        catch (Exception error) when (error
            is YamlException or InvalidOperationException or ArgumentException or FormatException or OverflowException)
        {
            var reached = (int)(tree.parser.Current?.End.Line ?? 1);
            throw new InputException([YamlAdvice.Explain(error, text, reached) with { File = file }]);
        }
    }

    private Node ReadDocument()
    {
        Node root = new ScalarNode(null, null);
        parser.Consume<StreamStart>();
        while (parser.TryConsume<DocumentStart>(out var start))
        {
            var document = Read(0);
            if (!document.IsNull && !root.IsNull)
            {
                throw Refuse("a second document starts here; a file holds one model, so remove the '---'", start);
            }

            root = document.IsNull ? root : document;
            parser.Consume<DocumentEnd>();
        }

        return root;
    }

    private Node Read(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var before = size;
        Count(1, start);
        Node node = start switch
        {
            _ when depth > InputLimits.ModelDepth => throw Refuse(YamlAdvice.TooDeep, start),
            Scalar scalar => ToNode(scalar),
            SequenceStart list => ReadList(list, depth + 1),
            MappingStart map => ReadMap(map, depth + 1),
            AnchorAlias alias => Resolve(alias),
            _ => throw Refuse("a value is missing here", start),
        };
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor.Value] = (node, size - before);
        }

        return node;
    }

    private ScalarNode ToNode(Scalar scalar)
    {
        var isNull = scalar is { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" };
        return new(isNull ? null : scalar.Value, LineOf(scalar)) { IsBlank = isNull && scalar.Value.Length == 0 };
    }

    private Node Resolve(AnchorAlias alias)
    {
        if (!anchors.TryGetValue(alias.Value.Value, out var anchor))
        {
            var name = Typography.Shorten(alias.Value.Value);
            throw Refuse($"*{name} needs a value marked &{name} that ends before it; put other text in quotes", alias);
        }

        Count(anchor.Size, alias);
        return anchor.Node;
    }

    private ListNode ReadList(SequenceStart start, int depth)
    {
        List<Node> items = [];
        List<Scalar> scalars = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            if (start.Style == SequenceStyle.Flow && parser.Accept<Scalar>(out var scalar))
            {
                scalars.Add(scalar);
            }

            items.Add(Read(depth));
        }

        return new(items, LineOf(start)) { SplitNumber = DecimalCommas.FindSplitNumber(scalars) };
    }

    private MapNode ReadMap(MappingStart start, int depth)
    {
        List<Pair> pairs = [];
        List<Pair> merged = [];
        Scalar? previous = null;
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var first = parser.Current!;
            if (Read(depth) is not ScalarNode name)
            {
                throw Refuse("a key must be a word; put it in quotes if it has brackets", first);
            }

            parser.Accept<Scalar>(out var scalar);
            var value = Read(depth);
            if (value.IsNull && first is Scalar tail && previous is not null && DecimalCommas.Joins(previous, tail))
            {
                // In {height: 3,5 m} YAML sees a key "5 m" with no value, which can only be the rest of the number.
                var head = (ScalarNode)pairs[^1].Value;
                pairs[^1] = pairs[^1] with { Value = head with { Text = $"{head.Text},{tail.Value}" } };
                previous = head.Text!.Length < 100 ? tail : null;
            }
            else if (name.Text == "<<" && value is not ScalarNode)
            {
                IReadOnlyList<Node> sources = value is ListNode list ? list.Items : [value];
                merged.AddRange(
                    sources.SelectMany(source =>
                        (source as MapNode)?.Pairs ?? throw Refuse("<< merges keys, not single values", first)
                    )
                );
                previous = null;
            }
            else
            {
                pairs.Add(new(name.Text ?? (first as Scalar)?.Value ?? "", value, LineOf(first)));
                previous = value.IsNull ? null : scalar;
            }
        }

        if (merged.Count > 0)
        {
            var own = pairs.Select(pair => pair.Key).ToHashSet(StringComparer.OrdinalIgnoreCase);
            pairs.AddRange(merged.Where(pair => own.Add(pair.Key)));
        }

        return new(pairs, LineOf(start));
    }

    private void Count(int nodes, ParsingEvent at)
    {
        size += nodes;
        if (size > InputLimits.ModelNodes)
        {
            throw Refuse($"with aliases expanded, keys and values exceed the limit of {InputLimits.ModelNodes}", at);
        }
    }

    private int? LineOf(ParsingEvent at) => numbered ? (int)at.Start.Line : null;

    private InputException Refuse(string message, ParsingEvent at) => new(message, line: LineOf(at));
}
