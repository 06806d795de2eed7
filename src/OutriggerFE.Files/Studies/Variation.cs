using System.Globalization;
using OutriggerFE.Buildings;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Text;
using OutriggerFE.Studies;

namespace OutriggerFE.Files.Studies;

/// <summary>
/// One <c>--vary</c>: KEY=FROM:TO:STEP, or KEY=A,B,C. A unit or H that is written once counts for all.
/// </summary>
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
        var numbers = Array.ConvertAll(values.Split(isRange ? ':' : ',', StringSplitOptions.TrimEntries), part =>
            Number.Read(part)
        );
        string[] units =
        [
            .. numbers
                .Where(number => number.Problem is null)
                .Select(number => number.Rest)
                .Where(rest => rest.Length > 0)
                .Distinct(),
        ];
        if (
            numbers.Any(number => number.Problem is not null || !double.IsFinite(number.Value))
            || (isRange && numbers.Length != 3)
        )
        {
            throw Malformed(text);
        }

        var amounts = Array.ConvertAll(numbers, number => number.Value);
        return units.Length > 1
            ? throw new InputException($"{Typography.Quote(text)} mixes units; write its numbers in one", Source)
            : new(
                key,
                isRange ? Range(text, amounts[0], amounts[1], amounts[2]) : [.. amounts.Distinct()],
                units.FirstOrDefault("")
            );
    }

    /// <summary>The value as a model file would have it.</summary>
    public string Text(int index) => $"{Amounts[index].ToString("R", CultureInfo.InvariantCulture)} {Unit}".TrimEnd();

    public Parameter ToParameter(Dimensionless? number, Func<int, double> inSI) =>
        new(
            Key,
            (number?.Symbol ?? Key) + (Unit.Length > 0 ? $" ({Unit})" : ""),
            [.. Amounts.Select((amount, i) => (amount, inSI(i)))]
        );

    public static InputException TooMany(double count) =>
        new(
            FormattableString.Invariant(
                $"that is {count:N0} points, and a study takes at most {Limits.StudyPoints:N0}; take larger steps"
            ),
            Source
        );

    private static double[] Range(string text, double from, double to, double step)
    {
        var steps = from == to ? 0 : Math.Floor((to - from) / step + 1e-9);
        if (!(steps >= 0) || step == 0)
        {
            throw new InputException(
                $"in {Typography.Quote(text)} the step does not lead from the first value to the last; "
                    + "give it that sign",
                Source
            );
        }

        // Twelve digits, so that three steps of 0.1 are 0.3.
        double Tidy(double value) =>
            Math.Abs(value) < 1e-11 * Math.Abs(step)
                ? 0
                : double.Parse(value.ToString("E11", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

        return steps < Limits.StudyPoints
            ? [.. Enumerable.Range(0, (int)steps + 1).Select(i => Tidy(from + i * step))]
            : throw TooMany(steps + 1);
    }

    private static InputException Malformed(string text) =>
        new($"{Typography.Quote(text)} needs the form KEY=FROM:TO:STEP or KEY=A,B,C, such as alpha=0:20:2", Source);
}
