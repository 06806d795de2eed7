using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports;

/// <summary>What the user is told of the sections under tower.sections.</summary>
internal static class SuppliedSections
{
    public const string Replaced = "is replaced by the one under tower.sections; its material and modifiers stay";

    /// <summary>A warning for each that the file does not have, and that so changes nothing.</summary>
    public static IEnumerable<Fault> Unmatched(IEnumerable<string> supplied, IEnumerable<string> inFile, string path) =>
        from name in supplied.Except(inFile, StringComparer.OrdinalIgnoreCase)
        let problem =
            $"the file has no frame section {Typography.Quote(name)}, so the one under tower.sections is unused"
        select new Fault($"{problem}; check its name", File: path);
}
