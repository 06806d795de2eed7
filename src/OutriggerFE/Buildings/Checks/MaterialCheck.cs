namespace OutriggerFE.Buildings.Checks;

internal static class MaterialCheck
{
    public static void Run(Checklist check, string key, Stepped<Material> materials)
    {
        new ProfileCheck(check, null).Run(key, materials.Shape, Magnitude.Action);
        foreach (var material in materials.Values)
        {
            check.Positive(key, material.E, Magnitude.Stiffness);
            check.IsNumber(key, material.G + material.Density);
        }
    }
}
