using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem.Elements.Shells;

/// <summary>
/// A flat, massless shell: a membrane with drilling rotations, and a plate. Its deformations are the motions of its
/// other corners, in its own axes, less the rigid-body motion of node 0. So D is its stiffness with node 0 held.
/// <code>
///   3 ───── 2     2         y        e = u, v, θz of corners 1, 2, …    membrane
///   │       │     │ ╲       │            w, θx, θy of corners 1, 2, …   plate
///   0 ───── 1     0 ─ 1     └─ x
/// </code>
/// The nodes of a warped quadrilateral are joined rigidly to the corners of its <see cref="Facet"/>.
/// </summary>
/// <param name="nodes">Three or four, in order round the edge, either way.</param>
/// <param name="section">Its thickness and material.</param>
internal sealed class Shell(Node[] nodes, ShellSection section) : Element(DofsOf(Direction.All, nodes))
{
    private readonly Facet facet = new(nodes);
    private Dense? rigidity;

    public IReadOnlyList<Node> Nodes => nodes;

    public ShellSection Section => section;

    public double Area => facet.Area;

    // The number of deformations of the membrane, and of the plate.
    private int Half => 3 * (nodes.Length - 1);

    public override Dense Deformations()
    {
        var b = new Dense(2 * Half, Dofs.Length);
        for (var i = 1; i < nodes.Length; i++)
        {
            var membrane = 3 * (i - 1);
            var plate = Half + membrane;
            Translation(b.Row(membrane), i, facet.AxisX);
            Translation(b.Row(membrane + 1), i, facet.AxisY);
            Rotation(b.Row(membrane + 2), i, facet.Normal);
            Translation(b.Row(plate), i, facet.Normal);
            Rotation(b.Row(plate + 1), i, facet.AxisX);
            Rotation(b.Row(plate + 2), i, facet.AxisY);
        }

        return b;
    }

    /// <summary>Formed once and shared: callers must not change it.</summary>
    public override Dense Rigidity() => rigidity ??= FormRigidity();

    private static void Rotation(Span<double> row, int corner, Vector3D axis)
    {
        (-axis).CopyTo(row[3..]);
        axis.CopyTo(row[(6 * corner + 3)..]);
    }

    // A point at an arm from a node moves along an axis by u·axis + θ·(arm × axis).
    private void Translation(Span<double> row, int corner, Vector3D axis)
    {
        var ownArm = -facet.Heights[corner] * facet.Normal;
        var firstArm = nodes[corner].Position - nodes[0].Position + ownArm;
        (-axis).CopyTo(row);
        (-firstArm.Cross(axis)).CopyTo(row[3..]);
        axis.CopyTo(row[(6 * corner)..]);
        ownArm.Cross(axis).CopyTo(row[(6 * corner + 3)..]);
    }

    private Dense MembraneStiffness(GaussPoint[] points) => nodes.Length switch
    {
        3 => TriangleMembrane.Stiffness(facet, points, section),
        _ when section.IsEtabsWall => EtabsWallMembrane.Stiffness(facet, points, section),
        _ => QuadrilateralMembrane.Stiffness(facet, points, section),
    };

    private Dense FormRigidity()
    {
        var points = GaussPoint.Rule(facet);
        var none = new Dense(3 + Half, 3 + Half);
        var plate = section.Bending == default ? none : PlateBending.Stiffness(facet, points, section);
        var membrane = section.Membrane == default ? none : MembraneStiffness(points);
        var d = new Dense(2 * Half, 2 * Half);
        for (var i = 0; i < Half; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                d[i, j] = d[j, i] = membrane[3 + i, 3 + j];
                d[Half + i, Half + j] = d[Half + j, Half + i] = plate[3 + i, 3 + j];
            }
        }

        return d;
    }
}
