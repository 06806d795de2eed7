using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>Reads columns, beams and braces: each is a LINE of the plan that is assigned to a storey.</summary>
internal sealed class EtabsFrames(EtabsFile file, EtabsGeometry geometry, EtabsFrameSections sections, EtabsLoads loads)
{
    private const string Harmless =
        "MINNUMSTA MAXSTASPC DESIGN PIER SPANDREL FLOORMESH AUTOSELECT GUID HINGE LLRF COLSPLICE REBARRATIO "
        + "CONSIDERFLOORCRACKING MESHMINSEGMENTS MINMESHSEGMENTS MESHMAXSEGMENTLENGTH MAXMESHSEGMENTLENGTH";

    // Its number as a cardinal point.
    private const int Centroid = 10;

    private static readonly string[] Modifiers =
        ["PROPMODA", "PROPMODA2", "PROPMODA3", "PROPMODT", "PROPMODI22", "PROPMODI33", "PROPMODM", "PROPMODW"];

    private static readonly EtabsFrameSection None =
        new(new CrossSection(0, 0, 0, 0, 0, 0), new EtabsMaterial(new Material(1, 1, 0), 0, false), 0, 0);

    public FrameObject[] Read() => [.. file["LINEASSIGN"].GroupBy(EtabsGeometry.ObjectOf).Select(Frame)];

    private FrameObject Frame(IEnumerable<EtabsRecord> records)
    {
        var first = records.First();
        var line = file.Lines("LINE", first[0]).FirstOrDefault()
            ?? throw file.Refusal($"the file defines no line {Typography.Quote(first[0])}", first.Line);
        var name =
            Typography.Shorten($"{line[1].ToLowerInvariant()} {first[0]}") + $" of {Typography.Shorten(first[1])}";
        var fields = new EtabsFields(file, name, records, 2);
        if (line.Words.Length > 5)
        {
            throw file.Refusal($"{name} is curved, or has more than two points; draw it as straight frames", line.Line);
        }

        var level = geometry.LevelOf(first[1], first.Line);
        var start = geometry.Position(line[2], level, file.Number(line, 4), line.Line);
        var end = geometry.Position(line[3], level, 0, line.Line);
        var hasSection = fields.Word("SECTION") is not ("" or "NONE");
        var section = (hasSection ? sections.Of(fields) : None).Modified(fields, Modifiers);
        var frame = new FrameObject(name, first.Line, start, end, section.Shape, section.Material.Elastic)
        {
            Axis2 = LocalAxes.OfFrame(start, end, fields.Number("ANG") ?? 0),
            Groups = geometry.GroupsOf("LINE", first),
            Releases = Releases(fields),
            EndOffsets = EndOffsets(fields),
            RigidZone = RigidZone(fields),
            SelfMass = section.Mass,
            SelfWeight = section.Weight,
            AddedMass = (fields.Size("LINEMASS") ?? fields.Size("MASS") ?? 0) * file.Mass / file.Length,
        };
        frame = Divided(frame, fields) with
        {
            JointOffsets = JointOffsets(frame, section, fields),
            WeighsClearLength = WeighsClearLength(frame, section, fields),
            Springs = loads.Springs(fields, "LINESPRING", frame.Axes, file.Force / Math.Pow(file.Length, 2)),
            Loads = loads.OnFrame(first, frame),
        };
        if (fields.Has("LIMITTENSION") | fields.Has("LIMITCOMPRESSION"))
        {
            file.Note("limits on tension and compression are left out, as in ETABS's linear cases", fields.Line);
        }

        fields.PassOver(Harmless);
        return frame;
    }

    /// <summary>Null if they are automatic.</summary>
    private (double Start, double End)? EndOffsets(EtabsFields fields)
    {
        var start = fields.Size("LENGTHOFFI") * file.Length;
        var end = fields.Size("LENGTHOFFJ") * file.Length;
        return start is null && end is null ? null : (start ?? 0, end ?? 0);
    }

    private static double RigidZone(EtabsFields fields)
    {
        var factor = fields.Size("RIGIDZONE") ?? 0;
        return factor <= 1 ? factor : throw fields.Bad("RIGIDZONE", "must be from 0 to 1");
    }

