using System.Globalization;
using System.Text;
using OutriggerFE.Tests.Support;
using static OutriggerFE.Tests.Files.ImportedModels.E2k;

namespace OutriggerFE.Tests.Files.ImportedModels;

/// <summary>What is refused, how files are spelt, and real files against ETABS's own periods.</summary>
public class EtabsFileTests
{
    [Theory]
    [InlineData("frame-20.e2k", 0.001, 2.731, 0.972)]
    [InlineData("concrete-6.$et", 0.0103, 1.684633, 1.349263, 1.333947)]
    [InlineData("concrete-4.$et", 0.0075, 1.432777, 1.198926, 0.931225)]
    [InlineData("membrane-3.$et", 0.0001, 0.671825, 0.671825, 0.584555)]
    public void A_real_model_has_the_periods_that_ETABS_found(string name, double tolerance, params double[] periods)
    {
        using var scratch = new Scratch();
        var model = scratch.Write("m.yaml", $"tower: {{import: '{Repository.Shared($"csi/models/{name}")}'}}");
        var frequencies = Tool.Json("analyze", model)["allFrequencies"].Numbers();

        Assert.All(periods, (period, i) => Close.Relative(period, 1 / frequencies[i], tolerance));
    }

    [Theory]
    [InlineData("LINEASSIGN 'B1' 'Roof' LINKPROP 'Damper'", ":27: LINKPROP of beam B1 of Roof is not modelled")]
    [InlineData("POINTASSIGN '1' 'Roof' PANELZONE 'P'", ":27: PANELZONE of joint 1 of Roof is not modelled")]
    [InlineData("TOWER 'T1'\nTOWER 'T2'", ":28: several towers")]
    [InlineData("FRAMESECTION 'Bent' SHAPE 'SD Section'", "'Bent' is drawn in Section Designer")]
    [InlineData("FRAMESECTION 'Bent' SHAPE 'Nonprismatic'", "varies along its length")]
    [InlineData("FRAMESECTION 'Bent' I33 wide", ":27: I33 'wide' of section 'Bent' must be a number")]
    [InlineData("MATERIAL 'M' SYMTYPE 'Orthotropic'", "material 'M' is not isotropic")]
    [InlineData("LINEASSIGN 'C2' 'Roof' SECTION 'Bent'", ":27: column C2 of Roof is joined to nothing")]
    [InlineData("LINEASSIGN 'C2' 'Attic' SECTION 'Bent'", ":27: the file defines no storey 'Attic'")]
    [InlineData("LINEASSIGN 'C1' 'Roof' RELEASE 'M3I'", "mechanism")]
    [InlineData("ACTIVEDOF 'UY UZ RX'", "write 'direction: y'")]
    [InlineData(
        "SHELLPROP 'S' MATERIAL 'M' SLABTHICKNESS 1\nAREAASSIGN 'F1' 'Roof' SECTION 'S' OBJMESHTYPE 'AUTOMESH' "
            + "MAXMESHSIZE 0.001",
        "over the limit of 250000 joints"
    )]
    public void What_is_not_modelled_is_refused_by_name(string lines, string message) =>
        Assert.Contains(message, Refusal(Columns(1) + lines));

    [Theory]
    [InlineData("WIND 'WX' 'ASCE 7-16' SPEED 100", "loads: {w: {pattern: WX}}", "Story Forces")]
    [InlineData("POINTLOAD '1' 'Roof' TYPE 'FORCE' LC 'WX' FY 1", "loads: {w: {pattern: WX}}", "direction: y")]
    [InlineData("", "loads: {w: {pattern: WY}}", "it has Dead, Live, WX")]
    [InlineData("GROUP 'Belt'", "outriggers: [{group: Truss}]", "no group 'Truss'; it has Belt")]
    [InlineData("GROUP 'Belt'", "outriggers: [{group: Belt}]", "nothing in this group can move")]
    [InlineData("", "storeys: {count: 1, height: 4 m}", "comes from the imported file")]
    public void A_key_that_the_file_cannot_answer_is_refused(string lines, string keys, string message) =>
        Assert.Contains(message, Refusal(Columns(1) + lines, keys));

    [Fact]
    public void An_unknown_key_is_warned_of_and_design_data_is_not()
    {
        using var scratch = new Scratch();
        const string Lines =
            "LINEASSIGN 'C1' 'Roof' WARPING 'Yes'\n$ STEEL DESIGN PREFERENCES\nSTEELPREFERENCE CODE 'X'";
        var errors = Tool.Run("analyze", Write(scratch, Head + Columns(1) + Lines)).Errors;

        Assert.Contains(":27: WARPING of column C1 of Roof is not known", errors);
        Assert.DoesNotContain("STEELPREFERENCE", errors);
    }

    [Theory]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-8", "\r")]
    [InlineData("iso-8859-1", "\r\n")]
    public void Any_encoding_line_end_and_decimal_mark_is_read(string encoding, string lineEnd)
    {
        using var scratch = new Scratch();
        var model = Write(scratch, "");
        var text = (Head + Columns(1)).Replace("Roof", "Ático").Replace("0.", "0,").Replace("\n", lineEnd);
        File.WriteAllText(scratch.PathOf("t.e2k"), text, Encoding.GetEncoding(encoding));

        Close.Relative(Cantilever(0.02), Tool.Json("analyze", model).Drift(), 1e-9);
    }

    [Fact]
    public void A_mutated_file_gives_numbers_or_a_refusal()
    {
        string[] words =
            ["0", "-1", "1", "2", "1E-9", "1E9", "1E300", "NaN", "0.001", "3.7", "\"", "\"1\"", "\"L2\"", ""];
        const string More = """
            POINT "d" 14 8 1.2
            LINE "B" BEAM "1" "6" 0
            LINEASSIGN "B" "L2" SECTION "Column" RIGIDZONE 1 RELEASE "M3I" CARDINALPT 8 TRANSFORMSTIFF "Yes" ANG 10
            AREA "A" AREA 4 "1" "2" "3" "4" 0 0 0 0
            AREAASSIGN "A" "L2" OPENING "Yes"
            AREAASSIGN "F1" "L2" SECTION "Core" OBJMESHTYPE "AUTOMESH" MAXMESHSIZE 9 PROPMODM11 0.5
            AREA "T" PANEL 3 "1" "d" "6" 1 0 0
            AREAASSIGN "T" "L3" SECTION "Core"
            """;
        var lines =
            (File.ReadAllText(Sample.Frozen("import.e2k")) + More).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var scale =
            int.Parse(Environment.GetEnvironmentVariable("OUTRIGGERFE_FUZZ") ?? "1", CultureInfo.InvariantCulture);
        using var scratch = new Scratch();
        var model = scratch.Write("import.yaml", File.ReadAllText(Sample.Frozen("import.yaml")));
        var solved = 0;
        for (var seed = 0; seed < 60 * scale; seed++)
        {
            var random = new Random(seed);
            var mutated = Array.ConvertAll(lines, line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
            foreach (var line in random.GetItems(mutated, 2))
            {
                line[^random.Next(1, line.Length + 1)] = words[random.Next(words.Length)];
            }

            scratch.Write("import.e2k", string.Join('\n', mutated.Select(line => string.Join(' ', line))));
            var run = Tool.Run("analyze", model, "--at", "storey 3", "--format", "json");
            var isSound = run.ExitCode is 0 or 2 && !run.Errors.Contains("Exception") && !run.Output.Contains("NaN");
            Assert.True(isSound, $"seed {seed}: {run.Errors}");
            solved += run.ExitCode == 0 ? 1 : 0;
        }

        Assert.True(solved > 0);
    }
}
