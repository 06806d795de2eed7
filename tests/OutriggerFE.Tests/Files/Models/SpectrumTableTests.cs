using OutriggerFE.Buildings.Spectra;
using OutriggerFE.Files;
using OutriggerFE.Files.Models;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Files.Models;

public sealed class SpectrumTableTests : IDisposable
{
    private const double G = 9.80665;

    private const string Etabs = """
        TABLE:  Functions - Response Spectrum - User Defined
        Name,Period,Value,Damping Ratio
        ,sec,,
        Service,0,0.1,0.05
        Service,2,0.1,
        Design,0,0.4,0.05
        Design,2,0.2,
        """;

    private const string Sap = """
        TABLE:  "FUNCTION - RESPONSE SPECTRUM - USER"
           Name=RS   Period=0   Accel=0.4   FuncDamp=0.05
           Name=RS   Period=2   Accel=0.2

        TABLE:  "FUNCTION - TIME HISTORY - SINE"
           Name=S   Period=1   Amplitude=1
        END TABLE DATA
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Period (s),Sa (g)\n0,0.4\n2,0.2", "")]
    [InlineData("Site spectrum\nT;Se(T)\ns;m/s²\n0;3,92266\n2;1,96133", "")]
    [InlineData("T [ms]\tSa/g\n0\t0.4\n2000\t0.2", "")]
    [InlineData("T,Sa(T)\n0,0.4 g\n2,0.2 g", "")]
    [InlineData("No,Sd (m),PSA (g),Period\n1,0,0.4,0\n2,0.2,0.2,2", "")]
    [InlineData("T,2 % (g),5 % (g)\n0,1,0.4\n2,1,0.2", ", column: 5 %")]
    [InlineData("0 0.4\n2 0.2", ", unit: g")]
    [InlineData(Etabs, ", unit: g, where: {Name: Design}")]
    [InlineData(Sap, ", unit: g")]
    [InlineData("Name,Period,Accel\nText,Sec,Unitless\nRS,0,0.4\nRS,2,0.2", ", unit: g")]
    public void The_columns_and_units_are_found(string table, string keys) =>
        Close.Relative(0.3 * G, Read(table, keys).At(1), 1e-12);

    [Theory]
    [InlineData("Period,Sa\n0,0.4\n2,0.2", "", 1, "add 'unit: g' or 'unit: m/s^2'")]
    [InlineData("Period,Sa\n0,0.4 g\n2,0.2", "", 3, "has no unit")]
    [InlineData("Period,Sa (g)\n0,0.4", "", 1, "from 2 to")]
    [InlineData("Period,Sa (g)\n0,0.4\n2,0.2\n1,0.3", "", 4, "rising order")]
    [InlineData("Period,Sa (g)\n0,0.4\n2,-0.2", "", 3, "negative")]
    [InlineData("Period,Sa (g)\n0,0.4\n2,n/a", "", 3, "not a number")]
    [InlineData("Period,Sa (g)\n0,0\n2,0", "", 1, "zero everywhere")]
    [InlineData("Period,Sd (m)\n0,0\n2,0.2", "", 1, "needs an acceleration")]
    [InlineData("Period,X (g),Y (g)\n0,1,1\n2,1,1", "", 1, "give 'column:' as 'X (g)' or 'Y (g)'")]
    [InlineData(Etabs, ", unit: g", 6, "'Service' or 'Design'")]
    public void A_fault_names_the_table_and_its_row(string table, string keys, int line, string fix)
    {
        var fault = Sample.Refused(fix, () => Read(table, keys));

        Assert.Equal((scratch.PathOf("site.csv"), line), (fault.File, fault.Line));
    }

    [Theory]
    [InlineData("Frequency (Hz),Sa (g)\n1,0.4\n2,0.2", "", "no column of periods")]
    [InlineData("Period,Sa (g)\n0,0.4\n2,0.2", ", unit: m/s^2", "this column is in 'g'")]
    public void A_fault_in_the_keys_is_refused(string table, string keys, string fix) =>
        Sample.Refused(fix, () => Read(table, keys));

    [Fact]
    public void A_real_SAP2000_model_gives_its_function()
    {
        var spectrum = Read(File.ReadAllText(Repository.Shared("csi/models/seven-storey.s2k")), ", unit: g");

        Close.Relative(0.5196 * G, spectrum.At(0.0795), 1e-14);
    }

    [Fact]
    public void A_mutated_table_gives_a_sound_spectrum_or_a_refusal() =>
        FuzzTests.Fuzz(600, ["Period (s),Sa (g)\n0,0.4\n0.5,1\n2,0.2\n", "0;0,4\n2;0,2\n", Etabs, Sap], table =>
        {
            var spectrum = Read(table, table.Contains("Design") ? ", unit: g, where: {Name: Design}" : ", unit: g");
            Assert.All(spectrum.Corners, period => Assert.InRange(spectrum.At(period), 0, double.MaxValue));
        });

    private ResponseSpectrum Read(string table, string keys)
    {
        File.WriteAllBytes(scratch.PathOf("site.csv"), System.Text.Encoding.UTF8.GetBytes(table));
        Setting setting = new("loads.wind", $"{{spectrum: {{table: {{file: site.csv{keys}}}}}}}");
        return ModelFile.Parse(Sample.Stick, scratch.PathOf("model.yaml"), [setting]).Building.Loads[0].Spectrum!;
    }
}
