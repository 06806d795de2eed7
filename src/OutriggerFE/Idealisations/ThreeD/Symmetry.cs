using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>
/// In a model that is its own mirror image in x and in y, each mode is even (+1) or odd (−1) in each. Constraining each
/// node to its image leaves a quarter of the unknowns, and lets the floors move in one direction only. An element's
/// images then deform as it does, so only a quarter of the elements are assembled.
/// </summary>
internal sealed record Symmetry(int ParityX, int ParityY, Direction Direction)
{
    // In metres: an element whose centre is this near a mirror has its image in the same place.
    private const double OnMirror = 1e-6;

    /// <summary>
    /// Sway in x, sway in y and twist. The fourth class, even in both, only moves vertically, and has no mass.
    /// </summary>
    public static IReadOnlyList<Symmetry> WithMass { get; } =
        [new(-1, 1, Direction.Ux), new(1, -1, Direction.Uy), new(-1, -1, Direction.Rz)];

    /// <summary>The structure of this class. Every node and element can be read from its solutions.</summary>
    public Structure Quarter(Mesh3D mesh)
    {
        var quarter = mesh.Structure.WithElements(ElementsOfQuarter(mesh.Structure));
        var points = mesh.Model.Points;
        int Nearest(double x, double y) =>
            Enumerable.Range(0, points.Count).MinBy(i => double.Hypot(points[i].X - x, points[i].Y - y));
        var images =
            points.Select(point => (InX: Nearest(-point.X, point.Y), InY: Nearest(point.X, -point.Y))).ToArray();

        // The diaphragm constrains a joint's other three directions, and a rigid point follows the master.
        var springs = mesh.Model.Springs.ToDictionary(spring => spring.Point);
        foreach (var joint in mesh.Joints.Where(joint => !points[joint.Point].IsRigid))
        {
            var node = mesh[joint];
            var own = joint.Point == mesh.Model.Master ? node.Active : node.Active & ~Direction.PlaneXY;
            if (joint.Floor == 0)
            {
                own = RigidFloorJoints.FreeOn(springs.GetValueOrDefault(joint.Point));
            }

            var (inX, inY) = images[joint.Point];
            Mirror(quarter, node, mesh[joint with { Point = inX }], mesh[joint with { Point = inY }], own);
        }

        return quarter;
    }

    /// <summary>Those centred at x ≥ 0 and y ≥ 0, each standing for its images too. Springs are all kept.</summary>
    private static IEnumerable<Element> ElementsOfQuarter(Structure whole)
    {
        static int Copies(double coordinate) => Math.Abs(coordinate) < OnMirror ? 1 : 1 + Math.Sign(coordinate);

        foreach (var element in whole.Elements)
        {
            Vector3D sum = default;
            foreach (var dof in element.Dofs)
            {
                sum += whole.Identify(dof).Node.Position;
            }

            var count = Copies(sum.X / element.Dofs.Length) * Copies(sum.Y / element.Dofs.Length);
            if (element is Spring || count == 1)
            {
                yield return element;
            }
            else if (count > 1)
            {
                yield return new EqualElements(element, count);
            }
        }
    }

    private void Mirror(Structure structure, Node node, Node imageInX, Node imageInY, Direction directions)
    {
        foreach (var direction in Node.Each(directions))
        {
            // A mirror reverses the translation across it, and the rotations about axes that lie in it.
            var signX = direction is Direction.Ux or Direction.Ry or Direction.Rz ? -ParityX : ParityX;
            var signY = direction is Direction.Uy or Direction.Rx or Direction.Rz ? -ParityY : ParityY;
            if ((node == imageInX && signX < 0) || (node == imageInY && signY < 0))
            {
                structure.Fix(node, direction);
            }
            else if (node.Position.X < imageInX.Position.X)
            {
                structure.Constrain(node, direction, new Term(imageInX[direction], signX));
            }
            else if (node.Position.Y < imageInY.Position.Y)
            {
                structure.Constrain(node, direction, new Term(imageInY[direction], signY));
            }
        }
    }
}
