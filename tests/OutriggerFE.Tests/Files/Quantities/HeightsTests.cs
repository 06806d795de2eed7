using OutriggerFE.Buildings;
using OutriggerFE.Files.Quantities;

namespace OutriggerFE.Tests.Files.Quantities;

public class HeightsTests
{
    private static readonly Building Tower = new(new Storeys(60, 3.7), new Stick(1e13));

    [Theory]
    [InlineData("0.45 H|0.45H|0,45 h|0.45*H|45 % H|9/20 H|9H/20|99.9 m|99900 mm", 27)]
    [InlineData("storey 27|Story 27|floor 27|STOREY27|level 27", 27)]
    [InlineData("roof|Roof|H|1 H|222 m|storey 60", 60)]
    [InlineData("H/3", 20)]
    public void A_height_at_a_floor_is_that_floor_exactly(string spellings, int floor) =>
        Assert.All(spellings.Split('|'), text =>
            Assert.Equal(Tower.Storeys.Level(floor), Heights.Parse(text, Tower.Storeys, null, "--at"))
        );

    [Fact]
    public void A_height_just_off_a_floor_stays_there() =>
        Assert.Equal(0.450000001 * Tower.Height, Heights.Parse("0.450000001 H", Tower.Storeys, null, "--at"));

    [Theory]
    [InlineData("1.01 H", "above the roof")]
    [InlineData("storey 61", "above the roof")]
    [InlineData("storey 0", "not above the base")]
    [InlineData("-3 m", "not above the base")]
    [InlineData("storey 2.5", "not a height")]
    [InlineData("H/0", "not a height")]
    [InlineData("halfway", "not a height")]
    [InlineData("27", "has no unit")]
    [InlineData("27 kN", "is a force")]
    public void A_bad_height_names_its_option(string text, string cause) =>
        Assert.Equal("--at", Sample.Refused(cause, () => Heights.Parse(text, Tower.Storeys, null, "--at")).Key);

    [Fact]
    public void A_bare_number_is_in_the_units_that_the_file_states()
    {
        Assert.Equal(30.48, Sample.With("units=kip-ft").Height("100", "--at"), 12);
        Sample.Refused("has no unit", () => Sample.With("", "wall.yaml").Height("10", "--at"));
    }
}
