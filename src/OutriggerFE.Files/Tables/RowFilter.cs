using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Tables;

/// <summary>Picks the rows that have given values, as <c>where: {Output Case: Wind}</c> does.</summary>
internal static class RowFilter
{
    private const int MostListed = 20;

    // What versions of ETABS call the same column.
    private static readonly string[][] Synonyms =
    [
        ["Output Case", "Load Case/Combo", "CaseCombo", "Load Case", "Load", "Case"],
        ["Location", "Loc"],
    ];

    /// <summary>The column with this heading, or with the one that another version of ETABS gives it.</summary>
    public static FileColumn? FindColumn(Table table, string heading)
    {
        var synonyms = Array.Find(Synonyms, names => names.Any(name => Spelling.Fold(name) == Spelling.Fold(heading)));
        return table.Find([heading, .. synonyms ?? []]);
    }

    /// <summary>The rows with this value under this heading. If there are none, the error lists the choices.</summary>
    public static List<Row> Where(Table table, IReadOnlyList<Row> rows, string heading, string value)
    {
        var column = FindColumn(table, heading)
            ?? throw new InputException(
                $"the table has no column {Typography.Quote(heading)}; "
                    + $"choose {List(table.Columns.Select(column => column.Name))}"
            );
        var number = Number.Parse(value);
        var plain = Squeeze(value);
        var picked = rows.Where(row => row[column.Index].Text == value).ToList();
        if (picked.Count == 0)
        {
            // Punctuation counts, because Wind+X and Wind-X are two cases.
            picked.AddRange(
                rows.Where(row =>
                    number is null ? Squeeze(row[column.Index].Text) == plain : table.ToNumber(row, column) == number
                )
            );
        }

        return picked.Count > 0 || rows.Count == 0
            ? picked
            : throw new InputException($"no row has {Typography.Quote(value)} here; choose {Choices(rows, column)}");
    }

    /// <summary>The columns that tell apart rows of the same storey, with their values; null if none do.</summary>
    /// <param name="table">The table.</param>
    /// <param name="rows">Those that are left.</param>
    /// <param name="storeys">The column that names the storeys.</param>
    public static string? Choices(Table table, IReadOnlyList<Row> rows, FileColumn storeys)
    {
        bool IsLabel(FileColumn column) =>
            column.Is("step number") || column.Is("mode") || rows.Any(row => IsWord(row[column.Index].Text));

        List<string> choices = [];
        var groups = rows.GroupBy(row => row[storeys.Index].Text).Select(group => group.ToList()).ToList();

        // Step numbers come last, because only some cases have them.
        foreach (var column in table.Columns.Take(64).Where(IsLabel).OrderBy(column => column.Is("step number")))
        {
            var split = groups.SelectMany(group => group.GroupBy(row => row[column.Index].Text)).ToList();
            if (split.Count > groups.Count)
            {
                choices.Add($"{Typography.Shorten(column.Name)}: {Choices(rows, column)}");
                groups = split.ConvertAll(group => group.ToList());
            }
        }

        return choices.Count > 0 ? string.Join("; ", choices) : null;
    }

    private static bool IsWord(string text) => text.Length > 0 && Number.Parse(text, DecimalMark.Point) is null;

    private static string Squeeze(string text) =>
        string.Concat(text.Where(c => !char.IsWhiteSpace(c))).ToUpperInvariant();

    private static string Choices(IEnumerable<Row> rows, FileColumn column) =>
        List(rows.Select(row => row[column.Index].Text));

    /// <summary>The first few different names, quoted, as choices.</summary>
    public static string List(IEnumerable<string> names)
    {
        var distinct = names.Distinct().ToList();
        string[] rest = distinct.Count > MostListed ? [$"{distinct.Count - MostListed} more"] : [];
        return Spelling.Either([.. distinct.Take(MostListed).Select(Typography.Quote), .. rest]);
    }
}
