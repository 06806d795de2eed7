using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Imports;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>The state of reading one model. Reading goes on after a fault, so that all are listed.</summary>
internal sealed class Reading(string path, TableCache tables)
{
    public TableCache Tables => tables;

    /// <summary>Faults in what is written, each with its place.</summary>
    public List<Fault> Faults { get; } = [];

    /// <summary>Doubts about input that can still be read.</summary>
    public List<Fault> Warnings { get; } = [];

    /// <summary>What was assumed where the file is silent.</summary>
    public List<Fault> Notes { get; } = [];

    public List<TableSummary> TablesRead { get; } = [];

    /// <summary>Checks on values that the building does not keep. Their faults have only a key.</summary>
    public Checklist Check { get; } = new();

    /// <summary>Keys that are misspelt, blank or in conflict, which must not also be reported missing.</summary>
    public HashSet<string> ExplainedKeys { get; } = [];

    /// <summary>The numbers that settings gave, in SI, by their <see cref="Plain"/> keys.</summary>
    public Dictionary<string, double> SetValues { get; } = [];

    public int Outriggers { get; set; }

    /// <summary>The units of bare numbers, if the file states them.</summary>
    public UnitSystem? Units { get; set; }

    /// <summary>Null if they are at fault; whatever depends on them is then passed over.</summary>
    public Storeys? Storeys { get; set; }

    /// <summary>The tower, if it is imported.</summary>
    public ImportedTower? Import { get; set; }

    /// <summary>How many more quantities were in US units than in metric ones.</summary>
    public int CustomaryMajority { get; private set; }

    /// <summary>A key without its letter case and punctuation.</summary>
    public static string Plain(string key) => string.Join('.', KeyPath.Split(key).Select(Spelling.Fold));

    public void CountUnit(Unit? unit)
    {
        if (unit is { } known)
        {
            CustomaryMajority += known.IsCustomary ? 1 : -1;
        }
    }

    /// <summary>Whether a check's fault only repeats one that has been reported.</summary>
    public bool Explains(Fault fault) =>
        (fault.Message == Checklist.NotANumber && Faults.Count + Check.Faults.Count(IsOwn) > 0)
        || ExplainedKeys.Contains(fault.Key!)
        || Faults.Exists(reported => reported.Key == fault.Key);

    /// <summary>A fault at a line of the file, or in a setting if there is no line.</summary>
    public void Fail(string message, string key, int? line) =>
        Faults.Add(new(message, key.Length > 0 ? key : null, line is null ? Setting.Source : path, line));

    private static bool IsOwn(Fault fault) => fault.Message != Checklist.NotANumber;
}
