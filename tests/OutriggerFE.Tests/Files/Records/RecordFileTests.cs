using System.Text;
using OutriggerFE.Buildings;
using OutriggerFE.Earthquakes;
using OutriggerFE.Files.Records;
using OutriggerFE.Tests.Support;
using OutriggerFE.Units;

namespace OutriggerFE.Tests.Files.Records;

public class RecordFileTests
{
    private const double G = UnitSystem.Gravity;

    // The figures are those of the records' own README.
    [Theory]
    [InlineData("elcentro_chopra.csv", 0.02, 1560, 0.31882 * G)]
    [InlineData("RSN6_IMPVALL.I_I-ELC180.AT2", 0.01, 5372, 0.2807955 * G)]
    [InlineData("elCentro_opensees.at2", 0.02, 1559, 0.31882 * G)]
    [InlineData("IELC180.AT2", 0.01, 4000, 0.3128806 * G)]
    [InlineData("ARL360.at2", 0.02, 2000, 0.3080574 * G)]
    [InlineData("Oak_2_50_5_FN.AT2", 0.005, 7997, 0.909937 * G)]
    [InlineData("tabasFN.txt", 0.02, 2500, 0.899949 * G)]
    [InlineData("NIS090.AT2", 0.01, 4096, 0.502749 * G)]
    [InlineData("AOM0011801241951.NS", 0.01, 10200, 0.0495437)]
    [InlineData("HL.DLFA..HNN.D.20190728.160908.C.ACC.ASC", 0.005, 13876, 0.00190172)]
    public void A_real_record_has_its_published_figures(string file, double step, int points, double peak)
    {
        var isBare = file == "tabasFN.txt";
        var record = RecordFile.Read(Repository.Shared($"records/{file}"), isBare ? "g" : null, isBare ? step : null);

        Assert.Equal((file, step, points), (record.Name, record.Step, record.Accelerations.Length));
        Close.Relative(peak, record.Peak, 1e-6);
    }

    [Fact]
    public void A_real_displacement_record_is_refused()
    {
        var path = Repository.Shared("records/IELC180.DT2");

        Sample.Refused("displacement", () => RecordFile.Read(path, "g", null));
    }

    [Theory]
    [InlineData("time,acc (g)\n0,0\n0.02,0.125\n0.04,-0.25\n0.06,-0.5")]
    [InlineData(
        "1940 El Centro; N-S, peak 0.32 g\n\nZeit [s];a [m/s²]\n"
            + "0;0\n0,02;1,22583125\n\n0,04;−2,4516625\n0,06;-4,903325"
    )]
    [InlineData("Time\tAcceleration\nms\tg\n20\t0\n40\t0.125\n60\t-0.25\n80\t-0.5\nEnd")]
    [InlineData("# t (s)  a (g)\n0 0\n0,02 0,125\n0,04 -0,25\n0,06 -0,5")]
    [InlineData("Time;Acc;Note\ns;g;\n0;0;start\n0,02;0,125;\n0,04;-0,25;x\n0,06;-0,5;peak")]
    [InlineData(",,\n,time,acc (g)\n,0,0\n,0.02,0.125\n,0.04,-0.25\n,0.06,-0.5")]
    [InlineData("t (s), a (g)\n0.00, 0\n0.02, 0.125\n0.04, -0.25\n0.06, -0.5")]
    [InlineData("acc_g,time_s\n0,0\n0.125,0.02\n-0.25,0.04\n-0.5,0.06")]
    [InlineData(",time,acc (g),vel (cm/s)\n0,0,0,1\n1,0.02,0.125,1\n2,0.04,-0.25,1\n3,0.06,-0.5,1")]
    [InlineData("\"t\",\"a (g)\"\n\"0\",\"0\"\n\"0,02\",\"0,125\"\n\"0,04\",\"-0,25\"\n\"0,06\",\"-0,5\"")]
    [InlineData("2024-01-05\ndt = 0,02 s\nAcceleration (g)\n0\n0,125\n-0,25\n-0,5")]
    [InlineData("Sampling rate: 50 Hz\nUnits: 0.001 g\n0\n125\n-250\n-500")]
    [InlineData("Time step (ms): 20\nVs30 velocity 300 m/s\nValues in g\n0, 0.125, -0.25, -0.5")]
    [InlineData("ACCELERATION IN UNITS OF G.\nNPTS= 4, DT= .0200 SEC\n .0000E+00 .1250E+00-.2500E+00\n-.5000E+00")]
    [InlineData("Acceleration in g\n4 0.02 NPTS, DT\n0 0.125\n-0.25-0.5")]
    [InlineData("time (s)\tacc (g)\n0\t\t0\n0.02\t\t\t0.125\n0.04\t-0.25\n0.06\t\t-0.5")]
    [InlineData("time (s)\t\tacc (g)\n\t0\t\t0\n\t0.02\t\t0.125\n\t0.04\t\t-0.25\n\t0.06\t\t-0.5")]
    [InlineData("Time\tNote\tAcc (g)\n0\t\t0\n0.02\t7\t0.125\n0.04\t\t-0.25\n0.06\t\t-0.5")]
    [InlineData("Units: g\n4 0.0200\n0\n0.125\n-0.25\n-0.5")]
    [InlineData("Units: g\n4,0.02\n0\n0.125\n-0.25\n-0.5")]
    [InlineData("Units: g\n0.02 4\n0 0.125 -0.25\n-0.5")]
    [InlineData("Units: g\n4 0.02\n0 0\n0.02 0.125\n0.04 -0.25\n0.06 -0.5")]
    [InlineData("Matched to the design spectrum\nT (s),a (g)\n0,0\n0.02,0.125\n0.04,-0.25\n0.06,-0.5")]
    public void A_record_is_the_same_however_it_was_saved(string text)
    {
        var record = Read(text);

        Assert.Equal(0.02, record.Step);
        Close.All([0, G / 8, -G / 4, -G / 2], record.Accelerations, 1e-15);
        Close.Relative(G / 2, record.Peak, 1e-15);
    }

