using System.CommandLine;
using OutriggerFE.Cli;
using OutriggerFE.Cli.Commands;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Cli;

/// <summary>No run loses a user's file, mixes two runs, or ends in a stack trace.</summary>
public sealed class OutputSafetyTests : IDisposable
{
    private static readonly string Stick = Repository.File("models/stepped-core.yaml");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_table_that_the_model_reads_is_never_replaced(bool throughLink)
    {
        Assert.SkipWhen(throughLink && OperatingSystem.IsWindows(), "A link needs an administrator.");
        var table = File.ReadAllText(Repository.File("models/storey-table.csv"));
        var text = File.ReadAllText(Repository.File("models/storey-table.yaml"));
        var model = scratch.Write("m.yaml", text.Replace("storey-table.csv", "storeys.csv"));
        scratch.Write("storeys.csv", table);
        var folder = throughLink ? Directory.CreateSymbolicLink(scratch.PathOf("link"), ".").FullName : scratch.Folder;

        for (var run = 0; run < 2; run++)
        {
            var result = Tool.Run("analyze", model, "--at", "storey 20", "--out", folder);

            Assert.Equal(0, result.ExitCode);
            Assert.Contains(
                "storeys.csv is an input of this run, so that result went to storeys-results.csv",
                result.Errors
            );
            Assert.Equal(table, File.ReadAllText(scratch.PathOf("storeys.csv")));
            Assert.Contains("Storey drift", File.ReadAllText(scratch.PathOf("storeys-results.csv")));
        }
    }

    [Fact]
    public void An_earlier_result_that_the_run_reads_is_kept()
    {
        Tool.Text("sweep", Stick, "--for", "drift", "--load", "wind", "--out", scratch.Folder);
        var sweep = File.ReadAllText(scratch.PathOf("sweep.csv"));

        Tool.Text("compare", Stick, "--against", scratch.PathOf("sweep.csv"), "--out", scratch.Folder);

        Assert.Equal(sweep, File.ReadAllText(scratch.PathOf("sweep.csv")));
    }

    [Fact]
    public void A_folder_holds_one_run_and_whatever_the_user_put_there()
    {
        using var fresh = new Scratch();
        string[] sweep = ["sweep", Stick, "--set", "outriggers=[{at: free}, {at: free}, {at: free}]", "--for", "drift"];
        Tool.Text("analyze", Stick, "--at", "storey 30", "--out", scratch.Folder);
        File.AppendAllText(scratch.PathOf("summary.csv"), "my own remark");
        scratch.Write("mine.csv", "1");
        scratch.Write(".mine.tmp", "1");
        scratch.Write($".7ffffff0{new string('0', 24)}.tmp", "from a run that was killed");

        Tool.Text([.. sweep, "--format", "csv", "--out", scratch.Folder]);
        Tool.Text([.. sweep, "--format", "csv", "--out", fresh.Folder]);

        Assert.DoesNotContain("results.json", Names(fresh));
        Assert.Equal([".mine.tmp", "mine.csv", "summary.csv"], Names(scratch).Except(Names(fresh)));
    }

    [Fact]
    public async Task A_write_over_the_size_limit_is_named_and_leaves_the_earlier_run()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The limit is set by a shell.");
        Tool.Text("analyze", Stick, "--at", "storey 30", "--out", scratch.Folder);
        var before = Names(scratch).ToDictionary(name => name, name => File.ReadAllText(scratch.PathOf(name)));

        // The runtime maps a large file of its own unless this is off.
        const string Script = """
            export DOTNET_EnableWriteXorExecute=0
            ulimit -f 40
            dotnet "$0" analyze "$1" --at "storey 20" --out . --plots png 2>&1 >/dev/null
            echo "exit $?"
            """;
        var tool = Path.Combine(AppContext.BaseDirectory, "outriggerfe.dll");
        var printed = await Outside.Run(Repository.Program("bash"), scratch.Folder, "-c", Script, tool, Stick);

        Assert.Matches(
            @"error: \S+\.png: cannot be written \(it is over the limit on a file's size\).*\nexit 2\n\z",
            printed
        );
        Assert.Equal(before, Names(scratch).ToDictionary(name => name, name => File.ReadAllText(scratch.PathOf(name))));
    }

    [Theory]
    [InlineData]
    [InlineData("--trace")]
    public void An_unexpected_exception_has_a_short_message_and_its_own_exit_code(params string[] args)
    {
        using var errors = new StringWriter();

        var exitCode = new Faulty(new Terminal(Stream.Null, errors)).Parse(args).Invoke();

        Assert.Equal(3, exitCode);
        Assert.StartsWith(
            "error: OutriggerFE itself is at fault, and not your input: Out of order.",
            errors.ToString()
        );
        Assert.Equal(args.Length > 0, errors.ToString().Contains("Faulty.Run", StringComparison.Ordinal));
    }

    private static string[] Names(Scratch folder) =>
        [.. Directory.GetFiles(folder.Folder).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    private sealed class Faulty(Terminal terminal) : ToolCommand("faulty", "Fails.", terminal)
    {
        protected override int Run(ParseResult line) => throw new InvalidOperationException("Out of order.");
    }
}
