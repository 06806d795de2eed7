using OutriggerFE.Buildings;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>What one pass over a model has learnt so far. It goes on after a fault, so as to list them all.</summary>
internal sealed class Reading(string path)
{
    public List<Fault> Faults { get; } = [];

    /// <summary>The units of bare numbers, if the file states them.</summary>
    public UnitSystem? Units { get; set; }

    /// <summary>Null if they are at fault; whatever depends on them is then passed over.</summary>
    public Storeys? Storeys { get; set; }

    /// <summary>How many more quantities were in US units than in metric ones.</summary>
    public int CustomaryLead { get; set; }

    /// <summary>A fault at a line of the file, or in a setting if there is no line.</summary>
    public void Fail(string message, string key, int? line) =>
        Faults.Add(new(message, key.Length > 0 ? key : null, line is null ? Setting.Source : path, line));
}
