using OutriggerFE.Buildings.Spectra;
using OutriggerFE.Files;
using OutriggerFE.Files.Models;
using OutriggerFE.Files.Studies;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Files.Models;

/// <summary>The keys p-delta, spectrum and limits.</summary>
public class DesignKeyTests
{
    private const double G = 9.80665;
    private const string Asce = "loads.q.spectrum.asce7={SDS: 1, SD1: 0.6, TL: 8}";

    [Fact]
    public void The_frozen_file_opens_whole()
    {
        var building = ModelFile.Load(Sample.Frozen("checks.yaml")).Building;

        ResponseSpectrum[] spectra = [.. building.Loads.Skip(1).Select(load => load.Spectrum!)];
        Assert.Equal(1.2, building.PDelta);
        Close.All([G, G, 7.5], [.. spectra[..3].Select(spectrum => spectrum.At(0.5))], 1e-14);
        Close.All([4, 0.5], [spectra[0].At(0), spectra[0].At(10)], 1e-14);
        Assert.Equal((0.02, ModalCombination.Srss), (spectra[0].Damping, spectra[0].Combination));
        Assert.Equal(ResponseSpectrum.Asce7(1, 0.6, 8) with { Scale = 0.2 }, spectra[3]);
        Assert.Equal(ResponseSpectrum.Eurocode8(0.25 * G, "C", 2, 3), spectra[4]);
        Assert.Equal(ResponseSpectrum.Standard2800(0.3, "IV") with { Scale = 0.15 }, spectra[5]);
        double[] limits = [0.096, 0.3, 0.0025, 0.02, 0.15, 10, 3e7, 5e8, 1e3, 3];
        Assert.All(building.Limits, (limit, i) => Close.Relative(limits[i], limit.Value, 1e-14));
        Assert.Equal(["wind", null], building.Limits.Take(2).Select(limit => limit.Load));
    }

    [Fact]
    public void Every_criterion_but_the_utilisation_can_be_limited() =>
        Assert.Equal(
            Criterion.All.Except([Criterion.Utilisation]).Select(criterion => criterion.Name).Append("load"),
            ModelKeys.Root["limits"]!.Keys
        );

    [Theory]
    [InlineData("true", 1)]
    [InlineData("Yes", 1)]
    [InlineData("no", 0)]
    [InlineData("false", 0)]
    [InlineData("120 %", 1.2)]
    public void P_delta_is_a_switch_or_a_factor(string value, double factor) =>
        Assert.Equal(factor, Sample.With($"P-Delta={value}").Building.PDelta, 1e-15);

    [Theory]
    [InlineData("drift: 1/500", 0.32)]
    [InlineData("drift: 0.2 %", 0.32)]
    [InlineData("drift: 0.002 H", 0.32)]
    [InlineData("drift: 320 mm", 0.32)]
    [InlineData("drift: 0.32", 0.32)]
    [InlineData("story-drift: h/400", 0.0025)]
    [InlineData("storey-drift: 0.0025", 0.0025)]
    [InlineData("frequency: 0.2", 0.2)]
    public void A_limit_is_read_as_it_is_usually_written(string limit, double value) =>
        Close.Relative(value, Sample.With($"limits=[{{{limit}}}]").Building.Limits[0].Value, 1e-14);

