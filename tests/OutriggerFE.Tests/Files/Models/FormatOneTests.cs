using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Buildings.Towers;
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
    public void A_tower_keeps_its_meaning()
    {
        var building = Open("tower.yaml");
        var tower = Assert.IsType<Tower>(building.System);
        var members = tower.Members;
        var outrigger = building.Outriggers[0].Members!;

        Close.All(
            [24, 20, 750],
            [2 * tower.Outline.At(0)[2].X, 2 * tower.Outline.At(0)[2].Y, tower.FloorMass.At(0.5)],
            1e-15
        );
        Assert.Equal((true, true, true), (tower.Mirror.InX, tower.Mirror.InY, tower.IsLoadedInY));
        Assert.Equal((4e9, 1e9), (tower.Foundation.UnderColumns, tower.Foundation.UnderWalls));
        Assert.Equal(new Material(1.5e10, 6e9, 2500), members[0].Material.At(0));
        Assert.Equal(new Material(2e11, 8e10, 7850), members[2].Material.At(0));
        Assert.Equal([new(12, 4), new PlanXY(4, 10)], members[1].Points);
        Assert.Equal((0.4, 90), (((TowerWalls)members[0]).Thickness.At(0), ((TowerColumns)members[1]).Angle));
        Assert.Equal(((0, 16), true), (members[2].Between, members[3].IsCore));

        // A rectangle; a pipe; given outright; an I; a box.
        CrossSection[] sections =
        [
            .. members.OfType<TowerColumns>().Select(columns => columns.Section.At(0)),
            .. members.Concat(outrigger.Members).OfType<TowerBeams>().Select(beams => beams.Section.At(0)),
        ];
        double[] areas = [0.54, Math.PI * 0.48 * 0.02, 0.2, 0.012 + 0.0056, 0.16 - 0.1296];
        double[] inertias =
        [
            0.6 * 0.729 / 12,
            Math.PI * (Math.Pow(0.5, 4) - Math.Pow(0.46, 4)) / 64,
            0.03,
            (0.3 * 0.216 - 0.29 * Math.Pow(0.56, 3)) / 12,
            (Math.Pow(0.4, 4) - Math.Pow(0.36, 4)) / 12,
        ];
        Close.All(areas, [.. sections.Select(section => section.Area)], 1e-14);
        Close.All(inertias, [.. sections.Select(section => section.InPlaneI)], 1e-14);
        Assert.Equal(new CrossSection(0.2, 0.03, 0.02, 0.1, 0.1, 0.01), sections[2]);

        var braces = (TowerBraces)members[5];
        Assert.Equal((2, 2, Diagonals.Up), (outrigger.Storeys, braces.Storeys, braces.Pattern.Single()));
        Assert.Equal([Diagonals.Crossed, Diagonals.Down], ((TowerBraces)outrigger.Members[0]).Pattern);
        Assert.True(((TowerBeams)outrigger.Members[1]).IsPinned);
    }

    [Fact]
    public void A_later_format_is_refused_without_a_word_on_its_keys() =>
        Assert.Equal(1, Sample.Refused("update OutriggerFE", () => ModelFile.Parse("format: 2\ndampers: []")).Line);

    private static Building Open(string name) => ModelFile.Load(Sample.Frozen(name)).Building;

    private static double[] At(Profile profile, params double[] heights) =>
        [.. heights.Select(x => profile.At(x / 26))];
}
