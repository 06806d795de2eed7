using System.Text.Json.Nodes;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Reports;

/// <summary>
/// Each format that we write, opened by another program's reader. Browsers, LaTeX and solvers have their own.
/// </summary>
public sealed class OtherReaderTests : IDisposable
{
    private const string Reader = """
        import csv, glob, json, xml.dom.minidom
        import markdown_it, openpyxl, PIL.Image, pypdf, yaml

        def rows(name):
            return list(csv.reader(open(name, encoding="utf-8-sig", newline="")))

        def pixels(name):
            return len(PIL.Image.open(name).tobytes())

        def text(name):
            return open(name, encoding="utf-8").read()

        book = openpyxl.load_workbook("out/tables.xlsx")
        html = markdown_it.MarkdownIt().enable("table").render(text("tables.md"))
        print(json.dumps({
            "json": json.loads(text("out/results.json"))["loads"]["=1+1 <b>"]["roofDrift"],
            "xlsx": [book["summary"]["A2"].value, book["summary"]["A2"].data_type, book["summary"]["C2"].value],
            "csv": rows("out/summary.csv")[1][:3],
            "ragged": [name for name in glob.glob("out/*.csv") if len({len(row) for row in rows(name)}) > 1],
            "svg": [xml.dom.minidom.parse(name).documentElement.tagName for name in glob.glob("out/*.svg")],
            "png": [pixels(name) for name in glob.glob("out/*.png")],
            "pdf": [len(pypdf.PdfReader(name, strict=True).pages) for name in glob.glob("out/*.pdf")],
            "markdown": "<td>=1+1 &lt;b&gt;</td>" in html.replace(' style="text-align:left"', ""),
            "yaml": list(yaml.safe_load(text("out/m.stick.yaml"))["loads"]),
        }))
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Python_reads_every_file_of_a_run()
    {
        var python = Repository.Python("markdown_it", "openpyxl", "PIL", "pypdf", "yaml");
        var text = File.ReadAllText(Repository.File("models/belt-tower.yaml")).Replace("  wind:", "  \"=1+1 <b>\":");
        var model = scratch.Write("m.yaml", text);
        string[] analyze = ["analyze", model, "--at", "storey 25"];
        var drift = Tool.Json([.. analyze, "--out", scratch.PathOf("out"), "--plots", "svg,png,pdf"])
            ["loads"]!["=1+1 <b>"]!["roofDrift"].Number();
        scratch.Write("tables.md", Tool.Text([.. analyze, "--format", "markdown"]));
        Tool.Text("export", model, "--to", "stick", "--out", scratch.PathOf("out"));

        var read = JsonNode.Parse(await Outside.Run(python, scratch.Folder, scratch.Write("read.py", Reader)))!;

        Assert.Equal(drift, read["json"].Number());
        Assert.Equal(("=1+1 <b>", "s"), (read["xlsx"]![0]!.ToString(), read["xlsx"]![1]!.ToString()));
        Close.Relative(drift, read["xlsx"]![2].Number(), 1e-12);
        Assert.Equal(["'=1+1 <b>", "drift"], read["csv"].Strings()[..2]);
        Assert.Empty(read["ragged"]!.AsArray());
        Assert.Equal(["svg"], read["svg"].Strings().Distinct());
        Assert.Equal(read["svg"].Strings().Length, read["png"].Numbers().Count(bytes => bytes > 1e6));
        Assert.Equal(read["svg"].Strings().Length, read["pdf"].Numbers().Count(pages => pages == 1));
        Assert.True(read["markdown"]!.GetValue<bool>());
        Assert.Contains("=1+1 <b>", read["yaml"].Strings());
    }
}
