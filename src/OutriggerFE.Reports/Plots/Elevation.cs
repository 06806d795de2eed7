using OutriggerFE.Buildings;
using OutriggerFE.Units;
using Piece = (double X1, double Y1, double X2, double Y2);

namespace OutriggerFE.Reports.Plots;

/// <summary>A building seen across the load, to scale.</summary>
internal static class Elevation
{
    /// <summary>The building with each of its outriggers, fixed ones too, at these heights in m.</summary>
    public static Chart Of(Building building, IReadOnlyList<double> heights)
    {
        var (storeys, roof) = (building.Storeys, building.Height);
        var (half, core, lines) = Plan(building);
        var floors = Enumerable.Range(0, storeys.Count + 1).Select(storeys.Level);
        var outriggers = building.Outriggers.Zip(heights, (outrigger, height) =>
            outrigger.Truss is { } truss
                ? Trusses(truss, height, storeys.Level(Math.Max(0, storeys.NearestFloor(height) - truss.Storeys)))
                : [(-half, height, half, height)]
        );
        var panel = new Panel(
            new Axis("Distance from the core's axis", Dimension.Length),
            new Segments("Floors", Weight.Faint, [.. floors.Select(level => (-half, level, half, level))]),
            new Rectangles("Core", Weight.Plain, [(-core, 0, core, roof)]),
            new Segments("Columns", Weight.Plain, [.. lines.Select(x => (x, 0.0, x, roof))]),
            new Segments("Outriggers", Weight.Bold, [.. outriggers.SelectMany(pieces => pieces)])
        );
        var up = new Axis("Height", Dimension.Length) { Min = 0, Max = 1.04 * roof };
        return new Chart("elevation", building.Name, up, panel) { EqualScale = true };

        // The chords, and crossed bars in each bay of the belt or, where there is no belt, in each arm.
        IEnumerable<Piece> Trusses(Truss truss, double top, double bottom)
        {
            IEnumerable<(double, double)> bays =
                truss.BeltArea > 0 ? lines.Zip(lines.Skip(1))
                : truss.ArmArea > 0 ? [(-half, -core), (core, half)]
                : [];
            return bays.SelectMany(bay =>
                new Piece[]
                {
                    (bay.Item1, bottom, bay.Item2, top),
                    (bay.Item1, top, bay.Item2, bottom),
                    (bay.Item1, top, bay.Item2, top),
                    (bay.Item1, bottom, bay.Item2, bottom),
                }
            );
        }
    }

    /// <summary>Half the building's depth, half the core's, and where the columns stand.</summary>
    private static (double Half, double Core, double[] Columns) Plan(Building building)
    {
        if (building.System is Tube tube)
        {
            var lines = Enumerable.Range(0, tube.WebBays + 1).Select(i => i * tube.Spacing - tube.Depth / 2);
            return (tube.Depth / 2, tube.Core.Depth / 2, [.. lines]);
        }

        // A stick has no width of its own: what the model does not give is drawn in likely proportions.
        var stick = building.Stick;
        var half = stick.Columns?.Distance / 2 ?? Math.Max(building.Height / 12, stick.Wall?.Width ?? 0);
        var arm = building.Outriggers.Max(outrigger => outrigger.Arm?.Length);
        var core = stick.Wall?.Width / 2 ?? (arm < half ? half - arm.Value : half / 4);
        return (half, core, stick.Columns is null ? [] : [-half, half]);
    }
}
