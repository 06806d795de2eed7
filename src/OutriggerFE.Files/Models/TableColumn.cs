using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Files.Yaml;
using OutriggerFE.Units;
using static System.FormattableString;

namespace OutriggerFE.Files.Models;

/// <summary>The column that a model's <c>table:</c> names, with the rows that its <c>where:</c> picks.</summary>
/// <param name="Entry">Holds the file and the column.</param>
/// <param name="Table">The table.</param>
/// <param name="Column">The column.</param>
/// <param name="Picked">As the file lists them.</param>
/// <param name="Order">What <c>order:</c> says; null if it is left out.</param>
internal sealed record TableColumn(
    Entry Entry,
    Table Table,
    FileColumn Column,
    IReadOnlyList<Row> Picked,
    RowOrder? Order
)
{
    private const int MostFaults = 10;

    public string Name => Typography.Quote(Column.Name);

    /// <summary>The unit that <c>unit:</c>, the heading or a cell gives; null if none does.</summary>
    public Unit? StatedUnit =>
        Entry["unit"].Node is ScalarNode { Text: { } text }
            ? Unit.TryParse(text)
            : Column.Unit ?? Picked.Select(CellUnit).FirstOrDefault(unit => unit is not null);

    /// <summary>Puts the rows in order, and runs a reader on them. Null after a fault.</summary>
    public double[]? Read(Func<StoreyRows, double[]?> reader) =>
        Entry.Try(() =>
        {
            var rows = new StoreyRows(Table, Picked, Column, Order);
            var values = reader(rows);
            Entry.Reading.Warnings.AddRange(rows.Warnings.Select(warning => warning with { Key = Entry.Key }));
            return values;
        });

    /// <summary>One value for each of the model's storeys, from the base up, in SI. Null after a fault.</summary>
    public double[]? ByStorey(Dimension dimension, bool positive) =>
        Read(rows =>
        {
            // If the storeys are at fault, the values are still checked.
            var listed = rows.StartsAtGround ? rows.Rows[1..] : rows.Rows;
            var storeys = Entry.Reading.Storeys is { } known ? rows.ForStoreys(known.Count) : listed;
            return Report(rows, storeys, Values(storeys, dimension, positive), dimension);
        });

    /// <summary>The cells of these rows in SI; null after a fault.</summary>
    public double[]? Values(IReadOnlyList<Row> rows, Dimension dimension, bool positive, bool inModelUnits = true)
    {
        if (rows.Count == 0)
        {
            return null;
        }

        var size = UnitSize(rows[0], dimension, inModelUnits ? Entry.Reading.Units : null);
        var values = new double[rows.Count];
        var faults = 0;
        for (var i = 0; i < rows.Count && faults < MostFaults; i++)
        {
            var value = Entry.Try<double?>(() => Table.Value(rows[i], Column, dimension, size) switch
            {
                <= 0 when positive => throw Table.Refuse(rows[i], $"column {Name}: this must be greater than zero"),
                var sound => sound,
            });
            values[i] = value ?? double.NaN;
            faults += value is null ? 1 : 0;
        }

        return faults == 0 ? values : null;
    }

    /// <summary>Notes the first and last storey for the report, and returns the values.</summary>
    public double[]? Report(StoreyRows table, List<Row> storeys, double[]? values, Dimension dimension)
    {
        var units = Entry.Reading.Units ?? UnitSystem.KilonewtonMetre;
        string Storey(int i) =>
            Invariant($"storey {i + 1} is {table.Describe(storeys[i])}, ")
            + Invariant($"{values[i] / units.Size(dimension):G6} {units.Symbol(dimension)}");

        if (values is [_, ..])
        {
            var source = $"{Path.GetFileName(Table.Sheet.Place)}, column {Name}";
            Entry.Reading.TablesRead.Add(new(Entry.Key, source, Storey(0), Storey(values.Length - 1)));
        }

        return values;
    }

    public void Warn(string message) =>
        Entry.Reading.Warnings.Add(new(message, Entry.Key, Table.Sheet.Place, Table.Header.Line));

    private Unit? CellUnit(Row row) => Unit.TryParse(Number.Read(row[Column.Index].Text, DecimalMark.Point).Rest);

    private double? UnitSize(Row first, Dimension dimension, UnitSystem? units)
    {
        Entry.Reading.CountUnit(Column.Unit);
        if (Entry.Optional("unit")?.Text("a unit") is not { } text)
        {
            // With no unit for the whole column, each cell must have its own.
            var known = Table.SizeOf(Column, dimension) ?? units?.Size(dimension);
            return known is null && Table.ToNumber(first, Column) is not null
                ? throw Table.Refuse(
                    Table.Header,
                    $"column {Name} has no unit; put one such as ({UnitAdvice.Example(dimension)}) in its heading, "
                        + "or add 'unit:' beside 'column:'"
                )
                : known;
        }

        var size = Unit.SizeOf(text, dimension);
        return Column.Unit is { } stated && (stated.Dimension != dimension || Math.Abs(stated.Size / size - 1) > 1e-9)
            ? throw new InputException(
                $"this column is in {Typography.Quote(Column.UnitText!)}; correct its heading, or remove 'unit:'"
            )
            : size;
    }
}
