using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Buildings.Imports.Meshing;

/// <summary>An imported model as a 3D model, with what was left out of it, and its objects on their joints.</summary>
internal sealed record MeshedImport(
    Model3D Model,
    MeshedObjects Objects,
    int RigidFloors,
    IReadOnlyList<Fault> Warnings
);

/// <summary>
/// Turns an imported model into a 3D model. Every joint that an outrigger could use on any floor is part of it, so that
/// an outrigger only adds its own members.
/// </summary>
/// <param name="model">Without the outriggers' objects, and with x along the load.</param>
/// <param name="isTurned">Whether it was turned to make that so.</param>
internal sealed class ImportMesher(ImportedModel model, bool isTurned)
{
    private readonly JointGrid grid = new(model, isTurned);
    private readonly List<Fault> warnings = [];

    public MeshedImport Mesh(Building building, IReadOnlyList<MovingObjects> outriggers)
    {
        RefuseIfTooLarge();
        HashSet<Joint> drawn = [.. Corners(model).Select(grid.At)];
        HashSet<Joint> own = [.. drawn, .. FrameCrossings.Of(model.Frames, model).Select(grid.At)];
        var mesher = new AreaMesher(model, grid);
        AreaElements[] areas = [.. model.Areas.Where(a => !a.IsOpening).Select(a => AreaElements.Of(a, mesher, grid))];
        own.UnionWith(grid.Joints);
        var offsets = new EndOffsets(model.Frames, grid);
        OutriggerPlaces[] places =
            [.. outriggers.Select(o => new OutriggerPlaces(o, model, grid, mesher, offsets, own))];

        FramePieces[] frames =
            [.. model.Frames.Select(frame => FramePieces.Of(offsets.Resolved(frame), grid, _ => true))];
        var objects = new MeshedObjects(grid, model.Joints, frames, areas);
        var diaphragms = RigidDiaphragms.Of(objects, drawn);
        var restraints = Restraints();
        var springs = objects.Springs();
        var (members, edges) =
            Members(objects, diaphragms, places, [.. restraints.Keys, .. springs.Select(s => s.Joint)]);

        var walls = edges.Followers.Where(follower => follower.Shell is not Plate { IsWall: false });
        HashSet<Joint> held =
        [
            .. members.Where(member => member is not Plate { IsWall: false }).SelectMany(member => member.Joints),
            .. walls.Select(follower => follower.Joint),
            .. restraints.Keys,
            .. new Ties(model, grid).Joints.SelectMany(tied => tied),
        ];
        Array.ForEach(places, place => place.JoinFloors(diaphragms, held));

        var floors = new FloorMasses(model, grid, diaphragms, members);
        var rotary = model.Joints.Where(_ => model.MassSource.HasAddedMass)
            .Select(joint => new JointMass(grid.At(joint.Position), 0, joint.Mass.Rotary));
        floors.Place(objects.Masses(model).Select(AsMass).Concat(rotary));
        var assignments = Assign(floors, diaphragms, restraints, edges) with
        {
            Springs = springs,
            Weights = model.PDelta is { Patterns.Count: > 0 } preset
                ? floors.ByFloor(objects.Weights(model, preset.Patterns).Select(AsMass))
                : null,
        };
        MemberGroup[] groups = [.. places.Select(place => place.Group(held, floors))];
        return new(Assemble(building, members, groups, assignments), objects, floors.RigidCount, warnings);
    }

    private static JointMass AsMass((Joint Joint, double Amount) share) => new(share.Joint, share.Amount);

    private static IEnumerable<Vector3D> Corners(ImportedModel model) =>
        model.Frames.SelectMany(frame => new[] { frame.Start, frame.End })
            .Concat(model.Areas.SelectMany(area => area.Corners))
            .Concat(model.Joints.Select(joint => joint.Position));

    private void RefuseIfTooLarge()
    {
        var elements =
            model.Areas.Sum(area => LocalAxes.AreaVector(area.Corners).Length / area.Mesh.Size / area.Mesh.Size);
        if (elements > InputLimits.ImportJoints)
        {
            throw JointGrid.TooLarge(model);
        }
    }

    private OrderedDictionary<Joint, Direction> Restraints()
    {
        OrderedDictionary<Joint, Direction> restraints = [];
        foreach (var joint in model.Joints.Where(joint => joint.Restraints != Direction.None))
        {
            var at = grid.At(joint.Position);
            restraints[at] = restraints.GetValueOrDefault(at) | joint.Restraints;
        }

        return restraints;
    }

