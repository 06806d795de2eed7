using OutriggerFE.Tests.Support;
using static System.FormattableString;
using static OutriggerFE.Tests.Files.ImportedModels.E2k;

namespace OutriggerFE.Tests.Files.ImportedModels;

/// <summary>
/// The walls of CSI's ETABS verification example 15, in kip and inches, under 100 kip at the roof. The sways are ETABS
/// 21's, from ekarajp/Structural_Analysis_Program.
/// </summary>
public class EtabsWallTests
{
    private const string Plane = "ACTIVEDOF 'UX UZ RY'\n";
    private const double Tolerance = 1e-6;

    [Fact]
    public void A_plane_wall_sways_as_in_ETABS() =>
        Close.Relative(2.39321025, Sway(Plan(6, (0, 0), (120, 0)) + Wall(0, 1, 12) + Plane), Tolerance);

    [Fact]
    public void A_wall_on_columns_sways_as_in_ETABS()
    {
        const string Columns = """
            FRAMESECTION 'C' MATERIAL 'M' SHAPE 'Concrete Rectangular' D 40 B 20
            LINE 'C0' COLUMN '0' '0' 1
            LINE 'C1' COLUMN '1' '1' 1
            LINEASSIGN 'C0' 'S1' SECTION 'C' RIGIDZONE 1
            LINEASSIGN 'C1' 'S1' SECTION 'C' RIGIDZONE 1

            """;
        var text = Plan(3, (0, 0), (240, 0)) + Wall(0, 1, 12, from: 2, to: 3) + Columns + Plane;
        Close.Relative(0.0690541322, Sway(text), Tolerance);
    }

    [Theory]
    [InlineData(60, 0.0842438962)]
    [InlineData(240, 0.1443628116)]
    public void Coupled_walls_sway_as_in_ETABS(int span, double sway)
    {
        var beams = "FRAMESECTION 'B' MATERIAL 'M' SHAPE 'Concrete Rectangular' D 40 B 12\nLINE 'B' BEAM '1' '2' 0\n"
            + OnStoreys(1, 6, storey => $"LINEASSIGN 'B' '{storey}' SECTION 'B' RIGIDZONE 1 CARDINALPT 8");
        var plan = Plan(6, (0, 0), (240, 0), (240 + span, 0), (360 + span, 0));
        Close.Relative(sway, Sway(plan + Wall(0, 1, 12) + Wall(2, 3, 12) + beams + Plane), Tolerance);
    }

    [Fact]
    public void A_wall_with_thickened_edges_sways_as_in_ETABS()
    {
        var pinned = Plan(6, (0, 0), (30, 0), (210, 0), (240, 0)).Replace(" RX RY RZ", "");
        Close.Relative(0.2822236758, Sway(pinned + Wall(0, 1, 18) + Wall(1, 2, 8) + Wall(2, 3, 18) + Plane), Tolerance);
    }

    [Theory]
    [InlineData("x", 0.8637419080)]
    [InlineData("y", 1.1447407257)]
    public void A_C_shaped_wall_sways_as_in_ETABS(string direction, double sway)
    {
        // The force acts at the centre of mass, which these masses put at the origin.
        var masses = "POINT 'O' 0 0\n" + OnStoreys(1, 6, storey => $"POINTASSIGN 'O' '{storey}' DIAPH 'D' MASSUXUY 1");
        var plan = Plan(6, (-140, -120), (-140, -80), (-60, 0), (60, 0), (140, -80), (140, -120));
        var walls = string.Concat(Enumerable.Range(0, 5).Select(i => Wall(i, i + 1, 6)));
        Close.Relative(sway, Sway(plan + walls + masses, direction), Tolerance);
    }

    private static string OnStoreys(int from, int to, Func<string, string> line) =>
        string.Concat(Enumerable.Range(from, to + 1 - from).Select(storey => line($"S{storey}") + "\n"));

    /// <summary>Storeys of 120 in, and points from 0 that are fixed at the base and in diaphragms above.</summary>
    private static string Plan(int storeys, params (int X, int Y)[] points)
    {
        string Point((int X, int Y) at, int i) =>
            Invariant($"POINT '{i}' {at.X} {at.Y}\nPOINTASSIGN '{i}' 'S0' {Fixed}\n")
            + OnStoreys(1, storeys, storey => $"POINTASSIGN '{i}' '{storey}' DIAPH 'D'");

        var fromTop = Enumerable.Range(1, storeys).Reverse().Select(storey => $"STORY 'S{storey}' HEIGHT 120\n");
        return "UNITS 'KIP' 'IN' 'F'\nMATERIAL 'M' E 3000 U 0.2\nDIAPHRAGM 'D' TYPE RIGID\n"
            + $"{string.Concat(fromTop)}STORY 'S0' ELEV 0\n{string.Concat(points.Select(Point))}";
    }

    private static string Wall(int start, int end, int thickness, int from = 1, int to = 6) =>
        $"SHELLPROP 'P{start}' PROPTYPE 'Wall' MATERIAL 'M' MODELINGTYPE 'Membrane' WALLTHICKNESS {thickness}\n"
        + $"AREA 'W{start}' PANEL 4 '{start}' '{end}' '{end}' '{start}' 1 1 0 0\n"
        + OnStoreys(from, to, storey => $"AREAASSIGN 'W{start}' '{storey}' SECTION 'P{start}'");

    private static double Sway(string text, string direction = "x")
    {
        using var scratch = new Scratch();
        var model = Write(scratch, text, "loads: {w: {point: 100 kip}}", $"direction: {direction}");
        return Tool.Json("analyze", model).Drift() / 0.0254;
    }
}
