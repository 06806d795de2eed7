using System.Globalization;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Plots.Drawing;

/// <summary>An axis fitted to its data: its range, its round ticks and its title, in the reader's units.</summary>
internal sealed class Scale
{
    private readonly Axis axis;
    private readonly ShownColumn shown;
    private readonly double low,
        high;

    /// <summary>Covers the values, in SI, that can be drawn, in no more than so many steps.</summary>
    public Scale(Axis axis, UnitSystem units, IEnumerable<double> values, int steps)
    {
        (this.axis, shown) = (axis, axis.Column.In(units));
        (low, high) = Range(values);
        (Ticks, Title) = axis.Log && high - low >= 1 ? Decades(steps) : EvenSteps(steps);
    }

    /// <summary>Each at a fraction of the axis's length.</summary>
    public IReadOnlyList<(double At, string Label)> Ticks { get; }

    /// <summary>The label with its unit, and any power of ten that was taken out of the ticks.</summary>
    public string Title { get; }

    public double WidestLabel => Ticks.Select(tick => Width(tick.Label)).DefaultIfEmpty().Max();

    /// <summary>The length of a linear axis, in SI.</summary>
    public double Span => (high - low) * shown.Size;

    /// <summary>A horizontal scale of so many pixels, with as many labels as stand clear of each other.</summary>
    public static Scale Across(Axis axis, UnitSystem units, IEnumerable<double> values, double pixels)
    {
        double[] all = [.. values];
        for (var steps = Math.Clamp((int)(pixels / 34), 2, 10); ; steps--)
        {
            var scale = new Scale(axis, units, all, steps);
            var gaps = scale.Ticks.Zip(scale.Ticks.Skip(1), (left, right) => (right.At - left.At) * pixels);
            if (steps == 2 || gaps.All(gap => gap >= scale.WidestLabel + 10))
            {
                return scale;
            }
        }
    }

    /// <summary>How far along the axis a value in SI lies, from 0 to 1; not finite if it cannot be drawn.</summary>
    public double Fraction(double value) => (Position(value) - low) / (high - low);

    /// <summary>The value in SI at a fraction of a linear axis.</summary>
    public double Value(double fraction) => (low + fraction * (high - low)) * shown.Size;

    private static double Width(string label) => Lettering.Width(label, Ink.TickSize);

    private static string PowerOfTen(int exponent) =>
        "10"
        + string.Concat(
            exponent.ToString(CultureInfo.InvariantCulture).Select(c => Lettering.Superscripts[c == '-' ? 10 : c - '0'])
        );

    private double Position(double value) => axis.Log ? Math.Log10(value / shown.Size) : value / shown.Size;

    private (double Low, double High) Range(IEnumerable<double> values)
    {
        var (fixedLow, fixedHigh) = (Position(axis.Min ?? double.NaN), Position(axis.Max ?? double.NaN));
        double[] all =
        [
            .. values
                .Select(Position)
                .Append(fixedLow)
                .Append(fixedHigh)
                .Where(position => Math.Abs(position) < 1e300)
                .DefaultIfEmpty(),
        ];
        var (least, most) = (all.Min(), all.Max());
        var size = Math.Max(Math.Abs(least), Math.Abs(most)) + (axis.Log ? 1 : 0);

        // Values that differ by rounding alone are one value.
        var isFlat = most - least <= 1e-10 * size + 1e-290;
        var margin =
            !isFlat ? 0.04 * (most - least)
            : size < 1e-280 || axis.Whole || axis.Log ? 1
            : 0.05 * size;
        var from =
            double.IsFinite(fixedLow) ? fixedLow
            : least == 0 && !axis.Log ? 0
            : least - margin;
        var to = double.IsFinite(fixedHigh) ? fixedHigh : most + margin;
        return to - from > 1e-11 * size ? (from, to) : (least - margin, most + margin);
    }

    /// <summary>Steps of 1, 2 or 5 times a power of ten, no more than so many, all labelled alike.</summary>
    private (List<(double, string)>, string) EvenSteps(int most)
    {
        var (from, to) = axis.Log ? (Math.Pow(10, low), Math.Pow(10, high)) : (low, high);
        var rough = Math.Max((to - from) / most, axis.Whole ? 1 : 0) * (1 - 1e-9);
        var decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step =
            decade
            * (rough / decade) switch
            {
                <= 1 => 1,
                <= 2 => 2,
                <= 5 => 5,
                _ => 10,
            };
        var size = Math.Log10(Math.Max(Math.Abs(from), Math.Abs(to)));
        var exponent = size is >= 5 or < -3 ? 3 * (int)Math.Floor(size / 3) : 0;
        var decimals = Math.Max(0, exponent - (int)Math.Floor(Math.Log10(step) + 1e-9));
        List<(double, string)> ticks = [];
        for (var n = Math.Ceiling(from / step - 1e-9); n <= to / step + 1e-9 && ticks.Count <= most; n++)
        {
            var label = ShownColumn.Fixed(n * step / Math.Pow(10, exponent), decimals).Replace('-', '−');
            ticks.Add((Math.Clamp(Fraction(n * step * shown.Size), 0, 1), label));
        }

        var unit = exponent == 0 ? shown.Unit : $"×{PowerOfTen(exponent)} {shown.Unit}".TrimEnd();
        return (ticks, (shown with { Unit = unit }).Heading);
    }

    /// <summary>Powers of ten, with 2 and 5 between them where there is room.</summary>
    private (List<(double, string)>, string) Decades(int most)
    {
        int[] multiples = 3 * (high - low) <= most + 1 ? [1, 2, 5] : [1];
        var (stride, isPlain) = ((int)Math.Ceiling((high - low) / most), low > -4 && high < 5);
        var ticks =
            from exponent in Enumerable.Range((int)Math.Floor(low), (int)(high - low) + 2)
            where exponent % stride == 0
            from multiple in multiples
            let at = (exponent + Math.Log10(multiple) - low) / (high - low)
            where at is > -1e-9 and < 1 + 1e-9
            select (
                Math.Clamp(at, 0, 1),
                isPlain
                    ? ShownColumn.Fixed(multiple * Math.Pow(10, exponent), Math.Max(0, -exponent))
                    : (multiple == 1 ? "" : $"{multiple}×") + PowerOfTen(exponent)
            );
        return ([.. ticks], shown.Heading);
    }
}
