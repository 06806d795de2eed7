using System.Diagnostics;
using System.Text.RegularExpressions;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests;

/// <summary>
/// Runs what the manual shows, as a process in a copy of the repository's data. A yaml or csv block that starts with
/// "# NAME" is that file, and a text block straight after a command or a program is part of what it prints.
/// </summary>
public partial class ManualTests
{
    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Directory
                .GetFiles(Repository.File("docs"), "*.md")
                .Select(path => $"docs/{Path.GetFileName(path)}")
                .Order(),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Its_commands_run_and_print_what_it_shows(string page)
    {
        using var scratch = new Scratch();
        foreach (var folder in new[] { "models", "studies", "validation", "benchmarks/models", "tests/reference" })
        {
            foreach (var file in Directory.GetFiles(Repository.File(folder), "*", SearchOption.AllDirectories))
            {
                var copy = scratch.PathOf(Path.GetRelativePath(Repository.Root, file));
                Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
                File.Copy(file, copy);
            }
        }

        var (printed, end) = ("", -1);
        foreach (Match block in Fence().Matches(File.ReadAllText(Repository.File(page))))
        {
            var (language, text) = (block.Groups[1].Value, block.Groups[2].Value);
            if (language == "text" && block.Index - end <= 2 && printed.Length > 0)
            {
                Assert.All(text.Split('\n').Where(line => line != "..."), line => Assert.Contains(line, printed));
            }
            else if (language is "yaml" or "csv" && FileName().Match(text) is { Success: true } name)
            {
                scratch.Write(name.Groups[1].Value, text[name.Length..]);
            }
            else if (language == "csharp" && page == "docs/library.md")
            {
                Assert.Equal(File.ReadAllText(Repository.File("examples/OwnFormula/Program.cs")), text);
                printed = Run(scratch, "OwnFormula", []);
            }
            else
            {
                var commands =
                    language == "sh"
                        ? Command().Matches(text.Replace("\\\n", "")).Select(command => command.Groups[1].Value)
                        : [];
                printed = string.Concat(
                    commands.Select(line =>
                        Run(scratch, "outriggerfe", [.. Word().Matches(line).Select(word => word.Groups["word"].Value)])
                    )
                );
            }

            end = block.Index + block.Length;
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Its_links_lead_somewhere(string page) =>
        Assert.All(Link().Matches(File.ReadAllText(Repository.File(page))), link =>
            Assert.True(
                Path.Exists(Path.Combine(Path.GetDirectoryName(Repository.File(page))!, link.Groups[1].Value)),
                link.Value
            )
        );

    private static string Run(Scratch scratch, string program, string[] args)
    {
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, program + ".dll"), .. args])
            {
                WorkingDirectory = scratch.Folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = System.Text.Encoding.UTF8,
            }
        )!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{string.Join(' ', args)}: {errors.GetAwaiter().GetResult()}");

        return output;
    }

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\A# ([\w-]+\.\w+)\n")]
    private static partial Regex FileName();

    [GeneratedRegex(
        @"^(?:outriggerfe|dotnet run --project src/OutriggerFE.Cli --) (.*?)(?: +#.*)?$",
        RegexOptions.Multiline
    )]
    private static partial Regex Command();

    [GeneratedRegex("\"(?<word>[^\"]*)\"|'(?<word>[^']*)'|(?<word>\\S+)")]
    private static partial Regex Word();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)")]
    private static partial Regex Link();
}
