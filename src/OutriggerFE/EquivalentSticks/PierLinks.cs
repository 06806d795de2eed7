using MathNet.Numerics.LinearAlgebra;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.EquivalentSticks;

/// <summary>How an outrigger, or the frames, carry a unit moment from the core into the piers' axial forces.</summary>
/// <param name="Flexibility">The core's rotation, with the piers' shortening.</param>
/// <param name="OwnFlexibility">The part of it that is not their shortening.</param>
/// <param name="Forces">Each pier's axial force, in the order of <see cref="Piers.All"/>.</param>
/// <param name="FloorCouple">The share of the moment that the floors carry, which shears the core.</param>
internal sealed record LoadPath(double Flexibility, double OwnFlexibility, double[] Forces, double FloorCouple);

/// <summary>
/// The members that link the piers, as springs on a plan. Every pier turns by θ and rises by v, and the floors sway by
/// (θ + γ) z. A spring of stiffness k and stretch δ stores ½ k δ²; the v and γ that make the sum least give the path.
/// On a slab, each joint outside the core also slides in plan, against the slab and the bending of its column.
/// </summary>
internal sealed class PierLinks(Model3D model, Piers piers)
{
    // The unknowns: θ, γ, each pier's v, and then the rise of each joint that is on no pier, and the slides.
    private const int Theta = 0;
    private const int Gamma = 1;
    private const int FirstPier = 2;

    private static readonly Direction[] InPlan = [Direction.Ux, Direction.Uy];

    private readonly OrderedDictionary<(Joint Joint, Direction Direction), int> ofJoints = [];
    private readonly List<(Joint[] Joints, Matrix<double> Stiffness)> slabs = [];
    private readonly List<(double Stiffness, Term[] Stretch)> springs = [];

    /// <summary>A beam's ends turn with the floors' sway.</summary>
    public void Add(BeamSpan span) =>
        springs.Add((span.Stiffness, [.. Sway(Run(span.Start, span.End)), .. Lift(span.Start, span.End, 1)]));

    /// <summary>A brace, a post or a wall. A level member stretches only on a slab.</summary>
    public void Add(Member member)
    {
        var joints = member.Joints;
        var ea = member.Material.E * model.Area(member);
        var height = model.Storeys.Level(joints[^1].Floor) - model.Storeys.Level(joints[0].Floor);
        var run = Run(joints[0], joints[1]);
        var length = model.Distance(joints[0], joints[1]);
        if (member is Panel wall)
        {
            // Rigid floors hold its edges, so it shears and does not bend. On slabs its edges stretch.
            Term[] Along(int corner, double factor) => Slide(joints[corner], joints[0], joints[1], factor);

            var lean = length / height / 2;
            Term[] slip =
            [
                .. Sway(run),
                .. Lift(joints[0], joints[1], 0.5),
                .. Lift(joints[3], joints[2], 0.5),
                .. Along(0, -lean), .. Along(1, -lean), .. Along(2, lean), .. Along(3, lean),
            ];
            var lengthwise = wall.Material.E * wall.Thickness * height / length;
            springs.Add((wall.Material.G * wall.Thickness * height / length, slip));
            springs.Add((lengthwise / 4, [.. Along(0, -1), .. Along(1, 1), .. Along(2, 1), .. Along(3, -1)]));
            springs.Add((lengthwise / 12, [.. Along(0, 1), .. Along(1, -1), .. Along(2, 1), .. Along(3, -1)]));
            springs.Add((ea / 2 / height, Lift(joints[0], joints[3], 1)));
            springs.Add((ea / 2 / height, Lift(joints[1], joints[2], 1)));
        }
        else
        {
            var sin = height / length;
            Term[] upright = height > 0 ? [.. Sway(run * sin), .. Lift(joints[0], joints[1], sin)] : [];
            var cos = Math.Sqrt(Math.Max(0, 1 - sin * sin));
            Term[] level =
                [.. Slide(joints[0], joints[0], joints[1], -cos), .. Slide(joints[1], joints[0], joints[1], cos)];
            springs.Add((ea / length, [.. upright, .. level]));
        }
    }

    /// <summary>Adds the slabs, beams and columns that hold the joints which slide, in an outrigger so deep.</summary>
    public void AddSlabs(int storeys)
    {
        HashSet<Joint> sliding =
            [.. ofJoints.Keys.Where(key => key.Direction == Direction.Ux).Select(key => key.Joint)];
        if (sliding.Count == 0)
        {
            return;
        }

        foreach (
            var beam in model.Members.Where(member => !Piers.IsUpright(member) && member.Joints.All(sliding.Contains))
        )
        {
            Add(beam);
        }

        var columns = Member.ByJoint(model.Members.OfType<Frame>().Where(frame => frame.Kind == FrameKind.Column));
        PlanXY[] core = [.. model.Points.Where((_, i) => IsOnCore(i)).Select(point => new PlanXY(point.X, point.Y))];
        foreach (var floor in sliding.GroupBy(joint => joint.Floor))
        {
            Joint[] joints = [.. floor];
            var slab = new SlabSprings(model, model.Floors[floor.Key], core).Stiffness(joints);
            slabs.Add((joints, slab));
            var flexibility = slab.Inverse();
            foreach (var (i, joint) in joints.Index().Where(at => columns.Contains(at.Item)))
            {
                AddColumn(columns[joint].First(), joint, storeys, 1 / flexibility[i, i]);
            }
        }
    }