    [Theory]
    [InlineData("1\n-2\n3\n4\n5")]
    [InlineData("1 -2 3 4\n5")]
    [InlineData("Acceleration time history, north\n1 -2 3 4\n5")]
    [InlineData("1;1\n2;-2\n3;3\n4;4\n5;5")]
    [InlineData("t,a (gal)\n0,1\n0.01,-2\n0.02,3\n0.03,4\n0.04,5")]
    public void Options_supply_what_is_missing_and_may_repeat_the_rest(string text)
    {
        var record = Read(text, "cm/s2", 0.01);

        Assert.Equal(0.01, record.Step);
        Close.All([0.01, -0.02, 0.03, 0.04, 0.05], record.Accelerations, 1e-15);
    }

    [Theory]
    [InlineData("Time (s),NS (g),EW (gal),Vel (cm/s)\n0,1,100,5\n0.02,1,-200,5\n0.04,1,300,5", "ew")]
    [InlineData("Units: gal, dt=0.02\nL V T\n1 1 100\n-1 2 -200\n1 3 300", "T")]
    [InlineData("Acc. in cm/sec^2 and dt=0.02 sec.\n1\t\t100\n-1\t\t-200\n1\t\t300", "2")]
    [InlineData("dt=0.02\nNS (g);EW (m/s2)\n1;1\n2;-2\n3;3", "2")]
    [InlineData("Units: gal, dt=0.02\nN-S E-W U-D\n1 100 1\n-1 -200 2\n1 300 3", "EW")]
    [InlineData("Data in gal\n0 1 100\n0.02 1 -200\n0.04 1 300", "2")]
    public void A_column_is_chosen_by_its_heading_or_number(string text, string component)
    {
        var record = RecordFile.Parse(Encoding.UTF8.GetBytes(text), "record.txt", new(Component: component)).Motion;

        Assert.Equal(0.02, record.Step);
        Close.All([1, -2, 3], record.Accelerations, 1e-15);
    }

    [Theory]
    [InlineData("Uncorrected acceleration\n1\n-2", true)]
    [InlineData("Corrected from uncorrected data\n1\n-2", false)]
    [InlineData("Scale Factor 3920(gal)/6182761\n13 19 -4 7", true)]
    public void An_uncorrected_record_gets_a_warning(string text, bool warns) =>
        Assert.Equal(warns ? 1 : 0, RecordFile.Parse(Encoding.UTF8.GetBytes(text), "r", new("gal", 1)).Warnings.Count);

    [Fact]
    public void A_spectrum_with_no_headings_is_refused_at_uneven_periods_and_doubted_at_even_ones()
    {
        static byte[] Spectrum(Func<int, int> period) =>
            Encoding.UTF8.GetBytes(string.Concat(Enumerable.Range(0, 30).Select(i => $"{period(i)}e-2 0.4\n")));

        Sample.Refused("response spectrum", () => RecordFile.Parse(Spectrum(i => i * i), "r", new("g")));
        Assert.Contains("spectrum", Assert.Single(RecordFile.Parse(Spectrum(i => i), "r", new("g")).Warnings).Message);
    }

    [Fact]
    public void Nothing_is_guessed() =>
        Assert.Collection(
            Sample.Faults(() => Read("Peak 0.3 g, PGA (g) 0.3\n0.1\n0.3")),
            fault => Assert.Contains("--unit", fault.Message, StringComparison.Ordinal),
            fault => Assert.Contains("--step", fault.Message, StringComparison.Ordinal)
        );

