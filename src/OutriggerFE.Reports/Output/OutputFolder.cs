using OutriggerFE.Reports.Html;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Output;

/// <summary>
/// The folder that <c>--out</c> names. A run's files get their names together, at <see cref="Commit"/>, so a run that
/// fails leaves the earlier one whole.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    private const string ReportName = "report.html";

    // Where the tables that people read, in HTML and LaTeX, are cut.
    private const int RowsToRead = 1000;

    private readonly FileNames names = new();
    private readonly OrderedDictionary<string, AtomicFile> files = [];
    private readonly List<string> warnings = [];
    private readonly Predicate<string> isInput;

    /// <summary>Makes the folder and checks that it takes files, so open it before any long work.</summary>
    /// <param name="path">The folder.</param>
    /// <param name="isInput">Whether the run has read a path. Such a file is neither replaced nor removed.</param>
    public OutputFolder(string path, Predicate<string>? isInput = null)
    {
        Folder = path;
        this.isInput = isInput ?? (_ => false);
        try
        {
            Directory.CreateDirectory(path);
            File.Create(AtomicFile.TemporaryIn(path), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var problem = File.Exists(path) ? "is a file, not a folder" : "cannot be made or written to";
            throw new InputException($"'{path}' {problem}. Name a folder that you can write to.", "--out");
        }
    }

    public string Folder { get; }

    /// <summary>The names of the files written so far.</summary>
    public IReadOnlyList<string> Written => files.Keys;

    /// <summary>Which files could not be written, or not under their usual names.</summary>
    public IEnumerable<string> Warnings => warnings.Distinct();

    /// <summary>A safe name, with no extension, that this run has not yet used.</summary>
    public string Claim(string text) => names.Claim(text);

    /// <summary>Writes a file whose name is our own, or has been claimed. Returns the name that it gets.</summary>
    public string Write(string fileName, Action<Stream> write)
    {
        var name = fileName;
        while (isInput(Path.Combine(Folder, name)))
        {
            name = Claim($"{Path.GetFileNameWithoutExtension(fileName)} results") + Path.GetExtension(fileName);
        }

        if (name != fileName)
        {
            warnings.Add($"{Path.Combine(Folder, fileName)} is an input of this run, so that result went to {name}.");
        }

        files[name] = new AtomicFile(Path.Combine(Folder, name), write);
        return name;
    }

    /// <summary>Names the files. A new report replaces the whole of the run before it.</summary>
    public void Commit()
    {
        var earlier = files.ContainsKey(ReportName) ? FileList.Unchanged(Path.Combine(Folder, ReportName)) : [];
        foreach (var file in files.Values)
        {
            file.Commit();
        }

        var stale = earlier.Where(path => !files.ContainsKey(Path.GetFileName(path)) && !isInput(path));
        foreach (var path in stale.Concat(AtomicFile.Abandoned(Folder)))
        {
            Remove(path);
        }
    }

    public void Dispose()
    {
        foreach (var file in files.Values)
        {
            file.Dispose();
        }
    }

    public void WriteText(string fileName, Action<TextWriter> write) => Write(fileName, stream =>
        {
            using var writer = TableWriter.Open(stream);
            write(writer);
        });

    /// <summary>Writes a table as CSV alone, such as a time series that is too long for a report.</summary>
    public void Write(Table table, UnitSystem units) => WriteCsv(Claim(table.Name), table, units);

    /// <summary>Writes a chart in each format, beside its data as CSV.</summary>
    public void Write(Chart chart, UnitSystem units, params IEnumerable<ImageFormat> formats)
    {
        var name = Claim(chart.Name);
        WriteCsv(name, ChartData.Of(chart), units);
        foreach (var format in formats.Distinct())
        {
            if (!ChartImage.CanWrite(format))
            {
                warnings.Add(
                    "PNG and PDF plots were skipped, because the Skia graphics library cannot be loaded on this "
                    + "machine. SVG plots and report.html do not need it."
                );
                continue;
            }

            var extension = format.ToString().ToLowerInvariant();
            Write($"{name}.{extension}", file => ChartImage.Write(file, chart, units, format));
        }
    }

    /// <summary>Writes each table as CSV, tables.xlsx, tables.tex, each chart and its CSV, and report.html.</summary>
    /// <remarks>Lazy rows are enumerated in full twice, for CSV and xlsx, and their start again.</remarks>
    public void Write(Report report, params IEnumerable<ImageFormat> formats)
    {
        var shortened = new Dictionary<Block, Block>(ReferenceEqualityComparer.Instance);
        List<Table> tables = [.. report.Blocks.OfType<Table>()];
        foreach (var table in tables)
        {
            var name = WriteCsv(Claim(table.Name), table, report.Units);
            shortened[table] = table.Head(RowsToRead, $"The first {RowsToRead} rows; {name} has them all.");
        }

        if (tables.Count > 0)
        {
            Write("tables.xlsx", file => Workbook.Write(file, tables, report.Units));
            WriteText("tables.tex", file =>
                LatexTable.WriteDocument(file, tables.Select(table => (Table)shortened[table]), report.Units)
            );
        }

        foreach (var chart in report.Blocks.OfType<Chart>())
        {
            Write(chart, report.Units, formats);
        }

        var sections = report.Sections.Select(section =>
            section with
            {
                Blocks = [.. section.Blocks.Select(block => shortened.GetValueOrDefault(block, block))],
            }
        );
        string[] list = [.. files.Select(file => FileList.Entry(file.Key, file.Value.Temporary))];
        WriteText(ReportName, file =>
        {
            HtmlReport.Write(file, report with { Sections = [.. sections] });
            Array.ForEach(list, file.WriteLine);
        });
    }

    private void Remove(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            warnings.Add($"{path} is from an earlier run, and could not be removed. Close it, and delete it.");
        }
    }

    private string WriteCsv(string name, Table table, UnitSystem units) =>
        Write(name + ".csv", stream => CsvTable.Write(stream, table, units));
}
