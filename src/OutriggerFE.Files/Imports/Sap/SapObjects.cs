using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>
/// The joints, frames or areas of a file by their labels, as table after table assigns things to them.
/// </summary>
/// <param name="tables">The file.</param>
/// <param name="key">The field that holds a label: Joint, Frame or Area.</param>
internal sealed class SapObjects<T>(SapTables tables, string key)
    where T : DrawnObject
{
    // More on one object would be no real model, and adding them one by one would be slow.
    private const int MostRows = 2000;

    private readonly OrderedDictionary<string, T> objects = new(SapRecord.Names);

    public IEnumerable<T> All => objects.Values;

    /// <summary>The object that a field of a row names.</summary>
    public T this[SapRecord row, string field] =>
        objects.GetValueOrDefault(row.Text(field))
        ?? throw row.Refuse($"{row.Quote(field)} is not defined; export all of the model's tables");

    public void Add(string label, T drawn) => objects.Add(label, drawn);

    /// <summary>Applies a table that has one row for an object.</summary>
    public void Assign(string table, Func<T, SapRecord, T> change) =>
        Apply(tables.ByName(table, key).Values, key, change);

    /// <summary>Applies a table whose rows add up, as loads do.</summary>
    public void Accumulate(string table, Func<T, SapRecord, T> change) => Apply(tables[table], key, change);

    /// <summary>Applies a table of added masses, in which SAP2000 26 may give an object several rows.</summary>
    public void AddMasses(string table, Func<T, SapRecord, T> change)
    {
        foreach (
            var rows in tables[table].GroupBy(row => row.Text(key), SapRecord.Names).Where(rows => rows.Count() > 1)
        )
        {
            tables.Note(rows.First(), "it has several rows of mass; we infer that they add, so check the total");
        }

        Accumulate(table, change);
    }

    public void Apply(IEnumerable<SapRecord> rows, string field, Func<T, SapRecord, T> change)
    {
        foreach (var same in rows.GroupBy(row => row.Text(field), SapRecord.Names))
        {
            objects[same.Key] = same.ElementAtOrDefault(MostRows) is { } extra
                ? throw extra.Refuse($"one object has over the limit of {MostRows} rows; combine them")
                : same.Aggregate(this[same.First(), field], change);
        }
    }

    /// <summary>Puts each object into its groups.</summary>
    public void AssignGroups(IReadOnlyDictionary<string, SapRecord> groups)
    {
        T Join(T drawn, SapRecord row)
        {
            var group = groups.GetValueOrDefault(row.Text("GroupName"))
                ?? throw row.Refuse("this group is not defined; export all of the model's tables");
            return drawn with { Groups = [.. drawn.Groups, group.Text("GroupName")] };
        }

        Apply(tables["GROUPS 2 - ASSIGNMENTS"].Where(row => row.Is("ObjectType", key)), "ObjectLabel", Join);
    }
}
