using OutriggerFE.Buildings.Imports;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>Reads walls, slabs and openings: each is an AREA of the plan that is assigned to a storey.</summary>
internal sealed class EtabsAreas(EtabsFile file, EtabsGeometry geometry, EtabsShellSections sections, EtabsLoads loads)
{
    private const string Harmless = "PIER SPANDREL CARDINALPOINT MESH GUID DESIGN LLRF OFFSET";
    private const int MostCorners = 1000;

    private readonly EtabsFields? meshOptions = file.Options("AUTOMESHOPTIONS") ?? file.Options("AUTORECTMESH");

    public AreaObject[] Read() => [.. file["AREAASSIGN"].GroupBy(EtabsGeometry.ObjectOf).Select(Area)];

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
            Section = section?.Section is { } own ? own with { Behaviour = own.Behaviour with { Axis = axis1 } } : null,
            IsOpening = isOpening,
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
            Mesh = Mesh(area, fields),
            Springs = loads.Springs(fields, "AREASPRING", axes, file.Force / Math.Pow(file.Length, 3)),
            Loads = loads.OnArea(first, axes),
        };
        NoteWhatIsLeftOut(area, fields);
        fields.PassOver(hasSection ? Harmless : $"{Harmless} PROPMOD");
        return area;
    }

    /// <summary>The count, the points, and then how many storeys down each of them lies.</summary>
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
        var apart = corners.Where((corner, i) => corner != corners[(i + 1) % count]);
        return [.. apart.DefaultIfEmpty(corners[0])];
    }

    /// <summary>
    /// By default a wall is one element, a membrane floor is cut only at its beams and walls, and any other floor is
    /// meshed to the file's size. Version 9 leaves that one whole.
    /// </summary>
    private AreaMesh Mesh(AreaObject area, EtabsFields fields)
    {
        double? SizeOf(EtabsFields? from, string key) =>
            from?.Has(key) == true ? from.Positive(key) * file.Length : null;
        var own = SizeOf(fields, "MAXMESHSIZE");
        var usual = SizeOf(meshOptions, area.IsWall ? "WALLMESHMAXSIZE" : "FLOORMESHMAXSIZE") ?? 1.25;
        var bends = area.Section is { Behaviour.Bends: true };
        var kind = fields.Word("OBJMESHTYPE");
        if (kind.Contains("N1XN2", StringComparison.Ordinal) || kind.Contains("VXH", StringComparison.Ordinal))
        {
            if (Divisions(fields) is { } divisions && area.Corners.Length == 4)
            {
                return new AreaMesh { Divisions = divisions };
            }

            file.Note(
                "an area that cannot be meshed in rows and columns is meshed by default; ETABS may drop it",
                fields.Line
            );
            kind = "DEFAULT";
        }

        return kind switch
        {
            "NOAUTOMESH" => new AreaMesh(),
            "DEFAULT" or "" when area.IsWall || (bends && file.IsVersion9) => new AreaMesh(),
            "DEFAULT" or "" => new AreaMesh { CutsAtMembers = true, Size = bends ? usual : null },
            "AUTOMESH" =>
                new AreaMesh { CutsAtMembers = true, Size = own ?? (area.IsWall && !file.IsVersion9 ? usual : null) },
            _ when kind.Contains("RECT", StringComparison.Ordinal) =>
                new AreaMesh { CutsAtMembers = true, Size = own ?? usual },
            _ => throw fields.Bad("OBJMESHTYPE", "is not known; choose the default mesh, or give a mesh size"),
        };
    }

    private static (int, int)? Divisions(EtabsFields fields)
    {
        int Count(string key) => (int)Math.Clamp(fields.Positive(key), 1, 1000);
        (string First, string Second)[] keys = [("MESHFLOORN1", "MESHFLOORN2"), ("MESHWALLN1", "MESHWALLN2")];
        return keys.Where(pair => fields.Has(pair.First))
            .Select(pair => ((int, int)?)(Count(pair.First), Count(pair.Second)))
            .FirstOrDefault();
    }

    private void NoteWhatIsLeftOut(AreaObject area, EtabsFields fields)
    {
        var isOffset =
            fields.Word("CARDINALPOINT") is not ("" or "MIDDLE") && area.Section is { Behaviour.Bends: true };
        if (fields.Yes("TRANSFORMSTIFFNESSFOROFFSETS") == true && isOffset)
        {
            throw fields.Refusal(
                "has its stiffness transformed for its insertion point, which is not modelled for shells; choose "
                    + "'Do not transform shell stiffness', and see how much the periods change"
            );
        }

        if (fields.Yes("ADDRESTRAINT") == true && area.Mesh != new AreaMesh())
        {
            file.Note(
                "the joints that meshing adds on an edge follow the edge, and get no restraints of their own",
                fields.Line
            );
        }
    }
}
