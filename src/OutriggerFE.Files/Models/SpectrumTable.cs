using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Spectra;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;
using static System.FormattableString;

namespace OutriggerFE.Files.Models;

/// <summary>Reads a spectrum's <c>table: {file, column, period, sheet, unit, where}</c>.</summary>
internal static class SpectrumTable
{
    /// <summary>Null after a fault.</summary>
    public static ResponseSpectrum? Read(Entry entry)
    {
        var file = entry["file"].Text("the name of a CSV or xlsx file");
        var period = entry.Optional("period")?.Text("the heading of the periods");
        var sa = entry.Optional("column")?.Text("the heading of the accelerations");
        var sheets = file is null ? null : TableReader.Sheets(entry, file, sa ?? period ?? "");
        var columns = sheets is null ? null : entry["file"].Try(() => SpectrumColumns.Find(sheets, period, sa));
        var rows = columns is null ? null : TableReader.Pick(columns.Table, entry.Optional("where"));
        return rows is null ? null : entry.Try(() => Points(entry, columns!, rows));
    }

    private static ResponseSpectrum? Points(Entry entry, SpectrumColumns columns, IReadOnlyList<Row> rows)
    {
        var (table, period, sa) = columns;
        if (rows.Count is < 2 or > InputLimits.SpectrumPoints)
        {
            var needs = Invariant($"a spectrum needs from 2 to {InputLimits.SpectrumPoints:N0} rows");
            throw table.Refuse(table.Header, $"{needs}, and this has {rows.Count}");
        }

        // The model's units are not assumed: most tables are in g, and a guess could be wrong tenfold.
        var column = new TableColumn(entry, table, sa, rows, null);
        if (column.StatedUnit is null && sa.UnitText is null && !entry["unit"].Exists)
        {
            var fix = "add 'unit: g' or 'unit: m/s^2' beside 'file:', or put the unit in its heading";
            throw table.Refuse(table.Header, $"column {column.Name} has no unit; {fix}");
        }

        var second = table.SizeOf(period, Dimension.Time) ?? 1;
        double[] periods = [.. rows.Select(row => table.Value(row, period, Dimension.Time, second))];
        if (column.Values(rows, Dimension.Acceleration, positive: false, inModelUnits: false) is not { } values)
        {
            return null;
        }

        Check(table, rows, periods, values);
        if (values.Max() / UnitSystem.Gravity is > SpectrumReader.MostInG and var peak)
        {
            column.Warn(Invariant($"column {column.Name} reaches {peak:G3} g, which is too much; check its unit"));
        }

        return ResponseSpectrum.Points([.. periods.Zip(values)]);
    }

    private static void Check(Table table, IReadOnlyList<Row> rows, double[] periods, double[] values)
    {
        for (var i = 0; i < rows.Count; i++)
        {
            if (periods[i] < 0 || values[i] < 0)
            {
                throw table.Refuse(rows[i], "neither a period nor Sa can be negative");
            }

            if (i > 0 && periods[i] <= periods[i - 1])
            {
                var order = Invariant($"the period {periods[i]:G4} s comes after {periods[i - 1]:G4} s");
                throw table.Refuse(rows[i], $"{order}; {HowToOrder(table, rows)}");
            }
        }

        if (values.Max() == 0)
        {
            throw table.Refuse(table.Header, "this spectrum is zero everywhere; check the column");
        }
    }

    private static string HowToOrder(Table table, IReadOnlyList<Row> rows)
    {
        var column = table.Find("Name", "Function");
        string[] names = column is null ? [] : [.. rows.Select(row => row[column.Index].Text).Distinct().Take(20)];
        return names.Length > 1
            ? $"add 'where: {{{column!.Name}: ...}}' with {Spelling.Either([.. names.Select(Typography.Quote)])}"
            : "list the periods in rising order, each once";
    }
}
