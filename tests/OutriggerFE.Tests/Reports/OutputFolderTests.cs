using System.Diagnostics;
using OutriggerFE.Reports;
using OutriggerFE.Reports.Output;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Reports;

public sealed class OutputFolderTests : IDisposable
{
    private readonly Scratch scratch = new();

    private IEnumerable<string?> Files =>
        Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).Order(StringComparer.Ordinal);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void One_call_writes_a_whole_report()
    {
        var sweep = new Table("Drift", [Column.Integer("n")], Enumerable.Range(1, 1500).Select(n => new Cell[] { n }));
        var report = new Report(
            "Tower",
            "Storey 27.",
            Samples.Units,
            [new ReportSection("Results", sweep, Samples.Optimum())]
        );
        using var folder = new OutputFolder(scratch.Folder);
        folder.Write(report, ImageFormat.Svg, ImageFormat.Pdf);
        folder.Commit();

        Assert.Equal(
            ["drift-2.csv", "drift-2.pdf", "drift-2.svg", "drift.csv", "report.html", "tables.tex", "tables.xlsx"],
            Files
        );
        Assert.Equal(1501, File.ReadAllLines(scratch.PathOf("drift.csv")).Length);
        Assert.Contains(
            "The first 1000 rows; drift.csv has them all.",
            File.ReadAllText(scratch.PathOf("report.html"))
        );
    }

    [Fact]
    public async Task Without_Skia_everything_but_PNG_and_PDF_is_written()
    {
        // A copy of the tool without the folder of native libraries.
        var tool = Directory.CreateDirectory(scratch.PathOf("tool")).FullName;
        var libraries = Directory.GetFiles(AppContext.BaseDirectory, "*.dll");
        foreach (var file in libraries.Append(Path.Combine(AppContext.BaseDirectory, "outriggerfe.runtimeconfig.json")))
        {
            File.Copy(file, Path.Combine(tool, Path.GetFileName(file)));
        }

        const string Arguments = "tool/outriggerfe.dll study --ready kamgar-3 --out . --plots svg,png,pdf";
        var start = new ProcessStartInfo(Repository.Program("dotnet"), Arguments)
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var cancel = TestContext.Current.CancellationToken;
        var messages = process.StandardError.ReadToEndAsync(cancel);
        await process.StandardOutput.ReadToEndAsync(cancel);
        await process.WaitForExitAsync(cancel);

        Assert.Equal(0, process.ExitCode);
        Assert.Matches(@"\Awarning: PNG and PDF plots were skipped.*\nWrote .*\n\z", await messages);
        var kinds = Files.Select(Path.GetExtension).Distinct().Order();
        Assert.Equal([".csv", ".html", ".json", ".svg", ".tex", ".xlsx"], kinds);
    }

    [Fact]
    public void File_names_are_safe_and_unique()
    {
        string[] texts = ["../Wind: X", "wind x", "=1+1", "<>", "NUL", "Zürich α", new('塔', 300)];
        Assert.Equal(
            ["wind-x", "wind-x-2", "1-1", "results", "nul-results", "zürich-α", new('塔', 56)],
            texts.Select(new FileNames().Claim)
        );
    }

    [Fact]
    public void A_failure_keeps_the_earlier_file()
    {
        var path = scratch.Write("a.csv", "earlier");
        var error = Assert.Throws<InputException>(() => AtomicFile.Write(path, Fail));
        Assert.Contains($"{path}: cannot be written (The disk is full)", error.Message);
        Assert.Equal(["a.csv"], Files);
        Assert.Equal("earlier", File.ReadAllText(path));

        static void Fail(Stream stream)
        {
            stream.WriteByte(1);
            throw new IOException("The disk is full.");
        }
    }

    [Fact]
    public void An_interrupt_removes_the_file_that_is_being_written()
    {
        Assert.Throws<OperationCanceledException>(() => AtomicFile.Write(scratch.PathOf("a.csv"), Interrupt));
        Assert.Empty(Files);

        void Interrupt(Stream stream)
        {
            Assert.Single(Files);
            AtomicFile.DiscardUnfinished(scratch.Folder);
            Assert.Empty(Files);
        }
    }

    [Fact]
    public void A_folder_that_cannot_be_made_is_named()
    {
        var file = scratch.Write("taken", "");
        foreach (var path in new[] { file, Path.Combine(file, "inside"), "" })
        {
            Assert.Contains($"--out: '{path}'", Assert.Throws<InputException>(() => new OutputFolder(path)).Message);
        }
    }
}
