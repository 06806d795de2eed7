using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem.Elements;

/// <summary>A <see cref="SpectralBeam"/>'s properties at one height. GA is infinite if it does not shear.</summary>
internal readonly record struct SpectralSection(double EI, double GA, double Mass, double RackingGA, double ChordEI);

/// <summary>A <see cref="SpectralBeam"/>'s fields at one height. The racking strain is w′ − φ.</summary>
internal readonly record struct SpectralState(double Sway, double Slope, double Curvature, double Racking);

/// <summary>
/// An upright beam of high order and varying section that sways along x, beside a layer that racks with it:
/// <code>
///   energy = ½ ∫ EI θ′² + GA (w′ − θ)² + RackingGA (w′ − φ)² + ChordEI φ′²
/// </code>
/// φ is the rotation of the layer's chords, or zero without them. The strains θ′, w′ − θ and φ′ are Legendre series, so
/// nothing locks and the error falls exponentially with the degree. The deformations are the foot's displacements,
/// followed by the terms of each series.
/// </summary>
internal sealed class SpectralBeam : Element
{
    // The first deformations, and the first degrees of freedom, are w, θ and φ at the foot.
    private const int FootSway = 0;
    private const int FootRotation = 1;
    private const int FootChord = 2;
    private const int FirstCurvature = 3;

    // The degrees of freedom go on with w, θ and φ at the head, and then the inner modes.
    private const int HeadRotation = 4;
    private const int HeadChord = 5;
    private const int FirstInner = 6;

    private readonly Func<double, SpectralSection> sectionAt;
    private readonly int terms;
    private readonly int firstShear;
    private readonly int firstChord;
    private readonly int size;
    private readonly Dense deformations;
    private readonly Dense rigidity;

    private SpectralBeam(Dof[] dofs, double foot, double head, int terms, Func<double, SpectralSection> sectionAt)
        : base(dofs)
    {
        Foot = foot;
        Head = head;
        this.terms = terms;
        this.sectionAt = sectionAt;
        var middle = sectionAt((foot + head) / 2);
        firstShear = FirstCurvature + terms;
        firstChord = firstShear + (double.IsFinite(middle.GA) ? terms : 0);
        size = firstChord + (middle.ChordEI > 0 ? terms : 0);
        deformations = Kinematics(new Flexure(middle.EI, middle.GA).ShearRatio(Length));
        rigidity = IntegrateRigidity();
    }

    /// <summary>The height of the lower end.</summary>
    public double Foot { get; }

    /// <summary>The height of the upper end.</summary>
    public double Head { get; }

    public double Length => Head - Foot;

    /// <summary>Gauss's points along the beam: each height with its weight.</summary>
    public IEnumerable<(double Height, double Weight)> Quadrature => Rule.Select(p => (HeightOf(p), WeightOf(p)));

    private Legendre[] Rule => Legendre.Rule(terms + 3);

    /// <summary>Adds a beam whose strains have the given degree. Any chords turn with their own nodes' Ry.</summary>
    public static SpectralBeam AddTo(
        Structure structure,
        Node foot,
        Node head,
        int degree,
        Func<double, SpectralSection> sectionAt,
        (Node Foot, Node Head)? chords = null
    )
    {
        var middle = sectionAt((foot.Position.Z + head.Position.Z) / 2);
        var inner = degree - 1 + (double.IsFinite(middle.GA) ? degree + 1 : 0) + (chords is null ? 0 : degree);

        // Without chords φ is zero, as Rx is in a plane model.
        Dof[] dofs =
        [
            foot[Direction.Ux],
            foot[Direction.Ry],
            chords?.Foot[Direction.Ry] ?? foot[Direction.Rx],
            head[Direction.Ux],
            head[Direction.Ry],
            chords?.Head[Direction.Ry] ?? head[Direction.Rx],
            .. structure.AddInnerModes(head, inner),
        ];
        return structure.Add(new SpectralBeam(dofs, foot.Position.Z, head.Position.Z, degree + 1, sectionAt));
    }

    public override Dense Deformations() => deformations;

    public override Dense Rigidity() => rigidity;

    public override Dense? Mass()
    {
        var mass = new Dense(size, size);
        Span<double> sway = stackalloc double[size];
        foreach (var point in Rule)
        {
            SwayRow(point, sway);
            mass.AddOuter(WeightOf(point) * sectionAt(HeightOf(point)).Mass, sway, sway);
        }

        return mass.Congruence(deformations);
    }

    /// <summary>The nodal forces that do the work ∫ V δw′, where V(z) is all the lateral load above z.</summary>
    public double[] Loads(Func<double, double> shear)
    {
        var work = new double[size];
        Span<double> slope = stackalloc double[size];
        foreach (var point in Rule)
        {
            SlopeRow(point, slope);
            Vectors.AddScaled(WeightOf(point) * shear(HeightOf(point)), slope, work);
        }

        return deformations.TransposeTimes(work);
    }

