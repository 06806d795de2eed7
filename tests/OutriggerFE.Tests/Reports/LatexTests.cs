using OutriggerFE.Reports.Tables;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Reports;

public class LatexTests
{
    [Fact]
    public async Task Any_text_compiles_and_long_tables_break_over_pages()
    {
        var pdflatex = Repository.Program("pdflatex");
        using var scratch = new Scratch();
        var letters = Enumerable.Range(1, 0x460).Concat(Enumerable.Range(0x2000, 0x270)).Select(code => (char)code);
        IEnumerable<string> texts =
        [
            .. letters.Chunk(4).Select(chunk => new string(chunk)),
            "e\u0301 塔楼 برج 🏢",
            "*",
        ];
        Table[] tables =
        [
            .. Samples.Names.Select(Samples.Named),
            Samples.Named("α ± 3 % ≤ 10⁻³ kN·m², x₁ in Zürich and Łódź, under a heading of several lines"),
            Samples.Named("Empty") with
            {
                Rows = [],
            },
            Samples.Named("Long") with
            {
                Rows = texts.Select(text => new Cell[] { text, 1e-9 }),
            },
        ];
        using (var writer = File.CreateText(scratch.PathOf("tables.tex")))
        {
            LatexTable.WriteDocument(writer, tables, Samples.Units);
        }

        await Outside.Run(pdflatex, scratch.Folder, "-interaction=nonstopmode", "-halt-on-error", "tables.tex");

        var log = File.ReadAllText(scratch.PathOf("tables.log"));
        Assert.Matches(@"\((\d\d|[6-9]) pages", log);
        Assert.DoesNotMatch("Missing character|Float too large", log);
    }
}
