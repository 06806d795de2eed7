using System.Text.RegularExpressions;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>What becomes of each of SAP2000's tables: it is read, passed over, or refused.</summary>
internal static partial class SapCatalogue
{
    private const string Everywhere = "GUID Notes Color AutoBridge BridgeObj";
    private const string Spring = "Type Stiffness SimpleType LinkProp Dir1Type Dir CoordSys VecX VecY VecZ";
    private const string Motions = "Name CoordSys UX UY UZ RX RY RZ";

    /// <summary>The tables that are read, each with the fields that are read or are known not to matter.</summary>
    private static readonly Dictionary<string, HashSet<string>?> Read = new Dictionary<string, string?>
    {
        // Null allows any field.
        ["PROGRAM CONTROL"] = null,
        ["PREFERENCES - DIMENSIONAL"] = null,
        ["GROUPS 1 - DEFINITIONS"] = null,
        ["LOAD CASE DEFINITIONS"] = null,
        ["CASE - STATIC 4 - NONLINEAR PARAMETERS"] = null,
        ["CASE - STATIC 1 - LOAD ASSIGNMENTS"] = null,
        ["CASE - STATIC 6 - NONLINEAR STAGE DATA"] = null,
        ["LOAD PATTERN DEFINITIONS"] = null,
        ["ACTIVE DEGREES OF FREEDOM"] = "UX UY UZ RX RY RZ",
        ["GROUPS 2 - ASSIGNMENTS"] = "GroupName ObjectType ObjectLabel",
        ["MASS SOURCE"] = "MassSource Elements Masses Loads IsDefault LoadPat Multiplier",
        ["MASSES 1 - MASS SOURCE"] = "MassFrom LoadPat Multiplier",
        ["MATERIAL PROPERTIES 01 - GENERAL"] = "Material Type Grade SymType TempDepend",
        ["MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES"] =
            "Material Temp UnitWeight UnitMass E1 E2 E3 G12 G13 G23 U12 U13 U23 A1 A2 A3",
        ["JOINT COORDINATES"] = "Joint CoordSys CoordType XorR Y T Z SpecialJt GlobalX GlobalY GlobalZ",
        ["JOINT RESTRAINT ASSIGNMENTS"] = "Joint U1 U2 U3 R1 R2 R3",
        ["JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL"] = "Joint AngleA AngleB AngleC AdvanceAxes",
        ["JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED"] = "Joint CoordSys U1 U2 U3 R1 R2 R3",
        ["JOINT ADDED MASS ASSIGNMENTS"] = "Joint CoordSys Mass1 Mass2 Mass3 MMI1 MMI2 MMI3",
        ["JOINT ADDED MASS BY WEIGHT ASSIGNMENTS"] = "Joint CoordSys Weight1 Weight2 Weight3 WMI1 WMI2 WMI3",
        ["JOINT CONSTRAINT ASSIGNMENTS"] = "Joint Constraint Type",
        ["JOINT LOADS - FORCE"] = "Joint LoadPat CoordSys F1 F2 F3 M1 M2 M3",
        ["CONSTRAINT DEFINITIONS - DIAPHRAGM"] = "Name CoordSys Axis MultiLevel",
        ["CONSTRAINT DEFINITIONS - BODY"] = Motions,
        ["CONSTRAINT DEFINITIONS - EQUAL"] = Motions,
        ["CONNECTIVITY - FRAME"] = "Frame JointI JointJ IsCurved Length CentroidX CentroidY CentroidZ",
        ["FRAME SECTION ASSIGNMENTS"] =
            "Frame SectionType AutoSelect AnalSect DesignSect MatProp NPSectType NPSectLen NPSectRD",
        ["FRAME SECTION PROPERTIES 01 - GENERAL"] =
            "SectionName Material Shape t3 t2 tf tw t2b tfb dis FilletRadius Radius LipDepth LipAngle Area TorsConst "
            + "I33 I22 I23 AS2 AS3 S33 S22 S33Top S33Bot S22Left S22Right Z33 Z22 R33 R22 CGOffset2 CGOffset3 EccV2 "
            + "EccV3 Cw IncludeSCAn ConcCol ConcBeam TotalWt TotalMass FromFile SectInFile FileName SngAngWid "
            + "AMod A2Mod A3Mod JMod I2Mod I3Mod MMod WMod",
        ["FRAME PROPERTY MODIFIERS"] = "Frame AMod AS2Mod AS3Mod JMod I22Mod I33Mod MassMod WeightMod",
        ["FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL"] = "Frame Angle AdvanceAxes MirrorAbt2 MirrorAbt3",
        ["FRAME RELEASE ASSIGNMENTS 1 - GENERAL"] = "Frame PI V2I V3I TI M2I M3I PJ V2J V3J TJ M2J M3J PartialFix",
        ["FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY"] = "Frame PI V2I V3I TI M2I M3I PJ V2J V3J TJ M2J M3J",
        ["FRAME OFFSET ALONG LENGTH ASSIGNMENTS"] = "Frame Type LengthI LengthJ RigidFactor",
        ["FRAME END OFFSET ASSIGNMENTS"] = "Frame Type LengthI LengthJ RigidFactor",
        ["FRAME INSERTION POINT ASSIGNMENTS"] = "Frame CardinalPt Mirror2 Mirror3 Transform CoordSys "
            + "JtOffsetXI JtOffsetYI JtOffsetZI JtOffsetXJ JtOffsetYJ JtOffsetZJ",
        ["FRAME AUTO MESH ASSIGNMENTS"] = "Frame AutoMesh AtJoints AtFrames NumSegments MaxLength MaxDegrees",
        ["FRAME ADDED MASS ASSIGNMENTS"] = "Frame MassPerLen",
        ["FRAME SPRING ASSIGNMENTS"] = $"Frame {Spring}",
        ["FRAME TENSION AND COMPRESSION LIMITS"] = null,
        ["FRAME LOADS - GRAVITY"] = "Frame LoadPat CoordSys MultiplierX MultiplierY MultiplierZ",
        ["FRAME LOADS - POINT"] = "Frame LoadPat CoordSys Type Dir DistType RelDist AbsDist Force Moment",
        ["FRAME LOADS - DISTRIBUTED"] = "Frame LoadPat CoordSys Type Dir DistType RelDistA RelDistB AbsDistA AbsDistB "
            + "FOverLA FOverLB MOverLA MOverLB",
        ["CONNECTIVITY - AREA"] =
            "Area NumJoints Joint1 Joint2 Joint3 Joint4 Perimeter AreaArea Volume CentroidX CentroidY CentroidZ",
        ["AREA SECTION ASSIGNMENTS"] = "Area Section MatProp",
        ["AREA SECTION PROPERTIES"] = "Section Material MatAngle AreaType Type DrillDOF Thickness BendThick Arc InComp "
            + "CoordSys TotalWt TotalMass F11Mod F22Mod F12Mod M11Mod M22Mod M12Mod V13Mod V23Mod MMod WMod",
        ["AREA STIFFNESS MODIFIERS"] = "Area f11 f22 f12 m11 m22 m12 v13 v23 MassMod WeightMod",
        ["AREA LOCAL AXES ASSIGNMENTS 1 - TYPICAL"] = "Area Angle AdvanceAxes",
        ["AREA AUTO MESH ASSIGNMENTS"] = "Area MeshType MeshGroup Number1 Number2 Max1 Max2 PtsFromLine PtsFromPt "
            + "RotAngle GenMaxSize LocalEdge LocalFace SuppEdge SuppFace SubMesh SubMeshSize",
        ["AREA EDGE CONSTRAINT ASSIGNMENTS"] = "Area Edge Constrained",
        ["AREA ADDED MASS ASSIGNMENTS"] = "Area MassPerArea",
        ["AREA SPRING ASSIGNMENTS"] = $"Area Face NormalDir {Spring}",
        ["AREA LOADS - GRAVITY"] = "Area LoadPat CoordSys MultiplierX MultiplierY MultiplierZ",
        ["AREA LOADS - UNIFORM"] = "Area LoadPat CoordSys Dir UnifLoad",
        ["AREA LOADS - UNIFORM TO FRAME"] = "Area LoadPat CoordSys Dir UnifLoad DistType",
        ["AREA LOADS - SURFACE PRESSURE"] = "Area LoadPat Face Pressure JtPattern",
    }.ToDictionary(
        table => table.Key,
        table => table.Value is null ? null : $"{table.Value} {Everywhere}".Split(' ').ToHashSet(SapRecord.Names)
    );

