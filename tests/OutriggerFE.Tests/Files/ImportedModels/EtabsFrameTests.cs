using OutriggerFE.Tests.Support;
using static OutriggerFE.Tests.Files.ImportedModels.E2k;

namespace OutriggerFE.Tests.Files.ImportedModels;

/// <summary>Imported frames against the formulas of beams.</summary>
public class EtabsFrameTests
{
    [Theory]
    [InlineData("", "x", 0.02)]
    [InlineData("", "y", 0.005)]
    [InlineData("ANG 90", "x", 0.005)]
    [InlineData("ANG 90", "y", 0.02)]
    [InlineData("PROPMODI33 0,5", "x", 0.01)]
    [InlineData("PROPMODI22 0.5", "y", 0.0025)]
    [InlineData("CARDINALPT 8", "x", 0.02)]
    public void A_column_bends_about_its_local_axes(string assigned, string direction, double inertia) =>
        Close.Relative(
            Cantilever(inertia),
            Drift(Columns(1, $"SECTION 'Bent' {assigned}"), $"direction: {direction}"),
            1e-9
        );

    [Theory]
    [InlineData("'Concrete Rectangular' D 0.6 B 0.3", 0.3 * 0.216 / 12, 0.15)]
    [InlineData("'Rectangular' D 0.6 B 0.3 I3MOD 0.5 A2MOD 2", 0.3 * 0.216 / 24, 0.3)]
    [InlineData("'Concrete Circle' D 1", Math.PI / 64, 0.9 * Math.PI / 4)]
    [InlineData("'Steel Pipe' D 1 T 0.1", Math.PI * (1 - 0.4096) / 64, 0.5 * Math.PI * 0.36 / 4)]
    [InlineData("'Steel Tube' D 1 B 0.5 TF 0.1 TW 0.05", (0.5 - 0.4 * 0.512) / 12, 0.1)]
    [InlineData("'Steel I/Wide Flange' D 1 B 0.5 TF 0.1 TW 0.05", (0.5 - 0.45 * 0.512) / 12, 0.05)]
    [InlineData("'Steel Channel' D 1 B 0.5 TF 0.1 TW 0.05", (0.5 - 0.45 * 0.512) / 12, 0.05)]
    [InlineData("'Steel Tee' D 1 B 0.9 TF 0.1 TW 0.1", (0.0009 + 0.0729) / 12 + 0.18 / 16, 0.1)]
    [InlineData("'Steel Double Angle' D 1 B 1 TF 0.1 TW 0.05 DIS 0.1", (0.0009 + 0.0729) / 12 + 0.18 / 16, 0.1)]
    [InlineData("'Filled Steel Tube' D 1 B 1 TF 0.1 TW 0.1 FILLMATERIAL 'M'", 1.0 / 12, 0.2 + 0.64 / 1.2)]
    public void A_shape_bends_and_shears(string shape, double inertia, double shearArea) =>
        Close.Relative(
            Cantilever(inertia) + Force * Height / (G * shearArea),
            Drift($"FRAMESECTION 'S' MATERIAL 'M' SHAPE {shape}\n" + Columns(1, "SECTION 'S'")),
            1e-9
        );

    [Fact]
    public void A_catalogue_section_is_refused_until_it_is_supplied()
    {
        var lines = "FRAMESECTION 'W14X90' MATERIAL 'M' SHAPE 'W14X90'\n" + Columns(1, "SECTION 'W14X90'");

        Assert.Matches(@"t\.e2k:25: section 'W14X90'.*tower\.sections", Refusal(lines));
        Close.Relative(Cantilever(0.03), Drift(lines, "sections: {W14X90: {A: 1 m^2, I: 0.03 m^4, J: 1 m^4}}"), 1e-9);
    }

