using System.Text.Json.Nodes;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Files.ImportedModels;

/// <summary>Small ETABS files in N and m, and the tool's answers for them.</summary>
internal static class E2k
{
    public const double E = 3e10;
    public const double G = E / 2.5;
    public const double Height = 4;
    public const double Force = 1e5;

    public const string Fixed = "RESTRAINT \"UX UY UZ RX RY RZ\"";

    /// <summary>One storey, the weightless material M, and points 1 to 4 round a plan of 6 m by 3 m.</summary>
    public const string Head = """
        PROGRAM "ETABS" VERSION "21.1.0"
        UNITS "N" "M" "C"
        STORY "Roof" HEIGHT 4
        STORY "Base" ELEV 10
        DIAPHRAGM "D1" TYPE RIGID
        DIAPHRAGM "Soft" TYPE SEMIRIGID
        MATERIAL "M" TYPE "Concrete" E 3E10 U 0.25
        MATERIAL "Heavy" TYPE "Concrete" WEIGHTPERVOLUME 19613.3 E 3E10 U 0.25
        FRAMESECTION "Bent" MATERIAL "M" SHAPE "General" D 0.8 B 0.4 AREA 1000 I33 0.02 I22 0.005 TORSION 0.001
        FRAMESECTION "Stiff" MATERIAL "M" SHAPE "General" D 1 B 1 AREA 1000 I33 1E5 I22 1E5 TORSION 1
        POINT "1" 0 0
        POINT "2" 6 0
        POINT "3" 6 3
        POINT "4" 0 3
        LINE "C1" COLUMN "1" "1" 1
        LINE "C2" COLUMN "2" "2" 1
        LINE "C3" COLUMN "3" "3" 1
        LINE "C4" COLUMN "4" "4" 1
        LINE "B1" BEAM "1" "2" 0
        AREA "W1" PANEL 4 "1" "2" "2" "1" 1 1 0 0
        AREA "F1" FLOOR 4 "1" "2" "3" "4" 0 0 0 0
        LOADPATTERN "Dead" TYPE "Dead" SELFWEIGHT 1
        LOADPATTERN "Live" TYPE "Live" SELFWEIGHT 0
        LOADPATTERN "WX" TYPE "Wind" SELFWEIGHT 0

        """;

    public const string PointLoad = "loads: {w: {point: 100 kN}}";

    /// <summary>Columns with fixed feet on the first so many points.</summary>
    public static string Columns(int count, string assigned = "SECTION \"Bent\"") =>
        string.Concat(Enumerable.Range(1, count).Select(i =>
            $"POINTASSIGN \"{i}\" \"Base\" {Fixed}\nLINEASSIGN \"C{i}\" \"Roof\" {assigned}\n"
        ));

    /// <summary>Writes the file, and a model file that imports it. Single quotes stand for double ones.</summary>
    public static string Write(Scratch scratch, string text, string keys = PointLoad, string tower = "")
    {
        scratch.Write("t.e2k", text.Replace('\'', '"'));
        return scratch.Write("t.yaml", $"tower: {{import: t.e2k, {tower}}}\n{keys}\n");
    }

    public static JsonNode Analyze(string lines, string keys = PointLoad, string tower = "")
    {
        using var scratch = new Scratch();
        return Tool.Json("analyze", Write(scratch, Head + lines, keys, tower));
    }

    public static double Drift(string lines, string tower = "") => Analyze(lines, PointLoad, tower).Drift();

    public static double Drift(this JsonNode result) => result["loads"]!["w"]!["roofDrift"].Number();

    public static string Refusal(string lines, string keys = PointLoad, string tower = "")
    {
        using var scratch = new Scratch();
        return Tool.Refusal("analyze", Write(scratch, Head + lines, keys, tower));
    }

    /// <summary>P L³ / 3EI.</summary>
    public static double Cantilever(double inertia, double length = Height) =>
        Force * Math.Pow(length, 3) / (3 * E * inertia);
}
