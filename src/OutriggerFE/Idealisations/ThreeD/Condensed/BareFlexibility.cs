using System.Runtime.CompilerServices;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Idealisations.ThreeD.Condensed;

/// <summary>
/// The bare building's response to a unit force on each floor's motion, and on each unknown that an outrigger can
/// touch. The forces are solved in blocks, when they are first needed. Each response is kept as its results:
/// <code>
///   the floors' motions │ the core's base moment │ the flange's forces │ any columns' stresses
/// </code>
/// </summary>
internal sealed class BareFlexibility
{
    private const int BlockWidth = 32;

    private readonly CondensedModel model;
    private readonly Equations equations;
    private readonly bool withStresses;
    private readonly Lazy<UnitResponse[]>[] underFloors;
    private readonly Lazy<Lazy<UnitResponse[]>[]> underRetained;

    public BareFlexibility(CondensedModel model, Equations equations, bool withStresses)
    {
        this.model = model;
        this.equations = equations;
        this.withStresses = withStresses;
        underFloors = Blocks(model.FloorDofs.Length, SolveFloors);
        underRetained = new(() => Blocks(model.Retained.Count, SolveRetained));
        ResultCount = Results(new double[equations.Unknowns.Count]).Length;
    }

    public int ResultCount { get; }

    public Equations Equations => equations;

    /// <summary>Solves every block now, on all the cores.</summary>
    public void SolveAll() => Workers.Map([.. underFloors, .. underRetained.Value], block => block.Value);

    /// <summary>The results under a unit force on one of the floors' motions.</summary>
    public double[] UnderFloorForce(int motion) => underFloors[motion / BlockWidth].Value[motion % BlockWidth].Results;

    /// <summary>The response to a unit force on a retained unknown, by its position.</summary>
    public UnitResponse UnderRetained(int position) =>
        underRetained.Value[position / BlockWidth].Value[position % BlockWidth];

    private static Lazy<UnitResponse[]>[] Blocks(int count, Func<int[], UnitResponse[]> solve) =>
        [.. Enumerable.Range(0, count).Chunk(BlockWidth).Select(block => new Lazy<UnitResponse[]>(() => solve(block)))];

    private UnitResponse[] SolveFloors(int[] motions)
    {
        var forces = new Dense(equations.Unknowns.Count, motions.Length);
        for (var k = 0; k < motions.Length; k++)
        {
            var (touched, t) = equations.Unknowns.Rows([model.FloorDofs[motions[k]]]);
            for (var j = 0; j < touched.Length; j++)
            {
                forces[touched[j], k] = t[0, j];
            }
        }

        return Solve(forces, (q, _) => new UnitResponse(Results(q), [], 0, 0));
    }

    private UnitResponse[] SolveRetained(int[] positions)
    {
        var retained = model.Retained;
        var forces = new Dense(equations.Unknowns.Count, positions.Length);
        for (var k = 0; k < positions.Length; k++)
        {
            forces[retained[positions[k]], k] = 1;
        }

        return Solve(forces, (q, k) =>
        {
            var skipped = retained.FirstCoupled(positions[k]) - retained.Fixed;
            var flexibilities = new double[positions[k] + 1 - skipped];
            for (var i = 0; i < flexibilities.Length; i++)
            {
                flexibilities[i] = q[retained[i < retained.Fixed ? i : i + skipped]];
            }

            return new UnitResponse(Results(q), flexibilities, retained.Fixed, skipped);
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private UnitResponse[] Solve(Dense block, Func<double[], int, UnitResponse> keep)
    {
        equations.SolveRoughly(block);
        var q = new double[block.Rows];
        var columns = new UnitResponse[block.Columns];
        for (var k = 0; k < columns.Length; k++)
        {
            for (var i = 0; i < q.Length; i++)
            {
                q[i] = block[i, k];
            }

            columns[k] = keep(q, k);
        }

        return columns;
    }

    private double[] Results(double[] q)
    {
        var solution = new Solution(equations, q, new NodalLoads());
        return
        [
            .. solution.At(model.FloorDofs),
            JointForces.OfCore(model.Mesh, 1, solution).Foot,
            .. ColumnForces.InFlange(model.Mesh, solution),
            .. withStresses ? ColumnForces.Stresses(model.Mesh, solution) : [],
        ];
    }

    /// <summary>
    /// The response to one unit force: its results, and the displacements of its flexibilities up to itself.
    /// </summary>
    internal sealed record UnitResponse(double[] Results, double[] Flexibilities, int Fixed, int Skipped)
    {
        public double At(int position) => Flexibilities[position < Fixed ? position : position - Skipped];
    }
}
