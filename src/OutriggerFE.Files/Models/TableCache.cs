using System.Collections.Concurrent;
using OutriggerFE.Files.Tables;

namespace OutriggerFE.Files.Models;

/// <summary>The tables beside one model file. Each is read once, for the model and all that are made from it.</summary>
internal sealed class TableCache(string modelPath)
{
    private readonly ConcurrentDictionary<string, Lazy<IReadOnlyList<Sheet>>> files = [];

    public IReadOnlyList<Sheet> Open(string file) => files.GetOrAdd(file, name => new(() => Read(name))).Value;

    private IReadOnlyList<Sheet> Read(string file)
    {
        try
        {
            // A path typed on Windows opens anywhere.
            return TableFile.Read(Path.Combine(Path.GetDirectoryName(modelPath) ?? "", file.Replace('\\', '/')));
        }
        catch (InputException error) when (error.Faults is [{ Line: null } fault])
        {
            // With no line of its own, the fault is best shown at the line that names the file.
            throw new InputException($"{fault.File}: {fault.Message}");
        }
    }
}
