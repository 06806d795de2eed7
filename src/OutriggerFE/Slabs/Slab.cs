using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Checks;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Slabs;

/// <summary>
/// A membrane in plane stress over each floor, in place of a rigid diaphragm. It has no mass of its own.
/// </summary>
/// <param name="Thickness">m.</param>
/// <param name="Material">With E and G already multiplied by any factor for cracking.</param>
internal sealed record Slab(Profile Thickness, Stepped<Material> Material)
{
    public const string Key = "tower.floors.slab";

    /// <summary>The typical slab in words.</summary>
    public const string TypicalName = "200 mm of concrete, at a quarter of E = 33 GPa";

    /// <summary>Stands for the slabs that an imported file has itself.</summary>
    public static Slab OfFile { get; } = new(1, new Material(1, 1, 0));

    /// <summary>Assumed, to show what rigid floors hide.</summary>
    public static Slab Typical { get; } = new(0.2, new Material(0.25 * 33e9, 0.25 * 33e9 / 2.4, 0));

    /// <summary>Whether it is far stiffer than any real slab, so that it holds the walls as a diaphragm does.</summary>
    public bool IsAsRigid => Math.Min(Thickness.At(0), Thickness.At(1)) * Material.Values.Min(one => one.E) > 1e11;

    private static ShellBehaviour Membrane { get; } = new() { Bending = default };

    public void Check(Checklist check)
    {
        new ProfileCheck(check, null).Run($"{Key}.thickness", Thickness, Magnitude.Length);
        MaterialCheck.Run(check, $"{Key}.material", Material);
    }

    /// <summary>The drawing with this slab on its floors. Each floor goes with the storey below.</summary>
    public DrawnModel LaidOn(DrawnModel drawing)
    {
        var storeys = drawing.ToStoreys();
        AreaSection Section(int floor)
        {
            var s = storeys.MidHeight(floor) / storeys.Height;
            return new AreaSection(Thickness.At(s), Material.At(s), Membrane);
        }

        return drawing.Floors.Count > 0
            ? drawing with { Floors = [.. drawing.Floors.Select(floor => floor with { Slab = Section(floor.Level) })] }
            : ImportedFloors.WithSlabs(drawing, ReferenceEquals(this, OfFile) ? null : Section);
    }
}
