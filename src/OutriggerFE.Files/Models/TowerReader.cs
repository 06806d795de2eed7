using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.Imports;
using OutriggerFE.Buildings.Towers;
using OutriggerFE.Files.Text;
using OutriggerFE.Files.Yaml;
using OutriggerFE.Slabs;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>Reads a tower, and the members of its outriggers, which share its materials.</summary>
/// <param name="tower">Its key.</param>
/// <param name="import">The model that it imports, if any.</param>
internal sealed class TowerReader(Entry tower, DrawnModel? import)
{
    private static readonly Material Unknown = new(double.NaN, double.NaN, double.NaN);

    // The keys that each kind of member has, beside those that all have.
    private static readonly Dictionary<string, string[]> Kinds = new()
    {
        ["wall"] = ["thickness", "openings", "core"],
        ["column"] = ["section", "angle", "core"],
        ["beam"] = ["section", "ends"],
        ["brace"] = ["area", "pattern", "storeys"],
    };

    private readonly Dictionary<string, Material> materials =
        (import is null || tower["materials"].Exists ? Materials(tower["materials"]) : [])
            .UnionBy(import?.Materials ?? new Dictionary<string, Material>(), material => material.Key)
            .ToDictionary();

    private readonly Dictionary<string, ObjectGroup?> groups = [];

    /// <param name="outriggers">The groups that they name are taken out of an imported model.</param>
    public LateralSystem Read(IEnumerable<Entry> outriggers)
    {
        foreach (var group in outriggers.Select(outrigger => outrigger.Optional("group")).OfType<Entry>())
        {
            groups[group.Key] = ImportReader.Group(group, import);
        }

        var mirrors = Words(tower.Optional("mirror"), "x", "y");
        var mirror = new Mirroring(mirrors.Contains("x"), mirrors.Contains("y"));
        var isLoadedInY = Word(tower.Optional("direction"), "x", "y") == "y";
        var slab = SlabOf(tower.Optional("floors")?.Optional("slab"));
        var meshSize = tower.Optional("mesh")?.Value(Dimension.Length);
        if (import is not null)
        {
            return tower.Reading.Import = new ImportedTower(import)
            {
                Groups = [.. groups.Values.OfType<ObjectGroup>().DistinctBy(group => group.Name)],
                Meshes = tower.Reading.Tables.Meshes,
                Mirror = mirror,
                IsLoadedInY = isLoadedInY,
                FloorSlab = slab,
                MeshSize = meshSize,
            };
        }

        tower.Optional("sections")?.Fail("these are for an imported model; give each member its own section");
        tower.Optional("many-sided-slabs")?.Fail("this is for an imported model; remove the key");
        var floors = tower["floors"];
        var foundation = tower.Optional("foundation");
        return new Tower(
            Members(tower["members"], inOutrigger: false),
            Outline(floors),
            floors["mass"].Profile(Dimension.MassPerArea)
        )
        {
            Mirror = mirror,
            IsLoadedInY = isLoadedInY,
            FloorSlab = slab,
            MeshSize = meshSize,
            Foundation = new Foundation(
                Spring(foundation?.Optional("columns"), Dimension.ForcePerLength),
                Spring(foundation?.Optional("walls"), Dimension.Stress)
            ),
        };
    }

    public OutriggerMembers Outrigger(Entry outrigger)
    {
        if (outrigger.Optional("group") is not { } entry)
        {
            return new(outrigger.Optional("storeys")?.Whole() ?? 1, Members(outrigger["members"], inOutrigger: true));
        }

        (outrigger.Optional("members") ?? outrigger.Optional("storeys"))?.Fail("a group has its own; remove this key");
        var group = groups[entry.Key];
        return new(group?.Storeys ?? 1, []) { Group = group?.Name ?? "" };
    }

    /// <summary>One value, or steps of them.</summary>
    private static Stepped<T> Stepped<T>(Entry entry, Func<Entry, T> read, T unread)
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

