using OutriggerFE.Buildings;
using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>The core as a few beams of high degree, with its properties, mass and load as they really vary.</summary>
internal sealed class FineCore : ICoreMesh
{
    private readonly Storeys storeys;
    private readonly Stick stick;
    private readonly List<Node> nodes = [];
    private readonly List<SpectralBeam> beams = [];
    private readonly Lazy<FineWeight> weight;
    private readonly double pDelta;

    public FineCore(Structure structure, StickModel model, double[] heights, int modes, int refinement)
    {
        storeys = model.Storeys;
        stick = model.StickAt(heights);
        weight = new(() => new FineWeight(beams, model.LeaningMass(heights)));
        pDelta = model.Building.PDelta;
        var elements = new FineSpacing(model, stick, heights, modes, refinement).Elements;
        var sliver = storeys.Height * Math.Min(0.01, 0.2 / elements.Count);
        Direction Free(double z) => z > 0 || stick.FoundationColumns is not null ? Direction.Ry : Direction.None;
        Node? Chord(double z) =>
            stick.FrameOnColumns ? structure.AddNode("the perimeter", new(0, 0, z), Free(z)) : null;

        nodes.Add(structure.AddNode("the core at the base", default, Direction.Ux | Direction.Ry));
        var footChord = Chord(0);
        if (footChord is not null && stick.FoundationColumns is { } springs)
        {
            structure.Add(Spring.Grounded(footChord, Direction.Ry, springs * Math.Pow(stick.Columns!.Distance, 2) / 2));
        }

        foreach (var (height, degree) in elements)
        {
            var foot = nodes[^1];
            var headChord = Chord(height);
            var head = structure.AddNode("the core", new(0, 0, height), Direction.Ux | Direction.Ry);
            (Node Foot, Node Head)? chords = footChord is null || headChord is null ? null : (footChord, headChord);
            beams.Add(SpectralBeam.AddTo(structure, foot, head, degree, SectionAt, chords));
            if (beams[^1].Length < sliver)
            {
                structure.MeasureFrom(foot, head);
                if (chords is { } chord)
                {
                    structure.MeasureFrom(chord.Foot, chord.Head);
                }
            }

            nodes.Add(head);
            footChord = headChord;
        }
    }

    public GeometricStiffness[] Weights =>
        field ??= [.. beams.Select((beam, i) => beam.Under(z => weight.Value.Above(i, z)))];

    // A thin slice has no room to bend, so it buckles when P reaches the sum of the shear rigidities.
    public double ShearBuckling => beams.Select((beam, i) =>
    {
        var section = SectionAt(beam.Foot + 1e-9 * beam.Length);
        return (section.GA + section.RackingGA) / weight.Value.Above(i, beam.Foot);
    }).Min();

    public Node NodeAt(double height) => nodes.MinBy(node => Math.Abs(node.Position.Z - height))!;

    public NodalLoads Loads(Load load)
    {
        var loads = new NodalLoads().Add(nodes[0][Direction.Ux], load.Shear(storeys, 0));
        foreach (var beam in beams)
        {
            var forces = beam.Loads(z => load.Shear(storeys, z));
            for (var i = 0; i < forces.Length; i++)
            {
                loads.Add(beam.Dofs[i], forces[i]);
            }
        }

        return loads;
    }

    public double ColumnFlexibility(double from, double to) =>
        Between(from, to)
            .SelectMany(beam => beam.Quadrature)
            .Sum(point => point.Weight / stick.Columns!.EA.At(point.Height / storeys.Height));

    // From the end forces, which converge twice as fast as the curvature.
    public double BaseMoment(Solution solution, Load load)
    {
        var at = Array.IndexOf(beams[0].Dofs, nodes[0][Direction.Ry]);
        var leaning = pDelta > 0 ? pDelta * solution.EndForces(Weights[0])[at] : 0;
        return beams[0].Loads(z => load.Shear(storeys, z))[at] + leaning - solution.EndForces(beams[0])[at];
    }

