using System.Text.Json;
using OutriggerFE.Buildings;
using OutriggerFE.Reports.Output;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Analyze;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Slabs;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Views;

/// <summary>One command's results, as people and programs see them.</summary>
internal abstract class View(string title, UnitSystem units)
{
    /// <summary>Of one building, whose name and units it has.</summary>
    protected View(Building building, string? title = null)
        : this(title ?? building.Name, building.Units) => Caveat = RigidFloors.Caveat(building);

    protected UnitSystem Units => units;

    /// <summary>A line that stands beside the answer, wherever that is.</summary>
    private string? Caveat { get; }

    /// <summary>An imported model beside its own program's results. It is shown before all else.</summary>
    public RunDifferencesPart? Against { get; init; }

    /// <summary>The answer, in a sentence or two.</summary>
    public abstract string Finding { get; }

    /// <summary>The tables for people on standard output.</summary>
    public abstract IEnumerable<Table> Tables { get; }

    /// <summary>What opens every format but CSV. Null without limits.</summary>
    protected virtual VerdictPart? Limits => null;

    /// <summary>Those of the result itself. A sweep has them only once it has been written.</summary>
    public virtual Remarks Remarks => Remarks.None;

    /// <summary>False for a result that is solved while it is first shown.</summary>
    protected virtual bool CanBeReadAgain => true;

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
            var ending = Limits is null ? Finding : $"{Finding} {Limits.Summary}";
            writer.Write(Caveat is null ? "" : $"\n{Caveat}\n");
            TextTable.WriteWrapped(writer, [ending], before: "\n");
        }
    }

    /// <param name="stream">Takes one object.</param>
    /// <param name="given">The remarks on the input, to which the result's own are added.</param>
    public void WriteJson(Stream stream, Remarks given) => Json.WriteObject(stream, json =>
    {
        Limits?.WriteTo(json);
        WriteProperties(json);
        Against?.WriteTo(json);

        var (notes, warnings) = given.And(Remarks);
        json.WriteStrings("notes", notes.Select(note => note.ToString()));
        json.WriteStrings("warnings", warnings.Select(warning => warning.ToString()));
    });

    /// <summary>
    /// Writes results.json and the report with its tables and plots, to which the given sections are added.
    /// </summary>
    public void Write(
        OutputFolder folder,
        IEnumerable<ImageFormat> formats,
        IEnumerable<ReportSection> inputs,
        Remarks given
    )
    {
        WriteOwnFiles(folder, formats);
        if (CanBeReadAgain)
        {
            folder.Write("results.json", stream => WriteJson(stream, given));
        }

        var (notes, warnings) = given.And(Remarks);
        folder.Write(ToReport([.. inputs, Listed("Warnings", warnings), Listed("Notes", notes)]), formats);
    }

    /// <summary>Files that go beside the report, and are not part of it.</summary>
    protected virtual void WriteOwnFiles(OutputFolder folder, IEnumerable<ImageFormat> formats)
    {
    }

    protected Report ToReport(IEnumerable<ReportSection> inputs)
    {
        var limits = Limits;
        var sections = Sections()
            .Prepend(new("Limits", limits?.Blocks ?? []))
            .Prepend(new("Against your own results", [.. Against?.Tables ?? []]))
            .Concat(inputs)
            .OrderBy(section => !section.ComesFirst);
        return new(
            title,
            Caveat is null ? Finding : $"{Finding} {Caveat}",
            units,
            [.. sections.Where(section => section.Blocks.Count > 0)]
        )
        {
            Verdict = limits is null ? null : (limits.Passes, limits.Headline),
        };
    }

    protected virtual void WriteCsv(Stream stream) => TableWriter.Write(stream, TableFormat.Csv, units, Data);

    protected abstract void WriteProperties(Utf8JsonWriter json);

    /// <summary>The body of the report.</summary>
    protected abstract IEnumerable<ReportSection> Sections();

    private static ReportSection Listed(string heading, IReadOnlyList<Fault> remarks) =>
        new(heading, remarks.Count > 0 ? [new Bullets([.. remarks.Select(remark => remark.ToString())])] : [])
        {
            ComesFirst = true,
        };
}
