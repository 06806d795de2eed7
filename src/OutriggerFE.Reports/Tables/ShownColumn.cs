using System.Globalization;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Tables;

/// <summary>A column in the reader's units.</summary>
/// <param name="Column">The column.</param>
/// <param name="Unit">The unit's symbol; empty for a pure number.</param>
/// <param name="Size">The unit, in SI.</param>
internal sealed record ShownColumn(Column Column, string Unit, double Size)
{
    private const int SampledRows = 500;

    /// <summary>Whether every number has a power of ten, or none. Null leaves it to each number.</summary>
    public bool? HasExponent { get; private init; }

    public string Heading => Unit.Length == 0 ? Column.Heading : $"{Column.Heading} ({Unit})";

    public bool IsText => Column.IsText;

    public static ShownColumn[] Of(IEnumerable<Column> columns, UnitSystem units) =>
        [.. columns.Select(column => column.In(units))];

    /// <summary>A table's columns, each with the one style that suits its first rows, and all its rows.</summary>
    public static (ShownColumn[] Columns, IEnumerable<Cell[]> Rows) Rounding(Table table, UnitSystem units)
    {
        var rows = table.Rows.GetEnumerator();
        List<Cell[]> first = [];
        while (first.Count < SampledRows && rows.MoveNext())
        {
            first.Add([.. rows.Current]);
        }

        ShownColumn Styled(ShownColumn column, int i)
        {
            var sizes =
                first.Select(row => Math.Abs(column.Value(row.ElementAtOrDefault(i)) ?? 0)).Where(size => size > 0);
            return column with { HasExponent = sizes.Any(size => size is < 1e-7 or >= 1e8) };
        }

        IEnumerable<Cell[]> Rest()
        {
            using (rows)
            {
                while (first.Count == SampledRows && rows.MoveNext())
                {
                    yield return rows.Current;
                }
            }
        }

        return ([.. Of(table.Columns, units).Select(Styled)], first.Concat(Rest()));
    }

    /// <summary>A cell's number in this unit, unrounded; null if it has no finite one.</summary>
    public double? Value(Cell cell) => cell.IsNumber && double.IsFinite(cell.Number / Size) ? cell.Number / Size : null;

    /// <summary>A cell's number rounded for people, such as 0.4550 or 1.234e9; null if it has none.</summary>
    public string? Rounded(Cell cell) =>
        Value(cell) switch
        {
            null => null,
            { } value when Column.Style is NumberStyle.Fixed or NumberStyle.Percent && Math.Abs(value) < 1e15 =>
                Fixed(value, Column.Digits),
            { } value => Significant(
                value,
                Math.Max(Column.Digits, Column.Style == NumberStyle.Significant ? 1 : 4),
                HasExponent
            ),
        };

    /// <summary>A row with its numbers rounded and set by one function, and its text escaped by another.</summary>
    public static string[] Show(
        ShownColumn[] columns,
        Cell[] row,
        Func<string, string> text,
        Func<string, string>? number = null
    )
    {
        var shown = new string[columns.Length];
        for (var i = 0; i < shown.Length; i++)
        {
            var cell = row.ElementAtOrDefault(i);
            var digits = columns[i].Rounded(cell);
            shown[i] = digits is null ? text(cell.Text ?? cell.Reason ?? "") : number?.Invoke(digits) ?? digits;
        }

        return shown;
    }

    /// <summary>So many decimals, and never a negative zero.</summary>
    public static string Fixed(double value, int decimals)
    {
        var text = value.ToString("F" + decimals, CultureInfo.InvariantCulture);
        return text.AsSpan().ContainsAnyInRange('1', '9') ? text : text.TrimStart('-');
    }

    /// <summary>
    /// So many figures with their trailing zeros; unless told, with an exponent outside 0.0001 to 999,999.
    /// </summary>
    public static string Significant(double value, int figures, bool? hasExponent = null)
    {
        if (value == 0)
        {
            return "0";
        }

        // The exponent is read after rounding, so that 9.9996 becomes 10.00.
        var parts = value.ToString("E" + (figures - 1), CultureInfo.InvariantCulture).Split('E');
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        return exponent is < -15 or > 15 || (hasExponent ?? exponent is < -4 or > 5)
            ? string.Create(CultureInfo.InvariantCulture, $"{parts[0]}e{exponent}")
            : Fixed(value, Math.Max(0, figures - 1 - exponent));
    }
}
