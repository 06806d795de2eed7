using OutriggerFE.Buildings;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>An outrigger and the core node that it hangs on.</summary>
internal sealed record Hub(int Index, Outrigger Outrigger, Node Node);

/// <summary>
/// Arms, belts, columns and footings as real members, on both sides of the core.
/// <code>
///     tip ─── root ═══ hub ═══ root ─── tip       ═ rigid   ─ arm, pinned at the tip
///      │                ║                │        │ columns, shared by the outriggers above
///     tip ─── root ═══ hub ═══ root ─── tip       a belt runs across the page, over a row of columns
///      │                ║                │
/// </code>
/// </summary>
internal sealed class OutriggerFrame
{
    private readonly Structure structure;
    private readonly Stick stick;
    private readonly Columns columns;
    private readonly Hub[] hubs;
    private readonly int row;
    private readonly List<Element> members = [];

    // The windward columns under each hub, down to the next.
    private readonly List<Bar[]> windward = [];

    public OutriggerFrame(Structure structure, Stick stick, ICoreMesh core, IEnumerable<Hub> hubs)
    {
        (this.structure, this.stick, columns) = (structure, stick, stick.Columns!);
        this.hubs = [.. hubs.OrderBy(hub => hub.Node.Position.Z)];
        row = this.hubs.Any(hub => hub.Outrigger.BeltEI is not null) ? columns.Count!.Value : 1;
        AddSide(-1, "windward", core);
        AddSide(1, "leeward", core);
    }

    /// <summary>The flexibility of outriggers on their columns, with no core: rotations per unit moments.</summary>
    public static double[][] Flexibility(
        Stick stick,
        ICoreMesh core,
        IEnumerable<(Outrigger Outrigger, double Height)> placed
    )
    {
        var alone = new Structure();
        Hub[] hubs =
        [
            .. placed.Select((p, i) => new Hub(i, p.Outrigger, alone.AddNode("a hub", new(0, 0, p.Height), Motion.Ry))),
        ];
        _ = new OutriggerFrame(alone, stick, core, hubs);
        var equations = new Equations(alone);
        return Array.ConvertAll(hubs, loaded =>
        {
            var solution = equations.Solve(new NodalLoads().Add(loaded.Node[Motion.Ry], 1));
            return Array.ConvertAll(hubs, hub => solution[hub.Node[Motion.Ry]]);
        });
    }

    /// <summary>Each outrigger's moment is the couple by which the column forces change at it.</summary>
    public void ReadMoments(Solution solution, double[] moments)
    {
        var above = 0.0;
        for (var level = hubs.Length - 1; level >= 0; level--)
        {
            var below = windward[level].Sum(bar => solution.Forces(bar)[0]);
            moments[hubs[level].Index] = (below - above) * columns.Distance;
            above = below;
        }
    }

    public double StrainEnergy(Solution solution) => members.Sum(solution.StrainEnergy);

    private void AddSide(int sign, string side, ICoreMesh core)
    {
        var x = sign * columns.Distance / 2;
        var below = Row(x, 0, $"the {side} footing", Motion.Uz);
        foreach (var footing in below)
        {
            if (stick.FoundationColumns is { } stiffness)
            {
                Add(Spring.Grounded(footing, Motion.Uz, stiffness / row));
            }
            else
            {
                structure.Fix(footing, Motion.Uz);
            }
        }

        foreach (var hub in hubs)
        {
            var (z, under) = (hub.Node.Position.Z, below[0].Position.Z);
            var name = $"outrigger {hub.Index + 1}, {side} side";
            var ea = (z - under) / core.ColumnFlexibility(under, z);
            var toGround =
                1 / (core.ColumnFlexibility(0, z) + 1 / (stick.FoundationColumns ?? double.PositiveInfinity));
            var tip = AddArm(hub, x, name, toGround);
            var heads = row == 1 ? [tip] : AddBelt(hub, tip, name, toGround);
            Bar[] bars = [.. below.Zip(heads, (foot, head) => Add(new Bar(foot, head, ea / row)))];
            if (sign < 0)
            {
                windward.Add(bars);
            }

            below = heads;
        }
    }

    private Node AddArm(Hub hub, double x, string name, double columnStiffness)
    {
        var z = hub.Node.Position.Z;
        if (hub.Outrigger.Arm is not { } arm)
        {
            var end = structure.AddNode($"the arm's tip of {name}", new(x, 0, z), Motion.Uz);
            structure.Link(hub.Node, end, Motion.Uz);
            return end;
        }

        var length = arm.LengthTo(columns);
        var root = hub.Node;
        if (length < Math.Abs(x) * (1 - 1e-12))
        {
            root = structure.AddNode(
                $"the arm's root of {name}",
                new(x - Math.CopySign(length, x), 0, z),
                Motion.PlaneXZ
            );
            structure.Link(hub.Node, root, Motion.PlaneXZ);
        }

        var tip = structure.AddNode($"the arm's tip of {name}", new(x, 0, z), Motion.PlaneXZ);
        var flexure = new Flexure(arm.EI, arm.GA ?? double.PositiveInfinity);
        Add(new Beam(root, tip, new Section(flexure), Vector3D.UnitZ));

        // The floor holds the tip's sway. The unknowns are taken across whichever is stiffer, arm or columns.
        structure.Link(hub.Node, tip, Motion.Ux);
        var stiffer = 12 * arm.EI / (Math.Pow(length, 3) * (4 + flexure.ShearRatio(length))) > columnStiffness;
        structure.MeasureFrom(hub.Node, tip, stiffer ? Motion.Uz | Motion.Ry : Motion.Ry);
        return tip;
    }

    private Node[] AddBelt(Hub hub, Node tip, string name, double columnStiffness)
    {
        var (x, _, z) = tip.Position;
        var heads = Row(x, z, $"the belt of {name}", hub.Outrigger.BeltEI is null ? Motion.Uz : Motion.Uz | Motion.Rx);
        for (var i = 0; i < row; i++)
        {
            // The arm loads the middle column, or the middle two, which by symmetry move alike.
            if (hub.Outrigger.BeltEI is not { } ei || Math.Abs(2 * i - (row - 1)) <= 1)
            {
                structure.Tie(heads[i], Motion.Uz, new Term(tip[Motion.Uz], 1));
            }
            else if (ei / Math.Pow(columns.Spacing!.Value, 3) > columnStiffness)
            {
                structure.MeasureFrom(tip, heads[i], Motion.Uz);
            }

            if (i > 0 && hub.Outrigger.BeltEI is { } rigidity)
            {
                Add(new Beam(heads[i - 1], heads[i], new Section(new Flexure(rigidity)), Vector3D.UnitZ));
            }
        }

        if (row % 2 == 1 && hub.Outrigger.BeltEI is not null)
        {
            // By symmetry again, the belt is level over a single middle column.
            structure.Fix(heads[row / 2], Motion.Rx);
        }

        return heads;
    }

    private Node[] Row(double x, double z, string name, Motion active) =>
        [
            .. Enumerable
                .Range(0, row)
                .Select(i =>
                    structure.AddNode(name, new(x, (i - (row - 1) / 2.0) * (columns.Spacing ?? 0), z), active)
                ),
        ];

    private T Add<T>(T member)
        where T : Element
    {
        members.Add(member);
        return structure.Add(member);
    }
}