    public double[] Sway(Solution solution)
    {
        var sway = new double[storeys.Count + 1];
        var floor = 1;
        foreach (var beam in beams)
        {
            var deformations = solution.Deformations(beam);
            for (; floor < sway.Length && storeys.Level(floor) <= beam.Head; floor++)
            {
                sway[floor] = beam.StateAt(storeys.Level(floor), deformations).Sway;
            }
        }

        return sway;
    }

    public StoreyForces Forces(Solution solution, Load load, int storey)
    {
        // The moment jumps at an outrigger, so each end is read just inside the storey.
        var inside = 1e-11 * storeys.Height;
        double Moment(double z) => SectionAt(z).EI * StateAt(solution, z).Curvature;

        var middle = storeys.MidHeight(storey);
        var state = StateAt(solution, middle);
        var shear = load.Shear(storeys, middle) + LeaningShear(BeamAt(middle), middle, state);
        var overturning = stick.FrameOnColumns ? load.Moment(storeys, middle) + LeaningMoment(solution, middle) : 0;
        return new StoreyForces(
            Moment(storeys.Level(storey - 1) + inside),
            Moment(storeys.Level(storey) - inside),
            shear - SectionAt(middle).RackingGA * state.Racking,
            stick.FrameOnColumns ? (overturning - Moment(middle)) / stick.Columns!.Distance : 0
        );
    }

    /// <summary>
    /// At each of Gauss's points in a truss: its part of the couple ∫GA (w′ − φ), and the angle w′ that it works
    /// through.
    /// </summary>
    public IEnumerable<EnergyTerm> Carried(Solution solution, Bracing bracing, double height)
    {
        foreach (var beam in Between(height - bracing.Depth / 2, height + bracing.Depth / 2))
        {
            var deformations = solution.Deformations(beam);
            foreach (var (z, length) in beam.Quadrature)
            {
                var state = beam.StateAt(z, deformations);
                yield return new EnergyTerm(length * bracing.GA * state.Racking, state.Slope);
            }
        }
    }

    /// <summary>P w′: what the weight adds to the shear.</summary>
    private double LeaningShear(int beam, double height, SpectralState state) =>
        pDelta > 0 ? pDelta * weight.Value.Above(beam, height) * state.Slope : 0;

    /// <summary>∫ P w′ above a height: what the weight adds to the overturning moment.</summary>
    private double LeaningMoment(Solution solution, double height)
    {
        var moment = 0.0;
        for (var i = BeamAt(height); i < beams.Count && pDelta > 0; i++)
        {
            var deformations = solution.Deformations(beams[i]);
            var foot = Math.Max(height, beams[i].Foot);
            foreach (var point in Legendre.Rule(8))
            {
                var z = foot + (beams[i].Head - foot) * (1 + point.Xi) / 2;
                var length = (beams[i].Head - foot) * point.Weight / 2;
                moment += length * LeaningShear(i, z, beams[i].StateAt(z, deformations));
            }
        }

        return moment;
    }

    private int BeamAt(double height) => beams.FindIndex(beam => beam.Head >= height);

    private IEnumerable<SpectralBeam> Between(double from, double to) =>
        beams.Where(beam => beam.Foot + beam.Head > 2 * from && beam.Foot + beam.Head < 2 * to);

    private SpectralState StateAt(Solution solution, double height)
    {
        var beam = beams[BeamAt(height)];
        return beam.StateAt(height, solution.Deformations(beam));
    }

    private SpectralSection SectionAt(double height)
    {
        var s = height / storeys.Height;
        return new SpectralSection(
            stick.CoreEI.At(s),
            stick.CoreGA?.At(s) ?? double.PositiveInfinity,
            stick.Mass?.At(s) ?? 0,
            stick.FrameGA?.At(s) ?? 0,
            stick is { FrameOnColumns: true, Columns: { } columns }
                ? columns.EA.At(s) * columns.Distance * columns.Distance / 2
                : 0
        );
    }
}
