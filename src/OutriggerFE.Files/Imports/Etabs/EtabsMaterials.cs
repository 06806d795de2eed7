using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>A material, and its weight in N/m³, which the file may give beside its mass or in its place.</summary>
internal sealed record EtabsMaterial(Material Elastic, double Weight, bool IsConcrete);

/// <summary>Reads the materials that are used. Their strengths and their curves are design data.</summary>
internal sealed class EtabsMaterials(EtabsFile file)
{
    private readonly Dictionary<string, EtabsMaterial> known = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The one that a section names under a key.</summary>
    public EtabsMaterial Of(EtabsFields section, string key = "MATERIAL")
    {
        var name = section.Text(key) ?? throw section.Refusal($"has no {key}; give it one");
        if (!known.TryGetValue(name, out var material))
        {
            var fields = file.Definition("MATERIAL", "material", name, section);
            material = known[name] = Read(fields);
            if (material is { Weight: 0, Elastic.Density: 0 })
            {
                file.Note($"{fields.Name} has neither weight nor mass", fields.Line);
            }
        }

        return material;
    }

    /// <summary>All that can be read, used or not.</summary>
    public Dictionary<string, Material> All()
    {
        Dictionary<string, Material> all = [];
        foreach (var lines in file["MATERIAL"].GroupBy(record => record[0]))
        {
            try
            {
                all[lines.Key] = Read(new EtabsFields(file, lines.Key, lines, 1)).Elastic;
            }
            catch (InputException)
            {
                // It is refused where a section uses it.
            }
        }

        return all;
    }

    private EtabsMaterial Read(EtabsFields material)
    {
        if (material.Word("SYMTYPE") is "ORTHOTROPIC" or "ANISOTROPIC" || material.Word("TYPE") == "ORTHOTROPIC")
        {
            throw material.Refusal("is not isotropic, which is not modelled; use stiffness modifiers in its place");
        }

        var e = material.Positive("E") * file.Force / Math.Pow(file.Length, 2);
        var poisson = material.Size("U") ?? 0;
        if (poisson > 0.5)
        {
            throw material.Bad("U", "must be from 0 to 0.5");
        }

        var volume = Math.Pow(file.Length, 3);
        var weight = (material.Size("WEIGHTPERVOLUME") ?? material.Size("W")) * file.Force / volume;
        var density = (material.Size("MASSPERVOLUME") ?? material.Size("M")) * file.Mass / volume;
        return new EtabsMaterial(
            new Material(e, e / (2 * (1 + poisson)), density ?? weight / DrawnModel.Gravity ?? 0),
            weight ?? density * DrawnModel.Gravity ?? 0,
            material.Word("TYPE") == "CONCRETE" || material.Word("DESIGNTYPE") == "CONCRETE"
        );
    }
}
