using System.Text.Json.Nodes;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Files.ImportedModels;

/// <summary>Small SAP2000 files in N and m, with the constants of <see cref="E2k"/>.</summary>
internal static class S2k
{
    /// <summary>
    /// A cantilever from joint 1 to joint 2, and joints 3 and 4 for a second one 6 m away. Here "#NAME" opens a table,
    /// a bar ends a line, and single quotes stand for double ones.
    /// </summary>
    public const string Head = """
        #PROGRAM CONTROL|ProgramName=SAP2000 Version=25.0.0 CurrUnits='N, m, C'
        #MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES|Material=M UnitWeight=0 UnitMass=0 E1=3E10 U12=0.25
        Material=Heavy UnitWeight=19613.3 UnitMass=2000 E1=3E10 U12=0.25
        #FRAME SECTION PROPERTIES 01 - GENERAL|SectionName=S Material=M Shape=General t3=0.8 t2=0.4 Area=0.5 _
           I33=0.02 I22=0.005 TorsConst=0.001 AS2=0 AS3=0
        #JOINT COORDINATES|Joint=1 XorR=0 Y=0 Z=10|Joint=2 XorR=0 Y=0 Z=14|Joint=3 XorR=6 Y=0 Z=10
        Joint=4 XorR=6 Y=0 Z=14
        #JOINT RESTRAINT ASSIGNMENTS|Joint=1 U1=Yes U2=Yes U3=Yes R1=Yes R2=Yes R3=Yes
        #CONNECTIVITY - FRAME|Frame=1 JointI=1 JointJ=2
        #FRAME SECTION ASSIGNMENTS|Frame=1 AnalSect=S MatProp=Default
        #LOAD PATTERN DEFINITIONS|LoadPat=DEAD SelfWtMult=1|LoadPat=W SelfWtMult=0

        """;

    public const string SecondColumn = """
        #CONNECTIVITY - FRAME|Frame=2 JointI=3 JointJ=4|#FRAME SECTION ASSIGNMENTS|Frame=2 AnalSect=S
        #JOINT RESTRAINT ASSIGNMENTS|Joint=3 U1=Yes U2=Yes U3=Yes R1=Yes R2=Yes R3=Yes

        """;

    public const string Plane = "#ACTIVE DEGREES OF FREEDOM|UX=Yes UY=No UZ=Yes RX=No RY=Yes RZ=No\n";

    public static string Text(string brief)
    {
        var lines = brief.Replace('\'', '"').Split('|', '\n');
        return string.Concat(
            lines.Select(line => line is ['#', .. var name] ? $"TABLE:  \"{name}\"\n" : $"   {line}\n"))
            + "END TABLE DATA\n";
    }

    public static string Write(Scratch scratch, string brief, string keys = E2k.PointLoad)
    {
        scratch.Write("t.s2k", Text(brief));
        return scratch.Write("t.yaml", $"tower: {{import: t.s2k}}\n{keys}\n");
    }

    public static JsonNode Analyze(string brief, string keys = E2k.PointLoad)
    {
        using var scratch = new Scratch();
        return Tool.Json("analyze", Write(scratch, brief, keys));
    }

    public static string Refusal(string brief, string keys = E2k.PointLoad)
    {
        using var scratch = new Scratch();
        return Tool.Refusal("analyze", Write(scratch, brief, keys));
    }
}
