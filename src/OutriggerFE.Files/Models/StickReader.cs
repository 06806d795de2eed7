using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Checks;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Models;

/// <summary>Reads the core, frame, columns, mass and foundation of a stick.</summary>
internal static class StickReader
{
    public static Stick Read(Entry root)
    {
        var stick = Core(root["core"]);
        var foundation = root.Optional("foundation");
        stick = root.Optional("mass") is { } mass ? MassReader.Read(mass, stick) : stick;
        return stick with
        {
            FrameGA = root.Optional("frame") is { } frame ? Frame(frame, stick.CoreEI) : null,
            Columns = root.Optional("columns") is { } columns ? Columns(columns) : null,
            FoundationRotation = Stiffness(foundation?.Optional("rotation"), Dimension.Moment),
            FoundationColumns = Stiffness(foundation?.Optional("columns"), Dimension.ForcePerLength),
        };
    }

    private static double? Stiffness(Entry? entry, Dimension dimension) =>
        entry is null || entry.Is("rigid") ? null : entry.Value(dimension);

    private static Stick Core(Entry core)
    {
        if (core.Optional("wall") is { } wall)
        {
            return new Wall(
                wall["width"].Value(Dimension.Length),
                wall["thickness"].Value(Dimension.Length),
                wall["E"].Value(Dimension.Stress),
                wall["poisson"].Value(Dimension.None)
            ).ToStick();
        }

        return new(Rigidity(core, "I", Dimension.SecondMoment).Product)
        {
            CoreGA = core.Optional("GA")?.Profile(Dimension.Force),
        };
    }

    private static Columns Columns(Entry columns)
    {
        var (rigidity, modulus) = Rigidity(columns, "A", Dimension.Area);
        return new(rigidity, columns["distance"].Value(Dimension.Length))
        {
            Count = columns.Optional("count")?.Whole(),
            Spacing = columns.Optional("spacing")?.Value(Dimension.Length),
            E = modulus,
        };
    }

    // EI or EA, as one key or as E and the section's property.
    private static (Profile Product, Profile? E) Rigidity(Entry member, string property, Dimension dimension)
    {
        if (!member["E"].Exists && !member[property].Exists)
        {
            return (member["E" + property].Profile(Dimension.Stress * dimension), null);
        }

        var modulus = Factor(member["E"], Dimension.Stress);
        return (modulus.Times(Factor(member[property], dimension)), modulus);
    }

    // Checked here, because the product would hide which factor is at fault, or that both are.
    private static Profile Factor(Entry entry, Dimension dimension)
    {
        var profile = entry.Profile(dimension);
        var check = new ProfileCheck(entry.Reading.Check, entry.Reading.Outriggers);
        return check.Run(entry.Key, profile, Magnitude.Stiffness) ? profile : double.NaN;
    }

    private static Profile? Frame(Entry frame, Profile coreEI)
    {
        if (frame.Optional("alpha") is not { } entry)
        {
            var rigidity = frame["GA"].Profile(Dimension.Force);
            return rigidity.Uniform == 0 ? null : rigidity;
        }

        var alpha = entry.Value(Dimension.None);
        if (alpha is < 0 or > InputLimits.FrameAlpha)
        {
            entry.Fail($"this must be from 0 (no frame) to {InputLimits.FrameAlpha}");
            alpha = double.NaN;
        }

        // If the core is at fault, leave out the frame, so that the fault is reported once.
        var isSound = new ProfileCheck(new(), frame.Reading.Outriggers).Run("", coreEI, Magnitude.Stiffness);
        var roof = frame.Reading.Storeys?.Height ?? double.NaN;
        return alpha == 0 || !isSound ? null : Profile.Constant(alpha * alpha * coreEI.At(0) / (roof * roof));
    }
}
