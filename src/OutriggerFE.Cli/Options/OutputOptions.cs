using System.CommandLine;
using OutriggerFE.Analyses;
using OutriggerFE.Reports;
using OutriggerFE.Reports.Output;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views;

namespace OutriggerFE.Cli.Options;

/// <summary>How results are shown, and how many cores make them.</summary>
internal sealed class OutputOptions(Command command)
{
    private readonly Option<string> format = command.AddOption<string>(
        "--format",
        "table|json|csv|markdown|latex",
        "How standard output is written. JSON is in SI; the rest use the model's units. Default: table."
    );

    private readonly Option<string> folder = command.AddOption<string>(
        "--out",
        "DIR",
        "Also writes report.html, plots, CSV, xlsx, LaTeX and JSON into this folder."
    );
    private readonly Option<string[]> plots = command.AddOption<string[]>(
        "--plots",
        "svg,png,pdf",
        "The formats of the plots in --out. Default: svg."
    );
    private readonly Option<string> threads = command.AddOption<string>(
        "--threads",
        "N",
        "How many threads to use. The results do not depend on it. Default: one a core."
    );

    /// <summary>Checks the options and the folder, so call it before any long work.</summary>
    public Destination Open(ParseResult line, Terminal terminal)
    {
        Workers.Count = line.Whole(threads, 1, 1024) ?? 0;
        var table = format.Choose<TableFormat?>(
            line.GetValue(format) ?? "table",
            ("table", TableFormat.Text),
            ("json", null),
            ("csv", TableFormat.Csv),
            ("markdown", TableFormat.Markdown),
            ("latex", TableFormat.Latex)
        );
        ImageFormat[] images =
        [
            .. line.Words(plots)
                .DefaultIfEmpty("svg")
                .Select(word =>
                    plots.Choose(word, ("svg", ImageFormat.Svg), ("png", ImageFormat.Png), ("pdf", ImageFormat.Pdf))
                ),
        ];
        if (line.Words(plots).Length > 0 && line.GetValue(folder) is null)
        {
            terminal.Say("note: plots are written only with --out DIR.");
        }

        return new Destination(
            terminal,
            table,
            line.GetValue(folder) is { } path ? new OutputFolder(path, terminal.Inputs.Contains) : null,
            images
        );
    }
}

/// <summary>Where a command's results go. The format is null for JSON, and the folder null without --out.</summary>
internal sealed record Destination(Terminal Terminal, TableFormat? Format, OutputFolder? Folder, ImageFormat[] Images)
    : IDisposable
{
    public bool HasReport => Folder is not null;

    public Workload WorkOfReport(PreparedMethod method) => HasReport ? method.WorkOfInspection() : new(0, 0);

    public void Show(View view, params ReportSection[] inputs)
    {
        Print(view);
        Save(view, inputs);
    }

    public void Print(View view)
    {
        var given = Terminal.Remarks;
        Terminal.WriteResults(stream =>
        {
            if (Format is { } table)
            {
                view.Write(stream, table);
            }
            else
            {
                view.WriteJson(stream, given);
            }
        });
        Terminal.Remark(view.Remarks);
    }

    public void Save(View view, params ReportSection[] inputs)
    {
        if (Folder is null)
        {
            return;
        }

        view.Write(Folder, Images, inputs, Terminal.Remarks);
        Terminal.Commit(Folder);
        Terminal.Say($"Wrote {Folder.Written.Count} files; open {Path.Combine(Folder.Folder, "report.html")}");
    }

    public void Dispose() => Folder?.Dispose();
}
