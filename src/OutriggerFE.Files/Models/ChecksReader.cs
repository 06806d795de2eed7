using OutriggerFE.Buildings;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Text;
using OutriggerFE.Files.Yaml;
using OutriggerFE.Units;
using static System.FormattableString;

namespace OutriggerFE.Files.Models;

/// <summary>Reads <c>p-delta</c> and <c>limits</c>.</summary>
internal static class ChecksReader
{
    /// <summary>The factor on the weight; null if the key is absent.</summary>
    public static double? PDelta(Entry? entry)
    {
        if (entry is null)
        {
            return null;
        }

        if (entry.Is("true") || entry.Is("yes") || entry.Is("on"))
        {
            return 1;
        }

        if (entry.Is("false") || entry.Is("no") || entry.Is("off"))
        {
            return 0;
        }

        if (entry.Node is ScalarNode { Text: { } text } && Number.Starts(text))
        {
            return entry.Ratio();
        }

        entry.Fail("this must be true, false or a factor on the weight, such as 1.2");
        return double.NaN;
    }

    public static Limit[] Limits(Entry? entry)
    {
        var items = entry?.Items(InputLimits.Limits, "[{drift: H/500, load: wind}, {storey-drift: 1/400}]");
        return [.. items?.Select(Limit) ?? []];
    }

    private static Limit Limit(Entry entry)
    {
        var load = entry.Optional("load")?.Text("the name of a load");
        string[] names = [.. entry.Names.Where(name => name != "load" && entry[name].Exists)];
        if (names.Length == 0)
        {
            entry.FailWithout("this limits nothing; name a criterion and its limit, such as {drift: H/500}");
            return new(Criterion.Drift, double.NaN, load);
        }

        if (names.Length > 1)
        {
            entry[names[1]].Fail($"this item limits {names[0]} already; give each limit an item of its own");
        }

        var criterion = Criterion.Named(names[0]);
        return new(criterion, Value(entry[names[0]], criterion), load);
    }

    private static double Value(Entry entry, Criterion criterion)
    {
        if (criterion == Criterion.Drift)
        {
            return entry.Parse("a sway such as H/500 or 0.3 m", text => RoofDrift(text, entry.Reading));
        }

        if (criterion == Criterion.StoreyDrift)
        {
            return entry.Parse("a ratio such as 1/400 or 0.25 %", StoreyDrift);
        }

        if (criterion == Criterion.Frequency)
        {
            return entry.Value(Dimension.Frequency, bareSize: 1);
        }

        return criterion.Dimension == Dimension.None ? entry.Ratio() : entry.Value(criterion.Dimension);
    }

    // H/500, 1/500 and 0.2 % are all parts of the building's height.
    private static double RoofDrift(string text, Reading reading)
    {
        var height = reading.Storeys?.Height ?? double.NaN;
        if (Fraction.OfHeight(text) is { } part)
        {
            return BelowOne(part, text, "H") * height;
        }

        if (Fraction.IsRatio(text))
        {
            return BelowOne(Fraction.Parse(text), text, "H") * height;
        }

        RefuseOtherFraction(text, "H/500");
        if (Number.Parse(text) is { } bare && bare > 0)
        {
            // Nobody allows a sway of a tenth of the height, so this is the 500 of H/500.
            if (reading.Units is null || bare * reading.Units.Length > height / 10)
            {
                var asRatio = bare > 1 ? Invariant($"H/{bare:G6}") : "H/500";
                throw new InputException($"write a part of the height, such as {asRatio}, or a length with its unit");
            }
        }

        return Quantity.Parse(text, Dimension.Length, reading.Units);
    }

    // In h/400, h is the storey's height.
    private static double StoreyDrift(string text)
    {
        if (Fraction.OfHeight(text) is { } part)
        {
            return BelowOne(part, text, "1");
        }

        RefuseOtherFraction(text, "1/400");
        if (Unit.TryParse(Number.Read(text).Rest)?.Dimension == Dimension.Length)
        {
            throw new InputException("a storey's drift is its sway over its height; write it like 1/400 or 0.25 %");
        }

        return BelowOne(Fraction.Parse(text), text, "1");
    }

    /// <summary>Such as L/500.</summary>
    private static void RefuseOtherFraction(string text, string example)
    {
        if (text.Contains('/') && !Number.Starts(text))
        {
            throw new InputException($"{Typography.Quote(text)} is not understood; write it like {example}");
        }
    }

    private static double BelowOne(double ratio, string text, string numerator)
    {
        if (ratio < 1)
        {
            return ratio;
        }

        var fix = ratio >= 20 ? Invariant($"{numerator}/{ratio:G6}") : Invariant($"{ratio:G6} % or {numerator}/400");
        throw new InputException($"'{text}' allows a sway of the whole height or more; write it like {fix}");
    }
}
