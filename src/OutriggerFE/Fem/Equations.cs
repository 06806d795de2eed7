using System.Collections.Concurrent;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Fem.Modes;

namespace OutriggerFE.Fem;

/// <summary>
/// A structure's stiffness equations K q = f, assembled and factored. A slender beam's K loses digits as the fourth
/// power of its element count, so each solution is refined against the elements' own forces to recover them.
/// </summary>
internal sealed class Equations
{
    private const double WantedError = 1e-11;
    private const double RoughError = 1e-9;

    // Refinement that gains less than this in a step means that K is singular to within rounding.
    private const double SlowestContraction = 0.2;

    private readonly ISymmetricMatrix stiffness;
    private readonly IFactor factor;
    private readonly ReducedElement[] reduced;
    private readonly Lazy<ConcurrentDictionary<Element, ReducedElement>> byElement;
    private readonly Lazy<MassMatrix> mass;
    private readonly double contraction;

    /// <summary>Freezes the structure and factors it with CSparse. A mechanism is refused, even unloaded.</summary>
    public Equations(Structure structure)
        : this(structure, size => new SparseMatrix(size)) { }

    /// <param name="structure">It is frozen.</param>
    /// <param name="storage">Makes the matrix, for so many unknowns.</param>
    /// <param name="holdsUnconnected">Whether an unknown that no element touches is held, and not refused.</param>
    public Equations(Structure structure, Func<int, ISymmetricMatrix> storage, bool holdsUnconnected = false)
    {
        Structure = structure;
        Unknowns = new Unknowns(structure);
        stiffness = Unknowns.Averages.Count > 0
            ? new AveragedMatrix(storage(Unknowns.Count), Unknowns.Count, Unknowns.Averages)
            : storage(Unknowns.Count);
        var own = Assemble(structure.Elements);
        Unconnected = holdsUnconnected ? FindUnconnected(own) : [];
        Element[] springs = [.. Unconnected.Keys.Where(unknown => Unconnected[unknown] == 0).Select(Holding)];
        Elements = [.. structure.Elements, .. springs];
        reduced = [.. own, .. Assemble(springs)];
        byElement = new(ByElement);
        mass = new(() => new MassMatrix(structure, Unknowns));
        factor = Factor();
        (contraction, var probe) = Probe();
        if (!IsStable)
        {
            throw Mechanism(Loosest(probe));
        }
    }

    private Equations(Equations elastic, IReadOnlyList<Element> softening)
    {
        Structure = elastic.Structure;
        Unknowns = elastic.Unknowns;
        Unconnected = elastic.Unconnected;
        Elements = [.. elastic.Elements, .. softening];
        stiffness = elastic.stiffness.Copy();
        reduced = [.. elastic.reduced, .. Assemble(softening)];
        byElement = new(ByElement);
        mass = elastic.mass;
        factor = stiffness.Factor() ?? Nudged() ?? throw Mechanism(0);
        contraction = Probe().Contraction;
    }

    public Structure Structure { get; }

    public Unknowns Unknowns { get; }

    public IReadOnlyList<Element> Elements { get; }

    /// <summary>
    /// The unknowns that nothing touches but springs to the ground, each with their stiffness, if any.
    /// </summary>
    public Dictionary<int, double> Unconnected { get; }

    public MassMatrix Mass => mass.Value;

    /// <summary>Whether K is positive definite, and clearly so beside rounding.</summary>
    public bool IsStable => BuckledModes == 0 && contraction < SlowestContraction;

    /// <summary>How many buckling loads the weight has passed: the negative pivots of K.</summary>
    public int BuckledModes => factor.NegativePivots;

    /// <summary>
    /// The equations with P-delta: K − factor K_G. They can be solved beyond buckling too, so ask
    /// <see cref="IsStable"/>.
    /// </summary>
    public Equations Softened(IEnumerable<GeometricStiffness> weights, double factor) =>
        new(this, [.. weights.Select(weight => weight.Times(-factor))]);

    /// <summary>One of the <see cref="Elements"/>, or any other on these nodes, in terms of the unknowns.</summary>
    public ReducedElement Reduced(Element element) =>
        byElement.Value.GetOrAdd(element, (other, unknowns) => new ReducedElement(other, unknowns), Unknowns);

    public Solution Solve(NodalLoads loads) => new(this, Solve(Unknowns.Reduce(loads)), loads);

    /// <summary>The lowest modes, ascending; fewer than asked for only if no more exist.</summary>
    public IReadOnlyList<Mode> LowestModes(int count) => EigenSolver.LowestModes(this, count);

    /// <summary>The least λ of K φ = λ K_G φ.</summary>
    public double BucklingFactor(IEnumerable<GeometricStiffness> weights)
    {
        var geometric = new BlockMatrix(Unknowns.Count);
        foreach (var weight in weights.Select(Reduced))
        {
            geometric.Add(weight.Unknowns, weight.Stiffness());
        }

        return EigenSolver.LowestEigenvalue(this, geometric);
    }

    /// <summary>K⁻¹ f.</summary>
    public double[] Solve(double[] f) => Solve(f, WantedError);

    /// <summary>K⁻¹ f, to about nine digits.</summary>
    public double[] SolveRoughly(double[] f) => Solve(f, RoughError);