    /// <summary>Null if the links do not resist the core's rotation.</summary>
    /// <param name="settlement">Of a pier, per unit axial force.</param>
    /// <param name="coreShear">The core's moment per unit γ; null if γ is zero.</param>
    public LoadPath? Solve(Func<int, double> settlement, double? coreShear)
    {
        var stiffness = Assemble();
        var onRigidPiers = stiffness[Theta, Theta];
        var settlements = Array.ConvertAll(piers.All, pier => settlement(pier));
        for (var i = 0; i < settlements.Length; i++)
        {
            stiffness[FirstPier + i, FirstPier + i] += 1 / settlements[i];
        }

        stiffness[Gamma, Gamma] += coreShear ?? 0;
        var first = coreShear is null ? FirstPier : Gamma;
        var count = stiffness.RowCount - first;
        var coupling = stiffness.Column(Theta, first, count);
        var motion = stiffness.SubMatrix(first, count, first, count).LU().Solve(-coupling);
        var moment = onRigidPiers + coupling * motion;
        double[] forces = [.. settlements.Select((f, i) => motion[FirstPier - first + i] / f / moment)];
        var shortening = forces.Zip(settlements, (force, f) => force * force * f).Sum();
        var couple = coreShear is { } shear ? -motion[0] * shear / moment : 0;
        return moment > 1e-9 * onRigidPiers && shortening * moment > 1e-9
            ? new LoadPath(1 / moment, 1 / moment - shortening, forces, couple)
            : null;
    }

    private void AddColumn(Frame column, Joint joint, int storeys, double slab)
    {
        foreach (var direction in InPlan)
        {
            var (x, y, _) = direction == Direction.Ux ? Vector3D.UnitX : Vector3D.UnitY;
            var ei = column.Material.E * BeamSpans.ColumnI(column, x, y);
            var ga = column.Material.G * column.Section.InPlaneShearArea;
            var stiffness = SlabSprings.OfColumn(ei, ga, model.Storeys.HeightOf(column.End.Floor), storeys, slab);
            springs.Add((stiffness, [new(Unknown(joint, direction), 1)]));
        }
    }

    private bool IsOnCore(int point) => piers.Walled.Contains(piers.Of(point));

    private int Unknown(Joint joint, Direction direction)
    {
        ofJoints.TryAdd((joint, direction), FirstPier + piers.All.Length + ofJoints.Count);
        return ofJoints[(joint, direction)];
    }

    /// <summary>
    /// A joint's slide along a line in plan, times a factor. It has none on a rigid floor or on the core.
    /// </summary>
    private Term[] Slide(Joint joint, Joint from, Joint to, double factor)
    {
        if (model.Floors[joint.Floor].Slab is null || IsOnCore(joint.Point) || from.Point == to.Point)
        {
            return [];
        }

        var line = ((model.Position(to) - model.Position(from)) with { Z = 0 }).Unit;
        return Array.ConvertAll(InPlan, direction => new Term(Unknown(joint, direction), factor * direction.Of(line)));
    }

    private static Term[] Sway(double factor) => [new(Theta, factor), new(Gamma, factor)];

    private Matrix<double> Assemble()
    {
        var size = FirstPier + piers.All.Length + ofJoints.Count;
        var matrix = Matrix<double>.Build.Dense(size, size);
        foreach (var (stiffness, stretch) in springs)
        {
            foreach (var (row, column) in stretch.SelectMany(_ => stretch, (row, column) => (row, column)))
            {
                matrix[row.Unknown, column.Unknown] += stiffness * row.Factor * column.Factor;
            }
        }

        foreach (var (joints, slab) in slabs)
        {
            foreach (var (i, j, stiffness) in slab.EnumerateIndexed())
            {
                Array.ForEach(InPlan, one => matrix[Unknown(joints[i], one), Unknown(joints[j], one)] += stiffness);
            }
        }

        // A trace of stiffness holds the joints that stand only on a beam of the tower.
        foreach (var joint in ofJoints.Values)
        {
            matrix[joint, joint] *= 1 + 1e-12;
        }

        return matrix;
    }

    private double Run(Joint from, Joint to) => model.Points[to.Point].X - model.Points[from.Point].X;

    /// <summary>The rise of one joint over another, times a factor.</summary>
    private Term[] Lift(Joint from, Joint to, double factor) => [.. Rise(from, -factor), .. Rise(to, factor)];

    private Term[] Rise(Joint joint, double factor)
    {
        if (!piers.StandsAt(joint.Point))
        {
            return [new(Unknown(joint, Direction.Uz), factor)];
        }

        var pier = piers.Of(joint.Point);
        var lever = model.Points[joint.Point].X - piers.X(pier);
        return [new(FirstPier + Array.IndexOf(piers.All, pier), factor), new(Theta, -lever * factor)];
    }

    private readonly record struct Term(int Unknown, double Factor);
}
