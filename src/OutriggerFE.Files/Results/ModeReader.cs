using OutriggerFE.Analyses;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Results;

/// <summary>Reads periods and participating mass ratios, which may be spread over several tables.</summary>
internal sealed class ModeReader(RunContext context, IEnumerable<ResultTable> candidates)
{
    private const int HighestNumber = 1_000_000;

    private readonly List<ResultTable> tables = [.. candidates.Where(HoldsModes)];

    /// <summary>The names of the modal cases.</summary>
    public List<string> Cases =>
        [.. tables.Where(table => table.Case is not null).SelectMany(t => t.Rows.Select(t.CaseOf)).Distinct()];

    /// <summary>Response Spectrum Modal Info is left out, as it repeats the periods for each spectrum.</summary>
    public static bool HoldsModes(ResultTable table)
    {
        var hasModes = table is { Storey: null, Joint: null } && NumberColumn(table) is not null;
        var hasValues = table.Find("Period", "Frequency") is not null || table.FoldedName.Contains("massratios");
        return hasModes && hasValues && table.Rows.Count > 0 && table.Find("SpecCase", "DampRatio") is null;
    }

    /// <summary>The modes in the order of their numbers.</summary>
    public List<OutsideMode> Read()
    {
        var chosen = ChooseCase();
        SortedDictionary<int, double> periods = [];
        Dictionary<(int Mode, string FileColumn), double> ratios = [];
        foreach (var table in tables)
        {
            var rows = table.Rows.Where(row => table.Case is null || RunChoices.AreSame(table.CaseOf(row), chosen));
            var numbered = Numbered(table, [.. rows]);
            ReadPeriods(table, numbered, periods);
            ReadRatios(table, numbered, ratios);
        }

        MassRatios? RatiosOf(int mode)
        {
            double Ratio(string column) => ratios.GetValueOrDefault((mode, column));
            var isKnown = ratios.ContainsKey((mode, "UX")) || ratios.ContainsKey((mode, "UY"));
            return isKnown ? new MassRatios(Ratio("UX"), Ratio("UY"), Ratio("UZ"), Ratio("RZ")) : null;
        }

        return [.. periods.Select(mode => new OutsideMode(mode.Key, mode.Value, RatiosOf(mode.Key)))];
    }

    private static FileColumn? NumberColumn(ResultTable table) => table.Find("Mode", "StepNum", "Step Number");

    private string ChooseCase()
    {
        var cases = Cases.DistinctBy(RunChoices.Key).ToList();
        var named = cases.FindAll(name => context.Choices.Cases.Any(given => RunChoices.AreSame(given, name)));
        if (cases.Count > 1 && named.Count != 1)
        {
            var example = RunChoices.Typed(RunChoices.CaseOption, cases[0]);
            var table = tables.Find(table => table.Case is not null)!;
            throw table.Refuse($"there are several modal cases; choose {RowFilter.List(cases)}, as in {example}");
        }

        return named.Concat(cases).FirstOrDefault("");
    }

    // CSI's programming interface gives every mode the number 0.
    private static List<(int Mode, Row Row)> Numbered(ResultTable table, List<Row> rows)
    {
        var column = NumberColumn(table)!;
        var numbers = rows.ConvertAll(row => table.Table.ToNumber(row, column));
        var areUnnumbered = numbers.TrueForAll(number => number == 0);
        int Mode(Row row, int index)
        {
            var number = areUnnumbered ? index + 1 : numbers[index] ?? 0;
            var text = Typography.Quote(row[column.Index].Text);
            return number is >= 1 and <= HighestNumber && double.IsInteger(number)
                ? (int)number
                : throw table.Table.Refuse(row, $"{text} is not a mode's number; count the modes from 1");
        }

        return [.. rows.Select((row, index) => (Mode(row, index), row))];
    }

    private static void ReadPeriods(
        ResultTable table,
        List<(int Mode, Row Row)> rows,
        SortedDictionary<int, double> periods
    )
    {
        if (table.Find("Period", "Frequency") is not { } column)
        {
            return;
        }

        var isPeriod = table.Find("Period") is not null;
        var dimension = isPeriod ? Dimension.Time : Dimension.Frequency;
        var size = table.Table.SizeOf(column, dimension) ?? 1;
        var cycle = column.UnitText?.Contains("rad", StringComparison.OrdinalIgnoreCase) == true ? Math.Tau : 1;
        foreach (var (mode, row) in rows)
        {
            var value = table.Table.Value(row, column, dimension, size);
            var period = isPeriod ? value : cycle / value;
            if (period is not (> 1e-100 and < 1e100))
            {
                throw table.Table.Refuse(row, "no mode has this period; correct the row or remove it");
            }

            // Tables print the same period to different numbers of figures.
            if (!periods.TryAdd(mode, period) && Math.Abs(periods[mode] - period) > 0.01 * period + 1e-3)
            {
                throw table.Table.Refuse(row, $"mode {mode} has another period elsewhere; give the tables of one run");
            }
        }
    }

    private static void ReadRatios(
        ResultTable table,
        List<(int Mode, Row Row)> rows,
        Dictionary<(int Mode, string FileColumn), double> ratios
    )
    {
        // Participation factors and direction factors have the same headings.
        if (table.FoldedName.Contains("factors") || table.Find("Modal Mass") is not null)
        {
            return;
        }

        var columns = ((string[])["UX", "UY", "UZ", "RZ"]).Select(name => (Name: name, Column: table.Find(name)));
        List<((int, string) Key, double Ratio)> found = [];
        foreach (var (name, column) in columns.Where(named => named.Column is not null))
        {
            var size = table.Table.SizeOf(column!, Dimension.None) ?? 1;
            foreach (var (mode, row) in rows)
            {
                var ratio = table.Table.Value(row, column!, Dimension.None, size);
                if (ratio is not (>= 0 and <= 101))
                {
                    throw table.Table.Refuse(row, $"column '{name}': this is not a mass ratio; give one from 0 to 1");
                }

                found.Add(((mode, name), ratio));
            }
        }

        // ETABS 9 gives per cent, and does not say so.
        var scale = found.Exists(cell => cell.Ratio > 1.01) ? 0.01 : 1;
        found.ForEach(cell => ratios.TryAdd(cell.Key, scale * cell.Ratio));
    }
}
