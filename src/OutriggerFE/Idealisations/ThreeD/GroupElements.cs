using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>The elements and masses of one outrigger, on the nodes of a mesh.</summary>
internal sealed class GroupElements(Mesh3D mesh, Member[] members)
{
    private EndRole[][]? roles;

    public MeshedMember[] Members { get; } = Array.ConvertAll(members, mesh.Meshed);

    public IEnumerable<Element> Elements => Members.Select(member => member.Element);

    public NodalMass[] Masses { get; } = [.. mesh.Masses(Member.MassesOf(members))];

    /// <summary>The nodes between floors that only this outrigger has, and that have no mass.</summary>
    private HashSet<Node> InnerNodes =>
        field ??=
        [
            .. members.SelectMany(member => member.Joints).Where(mesh.IsOnlyOfOutrigger).Select(joint => mesh[joint])
                .Except(Masses.Select(mass => mass.Node)),
        ];

    public bool IsInner(Dof dof) => InnerNodes.Contains(mesh.Structure.Identify(dof).Node);

    /// <summary>
    /// For each of a member's end forces, its part in the outrigger's moment and energy. The moment M is what the
    /// outrigger puts on everything but the core, about the core's axis. The energy, which is ½ M θ in a stick, is the
    /// work done on it by the core and the floors: its own strain energy, plus the work that it passes on to the
    /// columns.
    /// </summary>
    public EndRole[] Roles(MeshedMember meshed)
    {
        var joints = meshed.Member.Joints;
        EndRole Role(Dof dof)
        {
            var (node, direction) = mesh.Structure.Identify(dof);
            var joint = Array.Find(joints, joint => mesh[joint] == node);
            var point = mesh.Model.Points[joint.Point];

            // Nothing drives a joint between floors that only the outrigger has.
            var isOwn = mesh.IsOnlyOfOutrigger(joint);
            return direction switch
            {
                _ when point.IsOnCore || Direction.PlaneXY.HasFlag(direction) => new(Lever: 0, IsImposed: !isOwn),
                Direction.Uz => new(point.X - mesh.Model.CoreAxis, IsImposed: false),
                Direction.Ry => new(Lever: -1, IsImposed: false),
                _ => new(Lever: 0, IsImposed: false),
            };
        }

        return Array.ConvertAll(meshed.Element.Dofs, Role);
    }

    /// <summary>Returns the outrigger's moment, and adds the terms of its energy to a list.</summary>
    public double Read(Solution solution, List<EnergyTerm> terms)
    {
        var moment = 0.0;
        roles ??= Array.ConvertAll(Members, Roles);
        foreach (var (m, (_, element)) in Members.Index())
        {
            foreach (var (i, force) in solution.EndForces(element).Index())
            {
                moment += roles[m][i].Lever * force;
                if (roles[m][i].IsImposed)
                {
                    terms.Add(new EnergyTerm(force, solution[element.Dofs[i]]));
                }
            }
        }

        return moment;
    }
}

/// <summary>An end force's lever in an outrigger's moment, and whether the core or a floor drives it.</summary>
internal readonly record struct EndRole(double Lever, bool IsImposed);
