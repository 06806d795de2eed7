using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Methods;
using OutriggerFE.Reports.Plots;
using OutriggerFE.Reports.Views.Parts;
using OutriggerFE.Reports.Views.Slabs;
using OutriggerFE.Units;

namespace OutriggerFE.Reports.Views.Analyze;

/// <summary>One placement drawn: the building, the response with and without outriggers, and the modes.</summary>
internal static class ResponseCharts
{
    public static IEnumerable<Chart> Of(Inspection inspection)
    {
        var building = inspection.Building;
        var response = inspection.Response;
        var up = Axes.Height(building);
        var model = building.As3D();
        var drawings = model is null
            ? [Drawing(building, building.AsStick()!.Elevation(response.Heights))]
            : new ModelCharts(model, response).All;
        foreach (var drawing in drawings.Concat(new SlabPart(inspection).Charts))
        {
            yield return drawing;
        }

        foreach (var load in response.Loads.Where(load => load.Forces.Count > 0))
        {
            // Only the 3D model's own forces know an outrigger's depth.
            YBand Band(double height, int outrigger) =>
                load.Design is null
                    ? new("Outrigger", height, height)
                    : new("Outrigger", building.Storeys.Level(model!.FloorsOf(outrigger, height).Bottom), height);

            Panel Both(Axis axis, Criterion? limited, Func<LoadResponse, IEnumerable<(double X, double Y)>> curve)
            {
                var bare = inspection.Bare.Under(load.Index);
                List<Layer> layers = [.. response.Heights.Select(Band)];
                layers.Add(new Line("With outriggers", [.. curve(load)]) { Style = 0 });
                if (!double.IsNaN(bare.RoofDrift))
                {
                    layers.Add(new Line("Without", [.. curve(bare)]) { Style = 1 });
                }

                var limit = limited is null ? null : LimitLines.Of(building, new Goal(limited, load.Index));
                var side = curve(load).MaxBy(point => Math.Abs(point.X)).X < 0 ? -1 : 1;
                return new(axis, [.. layers, .. LimitLines.Upright(side * limit, building.Height)]);
            }

            var moment = Both(new Axis("Core moment", Dimension.Moment), Criterion.BaseMoment, under =>
                ByStorey(building, s => (under.Forces[s - 1].FootMoment, under.Forces[s - 1].HeadMoment))
            );
            yield return new Chart(
                $"response {load.Load.Name}",
                $"Response to {load.Load.Name}{(load.Load.Spectrum is null ? "" : ": combined peaks, with no sign")}",
                up,
                Both(new Axis("Sway", Dimension.Length), Criterion.Drift, under => AtFloors(building, under.Sway)),
                Both(new Axis("Storey drift"), Criterion.StoreyDrift, under =>
                    ByStorey(building, s => (under.StoreyDrift(s), under.StoreyDrift(s)))
                ),
                moment
            );
            if (load.Design is not null)
            {
                var shear = Both(new Axis("Core shear", Dimension.Force), null, under =>
                    ByStorey(building, s => (under.Forces[s - 1].CoreShear, under.Forces[s - 1].CoreShear))
                );
                yield return new Chart($"core {load.Load.Name}", $"The core under {load.Load.Name}", up, shear, moment);
            }
        }

        foreach (var spectrum in SpectrumPart.Of(inspection))
        {
            yield return spectrum.Chart;
        }

        if (response.Modes.Count > 0)
        {
            var shapes = response
                .Modes.Take(6)
                .Select(
                    (mode, i) =>
                        new Line(
                            $"Mode {i + 1}, {Wording.Significant(mode.Frequency, 3)} Hz",
                            [.. AtFloors(building, mode.Shape)]
                        )
                );
            yield return new Chart(
                "modes",
                "Mode shapes",
                up,
                new Panel(new Axis("Sway over the largest") { Min = -1.05, Max = 1.05 }, [.. shapes])
            );
        }
    }

    private static Chart Drawing(Building building, Elevation elevation)
    {
        static (double, double, double, double)[] Pieces(params IEnumerable<Segment> segments) =>
            [.. segments.Select(s => (s.X1, s.Z1, s.X2, s.Z2))];

        var half = elevation.HalfDepth;
        var levels = Enumerable.Range(0, building.Storeys.Count + 1).Select(building.Storeys.Level);
        var panel = new Panel(
            new Axis("Distance from the core's axis", Dimension.Length),
            new Segments("Floors", Weight.Faint, [.. levels.Select(level => (-half, level, half, level))]),
            new Rectangles("Core", Weight.Plain, Pieces(elevation.Core)),
            new Segments("Columns", Weight.Plain, Pieces(elevation.Columns)),
            new Segments("Outriggers", Weight.Bold, Pieces(elevation.Outriggers))
        );
        var up = Axes.Height(building) with { Max = 1.04 * building.Height };
        return new Chart("elevation", building.Name, up, panel) { EqualScale = true };
    }

    private static IEnumerable<(double, double)> AtFloors(Building building, double[] values) =>
        values.Select((value, floor) => (value, building.Storeys.Level(floor)));

    private static IEnumerable<(double, double)> ByStorey(
        Building building,
        Func<int, (double Foot, double Head)> values
    ) =>
        Enumerable
            .Range(1, building.Storeys.Count)
            .SelectMany(storey =>
                new[]
                {
                    (values(storey).Foot, building.Storeys.Level(storey - 1)),
                    (values(storey).Head, building.Storeys.Level(storey)),
                }
            );
}
