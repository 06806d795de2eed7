using OutriggerFE.Fem;

namespace OutriggerFE.Idealisations.Tubes;

/// <summary>
/// A tube is its own mirror image in x and in y, so each of its modes is even (+1) or odd (−1) in each. Tying every
/// node to its image leaves a quarter of the unknowns, and keeps apart the equal frequencies of a square plan.
/// </summary>
internal sealed record Symmetry(string Direction, Motion Motion, int ParityX, int ParityY)
{
    public static Symmetry SwayX { get; } = new("x", Motion.Ux, -1, 1);

    /// <summary>The fourth class, even in both, only moves vertically, and has no mass.</summary>
    public static IReadOnlyList<Symmetry> WithMass { get; } =
    [SwayX, new("y", Motion.Uy, 1, -1), new("torsion", Motion.Rz, -1, -1)];

    public void Impose(TubeModel model)
    {
        var plan = model.Layout.Columns;
        var imageInX = Array.ConvertAll(plan, column => Array.IndexOf(plan, column with { X = -column.X }));
        var imageInY = Array.ConvertAll(plan, column => Array.IndexOf(plan, column with { Y = -column.Y }));
        for (var floor = 1; floor < model.Core.Length; floor++)
        {
            var (nodes, core) = (model.Perimeter[floor], model.Core[floor]);
            Mirror(model.Structure, core, core, core, Motion.All);
            for (var i = 0; i < nodes.Length; i++)
            {
                // The diaphragm already ties the other three motions.
                Mirror(
                    model.Structure,
                    nodes[i],
                    nodes[imageInX[i]],
                    nodes[imageInY[i]],
                    Motion.Uz | Motion.Rx | Motion.Ry
                );
            }
        }
    }

    private void Mirror(Structure structure, Node node, Node imageInX, Node imageInY, Motion motions)
    {
        foreach (var motion in Node.Motions.Where(motion => (motions & motion) != 0))
        {
            // A mirror reverses the translation across it, and the rotations about axes that lie in it.
            var signX = motion is Motion.Ux or Motion.Ry or Motion.Rz ? -ParityX : ParityX;
            var signY = motion is Motion.Uy or Motion.Rx or Motion.Rz ? -ParityY : ParityY;
            if ((node == imageInX && signX < 0) || (node == imageInY && signY < 0))
            {
                structure.Fix(node, motion);
            }
            else if (node.Position.X < 0)
            {
                structure.Tie(node, motion, new Term(imageInX[motion], signX));
            }
            else if (node.Position.Y < 0)
            {
                structure.Tie(node, motion, new Term(imageInY[motion], signY));
            }
        }
    }
}
