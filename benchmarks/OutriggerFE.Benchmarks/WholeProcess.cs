using OutriggerFE.Files;
using OutriggerFE.Placement;

namespace OutriggerFE.Benchmarks;

/// <summary>What a user waits for: the installed tool from start to end, beside --direct and OpenSees.</summary>
internal sealed class WholeProcess(string tool, string record, string? openSees) : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("outriggerfe-benchmark");
    private readonly string tool = Path.GetFullPath(tool);

    private Stopclock Clock => new(folder.FullName);

    public void Dispose() => folder.Delete(recursive: true);

    public void Write(TextWriter table)
    {
        table.WriteLine("| Sweep | Placements | Ours | `--direct` | Times | OpenSees, a placement | Times |");
        table.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        table.WriteLine(Race("stick-100", sample: 1000));
        table.WriteLine(Race("tube-40", sample: 9));

        table.WriteLine("\n| Job | Time | Memory |\n| --- | ---: | ---: |");
        string[] jobs =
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
            "study --ready alpha-sweep",
            "validate",
        ];
        foreach (var job in jobs)
        {
            var args = Array.ConvertAll(job.Split(' '), Argument);
            table.WriteLine($"| `{job}` | {Clock.Seconds(tool, args):F2} s | {Clock.Megabytes(tool, args):F0} MB |");
        }
    }

    private string Argument(string word) =>
        word == "RECORD" ? Path.GetFullPath(record)
        : File.Exists(Models.PathOf(word)) ? Models.PathOf(word)
        : word;

    private string Race(string model, int sample)
    {
        var path = Models.PathOf(model);
        var count = PlacementGrid.OfFloors(new SearchSpace(ModelFile.Load(path).Building, onFloors: true)).Count;
        var ours = Clock.Seconds(tool, "sweep", path, "--format", "csv");
        var direct = Clock.Seconds(tool, "sweep", path, "--format", "csv", "--direct");
        var row = $"| {model} | {count:N0} | {ours:F2} s | {direct:F1} s | {direct / ours:F0} |";
        if (openSees is null)
        {
            return $"{row} not run | |";
        }

        // The difference of two samples leaves out OpenSees's start, though ours is counted.
        var each = (OpenSeesSeconds(model, sample + 1) - OpenSeesSeconds(model, 1)) / sample;
        return $"{row} {1e3 * each:F1} ms | {each * count / ours:F0} |";
    }

    private double OpenSeesSeconds(string model, int sample)
    {
        Clock.Run(
            tool,
            ["export", Models.PathOf(model), "--to", "opensees", "--sweep", "--sample", $"{sample}", "--out", "."]
        );
        var seconds = Clock.Seconds(Path.GetFullPath(openSees!), $"{model}.tcl");

        // OpenSees exits with 0 after an error in a script.
        var rows = File.ReadLines(Path.Combine(folder.FullName, "opensees-sweep.csv")).Count() - 1;
        return rows == sample
            ? seconds
            : throw new InvalidOperationException($"OpenSees solved {rows} of {sample} placements.");
    }
}
