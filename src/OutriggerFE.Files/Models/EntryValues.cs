using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Text;
using OutriggerFE.Files.Yaml;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>Reads an entry's single value. After a fault a number is NaN, which the later checks pass over.</summary>
internal static class EntryValues
{
    /// <summary>The text; null after a fault.</summary>
    public static string? Text(this Entry entry, string wanted)
    {
        if (entry.Node is ScalarNode { Text: { } text })
        {
            return text.Trim();
        }

        entry.Fail(entry.Exists ? $"this must be one value: {wanted}" : $"this is missing; give {wanted}");
        return null;
    }

    /// <summary>Whether it holds just this word, in any letter case.</summary>
    public static bool Is(this Entry entry, string word) =>
        entry.Node is ScalarNode { Text: { } text } && text.Trim().Equals(word, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether it holds a number with no unit.</summary>
    public static bool IsBare(this Entry entry) =>
        entry.Node is ScalarNode { Text: { } text } && Number.Parse(text) is not null;

    /// <summary>A quantity in SI. A bare number is in the model's units, unless it has a size of its own.</summary>
    public static double Value(this Entry entry, Dimension dimension, double? bareSize = null)
    {
        var wanted =
            entry.Node is ScalarNode { IsNull: false } || dimension == Dimension.None
                ? "a number"
                : $"a number with a unit such as {UnitAdvice.Example(dimension)}";
        return entry.Parse(wanted, text =>
        {
            var quantity = Quantity.Read(text, dimension, DecimalMark.Unknown);
            entry.Reading.CountUnit(quantity.Unit);
            return quantity.InSI(text, dimension, bareSize ?? entry.Reading.Units?.Size(dimension));
        });
    }

    /// <summary>A pure number, such as 0.2, 20 % or 1/5.</summary>
    public static double Ratio(this Entry entry) => entry.Parse("a number", text => Fraction.Parse(text));

    /// <summary>A count; null after a fault.</summary>
    public static int? Whole(this Entry entry)
    {
        var value = entry.Parse("a whole number", text => Number.Read(text) switch
            {
                { Problem: { } problem } => throw new InputException(problem),
                { Rest: "", Value: var number } when double.IsInteger(number) => Math.Abs(number) <= 1e9
                    ? number
                    : throw new InputException($"{Typography.Quote(text)} is too large"),
                _ => throw new InputException($"{Typography.Quote(text)} is not a whole number"),
            });
        return double.IsNaN(value) ? null : (int)value;
    }

    /// <summary>A height above the base, in m.</summary>
    public static double Height(this Entry entry, bool orBase = false) =>
        entry.Parse("a height such as 0.45 H, 108 m, storey 27 or roof", text =>
            entry.Reading.Storeys is { } storeys
                ? Heights.Parse(text, storeys, entry.Reading.Units, null, orBase)
                : double.NaN
        );

    /// <summary>The number that a parser makes of its text.</summary>
    public static double Parse(this Entry entry, string wanted, Func<string, double> parse)
    {
        var value = (entry.Text(wanted) is { } text ? entry.Try<double?>(() => parse(text)) : null) ?? double.NaN;
        if (entry.Node is ScalarNode { Line: null })
        {
            entry.Reading.SetValues[Reading.Plain(entry.Key)] = value;
        }

        return value;
    }
}