    // Two columns under a beam that is 1 m deep and does not bend.
    [Theory]
    [InlineData("", "", 24, 4)]
    [InlineData("RIGIDZONE 1", "", 24, 3)]
    [InlineData("RIGIDZONE 0.5", "", 24, 3.5)]
    [InlineData("RIGIDZONE 1 LENGTHOFFI 0.5 LENGTHOFFJ 1.5", "", 24, 2)]
    [InlineData("", "RELEASE 'PINNED' LENGTHOFFI 0", 6, 4)]
    [InlineData("", "RELEASE 'M3J' LENGTHOFFI 0", 15, 4)]
    [InlineData("RELEASE 'M3I'", "", 6, 4)]
    public void A_portal_has_its_rigid_zones_and_releases(string columns, string beam, double factor, double clear) =>
        Close.Relative(
            Force * Math.Pow(clear, 3) / (factor * E * 0.02),
            Drift(Columns(2, $"SECTION 'Bent' {columns}") + $"LINEASSIGN 'B1' 'Roof' SECTION 'Stiff' {beam}"),
            1e-4
        );

    // A bar ties the head of a cantilever to a support, at the head or 0.5 m under it.
    [Theory]
    [InlineData("No", 0)]
    [InlineData("Yes", 0.5)]
    public void An_insertion_point_moves_the_stiffness_only_if_it_is_transformed(string transforms, double drop)
    {
        var lines = Columns(1) + $"""
            FRAMESECTION 'Bar' MATERIAL 'M' SHAPE 'General' D 1 B 1 AREA 0.01
            POINTASSIGN '2' 'Roof' {Fixed}
            LINEASSIGN 'B1' 'Roof' SECTION 'Bar' CARDINALPT 8 TRANSFORMSTIFF '{transforms}'
            """;

        // The bar is a spring on u − drop θ of the cantilever's head.
        var (uu, ut, tt) = (64 / (3 * E * 0.02), 16 / (2 * E * 0.02), 4 / (E * 0.02));
        var atBar = uu - drop * ut;
        var flexibility = uu - atBar * atBar / (uu - 2 * drop * ut + drop * drop * tt + 6 / (E * 0.01));
        Close.Relative(Force * flexibility, Drift(lines), 1e-6);
    }

    [Fact]
    public void A_column_is_divided_where_a_strut_meets_it()
    {
        var lines = Columns(1) + $"""
            POINT '1d' 0 0 2
            POINT '2d' 6 0 2
            LINE 'Strut' BEAM '1d' '2d' 0
            LINEASSIGN 'Strut' 'Roof' SECTION 'Bent' RELEASE 'PINNED' LENGTHOFFI 0
            POINTASSIGN '2d' 'Roof' RESTRAINT 'UX UY UZ'
            """;

        // An overhang a beyond a propped span l: P a³/3EI + P a² l/4EI.
        Close.Relative(Cantilever(0.02, 2) + Force * 8 / (4 * E * 0.02), Drift(lines), 1e-3);
    }

    [Fact]
    public void A_foot_turns_on_its_spring()
    {
        const string Lines = """
            POINTSPRING 'K' RY 2E8
            POINTASSIGN '1' 'Base' RESTRAINT 'UX UY UZ RX RZ' SPRINGPROP 'K'
            LINEASSIGN 'C1' 'Roof' SECTION 'Bent'
            """;
        Close.Relative(Cantilever(0.02) + Force * 16 / 2e8, Drift(Lines), 1e-9);
    }

    [Theory]
    [InlineData("KIP", 4448.2216152605, "IN", 0.0254)]
    [InlineData("TONF", 9806.65, "CM", 0.01)]
    public void Units_are_converted(string force, double newtons, string length, double metres)
    {
        using var scratch = new Scratch();
        var text =
            Head.Replace("\"N\" \"M\"", $"'{force}' '{length}'") + Columns(1) + "POINTASSIGN '1' 'Roof' MASSUXUY 5";
        var result = Tool.Json("analyze", Write(scratch, text));

        Close.Relative(Cantilever(0.02) * metres / newtons, result.Drift(), 1e-9);
        Close.Relative(5 * newtons / metres, result["mass"].Number(), 1e-9);
    }
}
