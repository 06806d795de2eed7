using OutriggerFE.Buildings;
using OutriggerFE.Files.Text;
using OutriggerFE.Files.Yaml;

namespace OutriggerFE.Files.Models;

/// <summary>One change to a model file, as <c>--set KEY=VALUE</c> makes it. The value is any YAML.</summary>
internal sealed record Setting(string Key, string Value)
{
    /// <summary>What stands in place of a file's name in a setting's faults.</summary>
    public const string Source = "--set";

    public static Setting Parse(string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var value]
            ? new(key, value)
            : throw new InputException(
                $"{Typography.Quote(text)} needs the form KEY=VALUE, such as frame.alpha=6",
                file: Source
            );

    /// <summary>A tree with this change, which shares the rest with the original.</summary>
    public Node ApplyTo(Node root)
    {
        try
        {
            var path = KeyPath.Split(Key);
            if (path.Contains("") || path.Length > InputLimits.ModelDepth)
            {
                throw new InputException("this is not a key; write it like outriggers[1].arm.EI");
            }

            if (string.IsNullOrWhiteSpace(Value))
            {
                throw new InputException("give a value, or null to remove the key");
            }

            return Value.Length <= InputLimits.ModelBytes
                ? Put(root, ModelKeys.Root, path, YamlTree.Parse(Value, null))
                : throw new InputException("the value is larger than a model may be");
        }
        catch (InputException error)
        {
            throw new InputException(error.Faults[0].Message, Typography.Shorten(Key), Source);
        }
    }

    private static Node Put(Node? node, KeySet? allowed, ReadOnlySpan<string> path, Node value) =>
        node switch
        {
            _ when path.IsEmpty => value,
            ListNode list when allowed is not { TakesAnyName: true } => PutItem(list, allowed, path, value),
            MapNode map => PutKey(map, allowed, path, value),
            _ when KeyPath.Index(path[0]) is not null && allowed is not { TakesAnyName: true } =>
                PutItem(new([], null), allowed, path, value),

            // There is nothing to remove under a plain value, such as "arm: rigid".
            ScalarNode { IsNull: false } when value.IsNull => node,
            _ => PutKey(new([], null), allowed, path, value),
        };

    private static ListNode PutItem(ListNode list, KeySet? allowed, ReadOnlySpan<string> path, Node value)
    {
        List<Node> items = [.. list.Items];
        var removes = path.Length == 1 && value.IsNull;
        var index = KeyPath.Index(path[0]) switch
        {
            null => throw new InputException($"say which item of the list, as in [1].{Typography.Shorten(path[0])}"),
            < 1 => throw new InputException("lists count from 1, so the first item is [1]"),
            var number when number > items.Count + (value.IsNull ? 0 : 1) => throw new InputException(
                $"there is no item {number}: the list has {items.Count}"
            ),
            var number => number.Value - 1,
        };
        var item = Put(items.ElementAtOrDefault(index), allowed, path[1..], value);
        items.RemoveRange(index, Math.Min(1, items.Count - index));
        items.InsertRange(index, removes ? [] : [item]);
        return list with { Items = items };
    }

    // A removed key stays as a null, so that the reader still checks its spelling.
    private static MapNode PutKey(MapNode map, KeySet? allowed, ReadOnlySpan<string> path, Node value)
    {
        var (old, parts) = KeyPath.Find(map, path, loosely: allowed is not { TakesAnyName: true });
        if (old is null && value.IsNull && path.Length == 1 && allowed is { TakesAnyName: true })
        {
            throw new InputException("there is no load of that name to remove");
        }

        var name = old?.Key ?? path[0];
        var key = allowed?.Find(name);
        var inner = Put(old?.Value, key is null ? null : allowed![key], path[parts..], value);
        var isSet = path.Length == parts || inner.Line is null;
        var pair = new Pair(name, inner, isSet || inner.IsNull ? null : old?.Line);
        bool IsRival(Pair other) =>
            key is not null && !value.IsNull && allowed!.Find(other.Key) is { } rival && allowed.AreRivals(key, rival);

        var pairs = old is null ? map.Pairs.Append(pair) : map.Pairs.Select(p => ReferenceEquals(p, old) ? pair : p);
        return map with { Pairs = [.. pairs.Where(other => !IsRival(other))] };
    }
}
