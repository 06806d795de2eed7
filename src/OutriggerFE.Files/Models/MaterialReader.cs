using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Files.Text;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>Reads a tower's materials, and finds them by name among those and an import's.</summary>
internal sealed class MaterialReader(Entry tower, DrawnModel? import)
{
    private static readonly Material Unknown = new(double.NaN, double.NaN, double.NaN);

    private readonly Dictionary<string, Material> materials =
        (import is null || tower["materials"].Exists ? Materials(tower["materials"]) : [])
            .UnionBy(import?.Materials ?? new Dictionary<string, Material>(), material => material.Key)
            .ToDictionary();

    /// <summary>That of a member or a slab, times its factor for cracking.</summary>
    public Stepped<Material> Of(Entry member)
    {
        var factor = member.Optional("stiffness")?.Value(Dimension.None) ?? 1;
        var isSound = member.Reading.Check.Within($"{member.Key}.stiffness", factor, 1e-6, 1e6);
        return member["material"].Stepped(Named, Unknown)
            .Select(material => isSound ? material with { E = factor * material.E, G = factor * material.G } : Unknown);
    }

    // A faulty material is reported as itself, and its members then pass over it.
    private static Dictionary<string, Material> Materials(Entry all)
    {
        var check = all.Reading.Check;
        Material Read(Entry entry)
        {
            var e = entry["E"].Value(Dimension.Stress);
            var poisson = entry["poisson"].Value(Dimension.None);
            var density = entry["density"].Value(Dimension.Density);
            var isSound = check.Positive(entry["E"].Key, e, Magnitude.Stiffness)
                & check.Within(entry["poisson"].Key, poisson, 0, 0.499)
                & check.ZeroOrPositive(entry["density"].Key, density, Magnitude.Action);
            return isSound ? new Material(e, e / (2 * (1 + poisson)), density) : Unknown;
        }

        return all.Names.ToList().ToDictionary(name => name, name => Read(all[name]));
    }

    private Material Named(Entry entry)
    {
        var choices = materials.Count > 0 ? Spelling.Either([.. materials.Keys]) : "one of tower.materials";
        var name = entry.Exists || materials.Count != 1 ? entry.Text(choices) : materials.Keys.Single();
        var known = materials.Keys.OrderBy(key => key != name)
            .FirstOrDefault(key => key.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (name is not null && known is null && !ReferenceEquals(import, ImportReader.Unread))
        {
            entry.Fail($"there is no material {Typography.Quote(name)}; give {choices}");
        }

        return known is null ? Unknown : materials[known];
    }
}
