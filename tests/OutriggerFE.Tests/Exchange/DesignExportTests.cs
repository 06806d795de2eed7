using System.Globalization;
using OutriggerFE.Buildings.Spectra;
using OutriggerFE.Fem;
using OutriggerFE.Files.Exports;
using OutriggerFE.Tests.Support;
using static OutriggerFE.Tests.Exchange.Exported;

namespace OutriggerFE.Tests.Exchange;

/// <summary>P-delta and response spectra in the exports.</summary>
public class DesignExportTests
{
    private const string Spectra = "stick-spectra|--at|storey 22";

    // A stick's leaning columns hang on ties a million times as stiff as their P/h.
    [Theory]
    [MemberData(nameof(ExportTests.WithPDelta), MemberType = typeof(ExportTests))]
    public void A_SAP2000_file_read_back_has_the_same_P_delta(string model)
    {
        var read = new S2kModel(Export(model, "sap2000"));

        var ours = Ours(model);
        var roof = $"CORE{ours["levels"]!.AsArray().Count - 1}";
        var along = model.StartsWith(SkewFrame, StringComparison.Ordinal) ? Direction.Uy : Direction.Ux;
        Close.All(Drifts(ours), [.. read.Patterns.Select(pattern => read.Sway(pattern, roof, along))], 1e-6);
        var modes = read.Equations.LowestModes(AnyDirection(ours).Length);
        Close.All(AnyDirection(ours), [.. modes.Select(mode => mode.Frequency)], 1e-6);
    }

    [Fact]
    public void A_SAP2000_file_has_a_function_and_a_case_for_each_spectrum_and_all_the_modes()
    {
        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

        var tables = S2kModel.Tables(Export(Spectra, "sap2000"));

        var cases = tables["CASE - RESPONSE SPECTRUM 1 - GENERAL"];
        Assert.Equal(
            ["asce CQC 0.05", "euro CQC 0.05", "iran SRSS 0.05", "site CQC 0.02"],
            cases.Select(row => $"{row["Case"]} {row["ModalCombo"]} {row["ConstDamp"]}")
        );
        Assert.Equal("40", tables["CASE - MODAL 1 - GENERAL"][0]["MaxNumModes"]);
        var scale = Number(tables["CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS"][0]["TransAccSF"]);
        var atFourSeconds = tables["FUNCTION - RESPONSE SPECTRUM - USER"].First(row => row["Period"] == "4");
        Close.Relative(0.2 * 0.6 / 4 * 9.80665, scale * Number(atFourSeconds["Accel"]), 1e-14);
    }

    [Theory]
    [InlineData("seven-storey.s2k", "FUNCTION - RESPONSE SPECTRUM - USER")]
    [InlineData("seven-storey.s2k", "CASE - RESPONSE SPECTRUM 1 - GENERAL")]
    [InlineData("seven-storey.s2k", "CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS")]
    [InlineData("twin-towers.$2k", "CASE - STATIC 4 - NONLINEAR PARAMETERS")]
    public void These_tables_have_only_fields_that_a_real_file_has(string file, string table)
    {
        var real = S2kModel.Tables(File.ReadAllText(Repository.Shared($"csi/models/{file}")))[table][0];

        var ours = S2kModel.Tables(Export(Spectra, "sap2000"))[table][0];

        Assert.Empty(ours.Keys.Except(real.Keys));
    }

    [Fact]
    public void CalculiX_has_no_spectra_and_both_the_command_and_the_deck_say_so()
    {
        var run = Tool.Run(["export", .. Args(Spectra), "--to", "calculix"]);

        Assert.Contains("the load asce is left out", run.Errors);
        Assert.Contains("** CalculiX has no response spectra, so the load site", Export(Spectra, "calculix"));
        Assert.Equal(2, Export(Spectra, "calculix").Split("*STATIC").Length);
    }

    [Fact]
    public void The_points_of_a_codes_curve_follow_it()
    {
        var random = new Random(14);
        for (var trial = 0; trial < 30; trial++)
        {
            double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
            var spectrum = (trial % 3) switch
            {
                0 => ResponseSpectrum.Asce7(Between(0.3, 2), Between(0.1, 1), Between(4, 16)),
                1 => ResponseSpectrum.Eurocode8(Between(1, 4), $"{"ABCDE"[trial % 5]}", 1 + trial % 2, Between(1, 6)),
                _ => ResponseSpectrum.Standard2800(Between(0.2, 0.35), trial % 2 == 0 ? "II" : "IV"),
            };

            var points = ResponseSpectrum.Points(SpectrumPoints.Of(spectrum));

            foreach (var period in Enumerable.Range(0, 200).Select(_ => Math.Pow(10, Between(-2, 1.6))))
            {
                Close.Relative(spectrum.At(period), points.At(period), 2 * SpectrumPoints.Tolerance);
            }
        }
    }
}
