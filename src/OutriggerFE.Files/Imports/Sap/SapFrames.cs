using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>Reads frames, with all that is assigned to them.</summary>
internal sealed class SapFrames(
    SapTables tables,
    SapMaterials materials,
    SapFrameSections sections,
    SapObjects<JointObject> joints
)
{
    private readonly OrderedDictionary<string, SapRecord> assigned =
        tables.ByName("FRAME SECTION ASSIGNMENTS", "Frame");

    /// <summary>The joints that automatic meshing adds along the frames.</summary>
    public List<JointObject> MeshJoints { get; } = [];

    public static SapAxes AxesOf(FrameObject frame)
    {
        var along = (frame.End - frame.Start).Unit;
        return new SapAxes(along, frame.Axis2, along.Cross(frame.Axis2));
    }

    public SapObjects<FrameObject> Read()
    {
        var frames = new SapObjects<FrameObject>(tables, "Frame");
        foreach (var (label, row) in tables.ByName("CONNECTIVITY - FRAME", "Frame"))
        {
            frames.Add(label, Frame(label, row));
        }

        frames.Assign("FRAME SECTION ASSIGNMENTS", WithSection);
        frames.Assign("FRAME PROPERTY MODIFIERS", (frame, row) =>
            Modified(frame, row, "AMod AS2Mod AS3Mod JMod I22Mod I33Mod", "MassMod", "WeightMod")
        );
        frames.Assign("FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL", (frame, row) =>
            frame with { Axis2 = LocalAxes.OfFrame(frame.Start, frame.End, row.Number("Angle")) }
        );
        frames.Assign("FRAME RELEASE ASSIGNMENTS 1 - GENERAL", WithReleases);
        frames.Assign("FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY", RequireNoFixity);
        frames.Assign("FRAME OFFSET ALONG LENGTH ASSIGNMENTS", WithEndOffsets);
        frames.Assign("FRAME END OFFSET ASSIGNMENTS", WithEndOffsets);
        frames.Assign("FRAME INSERTION POINT ASSIGNMENTS", WithInsertionPoint);
        frames.Assign("FRAME AUTO MESH ASSIGNMENTS", WithMesh);
        frames.AddMasses("FRAME ADDED MASS ASSIGNMENTS", (frame, row) =>
            frame with { AddedMass = frame.AddedMass + row.NotNegative("MassPerLen") * tables.Mass / tables.Length }
        );
        frames.Accumulate("FRAME SPRING ASSIGNMENTS", WithSpring);
        foreach (var row in tables["FRAME TENSION AND COMPRESSION LIMITS"])
        {
            tables.Note(row, "the frame takes both tension and compression, as in SAP2000's linear cases");
        }

        return frames;
    }

    private static FrameObject Modified(FrameObject frame, SapRecord row, string keys, string mass, string weight) =>
        frame with
        {
            Section = SapFrameSections.Modified(frame.Section, row, keys),
            SelfMass = row.NotNegative(mass, 1) * frame.SelfMass,
            SelfWeight = row.NotNegative(weight, 1) * frame.SelfWeight,
        };

    private static FrameObject WithReleases(FrameObject frame, SapRecord row)
    {
        var start = row.Directions("PI V2I V3I TI M2I M3I");
        var end = row.Directions("PJ V2J V3J TJ M2J M3J");
        var both = start & end;
        var either = start | end;
        var isUnstable = (both & (Direction.Translations | Direction.Rx)) != Direction.None
            || (both.HasFlag(Direction.Rz) && either.HasFlag(Direction.Uy))
            || (both.HasFlag(Direction.Ry) && either.HasFlag(Direction.Uz));
        return isUnstable
            ? throw row.Refuse("these releases leave the frame free to move; release fewer forces")
            : frame with { Releases = (start, end) };
    }

    private static FrameObject RequireNoFixity(FrameObject frame, SapRecord row) =>
        row.Fields.Any(field => !SapRecord.Names.Equals(field.Key, "Frame") && row.Number(field.Key, 0) != 0)
            ? throw row.Refuse("partial fixity is not modelled; release the end fully, or not at all")
            : frame;

    private FrameObject Frame(string label, SapRecord row)
    {
        if (row.Flag("IsCurved"))
        {
            throw row.Refuse("curved frames are not modelled; divide it into straight ones");
        }

        var start = joints[row, "JointI"].Position;
        var end = joints[row, "JointJ"].Position;
        if (!assigned.ContainsKey(label))
        {
            throw row.Refuse("the frame is not in FRAME SECTION ASSIGNMENTS; export all of the model's tables");
        }

        return new FrameObject($"frame {label}", row.Line, start, end, new(0, 0, 0, 0, 0, 0), new Material(1, 1, 0))
        {
            Axis2 = LocalAxes.OfFrame(start, end, 0),
        };
    }

    private FrameObject WithSection(FrameObject frame, SapRecord row)
    {
        if (sections.Find(row) is not { } definition)
        {
            return frame;
        }

        var section = sections.Of(definition);
        var (material, weight) = materials.Of(definition, row, isFrame: true);
        var plain = frame with
        {
            Section = section,
            Material = material,
            SelfMass = material.Density * section.Area,
            SelfWeight = weight * section.Area,
        };
        return Modified(plain, definition, "AMod A2Mod A3Mod JMod I2Mod I3Mod", "MMod", "WMod");
    }

    // SAP2000 prints the automatic lengths once it has worked them out.
    private FrameObject WithEndOffsets(FrameObject frame, SapRecord row)
    {
        var lengths = (I: row.NotNegative("LengthI") * tables.Length, J: row.NotNegative("LengthJ") * tables.Length);
        var rigid = row.NotNegative("RigidFactor");
        if (rigid > 1)
        {
            throw row.Refuse($"{row.Quote("RigidFactor")} is above 1; correct it");
        }

        var areAutomatic = row.Find("Type")?.StartsWith("Auto", StringComparison.OrdinalIgnoreCase) == true;
        return frame with { EndOffsets = areAutomatic && lengths == default ? null : lengths, RigidZone = rigid };
    }

    private FrameObject WithInsertionPoint(FrameObject frame, SapRecord row)
    {
        var start = tables.Length * row.Vector("JtOffsetXI", "JtOffsetYI", "JtOffsetZI");
        var end = tables.Length * row.Vector("JtOffsetXJ", "JtOffsetYJ", "JtOffsetZJ");
        if (!row.Flag("Transform", true) || sections.Find(assigned[row.Text("Frame")]) is not { } section)
        {
            if (start != default || end != default)
            {
                tables.Note(row, "its joint offsets are left out, since its stiffness is not transformed for them");
            }

            return frame;
        }

        row.Require("CoordSys", "give the offsets in the Local or the GLOBAL system", "Local", "GLOBAL");
        var axes = AxesOf(frame);
        var toCentroid = axes.ToGlobal(sections.ToCentroid(section, row));
        Vector3D Arm(Vector3D offset) => toCentroid + (row.Is("CoordSys", "GLOBAL") ? offset : axes.ToGlobal(offset));
        return frame with { JointOffsets = (Arm(start), Arm(end)) };
    }

    /// <summary>More segments leave a frame's stiffness as it is, but spread its mass.</summary>
    private FrameObject WithMesh(FrameObject frame, SapRecord row)
    {
        if (!row.Flag("AutoMesh", true))
        {
            return frame with { DividesAtJoints = false };
        }

        var atFrames = row.Flag("AtFrames");
        var divides = row.Flag("AtJoints", true) || atFrames;
        var longest = row.NotNegative("MaxLength") * tables.Length;
        var count =
            Math.Ceiling(Math.Max(row.NotNegative("NumSegments"), longest > 0 ? frame.Length / longest - 1e-9 : 0));
        if (count + MeshJoints.Count > InputLimits.ImportJoints)
        {
            throw row.Refuse($"meshing gives over the limit of {InputLimits.ImportJoints} joints; use fewer segments");
        }

        // A frame that passes joints without being joined to them has to stay in one piece.
        if (!divides && count > 1)
        {
            tables.Note(row, "the frame is not divided into segments, so its mass stands at its ends");
        }

        for (var i = 1; divides && i < count; i++)
        {
            MeshJoints.Add(new JointObject(frame.Name, row.Line, frame.Start + i / count * (frame.End - frame.Start)));
        }

        return frame with { DividesAtJoints = divides, DividesAtCrossings = atFrames };
    }

    private FrameObject WithSpring(FrameObject frame, SapRecord row)
    {
        var along = AxesOf(frame).OfSpring(row);
        var stiffness = row.NotNegative("Stiffness") * tables.Force / Math.Pow(tables.Length, 2);
        return frame with { Springs = [.. frame.Springs, (along, stiffness)] };
    }
}
