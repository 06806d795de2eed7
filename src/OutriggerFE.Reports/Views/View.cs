using System.Text.Json;
using OutriggerFE.Reports.Output;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Analyze;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Views;

/// <summary>One command's results, as people and programs see them.</summary>
internal abstract class View(string title, UnitSystem units)
{
    protected UnitSystem Units => units;

    /// <summary>An imported model beside its own program's results. It is shown before all else.</summary>
    public RunDifferencesPart? Against { get; init; }

    /// <summary>The answer, in a sentence or two.</summary>
    public abstract string Finding { get; }

    /// <summary>The tables for people on standard output.</summary>
    public abstract IEnumerable<Table> Tables { get; }

    /// <summary>What opens every format but CSV. Null without limits.</summary>
    protected virtual VerdictPart? Limits => null;

    /// <summary>The one table for programs.</summary>
    protected virtual Table Data => Tables.First();

    public void Write(Stream stream, TableFormat format)
    {
        if (format == TableFormat.Csv)
        {
            WriteCsv(stream);
            return;
        }

        var tables = Limits is { } limits ? Tables.Prepend(limits.Opening) : Tables;
        TableWriter.Write(stream, format, units, (Against?.Tables ?? []).Concat(tables));
        if (format == TableFormat.Text)
        {
            using var writer = TableWriter.Open(stream);
            TextTable.WriteWrapped(writer, [Finding], before: "\n");
        }
    }

    public void WriteJson(Stream stream) => Json.WriteObject(stream, json =>
    {
        Limits?.WriteTo(json);
        WriteProperties(json);
        Against?.WriteTo(json);
    });

    /// <summary>
    /// Writes results.json and the report with its tables and plots, to which the given sections are added.
    /// </summary>
    public virtual void Write(OutputFolder folder, IEnumerable<ImageFormat> formats, IEnumerable<ReportSection> inputs)
    {
        folder.Write("results.json", WriteJson);
        folder.Write(ToReport(inputs), formats);
    }

    protected Report ToReport(IEnumerable<ReportSection> inputs)
    {
        var limits = Limits;
        var sections = Sections()
            .Prepend(new("Limits", limits?.Blocks ?? []))
            .Prepend(new("Against your own results", [.. Against?.Tables ?? []]))
            .Concat(inputs)
            .OrderBy(section => !section.ComesFirst);
        return new(title, Finding, units, [.. sections.Where(section => section.Blocks.Count > 0)])
        {
            Verdict = limits is null ? null : (limits.Passes, limits.Headline),
        };
    }

    protected virtual void WriteCsv(Stream stream) => TableWriter.Write(stream, TableFormat.Csv, units, Data);

    protected abstract void WriteProperties(Utf8JsonWriter json);

    /// <summary>The body of the report.</summary>
    protected abstract IEnumerable<ReportSection> Sections();
}
