using System.Text;
using OutriggerFE.Buildings;
using OutriggerFE.Files.Records;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Files.Records;

public class AgencyFormatTests
{
    // In m/s², as tests/records/README.md gives them.
    private static readonly double[] First = [0, 0.125, -0.25, 1.0025, 2.005, -3.0075, -1.5, 0.75, 0.4, -0.2, 0.1, 0];

    // The figures are those of the records' README or of their own headers, to the digits given there.
    [Theory]
    [InlineData("chan001.v2", null, 0.005, 13000, 0.17433102, 5e-9, false)]
    [InlineData("Cosmos12TimeSeriesTest.v1", null, 0.01, 7000, 1.61962, 5e-6, true)]
    [InlineData("0111a.smc", null, 0.005, 6001, 1.0441, 5e-5, false)]
    [InlineData("5522-1.V1", "L", 0.005, 9984, 0.156428, 5e-7, true)]
    [InlineData("20180212_211557_WPWS_20.V2A", "1", 0.02, 5800, 0.0416, 5e-5, false)]
    [InlineData("2-EGF.dat", "U", 0.02, 6000, 0.07118, 5e-6, true)]
    [InlineData("2-EGF.dat", "2", 0.02, 6000, 0.04546, 5e-6, true)]
    [InlineData("2-EGF.dat", "e", 0.02, 6000, 0.05025, 5e-6, true)]
    [InlineData("FDZ_elcentro.txt", "1", 0.005, 6000, 3.07, 5e-3, false)]
    [InlineData("FDZ_elcentro.txt", "2", 0.005, 6000, 2.11, 5e-3, false)]
    [InlineData("test_motion_dt0p01.txt", null, 0.01, 4684, 1.41, 5e-3, false)]
    public void A_real_record_has_its_published_figures(
        string file,
        string? component,
        double step,
        int points,
        double peak,
        double rounding,
        bool isUncorrected
    )
    {
        var unit = file == "test_motion_dt0p01.txt" ? "m/s2" : null;
        var (motion, warnings) = RecordFile.Load(Repository.Shared($"records/{file}"), new(unit, null, component));

        Assert.Equal((step, points), (motion.Step, motion.Accelerations.Length));
        Close.Absolute(peak, motion.Peak, rounding);
        Assert.Equal(isUncorrected, warnings.Any(warning => warning.Message.Contains("uncorrected")));
    }

    [Fact]
    public void A_real_record_at_uneven_times_is_refused_for_that()
    {
        var path = Repository.Shared("records/017m30lw.e0a");

        Assert.Equal(28, Sample.Refused("uneven", () => RecordFile.Load(path, new())).Line);
    }

    // The tolerance is the rounding of the sample's last digit, relative to its peak.
    [Theory]
    [InlineData("csmip.v2", "90", 1, 1e-15, false)]
    [InlineData("csmip.v2", "up", -0.5, 1e-15, false)]
    [InlineData("csmip.v1", "360 deg", 1, 2e-6, true)]
    [InlineData("csmip.v1", "2", -0.5, 4e-5, true)]
    [InlineData("cosmos.v2c", "090", 1, 1e-15, false)]
    [InlineData("cosmos.v2c", "2", -0.5, 4e-7, false)]
    [InlineData("usgs.smc", null, 1, 1e-15, false)]
    [InlineData("usgs.smc", "360", 1, 1e-15, false)]
    [InlineData("bhrc.v1", "L1", 1, 2e-6, true)]
    [InlineData("bhrc.v1", "T", -0.5, 4e-6, true)]
    [InlineData("geonet.v2a", "n28w", 1, 1e-15, false)]
    [InlineData("geonet.v2a", "Up", -0.5, 1e-15, false)]
    [InlineData("cwb.dat", "N", 1, 1e-15, true)]
    [InlineData("cwb.dat", "3", -0.5, 1e-15, true)]
    public void A_sample_gives_its_series(string file, string? component, double factor, double within, bool isRaw)
    {
        var text = Text(file);
        var padded = string.Concat(text.Split('\n').Select(line => line.PadRight(80) + "\r\n"));
        foreach (var saved in (string[])[text, padded, "\n" + text])
        {
            var (motion, warnings) = Read(saved, component);

            Assert.Equal(0.02, motion.Step);
            Close.All([.. First.Select(value => factor * value)], motion.Accelerations, within);
            Assert.Equal(isRaw ? [Channel.Uncorrected] : [], warnings.Select(warning => warning.Message));
        }
    }

