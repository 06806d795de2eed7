namespace OutriggerFE.Buildings.Checks;

/// <summary>Checks the load cases.</summary>
internal static class LoadCheck
{
    public static void Run(Checklist check, IReadOnlyList<Load> loads, Storeys? storeys)
    {
        check.Count("loads", loads.Count, 0, InputLimits.Loads);
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var load in loads)
        {
            var key = $"loads.{load.Name}";
            if (string.IsNullOrWhiteSpace(load.Name))
            {
                check.Fail("loads", "every load needs a name");
            }
            else if (!names.Add(load.Name))
            {
                check.Fail(key, "another load has this name, letter case aside; rename one");
            }

            if (load.Spectrum is { } spectrum)
            {
                var mixed = "a spectrum's results have no sign, so it cannot be added to other loads; make two loads";
                check.Require(load.Parts.Count == 0, key, mixed);
                spectrum.Check(check, $"{key}.spectrum");
                continue;
            }

            var sound = true;
            foreach (var part in load.Parts)
            {
                sound &= Part(check, key, part, storeys);
            }

            if (sound && storeys is not null && IsZero(load, storeys))
            {
                check.Fail(key, "this load is zero everywhere, so no placement is best; give it a value, or remove it");
            }
        }
    }

    private static bool Part(Checklist check, string key, LoadShape part, Storeys? storeys) =>
        part switch
        {
            PowerLoad { Exponent: 0 } load => check.Sized($"{key}.uniform", load.Roof, Magnitude.Action),
            PowerLoad { Exponent: 1 } load => check.Sized($"{key}.triangular", load.Roof, Magnitude.Action),
            PowerLoad { Exponent: 2 } load => check.Sized($"{key}.parabolic", load.Roof, Magnitude.Action),
            PowerLoad load => check.Sized($"{key}.power.roof", load.Roof, Magnitude.Action)
                & check.Within($"{key}.power.exponent", load.Exponent, 0, InputLimits.Exponent),
            InvertedTriangularLoad load => check.Sized($"{key}.inverted-triangular", load.Base, Magnitude.Action),
            RoofLoad load => check.Sized($"{key}.point", load.Force, Magnitude.Action),
            FloorLoad load => Floors(check, $"{key}.floors", load.Forces, storeys),
            _ => true,
        };

    private static bool Floors(Checklist check, string key, double[] forces, Storeys? storeys)
    {
        var floors = storeys?.Count ?? forces.Length;
        var miscount = $"{forces.Length} given for {floors} floors; give one a floor, from the first to the roof";
        var sound = check.Require(forces.Length == floors, key, miscount);

        // A force that is mere round-off beside the others is harmless.
        var size = Magnitude.Action with { Least = 0 };
        for (var i = 0; i < forces.Length; i++)
        {
            sound &= check.Sized($"{key}[{i + 1}]", forces[i], size);
        }

        return sound;
    }

    // Parts may cancel, so the shear is sampled: at even heights, and in every storey.
    private static bool IsZero(Load load, Storeys storeys)
    {
        var even = Enumerable.Range(0, 16).Select(i => storeys.Height * i / 16);
        var middles = Enumerable.Range(1, storeys.Count).Select(storeys.MidHeight);
        double Gross(double height) => load.Parts.Sum(part => Math.Abs(part.Shear(storeys, height)));
        return even.Concat(middles).All(z => Math.Abs(load.Shear(storeys, z)) <= 1e-30 + 1e-12 * Gross(z));
    }
}
