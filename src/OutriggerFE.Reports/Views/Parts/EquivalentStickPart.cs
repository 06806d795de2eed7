using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Views.Parts;

/// <summary>A 3D building's equivalent stick and, where the 3D model was solved, the stick's error.</summary>
internal sealed class EquivalentStickPart(Building building, StickAccuracy accuracy)
{
    private readonly EquivalentStick stick = accuracy.Stick;

    public IEnumerable<Table> Tables => accuracy.Errors.Count > 0 ? [Properties(), Errors()] : [Properties()];

    public Remarks Remarks => Remarks.OfNotes(stick.Cautions);

    /// <summary>A sentence on why a building has no equivalent stick; null if it has one, or is a stick.</summary>
    public static string? WhyNone(Building building) =>
        building.System.WhyNoStick(building) is { } reason ? Wording.Sentence(reason) : null;

    public static void WriteWhyNone(Utf8JsonWriter json, Building building)
    {
        if (WhyNone(building) is { } reason)
        {
            json.WriteString("noEquivalentStick", reason);
        }
    }

    /// <summary>The properties are those of the first storey.</summary>
    public void WriteTo(Utf8JsonWriter json)
    {
        json.WriteStartObject("equivalentStick");
        foreach (var (key, _, _, profile) in stick.Properties)
        {
            json.WriteFinite(key, profile?.At(0));
        }

        json.WriteFinite("alpha", stick.Alpha);
        json.WriteFinite("distance", stick.Distance);
        json.WriteNumbers("armStiffness", stick.ArmStiffness);
        json.WriteNumbers("beltStiffness", stick.BeltStiffness);
        json.WriteObjects("errors", accuracy.Errors, error =>
        {
            json.WriteGoal(building, error.Goal);
            json.WriteFinite(building.System.Kind, error.In3D);
            json.WriteFinite("stick", error.Stick);
            json.WriteFinite("error", error.Error);
        });
        json.WriteEndObject();
    }

    private Table Properties()
    {
        var units = building.Units;
        Cell[] Row(string title, Dimension dimension, params IEnumerable<double> values) =>
            [title, units.Symbol(dimension), .. values.Select(value => (Cell)(value / units.Size(dimension)))];

        var given = stick.Properties.Where(p => p.Profile is { Uniform: not 0 });
        List<Cell[]> rows = [.. given.Select(p => Row(p.Title, p.Dimension, p.Profile!.At(0), p.Profile.At(1)))];
        (string Title, Dimension Dimension, double? Value)[] atBase =
        [
            ("α = H √(GA/EI)", Dimension.None, stick.Alpha),
            ("Distance between the columns", Dimension.Length, stick.Distance),
            ("Foundation of the core, per radian", Dimension.Moment, stick.Model.Stick.FoundationRotation),
            ("Foundation of the columns, one side", Dimension.ForcePerLength, stick.Model.Stick.FoundationColumns),
        ];
        rows.AddRange(atBase.Where(p => p.Value > 0).Select(p => Row(p.Title, p.Dimension, p.Value!.Value)));
        for (var i = 0; i < stick.ArmStiffness.Length; i++)
        {
            if (stick.BeltStiffness.Length == 0)
            {
                rows.Add(Row($"Outrigger {i + 1}, per radian", Dimension.Moment, stick.ArmStiffness[i]));
                continue;
            }

            rows.Add(Row($"Arms of outrigger {i + 1}, per radian", Dimension.Moment, stick.ArmStiffness[i]));
            rows.Add(Row($"Belt of outrigger {i + 1}, per radian", Dimension.Moment, stick.BeltStiffness[i]));
        }

        Column[] columns = [Column.Text("Property"), Column.Text("Unit"), Column.Number("Base"), Column.Number("Roof")];
        return new Table("The equivalent stick", columns, rows)
        {
            Name = "equivalent-stick",
            Notes =
            [
                "Derived from the members by formula; nothing is fitted. " + Assumptions.MidDepth,
                "The mass at the roof includes the whole roof slab, on a short length of the stick.",
            ],
        };
    }

    private Table Errors()
    {
        Column[] columns =
        [
            .. PlacementCells.GoalColumns,
            Column.Number($"3D {building.System.Kind}"),
            Column.Number("Stick"),
            Column.Text("Unit"),
            Column.Percent("Error", 1),
        ];
        Cell[] Row(StickError error) =>
            [
                .. PlacementCells.Of(building, error.Goal),
                PlacementCells.ValueWithUnit(building, error.Goal, error.In3D)[0],
                .. PlacementCells.ValueWithUnit(building, error.Goal, error.Stick),
                error.Error,
            ];
        var place = accuracy.Heights.Length > 0 ? $", at {Wording.Place(building, accuracy.Heights)}" : "";
        return new Table($"The stick's error{place}", columns, accuracy.Errors.Select(Row))
        {
            Name = "stick-error",
            Notes =
            [
                .. PlacementCells.GoalNotes(building, accuracy.Errors.Select(error => error.Goal)),
                .. accuracy.Errors.Any(error => error.Goal.Criterion == Criterion.Buckling)
                    ? ["A stick buckles in its own plane only, and the 3D model across the load or in twist too."]
                    : Array.Empty<string>(),
                .. building.Model().HasFlange ? ["A stick has no shear lag to compare."] : Array.Empty<string>(),
            ],
        };
    }
}
