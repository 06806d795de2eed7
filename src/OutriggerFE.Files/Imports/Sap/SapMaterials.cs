using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Drawn;

namespace OutriggerFE.Files.Imports.Sap;

/// <summary>A SAP2000 file's materials. One that cannot be modelled is refused only where it is used.</summary>
internal sealed class SapMaterials(SapTables tables)
{
    private readonly OrderedDictionary<string, SapRecord> kinds =
        tables.ByName("MATERIAL PROPERTIES 01 - GENERAL", "Material");

    private readonly ILookup<string, SapRecord> properties =
        tables["MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES"]
            .ToLookup(row => row.Text("Material"), SapRecord.Names);

    /// <summary>The isotropic ones, for members that a model file adds.</summary>
    public Dictionary<string, Material> All() =>
        properties.Where(rows => rows.Count() == 1 && rows.First().Number("E1", 0) > 0)
            .Where(rows => kinds.GetValueOrDefault(rows.Key)?.IsOneOf("SymType", "Isotropic") != false)
            .Where(rows => rows.First().Number("U12", 0) is > -1 and <= 0.5)
            .ToDictionary(rows => rows.Key, rows => Read(rows.First(), isIsotropic: true).Material);

    /// <summary>That of a section, or the one that its assignment puts in its place, with its weight in N/m³.</summary>
    public (Material Material, double Weight) Of(SapRecord section, SapRecord assignment, bool isFrame)
    {
        var (user, field) = assignment.IsOneOf("MatProp", "Default") ? (section, "Material") : (assignment, "MatProp");
        var name = user.Text(field);
        var row = properties[name].FirstOrDefault()
            ?? throw user.Refuse($"{user.Quote(field)} is not defined; export all of the model's tables");
        if (properties[name].Count() > 1)
        {
            throw row.Refuse("properties that depend on temperature are not modelled; give one set of them");
        }

        // A frame uses only E1 and G12, so it may be of any symmetry but the anisotropic.
        var kind = kinds.GetValueOrDefault(name);
        string[] allowed = isFrame ? ["Isotropic", "Uniaxial", "Orthotropic"] : ["Isotropic"];
        kind?.Require("SymType", "use an isotropic material, with stiffness modifiers", allowed);
        return Read(row, kind?.IsOneOf("SymType", "Isotropic") != false);
    }

    private (Material Material, double Weight) Read(SapRecord row, bool isIsotropic)
    {
        var e = row.Positive("E1");
        var poisson = row.Number("U12", 0.3);
        if (poisson is <= -1 or > 0.5)
        {
            throw row.Refuse($"{row.Quote("U12")} is not a Poisson's ratio; correct it");
        }

        var fromPoisson = row.Find("G12") is null || (isIsotropic && row.Find("U12") is not null);
        var g = fromPoisson ? e / (2 * (1 + poisson)) : row.Positive("G12");
        var stress = tables.Force / Math.Pow(tables.Length, 2);
        var gravity = DrawnModel.Gravity / tables.Length;
        var weight = row.NotNegative("UnitWeight", row.NotNegative("UnitMass") * gravity);
        var density = row.NotNegative("UnitMass", weight / gravity) * tables.Mass / Math.Pow(tables.Length, 3);
        return (new Material(e * stress, g * stress, density), weight * stress / tables.Length);
    }
}
