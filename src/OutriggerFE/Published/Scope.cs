using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Methods;

namespace OutriggerFE.Published;

/// <summary>Assumptions that the papers share. Each gives the one that a building breaks, or null.</summary>
internal static class Scope
{
    public static string? Unless(bool holds, string assumption) => holds ? null : assumption;

    /// <summary>A bending core on a fixed base, with outriggers on columns. Papers neglect a wall's shear.</summary>
    public static string? Cantilever(StickModel model) =>
        model switch
        {
            { Building.PDelta: > 0 } => "the paper has no gravity load (p-delta).",
            { Stick.FrameGA: not null } => "the paper has no racking frame (frame).",
            { Stick: { CoreGA: not null, Wall: null } } => "the paper's core has no shear deformation (core.GA).",
            { Stick.FoundationRotation: not null } or { Stick.FoundationColumns: not null } =>
                "the paper's base is fixed (foundation).",
            { Outriggers: [] } => "the paper needs an outrigger (outriggers).",
            _ when model.Outriggers.Any(outrigger => outrigger.Spring is not null) =>
                "the paper's outriggers act on columns, not fixed springs (spring).",
            _ => null,
        };

    public static string? OneRigidBelt(StickModel model) =>
        model.Outriggers switch
        {
            { Count: > 1 } => "the paper has one outrigger (outriggers).",
            [{ BeltEI: not null }] => "the paper's belt is rigid (belt).",
            _ => null,
        };

    public static string? RigidArm(StickModel model) =>
        Unless(model.Outriggers[0].Arm is null, "the paper's arms are rigid (arm).");

    public static string? UniformColumns(StickModel model) =>
        model.Stick.Columns!.EA.Uniform is null
            ? "the paper's columns are the same at every height (columns.EA)."
            : null;

    /// <summary>A load must be made of the shapes that the paper treats.</summary>
    public static string? Shapes(Building building, Goal goal, params string[] treated) =>
        (goal.Load is { } index ? building.Loads[index] : null) switch
        {
            { Spectrum: not null } load => $"the paper's loads are static, and '{load.Name}' is a response spectrum.",
            { } load when load.Parts.Any(part => !treated.Contains(Name(part))) =>
                $"the paper's loads are {string.Join(", ", treated)}, and '{load.Name}' is another.",
            _ => null,
        };

    public static string Name(LoadShape shape) =>
        shape switch
        {
            PowerLoad { Exponent: 0 } => "uniform",
            PowerLoad { Exponent: 1 } => "triangular",
            PowerLoad { Exponent: 2 } => "parabolic",
            InvertedTriangularLoad => "inverted-triangular",
            RoofLoad => "point",
            _ => "other",
        };
}
