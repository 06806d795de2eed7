using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Files.Exports;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Methods;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Results;

/// <summary>A user's results from another program, one row a placement.</summary>
internal sealed class PlacementTable
{
    private const string Example = "'Storey; Roof drift (mm); Period (s)'";

    // No storey drift ratio is larger than this, and few roof drifts are a smaller part of the height than the next.
    private const double LargestDriftRatio = 0.05;
    private const double SmallestRoofDrift = 1.0 / 2000;

    private readonly ModelFile model;
    private readonly Building building;
    private readonly Table table;
    private readonly IReadOnlyList<int> loads;
    private readonly FileColumn? loadColumn;

    private PlacementTable(ModelFile model, Table table, IReadOnlyList<int> loads)
    {
        this.model = model;
        this.table = table;
        this.loads = loads;
        building = model.Building;
        loadColumn = table.Find("load", "load case", "output case", "case");
    }

    /// <param name="sheets">Of CSV, text or xlsx.</param>
    /// <param name="model">The building that the results are for.</param>
    /// <param name="loads">
    /// The indices of the loads that are being compared. A column that names none must have just one to mean.
    /// </param>
    /// <param name="warnings">Receives the doubts.</param>
    public static List<OutsideValue> Read(
        IReadOnlyList<Sheet> sheets,
        ModelFile model,
        IReadOnlyList<int> loads,
        List<Fault> warnings
    )
    {
        warnings.AddRange(sheets.Select(sheet => sheet.EncodingWarning).OfType<Fault>());
        if (model.Building.FreeCount == 0)
        {
            throw new InputException(
                "no outrigger of the model is free, so it has one placement. Use 'analyze --against'.",
                "--against"
            );
        }

        var tables = sheets
            .Select(sheet => Table.Find(sheet, column => ResultHeading.Place(column) is not null))
            .OfType<Table>()
            .Where(table => ResultHeading.Results(table).Count > 0)
            .ToList();
        if (tables.Find(table => !OneRun.Matches(table, model.Building.Storeys)) is { } placements)
        {
            return new PlacementTable(model, placements, loads).Values(warnings);
        }

        if (tables.Count > 0)
        {
            throw tables[0].Refuse(
                tables[0].Header,
                "this is one run's profile, a row for each storey; give it to 'analyze --against'. "
                    + $"'compare' needs a row for each placement of the outriggers, headed like {Example}"
            );
        }

        throw new InputException(
            $"there is no header with a place and a result; head the columns like {Example}. "
                + "For the tables of one run, use 'analyze --against'",
            file: sheets.Select(sheet => sheet.File).FirstOrDefault()
        );
    }

    private List<OutsideValue> Values(List<Fault> warnings)
    {
        var places = new PlaceColumns(model, table);
        var results = ResultHeading.Results(table).FindAll(result => result.Criterion.MissingInput(building) is null);
        warnings.AddRange(results.Select(result => CheckBareDrift(result.Column)).OfType<Fault>());

        // Rows of one placement share its array, which is how they are grouped later.
        Dictionary<string, double[]> placements = [];
        HashSet<(double[], Goal)> seen = [];
        List<OutsideValue> values = [];
        foreach (var row in table.Rows.Where(row => !places.AreEmpty(row)))
        {
            var read = places.Heights(row);
            var key = string.Join(' ', read);
            placements.TryAdd(key, read);
            var heights = placements[key];
            var filled = results.Where(result => !row[result.Column.Index].IsEmpty);
            foreach (var given in filled.Select(result => Value(row, result, heights)).DistinctBy(value => value.Goal))
            {
                // With a row for each load, the frequency comes again in each.
                if (seen.Add((heights, given.Goal)))
                {
                    values.Add(given);
                }
                else if (given.Goal.Load is not null || loadColumn is null)
                {
                    throw table.Refuse(row, "this placement is listed twice; keep one row for it");
                }
            }
        }

        return values.Count > 0
            ? values
            : throw table.Refuse(table.Header, "there are no results under this header that the model has");
    }

    // ETABS's Drift is a ratio, and the roof's drift is a length. Without a unit, only the size tells them apart.
    private Fault? CheckBareDrift(FileColumn column)
    {
        var sizes = table.Rows.Select(row => table.ToNumber(row, column)).OfType<double>().Select(Math.Abs).ToList();
        if (!ResultHeading.IsBareDrift(column) || sizes.Count == 0 || sizes.Max() > LargestDriftRatio)
        {
            return null;
        }

        var name = $"column {Typography.Quote(column.Name)} states no unit";
        const string Fix = "head it like 'Roof drift (mm)' for a length, or 'Storey drift' for each placement's "
            + "largest ratio. For one run's drifts, use 'analyze --against'";
        if (model.StatedUnits is not { } units || sizes.Max() * units.Length < SmallestRoofDrift * building.Height)
        {
            throw table.Refuse(table.Header, $"{name}, and its values look like drift ratios; {Fix}");
        }

        return table.Refuse(table.Header, $"{name}, so it was read as a length in {units.LengthUnit}; {Fix}").Faults[0];
    }

    private OutsideValue Value(Row row, ResultColumn result, double[] heights)
    {
        var (column, criterion) = result;
        var dimension = ResultHeading.IsPeriod(column) ? Dimension.Time : criterion.Dimension;
        var needsUnits = dimension.ForcePower != 0 || dimension.LengthPower != 0;
        var bare = table.SizeOf(column, dimension) ?? (needsUnits ? model.StatedUnits?.Size(dimension) : 1);
        var value = Math.Abs(table.Value(row, column, dimension, bare));
        if (value is not (> 1e-100 and < 1e100))
        {
            const string Problem = "no building has this value; leave the cell empty if there is none";
            throw table.Refuse(row, $"column {Typography.Quote(column.Name)}: {Problem}");
        }

        var goal = new Goal(criterion, criterion.NeedsLoad ? LoadInRow(row) ?? LoadOfColumn(column) : null);
        return new OutsideValue(heights, goal, dimension == Dimension.Time ? 1 / value : value);
    }

    private int? LoadInRow(Row row)
    {
        if (loadColumn is null || row[loadColumn.Index].IsEmpty)
        {
            return null;
        }

        var text = row[loadColumn.Index].Text;
        var exported = SolverText.LoadNames(building);
        var named = Enumerable.Range(0, exported.Length)
            .Where(i => Spelling.Fold(building.Loads[i].Name) == Spelling.Fold(text) || exported[i] == text)
            .ToList();
        return named.Count > 0
            ? named[0]
            : throw table.Refuse(row, $"the model has no load {Typography.Quote(text)}; use its loads' names");
    }

    // Named in the heading, or else the only one that it can be.
    private int LoadOfColumn(FileColumn column)
    {
        var names = building.Loads.Select(load => Spelling.Fold(load.Name)).ToArray();
        var all = Enumerable.Range(0, names.Length);
        var heading = Spelling.Fold(column.Heading);
        var atEnd = all.Where(i => column.Name.EndsWith($", {building.Loads[i].Name}", StringComparison.Ordinal));
        var anywhere = all.Where(i => names[i].Length > 1 && heading.Contains(names[i]));
        var only = loads.Count == 1 ? loads : [];
        List<int> found = [.. atEnd, .. anywhere.OrderByDescending(i => names[i].Length), .. only];
        return found.Count > 0
            ? found[0]
            : throw table.Refuse(
                table.Header,
                $"column {Typography.Quote(column.Name)} does not say which load it is for; "
                    + "name the load in its heading, or give one --load"
            );
    }
}
