using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Tables;

/// <summary>Which end of a table is the base.</summary>
internal enum RowOrder
{
    BaseUp,
    TopDown,
}

/// <summary>Finds the order of a table's storeys from its elevations, names and numbers, in any column.</summary>
internal sealed class StoreyOrder
{
    private const int MostColumns = 64;

    private readonly Table table;
    private readonly List<Row> rows;
    private readonly List<FileColumn> columns;
    private readonly List<FileColumn> others;

    /// <param name="table">The table.</param>
    /// <param name="rows">Its rows of storeys, as they are listed.</param>
    /// <param name="values">The column that is being read, which holds no names.</param>
    public StoreyOrder(Table table, List<Row> rows, FileColumn values)
    {
        this.table = table;
        this.rows = rows;
        columns = [.. table.Columns.Take(MostColumns)];
        others = columns.FindAll(column => column != values);
        Names = others.Find(StoreyHeadings.IsStorey)
            ?? others.Find(StoreyHeadings.IsStoreyInAnyLanguage)
            ?? others.Find(column => StoreyHeadings.IsName(column) && IsText(column));
    }

    /// <summary>The column that names the storeys; null if there is none. <see cref="Find"/> may discover it.</summary>
    public FileColumn? Names { get; private set; }

    /// <summary>The column headed as elevations, if <see cref="Find"/> took the order from one.</summary>
    public FileColumn? Elevations { get; private set; }

    /// <summary>The rows from the base up; null if nothing in the table settles that.</summary>
    public List<Row>? Find()
    {
        if (rows.Count < 2)
        {
            return rows;
        }

        var headed = Names is null ? null : new NameOrder(Texts(Names));
        var found = ByElevations(others)
            ?? (headed is not null && IsUsable(Names!, headed) ? ByNames(headed) : null)
            ?? ByElevations(columns.FindAll(HasHighestNumber))
            ?? ByAnyNames()
            ?? ByUnnamedElevations()
            ?? ByCounter();
        Names ??= others.Find(MayBeNames);
        return found;
    }

    /// <summary>The likelier order if <see cref="Find"/> found none, and why it is in doubt if it is.</summary>
    public (RowOrder Order, string? Doubt) Guess()
    {
        if (Names is null)
        {
            var counter = others.Find(column => Counts(column) && Direction(column) == RowOrder.TopDown);
            return (RowOrder.BaseUp, counter is null ? null : $"column {Quote(counter)} counts down");
        }

        // CSI's programs list storeys from the top down.
        var isCsi = table.Sheet.Rows[0].Text.StartsWith("TABLE:", StringComparison.OrdinalIgnoreCase);
        var order = new NameOrder(Texts(Names));
        var isDown = IsUsable(Names, order) && order.Down != order.Up ? order.Down > order.Up : isCsi;
        var doubt = $"the names in column {Quote(Names)} do not settle which end is the base";
        return (isDown ? RowOrder.TopDown : RowOrder.BaseUp, doubt);
    }

    public List<Row> InOrder(RowOrder order) => order == RowOrder.BaseUp ? rows : [.. Enumerable.Reverse(rows)];

    private static string Quote(FileColumn column) => Typography.Quote(column.Name);

    private List<Row>? ByElevations(List<FileColumn> candidates)
    {
        Elevations = candidates.Find(column => StoreyHeadings.IsElevation(column) && Direction(column) is not null);
        return Elevations is null ? null : InOrder(Direction(Elevations)!.Value);
    }

    // Only the base's elevation may be left empty.
    private bool HasHighestNumber(FileColumn column) =>
        Direction(column) is { } order && !InOrder(order)[^1][column.Index].IsEmpty;

    // The column with the most signs decides, unless another points the other way.
    private List<Row>? ByAnyNames()
    {
        var usable = others
            .Where(column => column == Names || MayBeNames(column))
            .Select(column => (Column: column, Order: new NameOrder(Texts(column))))
            .Where(candidate => IsUsable(candidate.Column, candidate.Order))
            .OrderByDescending(candidate => candidate.Order.Up + candidate.Order.Down)
            .ToList();
        Names ??= usable.FirstOrDefault().Column;
        var isAgreed = usable.DistinctBy(candidate => candidate.Order.Up > candidate.Order.Down).Count() == 1;
        return isAgreed ? ByNames(usable[0].Order) : null;
    }

