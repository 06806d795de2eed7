using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>Reads how each wall and floor is to be meshed.</summary>
/// <param name="file">What is read.</param>
/// <param name="keepsManySided">See <see cref="ImportOptions.KeepsManySidedSlabs"/>.</param>
internal sealed class EtabsAreaMesh(EtabsFile file, bool? keepsManySided)
{
    // ETABS's own, in m.
    private const double DefaultSize = 1.25;
    private const int MostDivisions = 1000;

    private readonly EtabsFields? options = file.Options("AUTOMESHOPTIONS") ?? file.Options("AUTORECTMESH");

    /// <summary>The area with its mesh. Two of the options also take away its stiffness.</summary>
    public AreaObject Applied(AreaObject area, EtabsFields fields)
    {
        var kind = fields.Word("OBJMESHTYPE");
        var isInRows = kind.Contains("N1XN2", StringComparison.Ordinal)
            || kind.Contains("VXH", StringComparison.Ordinal);
        var mesh = isInRows ? InRows(area, fields) : Automatic(area, fields, kind);
        if (fields.Yes("ADDRESTRAINT") == true && mesh != new AreaMesh())
        {
            const string Note =
                "the joints that meshing adds on an edge follow the edge, and get no restraints of their own";
            file.Note(Note, fields.Line);
        }

        if (isInRows && area.Corners.Length > 4 && !area.IsOpening)
        {
            RemarkOnManySided(area, fields.Line);
            if (keepsManySided != true)
            {
                return new AreaObject(area.Name, area.Line, area.Corners) { Diaphragm = area.Diaphragm };
            }
        }

        return area with { Mesh = mesh, Section = kind == "DIAPHRAGMONLY" ? null : area.Section };
    }

    /// <summary>
    /// By default a wall is one element, a membrane floor is cut only at its beams and walls, and any other floor is
    /// meshed to the file's size. Version 9 leaves that one whole.
    /// </summary>
    private AreaMesh Automatic(AreaObject area, EtabsFields fields, string kind)
    {
        var ownSize = Size(fields, "MAXMESHSIZE");
        var usualSize = Size(options, area.IsWall ? "WALLMESHMAXSIZE" : "FLOORMESHMAXSIZE") ?? DefaultSize;
        var bends = area.Section is { Behaviour.Bends: true };
        return kind switch
        {
            "NOAUTOMESH" or "DIAPHRAGMONLY" => new AreaMesh(),
            "DEFAULT" or "" when area.IsWall || (bends && file.IsVersion9) => new AreaMesh(),
            "DEFAULT" or "" => CutAtMembers(bends ? usualSize : null),
            "AUTOMESH" => CutAtMembers(ownSize ?? (area.IsWall && !file.IsVersion9 ? usualSize : null)),
            _ when kind.Contains("RECT", StringComparison.Ordinal) => CutAtMembers(ownSize ?? usualSize),
            _ => throw fields.Bad("OBJMESHTYPE", "is not known; choose the default mesh, or give a mesh size"),
        };
    }

    private void RemarkOnManySided(AreaObject area, int line)
    {
        var problem = $"{area.Name} has over four corners, and is set to be meshed in rows and columns";
        if (keepsManySided is { } keeps)
        {
            var outcome = keeps ? "is kept, with the default mesh" : "is left out, with its mass and loads";
            file.Note($"{problem}; as tower.many-sided-slabs says, it {outcome}", line);
            return;
        }

        file.Warn(
            $"{problem}. We guess, from the log of one model, that ETABS leaves such a floor out with its mass and "
                + "loads, and have done so. Check the mass against yours, and write 'many-sided-slabs: keep' or "
                + "'drop' under tower",
            line
        );
    }

    private AreaMesh InRows(AreaObject area, EtabsFields fields)
    {
        if (area.Corners.Length == 4 && Divisions(area, fields) is { } divisions)
        {
            return new AreaMesh { Divisions = divisions };
        }

        if (area.Corners.Length <= 4)
        {
            file.Note("an area that cannot be meshed in rows and columns here is meshed by default", fields.Line);
        }

        return Automatic(area, fields, "DEFAULT");
    }

    /// <summary>Along the first side and the second. A wall's are given as horizontal and vertical.</summary>
    private static (int, int)? Divisions(AreaObject area, EtabsFields fields)
    {
        int Count(string key) => (int)Math.Clamp(fields.Positive(key), 1, MostDivisions);
        if (fields.Has("MESHVERT") || fields.Has("MESHHORIZ"))
        {
            var firstRise = Math.Abs((area.Corners[1] - area.Corners[0]).Unit.Z);
            var secondRise = Math.Abs((area.Corners[2] - area.Corners[1]).Unit.Z);
            return firstRise <= secondRise
                ? (Count("MESHHORIZ"), Count("MESHVERT"))
                : (Count("MESHVERT"), Count("MESHHORIZ"));
        }

        return fields.Has("MESHFLOORN1") ? (Count("MESHFLOORN1"), Count("MESHFLOORN2")) : null;
    }

    private static AreaMesh CutAtMembers(double? size) => new() { CutsAtMembers = true, Size = size };

    private double? Size(EtabsFields? fields, string key) =>
        fields?.Has(key) == true ? fields.Positive(key) * file.Length : null;
}
