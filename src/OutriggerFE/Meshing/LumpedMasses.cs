using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Meshing;

/// <summary>
/// Gives each floor a master at its centre of mass, and puts the masses on the joints that carry them. A floor is rigid
/// if one diaphragm holds nearly all its mass; the rest then moves with that diaphragm, where it stands in plan.
/// </summary>
internal sealed class LumpedMasses(
    DrawnModel model,
    JointGrid grid,
    IReadOnlyDictionary<Joint, DiaphragmKey> diaphragms,
    Member[] members
)
{
    private const double NearlyAll = 0.9;

    private readonly HashSet<Joint> used = [.. members.SelectMany(member => member.Joints)];
    private readonly HashSet<int> rigidFloors = [];

    // The joints of the members that pass through a storey: columns, walls and braces.
    private readonly HashSet<Joint> ofUprights =
        [.. members.Where(member => member.Storeys().Any()).SelectMany(member => member.Joints)];

    /// <summary>By floor, from the base.</summary>
    public List<Joint> Masters { get; } = [];

    public OrderedDictionary<DiaphragmKey, Joint> DiaphragmMasters { get; } = [];

    public List<JointMass> Masses { get; } = [];

    /// <summary>From the first floor to the roof.</summary>
    public List<FloorInertia> Inertias { get; } = [];

    /// <summary>Those that give the master of a flexible floor its mean motion.</summary>
    public List<JointConstraint> Constraints { get; } = [];

    public int RigidCount => rigidFloors.Count;

    public void Place(IEnumerable<JointMass> masses)
    {
        var all = Summed(masses);
        var onFloors = all.Where(mass => grid.IsOnFloor(mass.Joint)).Sum(mass => mass.Mass);
        var lumps = model.MassSource.LumpsAtFloors || onFloors >= NearlyAll * all.Sum(mass => mass.Mass);
        var byFloor = (lumps ? all.SelectMany(Lumped) : all).ToLookup(mass => mass.Joint.Floor);
        var joints = used.ToLookup(joint => joint.Floor);
        var byDiaphragm = diaphragms.Where(at => used.Contains(at.Key)).ToLookup(at => at.Value, at => at.Key);
        var feet = grid.Joints.Where(joint => joint.Floor == 0).Select(joint => new JointMass(joint, 1));
        var foot = Sum(feet, grid.Joints[0]);
        Masters.Add(new Joint(grid.AddPoint("the ground", foot.X, foot.Y), 0));
        for (var floor = 1; floor < model.Levels.Count; floor++)
        {
            var isAnyOnFloor = joints[floor].Any(grid.IsOnFloor);
            Joint[] floorJoints = [.. joints[floor].Where(joint => !isAnyOnFloor || grid.IsOnFloor(joint))];
            if (floorJoints.Length == 0)
            {
                throw new InputException($"no member reaches {model.Levels[floor].Name}; delete it", file: model.File);
            }

            PlaceFloor(floor, [.. byFloor[floor]], floorJoints, byDiaphragm);
        }

        foreach (var diaphragm in byDiaphragm.Where(diaphragm => !DiaphragmMasters.ContainsKey(diaphragm.Key)))
        {
            DiaphragmMasters[diaphragm.Key] = Master(diaphragm.Key, Sum([], diaphragm.First()));
        }
    }

    /// <summary>Other masses, such as those of a load combination, summed on each floor.</summary>
    public FloorInertia[] ByFloor(IEnumerable<JointMass> masses)
    {
        // An upward load relieves its floor, so these are not clipped at zero as masses are.
        var byFloor = masses.Where(mass => mass.Mass != 0).SelectMany(Lumped).ToLookup(mass => mass.Joint.Floor);
        return [.. Masters.Skip(1).Select(master => Sum(byFloor[master.Floor], master))];
    }

    /// <summary>
    /// An outrigger's masses. On a rigid floor each moves to the nearest of its joints in the diaphragm.
    /// </summary>
    public JointMass[] OfOutrigger(IEnumerable<JointMass> masses, Joint[] joints)
    {
        bool IsInDiaphragm(Joint joint, int floor) =>
            diaphragms.TryGetValue(joint, out var key) && DiaphragmMasters.GetValueOrDefault(key) == Masters[floor];
        Joint Carrier(Joint joint, int floor) =>
            Nearest(joint, [.. joints.Where(other => IsInDiaphragm(other, floor)).DefaultIfEmpty(Masters[floor])]);

        var placed =
            from mass in Summed(masses)
            from nearest in grid.NearestFloors(mass.Joint)
            where nearest.Floor > 0
            let joint = rigidFloors.Contains(nearest.Floor) ? Carrier(mass.Joint, nearest.Floor) : mass.Joint
            select new JointMass(joint, nearest.Share * mass.Mass);
        return Summed(placed);
    }

    private void PlaceFloor(int floor, JointMass[] masses, Joint[] joints, ILookup<DiaphragmKey, Joint> byDiaphragm)
    {
        DiaphragmKey? DiaphragmOf(Joint joint) =>
            diaphragms.TryGetValue(joint, out var key) && byDiaphragm.Contains(key) ? key : null;

        // A mass on a joint with no member and no diaphragm moves to the nearest joint that has a member.
        Joint Carrier(Joint joint) =>
            used.Contains(joint) || DiaphragmOf(joint) is not null ? joint : Nearest(joint, joints);

        var whole = Sum(masses, joints[0]);
        var centre = whole.Mass > 0 ? whole : Sum(joints.Select(joint => new JointMass(joint, 1)), joints[0]);
        var master = new Joint(grid.AddPoint("the centre of mass", centre.X, centre.Y), floor);
        Masters.Add(master);
        Inertias.Add(whole with { X = centre.X, Y = centre.Y });

        var parts = masses.ToLookup(mass => DiaphragmOf(Carrier(mass.Joint)));
        var main = byDiaphragm.Where(diaphragm => diaphragm.Key.Floor == floor)
            .FirstOrDefault(diaphragm => parts[diaphragm.Key].Sum(mass => mass.Mass) >= NearlyAll * whole.Mass);
        if (main is not null)
        {
            rigidFloors.Add(floor);
            DiaphragmMasters[main.Key] = master;
            Masses.Add(new JointMass(master, whole.Mass, whole.Rotary));
            return;
        }

        Masses.AddRange(Summed(parts[null].Select(mass => mass with { Joint = Carrier(mass.Joint) })));
        foreach (var part in parts)
        {
            if (part.Key is { } key)
            {
                var inertia = Sum(part, part.First().Joint);
                DiaphragmMasters[key] = Master(key, inertia);
                Masses.Add(new JointMass(DiaphragmMasters[key], inertia.Mass, inertia.Rotary));
            }
        }

        var followed = Array.Exists(joints, ofUprights.Contains) ? Array.FindAll(joints, ofUprights.Contains) : joints;
        Constraints.AddRange(MeanMotion.Of(master, followed, masses, grid));
    }

    private Joint Master(DiaphragmKey key, FloorInertia at) =>
        new(grid.AddPoint($"the diaphragm {key.Name}", at.X, at.Y), key.Floor);

    private IEnumerable<JointMass> Lumped(JointMass mass) =>
        grid.NearestFloors(mass.Joint).Select(nearest => new JointMass(
            grid.At(grid[mass.Joint] with { Z = model.Levels[nearest.Floor].Z }),
            nearest.Share * mass.Mass,
            nearest.Share * mass.Rotary
        ));

    private Joint Nearest(Joint joint, Joint[] others) => others.MinBy(other => (grid[other] - grid[joint]).Length);

    private FloorInertia Sum(IEnumerable<JointMass> masses, Joint otherwise) =>
        FloorInertia.Sum(
        [
            .. masses.Prepend(new JointMass(otherwise, 0))
                .Select(mass => new FloorInertia(mass.Mass, grid[mass.Joint].X, grid[mass.Joint].Y, mass.Rotary)),
        ]);

    // A net upward load gives no mass.
    private static JointMass[] Summed(IEnumerable<JointMass> masses) =>
    [
        .. masses.GroupBy(mass => mass.Joint)
            .Select(at => new JointMass(at.Key, Math.Max(0, at.Sum(mass => mass.Mass)), at.Sum(mass => mass.Rotary)))
            .Where(mass => mass.Mass > 0 || mass.Rotary > 0),
    ];
}
