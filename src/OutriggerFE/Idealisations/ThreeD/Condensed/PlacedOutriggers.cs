using System.Runtime.CompilerServices;
using OutriggerFE.Buildings;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.ThreeD.Condensed;

/// <summary>
/// One placement as a small dense problem, by the force method. With G the bare building's flexibility at the joints
/// that the outriggers touch, and q₀ its displacements there, their forces x and their own joints' displacements p obey
/// <code>
///   ┌ I + W G Wᵀ   Wₚ ┐ ┌  x ┐   ┌ W q₀ ┐     compatibility
///   └ Wₚᵀ         −k  ┘ └ −p ┘ = └  fₚ  ┘     equilibrium of their own joints, on any springs k
/// </code>
/// and the building carries the load less Wᵀx. Its memory is used again for the next placement.
/// </summary>
internal sealed class PlacedOutriggers(CondensedModel model, Action<PlacedOutriggers> release) : IDisposable
{
    private readonly List<int> positions = [];
    private readonly List<BareFlexibility.UnitResponse> columns = [];
    private readonly List<int> ownUnknowns = [];
    private BareFlexibility? bare;
    private int rank;

    // G; W G; the matrix above, factored; and vectors of x and p, of the joints, and of the results.
    private double[] flexibility = [];
    private double[] product = [];
    private double[] matrix = [];
    private double[] forces = [];
    private double[] displacements = [];
    private double[] reactions = [];
    private double[] results = [];

    /// <summary>Of each outrigger; null for one that is left out.</summary>
    public OutriggerOnFloor?[] Outriggers { get; } = new OutriggerOnFloor[model.Mesh.Model.Groups.Count];

    public FloorBuckling Buckling => field ??= new(model, this);

    /// <summary>
    /// Each of their own unknowns gives a negative pivot. Each further one cures a buckled mode of the bare building
    /// (Haynsworth's inertia formula).
    /// </summary>
    public bool IsStable => bare!.Equations.BuckledModes <= Factored.NegativePivots - ownUnknowns.Count;

    private FloorVibration Vibration => field ??= new(model, this);

    private int Size => rank + ownUnknowns.Count;

    private DenseFactor Factored => DenseFactor.Again(matrix, Size);

    public void Dispose() => release(this);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(BareFlexibility bareFlexibility)
    {
        bare = bareFlexibility;
        ListUnknowns();
        var joints = positions.Count;
        var g = Cleared(ref flexibility, joints, joints);
        for (var i = 0; i < joints; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var entry = positions[j] <= positions[i] ? columns[i].At(positions[j]) : columns[j].At(positions[i]);
                g[i, j] = g[j, i] = entry;
            }
        }

        // W is block diagonal. First G Wᵀ, then the lower triangle of W times that.
        var right = Cleared(ref product, joints, rank);
        var s = Cleared(ref matrix, Size, Size);
        var (row, joint) = (0, 0);
        foreach (var outrigger in Outriggers)
        {
            if (outrigger?.Stiffness is { Rank: var r, Unknowns.Length: var touched } stiffness)
            {
                var below = joints - joint;
                var ownColumns = g.Block(joint, joint, below, touched);
                Products.Add(1, ownColumns, stiffness.Transposed.Span, right.Block(joint, row, below, r));
                var ownRows = right.Block(joint, 0, touched, row + r);
                Products.Add(1, stiffness.Deformations.Span, ownRows, s.Block(row, 0, r, row + r));
                AddOwnJoints(stiffness, row, s);
                row += r;
                joint += touched;
            }
        }

        for (var j = 0; j < ownUnknowns.Count; j++)
        {
            s[rank + j, rank + j] = -model.Elastic.Unconnected[ownUnknowns[j]];
        }