    private static readonly (string Part, string Advice)[] Refused =
    [
        ("CONNECTIVITY - LINK", "links are not modelled; replace them with frames, joint springs or constraints"),
        ("CONNECTIVITY - CABLE", "cables are not modelled; replace them with frames that have released ends"),
        ("CONNECTIVITY - TENDON", "tendons are not modelled; delete them from a copy of the model"),
        ("CONNECTIVITY - SOLID", "solids are not modelled; replace them with shells or frames"),
        ("ADVANCED", "advanced local axes are not modelled; give the axes by an angle"),
        ("PANEL ZONE", "panel zones are not modelled; use end offsets with a rigid-zone factor"),
        ("MERGE NUMBER", "joints in one place are always one joint here; move them apart, or clear the numbers"),
        ("COUPLED", "coupled springs are not modelled; give a spring in each direction"),
        ("P-DELTA FORCE", "initial P-delta forces are not modelled; start the modal case from a P-delta case"),
        ("BY VOLUME", "mass by volume is not read; give it as a mass or as a weight"),
        ("EDGE RELEASE", "edge releases are not modelled; remove them, and reduce the area's bending modifiers"),
        ("AREA OVERWRITES", "an area's own thicknesses and joint offsets are not modelled; remove them"),
        ("ANALYSIS CASE DEFINITIONS", "this is a file of version 11 or older; export it from a later version"),
    ];

