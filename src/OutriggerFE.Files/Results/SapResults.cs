using OutriggerFE.Buildings;
using OutriggerFE.Files.Exports;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Results;

/// <summary>
/// The Joint Displacements and modal periods that SAP2000 wrote for a model that we exported: printed, CSV or xlsx.
/// </summary>
internal sealed class SapResults
{
    private readonly Building building;

    public SapResults(Building building, IEnumerable<(string Path, IReadOnlyList<Sheet> Sheets)> files)
    {
        this.building = building;
        foreach (var (path, sheets) in files)
        {
            var before = Sways.Count + Periods.Count;
            foreach (var sheet in sheets)
            {
                foreach (var table in Tables(sheet))
                {
                    ReadSways(table);
                    ReadPeriods(table);
                }
            }

            if (Sways.Count + Periods.Count == before)
            {
                throw new InputException(
                    $"it has no Joint Displacements of the joints {SolverText.CoreJoint(1)} to "
                        + $"{SolverText.CoreJoint(building.Storeys.Count)} in the cases "
                        + $"{string.Join(", ", SolverText.LoadNames(building))}, and no modal periods. "
                        + "Run the file of 'export --to sap2000', and export those tables",
                    file: path
                );
            }
        }
    }

    /// <summary>U1 of the core in m, by the load's index and the floor.</summary>
    public SortedDictionary<(int Load, int Floor), double> Sways { get; } = [];

    /// <summary>In s, by the mode's number.</summary>
    public SortedDictionary<int, double> Periods { get; } = [];

    public static SapResults Read(Building building, IEnumerable<string> paths) =>
        new(building, paths.Select(path => (path, TableFile.Read(path))));

    /// <summary>A printout has several tables, each under a line "Table: ...".</summary>
    private static IEnumerable<Table> Tables(Sheet sheet)
    {
        int[] starts =
        [
            0,
            .. sheet
                .Rows.Index()
                .Where(row => row.Item.Text.StartsWith("table:", StringComparison.OrdinalIgnoreCase))
                .Select(row => row.Index),
            sheet.Rows.Count,
        ];
        foreach (var (from, to) in starts.Zip(starts.Skip(1)))
        {
            var part = sheet with
            {
                Rows =
                [
                    .. sheet
                        .Rows.Skip(from)
                        .Take(to - from)
                        .Where(row => !row.Text.StartsWith("table:", StringComparison.OrdinalIgnoreCase)),
                ],
            };
            if (Table.Find(part, "U1", "Ux", "Period") is { } table)
            {
                yield return table;
            }
        }
    }

    // In a printout the empty cells on the left vanish, so the columns of numbers are counted from the right.
    private static Column Aligned(Table table, Row row, Column column) =>
        table.Sheet.Name is null && row.Cells.Length < table.Columns.Count
            ? column with
            {
                Index = Math.Max(0, column.Index - table.Columns.Count + row.Cells.Length),
            }
            : column;

    private void ReadSways(Table table)
    {
        if (
            (table.Find("Joint", "Unique Name", "Label"), table.Find("OutputCase", "Case"), table.Find("U1", "Ux"))
            is not
            ({ } joint, { } outputCase, { } sway)
        )
        {
            return;
        }

        var names = Array.ConvertAll(SolverText.LoadNames(building), Spelling.Fold);
        var floors = Enumerable
            .Range(1, building.Storeys.Count)
            .ToDictionary(floor => Spelling.Fold(SolverText.CoreJoint(floor)));
        var unit = table
            .Columns.Select(column => column.Unit)
            .Prepend(sway.Unit)
            .FirstOrDefault(unit => unit?.Dimension == Dimension.Length);
        foreach (var row in table.Rows)
        {
            if (
                floors.TryGetValue(Spelling.Fold(row[joint.Index].Text), out var floor)
                && Array.IndexOf(names, Spelling.Fold(row[outputCase.Index].Text)) is >= 0 and var load
            )
            {
                Sways[(load, floor)] = table.Value(row, Aligned(table, row, sway), Dimension.Length, unit?.Size);
            }
        }
    }

    private void ReadPeriods(Table table)
    {
        if (table.Find("Period") is not { } period || table.Find("StepNum", "Mode") is not { } mode)
        {
            return;
        }

        foreach (var row in table.Rows.Where(row => row.Cells.Count(cell => Number.Starts(cell.Text)) >= 2))
        {
            var (number, seconds) = (
                table.ToNumber(row, Aligned(table, row, mode)),
                table.Value(row, Aligned(table, row, period), Dimension.Time, 1)
            );
            Periods[
                number is >= 1 and <= 1e6 && seconds > 0
                    ? (int)number
                    : throw table.Refuse(row, "this is not a mode's number and its period")
            ] = seconds;
        }
    }
}
