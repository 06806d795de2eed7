using OutriggerFE.Files;
using OutriggerFE.Placement;

namespace OutriggerFE.Benchmarks;

/// <summary>What a user waits for: the installed tool from start to end, beside --direct and OpenSees.</summary>
internal sealed class WholeProcess(string tool, string record, string etabs, string? openSees) : IDisposable
{
    private const string Spectrum = "loads.quake={spectrum: {asce7: {SDS: 1, SD1: 0.6, TL: 8 s}}}";

    // With SparseSYM or SparseGeneral, OpenSees fails partway through some of the scripts.
    private static readonly string[] OpenSeesSolvers = ["UmfPack", "ProfileSPD", "BandSPD"];

    // Each word is a model's name, a key of Inputs, or else an argument as it stands.
    private static readonly string[] Jobs =
    [
        "compare stepped-core",
        "compare stepped-core --set storeys.count=600",
        "sweep stick-100 --format csv",
        "sweep stick-100 --format csv --set p-delta=true",
        "sweep stick-60-spectrum --format csv",
        "sweep stick-100-four --format csv",
        "optimize stick-100-four --mesh storeys --for drift",
        "history stick-100-two --record RECORD --format csv",
        "analyze tube-40 --at 0.25H",
        "sweep tube-40",
        "sweep tube-40 --set storeys.count=400",
        "history tube-40 --record RECORD",
        "analyze tube-100 --at 0.4H",
        "sweep tube-100",
        "compare core-tower",
        "sweep core-tower-2 --format csv",
        "sweep core-tower-2 --format csv --set p-delta=true --set SPECTRUM",
        "sweep core-tower-offset --format csv",
        "sweep core-tower-offset --set outriggers[2].at=roof",
        "sweep core-tower-offset --set outriggers[2].at=roof --set storeys.count=600",
        "optimize core-tower-3",
        "compare slab-truss-arm",
        "compare slab-wall-arm",
        "sweep core-tower-2 --format csv --set SLAB",
        "analyze concrete-30 --set IMPORT --at 0.5H",
        "sweep concrete-30 --set IMPORT",
        "study --ready alpha-sweep",
        "validate",
    ];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("outriggerfe-benchmark");
    private readonly string tool = Path.GetFullPath(tool);

    private Stopclock Clock => new(folder.FullName);

    private Dictionary<string, string> Inputs => new()
    {
        ["RECORD"] = Path.GetFullPath(record),
        ["IMPORT"] = $"tower.import={Path.GetFullPath(etabs)}",
        ["SPECTRUM"] = Spectrum,
        ["SLAB"] = "tower.floors.slab={thickness: 200 mm, material: concrete, stiffness: 0.25}",
    };

    public void Dispose() => folder.Delete(recursive: true);

    public void WriteJobs(TextWriter table)
    {
        table.WriteLine("| Job | Time | Memory |\n| --- | ---: | ---: |");
        foreach (var job in Jobs)
        {
            table.WriteLine(Row(job, Array.ConvertAll(job.Split(' '), Argument)));
        }

        foreach (var storeys in new[] { 40, 400 })
        {
            table.WriteLine(Row($"analyze tube-40 with {storeys} storeys, imported", ["analyze", Imported(storeys)]));
        }
    }

    public void WriteRaces(TextWriter table)
    {
        table.WriteLine("\n| Sweep | Placements | Ours | `--direct` | Times | OpenSees, a placement | Times |");
        table.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        table.WriteLine(Race("stick-100", sample: 1000, lowestFloors: "[30, 31, 32, 33, 34]"));
        table.WriteLine(Race("tube-40", sample: 10, lowestFloors: null));
        table.WriteLine(Race("tube-40-free", sample: 10, lowestFloors: "[10]"));
        table.WriteLine(Race("core-tower-2", sample: 10, lowestFloors: "[30]"));
    }

    private static double Placements(ModelFile file) =>
        PlacementGrid.OfFloors(new SearchSpace(file.Building, onFloors: true)).Count;

    private string Row(string job, string[] args) =>
        $"| `{job}` | {Clock.Seconds(tool, args):F2} s | {Clock.Megabytes(tool, args):F0} MB |";

    private string Argument(string word) =>
        File.Exists(Models.PathOf(word)) ? Models.PathOf(word) : Inputs.GetValueOrDefault(word, word);

    /// <summary>A model file that imports our own SAP2000 export of the tube.</summary>
    private string Imported(int storeys)
    {
        string[] export = ["export", Models.PathOf("tube-40"), "--to", "sap2000", "--at", "0.5H"];
        Clock.Run(tool, [.. export, "--set", $"storeys.count={storeys}", "--out", $"{storeys}"]);
        var path = Path.Combine(folder.FullName, $"{storeys}", "imported.yaml");
        File.WriteAllText(path, "tower: {import: tube-40.s2k}");
        return path;
    }

    /// <param name="model">Its name.</param>
    /// <param name="sample">How many placements OpenSees solves.</param>
    /// <param name="lowestFloors">The floors to which --direct keeps the lowest outrigger; its time is scaled
    /// up.</param>
    private string Race(string model, int sample, string? lowestFloors)
    {
        const string Floors = "outriggers[1].floors";
        var path = Models.PathOf(model);
        var file = ModelFile.Load(path);
        var count = Placements(file);
        var ours = Clock.Seconds(tool, "sweep", path, "--format", "csv");
        string[] fewer = lowestFloors is null ? [] : ["--set", $"{Floors}={lowestFloors}"];
        var direct = Clock.Run(tool, ["sweep", path, "--format", "csv", "--direct", .. fewer]);
        direct *= count / Placements(lowestFloors is null ? file : file.With(Floors, lowestFloors));
        var row = $"| {model} | {count:N0} | {ours:F2} s | {direct:F1} s | {direct / ours:F0} |";
        if (openSees is null)
        {
            return $"{row} not run | |";
        }

        // The difference of two samples leaves out OpenSees's start, though ours is counted.
        var (solver, each) = OpenSeesSolvers
            .Select(name => (name, Each: (OpenSees(model, name, sample + 1) - OpenSees(model, name, 1)) / sample))
            .MinBy(run => run.Each);
        return $"{row} {1e3 * each:F1} ms, {solver} | {each * count / ours:F0} |";
    }

    /// <summary>The seconds that our exported script takes for so many placements, with this solver.</summary>
    private double OpenSees(string model, string solver, int sample)
    {
        Clock.Run(
            tool,
            ["export", Models.PathOf(model), "--to", "opensees", "--sweep", "--sample", $"{sample}", "--out", "."]
        );
        var script = Path.Combine(folder.FullName, $"{model}.tcl");
        File.WriteAllText(script, File.ReadAllText(script).Replace("system $solver", $"system {solver}"));
        var seconds = Clock.Run(Path.GetFullPath(openSees!), [script]);

        // OpenSees exits with 0 after an error in a script.
        var rows = File.ReadLines(Path.Combine(folder.FullName, "opensees-sweep.csv")).Count() - 1;
        return rows == sample
            ? seconds
            : throw new InvalidOperationException($"OpenSees solved {rows} of {sample} placements.");
    }
}
