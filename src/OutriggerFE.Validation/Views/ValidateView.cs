using System.Text.Json;
using OutriggerFE.Reports;
using OutriggerFE.Reports.Output;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views;
using OutriggerFE.Reports.Views.Studies;
using OutriggerFE.Studies;
using OutriggerFE.Units;

namespace OutriggerFE.Validation.Views;

/// <summary>The papers' claims and the benchmarks, recomputed.</summary>
internal sealed class ValidateView(IReadOnlyList<Finding> findings) : View(Heading, UnitSystem.KilonewtonMetre)
{
    public const string ReportName = "REPORT.md";

    private const string Heading = "The papers and the benchmarks, recomputed";

    private static readonly string Preface =
        "Heights are from the base, over H. An entry is one row. It is reproduced if its first computed column, or the "
        + "one that a note names, meets the tolerance in that row. A miss on a guessed input counts as not "
        + "reproducible. Checks marked \"equals FE\" are on buildings that we chose. Our copies of the papers are "
        + "machine-read and lack the figures, so what looks like a misprint may be a fault of our copy. An explained "
        + "difference is a finding about a model, not a verdict on its authors. An entry is as recorded if it keeps "
        + $"the verdict of the last accepted run, and its numbers to {FindingText.Plain(100 * Recorded.Tolerance)} %.";

    /// <summary>For a report: the papers' design charts, redrawn.</summary>
    public IReadOnlyList<(PublishedChart Chart, StudyResult Result)> Studies { get; init; } = [];

    public override string Finding
    {
        get
        {
            var changed = findings.Count(finding => finding.HasChanged);
            var status = changed > 0 ? $"{changed} are no longer as recorded." : "All are as recorded.";
            return string.Join(' ', [.. FindingTables.ByKind(findings).Select(Counts), status]);
        }
    }

    public override IEnumerable<Table> Tables =>
        [.. FindingTables.ByClaim(findings, withSource: true), Tally with { Notes = [Preface] }];

    protected override Table Data => FindingTables.All(findings);

    private Table Tally => FindingTables.Tally(findings, "Verdicts");

    /// <summary>As Markdown. Entries that need the record show their recorded results, so every run agrees.</summary>
    public void WriteReport(Stream stream)
    {
        Finding[] all = [.. findings.Select(finding => finding.OrRecorded())];
        var view = new ValidateView(all);
        using var writer = TableWriter.Open(stream);
        void Write(Table table) => writer.Write($"\n{table.ToText(TableFormat.Markdown, Units)}");

        writer.Write($"# {Heading}\n\n`outriggerfe validate` writes this page. ");
        writer.Write($"The El Centro results are those of `validate --record`.\n\n{Preface}\n\n{view.Finding}\n");
        Write(view.Tally);
        foreach (var source in all.GroupBy(finding => finding.Claim.Source))
        {
            writer.Write($"\n## {source.Key}\n");
            Write(FindingTables.Tally(source, "Verdicts"));
            FindingTables.ByClaim(source, withSource: false).ToList().ForEach(Write);
        }
    }

    protected override void WriteOwnFiles(OutputFolder folder, IEnumerable<ImageFormat> formats) =>
        folder.Write(ReportName, WriteReport);

    protected override void WriteProperties(Utf8JsonWriter json) => FindingJson.Write(json, findings);

    protected override IEnumerable<ReportSection> Sections() =>
        [
            new("Verdicts", Tally, new Paragraph(Preface)),
            new("Design charts", [.. Studies.Select(study => Chart(study.Chart, study.Result))]),
            new("Every claim", Data),
        ];

    /// <summary>Such as "Published benchmarks: 35 reproduced and 5 not reproducible."</summary>
    private static string Counts(IGrouping<ClaimKind, Finding> kind)
    {
        static string Count(KeyValuePair<Verdict, int> count) =>
            count is (Verdict.Differs, > 1) ? $"{count.Value} differ" : $"{count.Value} {count.Key.Words()}";

        var counts = kind.CountBy(finding => finding.Verdict).OrderBy(count => count.Key);
        return $"{kind.Key.Words()}: {Prose.List(counts.Select(Count))}.";
    }

    private static Chart Chart(PublishedChart published, StudyResult result)
    {
        var charts = new StudyCharts(result, published.Name, published.Points);
        return charts.Optima(charts.ByGoal.First()) with { Title = published.Title };
    }
}
