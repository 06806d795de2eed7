using OutriggerFE.Buildings;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;
using static System.FormattableString;

namespace OutriggerFE.Files.Results;

/// <summary>Finds the model's floor for each storey that a table names.</summary>
internal sealed class StoreyFloors(RunContext context, ResultTable table)
{
    // Elevations agree if they differ by less than this part of a storey's height.
    private const double Tolerance = 0.02;

    private readonly Storeys storeys = context.Building.Storeys;

    /// <summary>The floors by the storeys' names. The base, and storeys that the model lacks, are left out.</summary>
    public Dictionary<string, int> Of(IEnumerable<FloorRow> rows)
    {
        var named = rows.GroupBy(row => row.Storey, StringComparer.OrdinalIgnoreCase).ToList();
        if (named.Count > 2 * InputLimits.Storeys)
        {
            throw table.Refuse($"the table has {named.Count} storeys; the limit is {InputLimits.Storeys}");
        }

        var levels = FromBaseUp(named.ConvertAll(ToLevel));
        var hasBase = levels.Count > 1 && IsBase(levels[0], levels.Count);
        levels = hasBase ? levels[1..] : levels;
        var floors = FromFirstStorey(levels) ?? OneForOne(levels) ?? ByElevation(levels) ?? ByNumber(levels);
        var paired = levels.Zip(floors ?? throw WrongCount(levels)).Where(pair => pair.Second > 0).ToList();
        var left = levels.Where((_, i) => floors[i] == 0).Select(level => level.Name).ToList();
        var lowest = $"Your {Typography.Quote(paired[0].First.Name)} is floor {paired[0].Second}";
        var highest = $", and {Typography.Quote(paired[^1].First.Name)} is floor {paired[^1].Second}";
        var omitted = left.Count > 0 ? $" The model has no floor for {RowFilter.List(left)}." : "";
        context.Notes.Add($"{lowest}{(paired.Count > 1 ? highest : "")}.{omitted}");
        CheckHeights(paired);
        return paired.ToDictionary(pair => pair.First.Name, pair => pair.Second, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The floor at a height above the base; 0 if there is none.</summary>
    public static int FloorAt(Storeys storeys, double height)
    {
        var floor = storeys.NearestFloor(Math.Clamp(height, 0, storeys.Height));
        return Math.Abs(storeys.Level(floor) - height) <= Tolerance * storeys.HeightOf(floor) ? floor : 0;
    }

    private static Level ToLevel(IGrouping<string, FloorRow> rows)
    {
        var top = rows.MaxBy(Elevation)!;
        var unit = top.Table.Elevation?.Unit;
        var size = unit?.Dimension == Dimension.Length ? unit.Value.Size : top.Table.FileLength;
        var isStill = rows.All(row => row.Size("x") == 0 && row.Size("y") == 0);
        return new Level(rows.Key, Elevation(top), Elevation(top) * size, isStill);
    }

    private static double? Elevation(FloorRow row) =>
        row.Table.Elevation is { } column ? row.Table.Table.ToNumber(row.Row, column) : null;

    // A base with another name is known by being the one storey too many, and by not moving.
    private bool IsBase(Level lowest, int count)
    {
        var isCalledBase = StoreyName.Parse(lowest.Name).Kind == StoreyKind.Base;
        if (lowest.IsStill && !isCalledBase && count == storeys.Count)
        {
            var problem = $"{Typography.Quote(lowest.Name)} does not move, but was taken as a storey";
            context.Warnings.Add(table.Warning($"{problem}; if it is the base, the model has a storey too many"));
        }

        return isCalledBase || (lowest.IsStill && count == storeys.Count + 1);
    }

    private List<Level> FromBaseUp(List<Level> levels)
    {
        if (levels.Select(level => level.Elevation).OfType<double>().Distinct().Count() == levels.Count)
        {
            return [.. levels.OrderBy(level => level.Elevation)];
        }

        // Only the names are shown to StoreyOrder, as labels and results could pass for storeys' numbers.
        var header = new Row(0, [new Cell("Story"), new Cell("Value")]);
        var rows = levels.Select((level, i) => new Row(i, [new Cell(level.Name)])).ToList();
        var isCsi = table.Title is not null || table.Case is not null;
        Row[] title = isCsi ? [new Row(0, [new Cell("TABLE:")])] : [];
        var names = new Table(table.Table.Sheet with { Rows = [.. title, header, .. rows] }, title.Length);
        var order = new StoreyOrder(names, rows, names.Columns[1]);
        var found = order.Find();
        var sorted = (found ?? order.InOrder(order.Guess().Order)).ConvertAll(row => levels[row.Line]);
        if (found is null)
        {
            var doubt = "the storeys' names do not settle which end is the base";
            var taken = $"{Typography.Quote(sorted[0].Name)} was taken as the lowest";
            context.Warnings.Add(table.Warning($"{doubt}; {taken}. If it is not, add a column 'Elevation'"));
        }

        return sorted;
    }

    private List<int>? FromFirstStorey(List<Level> levels)
    {
        if (context.Choices.FirstStorey is not { } name)
        {
            return null;
        }

        var first = levels.FindIndex(level => RunChoices.AreSame(level.Name, name));
        if (first < 0)
        {
            var names = RowFilter.List(levels.Select(level => level.Name));
            throw table.Refuse($"{RunChoices.FirstStoreyOption}: there is no {Typography.Quote(name)}; choose {names}");
        }

        return [.. levels.Select((_, i) => i >= first && i - first < storeys.Count ? i - first + 1 : 0)];
    }

    private List<int>? OneForOne(List<Level> levels) =>
        levels.Count == storeys.Count ? [.. Enumerable.Range(1, levels.Count)] : null;

    // Under the same roof, the table may have some of the floors, or all of them among basements and mezzanines.
    private List<int>? ByElevation(List<Level> levels)
    {
        var floors = levels.ConvertAll(level => level.Metres is { } height ? FloorAt(storeys, height) : 0);
        var found = floors.FindAll(floor => floor > 0);
        var isComplete = found.Count == Math.Min(levels.Count, storeys.Count);
        return floors[^1] == storeys.Count && isComplete && found.Distinct().Count() == found.Count ? floors : null;
    }

    // Some of the storeys, such as Story20 and Story40 of forty, or the roof alone.
    private List<int>? ByNumber(List<Level> levels)
    {
        var names = levels.ConvertAll(level => StoreyName.Parse(level.Name, lastNumber: true));
        if (names is [{ Kind: StoreyKind.Roof }])
        {
            return [storeys.Count];
        }

        var numbers = names.ConvertAll(name => name.Kind == StoreyKind.Typical ? name.Number ?? 0 : 0);
        var rise = numbers.Prepend(0).Zip(numbers).All(pair => pair.Second > pair.First);
        var areFloors = rise && numbers.TrueForAll(double.IsInteger) && numbers[^1] == storeys.Count;
        return areFloors && table.Storey != table.Elevation ? numbers.ConvertAll(number => (int)number) : null;
    }

    private InputException WrongCount(List<Level> levels)
    {
        var range = $"{Typography.Quote(levels[0].Name)} to {Typography.Quote(levels[^1].Name)}";
        var example = RunChoices.Typed(RunChoices.FirstStoreyOption, levels[0].Name);
        return table.Refuse(
            $"the table has {Plural.Of(levels.Count, "storey")}, {range}, and the model has {storeys.Count}. "
                + $"If it is the same building, name the one that is the model's storey 1, as in {example}"
        );
    }

    // Their datum is unknown, so heights are measured from the lowest floor that both have.
    private void CheckHeights(List<(Level Level, int Floor)> paired)
    {
        var lowest = paired[0];
        foreach (var (level, floor) in paired)
        {
            var ours = storeys.Level(floor) - storeys.Level(lowest.Floor);
            var theirs = level.Metres - lowest.Level.Metres;
            if (Math.Abs(theirs - ours ?? 0) > Tolerance * storeys.HeightOf(floor))
            {
                var names = $"from {Typography.Quote(lowest.Level.Name)} to {Typography.Quote(level.Name)}";
                var heights = Invariant($"{theirs:G4} m in the table and {ours:G4} m in the model");
                context.Warnings.Add(table.Warning($"the storeys' heights differ: {names} is {heights}"));
                return;
            }
        }
    }

    /// <summary>A storey of theirs, with its elevation as written and, if that has a unit, in m.</summary>
    private sealed record Level(string Name, double? Elevation, double? Metres, bool IsStill);
}
