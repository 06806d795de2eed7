using OutriggerFE.Buildings.Imports;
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

    public PatternLoad[] OnJoint(IEnumerable<EtabsRecord> records) =>
    [
        .. from load in records.Select(Fields)
           where load.Word("TYPE") is "FORCE" or ""
           let force = new Vector3D(load.Number("FX") ?? 0, load.Number("FY") ?? 0, load.Number("FZ") ?? 0)
           select new PatternLoad(patterns.Of(load, "LC"), file.Force * force),
    ];

    /// <param name="assigned">A record that names the frame and its storey.</param>
    /// <param name="frame">The frame.</param>
    /// <param name="axes">Its local axes.</param>
    public FrameLoad[] OnFrame(EtabsRecord assigned, FrameObject frame, Vector3D[] axes)
    {
        FrameLoad? Read(EtabsFields load)
        {
            var kind = load.Word("TYPE");
            if (kind is "UNIFM" or "TRAPM" or "POINTM" || kind.StartsWith("TEMP", StringComparison.Ordinal))
            {
                return null;
            }

            var (direction, isProjected) = Direction(load, axes);
            var perLength = (isProjected ? direction.Cross(axes[0]).Length : 1) * file.Force / file.Length * direction;
            Vector3D Value(string key) => (load.Number(key) ?? 0) * perLength;
            double At(string relative, string absolute, double otherwise) =>
                Math.Clamp(
                    load.Number(relative) ?? load.Number(absolute) * file.Length / frame.Length ?? otherwise,
                    0,
                    1
                );
            var pattern = patterns.Of(load, "LC");
            var (from, to) = (At("RDSTART", "ADSTART", 0), At("RDEND", "ADEND", 1));
            var at = At("RDIST", "ADIST", 0.5);
            return kind switch
            {
                "UNIFF" => new(pattern, 0, 1, Value("FVAL"), Value("FVAL")),
                "TRAPF" => from < to ? new(pattern, from, to, Value("FSTART"), Value("FEND")) : null,
                "POINTF" => new(pattern, at, at, (load.Number("FVAL") ?? 0) * file.Force * direction, default),
                _ => throw load.Refusal("is of a TYPE that is not known; give it as a distributed or a point force"),
            };
        }

        return [.. onFrames[EtabsGeometry.ObjectOf(assigned)].Select(Fields).Select(Read).OfType<FrameLoad>()];
    }

    public PatternLoad[] OnArea(EtabsRecord assigned, Vector3D[] axes)
    {
        var pressure = file.Force / Math.Pow(file.Length, 2);
        var down = -pressure * Vector3D.UnitZ;
        IEnumerable<PatternLoad> Read(EtabsFields load)
        {
            var kind = load.Word("TYPE");
            if (kind == "UNIFLOADSET")
            {
                var name = load.Values("TYPE")![^1];
                file.Definition("SHELLUNIFORMLOADSET", "load set", name, load);
                return file.Lines("SHELLUNIFORMLOADSET", name)
                    .Select(line => new EtabsFields(file, $"load set {Typography.Quote(name)}", [line], 1))
                    .Where(part => part.Has("LOADPAT"))
                    .Select(part => new PatternLoad(patterns.Of(part, "LOADPAT"), (part.Number("VALUE") ?? 0) * down));
            }

            if (kind != "UNIFF")
            {
                patterns.HasUnread(load, isHarmless: kind.StartsWith("TEMP", StringComparison.Ordinal));
                return [];
            }

            var (direction, isProjected) = Direction(load, axes);
            var share = isProjected ? Math.Abs(direction.Dot(axes[2])) : 1;
            return [new(patterns.Of(load, "LC"), (load.Number("FVAL") ?? 0) * pressure * share * direction)];
        }

        return [.. onAreas[EtabsGeometry.ObjectOf(assigned)].Select(Fields).SelectMany(Read)];
    }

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

        named?.PassOver("NONLINEAROPT STIFFNESSOPTION COLOR NOTES GUID");
        return Array.FindAll(springs, spring => spring.Stiffness > 0);
    }

    /// <summary>Refuses a load on an object that is not in the model, whose mass would be lost.</summary>
    public void RefuseStrays()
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

    private static (Vector3D Direction, bool IsProjected) Direction(EtabsFields load, Vector3D[] axes)
    {
        var word = load.Word("DIR");
        var direction = word.Replace("PROJ", "") switch
        {
            "GRAV" => -Vector3D.UnitZ,
            "X" => Vector3D.UnitX,
            "Y" => Vector3D.UnitY,
            "Z" => Vector3D.UnitZ,
            "1" or "2" or "3" => axes[word.First(char.IsDigit) - '1'],
            _ => throw load.Refusal("needs a DIR: GRAV, X, Y, Z, 1, 2 or 3"),
        };
        return (direction, word.Contains("PROJ", StringComparison.Ordinal));
    }

    private EtabsFields Fields(EtabsRecord load) =>
        new(file, $"the load on {Typography.Shorten(load[0])} of {Typography.Shorten(load[1])}", [load], 2);
}
