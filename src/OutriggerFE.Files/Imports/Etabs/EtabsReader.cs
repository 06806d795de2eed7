using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;
using static System.FormattableString;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>Reads an ETABS text file, .e2k or .$et, of version 9 or of 2013 onwards.</summary>
internal static class EtabsReader
{
    // The keywords that are read only where something uses them.
    private static readonly string[] Definitions =
    [
        "POINT", "LINE", "AREA", "DIAPHRAGM", "FRAMESECTION", "SHELLPROP", "POINTSPRING", "LINESPRING", "AREASPRING",
        "SHELLUNIFORMLOADSET", "MASSSOURCELOAD", "MASSSOURCE", "AUTORECTMESH", "SEISMIC", "WIND",
    ];

    // The options of an analysis model that replace members by others.
    private static readonly string[] Simplifications =
        ["REPLACESECONDARYBEAMS", "MODELCONCRETEFLOORSASMEMBRANES", "REPLACEFLATSLABBENDINGSTIFFNESS"];

    /// <summary>The model may have <see cref="DrawnModel.MissingSections"/>.</summary>
    public static DrawnModel Read(string text, string path, ImportOptions options)
    {
        var file = new EtabsFile(path, EtabsRecord.Parse(text));
        file.ReadUnits();
        RefuseSimplifiedModel(file);
        var geometry = new EtabsGeometry(file);
        geometry.ReadStoreys();
        var patterns = new EtabsPatterns(file);
        var loads = new EtabsLoads(file, patterns);
        var materials = new EtabsMaterials(file);
        var sections = new EtabsFrameSections(file, materials, options.Sections);
        var frames = new EtabsFrames(file, geometry, sections, loads).Read();
        var meshes = new EtabsAreaMesh(file, options.KeepsManySidedSlabs);
        var areas = new EtabsAreas(file, geometry, new EtabsShellSections(file, materials), meshes, loads).Read();
        loads.RefuseLoadsOnMissingObjects();

        var tolerance = Math.Clamp(file.Options("PREFERENCE")?.Size("MERGETOL") * file.Length ?? 1e-3, 1e-5, 0.05);
        var (lowest, highest) = UsedLevels(file, geometry.Levels, HeightRange(frames, areas), tolerance);
        int LevelOf(string storey, int line) => Math.Clamp(geometry.LevelOf(storey, line), lowest, highest) - lowest;
        var program = $"ETABS {Typography.Shorten(file.Version)}".Trim();
        var modalCase = new EtabsModalCase(file, patterns);
        var active = file["ACTIVEDOF"].LastOrDefault();
        var model = new DrawnModel(path, program, geometry.Levels[lowest..(highest + 1)])
        {
            Joints = new EtabsJoints(file, geometry, loads).Read(),
            Frames = frames,
            Areas = areas,
            Materials = materials.All(),
            Groups = [.. file["GROUP"].Select(record => record[0]).Distinct()],
            Patterns = patterns.All(LevelOf),
            MassSource = modalCase.MassSource(),
            PDelta = modalCase.PDelta(),
            Active = active is null ? Direction.All : file.Directions(active[0], active.Line),
            MergeTolerance = tolerance,
            MissingSections = sections.Missing,
        };
        file.PassOverTheRest(Definitions);
        var unmatched =
            SuppliedSections.Unmatched(options.Sections.Keys, file["FRAMESECTION"].Select(line => line[0]), path);
        return model with { Notes = file.Notes, Warnings = [.. file.Warnings, .. unmatched] };
    }

    private static void RefuseSimplifiedModel(EtabsFile file)
    {
        foreach (var lines in file["ANALYSISMODELINFO"].GroupBy(record => record[0]))
        {
            var model = new EtabsFields(file, $"analysis model {Typography.Quote(lines.Key)}", lines, 1);
            var isPartial = model.Word("STRUCTUREOPTION").Contains("GROUPS", StringComparison.Ordinal);
            var isSimplified = Array.Exists(Simplifications, key => model.Yes(key) == true);
            if (model.Yes("ISACTIVEANALYSISMODEL") == true && (isPartial || isSimplified))
            {
                throw model.Refusal("leaves out or replaces members, which is not modelled; make the whole one active");
            }
        }
    }

    /// <summary>The lowest and the highest z of anything with stiffness.</summary>
    private static (double Bottom, double Top) HeightRange(FrameObject[] frames, AreaObject[] areas)
    {
        var heights = DrawnModel.StiffCorners(frames, areas).Select(corner => corner.Z).DefaultIfEmpty().ToArray();
        return (heights.Min(), heights.Max());
    }

    /// <summary>Empty storeys above and below the structure are left out.</summary>
    private static (int Lowest, int Highest) UsedLevels(
        EtabsFile file,
        List<Level> levels,
        (double Bottom, double Top) structure,
        double tolerance
    )
    {
        var line = file["STORY"].First().Line;
        var aboveRoof = structure.Top - levels[^1].Z;
        if (aboveRoof > levels[^1].Z - levels[0].Z)
        {
            throw file.Refusal(
                Invariant($"most of the structure, {aboveRoof:G4} m of it, lies above the top storey, ")
                    + "on which ETABS lumps its mass; add a storey at each floor",
                line
            );
        }

        var lowest = Math.Max(0, levels.Count(level => level.Z <= structure.Bottom + tolerance) - 1);
        var highest = Math.Min(levels.Count - 1, levels.Count(level => level.Z < structure.Top - tolerance));
        if (highest <= lowest)
        {
            throw file.Refusal("the model has no columns, braces or walls", null);
        }

        if (highest - lowest < levels.Count - 1)
        {
            var kept = $"the base is {levels[lowest].Name} and the roof is {levels[highest].Name}";
            file.Note($"empty storeys are left out, so {kept}", line);
        }

        return (lowest, highest);
    }
}
