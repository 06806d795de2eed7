using System.Collections.Concurrent;
using System.Text;
using System.Text.Unicode;
using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Files.Imports;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Meshing;

namespace OutriggerFE.Files.Models;

/// <summary>The tables beside one model file. Each is read once, for the model and all that are made from it.</summary>
/// <param name="modelPath">The model file.</param>
/// <param name="asWestern">Whether to read any code page as Windows-1252.</param>
internal sealed class TableCache(string modelPath, bool asWestern = false)
{
    private readonly ConcurrentDictionary<string, Lazy<ArraySegment<byte>>> files = [];
    private readonly ConcurrentDictionary<(string, string?), Lazy<IReadOnlyList<Sheet>>> tables = [];
    private readonly ConcurrentDictionary<(string, string), Lazy<DrawnModel>> imports = [];

    /// <summary>Those of the imported models.</summary>
    public MeshCache Meshes { get; } = new();

    /// <summary>Whether the code page of any table had to be guessed.</summary>
    public bool HasGuessed { get; private set; }

    /// <summary>A file's sheets. The wanted heading helps to find a text file's code page.</summary>
    public IReadOnlyList<Sheet> Open(string file, string heading)
    {
        try
        {
            var path = Beside(file);
            var bytes = files.GetOrAdd(path, _ => new(() => InputFile.ReadBytes(path, InputLimits.TableBytes))).Value;
            var needsHint = !Ascii.IsValid(heading) && !Utf8.IsValid(bytes) && !Workbook.Matches(bytes);
            var expected = needsHint ? heading : null;
            var sheets = tables
                .GetOrAdd((path, expected), _ => new(() => TableFile.Parse(bytes, path, expected, asWestern)))
                .Value;
            HasGuessed |= sheets is [{ EncodingWarning: not null }];
            return sheets;
        }
        catch (InputException error) when (error.Faults is [{ Line: null } fault])
        {
            // With no line of its own, the fault is best shown at the line that names the file.
            throw new InputException($"{fault.File}: {fault.Message}");
        }
    }

    /// <summary>Another program's model.</summary>
    public DrawnModel Import(string file, ImportOptions options)
    {
        var path = Beside(file);
        var bytes = files.GetOrAdd(path, _ => new(() => InputFile.ReadBytes(path, InputLimits.ImportBytes))).Value;
        var key = (path, $"{options.KeepsManySidedSlabs} {string.Join(' ', options.Sections)}");
        return imports.GetOrAdd(key, _ => new(() => ImportFile.Parse(bytes, path, options))).Value;
    }

    // A path typed on Windows opens anywhere.
    private string Beside(string file) => Path.Combine(Path.GetDirectoryName(modelPath) ?? "", file.Replace('\\', '/'));
}
