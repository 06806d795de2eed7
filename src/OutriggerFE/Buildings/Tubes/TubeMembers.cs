using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Buildings.Tubes;

/// <summary>
/// A framed tube as a 3D model. Its points are the perimeter columns, then the core's axis, then the core's corners.
/// </summary>
internal static class TubeMembers
{
    public static Model3D Of(TubeLayout layout)
    {
        var tube = layout.Tube;
        return new Model3D(layout.Building)
        {
            Points =
            [
                .. layout.Columns.Select((column, i) => new PlanPoint($"column {i + 1}", column.X, column.Y)),
                new PlanPoint("the core", 0, 0) { IsOnCore = true },
                .. layout.Arms.Select(
                    arm => new PlanPoint("a core corner", arm.X, arm.Y) { IsOnCore = true, IsRigid = true }
                ),
            ],
            Master = layout.Columns.Length,
            Members = Enumerable.Range(1, layout.Storeys.Count).SelectMany(storey => Frames(layout, storey)),
            Diaphragms = Diaphragms(layout),
            Groups = [.. layout.Building.Outriggers.Select((outrigger, i) => Group(layout, outrigger.Truss!, i))],
            Flange = [.. Enumerable.Range(0, tube.FlangeBays + 1)],
            Web = [.. Enumerable.Range(tube.FlangeBays, tube.WebBays + 1)],
            IsSymmetric = true,
        };
    }

    /// <summary>A storey's columns and core, and the spandrels on top of it.</summary>
    private static IEnumerable<Frame> Frames(TubeLayout layout, int storey)
    {
        var material = layout.Tube.Material;
        var columns = layout.Columns;
        Frame Upright(FrameKind kind, int point, CrossSection section) =>
            new(kind, new(point, storey - 1), new(point, storey), section, material);

        var column = layout.Column(storey);
        for (var i = 0; i < columns.Length; i++)
        {
            yield return Upright(FrameKind.Column, i, column) with
            {
                Depth = columns[i].OnWeb ? (1, 0, 0) : (0, 1, 0),
                RigidEnds = (layout.ColumnRigidEnd(storey - 1), layout.ColumnRigidEnd(storey)),
            };
        }

        yield return Upright(FrameKind.Core, columns.Length, layout.Core(storey)) with { IsCore = true };

        var spandrel = layout.Spandrel(storey);
        for (var i = 0; i < columns.Length; i++)
        {
            var next = layout.Next(i);
            var alongX = columns[i].Y == columns[next].Y;
            double RigidEnd(int at) => layout.SpandrelRigidEnd(storey, columns[at], alongX);
            yield return new Frame(FrameKind.Beam, new(i, storey), new(next, storey), spandrel, material)
            {
                Depth = (0, 0, 1),
                RigidEnds = (RigidEnd(i), RigidEnd(next)),
            };
        }
    }

    /// <summary>A floor has its slab and spandrels, and half of the columns and core next to it.</summary>
    private static Diaphragm[] Diaphragms(TubeLayout layout)
    {
        var count = layout.Storeys.Count;
        double Half(int storey) => storey > count ? 0 : layout.UprightMass(storey) / 2;
        double Mass(int floor) => Half(floor) + layout.DeckMass(floor) + Half(floor + 1);
        var masses = Enumerable.Range(1, count).Select(Mass);
        return [.. masses.Select(mass => new Diaphragm(layout.Tube.Depth, layout.Tube.Width, mass))];
    }

    /// <summary>Two crossed bars in every perimeter bay, and in each of the four arms.</summary>
    private static MemberGroup Group(TubeLayout layout, Truss truss, int index)
    {
        var key = $"{Outrigger.KeyOf(index)}.truss";
        var belt = layout.Columns.Select((_, i) => new Bay(i, layout.Next(i), truss.BeltArea, $"{key}.belt"));
        var firstCorner = layout.Columns.Length + 1;
        var arms = layout.Arms.Select((arm, i) => new Bay(firstCorner + i, arm.Column, truss.ArmArea, $"{key}.arm"));
        var bays = belt.Concat(arms).Where(bay => bay.Area > 0).ToArray();
        Member[] At(int top)
        {
            List<Member> braces = [];
            foreach (var (from, to, area, source) in bays)
            {
                var bottom = top - truss.Storeys;
                braces.Add(new Brace(new(from, bottom), new(to, top), area, layout.Tube.Material) { Source = source });
                braces.Add(new Brace(new(to, bottom), new(from, top), area, layout.Tube.Material) { Source = source });
            }

            return [.. braces.Select((brace, i) => brace with { Instance = i })];
        }

        return new MemberGroup(truss.Storeys, At);
    }

    /// <summary>A braced bay between two plan points, and the key that gives its area.</summary>
    private sealed record Bay(int From, int To, double Area, string Source);
}