        _ = new DenseFactor(s.Values, Size);
    }

    /// <summary>
    /// The floors' motions, or all the results, under forces on the floors. The next call overwrites them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> Under(ReadOnlySpan<double> floorForces, bool motionsOnly = true)
    {
        var result = Cleared(ref results, 1, motionsOnly ? model.FloorDofs.Length : bare!.ResultCount).Values;
        var q = Cleared(ref displacements, 1, positions.Count).Values;
        for (var i = 0; i < floorForces.Length; i++)
        {
            if (floorForces[i] != 0)
            {
                Vectors.AddScaled(floorForces[i], bare!.UnderFloorForce(i).AsSpan(0, result.Length), result);
            }
        }

        // By Maxwell's theorem, a joint's displacement under floor forces is in the floors' motions under its own
        // force.
        for (var j = 0; j < q.Length; j++)
        {
            q[j] = Vectors.Dot(floorForces, columns[j].Results);
        }

        var held = Resist(q, allForces: null);
        for (var j = 0; j < held.Length; j++)
        {
            Vectors.AddScaled(-held[j], columns[j].Results.AsSpan(0, result.Length), result);
        }

        return result;
    }

    /// <summary>The floors' motions in the last <see cref="Read"/>.</summary>
    public double[] Motions => results[..model.FloorDofs.Length];

    /// <summary>The response to forces on the floors, as a building's load with this index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LoadResponse Read(ReadOnlySpan<double> floorForces, Request request, Building building, int index)
    {
        var result = Under(floorForces, motionsOnly: false);
        var joints = positions.Count;
        var q = displacements.AsSpan(0, joints);
        for (var j = 0; j < joints; j++)
        {
            q[j] -= Vectors.Dot(flexibility.AsSpan(j * joints, joints), reactions);
        }

        var energy = 0.0;
        var terms = request.EnergyTerms ? new EnergyTerm[rank] : [];
        var moments = new double[Outriggers.Length];
        var (row, joint) = (0, 0);
        for (var i = 0; i < Outriggers.Length; i++)
        {
            if (Outriggers[i]?.Stiffness is not { } stiffness)
            {
                continue;
            }

            moments[i] = Vectors.Dot(stiffness.Levers, forces.AsSpan(row));
            for (var k = 0; k < stiffness.Rank; k++, row++)
            {
                var movement = Vectors.Dot(stiffness.Imposed.Row(k), q[joint..]);
                energy += forces[row] * movement / 2;
                if (request.EnergyTerms)
                {
                    terms[row] = new EnergyTerm(forces[row], movement);
                }
            }

            joint += stiffness.Unknowns.Length;
        }

        var (sway, drifts) = FloorSway.Of(model.Mesh, result);
        var others = result[model.FloorDofs.Length..];
        var flange = model.Mesh.Model.Flange.Length;
        return new LoadResponse(building, index)
        {
            RoofDrift = sway[^1],
            Sway = sway,
            OwnDrifts = drifts,
            CoreBaseMoment = others[0],
            FlangeForces = [.. others.Slice(1, flange)],
            ColumnStresses = [.. others[(1 + flange)..]],
            OutriggerMoments = moments,
            OutriggerEnergy = energy,
            EnergyTerms = terms,
        };
    }

    /// <summary>Of every unknown, under forces on any of them.</summary>
    public double[] Displacements(double[] allForces)
    {
        int[] touched = [.. positions.Select(position => model.Retained[position])];
        var ofBare = bare!.Equations.SolveRoughly(allForces);
        var held = Resist(Array.ConvertAll(touched, unknown => ofBare[unknown]), allForces);
        double[] carried = [.. allForces];
        for (var j = 0; j < touched.Length; j++)
        {
            carried[touched[j]] -= held[j];
        }

        var q = bare.Equations.SolveRoughly(carried);
        for (var j = 0; j < ownUnknowns.Count; j++)
        {
            q[ownUnknowns[j]] = -forces[rank + j];
        }

        return q;
    }

    /// <summary>The first along the load, in Hz; null if it does not converge.</summary>
    public double? Frequency(double[] heights) =>
        model.BareMasses is { } onFloors && !Array.Exists(Outriggers, outrigger => outrigger is { OnFloors: null })
            ? Vibration.Frequency(onFloors, Outriggers)
            : JointVibration.Frequency(model, this, heights);

    private static MatrixSpan Cleared(ref double[] memory, int rows, int columns)
    {
        memory = memory.Length >= rows * columns ? memory : new double[rows * columns];
        Array.Clear(memory, 0, rows * columns);
        return new MatrixSpan(memory, rows, columns);
    }

    /// <summary>Finds x from the bare building's displacements, and returns Wᵀx.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<double> Resist(ReadOnlySpan<double> q, double[]? allForces)
    {
        var x = Cleared(ref forces, 1, Size).Values;
        var held = Cleared(ref reactions, 1, q.Length).Values;
        var (row, joint) = (0, 0);
        foreach (var outrigger in Outriggers)
        {
            for (var k = 0; k < outrigger?.Stiffness.Rank; k++)
            {
                x[row++] = Vectors.Dot(outrigger.Stiffness.Deformations.Row(k), q[joint..]);
            }

            joint += outrigger?.Stiffness.Unknowns.Length ?? 0;
        }

        for (var j = 0; j < ownUnknowns.Count && allForces is not null; j++)
        {
            x[rank + j] = allForces[ownUnknowns[j]];
        }

        Factored.Solve(x);
        (row, joint) = (0, 0);
        foreach (var outrigger in Outriggers)
        {
            for (var k = 0; k < outrigger?.Stiffness.Rank; k++)
            {
                Vectors.AddScaled(x[row++], outrigger.Stiffness.Deformations.Row(k), held[joint..]);
            }

            joint += outrigger?.Stiffness.Unknowns.Length ?? 0;
        }

        return held;
    }

    // Outriggers that touch may share their own joints.
    private void ListUnknowns()
    {
        positions.Clear();
        columns.Clear();
        ownUnknowns.Clear();
        rank = 0;
        foreach (var outrigger in Outriggers)
        {
            rank += outrigger?.Stiffness.Rank ?? 0;
            foreach (var unknown in outrigger?.Stiffness.Unknowns ?? [])
            {
                positions.Add(model.Retained.PositionOf(unknown));
                columns.Add(bare!.UnderRetained(positions[^1]));
            }

            foreach (var unknown in outrigger?.Stiffness.OwnUnknowns ?? [])
            {
                if (!ownUnknowns.Contains(unknown))
                {
                    ownUnknowns.Add(unknown);
                }
            }
        }
    }

    /// <summary>Adds one outrigger's part of I and of Wₚᵀ.</summary>
    private void AddOwnJoints(OutriggerStiffness stiffness, int firstRow, MatrixSpan s)
    {
        for (var k = 0; k < stiffness.Rank; k++)
        {
            s[firstRow + k, firstRow + k] += 1;
        }

        for (var j = 0; j < stiffness.OwnUnknowns.Length; j++)
        {
            var row = rank + ownUnknowns.IndexOf(stiffness.OwnUnknowns[j]);
            for (var k = 0; k < stiffness.Rank; k++)
            {
                s[row, firstRow + k] = stiffness.OwnDeformations[k, j];
            }
        }
    }
}
