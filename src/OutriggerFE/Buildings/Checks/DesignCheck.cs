namespace OutriggerFE.Buildings.Checks;

/// <summary>Checks the P-delta factor and the limits, and that what they and the spectra need is there.</summary>
internal static class DesignCheck
{
    private const string AddMass = "needs the building's mass; add, say, 'mass: 400 t/m'";

    public static void Run(Checklist check, Building building)
    {
        var isSound = check.Faults.Count == 0;
        if (check.Within("p-delta", building.PDelta, 0, InputLimits.WeightFactor) && building.PDelta > 0)
        {
            check.Require(building.HasMass, "p-delta", $"the weight {AddMass}");
        }

        foreach (var load in building.Loads.Where(load => load.Spectrum is not null))
        {
            check.Require(building.HasMass, $"loads.{load.Name}.spectrum", $"a response spectrum {AddMass}");
        }

        check.Count("limits", building.Limits.Count, 0, InputLimits.Limits);
        foreach (var (index, limit) in building.Limits.Index())
        {
            var key = $"{Limit.KeyOf(index)}.{limit.Criterion}";
            check.Positive(key, limit.Value, Magnitude.Action);
            if (limit.Load is { } name)
            {
                CheckLoad(check, $"{Limit.KeyOf(index)}.load", name, limit.Criterion, building);
            }

            if (limit.Criterion == Criterion.Utilisation)
            {
                check.Fail(key, "the utilisation measures the other limits, and its own is always 1; remove this");
            }
            else if (isSound && limit.Criterion.MissingInput(building) is { } missing)
            {
                check.Fail(key, missing);
            }
        }
    }

    private static void CheckLoad(Checklist check, string key, string name, Criterion criterion, Building building)
    {
        string[] names = [.. building.Loads.Select(load => load.Name)];
        var known = names.Length == 0 ? "the model has no loads" : $"the model has {string.Join(", ", names)}";
        if (check.Require(criterion.NeedsLoad, key, $"{criterion} does not depend on a load; remove this key"))
        {
            var exists = names.Contains(name, StringComparer.OrdinalIgnoreCase);
            check.Require(exists, key, $"there is no load '{name}'; {known}");
        }
    }
}