    private List<Row>? ByNames(NameOrder order)
    {
        var sorted = order.Sorted()?.ConvertAll(i => rows[i]);
        var listed = order.IsSettled ? InOrder(order.Up > 0 ? RowOrder.BaseUp : RowOrder.TopDown) : null;
        return order.MayHaveLowRoof ? listed ?? sorted : sorted ?? listed;
    }

    // The first column may repeat a name or leave one out; any other must tell all the rows apart.
    private bool MayBeNames(FileColumn column)
    {
        var texts = Texts(column);
        var distinct = texts.Distinct().Count(text => text.Length > 0);
        return IsText(column) && (distinct == rows.Count || (column == others[0] && distinct > 1));
    }

    // Unless the heading says storeys, numbers that do not look like storeys' belong to sections or materials.
    private bool IsUsable(FileColumn column, NameOrder order)
    {
        var isElevations = Texts(column).Count(text => text.Contains('+')) > rows.Count / 2;
        var isPlausible = !order.RepeatsNumber && (order.CountsByOnes || isElevations || column == others[0]);
        return order.Up + order.Down > 0 && (StoreyHeadings.IsStoreyInAnyLanguage(column) || isPlausible);
    }

    // Plain numbers that count the storeys. Rising ones may only number the rows, and so settle nothing.
    private List<Row>? ByCounter()
    {
        // In a short table, any data may happen to be 3, 2, 1.
        var counter = others.Find(column => (column == others[0] || rows.Count > 5) && Counts(column));
        var sorted = counter is null ? rows : [.. rows.OrderBy(row => table.ToNumber(row, counter))];
        return sorted.SequenceEqual(rows) ? null : sorted;
    }

    private bool Counts(FileColumn column)
    {
        var numbers = Numbers(column).Order().ToList();
        return column.Unit is null
            && numbers[0] <= 2
            && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second == pair.First + 1);
    }

    private List<Row>? ByUnnamedElevations() =>
        others.Find(column => Direction(column) is not null && LooksLikeElevations(column)) is { } elevations
            ? InOrder(Direction(elevations)!.Value)
            : null;

    // Signed numbers, lengths that rise from near zero by a storey at a time, or the running sum of other lengths.
    private bool LooksLikeElevations(FileColumn column)
    {
        var upwards = InOrder(Direction(column)!.Value);
        var levels = upwards.ConvertAll(row => table.ToNumber(row, column) ?? double.NaN);
        var rises = levels.Zip(levels.Skip(1), (below, above) => above - below).ToList();
        bool IsRises(FileColumn other) =>
            (other.Unit?.Dimension == Dimension.Length || other.Is("height"))
            && upwards.Skip(1).Zip(rises, (row, rise) => table.ToNumber(row, other) / rise).All(IsOne);

        var metres = column.Unit is { Dimension: (0, 1, 0) } unit ? unit.Size : double.NaN;
        var isStoreyLike = rows.Count > 2 && rises.TrueForAll(rise => rise * metres is >= 2.4 and <= 15);
        return upwards[^1][column.Index].Text.StartsWith('+')
            || (isStoreyLike && levels[0] <= 2 * rises.Max() && !column.Is("height"))
            || (rows.Count > 2 && columns.Exists(IsRises));
    }

    // Null unless the column's numbers all rise or all fall.
    private RowOrder? Direction(FileColumn column)
    {
        var known = Numbers(column).OfType<double>().ToList();
        return known.Zip(known.Skip(1), (first, second) => second.CompareTo(first)).Distinct().ToList() switch
        {
            [> 0] => RowOrder.BaseUp,
            [< 0] => RowOrder.TopDown,
            _ => null,
        };
    }

    private IEnumerable<double?> Numbers(FileColumn column) =>
        rows.Select(row => table.ToNumber(row, column) ?? AsQuantity(row[column.Index].Text.TrimStart('±')));

    private static double? AsQuantity(string text) =>
        Number.Read(text) is { Problem: null } number && (number.Rest == "" || Unit.TryParse(number.Rest) is not null)
            ? number.Value
            : null;

    private static bool IsOne(double? ratio) => ratio is > 0.999 and < 1.001;

    private bool IsText(FileColumn column) =>
        Texts(column).Zip(Numbers(column)).Any(cell => cell is (not ("" or "-"), null));

    private List<string> Texts(FileColumn column) => rows.ConvertAll(row => row[column.Index].Text);
}
