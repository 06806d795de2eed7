using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.Imports;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>Reads walls, slabs and openings: each is an AREA of the plan that is assigned to a storey.</summary>
internal sealed class EtabsAreas(
    EtabsFile file,
    EtabsGeometry geometry,
    EtabsShellSections sections,
    EtabsAreaMesh meshes,
    EtabsLoads loads
)
{
    private const string Harmless =
        "PIER SPANDREL CARDINALPOINT MESH GUID DESIGN LLRF OFFSET WALLHINGE WALLDESIGN CURRENTDESIGN UNIFORMREBAR "
        + "VERTREBAR HORZREBAR REBARMAT SPECIFIEDREBAR";

    private const int MostCorners = 1000;

    public AreaObject[] Read() =>
        DropPanels.WithSlabLoads([.. file["AREAASSIGN"].GroupBy(EtabsGeometry.ObjectOf).Select(Area)]);

    private AreaObject Area(IEnumerable<EtabsRecord> records)
    {
        var first = records.First();
        var drawn = file.Lines("AREA", first[0]).FirstOrDefault()
            ?? throw file.Refusal($"the file defines no area {Typography.Quote(first[0])}", first.Line);
        var kind = drawn[1].ToUpperInvariant() switch { "PANEL" => "wall", "FLOOR" => "floor", _ => "area" };
        var name = $"{kind} {Typography.Shorten(first[0])} of {Typography.Shorten(first[1])}";
        var fields = new EtabsFields(file, name, records, 2);
        var corners = Corners(drawn, geometry.LevelOf(first[1], first.Line));
        var axis1 = LocalAxes.OfArea(corners, fields.Number("ANG") ?? 0);
        var isOpening = fields.Yes("OPENING") == true;
        var hasSection = fields.Word("SECTION") is not ("" or "NONE") && !isOpening;
        var section = hasSection
            ? sections.Of(fields.Text("SECTION")!, fields).Modified(fields, key => $"PROPMOD{key}")
            : null;
        var area = new AreaObject(name, first.Line, corners)
        {
            Section = section?.Section is { } own
                ? own with { Behaviour = own.Behaviour with { Axis = axis1, IsEtabsWall = kind == "wall" } }
                : null,
            IsOpening = isOpening,
            IsDropPanel = section?.IsDropPanel ?? false,
            Groups = geometry.GroupsOf("AREA", first),
            Diaphragm = geometry.RigidDiaphragm(fields),
            HasEdgeConstraints = fields.Yes("LINECONSTRAINT") ?? true,
            SelfMass = section?.Mass ?? 0,
            SelfWeight = section?.Weight ?? 0,
            AddedMass = (fields.Size("AREAMASS") ?? fields.Size("MASS") ?? 0) * file.Mass / Math.Pow(file.Length, 2),
        };
        Vector3D[] axes = [axis1, area.Normal.Cross(axis1), area.Normal];
        area = area with
        {
            Springs = loads.Springs(fields, "AREASPRING", axes, file.Force / Math.Pow(file.Length, 3)),
            Loads = loads.OnArea(first, axes),
        };
        area = meshes.Applied(area, fields);
        RefuseInsertionPoint(area, fields);
        fields.PassOver(hasSection ? Harmless : $"{Harmless} PROPMOD");
        return area;
    }

    /// <summary>The line gives the count, the points, and then how many storeys down each of them lies.</summary>
    private Vector3D[] Corners(EtabsRecord drawn, int level)
    {
        var stated = file.Number(drawn, 2);
        var count = (int)Math.Clamp(stated, 3, MostCorners);
        if (count != stated || (drawn.Words.Length != 3 + count && drawn.Words.Length != 3 + 2 * count))
        {
            throw file.Refusal(
                $"this area must list 3 to {MostCorners} points, and its edges must be straight",
                drawn.Line
            );
        }

        double Down(int i) => drawn.Words.Length > 3 + count ? file.Number(drawn, 3 + count + i) : 0;
        Vector3D Corner(int i) => geometry.Position(drawn[3 + i], level, Down(i), drawn.Line);
        Vector3D[] corners = [.. Enumerable.Range(0, count).Select(Corner)];
        var distinct = corners.Where((corner, i) => corner != corners[(i + 1) % count]);
        return [.. distinct.DefaultIfEmpty(corners[0])];
    }

    private static void RefuseInsertionPoint(AreaObject area, EtabsFields fields)
    {
        var isOffset = fields.Word("CARDINALPOINT") is not ("" or "MIDDLE");
        if (fields.Yes("TRANSFORMSTIFFNESSFOROFFSETS") == true && isOffset && area.Section is { Behaviour.Bends: true })
        {
            throw fields.Refusal(
                "has its stiffness transformed for its insertion point, which is not modelled for shells; choose "
                    + "'Do not transform shell stiffness', and see how much the periods change"
            );
        }
    }
}
