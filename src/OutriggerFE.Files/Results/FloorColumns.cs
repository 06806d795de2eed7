using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Results;

/// <summary>What a table gives for each floor. Of those that have a case, the first in this order is read.</summary>
internal enum FloorResult
{
    Displacement,
    AverageDisplacement,
    JointDisplacement,
    LargestDisplacement,
    Drift,
    AverageDrift,
    JointDrift,
    LargestDrift,
}

/// <summary>The columns of a table that hold displacements or storey drifts. X and Y may be one column.</summary>
internal sealed record FloorColumns(ResultTable Table, FloorResult Kind, FileColumn? X, FileColumn? Y)
{
    private static readonly string[] Sways =
    [
        "Displacement", "Disp", "Sway", "Deflection", "Lateral Displacement", "Story Displacement", "Max Displacement",
    ];

    public bool IsDrift => Kind >= FloorResult.Drift;

    /// <summary>Whether the table tells x from y.</summary>
    public bool HasDirections => X != Y || Table.Direction is not null;

    /// <summary>Its displacements and its drifts; nothing for a table of anything else.</summary>
    public static IEnumerable<FloorColumns> Of(ResultTable table)
    {
        var hasPlaces = table.Joint is null ? table.Storey is not null : table.Case is not null;
        if (!hasPlaces || !MayHoldMotion(table))
        {
            return [];
        }

        FloorColumns?[] found = [Displacements(table), Drifts(table), StoreyResponse(table)];
        return found.OfType<FloorColumns>();
    }

    /// <summary>The column with a row's value in direction x or y; null if the row has none.</summary>
    public FileColumn? For(Row row, string direction) =>
        Along(row, direction) is { } column && !row[column.Index].IsEmpty ? column : null;

    /// <summary>The column along a direction, even if the row's cell is empty.</summary>
    public FileColumn? Along(Row row, string direction)
    {
        // "X", "Max Drift X" or "Diaph D1 X".
        var stated = Table.Direction is null ? direction : row[Table.Direction.Index].Text;
        var column = direction == "x" ? X : Y;
        return stated.EndsWith(direction, StringComparison.OrdinalIgnoreCase) ? column : null;
    }

    // Masses, accelerations and restraints are headed UX too, and Story Stiffness has a Drift X.
    private static bool MayHoldMotion(ResultTable table)
    {
        var name = table.FoldedName;
        var saysMotion = name.Contains("disp") || name.Contains("drift") || name.Contains("storeyresponse");
        var saysOther = name.Contains("mass") || name.Contains("accel") || name.Contains("veloc");
        var isOther = !saysMotion && (saysOther || table.Title is not null);
        return !isOther && table.Find("Stiff X", "Stiffness X", "Period") is null;
    }

    private static FloorColumns? Displacements(ResultTable table)
    {
        var kind = table.Joint is null ? FloorResult.Displacement : FloorResult.JointDisplacement;
        var x = table.Find("UX", "U1", "Disp X", "Displacement X");
        var y = table.Find("UY", "U2", "Disp Y", "Displacement Y");
        if (x is null && y is null)
        {
            var average = table.Direction is null ? null : table.Find("Average");
            kind = average is null ? kind : FloorResult.AverageDisplacement;
            x = y = average ?? table.Find(Sways);
        }

        var first = x ?? y;
        var isOtherQuantity = first?.Unit is { } unit && unit.Dimension != Dimension.Length;
        var isDrifts = kind == FloorResult.AverageDisplacement && table.FoldedName.Contains("drift");
        return first is null || isOtherQuantity || isDrifts ? null : new(table, kind, x, y);
    }

    private static FloorColumns? Drifts(ResultTable table)
    {
        var kind = table.Joint is null ? FloorResult.Drift : FloorResult.JointDrift;
        var x = table.Find("Drift X");
        var y = table.Find("Drift Y");
        if (x is null && y is null)
        {
            var average = table.Find("Avg Drift");
            kind = average is null ? kind : FloorResult.AverageDrift;
            x = y = average ?? table.Find("Drift Ratio", "Story Drift", "Interstory Drift", "Drift", "Max Drift");
        }

        return x is null && y is null ? null : new(table, kind, x, y);
    }

    // This table holds whatever was plotted, and only its unit tells what that was.
    private static FloorColumns? StoreyResponse(ResultTable table)
    {
        var x = table.Find("X-Dir", "X-Dir Max");
        var y = table.Find("Y-Dir", "Y-Dir Max");
        if ((x ?? y) is not { } first)
        {
            return null;
        }

        if (first.UnitText is null && table.Elevation?.Unit is null)
        {
            throw table.Refuse(
                $"column {Typography.Quote(first.Name)} may hold displacements or drift ratios; "
                    + "give its unit in the heading, such as (mm) or (unitless)"
            );
        }

        if (first.UnitText is null || first.Unit?.Dimension == Dimension.None)
        {
            return new(table, FloorResult.LargestDrift, x, y);
        }

        return first.Unit?.Dimension == Dimension.Length ? new(table, FloorResult.LargestDisplacement, x, y) : null;
    }
}

/// <summary>A row of displacements or drifts.</summary>
internal sealed record FloorRow(FloorColumns Columns, Row Row)
{
    public ResultTable Table => Columns.Table;

    public string Case => Table.CaseOf(Row);

    public string Storey => Table.StoreyOf(Row);

    public string Joint => Table.JointOf(Row);

    public string Label(string label) => Table.LabelOf(Row, label);

    /// <summary>Its size in the table's own unit. Text that is not a bare number counts as 1.</summary>
    public double Size(string direction) =>
        Columns.For(Row, direction) is { } column ? Math.Abs(Table.Table.ToNumber(Row, column) ?? 1) : 0;
}
