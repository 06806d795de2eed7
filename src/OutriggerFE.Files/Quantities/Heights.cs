using OutriggerFE.Buildings;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;
using static System.FormattableString;

namespace OutriggerFE.Files.Quantities;

/// <summary>Heights above the base as people name them: 0.45 H, 2/3 H, 108 m, storey 27, roof.</summary>
internal static class Heights
{
    private const string Forms = "write it like 0.45 H, 108 m, storey 27 or roof";

    /// <summary>A height in m, above the base and not above the roof. A bare number needs units.</summary>
    public static double Parse(string text, Storeys storeys, UnitSystem? units, string? key, bool orBase = false)
    {
        var height = Read(text, storeys, units, key);
        var floor = storeys.Level(storeys.NearestFloor(Math.Clamp(height, 0, storeys.Height)));
        height = Math.Abs(height - floor) <= 1e-12 * storeys.Height ? floor : height;
        if (height > storeys.Height)
        {
            var roof = Invariant($"storey {storeys.Count}, at {storeys.Height:G6} m");
            throw new InputException($"{Typography.Quote(text)} is above the roof ({roof}); lower it", key);
        }

        return height > 0 || (orBase && height == 0)
            ? height
            : throw new InputException($"{Typography.Quote(text)} is not above the base; raise it", key);
    }

    private static double Read(string text, Storeys storeys, UnitSystem? units, string? key)
    {
        var plain = Typography.Plain(text);
        var word = string.Concat(plain.TakeWhile(char.IsAsciiLetter));
        var rest = plain[word.Length..].Trim();
        return (Spelling.Fold(word), rest) switch
        {
            ("roof" or "top", "") => storeys.Height,
            ("base" or "ground", "") => 0,
            ("storey" or "floor" or "level", _) => Floor(text, rest, storeys, key),
            _ when Fraction.OfHeight(plain, key) is { } fraction => fraction * storeys.Height,
            _ when !Number.Starts(plain) => throw NotAHeight(text, key),
            _ when units is null && Number.Parse(plain) is not (null or 0) => throw new InputException(
                $"{Typography.Quote(text)} has no unit; {Forms}",
                key
            ),
            _ => Quantity.Parse(plain, Dimension.Length, units, key),
        };
    }

    private static double Floor(string text, string number, Storeys storeys, string? key) =>
        Number.Parse(number) switch
        {
            { } floor when double.IsInteger(floor) && floor < 0 => -1,
            { } floor when double.IsInteger(floor) && floor > storeys.Count => double.PositiveInfinity,
            { } floor when double.IsInteger(floor) => storeys.Level((int)floor),
            _ => throw NotAHeight(text, key),
        };

    private static InputException NotAHeight(string text, string? key) =>
        new($"{Typography.Quote(text)} is not a height; {Forms}", key);
}
