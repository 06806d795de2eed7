using System.Text.Json;
using OutriggerFE.Buildings;
using OutriggerFE.Comparison;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Views.Parts;

/// <summary>A tube's equivalent stick and, where the tube was solved, the stick's error.</summary>
internal sealed class EquivalentStickPart(Building building, StickAccuracy? check)
{
    private readonly EquivalentStick derived = new(building);

    public IEnumerable<Table> Tables
    {
        get
        {
            Cell[] Row(string title, Dimension dimension, params IEnumerable<double> values) =>
                [
                    title,
                    building.Units.Symbol(dimension),
                    .. values.Select(value => (Cell)(value / building.Units.Size(dimension))),
                ];

            yield return new Table(
                "The equivalent stick",
                [Column.Text("Property"), Column.Text("Unit"), Column.Number("Base"), Column.Number("Roof")],
                [
                    .. Profiles.Select(p => Row(p.Title, p.Dimension, p.Profile.At(0), p.Profile.At(1))),
                    Row("α = H √(GA/EI)", Dimension.None, derived.Alpha),
                    .. Trusses.SelectMany(
                        (truss, i) =>
                            new[]
                            {
                                Row(
                                    $"Arms of outrigger {i + 1}, per radian",
                                    Dimension.Moment,
                                    derived.ArmStiffness(truss)
                                ),
                                Row(
                                    $"Belt of outrigger {i + 1}, per radian",
                                    Dimension.Moment,
                                    derived.BeltStiffness(truss)
                                ),
                            }
                    ),
                ]
            )
            {
                Name = "equivalent-stick",
                Notes = ["Derived from the members by formula; nothing is fitted. " + Assumptions.MidDepth],
            };

            if (check is not null)
            {
                yield return new Table(
                    "The stick's error"
                        + (check.Heights.Length > 0 ? $", at {Wording.Place(building, check.Heights)}" : ""),
                    [
                        .. PlacementCells.GoalColumns,
                        Column.Number("3D tube"),
                        Column.Number("Stick"),
                        Column.Text("Unit"),
                        Column.Percent("Error", 1),
                    ],
                    check.Errors.Select(
                        Cell[] (error) =>
                            [
                                .. PlacementCells.Of(building, error.Goal),
                                PlacementCells.ValueWithUnit(building, error.Goal, error.Tube)[0],
                                .. PlacementCells.ValueWithUnit(building, error.Goal, error.Stick),
                                error.Error,
                            ]
                    )
                )
                {
                    Name = "stick-error",
                };
            }
        }
    }

    private IEnumerable<Truss> Trusses => building.Outriggers.Select(outrigger => outrigger.Truss!);

    private (string Key, string Title, Dimension Dimension, Profile Profile)[] Profiles =>
        [
            ("coreEI", "Core EI", Dimension.FlexuralRigidity, derived.Building.Stick.CoreEI),
            ("coreGA", "Core GA", Dimension.Force, derived.Building.Stick.CoreGA!),
            ("frameGA", "Frame GA", Dimension.Force, derived.Building.Stick.FrameGA!),
            ("columnsEA", "Columns EA, one side", Dimension.Force, derived.Building.Stick.Columns!.EA),
            ("mass", "Mass", Dimension.MassPerLength, derived.Building.Stick.Mass!),
        ];

    /// <summary>The properties are those of the first storey.</summary>
    public void WriteTo(Utf8JsonWriter json)
    {
        json.WriteStartObject("equivalentStick");
        foreach (var (key, _, _, profile) in Profiles)
        {
            json.WriteFinite(key, profile.At(0));
        }

        json.WriteFinite("alpha", derived.Alpha);
        json.WriteFinite("distance", derived.Building.Stick.Columns!.Distance);
        json.WriteNumbers("armStiffness", Trusses.Select(derived.ArmStiffness));
        json.WriteNumbers("beltStiffness", Trusses.Select(derived.BeltStiffness));
        json.WriteObjects("errors", check?.Errors ?? [], error =>
        {
            json.WriteGoal(building, error.Goal);
            json.WriteFinite("tube", error.Tube);
            json.WriteFinite("stick", error.Stick);
            json.WriteFinite("error", error.Error);
        });
        json.WriteEndObject();
    }
}
