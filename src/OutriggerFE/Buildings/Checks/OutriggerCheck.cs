using static System.FormattableString;

namespace OutriggerFE.Buildings.Checks;

/// <summary>The impossible members of outriggers.</summary>
internal static class OutriggerCheck
{
    public static void Run(Checklist check, Building building, Storeys? storeys)
    {
        var outriggers = building.Outriggers;
        if (!check.Count("outriggers", outriggers.Count, 0, Limits.Outriggers))
        {
            return;
        }

        for (var i = 0; i < outriggers.Count; i++)
        {
            if (building.System is Stick stick)
            {
                OnStick(check, KeyOf(i), outriggers[i], stick);
            }
            else
            {
                OnTube(check, KeyOf(i), outriggers[i]);
            }
        }

        if (building.System is Stick { Columns: var columns })
        {
            NeededColumns(check, outriggers, columns);
        }

        if (storeys is not null)
        {
            PlaceCheck.Run(check, outriggers, storeys, building.System is Tube);
        }
    }

    public static string KeyOf(int index) => $"outriggers[{index + 1}]";

    private static void NeededColumns(Checklist check, IReadOnlyList<Outrigger> outriggers, Columns? columns)
    {
        if (columns is null && outriggers.Any(outrigger => outrigger.Spring is null))
        {
            check.Fail(
                "columns",
                "this is missing, and an arm without columns is a mechanism; "
                    + "add columns: {EA: ..., distance: ...}, or give every outrigger a spring"
            );
        }

        if (columns is not null && outriggers.Any(outrigger => outrigger.BeltEI is not null))
        {
            if (columns.Count is null)
            {
                check.Fail("columns.count", "this is missing; a flexible belt needs the number of columns on a side");
            }

            if (columns.Spacing is null)
            {
                check.Fail("columns.spacing", "this is missing; a flexible belt needs the spacing of its columns");
            }
        }
    }

    private static void OnStick(Checklist check, string key, Outrigger outrigger, Stick stick)
    {
        if (outrigger.Truss is not null)
        {
            check.Fail($"{key}.truss", "only a tube has trusses; give a stick's outrigger an arm, a belt or a spring");
        }

        if (outrigger.Spring is not null && (outrigger.Arm is not null || outrigger.BeltEI is not null))
        {
            check.Fail($"{key}.spring", "a spring stands in place of the arm and the belt; keep it or them");
        }

        check.Positive(
            $"{key}.spring",
            outrigger.Spring,
            Magnitude.Stiffness,
            "; for no restraint, remove the outrigger"
        );
        check.Positive($"{key}.belt.EI", outrigger.BeltEI, Magnitude.Stiffness);
        if (outrigger.Arm is { } arm)
        {
            Arm(check, $"{key}.arm", arm, stick);
        }
    }

    private static void Arm(Checklist check, string key, Arm arm, Stick stick)
    {
        // A solid arm's other values come from the wall and the columns, whose faults are reported there.
        var distance = stick.Columns?.Distance;
        if (
            !check.Positive($"{key}.depth", arm.Depth, Magnitude.Length)
            || (arm.Depth is not null && stick.Wall is { } wall && !(StickCheck.IsSound(wall) && wall.Width < distance))
        )
        {
            return;
        }

        check.Positive($"{key}.EI", arm.EI, Magnitude.Stiffness);
        check.Positive($"{key}.GA", arm.GA, Magnitude.Stiffness);
        if (
            check.Positive($"{key}.length", arm.Length, Magnitude.Length)
            && distance > 0
            && arm.Length > distance / 2 * (1 + 1e-12)
        )
        {
            check.Fail(
                $"{key}.length",
                Invariant($"an arm is at most half of columns.distance long: {distance / 2:G6} m")
            );
        }
    }

    private static void OnTube(Checklist check, string key, Outrigger outrigger)
    {
        var stray =
            outrigger.Arm is not null ? "arm"
            : outrigger.BeltEI is not null ? "belt"
            : outrigger.Spring is not null ? "spring"
            : null;
        if (stray is not null)
        {
            check.Fail($"{key}.{stray}", "this is for a stick; a tube's outrigger is described by its truss");
        }

        if (outrigger.Truss is not { } truss)
        {
            check.Fail($"{key}.truss", "this is missing; give one such as {storeys: 2, arm: 0.5 m^2, belt: 0.5 m^2}");
            return;
        }

        check.Count($"{key}.truss.storeys", truss.Storeys, 1, Limits.Storeys);
        check.ZeroOrPositive($"{key}.truss.arm", truss.ArmArea, Magnitude.Stiffness);
        check.ZeroOrPositive($"{key}.truss.belt", truss.BeltArea, Magnitude.Stiffness);
        if (truss is { ArmArea: 0, BeltArea: 0 })
        {
            check.Fail(
                $"{key}.truss",
                "both areas are 0, so there is no truss; give one an area, or remove the outrigger"
            );
        }
    }
}
