using System.Text.Encodings.Web;
using System.Text.Json;
using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Methods;
using OutriggerFE.Units;
using static System.FormattableString;

namespace OutriggerFE.Files.Models;

/// <summary>Writes a 3D building's equivalent stick as a model file, in the building's units.</summary>
internal sealed class StickWriter
{
    // A JSON string is a YAML one too.
    private static readonly JavaScriptEncoder Escaping = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;

    private readonly TextWriter writer;
    private readonly Building building;
    private readonly StickModel model;

    private StickWriter(TextWriter writer, Building building)
    {
        this.writer = writer;
        this.building = building;
        model = building.System.ToEquivalentStick(building)!.Model;
    }

    private Storeys Storeys => building.Storeys;

    /// <summary>Why the building has no stick that a model file can hold; null if it has one.</summary>
    public static string? WhyNot(Building building)
    {
        const string Instead = "A stick's keys cannot hold that, but --method frame solves it.";
        return building.System.ToEquivalentStick(building)?.Model.Stick switch
        {
            null => building.System.WhyNoStick(building) ?? "this model is a stick already.",
            { FrameOnColumns: false } => null,
            { FrameGA.Uniform: 0 } => $"the core shears inside the trusses, so their depth counts. {Instead}",
            _ => $"the {building.System.Kind}'s frames stand on the columns that its outriggers load. {Instead}",
        };
    }

    public static void Write(TextWriter writer, Building building) => new StickWriter(writer, building).WriteAll();

    private static string Quoted(string text) => $"\"{JsonEncodedText.Encode(text, Escaping)}\"";

    private static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    private void WriteAll()
    {
        var stick = model.Stick;
        writer.WriteLine("# An equivalent stick. Each outrigger's height is that of the middle of its truss.");
        writer.WriteLine("format: 1");
        writer.WriteLine($"name: {Quoted($"{building.Name}, equivalent stick")}");
        writer.WriteLine($"units: {building.Units.Name}");
        WriteStoreys();
        writer.WriteLine("core:");
        WriteProfile("  ", "EI", stick.CoreEI, Dimension.FlexuralRigidity);
        WriteProfile("  ", "GA", stick.CoreGA!, Dimension.Force);
        if (stick.Columns is { } columns)
        {
            writer.WriteLine("columns:");
            writer.WriteLine($"  distance: {Length(columns.Distance)}");
            WriteProfile("  ", "EA", columns.EA, Dimension.Force);
        }

        WriteProfile("", "mass", stick.Mass!, Dimension.MassPerLength);
        writer.WriteLine("foundation:");
        writer.WriteLine($"  rotation: {Spring(stick.FoundationRotation, Dimension.Moment)}");
        writer.WriteLine($"  columns: {Spring(stick.FoundationColumns, Dimension.ForcePerLength)}");
        WriteSection("outriggers", [.. building.Outriggers.Select(Outrigger)]);
        WriteSection("loads", [.. building.Loads.Select(Load)]);
        if (building.PDelta > 0)
        {
            writer.WriteLine($"p-delta: {Number(building.PDelta, Dimension.None)}");
        }

        WriteSection("limits", [.. building.Limits.Where(limit => !limit.Criterion.NeedsFlange).Select(Limit)]);
        if (building.Limits.Any(limit => limit.Criterion.NeedsFlange))
        {
            writer.WriteLine("# A stick has no shear lag, so the limit on it is left out.");
        }
    }

    private void WriteStoreys()
    {
        string[] heights = [.. Enumerable.Range(1, Storeys.Count).Select(storey => Length(Storeys.HeightOf(storey)))];
        writer.WriteLine(
            heights.Distinct().Count() == 1
                ? Invariant($"storeys: {{count: {Storeys.Count}, height: {heights[0]}}}")
                : $"storeys: {{heights: {List(heights)}}}"
        );
    }

    private void WriteProfile(string indent, string key, Profile profile, Dimension dimension)
    {
        if (profile.Uniform is { } value)
        {
            writer.WriteLine($"{indent}{key}: {Number(value, dimension)}");
            return;
        }

        writer.WriteLine($"{indent}{key}:");
        writer.WriteLine($"{indent}  steps:");
        foreach (var s in profile.Breaks.Append(1))
        {
            var to = Height(s * Storeys.Height);
            writer.WriteLine($"{indent}    - {{to: {to}, value: {Number(profile.At(s), dimension)}}}");
        }
    }