    /// <summary>A membrane inside a rigid diaphragm cannot strain, and is left out.</summary>
    private (Member[] Members, EdgeConstraints Edges) Members(
        MeshedObjects objects,
        OrderedDictionary<Joint, DiaphragmKey> diaphragms,
        OutriggerPlaces[] places,
        Joint[] supports
    )
    {
        bool IsRigid(Joint[] corners) =>
            diaphragms.TryGetValue(corners[0], out var key)
            && corners.All(at => diaphragms.GetValueOrDefault(at) == key);
        var shells = (
            from elements in objects.Areas
            where elements.Area.Section is not null
            let canStrain = elements.Area.Section!.Behaviour.Bends || !elements.Area.IsLevel
            from element in elements.Elements
            where canStrain || !IsRigid(element)
            select (elements.Area, Member: elements.Member(element, grid))
        ).ToArray();
        Member[] members =
            [.. objects.Frames.SelectMany(f => f.Members(grid)), .. shells.Select(shell => shell.Member)];
        EdgeConstraints Edges(Func<Member, bool> isKept)
        {
            HashSet<Joint> used =
                [.. members.Where(isKept).SelectMany(m => m.Joints), .. places.SelectMany(p => p.Joints)];
            var edges = new EdgeConstraints(grid);
            var leading = shells.Where(shell => shell.Area.HasEdgeConstraints && isKept(shell.Member));
            edges.Add(leading.Select(shell => shell.Member), used.Contains);
            return edges;
        }

        var all = Edges(_ => true);
        var floating = LoadPaths.Floating(members, all, new Ties(model, grid), supports)
            .ToHashSet<Member>(ReferenceEqualityComparer.Instance);
        if (floating.Count == 0)
        {
            return (members, all);
        }

        Report([.. floating]);
        return ([.. members.Where(member => !floating.Contains(member))], Edges(member => !floating.Contains(member)));
    }

    /// <summary>What floats within one floor resists no sway, and is left out. Anything else is a mechanism.</summary>
    private void Report(Member[] floating)
    {
        ImportedObject Source(Member member) =>
            model.Frames.Concat<ImportedObject>(model.Areas).First(drawn => drawn.Name == member.Source);

        const string Problem = "is joined to nothing that leads to a support";
        if (Array.Find(floating, member => member.Storeys().Any()) is { } upright)
        {
            throw model.Refusal(Source(upright), $"{Problem}; join it to the structure, or restrain its foot");
        }

        var first = Source(floating[0]);
        var others = floating.Select(member => member.Source).Distinct().Count() - 1;
        var more = others > 0 ? $", and nor are {others} more" : "";
        warnings.Add(new($"{first.Name} {Problem}{more}; only the mass is kept", File: model.File, Line: first.Line));
    }

    /// <summary>A restraint in plan on a joint of a diaphragm is moved to its master.</summary>
    private Assignments Assign(
        FloorMasses floors,
        OrderedDictionary<Joint, DiaphragmKey> diaphragms,
        OrderedDictionary<Joint, Direction> restraints,
        EdgeConstraints edges
    )
    {
        var masters = diaphragms.Where(at => floors.DiaphragmMasters.ContainsKey(at.Value))
            .ToDictionary(at => at.Key, at => floors.DiaphragmMasters[at.Value]);
        Direction InPlan(Joint joint) => masters.ContainsKey(joint) ? Direction.PlaneXY : Direction.None;
        var onMasters =
            from restraint in restraints
            from direction in (restraint.Value & InPlan(restraint.Key) & model.Active).Each()
            let master = masters[restraint.Key]
            group (grid[restraint.Key] - grid[master], direction) by master;
        var held = onMasters.SelectMany(rows => RigidDiaphragms.Held(rows.Key, rows, model.Active)).ToArray();

        var ties = new Ties(model, grid);
        var tied = ties.Directions();
        var all = restraints.ToDictionary(at => at.Key, at => at.Value & ~InPlan(at.Key));
        all[floors.Masters[0]] = Direction.All;
        foreach (var (master, direction, _) in held.Where(constraint => constraint.Terms.All(term => term.Factor == 0)))
        {
            all[master] = all.GetValueOrDefault(master) | direction;
        }

        return new Assignments([.. floors.Masters.Select(master => master.Point)])
        {
            Active = model.Active,
            Restraints = all,
            Diaphragms = masters,
            Tied = [.. ties.Joints.SelectMany(joints => joints)],
            Constraints =
            [
                .. edges.Constraints(at => restraints.GetValueOrDefault(at) | InPlan(at) | tied.GetValueOrDefault(at)),
                .. ties.Constraints(restraints.GetValueOrDefault, InPlan),
                .. held.Where(constraint => constraint.Terms.Any(term => term.Factor != 0)),
                .. floors.Constraints,
            ],
            Masses = floors.Masses,
            Inertias = [.. floors.Inertias],
            HasRigidFloors = floors.RigidCount == floors.Inertias.Count,
        };
    }

    private Model3D Assemble(Building building, Member[] members, MemberGroup[] groups, Assignments assignments)
    {
        var core = CorePlan.Points(model, grid);
        bool IsCore(Member member) =>
            member is not Plate { IsWall: false } && member.Joints.All(j => core.Contains(j.Point));
        var byFloor = grid.Joints.ToLookup(joint => joint.Floor, joint => grid[joint]);
        Diaphragm Outline(int floor)
        {
            var (least, most) = Box.Around([.. byFloor[floor]], 0);
            var middle = 0.5 * (least + most);
            return new Diaphragm(most.X - least.X, most.Y - least.Y, 0) { Middle = (middle.X, middle.Y) };
        }

        var whole = new Model3D(building)
        {
            Points = [.. grid.Points.Select((point, i) => point with { IsOnCore = core.Contains(i) })],
            Master = assignments.Masters[^1],
            Members = Array.ConvertAll(members, member => member with { IsCore = IsCore(member) }),
            Diaphragms = [.. Enumerable.Range(1, model.Levels.Count - 1).Select(Outline)],
            Groups = groups,
            Assignments = assignments,
            HasJointMasses = true,
            IsTurned = isTurned,
        };
        return whole with { CoreAxis = CorePlan.Axis(whole) };
    }
}
