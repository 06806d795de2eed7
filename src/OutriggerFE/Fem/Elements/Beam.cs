using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem.Elements;

/// <summary>
/// A prismatic Timoshenko beam in space, exact for loads at its ends. Its six deformations are uncoupled:
/// <code>
///   elongation                          EA / L
///   twist                               GJ / L
///   in each plane  θ₂ − θ₁              EI / L             uniform bending
///                  θ₁ + θ₂ − 2 chord    3 EI / L (1 + Φ)   double curvature, with shear
/// </code>
/// </summary>
/// <param name="start">The first node.</param>
/// <param name="end">The second node.</param>
/// <param name="section">Its rigidities and mass.</param>
/// <param name="depth">The direction of the section's depth: a unit vector square to the beam.</param>
internal sealed class Beam(Node start, Node end, FrameSection section, Vector3D depth)
    : Element(DofsOf(Direction.All, start, end))
{
    public Node Start => start;

    public Node End => end;

    public FrameSection Section => section;

    public Vector3D Depth => depth;

    /// <summary>The lengths at each end that neither bend nor shear. They still stretch and twist.</summary>
    public (double Start, double End) RigidEnds { get; init; }

    /// <summary>Whether half the mass sits at each end, instead of following the deflected shape.</summary>
    public bool LumpsMass { get; init; }

    /// <summary>The forces that each end does not pass on. Local x runs along it, and y along its depth.</summary>
    public (Direction Start, Direction End) Releases { get; init; }

    /// <summary>Rigid arms from the nodes to the beam's own ends.</summary>
    public (Vector3D Start, Vector3D End) Offsets { get; init; }

    public double Length => Chord.Length;

    private Vector3D Chord => end.Position - start.Position + (Offsets.End - Offsets.Start);

    private double ClearLength => Length - RigidEnds.Start - RigidEnds.End;

    private Vector3D Axis => Chord.Unit;

    public override Dense Deformations()
    {
        var axis = Axis;
        var b = new Dense(6, 12);
        Fill(b.Row(0), -axis, default, axis, default);
        Fill(b.Row(1), default, -axis, default, axis);
        Bend(2, depth);
        Bend(4, axis.Cross(depth));
        for (var row = 0; row < b.Rows && Offsets != default; row++)
        {
            AddArm(b.Row(row), Offsets.Start);
            AddArm(b.Row(row)[6..], Offsets.End);
        }

        return b;

        void Bend(int row, Vector3D deflection)
        {
            var turn = axis.Cross(deflection);
            var chord = 2 / ClearLength;
            Fill(b.Row(row), default, -turn, default, turn);
            Fill(
                b.Row(row + 1),
                chord * deflection,
                (1 + chord * RigidEnds.Start) * turn,
                -chord * deflection,
                (1 + chord * RigidEnds.End) * turn
            );
        }
    }

    public override Dense Rigidity()
    {
        var clear = ClearLength;
        double DoubleCurvature(Flexure plane) => 3 * plane.EI / (clear * (1 + plane.ShearRatio(clear)));

        var d = Dense.Diagonal(
            section.EA / Length,
            section.GJ / Length,
            section.InPlane.EI / clear,
            DoubleCurvature(section.InPlane),
            section.OutOfPlane.EI / clear,
            DoubleCurvature(section.OutOfPlane)
        );
        if (Releases != default)
        {
            var either = Releases.Start | Releases.End;
            d[0, 0] = either.HasFlag(Direction.Ux) ? 0 : d[0, 0];
            d[1, 1] = either.HasFlag(Direction.Rx) ? 0 : d[1, 1];
            Release(d, 2, Direction.Rz, either.HasFlag(Direction.Uy));
            Release(d, 4, Direction.Ry, either.HasFlag(Direction.Uz));
        }

        return d;
    }

    /// <summary>Translational inertia only. Consistent mass is ∫ m NᵀN on the centre line's static shapes.</summary>
    public override Dense? Mass()
    {
        var total = section.MassPerLength * Length;
        if (total == 0)
        {
            return null;
        }

        if (LumpsMass)
        {
            var half = total / 2;
            return Dense.Diagonal(half, half, half, 0, 0, 0, half, half, half, 0, 0, 0);
        }

        var mass = new Dense(12, 12);
        var shape = new double[12];
        (Vector3D, Flexure)[] planes = [(depth, section.InPlane), (Axis.Cross(depth), section.OutOfPlane)];
        foreach (var point in Legendre.Rule(4))
        {
            var s = (1 + point.Xi) / 2;
            Fill(shape, (1 - s) * Axis, default, s * Axis, default);
            mass.AddOuter(total * point.Weight / 2, shape, shape);
            foreach (var (deflection, plane) in planes)
            {
                // The chord, plus a parabola from uniform bending and a cubic from double curvature.
                var turn = Length / 2 * Axis.Cross(deflection);
                var parabola = s * (1 - s);
                var cubic = parabola * (1 - 2 * s) / (1 + plane.ShearRatio(Length));
                Fill(
                    shape,
                    (1 - s + cubic) * deflection,
                    (cubic + parabola) * turn,
                    (s - cubic) * deflection,
                    (cubic - parabola) * turn
                );
                mass.AddOuter(total * point.Weight / 2, shape, shape);
            }
        }

        return mass;
    }

    // The end of an arm moves along f by u·f + θ·(arm × f).
    private static void AddArm(Span<double> node, Vector3D arm)
    {
        var turn = new Vector3D(node[3], node[4], node[5]) + arm.Cross(new Vector3D(node[0], node[1], node[2]));
        turn.CopyTo(node[3..]);
    }

    /// <summary>
    /// Condenses the releases of one plane. A hinge puts its two stiffnesses in series, a slide leaves uniform bending,
    /// and any two releases leave nothing.
    /// </summary>
    private void Release(Dense d, int row, Direction moment, bool slides)
    {
        var atStart = Releases.Start.HasFlag(moment);
        var atEnd = Releases.End.HasFlag(moment);
        var uniform = d[row, row];
        var antisymmetric = d[row + 1, row + 1];
        if (atStart || atEnd)
        {
            var isLoose = slides || (atStart && atEnd) || uniform == 0;
            var series = isLoose ? 0 : uniform * antisymmetric / (uniform + antisymmetric);
            d[row, row] = d[row + 1, row + 1] = series;
            d[row, row + 1] = d[row + 1, row] = atStart ? series : -series;
        }
        else if (slides)
        {
            d[row + 1, row + 1] = 0;
        }
    }

    private static void Fill(Span<double> row, Vector3D u1, Vector3D theta1, Vector3D u2, Vector3D theta2)
    {
        u1.CopyTo(row);
        theta1.CopyTo(row[3..]);
        u2.CopyTo(row[6..]);
        theta2.CopyTo(row[9..]);
    }
}
