using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Tubes;

/// <summary>
/// A framed tube as drawn objects. Its core is one frame, whose corners are tied to it at each floor. The floors have
/// all the mass.
/// </summary>
internal sealed class TubeDrawing(TubeLayout layout)
{
    private readonly Tube tube = layout.Tube;
    private readonly Storeys storeys = layout.Storeys;

    public DrawnModel Draw()
    {
        int[] floors = [.. Enumerable.Range(1, storeys.Count)];
        var outline = FloorOutline.Rectangle(tube.Depth, tube.Width);
        return DrawnModel.Typed(storeys) with
        {
            Frames = [.. floors.SelectMany(Frames)],
            Joints =
            [
                .. floors.SelectMany(Corners)
                .Select(at => new JointObject("tube.core", null, at) { IsDisconnected = true }),
            ],
            Ties = Array.ConvertAll(floors, CoreSection),
            Floors = Array.ConvertAll(floors, floor => new FloorObject(floor, outline, Mass(floor) / outline.Area)),
            Outriggers = [.. layout.Building.Outriggers.Select((outrigger, i) => Trusses(outrigger.Truss!, i))],
            Assumptions = "Members are centre-line Timoshenko beams, fixed at the base.",
        };
    }

    private Vector3D At(PlanColumn column, int floor) => new(column.X, column.Y, storeys.Level(floor));

    private Vector3D Axis(int floor) => new(0, 0, storeys.Level(floor));

    private IEnumerable<Vector3D> Corners(int floor) =>
        layout.Arms.Select(arm => new Vector3D(arm.X, arm.Y, storeys.Level(floor)));

    private TiedJoints CoreSection(int floor) =>
        new("tube.core", null, [Axis(floor), .. Corners(floor)], Direction.All, IsRigid: true);

    /// <summary>A storey's columns and core, and the spandrels on top of it.</summary>
    private IEnumerable<FrameObject> Frames(int storey)
    {
        FrameObject Frame(string name, Vector3D start, Vector3D end, CrossSection section) =>
            FrameObject.Plain(name, start, end, section, tube.Material) with { SelfMass = 0, IsCore = false };

        var section = layout.Column(storey);
        foreach (var column in layout.Columns)
        {
            yield return Frame("tube.columns", At(column, storey - 1), At(column, storey), section) with
            {
                Axis2 = column.OnWeb ? Vector3D.UnitX : Vector3D.UnitY,
                RigidEnds = (layout.ColumnRigidEnd(storey - 1), layout.ColumnRigidEnd(storey)),
            };
        }

        var core = Frame("tube.core", Axis(storey - 1), Axis(storey), layout.Core(storey));
        yield return core with { IsCore = true, IsWholeCore = true };

        var spandrel = layout.Spandrel(storey);
        foreach (var (i, from) in layout.Columns.Index())
        {
            var to = layout.Columns[layout.Next(i)];
            var alongX = from.Y == to.Y;
            yield return Frame("tube.beams", At(from, storey), At(to, storey), spandrel) with
            {
                RigidEnds =
                    (layout.SpandrelRigidEnd(storey, from, alongX), layout.SpandrelRigidEnd(storey, to, alongX)),
            };
        }
    }

    /// <summary>A floor has its slab and spandrels, and half of the columns and core next to it.</summary>
    private double Mass(int floor)
    {
        var above = floor < storeys.Count ? layout.UprightMass(floor + 1) : 0;
        return layout.DeckMass(floor) + (layout.UprightMass(floor) + above) / 2;
    }

    /// <summary>Two crossed bars in every perimeter bay, and in each of the four arms.</summary>
    private MovingObjects Trusses(Truss truss, int index)
    {
        PlanXY Column(int i) => new(layout.Columns[i].X, layout.Columns[i].Y);

        var key = $"{Outrigger.KeyOf(index)}.truss";
        var belt =
            layout.Columns.Select((_, i) => new Bay(Column(i), Column(layout.Next(i)), truss.BeltArea, $"{key}.belt"));
        var arms =
            layout.Arms.Select(arm => new Bay(new(arm.X, arm.Y), Column(arm.Column), truss.ArmArea, $"{key}.arm"));
        Bay[] diagonals =
        [
            .. belt.Concat(arms).Where(bay => bay.Area > 0)
                .SelectMany(bay => new[] { bay, bay with { Foot = bay.Head, Head = bay.Foot } }),
        ];

        (FrameObject[], AreaObject[]) At(int top)
        {
            var low = storeys.Level(top - truss.Storeys);
            var high = storeys.Level(top);
            var bars = diagonals.Select(bay =>
                FrameObject.Bar(bay.Key, bay.Foot.At(low), bay.Head.At(high), bay.Area, tube.Material)
            );
            return ([.. bars.Select((bar, i) => bar with { Instance = i })], []);
        }

        return new MovingObjects(truss.Storeys, At)
        {
            Ends = [.. diagonals.Select(bay => bay.Foot).Distinct()],
            SpreadsMass = true,
        };
    }

    /// <summary>A diagonal in plan, and the key that gives its area.</summary>
    private sealed record Bay(PlanXY Foot, PlanXY Head, double Area, string Key);
}
