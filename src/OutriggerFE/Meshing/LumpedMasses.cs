using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Slabs;

namespace OutriggerFE.Meshing;

/// <summary>
/// Gives each floor a master, and puts the masses on the joints that carry them. A stated floor's master is at its
/// centroid, and any other's at its centre of mass. Such a floor is rigid if one diaphragm holds nearly all its mass;
/// the rest then moves with that diaphragm, where it stands in plan.
/// </summary>
internal sealed class LumpedMasses(
    DrawnModel model,
    JointGrid grid,
    IReadOnlyDictionary<Joint, DiaphragmKey> diaphragms,
    Member[] members,
    Dictionary<int, SlabMesh> slabs
)
{
    private const double NearlyAll = 0.9;

    private readonly HashSet<Joint> used = [.. members.SelectMany(member => member.Joints)];
    private readonly Dictionary<int, FloorObject> stated = model.Floors.ToDictionary(floor => floor.Level);

    // The joints of the members that pass through a storey: columns, walls and braces.
    private HashSet<Joint> OfUprights => field ??=
        [.. members.Where(member => member.Storeys().Any()).SelectMany(member => member.Joints)];

    /// <summary>From the base.</summary>
    public List<Floor> Floors { get; } = [];

    public OrderedDictionary<DiaphragmKey, Joint> DiaphragmMasters { get; } = [];

    public List<JointMass> Masses { get; } = [];

    private ILookup<int, Vector3D> ByFloor =>
        field ??= grid.Joints.ToLookup(joint => joint.Floor, joint => grid[joint]);

    public void Place(IEnumerable<JointMass> masses)
    {
        var all = Summed(masses);
        var onFloors = all.Where(mass => grid.IsOnFloor(mass.Joint)).Sum(mass => mass.Mass);
        var lumps = model.MassSource.LumpsAtFloors || onFloors >= NearlyAll * all.Sum(mass => mass.Mass);
        var byFloor = (lumps ? all.SelectMany(Lumped) : all).ToLookup(mass => mass.Joint.Floor);
        var joints = used.ToLookup(joint => joint.Floor);
        var byDiaphragm = diaphragms.Where(at => used.Contains(at.Key)).ToLookup(at => at.Value, at => at.Key);
        PlaceGround();
        for (var floor = 1; floor < model.Levels.Count; floor++)
        {
            if (stated.TryGetValue(floor, out var whole))
            {
                PlaceStated(whole, byFloor[floor], joints[floor]);
                continue;
            }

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

    /// <summary>The floors, with other masses for their weights, such as those of a load combination.</summary>
    public List<Floor> WithWeights(IEnumerable<JointMass> masses)
    {
        // An upward load relieves its floor, so these are not clipped at zero as masses are.
        var byFloor = masses.Where(mass => mass.Mass != 0).SelectMany(Lumped).ToLookup(mass => mass.Joint.Floor);
        return Floors.ConvertAll(floor => floor with { Weight = Sum(byFloor[floor.Master.Floor], floor.Master) });
    }

    /// <summary>
    /// An outrigger's masses. On a rigid floor each moves to the nearest of its joints in the diaphragm.
    /// </summary>
    public JointMass[] OfOutrigger(IEnumerable<JointMass> masses, Joint[] joints, bool areSpread)
    {
        bool IsInDiaphragm(Joint joint, Floor floor) =>
            diaphragms.TryGetValue(joint, out var key) && DiaphragmMasters.GetValueOrDefault(key) == floor.Master;

        JointMass Placed(Joint joint, Floor floor, double mass)
        {
            if (areSpread || (floor.Master.Floor == 0 && joint.Floor > 0))
            {
                return new JointMass(floor.Master, mass, mass * floor.Outline.SquaredRadius);
            }

            bool Carries(Joint other) =>
                floor.Slab is null
                    ? IsInDiaphragm(other, floor)
                    : other.Floor == floor.Master.Floor && grid.IsOnFloor(other);

            var stays = floor is { IsRigid: false, Slab: null } || joint.Floor == 0 || Carries(joint);
            var fallback = floor.Slab is null ? floor.Master : floor.Mean[0].Terms[0].Joint;
            var carriers = joints.Where(Carries).DefaultIfEmpty(fallback);
            return new JointMass(stays ? joint : Nearest(joint, carriers), mass);
        }

        return Summed(
            from mass in Summed(masses)
            from nearest in grid.NearestFloors(mass.Joint)
            select Placed(mass.Joint, Floors[nearest.Floor], nearest.Share * mass.Mass)
        );
    }

    private void PlaceGround()
    {
        if (stated.TryGetValue(1, out var first) && model.Foundation is not null)
        {
            Floors.Add(new Floor(grid.At(first.Outline.Centroid.At(model.Levels[0].Z)), first.Outline, default));
            return;
        }

        var feet = grid.Joints.Where(joint => joint.Floor == 0).Select(joint => new JointMass(joint, 1));
        var foot = Sum(feet, grid.Joints[0]);
        Floors.Add(new Floor(new Joint(grid.AddPoint("the ground", foot.X, foot.Y), 0), Around(0), default));
    }

    /// <summary>
    /// A floor's own mass stands on its master, or all over its slab. Its members' is on their joints.
    /// </summary>
    private void PlaceStated(FloorObject floor, IEnumerable<JointMass> masses, IEnumerable<Joint> joints)
    {
        var slab = slabs.GetValueOrDefault(floor.Level);
        var centroid = floor.Outline.Centroid;
        var master = slab is null ? grid.At(centroid.At(model.Levels[floor.Level].Z)) : MeanOf(floor);
        var own = floor.Mass * floor.Outline.Area;
        var whole = new JointMass(master, own, own * floor.Outline.SquaredRadius);
        Floors.Add(new Floor(master, floor.Outline, Sum([whole, .. masses], master))
        {
            Slab = floor.Slab,
            ElementSize = slab?.LeastSide ?? 0,
            Mean = slab?.Mean(master, grid) ?? [],
        });

        HashSet<Joint> carriers =
            [.. slab?.Areas.Select(at => at.Joint) ?? joints.Where(grid.IsOnFloor).Append(master)];
        var spread = slab?.Areas.Select(at => new JointMass(at.Joint, floor.Mass * at.Area)) ?? [whole];
        var carried = masses.Select(mass =>
            carriers.Contains(mass.Joint) || slab?.Links.ContainsKey(mass.Joint) == true
                ? mass
                : mass with { Joint = Nearest(mass.Joint, carriers) }
        );
        Masses.AddRange(Summed(spread.Concat(carried)));
        if (slab is null)
        {
            DiaphragmMasters[new DiaphragmKey(RigidDiaphragms.WholeFloor, floor.Level)] = master;
        }
    }

    /// <summary>A joint of no member, at a floor's centroid.</summary>
    private Joint MeanOf(FloorObject floor)
    {
        var (x, y) = floor.Outline.Centroid;
        var below = Floors[^1];
        var isShared = below.Slab is not null && below.Outline.Centroid == floor.Outline.Centroid;
        return new Joint(isShared ? below.Master.Point : grid.AddPoint("the centroid", x, y), floor.Level);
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
        var placed = new Floor(master, Around(floor), whole with { X = centre.X, Y = centre.Y });

        var parts = masses.ToLookup(mass => DiaphragmOf(Carrier(mass.Joint)));
        var main = byDiaphragm.Where(diaphragm => diaphragm.Key.Floor == floor)
            .FirstOrDefault(diaphragm => parts[diaphragm.Key].Sum(mass => mass.Mass) >= NearlyAll * whole.Mass);
        if (main is not null)
        {
            Floors.Add(placed);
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

        var followed = Array.Exists(joints, OfUprights.Contains) ? Array.FindAll(joints, OfUprights.Contains) : joints;
        Floors.Add(placed with { Mean = MeanMotion.Of(master, followed, masses, grid) });
    }

    /// <summary>The rectangle round a floor's joints, for drawings.</summary>
    private FloorOutline Around(int floor)
    {
        var (least, most) = Box.Around([.. ByFloor[floor].DefaultIfEmpty(grid[grid.Joints[0]])], 0);
        return FloorOutline.Rectangle(PlanXY.Under(least), PlanXY.Under(most));
    }

    private Joint Master(DiaphragmKey key, FloorInertia at) =>
        new(grid.AddPoint($"the diaphragm {key.Name}", at.X, at.Y), key.Floor);

    private IEnumerable<JointMass> Lumped(JointMass mass) =>
        grid.IsOnFloor(mass.Joint) ? [mass] :
        grid.NearestFloors(mass.Joint).Select(nearest => new JointMass(
            grid.At(grid[mass.Joint] with { Z = model.Levels[nearest.Floor].Z }),
            nearest.Share * mass.Mass,
            nearest.Share * mass.Rotary
        ));

    private Joint Nearest(Joint joint, IEnumerable<Joint> others) =>
        others.MinBy(other => (grid[other] - grid[joint]).Length);

    private FloorInertia Sum(IEnumerable<JointMass> masses, Joint otherwise) =>
        FloorInertia.Sum(
        [
            .. masses.Prepend(new JointMass(otherwise, 0))
                .Select(mass => new FloorInertia(mass.Mass, grid[mass.Joint].X, grid[mass.Joint].Y, mass.Rotary)),
        ]);

    // A net upward load gives no mass.
    private static JointMass[] Summed(IEnumerable<JointMass> masses) =>
    [
        .. JointMass.Sum(masses).Select(mass => mass.Mass < 0 ? mass with { Mass = 0 } : mass)
            .Where(mass => mass.Mass > 0 || mass.Rotary > 0),
    ];
}
