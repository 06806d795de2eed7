using OutriggerFE.Buildings.Drawings;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Plots.Drawing;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Units;
using static System.FormattableString;
using Panel = OutriggerFE.Reports.Plots.Panel;

namespace OutriggerFE.Reports.Views.Analyze;

/// <summary>A 3D model at one placement, drawn to scale: plans, elevations, close-ups and deflected shapes.</summary>
internal sealed class ModelCharts(Model3D model, Response response)
{
    // How many storeys a close-up shows under and over its outrigger.
    private const int Context = 2;

    private readonly PlanView plan = new(model);
    private readonly ElevationView[] views = [new(model, IsAlongLoad: true), new(model, IsAlongLoad: false)];
    private readonly Member[] members = [.. model.Members];
    private readonly Member[][] outriggers = [.. response.Heights.Select((height, i) => model.MembersAt(i, height))];

    public IEnumerable<Chart> All =>
        [Plans(), Elevations(), .. outriggers.Select((_, i) => CloseUp(i)), .. response.Loads.SelectMany(Deflected)];

    private int Roof => model.Storeys.Count;

    /// <summary>Those with any part in the storeys between two floors, or on either floor.</summary>
    private static IEnumerable<Member> Between(IEnumerable<Member> all, int bottom, int top) =>
        all.Where(member => member.Joints is [var first, .., var last] && first.Floor == last.Floor
            ? first.Floor >= bottom && first.Floor <= top
            : member.Joints[0].Floor < top && member.Joints[^1].Floor > bottom
        );

    private static Panel Side(ElevationView view, IEnumerable<Layer> layers) =>
        new(new Axis(view.ShowsX ? "x" : "y", Dimension.Length), [.. layers])
        {
            Title = view.IsAlongLoad ? "Along the load" : "Across the load",
        };

    private Chart Plans()
    {
        Panel Plan(string title, int floor, IEnumerable<Member> shown, IEnumerable<Layer> outrigger) =>
            new(
                new Axis("x", Dimension.Length),
                [.. MemberLayers.OfTower([plan.Floor(floor), .. plan.Of(shown)]), .. outrigger, LoadArrow()]
            )
            {
                Title = title,
            };

        Panel At(Member[] outrigger, int i)
        {
            var (bottom, top) = FloorsOf(i);
            var layers = MemberLayers.OfOutrigger(i, plan.Of(outrigger));
            return Plan(Name(i), top, Between(members, bottom, top), layers);
        }

        Panel[] panels = [Plan("Each member at its lowest storey", 1, members, []), .. outriggers.Select(At)];
        return new Chart("plan", "Plans", new Axis("y", Dimension.Length), panels) { EqualScale = true };
    }

    /// <summary>Through the point where the loads act.</summary>
    private Outlines LoadArrow()
    {
        var (x, y) = plan.LoadDirection;
        var size = Math.Sqrt(12 * model.Floors[1].Outline.SquaredRadius) / 20;
        var centre = model.AsDescribed(model.Floors[1].Master.Point);
        (double, double) At(double forward, double left) =>
            (centre.X + size * (forward * x - left * y), centre.Y + size * (forward * y + left * x));

        var tip = At(1, 0);
        return new Outlines(
            $"Positive load, in {(views[0].ShowsX ? "x" : "y")}",
            new Ink(MemberLayers.Black, 1.6),
            [[At(-1, 0), tip], [At(0.5, 0.25), tip], [At(0.5, -0.25), tip]]
        );
    }

    private Chart Elevations()
    {
        var up = Axes.Height(model.Building) with { Max = 1.03 * model.Height };
        return Sides("elevation", model.Building.Name, up, 0, Roof);
    }

    private Chart CloseUp(int outrigger)
    {
        var floors = FloorsOf(outrigger);
        var bottom = Math.Max(floors.Bottom - Context, 0);
        var top = Math.Min(floors.Top + Context, Roof);
        var sky = model.Storeys.HeightOf(top) / 2;
        var up = Axes.Height(model.Building) with
        {
            Min = model.Storeys.Level(bottom),
            Max = model.Storeys.Level(top) + (top == Roof ? sky : 0),
        };
        return Sides($"outrigger {outrigger + 1}", Name(outrigger), up, bottom, top);
    }

    private Chart Sides(string name, string title, Axis up, int bottom, int top)
    {
        Panel Seen(ElevationView view)
        {
            var floors = Enumerable.Range(bottom, top - bottom + 1).Select(view.Floor);
            return Side(view, MemberLayers.OfTower(floors).Concat(Members(view, bottom, top)));
        }

        return new Chart(name, title, up, [.. views.Select(Seen)]) { EqualScale = true };
    }

    /// <summary>None if the method gives no joint displacements, or if nothing moves.</summary>
    private IEnumerable<Chart> Deflected(LoadResponse load)
    {
        var displacements = load.Design?.Displacements ?? [];
        var all = displacements.SelectMany(floor => floor).DefaultIfEmpty().ToArray();
        var largest = all.Max(move => double.Hypot(move.X, move.Y));
        if (largest == 0)
        {
            yield break;
        }

        var factor = Scale.RoundStep(0.05 * model.Height / largest);
        (double, double, double) Magnified(Joint joint)
        {
            var (x, y, z) = displacements[joint.Floor][joint.Point];
            return (factor * x, factor * y, factor * z);
        }

        Panel Seen(ElevationView view)
        {
            var ink = new Ink(MemberLayers.Black, 0.4, Stroke: 0.15, Fill: 0.06);
            var uprights = view.Of(members.Where(Outline.IsUpright)).Select(outline => outline.Corners);
            var atRest = new Outlines("Unloaded", ink, [.. uprights]);
            return Side(view, [atRest, .. Members(view with { Movement = Magnified }, 0, Roof)]);
        }

        // The view across the load is left out unless the building twists or sways that way.
        var movesAcross = all.Max(move => Math.Abs(move.Y)) > 0.01 * largest;
        Panel[] panels = [.. views.Where(view => view.IsAlongLoad || movesAcross).Select(Seen)];
        var title = Invariant($"Deflected shape under {load.Load.Name}, displacements × {factor:#,0.######}");
        var up = Axes.Height(model.Building) with { Min = null, Max = null };
        yield return new Chart($"deflected {load.Load.Name}", title, up, panels) { EqualScale = true };
    }

    private IEnumerable<Layer> Members(ElevationView view, int bottom, int top) =>
        MemberLayers.OfTower(view.Of(Between(members, bottom, top))).Concat(
            outriggers.SelectMany((own, i) => MemberLayers.OfOutrigger(i, view.Of(Between(own, bottom, top))))
        );

    private (int Bottom, int Top) FloorsOf(int outrigger) => model.FloorsOf(outrigger, response.Heights[outrigger]);

    private string Name(int outrigger)
    {
        var (bottom, top) = FloorsOf(outrigger);
        var storeys = top - bottom == 1 ? $"storey {top}" : $"storeys {bottom + 1}–{top}";
        return $"Outrigger {outrigger + 1}, {storeys}";
    }
}
