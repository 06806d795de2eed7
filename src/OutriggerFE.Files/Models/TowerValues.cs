using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Files.Text;
using OutriggerFE.Files.Yaml;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>The kinds of value that a tower's keys take: words, plan points and steps.</summary>
internal static class TowerValues
{
    /// <summary>One value, or steps of them.</summary>
    public static Stepped<T> Stepped<T>(this Entry entry, Func<Entry, T> read, T unread)
    {
        if (entry.Node is not MapNode)
        {
            return read(entry);
        }

        var roof = entry.Reading.Storeys?.Height ?? double.NaN;
        var steps = entry["steps"].Items(InputLimits.Storeys, "[{to: storey 30, value: ...}, {to: roof, value: ...}]");
        return steps is null
            ? unread
            : new Stepped<T>(
                [.. steps.Select(step => step["to"].Height() / roof)],
                [.. steps.Select(step => read(step["value"]))]
            );
    }

    public static string? Word(this Entry? entry, params string[] choices)
    {
        var word = Array.Find(choices, choice => entry?.Is(choice) == true);
        if (word is null)
        {
            entry?.Fail($"this must be {Spelling.Either(choices)}");
        }

        return word;
    }

    /// <summary>One word, or a list of them.</summary>
    public static string[] Words(this Entry? entry, params string[] choices)
    {
        var items = entry?.Node is ListNode ? entry.Items(InputLimits.PlanPoints, "") ?? [] : [entry!];
        return [.. items.Select(item => item.Word(choices)).OfType<string>()];
    }

    public static PlanXY[] Points(this Entry line)
    {
        static PlanXY Point(Entry entry) =>
            entry.Pair("[9, 22]") is [var x, var y]
                ? new(x.Value(Dimension.Length), y.Value(Dimension.Length))
                : new(double.NaN, double.NaN);

        var points = line.Node is ListNode { Items: [ScalarNode, ..] }
            ? [line]
            : line.Items(InputLimits.PlanPoints, "[[0, 9], [9, 9]]");
        return points is null ? [new(double.NaN, double.NaN)] : [.. points.Select(Point)];
    }
}
