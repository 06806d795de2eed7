using System.Collections.Concurrent;

namespace OutriggerFE.Files.Text;

/// <summary>The files that a run has read, so that it writes over none of them.</summary>
internal sealed class FilesRead
{
    // Links can form a loop.
    private const int MostLinks = 40;

    private static readonly AsyncLocal<FilesRead?> Current = new();

    private readonly ConcurrentQueue<string> paths = [];

    /// <summary>A list of all that is read from now on, by this thread and by those that it starts.</summary>
    public static FilesRead Start() => Current.Value = new FilesRead();

    public static void Add(string path) => Current.Value?.paths.Enqueue(Resolved(path, MostLinks));

    /// <summary>By any spelling of its path. Many disks ignore letter case, so that is ignored too.</summary>
    public bool Contains(string path) =>
        File.Exists(path) && paths.Contains(Resolved(path, MostLinks), StringComparer.OrdinalIgnoreCase);

    /// <summary>The full path, with every symbolic link on it followed.</summary>
    private static string Resolved(string path, int links)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        var folder = Resolved(parent, links);
        var file = Path.Combine(folder, Path.GetFileName(full));
        var target = links > 0 ? new FileInfo(file).LinkTarget : null;
        return target is null ? file : Resolved(Path.Combine(folder, target), links - 1);
    }
}