    private static FrameObject Divided(FrameObject frame, EtabsFields fields)
    {
        var inVersion9 = fields.Word("MESH");
        var isMeshed = fields.Yes("AUTOMESH") != false && inVersion9 is not ("NONE" or "NO" or "NOAUTOMESH");
        var atJoints = fields.Yes("MESHATJOINTS") ?? fields.Yes("MESHATPOINTS") ?? true;
        var atCrossings = fields.Yes("MESHATINTERSECTIONS") ?? inVersion9 == "POINTSANDLINES";
        return frame with { DividesAtJoints = isMeshed && atJoints, DividesAtCrossings = isMeshed && atCrossings };
    }

    // By default ETABS weighs only a concrete beam on its clear length.
    private static bool WeighsClearLength(FrameObject frame, EtabsFrameSection section, EtabsFields fields) =>
        fields.Word("SELFWEIGHTOPTION") switch
        {
            "CLEARLENGTH" => true,
            "FULLLENGTH" => false,
            _ => frame.IsLevel && section.Material.IsConcrete,
        };

    private static (Direction Start, Direction End) Releases(EtabsFields fields)
    {
        var start = Direction.None;
        var end = Direction.None;
        var list = (fields.Text("RELEASE") ?? "").ToUpperInvariant().Replace("PINNED", "TI M2I M2J M3I M3J");
        foreach (var word in list.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var force = (word[^1] is 'I' or 'J' ? word[..^1] : "") switch
            {
                "P" => Direction.Ux,
                "V2" => Direction.Uy,
                "V3" => Direction.Uz,
                "T" => Direction.Rx,
                "M2" => Direction.Ry,
                "M3" => Direction.Rz,
                _ => throw fields.Bad("RELEASE", "must be PINNED, or forces and ends such as M3I M3J"),
            };
            start |= word[^1] == 'I' ? force : Direction.None;
            end |= word[^1] == 'J' ? force : Direction.None;
        }

        return (start, end);
    }

    /// <summary>The insertion point and the joint offsets move the stiffness only if the file says so.</summary>
    private (Vector3D Start, Vector3D End) JointOffsets(
        FrameObject frame,
        EtabsFrameSection section,
        EtabsFields fields
    )
    {
        var start = JointOffset(frame, fields, 'I');
        var end = JointOffset(frame, fields, 'J');
        var cardinalPoint = (int)Math.Min(fields.Size("CARDINALPT") ?? Centroid, Centroid);
        var toCentroid = ToCentroid(frame, fields, cardinalPoint);
        if (fields.Yes("TRANSFORMSTIFF") != true)
        {
            if (start != default || end != default)
            {
                const string Note =
                    "joint offsets of frames are left out where the stiffness is not transformed for them";
                file.Note(Note, fields.Line);
            }

            return default;
        }

        if (cardinalPoint is not (0 or Centroid) && !section.IsCentred)
        {
            const string Note =
                "the insertion points of tees, angles and channels are measured as if from the centroid";
            file.Note(Note, fields.Line);
        }

        return (start + toCentroid, end + toCentroid);
    }

    /// <summary>At end I or J, in global axes.</summary>
    private Vector3D JointOffset(FrameObject frame, EtabsFields fields, char end)
    {
        Vector3D Read(string names, Vector3D[] axes)
        {
            var parts = names.Select((name, i) => (fields.Number($"OFFSET{name}{end}") ?? 0) * file.Length * axes[i]);
            return parts.Aggregate((sum, part) => sum + part);
        }

        Vector3D[] global = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];
        return Read("123", frame.Axes) + Read("XYZ", fields.Word("OFFSETSYS") == "LOCAL" ? frame.Axes : global);
    }

    /// <summary>
    /// Cardinal points 1 to 9 run from the bottom left to the top right, where axis 2 points up and axis 3 to the left.
    /// </summary>
    private static Vector3D ToCentroid(FrameObject frame, EtabsFields fields, int cardinalPoint)
    {
        var (width, depth) = frame.Section.Size;
        var up = (1 - (cardinalPoint - 1) / 3) * (fields.Yes("MIRROR3") == true ? -depth : depth) / 2;
        var left = ((cardinalPoint - 1) % 3 - 1) * (fields.Yes("MIRROR2") == true ? -width : width) / 2;
        return cardinalPoint is 0 or Centroid ? default : up * frame.Axes[1] + left * frame.Axes[2];
    }
}
