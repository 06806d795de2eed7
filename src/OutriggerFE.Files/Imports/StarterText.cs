using OutriggerFE.Buildings.Drawn;
using static System.FormattableString;

namespace OutriggerFE.Files.Imports;

/// <summary>The YAML of a first model file for an imported model.</summary>
/// <param name="Model">What it imports.</param>
/// <param name="Source">The imported file's path, from the model file's folder.</param>
/// <param name="IsInY">Whether the loads act along y.</param>
/// <param name="Pattern">The load pattern; null for an assumed pressure.</param>
internal sealed record StarterText(DrawnModel Model, string Source, bool IsInY, string? Pattern)
{
    // Of the load that stands in for the user's own, kPa.
    private const double Pressure = 1;

    private const string Stub = "{A: FILL m^2, I: FILL m^4, I-across: FILL m^4, J: FILL m^4, shear-area: FILL m^2}";

    private const string NoOutrigger = """
          materials:   # for members that you add; the file's own can be named too
            outrigger-steel: {E: 200 GPa, poisson: 0.3, density: 7850 kg/m^3}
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
        #         material: outrigger-steel
        """;

    /// <summary>The file, with a stub for the user to fill in for each missing section.</summary>
    /// <param name="group">The outrigger's; null if there is none.</param>
    public string WithStubs(string? group) => Text(group, Stub);

    /// <summary>The file with any sizes for the missing sections, so that the rest of it can be checked.</summary>
    /// <param name="group">The outrigger's; null if there is none.</param>
    public string WithPlaceholders(string? group) => Text(group, "{width: 0.1 m, depth: 0.1 m}");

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

    private string Text(string? group, string section)
    {
        string[] lines =
        [
            "# The storeys, materials, mass and P-delta come from the imported file, which is read again on every run.",
            $"name: {Quoted(Path.GetFileNameWithoutExtension(Source))}",
            "units: kN-m",
            "tower:",
            $"  import: {Quoted(Source.Replace(Path.DirectorySeparatorChar, '/'))}",
            $"  direction: {(IsInY ? 'y' : 'x')}   # of the loads",
            .. Sections(section),
            group is null ? NoOutrigger : Outrigger(group),
            "loads:",
            $"  lateral: {Load()}",
            "",
        ];
        return string.Join('\n', lines).ReplaceLineEndings("\n");
    }

    private string[] Sections(string section) => Model.MissingSections.Count == 0 ? [] :
    [
        "  # The file has no properties for these sections. Put a number in place of each FILL: I is I33,",
        "  # I-across is I22 and shear-area is As2. For an I-section you may give {depth, width, flange, web} instead,",
        "  # and you should if the frames have automatic end offsets with rigid zones.",
        "  sections:",
        .. Model.MissingSections.Keys.Select(name => $"    {Quoted(name)}: {section}"),
    ];

    private static string Outrigger(string group) =>
        $"outriggers:\n  - {{at: free, group: {Quoted(group)}}}   # taken out, and put back at each floor";

    private string Load()
    {
        if (Pattern is not null)
        {
            return $"{{pattern: {Quoted(Pattern)}}}";
        }

        var (least, most) = Box.Around([.. Model.Corners()], 0);
        var width = IsInY ? most.X - least.X : most.Y - least.Y;
        return Invariant($"{{uniform: {Pressure * (width > 0 ? width : 1):0.######} kN/m}}")
            + "   # assumed: 1 kPa on the width, or on 1 m of a plane model";
    }
}
