using System.Diagnostics;

namespace OutriggerFE.Tests.Support;

/// <summary>Finds the repository's own files, and the third-party data that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string File(string relative) => Path.Combine(Root, relative);

    /// <summary>A file under ../shared. Skips the test where it is absent.</summary>
    public static string Shared(string relative)
    {
        var path = Path.GetFullPath(Path.Combine(Root, "..", "shared", relative));
        Assert.SkipUnless(Path.Exists(path), $"../shared/{relative} is third-party data and is not here.");
        return path;
    }

    /// <summary>A program on the PATH. Skips the test where it is absent.</summary>
    public static string Program(string name)
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            .FirstOrDefault(System.IO.File.Exists);
        Assert.SkipWhen(path is null, $"{name} is not on the PATH.");
        return path!;
    }

    /// <summary>A Python that has these modules. Skips the test where there is none.</summary>
    public static string Python(params string[] modules)
    {
        var python = Environment.GetEnvironmentVariable("OUTRIGGERFE_PYTHON") ?? Program("python3");
        string[] arguments = ["-c", $"import {string.Join(", ", modules)}"];
        var start = new ProcessStartInfo(python, arguments) { RedirectStandardError = true };
        using var process = Process.Start(start)!;
        process.StandardError.ReadToEnd();
        process.WaitForExit();
        Assert.SkipUnless(process.ExitCode == 0, $"{python} lacks one of {string.Join(", ", modules)}.");
        return python;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Combine(folder.FullName, "OutriggerFE.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests run inside the repository.");
        }

        return folder.FullName;
    }
}
