using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Results;

/// <summary>
/// Reads an imported model's masses from ETABS's Mass Summary by Story or Centers Of Mass And Rigidity, or from
/// SAP2000's Assembled Joint Masses.
/// </summary>
internal sealed class MassTableReader(RunContext context, DrawnModel model, string loadAxis)
{
    public static bool HoldsMasses(ResultTable table) => table.Rows.Count > 0 && MassColumn(table, "X") is not null;

    /// <summary>In kg: all above the base, and that of each floor that the table names.</summary>
    public (double? Whole, Dictionary<int, double> Floors) Read(IEnumerable<ResultTable> tables)
    {
        // A table of diaphragms lacks what is not in them, so any other comes first.
        if (tables.Where(HoldsMasses).OrderBy(IsOfDiaphragms).FirstOrDefault() is not { } table)
        {
            return (null, []);
        }

        var column = MassColumn(table, loadAxis.ToUpperInvariant()) ?? MassColumn(table, "X")!;
        var isTon = Spelling.Fold(column.UnitText ?? "") == "ton";
        if ((isTon ? 1e3 : table.Table.SizeOf(column, Dimension.Mass) ?? table.FileMass) is not { } size)
        {
            var fix = Typography.Quote($"{column.Name} (kg)");
            context.Warnings.Add(table.Warning($"the masses state no unit, so they are not compared; head them {fix}"));
            return (null, []);
        }

        double Mass(Row row) => table.Table.Value(row, column, Dimension.Mass, size);
        if (table.Joint is not null)
        {
            return (AboveBase(table).Sum(Mass), []);
        }

        if (IsOfDiaphragms(table))
        {
            context.Notes.Add("Your masses are the diaphragms' alone. Mass Summary by Story has all of the mass.");
        }

        var floors = table.Rows.GroupBy(row => FloorOf(table, row)).Where(rows => rows.Key > 0)
            .ToDictionary(rows => rows.Key, rows => rows.Sum(Mass));
        return (floors.Count > 0 ? floors.Values.Sum() : null, floors);
    }

    private static bool IsOfDiaphragms(ResultTable table) => table.Find("Diaphragm") is not null;

    private static FileColumn? MassColumn(ResultTable table, string axis)
    {
        var name = table.FoldedName;
        if (table.Joint is not null)
        {
            return name.Contains("jointmass") ? table.Find(axis == "X" ? "U1" : "U2", $"U{axis}") : null;
        }

        if (table.Storey is null)
        {
            return null;
        }

        var isSummary = name.Contains("masssummary") || table.Find($"U{axis}")?.Unit?.Dimension == Dimension.Mass;
        return table.Find($"Mass {axis}", "Mass") ?? (isSummary ? table.Find($"U{axis}") : null);
    }

    // SAP2000 ends the table with rows of sums.
    private IEnumerable<Row> AboveBase(ResultTable table)
    {
        var onBase = model.Joints.Where(joint => joint.Position.Z <= model.Levels[0].Z + model.MergeTolerance)
            .Select(joint => joint.Name)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        return table.Rows.Where(row =>
            !table.JointOf(row).StartsWith("SumAccel", StringComparison.OrdinalIgnoreCase)
            && !onBase.Contains($"joint {table.JointOf(row)}")
            && !RunChoices.AreSame(table.StoreyOf(row), model.Levels[0].Name)
        );
    }

    private int FloorOf(ResultTable table, Row row)
    {
        var name = table.StoreyOf(row);
        var floor = model.Levels.Index()
            .Where(level => RunChoices.AreSame(level.Item.Name, name) || $"{level.Index}" == name)
            .Select(level => (int?)level.Index)
            .FirstOrDefault();
        var problem = $"the imported file has no storey {Typography.Quote(name)}; give that file's own results";
        return floor ?? (RunChoices.AreSame(name, "Base") ? 0 : throw table.Table.Refuse(row, problem));
    }
}
