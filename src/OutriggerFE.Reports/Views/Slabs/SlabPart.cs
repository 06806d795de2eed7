using System.Text.Json;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings.Drawings;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Tables;
using OutriggerFE.Reports.Views.Analyze;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Slabs;
using OutriggerFE.Units;
using static System.FormattableString;
using Panel = OutriggerFE.Reports.Plots.Panel;

namespace OutriggerFE.Reports.Views.Slabs;

/// <summary>
/// One placement's floors: the forces in its slabs, or else the drift that a typical slab would give.
/// </summary>
internal sealed class SlabPart(Inspection inspection)
{
    // The shades of a plan, and their colour.
    private const int Bands = 5;
    private const int Red = 1;

    private readonly Response response = inspection.Response;

    public IEnumerable<Table> Tables => new[] { Forces(), Typical() }.Where(table => table.Rows.Any());

    public IEnumerable<Chart> Charts =>
        from load in response.Loads
        from outrigger in (load.Design?.Outriggers ?? []).Index()
        where outrigger.Item.Slabs.Length > 0
        from kind in Kinds
        select Plan(load, outrigger.Index, kind.Name, kind.Force);

    public Remarks Remarks => inspection.TypicalSlab?.Remarks ?? Remarks.None;

    private static (string Name, Func<SlabElementForces, double> Force)[] Kinds =>
        [("tension", element => element.Tension), ("shear", element => element.Shear)];

    private Model3D Model => inspection.Members!.Model;

    public void WriteTo(Utf8JsonWriter json, LoadResponse load)
    {
        if (inspection.TypicalSlab is { Drifts: [_, ..] drifts })
        {
            json.WriteFinite("roofDriftWithTypicalSlab", drifts[Array.IndexOf(response.Request.Loads, load.Index)]);
        }

        if (!SlabsOf(load).Any())
        {
            return;
        }

        json.WriteObjects("slabForces", SlabsOf(load), entry =>
        {
            json.WriteNumber("outrigger", entry.Outrigger + 1);
            json.WriteNumber("floor", entry.Slab.Floor);
            foreach (var (name, force) in Kinds)
            {
                var most = entry.Slab.Most(force);
                json.WriteFinite(name, force(most));
                json.WriteFinite($"{name}Stress", force(most) / most.Plate.Thickness);
                json.WriteNumbers($"{name}At", [Middle(most).X, Middle(most).Y]);
            }
        });
    }

    private static IEnumerable<(int Outrigger, SlabForces Slab)> SlabsOf(LoadResponse load) =>
        (load.Design?.Outriggers ?? []).SelectMany((outrigger, i) => outrigger.Slabs.Select(slab => (i, slab)));

    private (double X, double Y)[] Corners(SlabElementForces element) =>
        Array.ConvertAll(element.Plate.Corners, corner => Model.AsDescribed(corner.Point));

    private (double X, double Y) Middle(SlabElementForces element) =>
        (Corners(element).Average(at => at.X), Corners(element).Average(at => at.Y));

    private Table Forces()
    {
        Column[] columns =
        [
            Column.Text("Load"),
            Column.Integer("Outrigger"),
            Column.Integer("Floor"),
            Column.Text("Force"),
            Column.Number("Most", Dimension.ForcePerLength),
            Column.Number("As a stress", Dimension.Stress),
            Column.Text("At"),
        ];
        var metre = inspection.Building.Units.Size(Dimension.Length);
        string Place((double X, double Y) at) =>
            Invariant($"({Math.Round(at.X / metre, 1) + 0}, {Math.Round(at.Y / metre, 1) + 0})");

        var rows =
            from load in response.Loads
            from entry in SlabsOf(load)
            from kind in Kinds
            let most = entry.Slab.Most(kind.Force)
            let force = kind.Force(most)
            select (Cell[])
            [
                load.Load.Name,
                entry.Outrigger + 1,
                entry.Slab.Floor,
                kind.Name,
                force,
                force / most.Plate.Thickness,
                Place(Middle(most)),
            ];
        return new Table("The slabs at the outriggers' floors", columns, rows)
        {
            Name = "slab-forces",
            Notes =
            [
                "Each is the mean over one element, from the lateral load alone. Next to a joint it grows as the "
                    + "mesh is refined; the whole force that a floor passes to the core does not.",
            ],
        };
    }

    private Table Typical()
    {
        Column[] columns =
        [
            Column.Text("Load"),
            Column.Number("Rigid floors", Dimension.Length),
            Column.Number("With the slab", Dimension.Length),
            Column.Percent("More", 1),
        ];
        var rows = response.Loads.Zip(
            inspection.TypicalSlab?.Drifts ?? [],
            Cell[] (load, drift) => [load.Load.Name, load.RoofDrift, drift, drift / load.RoofDrift - 1]
        );
        return new Table("The roof drift with a typical slab", columns, rows)
        {
            Name = "typical-slab",
            Notes = [$"The slab is assumed: {Slab.TypicalName}."],
        };
    }

    /// <summary>Each floor in shades of one force, under the outrigger's members.</summary>
    private Chart Plan(LoadResponse load, int outrigger, string name, Func<SlabElementForces, double> force)
    {
        var forces = load.Design!.Outriggers[outrigger];
        var units = inspection.Building.Units;
        var step = forces.Slabs.Max(slab => slab.Elements.Max(force)) / Bands;
        string Shown(double value) => Wording.Significant(value / units.Size(Dimension.ForcePerLength), 3);

        Layer Shade(IGrouping<int, SlabElementForces> band) =>
            new Outlines(
                $"Up to {Shown((band.Key + 1) * step)} {units.Symbol(Dimension.ForcePerLength)}",
                new Ink(Red, 0.2, Stroke: 0.3, Fill: 0.04 + 0.9 * band.Key / (Bands - 1)),
                [.. band.Select(Corners)]
            );

        var plan = new PlanView(Model);
        var own = Model.MembersAt(outrigger, response.Heights[outrigger]);
        Panel Floor(SlabForces slab)
        {
            var bands = slab.Elements.GroupBy(element => Math.Min(Bands - 1, (int)(force(element) / step)))
                .OrderBy(band => band.Key);
            var below =
                Model.Members.Where(member => Outline.IsUpright(member) && member.Storeys().Contains(slab.Floor));
            var lines = new Outlines(
                "Outrigger",
                new Ink(MemberLayers.Black, 1.2),
                [.. plan.Of(own).Select(outline => outline.Corners)]
            );
            return new Panel(
                new Axis("x", Dimension.Length),
                [.. bands.Select(Shade), .. MemberLayers.OfTower(plan.Of(below)), lines]
            )
            {
                Title = $"Floor {slab.Floor}",
            };
        }

        var chords = Wording.Significant(forces.ChordForce / units.Size(Dimension.Force), 4);
        var title = $"Slab {name} at outrigger {outrigger + 1} under {load.Load.Name}"
            + (forces.ChordForce > 0 ? $"; its chords carry up to {chords} {units.Symbol(Dimension.Force)}" : "");
        var up = new Axis("y", Dimension.Length);
        return new Chart($"slab {name} {outrigger + 1} {load.Load.Name}", title, up, [.. forces.Slabs.Select(Floor)])
        {
            EqualScale = true,
        };
    }
}
