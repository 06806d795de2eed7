using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.Imports;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports;

/// <summary>A first model file for another program's model, and what the user can choose from in that model.</summary>
/// <param name="Text">The model file.</param>
/// <param name="Remarks">Sentences on what was read, the groups, the load patterns and what was chosen.</param>
/// <param name="Warnings">On the imported file.</param>
/// <param name="Stubs">How many sections the user must fill in before the model file can be used.</param>
internal sealed record ImportStarter(
    string Text,
    IReadOnlyList<string> Remarks,
    IReadOnlyList<Fault> Warnings,
    int Stubs
)
{
    private const int MostListed = 200;

    private const string NoGroup =
        "No group was taken for an outrigger. Name yours under outriggers, or type in its members.";

    /// <param name="source">The .e2k, .$et, .s2k or .$2k.</param>
    /// <param name="target">Where the model file will be.</param>
    public static ImportStarter Of(string source, string target)
    {
        var bytes = InputFile.ReadBytes(source, InputLimits.ImportBytes);
        var model = ImportFile.ParseWithMissingSections(bytes, source, ImportOptions.None);
        ImportCheck.Objects(model);
        var groups = model.Groups.Take(MostListed).Select(name => ObjectGroup.Of(model, name)).ToArray();
        var likely = LikelyOutrigger.Among(groups, model);
        var isInY = IsLoadedInY(model, likely?.Group);
        var patterns = LateralPatterns(model);
        var pattern = patterns.Where(usable => usable.IsInY == isInY).Select(usable => usable.Name)
            .OrderBy(name => !name.StartsWith("W", StringComparison.OrdinalIgnoreCase))
            .FirstOrDefault();
        var path = Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(target))!, Path.GetFullPath(source));
        var text = new StarterText(model, path, isInY, pattern);

        List<string> remarks = [.. Groups(model, groups), .. Patterns(model, patterns, pattern)];
        if (likely is var (group, why))
        {
            try
            {
                var choice = $"The group {Typography.Quote(group.Name)} is likely the outrigger, by {why}. Check that.";
                return Checked(text, group.Name, target, [.. remarks, choice]);
            }
            catch (InputException refusal)
            {
                remarks.Add($"The group {Typography.Quote(group.Name)} cannot be moved: {refusal.Faults[0].Message}");
            }
        }

        return Checked(text, null, target, [.. remarks, NoGroup]);
    }

    /// <summary>Reads the text back, which refuses a model that cannot be meshed.</summary>
    private static ImportStarter Checked(StarterText text, string? group, string target, string[] remarks)
    {
        var file = ModelFile.Parse(text.WithPlaceholders(group), target);
        var missing = text.Model.MissingSections.Keys.Select(name => Typography.Quote(name)).ToArray();
        Fault[] warnings = [.. file.Warnings, .. file.Building.System.Warnings(file.Building).OfType<Fault>()];

        // The notes give masses, which would be wrong with placeholders.
        var notes = missing.Length == 0
            ? file.Notes.Select(note => $"note: {note}")
            : [$"The file has no properties for these sections, so each has a stub: {string.Join(", ", missing)}."];
        return new ImportStarter(text.WithStubs(group), [.. notes, .. remarks], warnings, missing.Length);
    }

    private static bool IsLoadedInY(DrawnModel model, ObjectGroup? outrigger)
    {
        var actsOnlyInY = outrigger is not null && LikelyOutrigger.ActsOnlyInY(outrigger);
        return model.Active.HasFlag(Direction.Uy) && (!model.Active.HasFlag(Direction.Ux) || actsOnlyInY);
    }

    private static List<(string Name, bool IsInY)> LateralPatterns(DrawnModel model)
    {
        List<(string, bool)> usable = [];
        foreach (var pattern in model.Patterns.Where(pattern => pattern.WhyUnknown is null).Take(MostListed))
        {
            var forces = PatternForces.Of(model, pattern);
            var inX = forces.Sum(force => Math.Abs(force.X));
            var inY = forces.Sum(force => Math.Abs(force.Y));
            if (inX + inY > 1e-6)
            {
                usable.Add((pattern.Name, inY > inX));
            }
        }

        return usable;
    }

    private static IEnumerable<string> Groups(DrawnModel model, ObjectGroup[] groups)
    {
        string Describe(ObjectGroup group) => $"  {Typography.Quote(group.Name)}: " + (group.IsEmpty
            ? "nothing that can move"
            : $"{group.Frames.Length} frames and {group.Walls.Length} walls, {Plural.Of(group.Storeys, "storey")} "
                + $"deep under {Typography.Shorten(model.Levels[group.Top].Name)}");
        return groups.Select(Describe).Prepend(groups.Length == 0 ? "The file has no groups." : "Groups:");
    }

    private static IEnumerable<string> Patterns(
        DrawnModel model,
        List<(string Name, bool IsInY)> usable,
        string? used
    )
    {
        var names = usable.Select(pattern => $"{Typography.Quote(pattern.Name)} (along {(pattern.IsInY ? 'y' : 'x')})");
        yield return usable.Count == 0
            ? "No load pattern has lateral forces that can be used."
            : $"Load patterns with lateral forces: {string.Join(", ", names)}.";
        foreach (var pattern in model.Patterns.Where(pattern => pattern.WhyUnknown is not null).Take(MostListed))
        {
            yield return $"  {Typography.Quote(pattern.Name)} cannot be used: {pattern.WhyUnknown}.";
        }

        yield return used is null
            ? "The load is an assumed 1 kPa on the building's width. Give your own, such as a Story Forces table."
            : $"The load is the pattern {Typography.Quote(used)}.";
    }
}
