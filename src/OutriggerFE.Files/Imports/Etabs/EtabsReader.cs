using OutriggerFE.Buildings.Imports;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>Reads an ETABS text file, .e2k or .$et, of version 9 or of 2013 onwards.</summary>
internal static class EtabsReader
{
    private static readonly string[] Properties =
    [
        "POINT", "LINE", "AREA", "DIAPHRAGM", "FRAMESECTION", "SHELLPROP", "POINTSPRING", "LINESPRING", "AREASPRING",
        "SHELLUNIFORMLOADSET", "MASSSOURCELOAD", "MASSSOURCE", "AUTORECTMESH", "SEISMIC", "WIND",
    ];

    public static ImportedModel Read(string text, string path, IReadOnlyDictionary<string, CrossSection> supplied)
    {
        var file = new EtabsFile(path, EtabsRecord.Parse(text));
        file.ReadUnits();
        var geometry = new EtabsGeometry(file);
        geometry.ReadStoreys();
        var patterns = new EtabsPatterns(file);
        var loads = new EtabsLoads(file, patterns);
        var materials = new EtabsMaterials(file);
        var sections = new EtabsFrameSections(file, materials, supplied);
        var frames = new EtabsFrames(file, geometry, sections, loads).Read();
        if (sections.Missing.Count > 0)
        {
            throw new InputException(sections.Missing);
        }

        var areas = new EtabsAreas(file, geometry, new EtabsShellSections(file, materials), loads).Read();
        loads.RefuseStrays();
        var tolerance = Math.Clamp(file.Options("PREFERENCE")?.Size("MERGETOL") * file.Length ?? 1e-3, 1e-5, 0.05);
        var (lowest, highest) = UsedLevels(file, geometry.Levels, frames, areas, tolerance);
        int LevelOf(string storey, int line) => Math.Clamp(geometry.LevelOf(storey, line), lowest, highest) - lowest;
        var program = $"ETABS {Typography.Shorten(file.Version)}".Trim();
        var model = new ImportedModel(path, program, geometry.Levels[lowest..(highest + 1)])
        {
            Joints = Joints(file, geometry, loads),
            Frames = frames,
            Areas = areas,
            Materials = materials.All(),
            Groups = [.. file["GROUP"].Select(record => record[0]).Distinct()],
            Patterns = patterns.All(LevelOf),
            MassSource = patterns.MassSource(),
            PDelta = patterns.PDelta(),
            Active = file["ACTIVEDOF"].LastOrDefault() is { } active
                ? file.Directions(active[0], active.Line)
                : Direction.All,
            MergeTolerance = tolerance,
        };
        file.PassOverTheRest(Properties);
        return model with { Notes = file.Notes, Warnings = file.Warnings };
    }

    /// <summary>Empty storeys above and below the structure are left out.</summary>
    private static (int Lowest, int Highest) UsedLevels(
        EtabsFile file,
        List<Level> levels,
        FrameObject[] frames,
        AreaObject[] areas,
        double tolerance
    )
    {
        var corners = frames.Where(frame => frame.HasStiffness).SelectMany(frame => new[] { frame.Start, frame.End })
            .Concat(areas.Where(area => area.Section is not null).SelectMany(area => area.Corners));
        var heights = corners.Select(corner => corner.Z).DefaultIfEmpty().ToArray();
        var lowest = Math.Max(0, levels.Count(level => level.Z <= heights.Min() + tolerance) - 1);
        var highest = Math.Min(levels.Count - 1, levels.Count(level => level.Z < heights.Max() - tolerance));
        if (highest <= lowest)
        {
            throw file.Refusal("the model has no columns, braces or walls", null);
        }

        if (highest - lowest < levels.Count - 1)
        {
            var kept = $"the base is {levels[lowest].Name} and the roof is {levels[highest].Name}";
            file.Note($"empty storeys are left out, so {kept}", file["STORY"].First().Line);
        }

        return (lowest, highest);
    }

    private static JointObject[] Joints(EtabsFile file, EtabsGeometry geometry, EtabsLoads loads)
    {
        JointObject Bare(EtabsRecord record) =>
            new(
                $"joint {Typography.Shorten(record[0])} of {Typography.Shorten(record[1])}",
                record.Line,
                geometry.Position(record[0], geometry.LevelOf(record[1], record.Line), 0, record.Line)
            );

        var assigned = file["POINTASSIGN"].GroupBy(EtabsGeometry.ObjectOf)
            .Select(lines => Assigned(Bare(lines.First()), lines, file, geometry));
        var loaded = file["POINTLOAD"].GroupBy(EtabsGeometry.ObjectOf)
            .Select(lines => Bare(lines.First()) with { Loads = loads.OnJoint(lines) });
        return [.. assigned, .. loaded];
    }

    private static JointObject Assigned(
        JointObject joint,
        IEnumerable<EtabsRecord> lines,
        EtabsFile file,
        EtabsGeometry geometry
    )
    {
        var fields = new EtabsFields(file, joint.Name, lines, 2);
        var spring = fields.Text("SPRINGPROP") is { } name
            ? file.Definition("POINTSPRING", "spring", name, fields)
            : null;
        (Direction, double) Spring(string key)
        {
            var unit = key[0] == 'U' ? file.Force / file.Length : file.Force * file.Length;
            return (file.Directions(key, fields.Line), unit * (spring?.Size(key) ?? fields.Size($"SPRING{key}") ?? 0));
        }

        var mass = (fields.Size("MASSUXUY") ?? 0) * file.Mass;
        var diaphragm = geometry.RigidDiaphragm(fields);
        joint = joint with
        {
            Restraints = file.Directions(fields.Text("RESTRAINT") ?? "", fields.Line),
            Springs = [.. "UX UY UZ RX RY RZ".Split(' ').Select(Spring).Where(one => one.Item2 > 0)],
            Diaphragm = diaphragm,
            IsDisconnected = diaphragm is null && fields.Word("DIAPH") is not ("" or "FROMAREA"),
            Mass = (mass, mass, (fields.Size("MASSRZ") ?? 0) * file.Mass * file.Length * file.Length),
        };
        if (spring?.Word("STIFFNESSOPTION") is not (null or "" or "USERDEFINED"))
        {
            throw spring.Bad("STIFFNESSOPTION", "is not modelled; type the spring's stiffnesses");
        }

        spring?.PassOver("NONLINEARSPECOPTION COLOR NOTES GUID");
        fields.PassOver("USERJOINT MASSUZ MASSRX MASSRY GUID FLOORMESH");
        return joint;
    }
}