    [Fact]
    public void Counts_are_scaled_and_lose_their_offset()
    {
        var (motion, warnings) = Read(Text("cosmos.v0c"), null);

        Close.All([0, 0.01, -0.02, 0.03, -0.04, 0.02, 0, 0, 0, 0, 0, 0], motion.Accelerations, 2e-7);
        Assert.Equal(Channel.Uncorrected, Assert.Single(warnings).Message);
    }

    [Theory]
    [InlineData("csmip.v2", null, "has 2 components; give --component with 1 (90 Deg) or 2 (Up)")]
    [InlineData("geonet.v2a", "3", "no component '3'; give --component with 1 (N28W) or 2 (Up)")]
    [InlineData("bhrc.v1", "0", "no component '0'")]
    [InlineData("usgs.smc", "Up", "no component 'Up'; give --component with 1 (360)")]
    public void The_components_are_listed(string file, string? component, string words) =>
        Assert.Equal("record", Sample.Refused(words, () => Read(Text(file), component)).File);

    [Theory]
    [InlineData("csmip.v2", "    12 points of accel", "    13 points of accel", 46, "count of 13 points")]
    [InlineData("csmip.v2", "    12 points of accel", "     8 points of accel", 46, "the file has 12")]
    [InlineData("csmip.v2", "200.500000", "**********", 47, "is not a number")]
    [InlineData("csmip.v2", "points of accel", "", 46, "does not give the count of accelerations")]
    [InlineData("csmip.v1", " 0.0400", " 0.0450", 59, "uneven")]
    [InlineData("cosmos.v2c", "acceleration pts", "displacement pts", 45, "displacement record")]
    [InlineData("cosmos.v2c", "Corrected acceleration", "Response spectra", 1, "response spectrum")]
    [InlineData("cosmos.v0c", "     2.000000", "  -999.000000", 25, "does not give their size")]
    [InlineData("usgs.smc", "2 CORRECTED ACCELEROGRAM", "3 VELOCITY", 1, "velocity record")]
    [InlineData("usgs.smc", "2 CORRECTED ACCELEROGRAM", "5 RESPONSE SPECTRA", 1, "response spectrum")]
    [InlineData("bhrc.v1", "DURATION", "", 1, "does not give the duration")]
    [InlineData("geonet.v2a", "  100.00    0.00\n", "", 20, "count of 12 points")]
    [InlineData("cwb.dat", "   -25.000", "", 10, "3 numbers where it needs 4")]
    public void Damage_is_refused_at_its_line(string file, string old, string edited, int line, string words) =>
        Assert.Equal(line, Sample.Refused(words, () => Read(Text(file).Replace(old, edited), "1")).Line);

    [Theory]
    [InlineData("csmip.v2", "    12 points of accel", "1000001 points of accel")]
    [InlineData("cosmos.v2c", "      12 acc", " 1000001 acc")]
    [InlineData("usgs.smc", "        12", "   1000001")]
    [InlineData("bhrc.v1", "     12 ", "1000001 ")]
    [InlineData("geonet.v2a", "      12      12      12", " 1000001      12      12")]
    public void The_limit_on_points_applies(string file, string old, string edited) =>
        Sample.Refused($"limit of {InputLimits.RecordPoints}", () => Read(Text(file).Replace(old, edited), "1"));

    [Fact]
    public void The_other_limits_apply()
    {
        var rows = string.Concat(Enumerable.Repeat("0 0 0 0\n", InputLimits.RecordPoints));

        Sample.Refused("more points than the limit", () => Read(Text("cwb.dat") + rows, "1"));
        Sample.Refused("longer than the limit", () => Read(Text("usgs.smc") + new string('1', 1_000_001), "1"));
        Sample.Refused("more components", () => Read(string.Concat(Enumerable.Repeat(Text("usgs.smc"), 501)), "1"));
    }

    private static string Text(string file) => File.ReadAllText(Repository.File($"tests/records/{file}"));

    private static RecordFile Read(string text, string? component) =>
        RecordFile.Parse(Encoding.UTF8.GetBytes(text), "record", new(Component: component));
}
