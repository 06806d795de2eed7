using OutriggerFE.Buildings;
using OutriggerFE.Files;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Files.Models;

/// <summary>Saved files always open. The files in tests/formats/1 never change, and nor does what they mean.</summary>
public class FormatOneTests
{
    [Fact]
    public void A_stick_keeps_its_meaning()
    {
        var building = Open("stick.yaml");
        var stick = building.Stick;

        Assert.Equal(
            ("Stick", 6, 26.0, 6.0),
            (building.Name, building.Storeys.Count, building.Height, building.Storeys.Level(1))
        );
        Close.All([6e11, 4.5e11, 4.5e11, 3e11], At(stick.CoreEI, 10, 10.1, 18, 18.1), 1e-15);
        Close.All([8e10, 6e10], At(stick.CoreGA!, 0, 13), 1e-15);
        Close.All([2e8, 5e7], At(stick.FrameGA!, 0, 26), 1e-15);
        Close.All([8e10, 6e10, 4e10], At(stick.Columns!.EA.Placed([0.4, 0.8, 1]), 5, 15, 25), 1e-15);
        Close.All([160e3, 150e3, 110e3], At(stick.Mass!, 6, 7, 26), 1e-15);
        Assert.Equal(
            (20, 4, 5, 2e11),
            (stick.Columns.Distance, stick.Columns.Count, stick.Columns.Spacing, stick.Columns.E!.Uniform)
        );
        Assert.Equal((4e12, 5e9), (stick.FoundationRotation, stick.FoundationColumns));
    }

    [Fact]
    public void Outriggers_keep_their_meaning()
    {
        var outriggers = Open("stick.yaml").Outriggers;
        var arm = new Arm(2e11) { GA = 6e9, Length = 7 };

        Assert.Equal([2, 3], outriggers[0].Floors!);
        Assert.Equal(
            [
                new()
                {
                    Between = (5.2, 18),
                    Floors = outriggers[0].Floors,
                    Arm = arm,
                    BeltEI = 3e10,
                },
                new() { At = 22 },
                new Outrigger { At = 26, Spring = 2e10 },
            ],
            outriggers
        );
    }

    [Fact]
    public void Loads_keep_their_meaning()
    {
        var loads = Open("stick.yaml").Loads;

        Assert.Equal(["shapes", "listed", "tabled"], loads.Select(load => load.Name));
        Assert.Equal(
            [
                LoadShape.Uniform(1e4),
                LoadShape.Triangular(2e4),
                LoadShape.InvertedTriangular(3e4),
                LoadShape.Parabolic(4e4),
                LoadShape.Power(5e4, 0.25),
                LoadShape.Point(6e4),
            ],
            loads[0].Parts
        );
        Assert.All([loads[1], loads[2], Open("plain.yaml").Loads[0]], load =>
            Assert.Equal([1e5, 2e5, 3e5, 4e5, 5e5, 6e5], Assert.IsType<FloorLoad>(Assert.Single(load.Parts)).Forces)
        );
    }

    [Fact]
    public void A_wall_keeps_its_meaning()
    {
        var building = Open("wall.yaml");
        var (stick, arm) = (building.Stick, building.Outriggers[0].Arm!);

        // I = t b³/12 is 9 m⁴ and 1.125 m⁴; G is 12 GPa; the shear areas are 2.5 m² and 1.25 m².
        Close.All(
            [2.7e11, 3e10, 4 * 2.7e11 / (26 * 26)],
            [stick.CoreEI.At(1), stick.CoreGA!.At(1), stick.FrameGA!.At(1)],
            1e-15
        );
        Close.All([3.375e10, 1.5e10], [arm.EI, arm.GA!.Value], 1e-15);
        Assert.Equal((7, 3), (arm.Length, arm.Depth));
        Assert.Equal((4e10, 1e5), (stick.Columns!.EA.Uniform, stick.Mass!.Uniform));
        Assert.Empty(building.Loads);
    }

    [Fact]
    public void A_tube_keeps_its_meaning()
    {
        var building = Open("tube.yaml");
        var tube = Assert.IsType<Tube>(building.System);

        Assert.Equal(
            (15, 20, 2.5, 0.5, 5, 6),
            (tube.Depth, tube.Width, tube.Spacing, tube.RigidJoints, tube.Core.Depth, tube.Core.Width)
        );
        Close.All([1.96133e10, 7.84532e9], [tube.Material.E, tube.Material.G], 1e-15);
        Assert.Equal(2400, tube.Material.Density);
        Profile[] sizes =
        [
            tube.Columns.Width,
            tube.Columns.Depth,
            tube.Beams.Width,
            tube.Beams.Depth,
            tube.Slab,
            tube.Core.Thickness,
        ];
        Close.All([0.6, 0.7, 0.4, 0.9, 0.3, 0.25], [.. sizes.Select(size => size.At(0.75))], 1e-15);
        Assert.Equal(
            [new() { Truss = new(2, 0.5, 0.25) }, new Outrigger { At = 36, Truss = new(1, 0, 0.25) }],
            building.Outriggers
        );
        Assert.Equal("kgf-m", building.Units.Name);
    }

    [Fact]
    public void A_later_format_is_refused_without_a_word_on_its_keys() =>
        Assert.Equal(1, Sample.Refused("update OutriggerFE", () => ModelFile.Parse("format: 2\ndampers: []")).Line);

    private static Building Open(string name) => ModelFile.Load(Sample.Frozen(name)).Building;

    private static double[] At(Profile profile, params double[] heights) =>
        [.. heights.Select(x => profile.At(x / 26))];
}
