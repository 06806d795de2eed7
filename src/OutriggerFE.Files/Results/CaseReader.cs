using OutriggerFE.Analyses;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Results;

/// <summary>Reads a load case's displacements or drifts as one value a floor.</summary>
/// <param name="context">The model and the user's choices.</param>
/// <param name="all">The rows of every case, which name the storeys.</param>
/// <param name="filter">The rows that the user wants.</param>
/// <param name="joints">Where the joints are.</param>
internal sealed class CaseReader(RunContext context, List<FloorRow> all, LabelFilter filter, JointFloors joints)
{
    // Values within this part of each other are the same, as they are printed to a few figures.
    private const double Likeness = 1e-3;

    private readonly Dictionary<FloorResult, Dictionary<string, int>> storeyFloors = [];

    /// <summary>Null if no table has the case's drifts, or its displacements, in this direction.</summary>
    public OutsideProfile? Read(LoadCase theirs, int load, string direction, bool drifts)
    {
        var rows = theirs.Rows.FindAll(row =>
            row.Columns.IsDrift == drifts && row.Columns.For(row.Row, direction) is not null && filter.Keeps(row)
        );
        if (rows.Count == 0)
        {
            return null;
        }

        var wantsJoint = filter.Picks(ResultTable.PlanLabel);
        var columns = rows.MinBy(row => (wantsJoint && row.Table.Joint is null, row.Columns.Kind))!.Columns;
        rows = WithoutStillStep(rows.FindAll(row => row.Columns.Kind == columns.Kind), theirs, direction);
        SortedDictionary<int, double> values = [];
        var floors = ByFloor(rows, columns);
        foreach (var floor in floors)
        {
            var onFloor = columns.Table.Joint is null ? floor : joints.OnFloor([.. floor]);
            var byJoint = onFloor.GroupBy(row => row.Joint);
            values[floor.Key] = byJoint.Average(joint => OneValue([.. joint], floor.Key, theirs, direction));
        }

        if (values.Count == 0)
        {
            throw columns.Table.Refuse($"case {Typography.Quote(theirs.Name)} has no row on a floor of the model");
        }

        WarnOfDoubts(theirs, columns, direction, values);
        var isMean = floors.Any(floor => floor.DistinctBy(row => row.Joint).Count() > 1);
        context.Notes.Add(Describe(rows[0], theirs, load, direction, isMean));
        return new OutsideProfile(load, theirs.Name, values);
    }

    private void WarnOfDoubts(LoadCase theirs, FloorColumns columns, string direction, IDictionary<int, double> values)
    {
        var name = $"case {Typography.Quote(theirs.Name)}";
        bool IsEmpty(FloorRow row) =>
            row.Columns.Along(row.Row, direction) is { } column && row.Row[column.Index].IsEmpty;

        if (theirs.Rows.Find(row => row.Columns.Kind == columns.Kind && IsEmpty(row)) is { } empty)
        {
            const string Message = "this row has no value, so it is left out";
            context.Warnings.Add(new Fault(Message, File: empty.Table.Table.Sheet.Place, Line: empty.Row.Line));
        }

        var count = context.Building.Storeys.Count;
        if (values.Count < count)
        {
            var what = columns.IsDrift ? "drifts" : "sways";
            context.Notes.Add($"Your {name} has {what} for {values.Count} of the model's {count} storeys.");
        }

        if (!columns.IsDrift && Math.Abs(values.Values.Last()) < values.Values.Max(Math.Abs) / 2)
        {
            var problem = $"the highest floor of {name} sways much less than a lower one";
            context.Warnings.Add(columns.Table.Warning($"{problem}; check the case, and the order of the storeys"));
        }
    }

    private string Describe(FloorRow row, LoadCase theirs, int load, string direction, bool isMean)
    {
        var column = row.Columns.For(row.Row, direction)!;
        var source = Typography.Quote(row.Table.Title ?? row.Table.Table.Sheet.Name ?? FileName(row));
        var what = row.Columns.IsDrift ? "Storey drifts" : "Sways";
        var along = row.Columns.HasDirections ? $" in {direction}" : "";
        var how = isMean ? ", as the mean of each floor's joints" : "";
        if (row.Columns.IsDrift && IsLength(row, column))
        {
            how += ", over the model's storey heights";
        }

        return $"{what} under {context.Building.Loads[load].Name} are your {Typography.Quote(theirs.Name)}{along}, "
            + $"from column {Typography.Quote(column.Name)} of {source}{how}.";
    }

    private static string FileName(FloorRow row) => Path.GetFileName(row.Table.Table.Sheet.File);

