using OutriggerFE.Files.Quantities;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>A SAP2000 file's records by table, its units, and what its reading has to tell the user.</summary>
internal sealed class SapTables
{
    private readonly OrderedDictionary<string, (Fault First, int Count)> notes = [];
    private readonly OrderedDictionary<string, (Fault First, int Count)> warnings = [];

    public SapTables(string path, IEnumerable<SapRecord> records)
    {
        Path = path;
        All = records.ToLookup(record => record.Table);
        Control = All["PROGRAM CONTROL"].FirstOrDefault() ?? throw new InputException(
            "the table PROGRAM CONTROL, which gives the units, is missing; export all of the model's tables",
            file: path
        );
        Force = UnitOf(0, Dimension.Force);
        Length = UnitOf(1, Dimension.Length);
    }

    public string Path { get; }

    public ILookup<string, SapRecord> All { get; }

    public SapRecord Control { get; }

    /// <summary>The file's unit of force, in N.</summary>
    public double Force { get; }

    /// <summary>In m.</summary>
    public double Length { get; }

    /// <summary>In kg: a force over an acceleration.</summary>
    public double Mass => Force / Length;

    /// <summary>Joints that are this close, in m, are one.</summary>
    public double Tolerance =>
        All["PREFERENCES - DIMENSIONAL"].FirstOrDefault()?.Number("MergeTol", 0) is > 0 and var stated
            ? Math.Clamp(stated * Length, 1e-6, 0.1)
            : 1e-3;

    public IEnumerable<Fault> Notes => Counted(notes);

    public IEnumerable<Fault> Warnings => Counted(warnings);

    public IEnumerable<SapRecord> this[string table] => All[table];

    /// <summary>A table that has one row for each name.</summary>
    public OrderedDictionary<string, SapRecord> ByName(string table, string key)
    {
        OrderedDictionary<string, SapRecord> rows = new(SapRecord.Names);
        foreach (var row in All[table])
        {
            var name = row.Text(key);
            if (!rows.TryAdd(name, row) && !rows[name].Fields.SequenceEqual(row.Fields))
            {
                throw row.Refuse($"line {rows[name].Line} gives it other values; delete one of the two");
            }
        }

        return rows;
    }

    /// <summary>Says what was approximated. The same words about many rows are said once.</summary>
    public void Note(SapRecord row, string what) => Count(notes, row, what);

    public void Warn(SapRecord row, string what) => Count(warnings, row, what);

    private static void Count(OrderedDictionary<string, (Fault First, int Count)> said, SapRecord row, string what) =>
        said[what] = said.TryGetValue(what, out var known) ? (known.First, known.Count + 1) : (row.Fault(what), 1);

    private static IEnumerable<Fault> Counted(OrderedDictionary<string, (Fault First, int Count)> said) =>
        said.Values.Select(one =>
            one.Count == 1 ? one.First : one.First with { Message = $"{one.First.Message} ({one.Count} in all)" }
        );

    // Such as "KN, m, C". SAP2000's Ton is the weight of a tonne.
    private double UnitOf(int index, Dimension dimension)
    {
        var name = Control.Text("CurrUnits").Split(',', ';').ElementAtOrDefault(index)?.Trim().ToLowerInvariant();
        return UnitTable.Find(name == "ton" ? "tonf" : name ?? "") is { } unit && unit.Dimension == dimension
            ? unit.Size
            : throw Control.Refuse($"{Control.Quote("CurrUnits")} are not known units; export in KN, m, C");
    }
}