    /// <summary>
    /// Design data, display, results, and definitions that matter only through a table that is checked.
    /// </summary>
    public static bool IsPassedOver(string table) => !Read.ContainsKey(table) && Harmless().IsMatch(table);

    /// <summary>Whether it holds loads of a kind that is not read.</summary>
    public static bool HasOtherLoads(string table) => !Read.ContainsKey(table) && Loads().IsMatch(table);

    /// <summary>
    /// Refuses every table that changes the structure and is not read. Returns doubts about the rest.
    /// </summary>
    public static List<Fault> Check(IEnumerable<IGrouping<string, SapRecord>> tables)
    {
        List<Fault> refusals = [];
        List<Fault> doubts = [];
        const string Doubt = "is not known, and was not read; check that it changes neither stiffness nor mass";
        foreach (var table in tables.Where(table => !HasOtherLoads(table.Key)))
        {
            var why = Array.Find(Refused, one => table.Key.Contains(one.Part, StringComparison.Ordinal)).Advice;
            if (Read.TryGetValue(table.Key, out var known))
            {
                var unknown = table.SelectMany(record => record.Fields, (record, field) => (record, field.Key))
                    .Where(field => known?.Contains(field.Key) == false)
                    .DistinctBy(field => field.Key);
                doubts.AddRange(unknown.Take(5).Select(at => at.record.Fault($"{at.record.Quote(at.Key)} {Doubt}")));
            }
            else if (why is not null)
            {
                refusals.Add(table.First().Fault(why));
            }
            else if (Structural().IsMatch(table.Key))
            {
                refusals.Add(table.First().Fault("this table is not modelled; remove what it assigns from the model"));
            }
            else
            {
                doubts.Add(table.First().Fault($"this table {Doubt}"));
            }
        }

        return refusals.Count == 0 ? doubts : throw new InputException([.. refusals.Take(20)]);
    }

    [GeneratedRegex(
        "^(ANALYSIS OPTIONS|AUTO |BRIDGE |CABLE |CASE - |COMBINATION|CONSTRAINT DEFINITIONS|COORDINATE SYSTEMS|DATABASE"
            + "|FUNCTION|GENERAL GRIDS|GENERALIZED DISP|GRID LINES|GROUPS [34]|HINGES? |LANE |LINK |MULTI-STEP|NAMED "
            + "|OPTIONS|OVERWRITES|PREFERENCES|PROJECT INFO|PUSHOVER|REBAR SIZES|SD STRESS|SECTION (CUT|DESIGNER)"
            + "|SOLID |TABLES AUTO|TENDON |VEHICLE|JOINT (PATTERN|PUNCHING|DISPLACEMENTS|REACTIONS)"
            + "|FRAME (SECTION PROPERTIES|OUTPUT|LOAD TRANSFER|HINGE|END SKEW|RATING|CURVE DATA)|AREA SECTION PROPERTY"
            + "|ELEMENT |MODAL |BASE REACTIONS|ASSEMBLED |OBJECTS AND ELEMENTS|RESPONSE SPECTRUM|ANALYSIS MESSAGES)"
            + "|DESIGN|BRIDGE OBJECT FLAGS|VEHICLE RESPONSE|FOR CREEP|MATERIAL TEMPERATURES"
            + "|^MATERIAL (LIST|PROPERTIES)|(MODIFIER|RELEASE) DEFINITIONS"
    )]
    private static partial Regex Harmless();

    [GeneratedRegex("^(JOINT|FRAME|AREA) LOADS - ")]
    private static partial Regex Loads();

    [GeneratedRegex("^(JOINT|FRAME|AREA|CONNECTIVITY|MASS)")]
    private static partial Regex Structural();
}
