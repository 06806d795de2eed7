using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>
/// Reads the loads and the springs on objects. Moments, temperatures and settlements are passed over.
/// </summary>
internal sealed class EtabsLoads(EtabsFile file, EtabsPatterns patterns)
{
    private readonly ILookup<(string, string), EtabsRecord> onFrames =
        file["LINELOAD"].ToLookup(EtabsGeometry.ObjectOf);
    private readonly ILookup<(string, string), EtabsRecord> onAreas = file["AREALOAD"].ToLookup(EtabsGeometry.ObjectOf);

    // The file's unit of pressure, in Pa.
    private double Pressure => file.Force / Math.Pow(file.Length, 2);

    public PatternLoad[] OnJoint(IEnumerable<EtabsRecord> records) =>
    [
        .. from load in records.Select(Fields)
           where load.Word("TYPE") is "FORCE" or ""
           let force = new Vector3D(load.Number("FX") ?? 0, load.Number("FY") ?? 0, load.Number("FZ") ?? 0)
           select new PatternLoad(patterns.Of(load, "LC"), file.Force * force),
    ];

    /// <param name="assigned">A record that names the frame and its storey.</param>
    /// <param name="frame">The frame.</param>
    public FrameLoad[] OnFrame(EtabsRecord assigned, FrameObject frame) =>
        [.. onFrames[EtabsGeometry.ObjectOf(assigned)].SelectMany(record => FrameLoads(Fields(record), frame))];

    /// <param name="assigned">A record that names the area and its storey.</param>
    /// <param name="axes">Its local axes.</param>
    public PatternLoad[] OnArea(EtabsRecord assigned, Vector3D[] axes) =>
        [.. onAreas[EtabsGeometry.ObjectOf(assigned)].SelectMany(record => AreaLoads(Fields(record), axes))];

    /// <summary>
    /// Springs along a frame's or an area's local axes: its own in version 9, and else a named property.
    /// </summary>
    public (Vector3D Along, double Stiffness)[] Springs(
        EtabsFields assigned,
        string keyword,
        Vector3D[] axes,
        double unit
    )
    {
        var named = assigned.Text("SPRINGPROP") is { } name ? file.Definition(keyword, "spring", name, assigned) : null;
        double Stiffness(int axis) => unit * (assigned.Size($"SPRINGK{axis}") ?? named?.Size($"U{axis}") ?? 0);
        (Vector3D Along, double Stiffness)[] springs = [.. axes.Select((axis, i) => (axis, Stiffness(i + 1)))];
        if (named is not null && Enumerable.Range(1, 3).Any(i => named.Has($"NONLINEAROPT{i}")))
        {
            file.Note("springs act in tension and in compression, as they do in ETABS's linear cases", named.Line);
        }

        named?.PassOver("NONLINEAROPT EPCOMP EPTEN STIFFNESSOPTION COLOR NOTES GUID");
        return Array.FindAll(springs, spring => spring.Stiffness > 0);
    }

    /// <summary>Refuses a load on an object that is not in the model, whose mass would be lost.</summary>
    public void RefuseLoadsOnMissingObjects()
    {
        foreach (var (loads, keyword) in new[] { (onFrames, "LINEASSIGN"), (onAreas, "AREAASSIGN") })
        {
            var assigned = file[keyword].Select(EtabsGeometry.ObjectOf).ToHashSet();
            if (loads.FirstOrDefault(load => !assigned.Contains(load.Key))?.First() is { } stray)
            {
                throw Fields(stray).Refusal($"is on an object that has no {keyword}; delete the load");
            }
        }
    }

    private FrameLoad[] FrameLoads(EtabsFields load, FrameObject frame)
    {
        var kind = load.Word("TYPE");
        if (kind is "UNIFM" or "TRAPM" or "POINTM" || IsTemperature(load))
        {
            return [];
        }

        if (kind is not ("UNIFF" or "TRAPF" or "POINTF") || Direction(load, frame.Axes) is not { } direction)
        {
            patterns.AddUnread(load);
            return [];
        }

        var projection = IsProjected(load) ? direction.Cross(frame.Axes[0]).Length : 1;
        var perLength = projection * file.Force / file.Length * direction;
        Vector3D Intensity(string key) => (load.Number(key) ?? 0) * perLength;
        double Station(string relative, string absolute, double otherwise)
        {
            var share = load.Number(relative) ?? load.Number(absolute) * file.Length / frame.Length;
            return Math.Clamp(share ?? otherwise, 0, 1);
        }

        var pattern = patterns.Of(load, "LC");
        var from = Station("RDSTART", "ADSTART", 0);
        var to = Station("RDEND", "ADEND", 1);
        var at = Station("RDIST", "ADIST", 0.5);
        return kind switch
        {
            "UNIFF" => [new(pattern, 0, 1, Intensity("FVAL"), Intensity("FVAL"))],
            "TRAPF" => from < to ? [new(pattern, from, to, Intensity("FSTART"), Intensity("FEND"))] : [],
            _ => [new(pattern, at, at, (load.Number("FVAL") ?? 0) * file.Force * direction, default)],
        };
    }

    private IEnumerable<PatternLoad> AreaLoads(EtabsFields load, Vector3D[] axes)
    {
        if (IsTemperature(load))
        {
            return [];
        }

        if (load.Word("TYPE") == "UNIFLOADSET")
        {
            return LoadSet(load);
        }

        if (load.Word("TYPE") != "UNIFF" || Direction(load, axes) is not { } direction)
        {
            patterns.AddUnread(load);
            return [];
        }

        var projection = IsProjected(load) ? Math.Abs(direction.Dot(axes[2])) : 1;
        return [new(patterns.Of(load, "LC"), (load.Number("FVAL") ?? 0) * Pressure * projection * direction)];
    }

    /// <summary>A named set of gravity loads, one in each of several patterns.</summary>
    private IEnumerable<PatternLoad> LoadSet(EtabsFields load)
    {
        var name = load.Values("TYPE")![^1];
        var set = file.Definition("SHELLUNIFORMLOADSET", "load set", name, load);
        var down = -Pressure * Vector3D.UnitZ;
        return file.Lines("SHELLUNIFORMLOADSET", name)
            .Select(line => new EtabsFields(file, set.Name, [line], 1))
            .Where(part => part.Has("LOADPAT"))
            .Select(part => new PatternLoad(patterns.Of(part, "LOADPAT"), (part.Number("VALUE") ?? 0) * down));
    }

    /// <summary>Null if it is not known.</summary>
    private static Vector3D? Direction(EtabsFields load, Vector3D[] axes) =>
        load.Word("DIR").Replace("PROJ", "") switch
        {
            "GRAV" => -Vector3D.UnitZ,
            "X" => Vector3D.UnitX,
            "Y" => Vector3D.UnitY,
            "Z" => Vector3D.UnitZ,
            "1" => axes[0],
            "2" => axes[1],
            "3" => axes[2],
            _ => null,
        };

    private static bool IsProjected(EtabsFields load) => load.Word("DIR").Contains("PROJ", StringComparison.Ordinal);

    private static bool IsTemperature(EtabsFields load) =>
        load.Word("TYPE").StartsWith("TEMP", StringComparison.Ordinal);

    private EtabsFields Fields(EtabsRecord load) =>
        new(file, $"the load on {Typography.Shorten(load[0])} of {Typography.Shorten(load[1])}", [load], 2);
}