    [Theory]
    [InlineData("p-delta=maybe", "p-delta", "true, false or a factor")]
    [InlineData("p-delta=true ; mass=null", "p-delta", "add, say, 'mass")]
    [InlineData(Asce + " ; mass=null", "loads.q.spectrum", "add, say, 'mass")]
    [InlineData(Asce + " ; loads.q.spectrum.damping=5", "loads.q.spectrum.damping", "write 5 % or 0.05")]
    [InlineData(Asce + " ; loads.q.spectrum.combine=abs", "loads.q.spectrum.combine", "cqc or srss")]
    [InlineData(Asce + " ; loads.q.spectrum.scale=1/0", "loads.q.spectrum.scale", "a positive number")]
    [InlineData(Asce + " ; loads.q.spectrum.asce7.SDS=9.8", "loads.q.spectrum.asce7.SDS", "give it in g")]
    [InlineData(Asce + " ; loads.q.point=1", "loads.q.point", "make two loads")]
    [InlineData("loads.q.spectrum.scale=2", "loads.q.spectrum", "no shape")]
    [InlineData("loads.q.spectrum.points=[[0, 1 g]]", "loads.q.spectrum.points", "at least two")]
    [InlineData("loads.q.spectrum.points=[[1, 1 g], [0.5, 1 g]]", "loads.q.spectrum.points[2]", "rising order")]
    [InlineData("loads.q.spectrum.ec8={ag: 2, ground: F}", "loads.q.spectrum.ec8.ground", "A, B, C, D or E")]
    [InlineData("loads.q.spectrum.iran2800={A: 0.3, soil: V}", "loads.q.spectrum.iran2800.soil", "I, II, III or IV")]
    [InlineData("limits=[{drift: H/500, load: quake}]", "limits[1].load", "the model has wind")]
    [InlineData("limits=[{drift: 500}]", "limits[1].drift", "H/500")]
    [InlineData("limits=[{storey-drift: 400}]", "limits[1].storey-drift", "1/400")]
    [InlineData("limits=[{storey-drift: 2}]", "limits[1].storey-drift", "2 %")]
    [InlineData("limits=[{load: wind}]", "limits[1]", "limits nothing")]
    [InlineData("limits=[{drift: H/500, buckling: 10}]", "limits[1].buckling", "an item of its own")]
    [InlineData("limits={drift: H/500}", "limits", "a list")]
    public void A_fault_names_its_key_and_the_fix(string settings, string key, string fix) =>
        Assert.Equal(key, Sample.Refused(fix, () => Sample.With(settings)).Key);

    [Fact]
    public void A_fault_names_its_line()
    {
        const string Text = Sample.Stick + "\nlimits:\n  - {buckling: 10}\n  - {drift: H/500, load: snow}";

        Assert.Equal(14, Sample.Refused("no load 'snow'", () => ModelFile.Parse(Text)).Line);
    }

    [Theory]
    [InlineData("ec8={ag: 0.25, ground: B}", true)]
    [InlineData("ec8={ag: 2.5, ground: B}", false)]
    [InlineData("points=[[0, 0.4], [9, 1]]", true)]
    [InlineData("points=[[0, 0.4 m/s^2], [9, 1 m/s^2]]", false)]
    public void A_bare_acceleration_that_looks_like_g_gets_a_warning(string shape, bool isWarned)
    {
        var warnings = Sample.With($"loads.q.spectrum.{shape}").Warnings;

        Assert.Equal(isWarned, warnings.Any(warning => warning.Message.Contains("if it is in g")));
    }

    [Theory]
    [InlineData("limits[1].drift=H/400,H/500", 0.4, 0.32)]
    [InlineData("limits[1].drift=1/400,1/500", 0.4, 0.32)]
    [InlineData("loads.q.spectrum.scale=1/5,1/8", 0.2, 0.125)]
    [InlineData("loads.q.spectrum.damping=2,5 %", 0.02, 0.05)]
    [InlineData("p-delta=0,1.2", 0, 1.2)]
    public void A_study_varies_them(string vary, double first, double second)
    {
        var study = new StudyCases(Sample.With($"{Asce} ; limits=[{{drift: 1 m}}]"), [vary]).Study;

        Close.All([first, second], [.. study.Parameters[0].Values.Select(value => value.SI)], 1e-14);
    }

    [Fact]
    public void An_equivalent_stick_is_written_with_them()
    {
        var keys = File.ReadAllText(Sample.Frozen("checks.yaml")).Split("p-delta:")[1].Split("  - {shear-lag")[0];
        var tower = File.ReadAllText(Repository.File("models/core-tower.yaml")).Split("\nloads:")[0];
        var building = ModelFile.Parse($"{tower}\np-delta:{keys}", Sample.Frozen("any.yaml")).Building;
        using var text = new StringWriter();

        StickWriter.Write(text, building);

        var stick = ModelFile.Parse(text.ToString()).Building;
        Assert.Equal(building.PDelta, stick.PDelta);
        Assert.Equal(building.Limits, stick.Limits, (a, b) => a.Criterion == b.Criterion && a.Load == b.Load);
        Assert.All(building.Limits, (limit, i) => Close.Relative(limit.Value, stick.Limits[i].Value, 1e-9));
        foreach (var (given, read) in building.Loads.Zip(stick.Loads, (a, b) => (a.Spectrum!, b.Spectrum!)).Skip(1))
        {
            Assert.Equal((given.Title, given.Damping, given.Combination), (read.Title, read.Damping, read.Combination));
            Assert.All([0.03, 0.4, 3, 9], period => Close.Relative(given.At(period), read.At(period), 1e-9));
        }
    }
}
