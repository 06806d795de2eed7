using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace OutriggerFE.Reports.Output;

/// <summary>
/// A file that is written under a temporary name and then renamed, so that it is whole or not there. Until then any
/// earlier file of its name stays as it was.
/// </summary>
internal sealed partial class AtomicFile : IDisposable
{
    private static readonly HashSet<string> Unfinished = [];

    private readonly string path;

    /// <summary>Writes the file under its temporary name.</summary>
    public AtomicFile(string path, Action<Stream> write)
    {
        this.path = path;
        Temporary = TemporaryIn(Path.GetDirectoryName(path) ?? "");
        try
        {
            using var stream = Begin(Temporary);
            write(stream);
        }
        catch (Exception error)
        {
            Dispose();
            ThrowIfWriteFailed(error);
            throw;
        }
    }

    public string Temporary { get; }

    public static void Write(string path, Action<Stream> write)
    {
        using var file = new AtomicFile(path, write);
        file.Commit();
    }

    /// <summary>A new hidden name. It starts with the process's id, which shows whether it is still in use.</summary>
    public static string TemporaryIn(string folder) =>
        Path.Combine(folder, $".{Environment.ProcessId:x8}{Guid.NewGuid().ToString("N")[8..]}.tmp");

    /// <summary>The temporary files of runs that were killed.</summary>
    public static IEnumerable<string> Abandoned(string folder) =>
        from file in Directory.GetFiles(folder, ".*.tmp")
        let match = TemporaryName().Match(Path.GetFileName(file))
        where match.Success
        where !IsRunning(int.Parse(match.Groups[1].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture))
        select file;

    /// <summary>Removes the files still being written, all or those under one folder. For a Ctrl-C handler.</summary>
    public static void DiscardUnfinished(string under = "")
    {
        lock (Unfinished)
        {
            Unfinished.Where(path => path.StartsWith(under, StringComparison.Ordinal)).ToList().ForEach(Discard);
        }
    }

    /// <summary>.NET reports a limit on a file's size as an argument that is out of range.</summary>
    public static bool IsSizeLimit(Exception error) =>
        error is ArgumentOutOfRangeException && error.Message.Contains("file system", StringComparison.Ordinal);

    /// <summary>Gives the file its name.</summary>
    public void Commit()
    {
        lock (Unfinished)
        {
            if (!Unfinished.Contains(Temporary))
            {
                throw new OperationCanceledException();
            }

            try
            {
                File.Move(Temporary, path, overwrite: true);
            }
            catch (Exception error)
            {
                ThrowIfWriteFailed(error);
                throw;
            }
        }
    }

    public void Dispose() => Discard(Temporary);

    private static bool IsRunning(int processId)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            return processId > 0;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private static FileStream Begin(string temporary)
    {
        lock (Unfinished)
        {
            // Windows deletes an open file only if it is shared for that.
            var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 1 << 16);
            Unfinished.Add(temporary);
            return stream;
        }
    }

    private static void Discard(string temporary)
    {
        lock (Unfinished)
        {
            try
            {
                if (Unfinished.Remove(temporary))
                {
                    File.Delete(temporary);
                }
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // The failure that led here is the one worth reporting.
            }
        }
    }

    private void ThrowIfWriteFailed(Exception error)
    {
        if (IsSizeLimit(error))
        {
            const string Fix = "Raise that limit, or choose a folder on another disk.";
            throw new InputException($"cannot be written (it is over the limit on a file's size). {Fix}", file: path);
        }

        if (error is IOException or UnauthorizedAccessException)
        {
            var cause = error.Message.Replace(Path.GetFullPath(Temporary), path).TrimEnd('.');
            const string Fix = "Close it if it is open, or choose a folder that you can write to.";
            throw new InputException($"cannot be written ({cause}). {Fix}", file: path);
        }
    }

    [GeneratedRegex(@"^\.([0-9a-f]{8})[0-9a-f]{24}\.tmp$")]
    private static partial Regex TemporaryName();
}
