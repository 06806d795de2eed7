using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Meshing;
using static System.FormattableString;

namespace OutriggerFE.Buildings.Imports;

/// <summary>What was read of an imported model and how it is idealised, for the user to check.</summary>
internal static class ImportSummary
{
    /// <summary>In whole sentences.</summary>
    public static IEnumerable<string> Of(ImportedTower tower, Model3D model)
    {
        var source = tower.Source;
        var building = model.Building;
        var areas = source.Areas.Where(area => area.Section is not null).ToLookup(area => area.IsWall);
        var shells = model.Members.OfType<ShellMember>().Count();
        var frames = model.Members.Count(member => member is not ShellMember && !EmbeddedBeams.IsOne(member));
        yield return $"Read from {source.Program}: {Plural.Of(model.Storeys.Count, "storey")}, "
            + $"{source.Frames.Count} frames, "
            + $"{areas[true].Count()} walls, {areas[false].Count()} slabs and "
            + $"{source.Areas.Count(area => area.IsOpening)} openings. They became "
            + $"{frames} frame elements and {shells} shells.";
        yield return Masses(source, model.Inertias([]), tower.Groups.Count > 0);

        var slabs = model.Floors.Count(floor => floor.Slab is not null);
        var flexible = model.Floors.Count(floor => !floor.IsRigid) - slabs;
        if (slabs > 0)
        {
            yield return $"A slab takes the place of the diaphragms on {Plural.Of(slabs, "floor")}. "
                + "It covers the floor's level areas, or else the convex hull of its members, "
                + "and loads act at its centroid.";
        }

        if (slabs < model.Storeys.Count)
        {
            var each = slabs > 0 ? "other floor" : "floor";
            yield return $"Loads act, and sway is read, at each {each}'s centre of mass. Nothing has vertical mass."
                + (flexible == 0
                    ? $" Each {each} is one rigid diaphragm, which carries its storey's mass."
                    : $" On {Plural.Of(flexible, "floor")} with no single rigid diaphragm, sway is a mean of "
                        + "columns and walls.");
        }
        if (source.PDelta is { Patterns: var patterns })
        {
            var weight = patterns.Count == 0 ? "the mass" : Combination(patterns);
            var factor = building.PDelta == 1 ? "" : Invariant($"{building.PDelta:G4} times ");
            yield return building.PDelta == 0
                ? $"The file's P-delta is turned off. The buckling factor is a multiple of the weight of {weight}."
                : $"P-delta takes {factor}the weight of {weight}, as the file says. It softens each storey as a "
                    + "whole, by P/h, and not member by member.";
        }

        foreach (var group in tower.Groups)
        {
            var staying = group.Staying is [var first, ..]
                ? $" Its slabs, and the building's own columns and walls, stay; the first of those is {first.Name}."
                : "";
            yield return $"The group {group.Name} was drawn {Plural.Of(group.Storeys, "storey")} deep under "
                + $"{source.Levels[group.Top].Name} (storey {group.Top}). Its {group.Frames.Length} frames and "
                + $"{group.Walls.Length} walls are taken out, and nothing replaces them there.{staying}";
        }
    }

    private static string Combination(IReadOnlyDictionary<string, double> factors) =>
        string.Join(" + ", factors.Select(term => Invariant($"{term.Value:G4} {term.Key}")));

    // A run of floors with the same mass is given once.
    private static string Masses(DrawnModel source, FloorInertia[] floors, bool hasGroups)
    {
        var tonnes = Array.ConvertAll(floors, floor => Invariant($"{floor.Mass / 1000:G5}"));
        int[] starts = [.. Enumerable.Range(0, floors.Length).Where(i => i == 0 || tonnes[i] != tonnes[i - 1])];
        string Run(int first, int next) =>
            source.Levels[first + 1].Name
            + (next - first > 1 ? $" to {source.Levels[next].Name}" : "")
            + $": {tonnes[first]}";

        var runs = starts.Zip(starts.Skip(1).Append(floors.Length), Run);
        return Invariant($"The mass above the base is {floors.Sum(floor => floor.Mass) / 1000:G6} t")
            + $"{(hasGroups ? ", without the outriggers" : "")}. Each floor has, in t: {string.Join("; ", runs)}.";
    }
}
