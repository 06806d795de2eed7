using OutriggerFE.Buildings;
using OutriggerFE.Files;
using OutriggerFE.Tests.Files;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Buildings;

public class BuildingCheckTests
{
    [Theory]
    [InlineData("storeys.count=0", "storeys.count", "at least 1")]
    [InlineData("storeys.count=1e9", "storeys.count", "limit of 1000")]
    [InlineData("storeys.count=2.5", "storeys.count", "whole number")]
    [InlineData("storeys.height=0", "storeys.height", "greater than zero")]
    [InlineData("storeys={heights: [4, -4]}", "storeys.heights[2]", "greater than zero")]
    [InlineData("storeys.heights=[4, 4]", "storeys.heights", "40 storeys")]
    [InlineData("core.EI=1e300", "core.EI", "outside")]
    [InlineData("core.EI=-1 ; frame.alpha=2", "core.EI", "greater than zero")]
    [InlineData("core.EI.linear={base: 1e10, roof: 0}", "core.EI", "reaches zero")]
    [InlineData("core.EI.linear={base: 0, roof: 1e10}", "core.EI", "at the base")]
    [InlineData("core.EI.power={base: 1e10, taper: -0.99, exponent: 4}", "core.EI", "varies")]
    [InlineData("core.EI.power={base: 1e10, taper: -1.5, exponent: 2}", "core.EI", "reaches zero")]
    [InlineData("core.EI.steps=[{to: 0.5 H, value: 1}]", "core.EI.steps[1].to", "end at the roof")]
    [InlineData("mass.steps=[{to: roof, value: 1}, {to: roof, value: 2}]", "mass.steps[2].to", "base up")]
    [InlineData("mass.steps=[]", "mass.steps", "no steps")]
    [InlineData("mass.zones=[3, 2]", "mass.zones", "3 needed")]
    [InlineData("mass.zones=[1e7, 2, 1]", "mass", "varies")]
    [InlineData("core={E: 3e7, I: {zones: [3, 2]}}", "core.I.zones", "3 needed")]
    [InlineData("frame.alpha=1001", "frame.alpha", "1000")]
    [InlineData("frame.alpha=900 ; core.EI.zones=[2, 2, 1]", "frame", "1273")]
    [InlineData("foundation.rotation=0", "foundation.rotation", "mechanism")]
    [InlineData("columns=null", "columns", "mechanism")]
    [InlineData("columns.count=201", "columns.count", "limit of 200")]
    [InlineData("columns.count=6 ; outriggers[1].belt.EI=1e7", "columns.spacing", "flexible belt")]
    [InlineData("outriggers=[{}, {}, {}, {}, {}, {}, {}, {}, {}]", "outriggers", "limit of 8")]
    [InlineData("outriggers[1].arm.length=16.1", "outriggers[1].arm.length", "half")]
    [InlineData("outriggers[1].arm.depth=3", "outriggers[1].arm.depth", "core.wall")]
    [InlineData("outriggers[1].spring=0", "outriggers[1].spring", "greater than zero")]
    [InlineData("outriggers[1].at=1 H", "outriggers[2].at", "at this height too")]
    [InlineData("outriggers[2].floors=[3]", "outriggers[2].floors", "free outrigger")]
    [InlineData("outriggers[1].floors=[3, 41]", "outriggers[1].floors[2]", "from 1 to 40")]
    [InlineData("outriggers[1].floors=[13 m]", "outriggers[1].floors[1]", "not a floor's")]
    [InlineData("outriggers[1].between=[0.6 H, 0.4 H]", "outriggers[1].between", "lower height first")]
    [InlineData("outriggers[1].between=[0.4, 0.6]", "outriggers[1].between", "0.5 H")]
    [InlineData("outriggers[1]={between: [0, 0.5 H], floors: [30]}", "outriggers[1].floors", "none of these")]
    [InlineData("outriggers[1].truss={storeys: 1, arm: 1, belt: 1}", "outriggers[1].truss", "only a tube")]
    [InlineData("loads.wind.uniform=0", "loads.wind", "zero everywhere")]
    [InlineData("loads.wind={uniform: 7, triangular: -7, inverted-triangular: -7}", "loads.wind", "zero everywhere")]
    [InlineData("loads.wind.floors=[1, 2]", "loads.wind.floors", "40 floors")]
    [InlineData("loads.wind.power={roof: 1, exponent: -1}", "loads.wind.power.exponent", "from 0 to 50")]
    [InlineData("loads={a: {point: 1}, A: {point: 1}}", "loads.A", "another load")]
    public void An_impossible_stick_is_one_fault_at_its_key(string settings, string key, string words) =>
        Assert.Equal(key, Sample.Refused(words, () => Sample.With(settings)).Key);

