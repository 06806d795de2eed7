using OutriggerFE.Buildings;
using OutriggerFE.Files.Text;
using OutriggerFE.Files.Yaml;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>Turns a model's tree into a building, with NaN for each number that it had to report.</summary>
internal static class ModelReader
{
    public static Building Read(Node tree, Reading reading, string defaultName)
    {
        var root = new Entry(reading, tree, ModelKeys.Root, "", tree.Line ?? 1);
        reading.Units = root.Optional("units") is { } units ? Units(units) : null;
        var import = ImportReader.Open(root);
        reading.Storeys = import switch
        {
            null => StoreyReader.Read(root["storeys"]),
            { Levels: [] } => null,
            _ => import.ToStoreys(),
        };
        var outriggers = root.Optional("outriggers")?.Items(InputLimits.Outriggers, "[{at: free}, {at: roof}]") ?? [];
        reading.Outriggers = outriggers.Count;
        var kind = Kind(root);
        var tower = kind == "tower" ? new TowerReader(root["tower"], import) : null;
        LateralSystem system = kind switch
        {
            "tower" => tower!.Read(outriggers),
            "tube" => TubeReader.Read(root),
            _ => StickReader.Read(root),
        };
        var name = Name(root.Optional("name"));
        return new(reading.Storeys ?? new(1, double.NaN), system)
        {
            Name = string.IsNullOrEmpty(name) ? defaultName : name,
            Outriggers = [.. outriggers.Select(outrigger => OutriggerReader.Read(outrigger, system, tower))],
            Loads = root.Optional("loads") is { Node: not ListNode { Items: [] } } loads ? Loads(loads) : [],
            PDelta = ChecksReader.PDelta(root.Optional("p-delta")) ?? (import?.PDelta is null ? 0 : 1),
            Limits = ChecksReader.Limits(root.Optional("limits")),
            Units = reading.Units ?? (reading.CustomaryMajority > 0 ? Named("kip-ft")! : UnitSystem.KilonewtonMetre),
        };
    }

    /// <summary>Whether this version reads the file's format. If not, its other faults mean nothing.</summary>
    public static bool CheckFormat(Node tree, Reading reading)
    {
        if (tree is not MapNode map || KeyPath.Find(map, ["format"]).Pair is not { Value.IsNull: false } pair)
        {
            return true;
        }

        var entry = new Entry(reading, pair.Value, null, "format", pair.Line);
        var format = entry.Whole();
        if (format is < 1 or > ModelKeys.Format)
        {
            entry.Fail(
                format < 1
                    ? $"there is no format {format}; write {ModelKeys.Format}"
                    : $"the file is of format {format}, and this version reads {ModelKeys.Format}; update OutriggerFE"
            );
        }

        return format is not > ModelKeys.Format;
    }

    /// <summary>Which structure the file describes. The keys of any other are faults.</summary>
    private static string Kind(Entry root)
    {
        bool Has(string key) => root[key].Exists || (root[key].IsExplained && !root["core"].Exists);
        string[] in3D = ["tower", "tube"];
        if ((Array.Find(in3D, key => root[key].Exists) ?? Array.Find(in3D, Has)) is not { } kind)
        {
            return "stick";
        }

        foreach (var key in ((string[])["core", "frame", "columns", "mass", "foundation", "tube"]).Except([kind]))
        {
            var other = key == "tube" ? "tube" : "stick";
            root.Optional(key)?.Fail(
                $"this key describes a {other}, and the file has a {kind}; remove one or the other"
            );
        }

        return kind;
    }

    // YAML takes [draft] for a list.
    private static string? Name(Entry? entry) =>
        entry?.Node is ListNode { Items: [ScalarNode word] }
            ? $"[{word.Text}]"
            : entry?.Text("a name, in quotes if it has brackets or a colon");

    private static Load[] Loads(Entry loads)
    {
        if (loads.Names.Count() > InputLimits.Loads)
        {
            loads.Fail($"there are more loads than the limit of {InputLimits.Loads}");
            return [];
        }

        return [.. loads.Names.Select(name => LoadReader.Read(name, loads[name]))];
    }

    private static UnitSystem Units(Entry entry)
    {
        var names = Spelling.Either([.. UnitSystem.All.Select(system => system.Name)]);
        var text = entry.Text(names);
        if (text is not null && Named(text) is null)
        {
            entry.Fail($"{Typography.Quote(text)} is not a system of units; choose {names}");
        }

        return Named(text ?? "") ?? UnitSystem.KilonewtonMetre;
    }

    private static UnitSystem? Named(string name) =>
        UnitSystem.All.FirstOrDefault(system => Spelling.Fold(system.Name) == Spelling.Fold(name));
}
