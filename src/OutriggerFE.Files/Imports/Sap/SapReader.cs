using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.Imports;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>Reads SAP2000's text model, .s2k or .$2k, of version 12 or later.</summary>
internal static class SapReader
{
    /// <summary>The storeys are derived, as SAP2000 has none.</summary>
    public static DrawnModel Read(string text, string path, IReadOnlyDictionary<string, CrossSection> supplied)
    {
        var tables = new SapTables(path, SapText.Records(text, path));
        var doubts = SapCatalogue.Check(tables.All);
        var active = tables["ACTIVE DEGREES OF FREEDOM"].FirstOrDefault()?.Directions("UX UY UZ RX RY RZ")
            ?? Direction.All;
        var patterns = new SapPatterns(tables);
        var materials = new SapMaterials(tables);
        var joints = new SapJoints(tables, patterns, active).Read();
        var ties = new SapConstraints(tables, joints).Read(active);
        var sections = new SapFrameSections(tables, supplied);
        var frameReader = new SapFrames(tables, materials, sections, joints);
        var frames = frameReader.Read();
        var areaReader = new SapAreas(tables, materials, joints);
        var areas = areaReader.Read();
        if (!frames.All.Any(frame => frame.HasStiffness) && !areas.All.Any(area => area.Section is not null))
        {
            throw new InputException("the model has no frames or shells; export all of its tables", file: path);
        }

        var loads = new SapLoads(tables, patterns);
        loads.AddTo(frames);
        loads.AddTo(areas, areaReader.AxesOf);
        var groups = tables.ByName("GROUPS 1 - DEFINITIONS", "GroupName");
        frames.AssignGroups(groups);
        areas.AssignGroups(groups);

        var model = new DrawnModel(path, $"SAP2000 {tables.Control.Find("Version")}".Trim(), [])
        {
            Joints = [.. joints.All, .. frameReader.MeshJoints, .. areaReader.MeshJoints],
            Frames = [.. frames.All],
            Areas = [.. areas.All],
            Ties = ties,
            Materials = materials.All(),
            Groups = [.. groups.Keys.Where(name => !SapRecord.Names.Equals(name, "ALL"))],
            Patterns = patterns.All(),
            MassSource = patterns.MassSource(),
            PDelta = patterns.PDelta(),
            Active = active,
            MergeTolerance = tables.Tolerance,
            Notes = [.. tables.Notes],
            Warnings =
                [.. doubts, .. tables.Warnings, .. SuppliedSections.Unmatched(supplied.Keys, sections.Names, path)],
        };
        ImportCheck.Objects(model);
        return DerivedLevels.Find(model);
    }
}
