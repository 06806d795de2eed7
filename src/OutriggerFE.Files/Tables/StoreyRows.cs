using OutriggerFE.Buildings;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Tables;

/// <summary>A table's rows from the lowest up, whichever way the file lists them, without totals or notes.</summary>
internal sealed class StoreyRows
{
    private readonly Table table;
    private readonly FileColumn? firstOther;
    private readonly FileColumn? elevations;

    /// <param name="table">The table.</param>
    /// <param name="picked">Its rows, or those that a <see cref="RowFilter"/> left. One a storey.</param>
    /// <param name="values">The column that is wanted.</param>
    /// <param name="stated">The order that the user gave; null to find it from the table.</param>
    public StoreyRows(Table table, IReadOnlyList<Row> picked, FileColumn values, RowOrder? stated = null)
    {
        this.table = table;
        firstOther = table.Columns.FirstOrDefault(column => column != values);
        Rows = [.. picked];
        while (Rows.Count > 0 && IsFooter(Rows[^1], values))
        {
            Rows.RemoveAt(Rows.Count - 1);
        }

        // ETABS's tower T1 passes for a unit, a tonne to the first power.
        if (table.UnitRow is { } units && units.Cells.Any(cell => cell.Text is ['T', >= '1' and <= '9']))
        {
            Warn(units, "this row has no numbers, so it was taken for units; if it is a storey, give it its value");
        }

        var order = new StoreyOrder(table, Rows, values);
        Names = order.Names;
        if (Rows.Count > InputLimits.Storeys + 1)
        {
            throw WrongCount(Rows.Count, null);
        }

        var found = order.Find();
        Names = order.Names;
        elevations = order.Elevations;
        var isRepeated = elevations is null && CheckRepeats();
        if (stated is not null)
        {
            Rows = order.InOrder(stated.Value);
            if (found is not null && !found.SequenceEqual(Rows))
            {
                Warn(table.Header, $"the names or elevations run another way than 'order' says; {LowestRow()}");
            }
        }
        else if (found is not null)
        {
            Rows = found;
        }
        else
        {
            var (guess, doubt) = order.Guess();
            Rows = order.InOrder(guess);
            if (doubt is not null && !isRepeated)
            {
                const string Fix = "Add 'order: top-down' or 'order: base-up' beside 'column:'";
                Warn(table.Header, $"{doubt}; {LowestRow()}. {Fix}");
            }
        }
    }

    /// <summary>From the lowest up, with the base's row if there is one.</summary>
    public List<Row> Rows { get; }

    /// <summary>The column that names the storeys; null if there is none.</summary>
    public FileColumn? Names { get; }

    public List<Fault> Warnings { get; } = [];

    /// <summary>Whether the lowest row is the base or the ground, by its name, its number or its elevation.</summary>
    public bool StartsAtGround =>
        Rows.Count > 1
        && (
            LowestNames().Any(name => name.Kind is StoreyKind.Base or StoreyKind.Ground or StoreyKind.Plinth)
            || LowestNames().Any(name => name.Number == 0)
            || IsMassSummary
            || (elevations is not null && table.ToNumber(Rows[0], elevations) == 0)
        );

    /// <summary>Whether the lowest row is called the base or the foundation, which is never a storey.</summary>
    public bool StartsAtBase => Rows.Count > 1 && LowestNames().Any(name => name.Kind == StoreyKind.Base);

    // This table of ETABS's always has a row for the base, whatever the model calls it.
    private bool IsMassSummary =>
        Spelling.Fold(table.Sheet.Name + table.Sheet.Rows[0].Text).Contains("masssummarybystorey");

    /// <summary>One row a storey, from the first up, without the base's. Any other number of rows is refused.</summary>
    public List<Row> ForStoreys(int count)
    {
        if (count > InputLimits.Storeys)
        {
            throw WrongCount(count, null);
        }

        if (Rows.Count == count && StartsAtBase)
        {
            Warn(Rows[0], $"{Describe(Rows[0])} was taken as storey 1, since the model has a storey for every row");
        }

        var rows = Rows.Count == count + 1 && StartsAtGround ? Rows[1..] : Rows;
        return rows.Count == count ? rows : throw WrongCount(StartsAtBase ? Rows.Count - 1 : Rows.Count, count);
    }

