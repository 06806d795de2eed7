using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Slabs;

namespace OutriggerFE.Meshing;

/// <summary>
/// Gathers the restraints, constraints and masses of the joints, so that no direction of a joint is governed twice. A
/// diaphragm comes first, then a restraint, then a tie, and an edge constraint last.
/// </summary>
internal sealed class JointAssignments(
    DrawnModel model,
    JointGrid grid,
    OrderedDictionary<Joint, DiaphragmKey> diaphragms,
    LumpedMasses masses,
    Dictionary<int, SlabMesh> slabs
)
{
    // By joint, the master of its rigid diaphragm.
    private readonly Dictionary<Joint, Joint> masters = diaphragms
        .Where(joint => masses.DiaphragmMasters.ContainsKey(joint.Value))
        .ToDictionary(joint => joint.Key, joint => masses.DiaphragmMasters[joint.Value]);

    public Assignments Of(Supports supports, EdgeConstraints edges, TieConstraints ties)
    {
        var restraints = supports.Restraints;
        var onMasters = MovedToMasters(restraints).ToLookup(constraint => constraint.Terms.All(t => t.Factor == 0));
        var tied = ties.Directions();
        Direction Governed(Joint joint) =>
            restraints.GetValueOrDefault(joint) | InDiaphragm(joint) | tied.GetValueOrDefault(joint);

        var ofTies = ties.Resolve(restraints.GetValueOrDefault, InDiaphragm);
        var outside = slabs.Values.SelectMany(slab => slab.Links)
            .Where(link => (Governed(link.Key) & Direction.PlaneXY) == Direction.None)
            .ToDictionary();
        var links = masters.Where(joint => joint.Key != joint.Value)
            .Select(joint => KeyValuePair.Create(joint.Key, new JointLink(joint.Value, Direction.PlaneXY)));
        return new Assignments
        {
            Active = model.Active,
            Restraints = Restraints(restraints, fixedOnMasters: onMasters[true]),
            Springs = supports.Springs,
            Links = new OrderedDictionary<Joint, JointLink>(links.Concat(ties.Links).Concat(outside)),
            Constraints =
            [
                .. edges.Constraints(joint => Governed(joint) | outside.GetValueOrDefault(joint).Directions),
                .. ofTies,
                .. onMasters[false],
            ],
            Masses = masses.Masses,
        };
    }

    private Direction InDiaphragm(Joint joint) => masters.ContainsKey(joint) ? Direction.PlaneXY : Direction.None;

    /// <summary>The restraints in plan on a diaphragm's joints, as constraints on its master.</summary>
    private IEnumerable<JointConstraint> MovedToMasters(OrderedDictionary<Joint, Direction> restraints)
    {
        var byMaster =
            from restraint in restraints
            from direction in (restraint.Value & InDiaphragm(restraint.Key) & model.Active).Each()
            let master = masters[restraint.Key]
            group (grid[restraint.Key] - grid[master], direction) by master;
        return byMaster.SelectMany(rows => RigidDiaphragms.MasterConstraints(rows.Key, rows, model.Active));
    }

    private Dictionary<Joint, Direction> Restraints(
        OrderedDictionary<Joint, Direction> drawn,
        IEnumerable<JointConstraint> fixedOnMasters
    )
    {
        var all = drawn.ToDictionary(joint => joint.Key, joint => joint.Value & ~InDiaphragm(joint.Key));
        var ground = masses.Floors[0].Master;
        all[ground] = all.GetValueOrDefault(ground, Direction.All);
        foreach (var (master, direction, _) in fixedOnMasters)
        {
            all[master] = all.GetValueOrDefault(master) | direction;
        }

        return all;
    }
}
