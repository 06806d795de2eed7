using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Towers;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>Reads the walls, columns, beams and braces of a tower or an outrigger.</summary>
internal sealed class MemberReader(MaterialReader materials)
{
    // The keys that each kind of member has, beside those that all have.
    private static readonly Dictionary<string, string[]> Kinds = new()
    {
        ["wall"] = ["thickness", "openings", "core"],
        ["column"] = ["section", "angle", "core"],
        ["beam"] = ["section", "ends"],
        ["brace"] = ["area", "pattern", "storeys"],
    };

    // Stands for a member of no known kind, so that the rest of the file is still checked.
    private static TowerMember Unread => new TowerWalls(double.NaN) { Points = [new(double.NaN, double.NaN)] };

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

    public TowerMember[] Members(Entry list, bool inOutrigger)
    {
        var items =
            list.Items(InputLimits.Members, "[{column: [[22, 9]], section: {diameter: 2 m}, material: concrete}]");
        return [.. (items ?? []).Select(item => Member(item, inOutrigger))];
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

    private static TowerBraces Braces(Entry entry, bool inOutrigger)
    {
        static Diagonals Named(string word) => word == "x" ? Diagonals.Crossed : Enum.Parse<Diagonals>(word, true);
        if (inOutrigger)
        {
            entry.Optional("storeys")?.Fail("an outrigger's braces run through its whole depth; remove this");
        }

        var pattern = entry.Optional("pattern").Words("x", "up", "down").DefaultIfEmpty("x").Select(Named);
        return new(entry["area"].Profile(Dimension.Area), [.. pattern], entry.Optional("storeys")?.Whole() ?? 1);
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
                new TowerBeams(Section(entry["section"]), entry.Optional("ends").Word("fixed", "pinned") == "pinned"),
            _ => Braces(entry, inOutrigger),
        };
        return member with
        {
            Key = entry.Key,
            Points = entry[kind].Points(),
            Material = materials.Of(entry),
            Between = entry.Optional("between") is { } between ? OutriggerReader.Between(between) : null,
            IsCore =
                entry.Optional("core").Word("true", "false", "yes", "no") is { } word ? word is "true" or "yes" : null,
        };
    }
}