    /// <summary>Overwrites F with K⁻¹ F, for a load in each column, to about nine digits.</summary>
    public void SolveRoughly(Dense f)
    {
        var steps = Refinements(RoughError);
        if (steps == 0)
        {
            factor.Solve(f);
            return;
        }

        var q = f.Copy();
        factor.Solve(q);
        for (var step = 1; step <= steps; step++)
        {
            var residual = step < steps ? f.Copy() : f;
            Array.ForEach(reduced, element => element.SubtractResistance(q, residual));
            factor.Solve(residual);
            Vectors.AddScaled(1, residual.Span.Values, q.Span.Values);
        }

        q.Span.Values.CopyTo(f.Span.Values);
    }

    /// <summary>f − K q, element by element.</summary>
    public double[] Residual(double[] f, double[] q)
    {
        var residual = (double[])f.Clone();
        foreach (var element in reduced)
        {
            element.SubtractResistance(q, residual);
        }

        foreach (var (unknown, average) in Unknowns.Averages)
        {
            average.Spread(new MatrixSpan(residual, residual.Length, 1), unknown);
        }

        return residual;
    }

    /// <summary>
    /// How many λ of K φ = λ B φ lie below a value: the negative pivots of K − λ B (Sylvester's law).
    /// </summary>
    public int CountBelow(double eigenvalue, BlockMatrix b)
    {
        var shifted = stiffness.Copy();
        b.AddTo(shifted, -eigenvalue);
        return shifted.Factor()?.NegativePivots ?? CountBelow(eigenvalue * (1 + 1e-9), b);
    }

    private double[] Solve(double[] f, double wantedError)
    {
        var q = factor.Solve(f);
        for (var step = 0; step < Refinements(wantedError); step++)
        {
            Vectors.AddScaled(1, factor.Solve(Residual(f, q)), q);
        }

        return q;
    }

    private int Refinements(double wantedError) =>
        contraction <= wantedError
            ? 0
            : (int)(Math.Log(wantedError) / Math.Log(Math.Min(contraction, SlowestContraction)));

    private Dictionary<int, double> FindUnconnected(ReducedElement[] elements)
    {
        var onSprings = new double[Unknowns.Count];
        for (var i = 0; i < elements.Length; i++)
        {
            if (Structure.Elements[i] is Spring { From: null } && elements[i].Unknowns is [var unknown])
            {
                onSprings[unknown] += elements[i].Stiffness()[0, 0];
            }
        }

        var unconnected = Enumerable.Range(0, Unknowns.Count).Where(i => stiffness.Diagonal(i) == onSprings[i]);
        return unconnected.ToDictionary(unknown => unknown, unknown => onSprings[unknown]);
    }

    private Spring Holding(int unknown)
    {
        var (node, direction) = Structure.Identify(Unknowns.DofOf(unknown));
        return Spring.Grounded(node, direction, 1);
    }

    private ConcurrentDictionary<Element, ReducedElement> ByElement()
    {
        ConcurrentDictionary<Element, ReducedElement> all = new(concurrencyLevel: 1, capacity: reduced.Length);
        for (var i = 0; i < reduced.Length; i++)
        {
            all[Elements[i]] = reduced[i];
        }

        return all;
    }

    private ReducedElement[] Assemble(IReadOnlyList<Element> elements)
    {
        var all = new ReducedElement[elements.Count];
        for (var i = 0; i < all.Length; i++)
        {
            all[i] = new ReducedElement(elements[i], Unknowns);
            stiffness.Add(all[i].Unknowns, all[i].Stiffness());
        }

        return all;
    }

    private IFactor Factor()
    {
        for (var i = 0; i < Unknowns.Count; i++)
        {
            if (!double.IsFinite(stiffness.Diagonal(i)))
            {
                throw new StructureException($"The stiffness at {Unknowns.Describe(i)} is not a finite number.");
            }

            if (stiffness.Diagonal(i) <= 0)
            {
                throw Mechanism(i);
            }
        }

        // If a pivot is exactly zero, the largest displacement of a slightly stiffer matrix is the mechanism's.
        return stiffness.Factor() ?? throw Mechanism(Loosest(Nudged()?.Solve(ProbeLoad()) ?? ProbeLoad()));
    }

    private IFactor? Nudged()
    {
        var nudged = stiffness.Copy();
        for (var i = 0; i < Unknowns.Count; i++)
        {
            nudged.Add(i, i, 1e-12 * stiffness.Diagonal(i));
        }

        return nudged.Factor();
    }

    /// <summary>The share of the error that a step of refinement leaves, under a load on every unknown.</summary>
    private (double Contraction, double[] Displacements) Probe()
    {
        var f = ProbeLoad();
        var q = factor.Solve(f);
        var residual = Residual(f, q);
        var left = Math.Abs(Vectors.Dot(residual, factor.Solve(residual)));
        return (left == 0 ? 0 : Math.Sqrt(left / Math.Abs(Vectors.Dot(f, q))), q);
    }

    private double[] ProbeLoad()
    {
        var f = Vectors.Scattered(Unknowns.Count, seed: 0);
        for (var i = 0; i < f.Length; i++)
        {
            f[i] *= Math.Sqrt(Math.Abs(stiffness.Diagonal(i)));
        }

        return f;
    }

    private int Loosest(double[] q) => Enumerable.Range(0, q.Length).MaxBy(i => q[i] * q[i] * stiffness.Diagonal(i));

    private StructureException Mechanism(int unknown) =>
        new($"The structure is a mechanism: nothing, or next to nothing, resists {Unknowns.Describe(unknown)}.");
}