    private static Stepped<PlanXY[]> Outline(Entry floors)
    {
        // A last corner may repeat the first.
        static PlanXY[] Corners(Entry entry)
        {
            var points = Points(entry);
            return
            [
                .. points.Where(
                    (at, i) =>
                        points.Length == 1 || !(at.DistanceTo(points[(i + 1) % points.Length]) <= 2 * PlanXY.Tolerance)
                ),
            ];
        }

        PlanXY[] unread = [new(double.NaN, double.NaN)];
        if (floors.Optional("outline") is { } outline)
        {
            return Stepped(outline, Corners, unread);
        }

        var depth = floors["depth"].Value(Dimension.Length);
        var width = floors["width"].Value(Dimension.Length);
        var isSound = floors.Reading.Check.Positive("tower.floors.depth", depth, Magnitude.Length)
            & floors.Reading.Check.Positive("tower.floors.width", width, Magnitude.Length);
        return isSound ? FloorOutline.Rectangle(depth, width).Rings[0] : unread;
    }

    private static TowerWalls Walls(Entry entry)
    {
        static WallOpening Opening(Entry one) =>
            new(
                one["from"].Value(Dimension.Length),
                one["to"].Value(Dimension.Length),
                one["height"].Value(Dimension.Length)
            );

        var openings =
            entry.Optional("openings")?.Items(InputLimits.Openings, "[{from: 8 m, to: 10 m, height: 2.4 m}]");
        return new(entry["thickness"].Profile(Dimension.Length)) { Openings = [.. openings?.Select(Opening) ?? []] };
    }

    private static double? Spring(Entry? entry, Dimension dimension) =>
        entry is null || entry.Is("rigid") ? null : entry.Value(dimension);

    // A faulty material is reported as itself, and its members then pass over it.
    private static Dictionary<string, Material> Materials(Entry all)
    {
        var check = all.Reading.Check;
        Material Read(Entry entry)
        {
            var e = entry["E"].Value(Dimension.Stress);
            var poisson = entry["poisson"].Value(Dimension.None);
            var density = entry["density"].Value(Dimension.Density);
            var isSound = check.Positive(entry["E"].Key, e, Magnitude.Stiffness)
                & check.Within(entry["poisson"].Key, poisson, 0, 0.499)
                & check.ZeroOrPositive(entry["density"].Key, density, Magnitude.Action);
            return isSound ? new Material(e, e / (2 * (1 + poisson)), density) : Unknown;
        }

        return all.Names.ToList().ToDictionary(name => name, name => Read(all[name]));
    }

    public static string? Word(Entry? entry, params string[] choices)
    {
        var word = Array.Find(choices, choice => entry?.Is(choice) == true);
        if (word is null)
        {
            entry?.Fail($"this must be {Spelling.Either(choices)}");
        }

        return word;
    }

    /// <summary>One word, or a list of them.</summary>
    private static string[] Words(Entry? entry, params string[] choices)
    {
        var items = entry?.Node is ListNode ? entry.Items(InputLimits.PlanPoints, "") ?? [] : [entry!];
        return [.. items.Select(item => Word(item, choices)).OfType<string>()];
    }

    private static PlanXY[] Points(Entry line)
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

    public static SectionShape Section(Entry section)
    {
        bool Has(string key) => section[key].Exists;
        string[] needed = section switch
        {
            _ when Has("A") || Has("I") || Has("J") || Has("I-across") || Has("shear-area") => ["A", "I", "J"],
            _ when Has("diameter") => ["diameter"],
            _ when Has("flange") || Has("web") => ["width", "depth", "flange", "web"],
            _ => ["width", "depth"],
        };
        static Dimension DimensionOf(string key) => key switch
        {
            "A" or "shear-area" => Dimension.Area,
            "I" or "I-across" or "J" => Dimension.SecondMoment,
            _ => Dimension.Length,
        };
        return new(needed.Union(section.Names).ToDictionary(key => key, key => section[key].Profile(DimensionOf(key))));
    }

