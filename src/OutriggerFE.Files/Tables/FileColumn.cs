using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Tables;

/// <summary>A column of a table.</summary>
/// <param name="Index">From 0.</param>
/// <param name="Heading">As it was written.</param>
/// <param name="Name">The heading without its unit.</param>
/// <param name="UnitText">What stands where a unit does, in the heading or under it; null if nothing does.</param>
internal sealed record FileColumn(int Index, string Heading, string Name, string? UnitText)
{
    private const int Longest = 120;

    /// <summary>Null if no unit is stated, or if <see cref="UnitText"/> is not one.</summary>
    public Unit? Unit => UnitText is null ? null : Quantities.Unit.TryParse(UnitText);

    /// <summary>From a heading such as "Sway (mm)", "Sway [mm]", "Sway, mm", "Sway in mm" or "sway_mm".</summary>
    public static FileColumn Of(int index, string heading)
    {
        var text = Typography.PlainSpaces(heading).Replace('\n', ' ').TrimStart('#', ' ').TrimEnd();
        var (name, unit) = text.Length > Longest ? (text, null) : Split(text);
        return new(index, text, name.Trim(), IsBlank(unit) ? null : unit!.Trim());
    }

    /// <summary>The columns of a header, with the units in the row under it if there is such a row.</summary>
    public static FileColumn[] Of(Row header, Row? units) =>
        [
            .. header
                .Cells.Select((cell, i) => Of(i, cell.Text))
                .Select(column =>
                    units?[column.Index].Text is var unit && IsBlank(unit) ? column : column with { UnitText = unit }
                ),
        ];

    /// <summary>Whether a row holds units and no numbers. "ton" counts, to be refused as ambiguous.</summary>
    public static bool IsUnitRow(Row row) =>
        !row.Cells.Any(cell => Number.Starts(cell.Text) && Quantities.Unit.TryParse(cell.Text) is null)
        && row.Cells.Any(cell =>
            Quantities.Unit.TryParse(cell.Text) is not null
            || cell.Text.TrimStart('(', '[').StartsWith("ton", StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>Whether it has this name, whatever the letter case, spaces and punctuation.</summary>
    public bool Is(string name) =>
        Spelling.Fold(name) is { Length: > 0 } folded
            ? folded == Spelling.Fold(Name)
                || folded == Spelling.Fold(Heading)
                || folded == Spelling.Fold(Name + UnitText)
            : name == Heading;

    // Chinese and Japanese headings have full-width brackets, which hold remarks as often as units.
    private static (string, string?) Split(string text)
    {
        var narrow = Bracketed(text.Replace('（', '(').Replace('）', ')'));
        var hasUnit = narrow is (_, { } unit) && Quantities.Unit.TryParse(unit) is not null;
        return Bracketed(text) ?? (hasUnit ? narrow : Suffixed(text)) ?? (text, null);
    }

    // SAP2000 writes "Text" under a column of names.
    private static bool IsBlank(string? unit) =>
        unit?.Trim('(', ')', '[', ']', ' ') is null or "" or "-" or "–" or "Text";

    private static (string, string?)? Bracketed(string text)
    {
        for (int i = text.Length - 1, depth = 0; i > 0 && text[^1] is ')' or ']'; i--)
        {
            depth += text[i] is ')' or ']' ? 1 : 0;
            depth -= text[i] is '(' or '[' ? 1 : 0;
            if (depth == 0)
            {
                return (text[..i], text[(i + 1)..^1]);
            }
        }

        return null;
    }

    // A lone capital is more likely a label, as in "Wind N", and a unit after a number belongs to that number.
    private static (string, string?)? Suffixed(string text)
    {
        for (var i = 1; i < text.Length - 1; i++)
        {
            var unit = text[i] is ' ' or '_' or ',' ? text[(i + 1)..].Replace('_', ' ').TrimStart('/', ' ') : "";
            unit = unit.StartsWith("in ", StringComparison.Ordinal) ? unit[3..] : unit;
            var isLabel = unit is [>= 'A' and <= 'Z'] || (text[i] == ' ' && char.IsDigit(text[i - 1]));
            if (!isLabel && (unit is "ton" or "tons" || Quantities.Unit.TryParse(unit) is not null))
            {
                return (text[..i], unit);
            }
        }

        return null;
    }
}
