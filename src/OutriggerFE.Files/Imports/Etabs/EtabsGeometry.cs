using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>The storeys, the plan points, the diaphragms and the groups, on which ETABS draws its objects.</summary>
internal sealed class EtabsGeometry(EtabsFile file)
{
    private readonly Dictionary<string, int> levelByName = new(StringComparer.OrdinalIgnoreCase);
    private readonly ILookup<(string, string, string), string> groups = file["GROUP"]
        .Where(record => record.Words.Length >= 4)
        .ToLookup(record => Key(record[1], record[2], record[3]), record => record[0]);

    /// <summary>From the base up.</summary>
    public List<Level> Levels { get; } = [];

    public void ReadStoreys()
    {
        const string OneTower = "several towers are not modelled; export each as a model of its own";
        if (file["TOWER"].DistinctBy(record => record[0]).Skip(1).FirstOrDefault() is { } second)
        {
            throw file.Refusal(OneTower, second.Line);
        }

        foreach (var record in file["STORY"].Reverse())
        {
            var storey = new EtabsFields(file, $"storey {Typography.Quote(record[0])}", [record], 1);
            if (Levels.Count > 0 && storey.Has("ELEV") && !storey.Has("HEIGHT"))
            {
                throw file.Refusal($"{storey.Name} is a second base: {OneTower}", record.Line);
            }

            var z = Levels.Count > 0
                ? Levels[^1].Z + storey.Positive("HEIGHT") * file.Length
                : storey.Number("ELEV") * file.Length ?? throw storey.Refusal("is the last, and needs the base's ELEV");
            if (Levels.Count > 0 && z - Levels[^1].Z is < 0.005 or > 1000)
            {
                throw storey.Bad("HEIGHT", "must be from 5 mm to 1000 m; check the units");
            }

            if (!levelByName.TryAdd(record[0], Levels.Count) || Levels.Count > InputLimits.Storeys)
            {
                throw storey.Refusal($"is listed twice, or is over the limit of {InputLimits.Storeys} storeys");
            }

            Levels.Add(new Level(record[0], z));
            storey.PassOver("MASTERSTORY SIMILARTO SPLICE COLOR TOWER GUID ELEV");
        }

        if (Levels.Count < 2)
        {
            throw file.Refusal("the model has no STORY above its base", null);
        }
    }

    public int LevelOf(string storey, int line) =>
        levelByName.TryGetValue(storey, out var level)
            ? level
            : throw file.Refusal($"the file defines no storey {Typography.Quote(storey)}", line);

    /// <summary>A plan point on a level, or some storeys below. A third coordinate is its drop from there.</summary>
    public Vector3D Position(string point, int level, double storeysDown, int line)
    {
        var record = file.Lines("POINT", point).FirstOrDefault()
            ?? throw file.Refusal($"the file defines no point {Typography.Quote(point)}", line);
        if (!double.IsInteger(storeysDown) || level - storeysDown < 0 || level - storeysDown >= Levels.Count)
        {
            throw file.Refusal($"point {Typography.Quote(point)} would lie beyond the storeys here", line);
        }

        var drop = record.Words.Length > 3 ? file.Number(record, 3) : 0;
        var inPlan = file.Length * new Vector3D(file.Number(record, 1), file.Number(record, 2), -drop);
        return inPlan + Levels[level - (int)storeysDown].Z * Vector3D.UnitZ;
    }

    /// <summary>The name of an object's diaphragm if that is rigid. A semi-rigid one constrains nothing.</summary>
    public string? RigidDiaphragm(EtabsFields assigned)
    {
        if (TakesDiaphragmFromArea(assigned) || assigned.Word("DIAPH") is "DISCONNECTED" or "NONE")
        {
            return null;
        }

        var diaphragm = file.Definition("DIAPHRAGM", "diaphragm", assigned.Text("DIAPH")!, assigned);
        return diaphragm.Word("TYPE") switch
        {
            "RIGID" or "" => assigned.Text("DIAPH")!.ToUpperInvariant(),
            "SEMIRIGID" => null,
            _ => throw diaphragm.Bad("TYPE", "must be RIGID or SEMIRIGID"),
        };
    }

    public static bool TakesDiaphragmFromArea(EtabsFields joint) =>
        joint.Word("DIAPH") is "" or "FROMAREA" or "FROMSHELLOBJECT";

    /// <summary>The groups of the line or area that a record names.</summary>
    public string[] GroupsOf(string kind, EtabsRecord record) => [.. groups[Key(kind, record[0], record[1])]];

    /// <summary>The object of a record that starts with a name and a storey, as a key.</summary>
    public static (string, string) ObjectOf(EtabsRecord record) =>
        (record[0].ToUpperInvariant(), record[1].ToUpperInvariant());

    private static (string, string, string) Key(string kind, string name, string storey) =>
        (kind.ToUpperInvariant(), name.ToUpperInvariant(), storey.ToUpperInvariant());
}
