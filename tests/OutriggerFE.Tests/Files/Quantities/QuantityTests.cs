using System.Globalization;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Tests.Support;
using OutriggerFE.Units;

namespace OutriggerFE.Tests.Files.Quantities;

public class QuantityTests
{
    [Theory]
    [InlineData("3,5", 3.5)]
    [InlineData("0,250", 0.25)]
    [InlineData("1.250", 1.25)]
    [InlineData("1250,125", 1250.125)]
    [InlineData("1,250,000", 1.25e6)]
    [InlineData("12,50,000", 1.25e6)]
    [InlineData("1.250.000,5", 1250000.5)]
    [InlineData("1,250.5", 1250.5)]
    [InlineData("1\u00A0250\u202F000", 1.25e6)]
    [InlineData("1'250", 1250)]
    [InlineData("1,250E+03", 1250)]
    [InlineData("−0.3", -0.3)]
    [InlineData("-.64E-02", -0.0064)]
    [InlineData("3.2D+07", 3.2e7)]
    [InlineData("3.2×10^7", 3.2e7)]
    [InlineData("3,2 x 10^7", 3.2e7)]
    [InlineData("3.2·10⁻⁷", 3.2e-7)]
    [InlineData("3.2*10**7", 3.2e7)]
    [InlineData("3.2×10^{−3}", 3.2e-3)]
    [InlineData("10⁷", 1e7)]
    [InlineData("۳٫۵", 3.5)]
    public void A_number_is_read_as_it_was_pasted(string text, double expected) =>
        Assert.Equal(expected, Number.Parse(text));

    // The US sizes are rounded to seven digits, so they are within 5e-7.
    [Theory]
    [InlineData("kN·m²|kNm2|kN-m^2|kN*m**2|KN.m2|kN m^2|kNm²|kN\u00A0×\u00A0m²", 1e3, 1, 2, 0)]
    [InlineData("N/mm2|N/mm²|MPa|Mpa|N mm-2|N·mm⁻²|MN/m^2", 1e6, 1, -2, 0)]
    [InlineData("m4|m⁴|m^4", 1, 0, 4, 0)]
    [InlineData("cm4", 1e-8, 0, 4, 0)]
    [InlineData("kN*m/rad|kNm/rad|(kN·m)/rad|kN-m", 1e3, 1, 1, 0)]
    [InlineData("kgf/cm2", 98066.5, 1, -2, 0)]
    [InlineData("tf|tonf|tonne-force", 9806.65, 1, 0, 0)]
    [InlineData("t/m|tonnes per metre|Mg/m|kN·s²/m/m|kNs2/m2", 1e3, 1, -2, 2)]
    [InlineData("kip|kips|k", 4448.222, 1, 0, 0)]
    [InlineData("ksi|kip/in2", 6.894757e6, 1, -2, 0)]
    [InlineData("psf|lb/ft^2", 47.88026, 1, -2, 0)]
    [InlineData("klf|kip/ft", 14593.90, 1, -1, 0)]
    [InlineData("lbft|lbf·ft|ft-lb", 1.355818, 1, 1, 0)]
    [InlineData("in4", 4.162314e-7, 0, 4, 0)]
    [InlineData("lbm/ft3", 16.01846, 1, -4, 2)]
    [InlineData("slug/ft", 47.88026, 1, -2, 2)]
    [InlineData("gal|cm/s/s|CM/SEC2|cm s-2|cm/(s^2)", 0.01, 0, 1, -2)]
    public void A_unit_is_read_however_it_is_spelt(string spellings, double size, int force, int length, int time) =>
        Assert.All(spellings.Split('|'), unit =>
            Close.Relative(2 * size, Quantity.Parse($"2 {unit}", new Dimension(force, length, time), null), 5e-7, unit)
        );

    [Theory]
    [InlineData("12'-6\"")]
    [InlineData("12 ft 6 in")]
    [InlineData("150in")]
    public void Feet_and_inches_add_up(string text) =>
        Close.Relative(3.81, Quantity.Parse(text, Dimension.Length, null), 1e-15);

    [Theory]
    [InlineData("1,250 kN", "write 1250 or 1.250")]
    [InlineData("5 ton", "ambiguous")]
    [InlineData("5 t", "write kgf or tf")]
    [InlineData("5 m", "is a length, but this needs a force")]
    [InlineData("5", "has no unit")]
    [InlineData("5 kNewt", "not a known unit")]
    [InlineData("5 mN", "not a known unit")]
    [InlineData("3.2×107 kN", "power of ten")]
    [InlineData("1.2.3 kN", "neither thousands nor decimals")]
    [InlineData("2 * 3 kN", "not one number")]
    [InlineData("1e999 kN", "too large")]
    [InlineData("1e308 kN", "too large")]
    [InlineData(".nan", "not a number")]
    [InlineData("Infinity", "not a number")]
    public void A_doubtful_force_is_refused_with_its_cause(string text, string cause) =>
        Sample.Refused(cause, () => Quantity.Parse(text, Dimension.Force, null));

    [Fact]
    public void A_weight_is_not_a_mass() =>
        Sample.Refused("divide it by g", () => Quantity.Parse("4000 kN/m", Dimension.MassPerLength, null));

    [Fact]
    public void Every_unit_that_we_print_reads_back()
    {
        Dimension[] dimensions =
        [
            Dimension.Area,
            Dimension.Stress,
            Dimension.FlexuralRigidity,
            Dimension.MassPerLength,
            Dimension.Density,
        ];
        foreach (var (system, dimension) in UnitSystem.All.SelectMany(system => dimensions.Select(d => (system, d))))
        {
            Close.Relative(system.Size(dimension), Unit.SizeOf(system.Symbol(dimension), dimension), 1e-14);
        }
    }

    [Fact]
    public void Any_double_reads_back_to_the_bit_with_either_decimal_mark()
    {
        var random = new Random(1);
        for (var i = 0; i < 2000; i++)
        {
            var value = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-30, 30));
            var text = value.ToString("R", CultureInfo.InvariantCulture);
            Assert.Equal(value, Number.Parse(text));
            Assert.Equal(value, Number.Parse(text.Replace('.', ','), DecimalMark.Comma));
        }
    }
}
