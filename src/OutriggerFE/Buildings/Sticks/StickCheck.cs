using OutriggerFE.Buildings.Checks;
using static System.FormattableString;

namespace OutriggerFE.Buildings.Sticks;

/// <summary>The impossible values of a stick.</summary>
internal static class StickCheck
{
    public static void Run(Checklist check, Stick stick, Storeys? storeys, int outriggers)
    {
        var profiles = new ProfileCheck(check, outriggers);
        var coreIsSound =
            (stick.Wall is null || Wall(check, stick.Wall))
            && profiles.Run("core.EI", stick.CoreEI, Magnitude.Stiffness)
                & profiles.Run("core.GA", stick.CoreGA, Magnitude.Stiffness);
        if (
            profiles.Run("frame.GA", stick.FrameGA, Magnitude.Stiffness)
            && coreIsSound
            && stick.FrameGA is { } frame
            && storeys is not null
        )
        {
            var alpha =
                storeys.Height * Math.Sqrt(profiles.Sample(frame, stick.CoreEI).Max(at => at.First / at.Second));
            if (alpha > InputLimits.FrameAlpha * (1 + 1e-9))
            {
                check.Fail(
                    "frame",
                    Invariant($"H √(GA/EI) reaches {alpha:G4}, above the limit of {InputLimits.FrameAlpha}")
                        + ", so the core does nothing; check the units of frame.GA and core.EI"
                );
            }
        }

        if (stick.Columns is { } columns)
        {
            Columns(check, profiles, columns, stick.Wall);
        }

        if (stick.FloorMasses is { } masses)
        {
            FloorMasses(check, masses, storeys);
        }
        else
        {
            profiles.Run("mass", stick.Mass, Magnitude.Action);
        }

        check.Positive(
            "foundation.rotation",
            stick.FoundationRotation,
            Magnitude.Stiffness,
            ": a pinned core is a mechanism; leave the key out for a fixed base"
        );
        check.Positive(
            "foundation.columns",
            stick.FoundationColumns,
            Magnitude.Stiffness,
            ": columns on nothing are a mechanism; leave the key out for rigid footings"
        );
    }

    /// <summary>Whether a wall is sound, without reporting on it.</summary>
    public static bool IsSound(Wall wall) => Wall(new(), wall);

    private static void FloorMasses(Checklist check, IReadOnlyList<double> masses, Storeys? storeys)
    {
        if (storeys is not null && masses.Count != storeys.Count)
        {
            check.Fail("mass", $"{masses.Count} given for {storeys.Count} floors; give one a floor, from the first up");
        }

        var areSound =
            masses.Index().All(floor => check.ZeroOrPositive($"mass[{floor.Index + 1}]", floor.Item, Magnitude.Action));
        if (areSound && storeys is not null && masses.Sum() == 0)
        {
            check.Fail("mass", "every floor's mass is zero; give them values, or remove the mass");
        }
    }

    private static bool Wall(Checklist check, Wall wall) =>
        check.Positive("core.wall.width", wall.Width, Magnitude.Length)
        & check.Positive("core.wall.thickness", wall.Thickness, Magnitude.Length)
        & check.Positive("core.wall.E", wall.E, Magnitude.Stiffness)
        & check.Within("core.wall.poisson", wall.Poisson, 0, 0.5);

    private static void Columns(Checklist check, ProfileCheck profiles, Columns columns, Wall? wall)
    {
        if (profiles.Run("columns.EA", columns.EA, Magnitude.Stiffness))
        {
            profiles.Run("columns.E", columns.E, Magnitude.Stiffness);
        }

        if (check.Positive("columns.distance", columns.Distance, Magnitude.Length) && wall?.Width >= columns.Distance)
        {
            check.Fail(
                "core.wall.width",
                Invariant(
                    $"the wall must be narrower than the {columns.Distance:G6} m between the columns (columns.distance)"
                )
            );
        }

        check.Count("columns.count", columns.Count ?? 1, 1, InputLimits.BeltColumns);
        check.Positive("columns.spacing", columns.Spacing, Magnitude.Length);
    }
}