    /// <summary>∫ P w′², where P(z) is the weight above z.</summary>
    public GeometricStiffness Under(Func<double, double> weight)
    {
        var integral = new Dense(size, size);
        Span<double> slope = stackalloc double[size];
        foreach (var point in Rule)
        {
            SlopeRow(point, slope);
            integral.AddOuter(WeightOf(point) * weight(HeightOf(point)), slope, slope);
        }

        return new GeometricStiffness(Dofs, deformations, integral);
    }

    /// <summary>The fields at a height, from the element's deformations.</summary>
    public SpectralState StateAt(double height, double[] e)
    {
        var point = new Legendre(2 * (height - Foot) / Length - 1);
        Span<double> row = stackalloc double[size];
        SwayRow(point, row);
        var sway = Vectors.Dot(row, e);
        SlopeRow(point, row);
        var slope = Vectors.Dot(row, e);
        SubtractChordRow(point, row);
        var curvature = Vectors.Dot(e.AsSpan(FirstCurvature, terms), point.Values);
        return new SpectralState(sway, slope, curvature, Vectors.Dot(row, e));
    }

    private double HeightOf(Legendre point) => Foot + Length * (1 + point.Xi) / 2;

    private double WeightOf(Legendre point) => Length * point.Weight / 2;

    /// <summary>
    /// With θ′ = Σ aₖPₖ and w′ − θ = Σ bₖPₖ, the ends give θ₂ − θ₁ = L a₀ and
    /// Δ = w₂ − w₁ − L (θ₁ + θ₂)/2 = L b₀ − L² a₁/6.
    /// Δ is split between a₁ and b₀ as in a prismatic beam, and one inner mode corrects the split.
    /// </summary>
    private Dense Kinematics(double shearRatio)
    {
        var b = new Dense(size, Dofs.Length);
        var inner = FirstInner;
        b[FootSway, FootSway] = b[FootRotation, FootRotation] = b[FootChord, FootChord] = 1;
        b[FirstCurvature, FootRotation] = -1 / Length;
        b[FirstCurvature, HeadRotation] = 1 / Length;
        ReadOnlySpan<double> delta = [-1, -Length / 2, 0, 1, -Length / 2, 0];
        Vectors.AddScaled(-6 / (Length * Length * (1 + shearRatio)), delta, b.Row(FirstCurvature + 1));
        if (firstChord > firstShear)
        {
            Vectors.AddScaled(shearRatio / (Length * (1 + shearRatio)), delta, b.Row(firstShear));
            b[FirstCurvature + 1, inner] = 6 / Length;
            b[firstShear, inner] = 1;
            inner++;
        }

        if (size > firstChord)
        {
            b[firstChord, FootChord] = -1 / Length;
            b[firstChord, HeadChord] = 1 / Length;
        }

        for (var row = FirstCurvature + 2; row < size; row++)
        {
            if (row != firstShear && row != firstChord)
            {
                b[row, inner++] = 1;
            }
        }

        return b;
    }

    private Dense IntegrateRigidity()
    {
        var d = new Dense(size, size);
        Span<double> row = stackalloc double[size];
        foreach (var point in Rule)
        {
            var section = sectionAt(HeightOf(point));
            ReadOnlySpan<double> rigidities =
                firstChord > firstShear ? [section.EI, section.GA, section.ChordEI] : [section.EI, section.ChordEI];
            for (int series = 0, first = FirstCurvature; first < size; series++, first += terms)
            {
                row.Clear();
                point.Values.AsSpan(0, terms).CopyTo(row[first..]);
                d.AddOuter(WeightOf(point) * rigidities[series], row, row);
            }

            if (section.RackingGA > 0)
            {
                SlopeRow(point, row);
                SubtractChordRow(point, row);
                d.AddOuter(WeightOf(point) * section.RackingGA, row, row);
            }
        }

        return d;
    }

    // w = w₁ + θ₁ z + ∫∫θ′ + ∫(w′ − θ).
    private void SwayRow(Legendre point, Span<double> row)
    {
        row.Clear();
        row[FootSway] = 1;
        row[FootRotation] = Length * (1 + point.Xi) / 2;
        Vectors.AddScaled(Length * Length / 4, point.SecondIntegrals.AsSpan(0, terms), row[FirstCurvature..]);
        Vectors.AddScaled(Length / 2, point.Integrals.AsSpan(0, firstChord - firstShear), row[firstShear..]);
    }

    private void SlopeRow(Legendre point, Span<double> row)
    {
        row.Clear();
        row[FootRotation] = 1;
        Vectors.AddScaled(Length / 2, point.Integrals.AsSpan(0, terms), row[FirstCurvature..]);
        point.Values.AsSpan(0, firstChord - firstShear).CopyTo(row[firstShear..]);
    }

    private void SubtractChordRow(Legendre point, Span<double> row)
    {
        row[FootChord] = -1;
        Vectors.AddScaled(-Length / 2, point.Integrals.AsSpan(0, size - firstChord), row[firstChord..]);
    }
}
