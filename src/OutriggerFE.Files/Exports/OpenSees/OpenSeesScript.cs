using OutriggerFE.Buildings;
using OutriggerFE.Placement;

namespace OutriggerFE.Files.Exports.OpenSees;

/// <summary>
/// A script for OpenSees, in N, m and kg: the storeys mesh as tables of numbers, then a fixed text that builds the
/// model from them for any placement, and others that solve and run it.
/// </summary>
internal sealed class OpenSeesScript(Building building, ScriptModel model, ScriptLanguage language)
{
    public const string SweepTable = "opensees-sweep.csv";

    private readonly Storeys storeys = building.Storeys;

    /// <summary>One placement, whose results are printed.</summary>
    public void WriteOne(TextWriter writer, double[] heights) =>
        Write(writer, SolverText.Title(building, heights), [], [Array.ConvertAll(heights, storeys.NearestFloor)], "");

    /// <summary>
    /// Every placement on the floors, or so many spread evenly through them, written to <see cref="SweepTable"/>.
    /// </summary>
    public void WriteSweep(TextWriter writer, PlacementGrid grid, int? sample)
    {
        int[] Floors(double rank) =>
            Array.ConvertAll(grid.Space.Heights(grid.Position(grid.At(rank))), storeys.NearestFloor);

        var free = grid.Space.Free;
        var stations = Array.ConvertAll(Floors(0), int[] (floor) => [floor]);
        foreach (var (k, outrigger) in free.Index())
        {
            stations[outrigger] = Array.ConvertAll(grid.Candidates[k], floor => (int)floor);
        }

        var count = sample < grid.Count ? sample.Value : 0;
        int[][] chosen =
            [.. Enumerable.Range(0, count).Select(i => Floors(Math.Floor((i + 0.5) * grid.Count / count)))];
        string[] headings =
        [
            .. free.Select(i => free.Length > 1 ? $"Storey {i + 1}" : "Storey"),
            .. building.Loads.Select(load => $"\"Roof drift, {load.Name.Replace("\"", "\"\"")} (m)\""),
            .. building.HasMass ? ["Frequency (Hz)"] : Array.Empty<string>(),
        ];
        Write(writer, SolverText.Title(building, []), stations, chosen, string.Join(',', headings));
    }

    private void Write(TextWriter writer, string title, int[][] stations, int[][] sample, string heading)
    {
        var clearances =
            building.Outriggers.Select(outrigger => outrigger.IsFree ? Placements.Clearance(outrigger) : 0);
        var forces =
            building.Loads.Select(load => Enumerable.Range(1, storeys.Count).Select(n => load.FloorForce(storeys, n)));
        ScriptVariable[] run =
        [
            new("stations", stations, "The floors that each outrigger may take"),
            new("clearances", clearances, "The storeys that each free one keeps from the last; 0 if it is fixed"),
            new("sample", sample, "If not empty, the only placements to run"),
            new("heading", heading, $"If not empty, the heading of {SweepTable}, which the results then go to"),
            new("levels", Enumerable.Range(0, storeys.Count + 1).Select(storeys.Level), "The floors, from the base"),
            new("load_names", building.Loads.Select(load => load.Name), "The load cases"),
            new("floor_forces", forces, "By load, then by floor from the first"),
            new("has_mass", building.HasMass, "Whether there are frequencies"),
        ];
        var program = language == ScriptLanguage.Tcl ? "OpenSees" : "python";
        writer.WriteLine($"# {title}\n# Units: N, m, kg. Run: {program} THIS-FILE\n");
        foreach (var (name, value, comment) in run.Concat(model.Variables).Concat(DesignTables.Of(building)))
        {
            writer.WriteLine(language.Assign(name, value, comment));
        }

        foreach (var text in (string[])[model.Builder, "modes", .. DesignTables.Texts(building, model.Builder), "run"])
        {
            writer.Write('\n' + Shipped.Text($"opensees/{text}.{language.Extension}"));
        }
    }
}
