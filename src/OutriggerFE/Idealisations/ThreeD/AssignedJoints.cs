using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>Puts a model's restraints, springs, links and constraints on its mesh.</summary>
internal static class AssignedJoints
{
    /// <summary>The directions that exist, by floor and then by plan point.</summary>
    public static Direction[][] Active(Model3D model, Member[] outriggers)
    {
        var assignments = model.Assignments;
        Direction[][] active = [.. model.Floors.Select(_ => new Direction[model.Points.Count])];
        void Activate(Joint joint, Direction directions) =>
            active[joint.Floor][joint.Point] |= directions & assignments.Active;

        foreach (var member in model.Members.Concat(outriggers))
        {
            var strained = member.Strains();
            Array.ForEach(member.Joints, joint => Activate(joint, strained));
            Array.ForEach(member.Masses, mass => Activate(mass.Joint, Direction.Ux | Direction.Uy));
        }

        foreach (
            var (joint, direction, terms) in assignments.Constraints.Where(constraint => constraint.Edge.Length == 0)
        )
        {
            Activate(joint, direction);
            Array.ForEach(terms, term => Activate(term.Joint, term.Direction));
        }

        foreach (var floor in model.Floors)
        {
            Activate(floor.Master, Direction.PlaneXY);
        }

        foreach (var (joint, (master, directions)) in assignments.Links)
        {
            Activate(master, directions);
            Activate(joint, active[joint.Floor][joint.Point] == Direction.None ? Direction.None : directions);
        }

        return active;
    }

    public static void Impose(Mesh3D mesh, Member[] outriggers)
    {
        var structure = mesh.Structure;
        var assignments = mesh.Model.Assignments;
        foreach (var (joint, directions) in assignments.Restraints.Where(at => mesh.Has(at.Key)))
        {
            structure.Fix(mesh[joint], directions);
        }

        foreach (var (joint, (master, directions)) in assignments.Links.Where(at => mesh.Has(at.Key)))
        {
            structure.Link(mesh[master], mesh[joint], directions);
        }

        var means = mesh.Model.Floors.ToLookup(floor => floor.Slab is not null, floor => floor.Mean);
        foreach (var (joint, direction, terms) in assignments.Constraints.Concat(means[false].SelectMany(mean => mean)))
        {
            if (mesh.Has(joint) && mesh[joint].Active.HasFlag(direction))
            {
                structure.Constrain(mesh[joint], direction, mesh.Terms(terms));
            }
        }

        foreach (var (joint, direction, terms) in means[true].SelectMany(mean => mean))
        {
            structure.Average(mesh[joint], direction, mesh.Terms(terms));
        }

        foreach (var (joint, direction, stiffness) in assignments.Springs.Where(at => mesh.Has(at.Joint)))
        {
            structure.Add(Spring.Grounded(mesh[joint], direction, stiffness));
        }

        UnresistedDirections.Hold(mesh, outriggers);
    }
}
