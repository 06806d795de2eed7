using OutriggerFE.Buildings;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Results;

/// <summary>What the readers of one run share: the model, the user's choices, and what to tell the user.</summary>
internal sealed class RunContext(ModelFile model, RunChoices choices)
{
    private readonly Dictionary<(ResultTable, int), double?> units = [];

    public Building Building => model.Building;

    public RunChoices Choices => choices;

    /// <summary>Sentences that say what was read and chosen.</summary>
    public List<string> Notes { get; } = [];

    public List<Fault> Warnings { get; } = [];

    /// <summary>A length in m. With no unit in the file it is in the model's, with a warning.</summary>
    public double Length(ResultTable table, Row row, FileColumn column)
    {
        var isBare = table.Table.ToNumber(row, column) is not null;
        if (!units.TryGetValue((table, column.Index), out var size) && isBare)
        {
            size = table.Table.SizeOf(column, Dimension.Length) ?? UnstatedUnit(table, column);
            units[(table, column.Index)] = size;
        }

        return table.Table.Value(row, column, Dimension.Length, size);
    }

    /// <summary>Whether a column, or a cell of it, states a unit of length.</summary>
    public static bool IsLength(Row row, FileColumn column)
    {
        var unit = column.Unit ?? Unit.TryParse(Number.Read(row[column.Index].Text, DecimalMark.Point).Rest);
        return unit?.Dimension == Dimension.Length;
    }

    private double UnstatedUnit(ResultTable table, FileColumn column)
    {
        // ETABS gives coordinates in m beside displacements in mm, so only another displacement shows the unit.
        var others = table.Table.Columns.Where(other => Spelling.Fold(other.Name) is ['u', _]);
        var beside = others.Select(other => other.Unit).FirstOrDefault(unit => unit?.Dimension == Dimension.Length);
        if ((beside?.Size ?? table.FileLength) is { } stated)
        {
            return stated;
        }

        var problem = $"column {Typography.Quote(column.Name)} states no unit";
        var fix = $"give it in the heading, as {Typography.Quote($"{column.Name} (mm)")}";
        var assumed = model.StatedUnits ?? throw table.Refuse($"{problem}; {fix}");
        Warnings.Add(table.Warning($"{problem}, so it was read in the model's {assumed.LengthUnit}; {fix}"));
        return assumed.Length;
    }
}