    /// <summary>The error for too many or too few rows. It lists the choices if storeys have several rows.</summary>
    public InputException WrongCount(int found, int? wanted)
    {
        var needed = wanted is null ? $"from 1 to the limit of {InputLimits.Storeys}" : $"{wanted}";
        var ifBase = found == wanted + 1 && !StartsAtBase ? "; if the lowest row is the base, call it Base" : "";
        var fix = Where() is { } choices ? $"; {choices}" : ifBase;
        var problem = $"the table has {found} rows of storeys, and needs {needed}: one a storey";
        return table.Refuse(table.Header, problem + fix);
    }

    /// <summary>Looks for a gap in the numbering, the only sign that a table of heights has lost a row.</summary>
    public void CheckForGap()
    {
        static double? Rise(string below, string above) =>
            NumberIn(below) > 0 && StoreyName.Parse(below).Series == StoreyName.Parse(above).Series
                ? NumberIn(above) - NumberIn(below)
                : null;

        var names = Rows.ConvertAll(row => Names is null ? "" : row[Names.Index].Text);
        var rises = names.Zip(names.Skip(1), Rise).ToList();
        if (rises.Contains(1) && rises.FindIndex(rise => rise > 1) is >= 0 and var gap)
        {
            const string Message =
                "the storey under this one has no row; add it, or give 'order:' if the numbers skip it on purpose";
            if (StoreyHeadings.IsStorey(Names!))
            {
                throw table.Refuse(Rows[gap + 1], Message);
            }

            Warn(Rows[gap + 1], Message);
        }
    }

    /// <summary>A row as messages name it: 'Story3', or its line.</summary>
    public string Describe(Row row) =>
        Names is null || row[Names.Index].IsEmpty ? $"line {row.Line}" : Typography.Quote(row[Names.Index].Text);

    public void Warn(Row row, string message) => Warnings.Add(new(message, null, table.Sheet.Place, row.Line));

    private string LowestRow() => $"{Describe(Rows[0])} was taken as the lowest";

    // If no column is headed as storeys, the first column may number them.
    private IEnumerable<StoreyName> LowestNames() =>
        new[] { Names, Names is not null && StoreyHeadings.IsStorey(Names) ? null : firstOther }
            .OfType<FileColumn>()
            .Select(column => StoreyName.Parse(Rows[0][column.Index].Text));

    private string? Where() =>
        Names is not null && RowFilter.Choices(table, [.. Rows.OrderBy(row => row.Line)], Names) is { } choices
            ? $"pick one row a storey by adding 'where:' beside 'column:', with {choices}"
            : null;

    // Whether a numbered storey has several rows. Names such as "Typical" may repeat.
    private bool CheckRepeats()
    {
        if (Names is null || !(StoreyHeadings.IsStoreyInAnyLanguage(Names) || StoreyHeadings.IsName(Names)))
        {
            return false;
        }

        HashSet<string> seen = [];
        var repeat = Rows.Find(row => NumberIn(row[Names.Index].Text) is not null && !seen.Add(row[Names.Index].Text));
        if (repeat is null)
        {
            return false;
        }

        var message = $"column {Typography.Quote(Names.Name)} repeats a storey; "
            + (Where() ?? "give each storey one row and its number");
        if (StoreyHeadings.IsStorey(Names))
        {
            throw table.Refuse(repeat, message);
        }

        Warn(repeat, message);
        return true;
    }

    private static bool IsFooter(Row row, FileColumn values)
    {
        var first = row.Cells.First(cell => !cell.IsEmpty).Text;
        var folded = Spelling.Fold(first);
        var isLabel = NumberIn(first) is not null
            || folded is "roof" or "top" or "rf" or "rooflevel"
            || folded is "base" or "ground" or "groundfloor" or "gf" or "g" or "foundation";
        var isNote = row.Cells.Count(cell => !cell.IsEmpty) == 1
            && !Number.Starts(first)
            && (row[values.Index].IsEmpty || first.Contains(' '));
        return folded is "total" or "totals" or "sum" or "σ" || (isNote && !isLabel);
    }

    // The 12 of a short name with one number: 12, Story12, L 12 or 12F. Basements count downwards.
    private static double? NumberIn(string label)
    {
        var start = label.AsSpan().IndexOfAnyInRange('0', '9');
        if (
            start < 0
            || label.Length > 16
            || Number.Read(label[start..], DecimalMark.Point) is not { Problem: null } number
            || number.Rest.Any(char.IsDigit)
        )
        {
            return null;
        }

        return label[..start] == "-" || Spelling.Fold(label[..start]) is "b" or "basement"
            ? -number.Value
            : number.Value;
    }
}