    [Theory]
    [InlineData("t,a (gal)\n0,1\n0.02,2", 1, "not 'g'")]
    [InlineData("t,a\n0,1\n0.01,2", 3, "step is 0.01 s, not 0.02 s")]
    [InlineData("DT=0.01\n0,1\n0.02,2", 1, "the times are 0.02 s apart")]
    [InlineData("t,v (cm/s)\n0,1\n0.02,2", 1, "velocity")]
    [InlineData("t,displacement\n0,1\n0.02,2", 1, "displacement")]
    [InlineData("PEER\nVELOCITY TIME SERIES IN UNITS OF CM/S\n1\n2", 2, "velocity")]
    [InlineData("NPTS=5, DT=0.02\n1 2 3\n4", 1, "count of 5 points, but the file has 4")]
    [InlineData("NPTS=6, DT=0.02\n1 2 3 4 5\n4 5", 1, "count of 6 points, but the file has 7")]
    [InlineData("0,1\n0.02,2\n0.04,1\n0.08,2\n0.1,2", 4, "uneven")]
    [InlineData("0,1\n0.02,2\n0.041,1\n0.06,2", 3, "uneven")]
    [InlineData("0,1\n0.02,2\n0.02,1\n0.04,2", 3, "uneven")]
    [InlineData("t,a\n0,1\n0.02,NaN\n0.04,1", 3, "'NaN' is not a number")]
    [InlineData("t,a\n0,#N/A\n0.02,1\n0.04,1", 2, "not a number")]
    [InlineData("t,a\nabout 0,1\n0.02,1\n0.04,1", 2, "not a number")]
    [InlineData("time (s),a\n0,\n0.02,\n0.04,", 1, "no accelerations")]
    [InlineData("time (s)\n0\n0.02\n0.04", 1, "no accelerations")]
    [InlineData("10\n0.02\n1\n2\n1\n2\n1\n2\n1\n2\n1\n2", 1, "number of points")]
    [InlineData("t,NS (g),EW (g)\n,1,2\n0.02,1,2\n0.04,1,2", 2, "a cell is empty")]
    [InlineData("NaN\n1\n2", 1, "not a number")]
    [InlineData("1\n2\nsecond component\n3", 3, "only numbers")]
    [InlineData("t,a\n0,1\n0.02,\n0.04,1", 3, "1 here")]
    [InlineData("0 1 2 3\n0.02 1 2 3\n0.04 1 2 3", null, "3 components; give --component with 1, 2 or 3")]
    [InlineData("1 2 3\n-1 2 3\n1 2 3", null, "3 components")]
    [InlineData("NS,EW,UD,Sum\n1,2,3,4\n-1,2,3,4\n1,2,3,4", null, "1 (NS), 2 (EW), 3 (UD) or 4 (Sum)")]
    [InlineData("5 0.02\n1\n-2\n3", 1, "count of 5 points, but the file has 3")]
    [InlineData("T (s);PSA (g)\n0;0,4\n0,02;1\n0,04;1", 1, "response spectrum")]
    [InlineData("Frequency (Hz),A\n0.1,0.4\n1,1\n10,0.5", 1, "response spectrum")]
    [InlineData("Design spectrum, 5 % damping\nsite C\n0 0.4\n0.02 1\n0.04 1", 1, "response spectrum")]
    [InlineData("{\"dt\": \"0.02\",\n\"unit\": \"g\"}", null, "not a known format of record")]
    [InlineData("MSEED\0\0\0D", null, "the known formats are PEER AT2, ESM")]
    [InlineData("Station X\n1 2 3 4\n5 6 7 8\nsamples follow\n0.1 0.2", null, "not a known format")]
    [InlineData("NPTS=6\n1 2 3 4\n1 2\n3 4\n5 6\n7 8", 3, "not a known format")]
    [InlineData("t,a\n0,1\n0.02,2\n0.04", 4, "1 here")]
    [InlineData("0\n0", null, "zero")]
    [InlineData("1", null, "two points")]
    [InlineData("", null, "no rows of numbers")]
    public void A_bad_record_is_refused_with_its_cause(string text, int? line, string words) =>
        Assert.Equal(line, Sample.Refused(words, () => Read(text, "g", 0.02)).Line);

    [Theory]
    [InlineData("cm/s", 0.02, "--unit")]
    [InlineData("g", 0, "--step")]
    [InlineData("g", double.NaN, "--step")]
    public void A_bad_option_is_named(string unit, double step, string option) =>
        Assert.Equal(option, Assert.Single(Sample.Faults(() => Read("1\n2", unit, step))).Key);

    [Fact]
    public void Times_may_be_rounded_in_print()
    {
        var lines = Enumerable.Range(0, 1281).Select(i => FormattableString.Invariant($"{i / 128.0:F3} 1"));

        Assert.Equal(1 / 128.0, Read(string.Join('\n', lines), "g").Step);
    }

    [Fact]
    public void A_million_points_is_the_limit()
    {
        var text = string.Concat(Enumerable.Repeat("1 2 3 4 5 6 7 8\n", InputLimits.RecordPoints / 8));

        Assert.Equal(InputLimits.RecordPoints, Read(text, "g", 0.01).Accelerations.Length);
        Sample.Refused("limit", () => Read(text + "1", "g", 0.01));
    }

    private static GroundMotion Read(string text, string? unit = null, double? step = null) =>
        RecordFile.Parse(Encoding.UTF8.GetBytes(text), "record.txt", new(unit, step)).Motion;
}