    // Story Max Over Avg Drifts has lengths, where Diaphragm Max Over Avg Drifts has an Item and ratios.
    private static bool IsLength(FloorRow row, FileColumn column)
    {
        var isStoreyAverage = row.Columns.Kind == FloorResult.AverageDrift && row.Table.Find("Direction") is not null;
        return !row.Columns.IsDrift || RunContext.IsLength(row.Row, column) || (isStoreyAverage && column.Unit is null);
    }

    // The Min of a load that only pushes is the unloaded building.
    private List<FloorRow> WithoutStillStep(List<FloorRow> rows, LoadCase theirs, string direction)
    {
        var steps = rows.GroupBy(row => row.Label(ResultTable.StepType)).ToList();
        var moving = steps.FindAll(step => step.Any(row => row.Size(direction) > 0));
        if (steps.Count == 1 || moving.Count != 1)
        {
            return rows;
        }

        context.Notes.Add($"Only the step {Typography.Quote(moving[0].Key)} of {Typography.Quote(theirs.Name)} moves.");
        return [.. moving[0]];
    }

    private List<IGrouping<int, FloorRow>> ByFloor(List<FloorRow> rows, FloorColumns columns)
    {
        var floors = joints.OfCore(rows);
        var byStorey = floors.Count == 0 && columns.Table.Storey is not null;
        if (floors.Count == 0)
        {
            floors = byStorey ? FloorsOfStoreys(columns) : joints.ByHeight(columns.Table);
        }

        var groups = rows.GroupBy(row => floors.GetValueOrDefault(byStorey ? row.Storey : row.Joint));
        return [.. groups.Where(floor => floor.Key > 0)];
    }

    private Dictionary<string, int> FloorsOfStoreys(FloorColumns columns)
    {
        if (storeyFloors.TryGetValue(columns.Kind, out var known))
        {
            return known;
        }

        var tables = all.Where(row => row.Table.Storey is not null && filter.Keeps(row)).ToLookup(r => r.Columns.Kind);
        var own = tables[columns.Kind];
        if (own.FirstOrDefault(row => row.Storey.Length == 0) is { } unnamed)
        {
            throw unnamed.Table.Table.Refuse(unnamed.Row, "this row names no storey; give it one");
        }

        var towers = LabelFilter.Values(own, ResultTable.Tower);
        if (towers.Count > 1 && !filter.Picks(ResultTable.Tower))
        {
            throw columns.Table.Refuse($"there are several towers; {LabelFilter.Advice(ResultTable.Tower, towers)}");
        }

        // A storey with no diaphragm is missing from their table, but another table may have them all.
        var count = context.Building.Storeys.Count;
        var names = Names(own);
        bool HasAll(HashSet<string> others) => others.Count - count is 0 or 1 && others.IsSupersetOf(names);
        var fuller = names.Count < count ? tables.FirstOrDefault(rows => HasAll(Names(rows))) : null;
        var floors = new StoreyFloors(context, columns.Table).Of(fuller ?? own);
        storeyFloors[columns.Kind] = floors;
        return floors;
    }

    private static HashSet<string> Names(IEnumerable<FloorRow> rows) => [.. rows.Select(row => row.Storey)];

    // Rows of one place may repeat, as Max and Min do, if they are of one size.
    private double OneValue(List<FloorRow> rows, int floor, LoadCase theirs, string direction)
    {
        var values = rows.ConvertAll(row => Value(row, floor, direction));
        var largest = values.Max(Math.Abs);
        var label = Array.Find(ResultTable.Labels, name => rows.Count > 1 && LabelFilter.Values(rows, name).Count > 1);
        if (values.TrueForAll(value => largest - Math.Abs(value) <= Likeness * largest))
        {
            if (label is not null)
            {
                context.Notes.Add($"In {Typography.Quote(theirs.Name)}, each {label} gives values of the same size.");
            }

            return values.Max();
        }

        var problem = $"case {Typography.Quote(theirs.Name)} has several values at floor {floor}";
        var fix = label is null
            ? "keep one row for it, from one run"
            : $"for {label}, {LabelFilter.Advice(label, LabelFilter.Values(rows, label))}";
        throw rows[^1].Table.Table.Refuse(rows[^1].Row, $"{problem}; {fix}");
    }

    private double Value(FloorRow row, int floor, string direction)
    {
        var table = row.Table.Table;
        var column = row.Columns.For(row.Row, direction)!;
        var isLength = IsLength(row, column);
        var value = isLength
            ? context.Length(row.Table, row.Row, column)
            : table.Value(row.Row, column, Dimension.None, table.SizeOf(column, Dimension.None) ?? 1);
        if (!(Math.Abs(value) < 1e100))
        {
            var name = Typography.Quote(column.Name);
            throw table.Refuse(row.Row, $"column {name}: no building has this value; correct it");
        }

        return isLength && row.Columns.IsDrift ? value / context.Building.Storeys.HeightOf(floor) : value;
    }
}
