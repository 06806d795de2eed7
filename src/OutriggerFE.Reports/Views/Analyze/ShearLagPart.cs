using System.Text.Json;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Views.Analyze;

/// <summary>
/// The column forces along the windward flange and one web of a storey, beside those of plane sections.
/// </summary>
internal sealed class ShearLagPart
{
    private readonly int storey;
    private readonly string load;
    private readonly (string Name, (double Along, double Force, double Plane)[] Columns)[] faces;

    public ShearLagPart(Building building, LoadResponse response, int storey)
    {
        (this.storey, load) = (storey, response.Load.Name);
        var layout = new TubeLayout(building);
        var (plan, forces) = (layout.Columns, response.ColumnForces[storey - 1]);

        // The same couple, shared in proportion to x.
        var perMetre = forces.Select((force, c) => force * plan[c].X).Sum() / plan.Sum(column => column.X * column.X);
        (double, double, double)[] Face(int first, int bays, Func<PlanColumn, double> along) =>
            [
                .. Enumerable
                    .Range(first, bays + 1)
                    .Select(c => (along(plan[c]), Math.Abs(plan[c].X) > 0 ? forces[c] : 0, perMetre * plan[c].X)),
            ];

        faces =
        [
            ("flange", Face(0, layout.Tube.FlangeBays, c => c.Y)),
            ("web", Face(layout.Tube.FlangeBays, layout.Tube.WebBays, c => c.X)),
        ];
    }

    public Table Table =>
        new(
            $"Shear lag in storey {storey} under {load}",
            [
                Column.Text("Face"),
                Column.Fixed("From the centre line", 2, Dimension.Length),
                Column.Number("Column force", Dimension.Force),
                Column.Number("Plane sections", Dimension.Force),
                Column.Fixed("Ratio", 3),
            ],
            faces.SelectMany(face =>
                face.Columns.Select(Cell[] (c) => [face.Name, c.Along, c.Force, c.Plane, c.Force / c.Plane])
            )
        )
        {
            Name = $"column-forces {load}",
            Notes =
            [
                $"Tension is positive. The corner carries {Wording.Fixed(CornerToMiddle, 2)} times the force in the "
                    + "middle of the flange.",
            ],
        };

    public Chart Chart =>
        new(
            $"shear-lag columns {load}",
            $"Shear lag in storey {storey} under {load}",
            new Axis("Column force, tension positive", Dimension.Force),
            [
                .. faces.Select(face => new Panel(
                    new Axis("From the centre line", Dimension.Length),
                    new LineAndPoints("3D tube", [.. face.Columns.Select(c => (c.Along, c.Force))]),
                    new Line("Plane sections", [.. face.Columns.Select(c => (c.Along, c.Plane))])
                )
                {
                    Title = face.Name == "web" ? "Web" : "Windward flange",
                }),
            ]
        );

    private double CornerToMiddle => faces[0].Columns[0].Force / faces[0].Columns[faces[0].Columns.Length / 2].Force;

    public void WriteTo(Utf8JsonWriter json)
    {
        json.WriteStartObject("columnForces");
        json.WriteNumber("storey", storey);
        json.WriteFinite("cornerToMiddle", CornerToMiddle);
        foreach (var (name, columns) in faces)
        {
            json.WriteNumbers(name, columns.Select(c => c.Force));
            json.WriteNumbers(name + "PlaneSections", columns.Select(c => c.Plane));
        }

        json.WriteEndObject();
    }
}
