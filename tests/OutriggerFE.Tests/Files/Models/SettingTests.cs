using OutriggerFE.Buildings;
using OutriggerFE.Files;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Files.Models;

public class SettingTests
{
    [Theory]
    [InlineData("outriggers[2].arm.EI=3e8")]
    [InlineData("Outriggers.2.ARM.ei = 3e8 kN*m^2")]
    [InlineData("outriggers[2].arm={EI: 3e8}")]
    [InlineData("outriggers[2].arm=rigid ; outriggers[2].arm.EI=3e8")]
    [InlineData("outriggers[2].spring=1 ; outriggers[2].arm.EI=3e8")]
    [InlineData("outriggers=null ; outriggers[1].at=free ; outriggers[2]={at: roof, arm: {EI: 3e8}}")]
    public void A_key_is_set_however_it_is_reached(string settings) =>
        Assert.Equal(new() { At = 160, Arm = new(3e11) }, Sample.With(settings).Building.Outriggers[1]);

    [Fact]
    public void A_key_replaces_its_rivals()
    {
        var stick = Sample
            .With("core.EI=6.76e8 ; frame.alpha=2 ; columns.EA=5e7 ; mass.linear={base: 2, roof: 1}", "stick.yaml")
            .Building.Stick;

        Assert.Equal((6.76e11, 4e9, 5e10), (stick.CoreEI.Uniform, stick.FrameGA!.Uniform, stick.Columns!.EA.Uniform));
        Assert.Equal((8e10, 1e3), (stick.CoreGA!.At(0), stick.Mass!.At(1)));
    }

    [Fact]
    public void Null_removes_a_key_an_item_or_a_load()
    {
        var building = Sample.With("mass=null ; outriggers[1]=null ; loads.WIND=null ; frame.GA=null").Building;

        Assert.Equal((null, null), (building.Stick.Mass, building.Stick.FrameGA));
        Assert.Equal([new Outrigger { At = 160 }], building.Outriggers);
        Assert.Empty(building.Loads);
    }

    [Fact]
    public void A_load_is_reached_by_a_name_with_dots_or_digits()
    {
        var loads = Sample
            .With("loads={1.2D+W: {point: 1}, 12DW: {point: 2}} ; loads.1.2D+W.point=3 ; loads.7.point=4")
            .Building.Loads;

        Assert.Equal(
            [LoadShape.Point(3e3), LoadShape.Point(2e3), LoadShape.Point(4e3)],
            loads.Select(load => load.Parts[0])
        );
    }

    [Fact]
    public void Loads_whose_names_differ_by_a_sign_stay_apart() =>
        Assert.Equal(
            ["wind", "W+X", "W-X"],
            Sample.With("loads.W+X.point=1 ; loads.W-X.point=-1").Building.Loads.Select(load => load.Name)
        );

    [Theory]
    [InlineData("=1+1")]
    [InlineData("[exit]")]
    [InlineData("50% & $x_1$")]
    public void A_name_stays_text(string name) => Assert.Equal(name, Sample.With($"name={name}").Building.Name);

    [Fact]
    public void Settings_can_complete_a_file() =>
        Assert.Equal(
            8,
            ModelFile
                .Parse("core: {EI: 1e9}", "m", [new("units", "kN-m"), new("storeys.heights", "[4, 4]")])
                .Building.Height
        );

    [Theory]
    [InlineData("outriggers[0].at=roof", "count from 1")]
    [InlineData("outriggers[4].at=roof", "the list has 2")]
    [InlineData("outriggers.at=roof", "which item")]
    [InlineData("core.EJ=1", "did you mean 'EI'")]
    [InlineData("masss=null", "did you mean 'mass'")]
    [InlineData("loads.wnd=null", "no load")]
    [InlineData("core.EI=-1", "greater than zero")]
    [InlineData("core.EI=1 m", "is a length")]
    [InlineData("core.EI={linear", "never closed")]
    [InlineData("core.EI=", "give a value")]
    [InlineData("core.EI", "KEY=VALUE")]
    [InlineData("core..EI=1", "not a key")]
    [InlineData("core[1]=1", "unknown key")]
    public void A_fault_in_a_setting_names_the_option(string setting, string words)
    {
        var fault = Sample.Refused(words, () => Sample.With(setting));

        Assert.Equal(("--set", null), (fault.File, fault.Line));
    }

    [Fact]
    public void Many_threads_change_one_model_without_its_files()
    {
        ModelFile model;
        using (var scratch = new Scratch())
        {
            File.Copy(Sample.Frozen("storeys.csv"), scratch.PathOf("storeys.csv"));
            model = ModelFile.Load(scratch.Write("wall.yaml", File.ReadAllText(Sample.Frozen("wall.yaml"))));
        }

        var masses = Enumerable
            .Range(1, 200)
            .AsParallel()
            .AsOrdered()
            .Select(i => model.With("mass", $"{i} kg/m").Building.Stick.Mass!.At(0));

        Assert.Equal(Enumerable.Range(1, 200).Select(i => (double)i), masses);
        Assert.Equal(1e5, model.Building.Stick.Mass!.At(0));
    }
}
