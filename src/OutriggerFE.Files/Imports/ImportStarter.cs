using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Imports;
using OutriggerFE.Buildings.Imports.Meshing;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Files.Text;
using static System.FormattableString;

namespace OutriggerFE.Files.Imports;

/// <summary>A first model file for another program's model, and what the user can choose from in that model.</summary>
/// <param name="File">The model file, read back from its text.</param>
/// <param name="Remarks">Sentences on the groups, the load patterns and what was chosen.</param>
internal sealed record ImportStarter(ModelFile File, IReadOnlyList<string> Remarks)
{
    private const int MostListed = 200;

    // Of the load that stands in for the user's own, Pa.
    private const double Pressure = 1000;

    /// <param name="source">The .e2k, .$et, .s2k or .$2k.</param>
    /// <param name="target">Where the model file will be.</param>
    public static ImportStarter Of(string source, string target)
    {
        var bytes = InputFile.ReadBytes(source, InputLimits.ImportBytes);
        var model = ImportFile.Parse(bytes, source, new Dictionary<string, CrossSection>());
        ImportCheck.Objects(model);
        var groups = model.Groups.Take(MostListed).Select(name => ObjectGroup.Of(model, name)).ToArray();
        var likely = LikelyOutrigger.Among(groups, model);
        var isInY = model.Active.HasFlag(Direction.Uy)
            && (!model.Active.HasFlag(Direction.Ux)
                || (likely is { Group: var its } && LikelyOutrigger.ActsOnlyInY(its)));
        var patterns = LateralPatterns(model);
        var pattern = patterns.Where(usable => usable.IsInY == isInY).Select(usable => usable.Name)
            .OrderBy(name => !name.StartsWith("W", StringComparison.OrdinalIgnoreCase))
            .FirstOrDefault();
        var path = Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(target))!, Path.GetFullPath(source));
        ModelFile Read(string? group) => ModelFile.Parse(Text(model, path, isInY, group, pattern), target);

        List<string> remarks = [.. Groups(model, groups), .. Patterns(model, patterns, pattern)];
        if (likely is var (group, why))
        {
            try
            {
                var choice = $"The group {Typography.Quote(group.Name)} is likely the outrigger, by {why}. Check that.";
                return new ImportStarter(Read(group.Name), [.. remarks, choice]);
            }
            catch (InputException refusal)
            {
                remarks.Add($"The group {Typography.Quote(group.Name)} cannot be moved: {refusal.Faults[0].Message}");
            }
        }

        const string None = "No group was taken for an outrigger. Name yours under outriggers, or type in its members.";
        return new ImportStarter(Read(null), [.. remarks, None]);
    }

    /// <summary>A user's name as YAML's double-quoted text, in which nothing is syntax.</summary>
    private static string Quoted(string name)
    {
        static string Escaped(char c) => c switch
        {
            '"' or '\\' => $"\\{c}",
            _ when char.IsControl(c) || c is '\u2028' or '\u2029' or >= '\ufeff' => Invariant($"\\u{(int)c:x4}"),
            _ => $"{c}",
        };
        return $"\"{string.Concat(name.Select(Escaped))}\"";
    }

    private static List<(string Name, bool IsInY)> LateralPatterns(ImportedModel model)
    {
        List<(string, bool)> usable = [];
        foreach (var pattern in model.Patterns.Where(pattern => pattern.WhyUnknown is null).Take(MostListed))
        {
            var forces = PatternForces.Of(model, pattern);
            var inX = forces.Sum(force => Math.Abs(force.X));
            var inY = forces.Sum(force => Math.Abs(force.Y));
            usable.AddRange(inX + inY > 1e-6 ? [(pattern.Name, inY > inX)] : []);
        }

        return usable;
    }

    private static IEnumerable<string> Groups(ImportedModel model, ObjectGroup[] groups)
    {
        string Describe(ObjectGroup group) => $"  {Typography.Quote(group.Name)}: " + (group.IsEmpty
            ? "nothing that can move"
            : $"{group.Frames.Length} frames and {group.Walls.Length} walls, {group.Storeys} storey(s) deep under "
                + Typography.Shorten(model.Levels[group.Top].Name));
        return groups.Select(Describe).Prepend(groups.Length == 0 ? "The file has no groups." : "Groups:");
    }

    private static IEnumerable<string> Patterns(
        ImportedModel model,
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

    private static string Text(ImportedModel model, string path, bool isInY, string? group, string? pattern)
    {
        var corners = model.Frames.SelectMany(frame => new[] { frame.Start, frame.End })
            .Concat(model.Areas.SelectMany(area => area.Corners));
        var (least, most) = Box.Around([.. corners], 0);
        var width = isInY ? most.X - least.X : most.Y - least.Y;
        var load = pattern is null
            ? Invariant($"{{uniform: {Pressure * (width > 0 ? width : 1) / 1000:0.######} kN/m}}")
                + "   # assumed: 1 kPa on the width, or on 1 m of a plane model"
            : $"{{pattern: {Quoted(pattern)}}}";
        var outriggers = group is null
            ? """
                # To move an outrigger of your own, put its objects in a group, export the file again, and name it:
                # outriggers:
                #   - {at: free, group: OUTRIGGER}
                # To add a new one, type its members, in the file's coordinates, from the core to a column:
                # outriggers:
                #   - at: free
                #     storeys: 1
                #     members:
                #       - brace: [[5 m, 0 m], [15 m, 0 m]]
                #         area: 0.05 m^2
                #         material: {E: 200 GPa, poisson: 0.3, density: 7850 kg/m^3}
                """
            : $$"""
                outriggers:
                  - {at: free, group: {{Quoted(group)}}}   # taken out, and put back at each floor
                """;
        return $"""
            # The storeys, materials, mass and P-delta come from the imported file, which is read again on every run.
            name: {Quoted(Path.GetFileNameWithoutExtension(path))}
            units: kN-m
            tower:
              import: {Quoted(path.Replace(Path.DirectorySeparatorChar, '/'))}
              direction: {(isInY ? 'y' : 'x')}   # of the loads
            {outriggers}
            loads:
              lateral: {load}

            """.ReplaceLineEndings("\n");
    }
}
