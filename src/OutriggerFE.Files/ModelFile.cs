using OutriggerFE.Buildings;
using OutriggerFE.Files.Models;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Text;
using OutriggerFE.Files.Yaml;
using OutriggerFE.Units;

namespace OutriggerFE.Files;

/// <summary>A model file, in YAML or JSON, and the building that it describes. It never changes.</summary>
public sealed class ModelFile
{
    private const int MostFaultsShown = 100;

    private readonly DecodedText source;
    private readonly Node tree;
    private readonly Dictionary<string, double> setValues;
    private readonly TableCache tables;

    private ModelFile(DecodedText source, string path, Node original, TableCache tables, IEnumerable<Setting> settings)
    {
        this.source = source;
        Path = path;
        this.tables = tables;
        tree = settings.Aggregate(original, (node, setting) => setting.ApplyTo(node));
        if (tree is not MapNode)
        {
            var found = tree.IsNull ? "the file is empty" : "this is not a model, which has keys such as 'storeys:'";
            throw new InputException(
                $"{found}; 'outriggerfe new' writes one to start from",
                file: path,
                line: tree.Line
            );
        }

        var reading = new Reading(path, tables);
        if (!ModelReader.CheckFormat(tree, reading))
        {
            throw new InputException(reading.Faults);
        }

        Building = ModelReader.Read(tree, reading, System.IO.Path.GetFileNameWithoutExtension(path));
        StatedUnits = reading.Units;
        setValues = reading.SetValues;
        TablesRead = reading.TablesRead;
        var impossible = reading.Check.Faults.Concat(BuildingCheck.Faults(Building));
        List<Fault> faults = [.. reading.Faults, .. impossible.Where(fault => !reading.Explains(fault)).Select(Locate)];
        if (faults.Count > 0)
        {
            throw new InputException(InOrder(faults));
        }

        // Several keys may read the same table, and need not all repeat its warning.
        var warnings = reading.Warnings.Prepend(source.Warning).OfType<Fault>();
        Notes = [.. Building.System.Notes(Building).Select(note => new Fault(note)), .. reading.Notes.Select(Locate)];
        Warnings = [.. warnings.DistinctBy(warning => warning with { Key = null })];
    }

    /// <summary>The building, checked and in SI.</summary>
    public Building Building { get; }

    /// <summary>The source as it was read, without any settings.</summary>
    internal string Text => source.Text;

    internal string Path { get; }

    /// <summary>The units of bare numbers; null if the file states none.</summary>
    internal UnitSystem? StatedUnits { get; }

    /// <summary>Doubts about how the file and its tables were read.</summary>
    internal IReadOnlyList<Fault> Warnings { get; }

    /// <summary>What was assumed where the file is silent.</summary>
    internal IReadOnlyList<Fault> Notes { get; }

    /// <summary>The first and last storey of each table, as they were read.</summary>
    internal IReadOnlyList<TableSummary> TablesRead { get; }

    /// <summary>Reads a model file, and the tables that it names.</summary>
    /// <exception cref="InputException">The file is at fault. Every fault is listed, with its line and key.</exception>
    public static ModelFile Load(string path) => Load(path, []);

    /// <summary>Reads a model from text.</summary>
    /// <param name="text">YAML or JSON.</param>
    /// <param name="name">The path that faults name, and that tables are found beside.</param>
    /// <exception cref="InputException">The text is at fault. Every fault is listed, with its line and key.</exception>
    public static ModelFile Parse(string text, string name = "model") => Parse(text, name, []);

    /// <summary>The model with one key changed, as <c>--set</c> changes it. The file is not read again.</summary>
    /// <param name="key">Dotted, with lists counted from 1: <c>outriggers[1].arm.EI</c>.</param>
    /// <param name="value">Any YAML, such as <c>2e8 kN*m^2</c>; <c>null</c> as text removes the key.</param>
    /// <exception cref="InputException">The changed model is at fault.</exception>
    public ModelFile With(string key, string value) => With([new(key, value)]);

    /// <summary>Applies the settings before anything is checked, so that they can fix or complete the file.</summary>
    internal static ModelFile Load(string path, IEnumerable<Setting> settings)
    {
        var bytes = InputFile.ReadBytes(path, InputLimits.ModelBytes);
        var source = Decoding.Decode(bytes, path);
        var tables = new TableCache(path);
        try
        {
            return Read(source, path, tables, settings);
        }
        catch (InputException first) when (source.Warning is not null || tables.HasGuessed)
        {
            // A wrong guess at a code page must not refuse a model that opens as Windows-1252.
            try
            {
                return Read(Decoding.Decode(bytes, path, asWestern: true), path, new(path, asWestern: true), settings);
            }
            catch (InputException)
            {
                throw new InputException([.. first.Faults.Append(source.Warning).OfType<Fault>()]);
            }
        }
    }

    internal static ModelFile Parse(string text, string name, IEnumerable<Setting> settings) =>
        text.Length <= InputLimits.ModelBytes
            ? Read(new(Decoding.Tidy(text), null), name, new(name), settings)
            : throw InputFile.TooLarge(name, InputLimits.ModelBytes);

    internal ModelFile With(IEnumerable<Setting> settings) => new(source, Path, tree, tables, settings);

    /// <summary>The number that a setting gave to a key, in SI; null if it gave none.</summary>
    internal double? SetValue(string key) => setValues.TryGetValue(Reading.Plain(key), out var value) ? value : null;

    /// <summary>A height in m, as <c>--at</c> gives it. A bare number is in the file's units.</summary>
    internal double Height(string text, string key) => Heights.Parse(text, Building.Storeys, StatedUnits, key);

    /// <summary>Adds the file and line to a fault that has only a key. An option's fault is left as it is.</summary>
    internal Fault Locate(Fault fault)
    {
        const int NotFound = 0;
        if (fault.File is not null || fault.Key is ['-', ..])
        {
            return fault;
        }

        var line = fault.Key is null ? NotFound : KeyPath.LineOf(tree, KeyPath.Split(fault.Key), NotFound);
        return fault with { File = line is null ? Setting.Source : Path, Line = line == NotFound ? null : line };
    }

    private static ModelFile Read(DecodedText source, string path, TableCache tables, IEnumerable<Setting> settings) =>
        new(source, path, YamlTree.Parse(source.Text, path), tables, settings);

    private List<Fault> InOrder(IEnumerable<Fault> found)
    {
        List<Fault> faults =
        [
            .. found.Distinct().OrderBy(fault => fault.File == Path ? fault.Line ?? 0 : int.MaxValue),
        ];
        return faults.Count <= MostFaultsShown
            ? faults
            : [.. faults.Take(MostFaultsShown), new("there are more faults after these", File: Path)];
    }
}
