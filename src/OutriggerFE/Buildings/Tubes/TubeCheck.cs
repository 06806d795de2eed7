using OutriggerFE.Buildings.Checks;
using static System.FormattableString;

namespace OutriggerFE.Buildings.Tubes;

/// <summary>Checks a framed tube and its trusses.</summary>
internal static class TubeCheck
{
    public static void Run(Checklist check, Tube tube, IReadOnlyList<Outrigger> outriggers, Storeys? storeys)
    {
        var profiles = new ProfileCheck(check, null);
        var hasPlan = check.Positive("tube.plan.depth", tube.Depth, Magnitude.Length);
        hasPlan &= check.Positive("tube.plan.width", tube.Width, Magnitude.Length);
        var hasSpacing = check.Positive("tube.spacing", tube.Spacing, Magnitude.Length);
        var hasBays = hasPlan && hasSpacing && Bays(check, tube, storeys?.Count ?? 1);
        check.Positive("tube.material.E", tube.Material.E, Magnitude.Stiffness);
        check.Positive("tube.material.G", tube.Material.G, Magnitude.Stiffness);
        check.Positive("tube.material.density", tube.Material.Density, Magnitude.Action);
        var hasSections = profiles.Run("tube.columns.width", tube.Columns.Width, Magnitude.Length);
        hasSections &= profiles.Run("tube.columns.depth", tube.Columns.Depth, Magnitude.Length);
        hasSections &= profiles.Run("tube.beams.width", tube.Beams.Width, Magnitude.Length);
        hasSections &= profiles.Run("tube.beams.depth", tube.Beams.Depth, Magnitude.Length);
        profiles.Run("tube.slab", tube.Slab.Uniform == 0 ? null : tube.Slab, Magnitude.Length);
        Core(check, profiles, tube, hasPlan);
        if (check.Within("tube.rigid-joints", tube.RigidJoints, 0, 1) && hasBays && hasSections && storeys is not null)
        {
            Joints(check, tube, storeys);
        }

        foreach (var (index, outrigger) in outriggers.Index())
        {
            Trusses(check, Outrigger.KeyOf(index), outrigger);
        }
    }

    private static bool Bays(Checklist check, Tube tube, int storeys)
    {
        var columns = 2 * (Math.Round(tube.Depth / tube.Spacing) + Math.Round(tube.Width / tube.Spacing));
        bool AtMost(int limit, double count, string what)
        {
            var message = Invariant($"this gives {count} {what}, more than the limit of {limit}; widen it");
            return check.Require(count <= limit, "tube.spacing", message);
        }

        return AtMost(InputLimits.PerimeterColumns, columns, "perimeter columns")
            && AtMost(InputLimits.PerimeterJoints, columns * storeys, "perimeter joints")
            && Divides(check, tube.Spacing, tube.Depth, "depth") & Divides(check, tube.Spacing, tube.Width, "width");
    }

    private static bool Divides(Checklist check, double spacing, double side, string name)
    {
        var bays = Math.Round(side / spacing);
        var plan = Invariant($"the plan's {name} of {side:G6} m");
        var uneven = Invariant($"{spacing:G6} m does not divide {plan}; {bays} bays would be {side / bays:G8} m each");
        return check.Require(bays >= 2, "tube.spacing", $"this leaves fewer than two bays in {plan}; make it smaller")
            && check.Require(Math.Abs(bays * spacing - side) <= 1e-6 * side, "tube.spacing", uneven);
    }

    private static void Core(Checklist check, ProfileCheck profiles, Tube tube, bool hasPlan)
    {
        bool Fits(string name, double size, double plan)
        {
            var key = $"tube.core.{name}";
            var fix = Invariant($"make this less than the plan's {name} of {plan:G6} m");
            return check.Positive(key, size, Magnitude.Length)
                && check.Require(!hasPlan || size < plan, key, $"the core must lie inside the plan; {fix}");
        }

        var core = tube.Core;
        var half = Math.Min(core.Depth, core.Width) / 2;
        var sound = Fits("depth", core.Depth, tube.Depth);
        sound &= Fits("width", core.Width, tube.Width);
        sound &= profiles.Run("tube.core.thickness", core.Thickness, Magnitude.Length);
        if (sound && profiles.Sample(core.Thickness, core.Thickness).Any(at => at.First >= half))
        {
            check.Fail("tube.core.thickness", Invariant($"the walls fill the box; make them thinner than {half:G6} m"));
        }
    }

    private static void Joints(Checklist check, Tube tube, Storeys storeys)
    {
        var beamBelow = 0.0;
        for (var storey = 1; storey <= storeys.Count; storey++)
        {
            var s = storeys.MidHeight(storey) / storeys.Height;
            var column = tube.Columns.Depth.At(s);
            var beam = tube.Beams.Depth.At(s);

            // A flange's end bay meets the corner column's width.
            var acrossBay = Math.Max(column, (column + tube.Columns.Width.At(s)) / 2);
            var fillsBay = tube.RigidJoints * acrossBay >= tube.Spacing;
            if (fillsBay || tube.RigidJoints * Math.Max(beam, beamBelow) >= storeys.HeightOf(storey))
            {
                var members = $"the {(fillsBay ? "spandrels" : "columns")} of storey {storey}";
                var fix = "make this fraction or the sections smaller";
                check.Fail("tube.rigid-joints", $"the joints leave {members} no length; {fix}");
                return;
            }

            beamBelow = beam;
        }
    }

    private static void Trusses(Checklist check, string key, Outrigger outrigger)
    {
        (string Key, object? Value)[] ofSticks =
            [("arm", outrigger.Arm), ("belt", outrigger.BeltEI), ("spring", outrigger.Spring)];
        if (Array.Find(ofSticks, member => member.Value is not null).Key is { } stray)
        {
            check.Fail($"{key}.{stray}", "this is for a stick; a tube's outrigger is described by its truss");
        }

        if (outrigger.Truss is not { } truss)
        {
            check.Fail($"{key}.truss", "this is missing; give one such as {storeys: 2, arm: 0.5 m^2, belt: 0.5 m^2}");
            return;
        }

        check.Count($"{key}.truss.storeys", truss.Storeys, 1, InputLimits.Storeys);
        check.ZeroOrPositive($"{key}.truss.arm", truss.ArmArea, Magnitude.Stiffness);
        check.ZeroOrPositive($"{key}.truss.belt", truss.BeltArea, Magnitude.Stiffness);
        var empty = "both areas are 0, so there is no truss; give one an area, or remove the outrigger";
        check.Require(truss.ArmArea != 0 || truss.BeltArea != 0, $"{key}.truss", empty);
    }
}
