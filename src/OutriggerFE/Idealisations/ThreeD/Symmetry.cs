using OutriggerFE.Buildings.Drawn;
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

    /// <summary>Sway in x, sway in y and twist.</summary>
    public static IReadOnlyList<Symmetry> OfFloors { get; } =
        [new(-1, 1, Direction.Ux), new(1, -1, Direction.Uy), new(-1, -1, Direction.Rz)];

    /// <summary>
    /// Those three, and the class that is even in both. That has modes only if masses move apart in a floor.
    /// </summary>
    public static IReadOnlyList<Symmetry> All { get; } = [.. OfFloors, new(1, 1, Direction.None)];

    /// <summary>The structure of this class. Every node and element can be read from its solutions.</summary>
    public Structure Quarter(Mesh3D mesh)
    {
        var (centre, inX, inY) = mesh.Model.Mirrors!;
        var quarter = mesh.Structure.WithElements(ElementsOfQuarter(mesh.Structure, centre));

        // What a support or a constraint governs follows its image already.
        var free = mesh.Structure.FreeDirections();
        foreach (var joint in mesh.Joints)
        {
            var imageInX = mesh[joint with { Point = inX[joint.Point] }];
            var imageInY = mesh[joint with { Point = inY[joint.Point] }];
            Mirror(quarter, mesh[joint], imageInX, imageInY, free[mesh[joint].Index]);
        }

        return quarter;
    }

    /// <summary>Those of one quarter of the plan, each standing for its images too. Springs are all kept.</summary>
    private static IEnumerable<Element> ElementsOfQuarter(Structure whole, PlanXY centre)
    {
        static int Copies(double coordinate) => Math.Abs(coordinate) < OnMirror ? 1 : 1 + Math.Sign(coordinate);

        foreach (var element in whole.Elements)
        {
            Vector3D sum = default;
            foreach (var dof in element.Dofs)
            {
                sum += whole.Identify(dof).Node.Position - centre.At(0);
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
            var signX = ParityX * direction.SignInMirror(isInX: true);
            var signY = ParityY * direction.SignInMirror(isInX: false);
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
