using System.Text.Json;
using OutriggerFE.Buildings;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Slabs;

namespace OutriggerFE.Reports.Views.Slabs;

/// <summary>How far real floors move the optimum, and what the closed form loses.</summary>
internal static class SlabEffectPart
{
    public static string? Finding(Building building, SlabEffect? effect) =>
        effect is null
            ? null
            : $"With rigid floors the best would be {Wording.Place(building, effect.Rigid.Heights)}, which "
                + (double.IsNaN(effect.Rigid.Loss) ? "has no value" : $"loses {Wording.Percent(effect.Rigid.Loss)}")
                + " on the slabs.";

    /// <param name="leading">The columns that tell the rows' cases apart.</param>
    /// <param name="rows">Each with its cells in those columns.</param>
    public static Table Of(
        IEnumerable<Column> leading,
        IEnumerable<(Cell[] Leading, Building Building, SlabEffect Effect)> rows
    )
    {
        Column[] columns =
        [
            .. leading,
            .. PlacementCells.GoalColumns,
            Column.Text("Best"),
            Column.Percent("Value over rigid", 1),
            Column.Text("Rigid 3D"),
            Column.Percent("Its loss"),
            Column.Text("Closed form"),
            Column.Percent("Closed form's loss"),
            Column.Text("Rigid closed form"),
            Column.Percent("Rigid closed form's loss"),
        ];

        static Cell[] Row((Cell[] Leading, Building Building, SlabEffect Effect) row)
        {
            var (best, rigidValue, rigid, theory, rigidTheory) = row.Effect;
            Cell Floors(double[] heights) =>
                string.Join(
                    ", ",
                    Wording.Shown(row.Building).Select(i => row.Building.Storeys.NearestFloor(heights[i]))
                );

            Cell[] Cells(Followed? one) => one is null ? [Cell.Empty, Cell.Empty] : [Floors(one.Heights), one.Loss];

            return
            [
                .. row.Leading,
                .. PlacementCells.Of(row.Building, best.Goal),
                Floors(best.Heights),
                best.Value / rigidValue - 1,
                .. Cells(rigid),
                .. Cells(theory),
                .. Cells(rigidTheory),
            ];
        }

        return new Table("What real floors change", columns, rows.Select(Row))
        {
            Name = "real-floors",
            Notes =
            [
                "Placements are the nearest storeys. Best is that of the 3D model on slabs, and each loss is in that "
                    + "model. The closed form's stick allows for the slabs and the chords; the rigid one does not.",
            ],
        };
    }

    public static void Write(Utf8JsonWriter json, Building building, SlabEffect effect)
    {
        void Write(string name, Followed? followed)
        {
            if (followed is not null)
            {
                json.WriteStartObject(name);
                json.WritePlacement(building, followed.Heights);
                json.WriteFinite("lossInFE", followed.Loss);
                json.WriteEndObject();
            }
        }

        json.WriteFinite("rigidValue", effect.RigidValue);
        Write("rigidFloors", effect.Rigid);
        Write("closedForm", effect.Theory);
        Write("rigidClosedForm", effect.RigidTheory);
    }
}