    private static TowerBraces Braces(Entry entry, bool inOutrigger)
    {
        static Diagonals Named(string word) => word == "x" ? Diagonals.Crossed : Enum.Parse<Diagonals>(word, true);
        if (inOutrigger)
        {
            entry.Optional("storeys")?.Fail("an outrigger's braces run through its whole depth; remove this");
        }

        var pattern = Words(entry.Optional("pattern"), "x", "up", "down").DefaultIfEmpty("x").Select(Named);
        return new(entry["area"].Profile(Dimension.Area), [.. pattern], entry.Optional("storeys")?.Whole() ?? 1);
    }

    // Stands for a member of no known kind, so that the rest of the file is still checked.
    private static TowerMember Unread => new TowerWalls(double.NaN) { Points = [new(double.NaN, double.NaN)] };

    private TowerMember[] Members(Entry list, bool inOutrigger)
    {
        var items =
            list.Items(InputLimits.Members, "[{column: [[22, 9]], section: {diameter: 2 m}, material: concrete}]");
        return [.. (items ?? []).Select(item => Member(item, inOutrigger))];
    }

    private TowerMember Member(Entry entry, bool inOutrigger)
    {
        if (Kinds.Keys.FirstOrDefault(key => entry[key].Exists) is not { } kind)
        {
            entry.FailWithout($"say what it is, with its points: {Spelling.Either([.. Kinds.Keys])}");
            return Unread with { Key = entry.Key };
        }

        foreach (var stray in Kinds.Values.SelectMany(keys => keys).Except(Kinds[kind]))
        {
            entry.Optional(stray)?.Fail($"a {kind} has no {stray}; its own keys are {string.Join(", ", Kinds[kind])}");
        }

        TowerMember member = kind switch
        {
            "wall" => Walls(entry),
            "column" =>
                new TowerColumns(Section(entry["section"]), entry.Optional("angle")?.Value(Dimension.None) ?? 0),
            "beam" =>
                new TowerBeams(Section(entry["section"]), Word(entry.Optional("ends"), "fixed", "pinned") == "pinned"),
            _ => Braces(entry, inOutrigger),
        };
        return member with
        {
            Key = entry.Key,
            Points = Points(entry[kind]),
            Material = MaterialOf(entry),
            Between = entry.Optional("between") is { } between ? OutriggerReader.Between(between) : null,
            IsCore =
                Word(entry.Optional("core"), "true", "false", "yes", "no") is { } word ? word is "true" or "yes" : null,
        };
    }

    private Slab? SlabOf(Entry? entry)
    {
        if (entry is null || entry.Is("false"))
        {
            return null;
        }

        if (!entry.Is("true"))
        {
            return new Slab(entry["thickness"].Profile(Dimension.Length), MaterialOf(entry));
        }

        if (import is null)
        {
            entry.Fail(
                "true is for an imported file's own slabs; give one such as {thickness: 200 mm, material: concrete}"
            );
        }

        return import is null ? null : Slab.OfFile;
    }

    private Stepped<Material> MaterialOf(Entry member)
    {
        var factor = member.Optional("stiffness")?.Value(Dimension.None) ?? 1;
        var isSound = member.Reading.Check.Within($"{member.Key}.stiffness", factor, 1e-6, 1e6);
        return Stepped(member["material"], Named, Unknown)
            .Select(material => isSound ? material with { E = factor * material.E, G = factor * material.G } : Unknown);
    }

    private Material Named(Entry entry)
    {
        var choices = materials.Count > 0 ? Spelling.Either([.. materials.Keys]) : "one of tower.materials";
        var name = entry.Exists || materials.Count != 1 ? entry.Text(choices) : materials.Keys.Single();
        var known = materials.Keys.OrderBy(key => key != name)
            .FirstOrDefault(key => key.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (name is not null && known is null && !ReferenceEquals(import, ImportReader.Unread))
        {
            entry.Fail($"there is no material {Typography.Quote(name)}; give {choices}");
        }

        return known is null ? Unknown : materials[known];
    }
}
