using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Imports;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>Reads columns, beams and braces: each is a LINE of the plan that is assigned to a storey.</summary>
internal sealed class EtabsFrames(EtabsFile file, EtabsGeometry geometry, EtabsFrameSections sections, EtabsLoads loads)
{
    private const string Harmless = "MINNUMSTA MAXSTASPC DESIGN PIER SPANDREL FLOORMESH AUTOSELECT GUID HINGE LLRF";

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
        var section = (fields.Word("SECTION") is "" or "NONE" ? None : sections.Of(fields.Text("SECTION")!, fields))
            .Modified(fields, Modifiers);
        var frame = new FrameObject(name, first.Line, start, end, section.Shape, section.Material.Elastic)
        {
            Axis2 = LocalAxes.OfFrame(start, end, fields.Number("ANG") ?? 0),
            Groups = geometry.GroupsOf("LINE", first),
            Releases = Releases(fields),
            EndOffsets = fields.Has("LENGTHOFFI") || fields.Has("LENGTHOFFJ")
                ? ((fields.Size("LENGTHOFFI") ?? 0) * file.Length, (fields.Size("LENGTHOFFJ") ?? 0) * file.Length)
                : null,
            RigidZone = fields.Size("RIGIDZONE") is > 1
                ? throw fields.Bad("RIGIDZONE", "must be from 0 to 1")
                : fields.Size("RIGIDZONE") ?? 0,
            SelfMass = section.Mass,
            SelfWeight = section.Weight,
            AddedMass = (fields.Size("LINEMASS") ?? fields.Size("MASS") ?? 0) * file.Mass / file.Length,
        };
        frame = Divided(frame, fields) with
        {
            JointOffsets = JointOffsets(frame, section, fields),
            WeighsClearLength = WeighsClearLength(frame, section, fields),
            Springs = loads.Springs(fields, "LINESPRING", Axes(frame), file.Force / Math.Pow(file.Length, 2)),
            Loads = loads.OnFrame(first, frame, Axes(frame)),
        };
        fields.PassOver(Harmless);
        return frame;
    }

    private static Vector3D[] Axes(FrameObject frame)
    {
        var axis1 = (frame.End - frame.Start).Unit;
        return [axis1, frame.Axis2, axis1.Cross(frame.Axis2)];
    }

    private static FrameObject Divided(FrameObject frame, EtabsFields fields)
    {
        var isMeshed = fields.Yes("AUTOMESH") != false && fields.Word("MESH") is not ("NONE" or "NO" or "NOAUTOMESH");
        return frame with
        {
            DividesAtJoints = isMeshed & (fields.Yes("MESHATPOINTS") != false),
            DividesAtCrossings =
                isMeshed & (fields.Yes("MESHATINTERSECTIONS") ?? fields.Word("MESH") == "POINTSANDLINES"),
        };
    }

    // Left to itself, ETABS weighs only a concrete beam on its clear length.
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

    /// <summary>
    /// The insertion point moves the stiffness only if the file says so. Cardinal points 1 to 9 run from the bottom
    /// left to the top right, where axis 2 points up and axis 3 to the left.
    /// </summary>
    private (Vector3D Start, Vector3D End) JointOffsets(
        FrameObject frame,
        EtabsFrameSection section,
        EtabsFields fields
    )
    {
        var axes = Axes(frame);
        Vector3D Offset(char end)
        {
            double Part(char axis) => (fields.Number($"OFFSET{axis}{end}") ?? 0) * file.Length;
            var local = Part('1') * axes[0] + Part('2') * axes[1] + Part('3') * axes[2];
            return local + new Vector3D(Part('X'), Part('Y'), Part('Z'));
        }

        var (start, end) = (Offset('I'), Offset('J'));
        var cardinal = (int)Math.Min(fields.Size("CARDINALPT") ?? 10, 10);
        var isMirrored = (fields.Yes("MIRROR2") ?? false, fields.Yes("MIRROR3") ?? false);
        if (fields.Yes("TRANSFORMSTIFF") != true)
        {
            if (start != default || end != default)
            {
                file.Note(
                    "joint offsets of frames are left out where the stiffness is not transformed for them",
                    fields.Line
                );
            }

            return default;
        }

        if (cardinal is 0 or 10)
        {
            return (start, end);
        }

        if (!section.IsCentred)
        {
            file.Note(
                "the insertion points of tees, angles and channels are measured as if from the centroid",
                fields.Line
            );
        }

        var (width, depth) = frame.Section.Size;
        var up = (1 - (cardinal - 1) / 3) * (isMirrored.Item2 ? -depth : depth) / 2;
        var left = ((cardinal - 1) % 3 - 1) * (isMirrored.Item1 ? -width : width) / 2;
        var toCentroid = up * axes[1] + left * axes[2];
        return (start + toCentroid, end + toCentroid);
    }
}
