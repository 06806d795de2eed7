using MathNet.Numerics.LinearAlgebra;
using OutriggerFE.Buildings.ThreeD;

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
/// </summary>
internal sealed class PierLinks(Model3D model, Piers piers)
{
    // The unknowns: θ, γ, each pier's v, and then the rise of each joint that is on no pier.
    private const int Theta = 0;
    private const int Gamma = 1;
    private const int FirstPier = 2;

    private readonly Dictionary<Joint, int> looseJoints = [];
    private readonly List<(double Stiffness, Term[] Stretch)> springs = [];

    /// <summary>A beam's ends turn with the floors' sway.</summary>
    public void Add(BeamSpan span) =>
        springs.Add((span.Stiffness, [.. Sway(Run(span.Start, span.End)), .. Lift(span.Start, span.End, 1)]));

    /// <summary>A brace, a post or a wall. Level members do not stretch in a rigid floor.</summary>
    public void Add(Member member)
    {
        var joints = member.Joints;
        var ea = member.Material.E * model.Area(member);
        var height = model.Storeys.Level(joints[^1].Floor) - model.Storeys.Level(joints[0].Floor);
        var run = Run(joints[0], joints[1]);
        var length = model.Distance(joints[0], joints[1]);
        if (member is Panel wall)
        {
            // The floors hold its edges, so it shears and does not bend.
            Term[] slip = [.. Sway(run), .. Lift(joints[0], joints[1], 0.5), .. Lift(joints[3], joints[2], 0.5)];
            springs.Add((wall.Material.G * wall.Thickness * height / length, slip));
            springs.Add((ea / 2 / height, Lift(joints[0], joints[3], 1)));
            springs.Add((ea / 2 / height, Lift(joints[1], joints[2], 1)));
        }
        else if (height > 0)
        {
            var sin = height / length;
            springs.Add((ea / length, [.. Sway(run * sin), .. Lift(joints[0], joints[1], sin)]));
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
        var couple = -motion[0] * coreShear / moment ?? 0;
        return moment > 1e-9 * onRigidPiers && shortening * moment > 1e-9
            ? new LoadPath(1 / moment, 1 / moment - shortening, forces, couple)
            : null;
    }

    private static Term[] Sway(double factor) => [new(Theta, factor), new(Gamma, factor)];

    private Matrix<double> Assemble()
    {
        var size = FirstPier + piers.All.Length + looseJoints.Count;
        var matrix = Matrix<double>.Build.Dense(size, size);
        foreach (var (stiffness, stretch) in springs)
        {
            foreach (var (row, column) in stretch.SelectMany(_ => stretch, (row, column) => (row, column)))
            {
                matrix[row.Unknown, column.Unknown] += stiffness * row.Factor * column.Factor;
            }
        }

        // A trace of stiffness holds the joints that stand only on a beam of the tower.
        foreach (var joint in looseJoints.Values)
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
            looseJoints.TryAdd(joint, FirstPier + piers.All.Length + looseJoints.Count);
            return [new(looseJoints[joint], factor)];
        }

        var pier = piers.Of(joint.Point);
        var lever = model.Points[joint.Point].X - piers.X(pier);
        return [new(FirstPier + Array.IndexOf(piers.All, pier), factor), new(Theta, -lever * factor)];
    }

    private readonly record struct Term(int Unknown, double Factor);
}