    [Theory]
    [InlineData("wall", "core.wall.width=20 m", "core.wall.width", "narrower")]
    [InlineData("wall", "core.wall.thickness=0", "core.wall.thickness", "greater than zero")]
    [InlineData("wall", "core.wall.poisson=0.6", "core.wall.poisson", "0.5")]
    [InlineData("wall", "outriggers[1].arm.depth=0", "outriggers[1].arm.depth", "greater than zero")]
    [InlineData("tube", "tube.plan.depth=16", "tube.spacing", "does not divide")]
    [InlineData("tube", "tube.spacing=15 ; tube.plan.width=30", "tube.spacing", "two bays")]
    [InlineData("tube", "tube.spacing=0.1", "tube.spacing", "limit of 400")]
    [InlineData("tube", "tube.spacing=0.25 ; storeys={count: 1000, height: 4 m}", "tube.spacing", "limit of 100000")]
    [InlineData("tube", "tube.core.depth=15", "tube.core.depth", "inside the plan")]
    [InlineData("tube", "tube.core.thickness=2.5", "tube.core.thickness", "fill the box")]
    [InlineData("tube", "tube.slab.zones=[1, 1, 1]", "tube.slab.zones", "use steps")]
    [InlineData("tube", "tube.rigid-joints=true ; tube.beams.depth=3", "tube.rigid-joints", "columns of storey 1")]
    [InlineData("tube", "tube.rigid-joints=1 ; tube.columns.depth=2.5", "tube.rigid-joints", "spandrels")]
    [InlineData("tube", "mass=300", "mass", "describes a stick")]
    [InlineData("tube", "outriggers[1].spring=1e6", "outriggers[1].spring", "for a stick")]
    [InlineData("tube", "outriggers[1].truss=null", "outriggers[1].truss", "missing")]
    [InlineData("tube", "outriggers[2].truss.belt=0", "outriggers[2].truss", "both areas")]
    [InlineData("tube", "outriggers[1].at=storey 1", "outriggers[1].at", "pass the base")]
    [InlineData("tube", "outriggers[1].at=roof ; outriggers[2].at=storey 11", "outriggers[2].at", "overlaps")]
    [InlineData("tube", "outriggers[1].truss.storeys=12", "outriggers", "only 12")]
    public void An_impossible_wall_or_tube_is_one_fault_at_its_key(
        string model,
        string settings,
        string key,
        string words
    ) => Assert.Equal(key, Sample.Refused(words, () => Sample.With(settings, $"{model}.yaml")).Key);

    [Theory]
    [InlineData(null, "outriggers[1].arm={EI: 1e27, GA: 1e27, length: 16} ; core.GA=1e27 ; foundation.rotation=1e27")]
    [InlineData(null, "storeys.count=1000 ; frame.alpha=1000")]
    [InlineData(null, "units=N-m ; storeys.height=0.025 ; core.EI=1 ; columns={EA: 1, distance: 1} ; mass=1")]
    [InlineData(null, "columns=null ; outriggers=[{spring: 1e27}] ; frame.GA=0")]
    [InlineData(null, "outriggers=[] ; loads={} ; columns=null")]
    [InlineData("tube.yaml", "outriggers[1].at=storey 11 ; tube.slab=0")]
    [InlineData("tube.yaml", "outriggers[1].at=storey 2 ; tube.plan={depth: 250, width: 250}")]
    public void The_edge_of_what_is_possible_is_accepted(string? model, string settings) =>
        Assert.Empty(BuildingCheck.Faults(Sample.With(settings, model).Building));

    [Fact]
    public void A_building_made_in_code_is_checked_too()
    {
        var building = new Building(new(10, 4), new Stick(double.NaN) { Mass = double.PositiveInfinity })
        {
            Outriggers =
            [
                new()
                {
                    At = 41,
                    Spring = 1,
                    Arm = new(1),
                },
            ],
            Loads = [new("none")],
        };

        Assert.Equal(
            ["core.EI", "mass", "outriggers[1].spring", "outriggers[1].at", "loads.none"],
            BuildingCheck.Faults(building).Select(fault => fault.Key)
        );
    }

    [Theory]
    [InlineData(null, "storeys.height=4000", "storeys", "millimetres")]
    [InlineData(null, "mass=300000", "mass", "kg taken for tonnes")]
    [InlineData(null, "mass=300 kg/m", "mass", "tonnes taken for kg")]
    [InlineData(null, "columns.EA=4e7 N", "columns.EA", "taken for N")]
    [InlineData(null, "columns={E: 200, A: 1e6, distance: 32}", "columns.E", "GPa")]
    [InlineData(null, "outriggers[1].at=0.5", "outriggers[1].at", "0.5 H")]
    [InlineData(null, "loads.wind.uniform=100000", "loads.wind", "N taken for kN")]
    [InlineData("tube.yaml", "tube.material.density=2400", "tube.material.density", "weight")]
    [InlineData("tube.yaml", "tube.slab=300", "tube.slab", "millimetres")]
    public void An_unbelievable_input_names_its_likely_slip(string? model, string settings, string key, string words)
    {
        var doubt = Assert.Single(BuildingCheck.Doubts(Sample.With(settings, model).Building));

        Assert.Equal(key, doubt.Key);
        Assert.Contains(words, doubt.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("tests/reference")]
    [InlineData("tests/formats/1")]
    public void A_believable_building_raises_no_doubt(string folder) =>
        Assert.All(Directory.GetFiles(Repository.File(folder), "*.yaml"), path =>
            Assert.Empty(BuildingCheck.Doubts(ModelFile.Load(path).Building))
        );
}