    private void WriteSection(string key, string[] lines)
    {
        if (lines.Length > 0)
        {
            writer.WriteLine($"{key}:");
            Array.ForEach(lines, line => writer.WriteLine($"  {line}"));
        }
    }

    private string Outrigger(Outrigger outrigger, int index)
    {
        string MidDepth(int top) => Height(MidDepthSolver.MidDepth(building, index, Storeys.Level(top)));

        var arm = $"arm: {{EI: {Number(model.Outriggers[index].Arm!.EI, Dimension.FlexuralRigidity)}}}";
        if (outrigger.At is { } at)
        {
            return $"- {{at: {MidDepth(Storeys.NearestFloor(at))}, {arm}}}";
        }

        var (lowest, highest) = outrigger.Between ?? (0, Storeys.Height);
        var tops = (outrigger.Floors ?? Enumerable.Range(1, Storeys.Count))
            .Except(building.Model().Gaps(index).Keys)
            .Where(top => top >= Math.Max(outrigger.Storeys, Storeys.FloorNumber(lowest) - 1e-9))
            .Where(top => top <= Storeys.FloorNumber(highest) + 1e-9)
            .DefaultIfEmpty(Storeys.Count)
            .ToArray();
        return tops.Length == 1
            ? $"- {{at: {MidDepth(tops[0])}, {arm}}}"
            : $"- {{at: free, between: [{MidDepth(tops.Min())}, {MidDepth(tops.Max())}], {arm}}}";
    }

    private string Load(Load load) => $"{Quoted(load.Name)}: {{{string.Join(", ", Parts(load))}}}";

    private string Limit(Limit limit)
    {
        var dimension = limit.Criterion.Dimension;
        var value = $"{Number(limit.Value, dimension)} {building.Units.Symbol(dimension)}".TrimEnd();
        return $"- {{{limit.Criterion}: {value}{(limit.Load is null ? "" : $", load: {Quoted(limit.Load)}")}}}";
    }

    // Forces on the floors and storey shears share one key.
    private IEnumerable<string> Parts(Load load)
    {
        if (load.Spectrum is { } spectrum)
        {
            return [$"spectrum: {SpectrumWriter.Text(spectrum)}"];
        }

        var onFloors = load.Parts.OfType<FloorLoad>().ToArray();
        string Force(int floor) => Number(onFloors.Sum(part => part.Forces[floor]), Dimension.Force);

        var others = load.Parts.Except(onFloors).Select(Part);
        var forces = Enumerable.Range(0, Storeys.Count).Select(Force);
        return onFloors is [] ? others : others.Append($"floors: {List(forces)}");
    }

    private string Part(LoadShape shape) =>
        shape switch
        {
            PowerLoad { Exponent: 0 } part => $"uniform: {LineLoad(part.Roof)}",
            PowerLoad { Exponent: 1 } part => $"triangular: {LineLoad(part.Roof)}",
            PowerLoad { Exponent: 2 } part => $"parabolic: {LineLoad(part.Roof)}",
            PowerLoad part => Invariant($"power: {{roof: {LineLoad(part.Roof)}, exponent: {part.Exponent}}}"),
            InvertedTriangularLoad part => $"inverted-triangular: {LineLoad(part.Base)}",
            _ => $"point: {Number(((RoofLoad)shape).Force, Dimension.Force)}",
        };

    private string Height(double height) =>
        Storeys.IsFloor(height) ? Invariant($"storey {Storeys.NearestFloor(height)}") : Length(height);

    private string Length(double value) => Number(value, Dimension.Length);

    private string LineLoad(double value) => Number(value, Dimension.ForcePerLength);

    private string Spring(double? value, Dimension dimension) => value is { } k ? Number(k, dimension) : "rigid";

    private string Number(double value, Dimension dimension) =>
        Invariant($"{value / building.Units.Size(dimension):g10}");
}
