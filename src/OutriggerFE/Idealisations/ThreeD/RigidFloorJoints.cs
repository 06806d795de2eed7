using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>
/// The joints of a tube or a typed tower: each is in its floor's rigid diaphragm, or on the base. An imported model has
/// <see cref="AssignedJoints"/> instead.
/// </summary>
internal static class RigidFloorJoints
{
    /// <summary>Marks the directions that exist, by floor and then by plan point.</summary>
    public static void Activate(Direction[][] active, Model3D model, IEnumerable<Member> members)
    {
        foreach (var member in members)
        {
            foreach (var (point, floor) in member.Joints)
            {
                active[floor][point] |= model.Points[point].IsRigid ? Direction.All : ResistedBy(member);
            }
        }

        Array.ForEach(active, floor => floor[model.Master] |= Direction.PlaneXY);
    }

    /// <summary>Adds the supports, the diaphragms and the floors' masses.</summary>
    public static void Impose(Mesh3D mesh)
    {
        var model = mesh.Model;
        var springs = model.Springs.ToDictionary(spring => spring.Point);
        foreach (var joint in mesh.Joints)
        {
            if (joint.Floor == 0)
            {
                Support(mesh.Structure, mesh[joint], springs.GetValueOrDefault(joint.Point));
            }
            else if (joint.Point != model.Master)
            {
                var directions = model.Points[joint.Point].IsRigid ? Direction.All : Direction.PlaneXY;
                mesh.Structure.Link(mesh.Masters[joint.Floor], mesh[joint], directions);
            }
        }

        mesh.Structure.Add([], model.Diaphragms.SelectMany((floor, i) => mesh.FloorMass(i + 1, floor.Mass)));
    }

    /// <summary>The directions in which a joint of the base can move.</summary>
    public static Direction FreeOn(BaseSpring? spring) => spring switch
    {
        null => Direction.None,
        { IsPinned: true } => Direction.Uz | Direction.Rx | Direction.Ry,
        _ => Direction.Uz,
    };

    /// <summary>A joint that only bars meet has no rotations.</summary>
    private static Direction ResistedBy(Member member) => member switch
    {
        Brace { IsLevel: true } => Direction.PlaneXY,
        Brace => Direction.PlaneXY | Direction.Uz,
        _ => Direction.All,
    };

    private static void Support(Structure structure, Node node, BaseSpring? spring)
    {
        structure.Fix(node, Direction.All & ~FreeOn(spring));
        if (spring is not null)
        {
            structure.Add(Spring.Grounded(node, Direction.Uz, spring.Stiffness));
        }
    }
}
