using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using static OutriggerFE.Reports.Tables.HtmlTable;

namespace OutriggerFE.Reports.Html;

/// <summary>A report as one HTML file that loads nothing.</summary>
internal static class HtmlReport
{
    public static void Write(TextWriter writer, Report report)
    {
        var verdict = report.Verdict is var (passes, words)
            ? $"<p class=\"finding {(passes ? "pass" : "fail")}\">{Escape(words)}</p>\n"
            : "";
        writer.WriteLine(
            $"""
            <!DOCTYPE html>
            <html lang="en-GB">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <title>{Escape(report.Title)}</title>
            <style>
            {Resource.Text("report.css")}</style>
            </head>
            <body>
            <header>
            <h1>{Escape(report.Title)}</h1>
            {verdict}<p class="finding">{Escape(report.Finding)}</p>
            </header>
            <main>
            """
        );
        var count = 0;
        foreach (var section in report.Sections.Where(section => section.Blocks.Count > 0))
        {
            writer.WriteLine($"<section>\n<h2>{Escape(section.Heading)}</h2>");
            foreach (var block in section.Blocks)
            {
                WriteBlock(writer, block, report, $"b{++count}");
            }

            writer.WriteLine("</section>");
        }

        writer.WriteLine($"</main>\n<footer>OutriggerFE {Escape(report.Version)}</footer>");
        if (report.Blocks.OfType<Explorer>().Any())
        {
            writer.WriteLine($"<script>\n{Resource.Text("explorer.js")}</script>");
        }

        writer.WriteLine("</body>\n</html>");
    }

    private static void WriteBlock(TextWriter writer, Block block, Report report, string id)
    {
        switch (block)
        {
            case Paragraph paragraph:
                writer.WriteLine($"<p>{Escape(paragraph.Text)}</p>");
                break;
            case Bullets list:
                var items = list.Items.Select(item => $"<li>{Escape(item)}</li>\n");
                writer.WriteLine($"<ul>\n{string.Concat(items)}</ul>");
                break;
            case Preformatted text:
                var lines = text.Text.ReplaceLineEndings("\n").Replace("\t", "    ").TrimEnd().Split('\n');
                writer.WriteLine($"<pre>\n{string.Join('\n', lines.Select(Escape))}</pre>");
                break;
            case Table table:
                HtmlTable.Write(writer, table, report.Units);
                break;
            case Chart chart:
                writer.WriteLine($"<figure class=\"chart{(chart.Panels.Count == 1 ? " single" : "")}\">");
                writer.WriteLine($"{ChartImage.Svg(chart, report.Units, id)}</figure>");
                break;
            case Explorer { Placements.Count: > 0, Loads.Count: > 0 } explorer:
                var data = ExplorerData.Of(explorer, report.Units);
                writer.WriteLine("<div class=\"explorer\">\n<noscript>The sliders need JavaScript.</noscript>");
                writer.WriteLine($"<script type=\"application/json\">{data}</script>\n</div>");
                break;
        }
    }
}
