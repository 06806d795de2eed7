using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Files.Exports.OpenSees;

/// <summary>A variable of a script: a number, a text, or lists of them.</summary>
internal sealed record ScriptVariable(string Name, object Value, string Comment);

/// <summary>A structure as tables of numbers, and the name of the fixed text that builds it from them.</summary>
internal sealed record ScriptModel(string Builder, ScriptVariable[] Variables)
{
    /// <summary>The columns are not shared in the spring method, where each outrigger has its own.</summary>
    public static ScriptModel Of(StructuralModel model, bool sharesColumns) =>
        model switch
        {
            StickModel stick => Of(stick, sharesColumns),
            Model3D space => new("space", SpaceTables.Of(space.Building)),
            _ => throw new InputException("this structure cannot be written for OpenSees."),
        };

    private static ScriptModel Of(StickModel model, bool sharesColumns)
    {
        var stick = model.Stick;
        var columns = stick.Columns;
        var middles = Enumerable.Range(1, model.Storeys.Count).Select(n => model.Storeys.MidHeight(n) / model.Height);
        var zones = model.ChangesWithPlacement ? model.Outriggers.Count + 1 : 1;
        IEnumerable<IEnumerable<double>> ByZone(Profile? profile) =>
            Enumerable.Range(0, zones).Select(zone => middles.Select(s => profile?.InZone(zone).At(s) ?? 0));

        var hasBelt = model.Outriggers.Any(outrigger => outrigger.BeltEI is not null);
        double[] row = [hasBelt ? columns!.Count!.Value : 1, columns?.Spacing ?? 0];
        double[] footings = [stick.FoundationRotation ?? 0, stick.FoundationColumns ?? 0];
        var outriggers = model.Outriggers.Select(double[] (o) =>
            [o.Spring ?? 0, o.Arm?.EI ?? 0, o.Arm?.GA ?? 0, o.Arm?.LengthTo(columns!) ?? 0, o.BeltEI ?? 0]
        );
        return new("stick", [
            new(
                "core_ei",
                ByZone(stick.CoreEI),
                "The core's EI, by zone (the outriggers under the storey), then by storey"
            ),
            new("core_ga", ByZone(stick.CoreGA), "The core's GA; 0 for no shear deformation"),
            new("frame_ga", ByZone(stick.FrameGA), "The racking frame's GA"),
            new("columns_ea", ByZone(columns?.EA), "The EA of one side's columns"),
            new("masses", ByZone(stick.FloorMasses is null ? stick.Mass : null), "The mass per metre"),
            new("floor_masses", stick.FloorMasses ?? [], "If not empty, the mass of each floor from the first"),
            new("distance", columns?.Distance ?? 0, "Between the two sides"),
            new("row", row, "The columns of one side: how many, and their spacing"),
            new("footings", footings, "Under the core, and under one side's columns; 0 is rigid"),
            new("outriggers", outriggers, "Spring; arm's EI, GA and length; belt's EI. 0 is none, or rigid"),
            new("shares_columns", sharesColumns, "If 0, each outrigger has columns of its own"),
            new("mode_count", model.Storeys.Count, "How many modes the model has"),
            new("along", 1, "The direction of the loads, which is x"),
        ]);
    }
}
