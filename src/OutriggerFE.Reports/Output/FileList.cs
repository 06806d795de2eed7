using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace OutriggerFE.Reports.Output;

/// <summary>
/// The list of a run's files, in comments at the end of its report. Each has its SHA-256, so that the next run removes
/// only what is still as we wrote it.
/// </summary>
internal static partial class FileList
{
    private const string Json = "results.json";

    /// <param name="name">The file's name in the folder.</param>
    /// <param name="path">Where its bytes are now.</param>
    public static string Entry(string name, string path) => $"<!-- file {name} {Hash(path)} -->";

    /// <summary>The paths of the unchanged files that a report lists. None if there is no report.</summary>
    public static List<string> Unchanged(string report)
    {
        var folder = Path.GetDirectoryName(report) ?? "";
        var text = File.Exists(report) ? File.ReadAllText(report) : "";
        var entries = EntryLine().Matches(text);

        // A report of version 1.0 lists nothing, but the JSON beside it is of the same run.
        if (entries.Count == 0 && text.Contains("<footer>OutriggerFE ", StringComparison.Ordinal))
        {
            return [Path.Combine(folder, Json)];
        }

        return
        [
            .. from entry in entries
            let path = Path.Combine(folder, entry.Groups["name"].Value)
            where File.Exists(path) && Hash(path) == entry.Groups["hash"].Value
            select path,
        ];
    }

    private static string Hash(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return Convert.ToHexStringLower(SHA256.HashData(file));
    }

    [GeneratedRegex(@"^<!-- file (?<name>[^\s/\\:]+) (?<hash>[0-9a-f]{64}) -->\r?$", RegexOptions.Multiline)]
    private static partial Regex EntryLine();
}
