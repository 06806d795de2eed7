using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.Imports;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Buildings.Towers;
using OutriggerFE.Files.Imports;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Models;

/// <summary>Reads the keys that bring in another program's model, and that name its groups and load patterns.</summary>
internal static class ImportReader
{
    /// <summary>Stands for a file that is at fault, so that the rest of the model file is still checked.</summary>
    public static DrawnModel Unread { get; } = new("", "", []);

    /// <summary>Null if the model has no import.</summary>
    public static DrawnModel? Open(Entry root)
    {
        if (root.Optional("tower")?.Optional("import") is not { } import)
        {
            return null;
        }

        var tower = root["tower"];
        var floors = tower.Optional("floors");
        var ofFloors = floors?.Names.Where(key => key != "slab").Select(key => floors[key]) ?? [];
        Entry[] stated = [.. ofFloors, tower["foundation"], tower["members"]];
        foreach (var entry in stated.Where(entry => entry.Exists))
        {
            entry.Fail("this comes from the imported file; remove the key");
        }

        var reading = root.Reading;
        var faults = reading.Faults.Count + reading.Check.Faults.Count;
        var options = new ImportOptions(Sections(tower.Optional("sections")))
        {
            KeepsManySidedSlabs =
                tower.Optional("many-sided-slabs").Word("keep", "drop") is { } word
                    ? word == "keep"
                    : null,
        };
        var name = import.Text("the name of an .e2k or .s2k file");
        if (name is null || reading.Faults.Count + reading.Check.Faults.Count > faults)
        {
            return Unread;
        }

        try
        {
            var model = WithStoreys(root["storeys"], reading.Tables.Import(name, options));
            reading.Notes.AddRange(model.HowLevelsWereFound is { } found ? [found] : []);
            reading.Notes.AddRange(model.Notes);
            reading.Warnings.AddRange(model.Warnings);
            return model;
        }
        catch (InputException error)
        {
            reading.Faults.AddRange(error.Faults.Where(fault => fault.Line is not null));
            error.Faults.Where(fault => fault.Line is null).ToList().ForEach(fault => import.Fail(fault.ToString()));
            return Unread;
        }
    }

    /// <summary>Null after a fault.</summary>
    public static ObjectGroup? Group(Entry entry, DrawnModel? model)
    {
        if (model is null)
        {
            entry.Fail("a group is part of an imported model; add tower.import, or give members");
            return null;
        }

        if (Named(entry, "group", model, model.Groups) is not { } name)
        {
            return null;
        }

        var group = ObjectGroup.Of(model, name);
        if (group.IsEmpty)
        {
            entry.Fail("nothing in this group can move; put the outrigger's braces, beams and walls in it");
        }

        return group.IsEmpty ? null : group;
    }

    /// <summary>A load pattern's forces along the load, on each floor; null after a fault.</summary>
    public static double[]? Pattern(Entry entry)
    {
        const string Table = "export its Story Forces table, and name that under 'shears:'";
        if (entry.Reading.Import is not { Source: var model } tower)
        {
            entry.Fail("a load pattern is part of an imported model; add tower.import, or give the forces");
            return null;
        }

        if (Named(entry, "load pattern", model, [.. model.Patterns.Select(known => known.Name)]) is not { } name)
        {
            return null;
        }

        var pattern = model.Patterns.First(known => known.Name == name);
        if (pattern.WhyUnknown is { } reason)
        {
            entry.Fail($"the forces of {Typography.Quote(name)} are not in the file: {reason}; {Table}");
            return null;
        }

        if (entry.Try(() => PatternForces.Of(model, pattern)) is not { } forces)
        {
            return null;
        }

        var along = Array.ConvertAll(forces, force => tower.IsLoadedInY ? force.Y : force.X);
        var across = forces.Sum(force => Math.Abs(tower.IsLoadedInY ? force.X : force.Y));
        var other = tower.IsLoadedInY ? 'x' : 'y';
        if (along.Sum(Math.Abs) <= 1e-6 * across)
        {
            entry.Fail(across > 0
                ? $"this pattern acts along {other}; write 'direction: {other}' under tower"
                : $"this pattern has no lateral forces in the file; {Table}");
            return null;
        }

        var lost = across > 1e-6 * along.Sum(Math.Abs)
            ? $"any torsion, vertical forces and forces along {other} are"
            : "any torsion and vertical forces are";
        var note = $"the pattern's forces act at the floors' centres of mass, so {lost} left out.";
        entry.Reading.Notes.Add(new(note, entry.Key));
        return along;
    }

    /// <summary>A file that has no storeys of its own takes the model file's, if there are any.</summary>
    private static DrawnModel WithStoreys(Entry entry, DrawnModel model)
    {
        if (!entry.Exists)
        {
            return model;
        }

        if (model.HowLevelsWereFound is null)
        {
            entry.Fail("this comes from the imported file; remove the key");
            return Unread;
        }

        var storeys = StoreyReader.Read(entry);
        return storeys is null ? Unread : entry.Try(() => DerivedLevels.With(model, storeys)) ?? Unread;
    }

    private static string? Named(Entry entry, string what, DrawnModel model, IReadOnlyList<string> names)
    {
        var name = entry.Text($"the name of a {what}");
        var known = names.OrderBy(other => other != name)
            .FirstOrDefault(other => other.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (name is not null && known is null && !ReferenceEquals(model, Unread))
        {
            var choices = names.Count > 0
                ? $"it has {string.Join(", ", names.Take(30))}"
                : $"it has none, so define the {what} in the model and export that again";
            entry.Fail($"the imported file has no {what} {Typography.Quote(name)}; {choices}");
        }

        return known;
    }

    private static Dictionary<string, CrossSection> Sections(Entry? all)
    {
        CrossSection Read(Entry entry)
        {
            var shape = MemberReader.Section(entry);
            TowerCheck.Section(entry.Reading.Check, entry.Key, shape);
            return shape.At(0);
        }

        return all?.Names.ToList().ToDictionary(name => name, name => Read(all[name])) ?? [];
    }
}
