using System.Globalization;
using OutriggerFE.Buildings;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Text;
using OutriggerFE.Studies;
using static System.FormattableString;

namespace OutriggerFE.Files.Studies;

/// <summary>One <c>--vary</c>: KEY=FROM:TO:STEP, or KEY=A,B,C. A unit or H written once counts for all.</summary>
/// <remarks>The count of outriggers needs no step.</remarks>
/// <param name="Key">A key of the model, or the name of a pure number.</param>
/// <param name="Amounts">As written, without the unit.</param>
/// <param name="Unit">As written; empty for none.</param>
internal sealed record Variation(string Key, double[] Amounts, string Unit)
{
    public const string Source = "--vary";

    public static Variation Parse(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, { Length: > 0 } values])
        {
            throw Malformed(text);
        }

        var isRange = values.Contains(':');
        var parts = values.Split(isRange ? ':' : ',', StringSplitOptions.TrimEntries);
        if (isRange && parts.Length == 2 && key.Equals(Dimensionless.Count, StringComparison.OrdinalIgnoreCase))
        {
            parts = [.. parts, "1"];
        }

        var numbers = Array.ConvertAll(parts, Read);
        var areNumbers = numbers.All(number => number.Problem is null && double.IsFinite(number.Value));
        if (!areNumbers || (isRange && numbers.Length != 3))
        {
            throw Malformed(text);
        }

        string[] units = [.. numbers.Select(number => number.Rest).Where(rest => rest.Length > 0).Distinct()];
        if (units.Length > 1)
        {
            throw new InputException($"{Typography.Quote(text)} mixes units; write its numbers in one", Source);
        }

        var written = Array.ConvertAll(numbers, number => number.Value);
        var amounts = isRange ? Range(text, written[0], written[1], written[2]) : [.. written.Distinct()];
        return new(key, amounts, units.FirstOrDefault(""));
    }

    /// <summary>The value as a model file would have it.</summary>
    public string Text(int index) => $"{Amounts[index].ToString("R", CultureInfo.InvariantCulture)} {Unit}".TrimEnd();

    public Parameter ToParameter(Dimensionless? number, double[] inSI) =>
        new(Key, (number?.Symbol ?? Key) + (Unit.Length > 0 ? $" ({Unit})" : ""), [.. Amounts.Zip(inSI)]);

    public static InputException TooMany(double count)
    {
        var excess = Invariant($"that is {count:N0} points, and a study takes at most {InputLimits.StudyPoints:N0}");
        return new($"{excess}; take larger steps", Source);
    }

    // H/500 is 0.002 H. 1/500 is 0.2 %, which stays a ratio where a bare number would be a length.
    private static Number Read(string part)
    {
        if (part.Contains('/') && Fraction.OfHeight(part, Source) is { } ofHeight)
        {
            return new(ofHeight, "H", DecimalMark.Unknown, null);
        }

        return part.Contains('/') && Fraction.IsRatio(part)
            ? new(Math.Round(100 * Fraction.Parse(part, Source), 14), "%", DecimalMark.Unknown, null)
            : Number.Read(part);
    }

    private static double[] Range(string text, double from, double to, double step)
    {
        var steps = from == to ? 0 : Math.Floor((to - from) / step + 1e-9);
        if (!(steps >= 0) || step == 0)
        {
            var problem = "the step does not lead from the first value to the last; give it that sign";
            throw new InputException($"in {Typography.Quote(text)} {problem}", Source);
        }

        // Twelve digits, so that three steps of 0.1 are 0.3.
        double Tidy(double value) =>
            Math.Abs(value) < 1e-11 * Math.Abs(step)
                ? 0
                : double.Parse(value.ToString("E11", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

        return steps < InputLimits.StudyPoints
            ? [.. Enumerable.Range(0, (int)steps + 1).Select(i => Tidy(from + i * step))]
            : throw TooMany(steps + 1);
    }

    private static InputException Malformed(string text) =>
        new($"{Typography.Quote(text)} needs the form KEY=FROM:TO:STEP or KEY=A,B,C, such as alpha=0:20:2", Source);
}
