using OutriggerFE.Buildings;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;

namespace OutriggerFE.Files.Exports.OpenSees;

/// <summary>
/// A 3D model as the tables that space.tcl and space.py build it from. A part is some members and their masses: the
/// building without its outriggers, or an outrigger as it is on one floor or more.
/// </summary>
internal sealed class SpaceTables
{
    private const int None = -1;

    private readonly Model3D model;
    private readonly Rows sections = new();
    private readonly Rows parts = new();

    private SpaceTables(Model3D model) => this.model = model;

    public static ScriptVariable[] Of(Building building)
    {
        var model = building.System.Mesh(building, isTurned: false);
        var tables = new SpaceTables(model);
        tables.AddPart(model.Members, model.Assignments.Masses, bottom: 0);
        int[][] outriggers = [.. model.Groups.Select(tables.AddOutrigger)];
        var along = building.System.LoadAxis == "y" ? Direction.Uy : Direction.Ux;
        var means = model.Floors.Select(floor =>
            floor.Motion(along)
                .SelectMany(IEnumerable<double> (term) => [term.Joint.Point, Dof(term.Direction), term.Factor])
        );
        return
        [
            new("along", Dof(along), "The direction of the loads: 1 for x, 2 for y"),
            new(
                "points",
                model.Points.Select(double[] (point) => [point.X, point.Y, point.Drop]),
                "The plan: x, y, and how far the point's joints lie under their floors"
            ),
            new(
                "masters",
                model.Floors.Select(floor => floor.IsRigid ? floor.Master.Point : None),
                $"By floor: the point, from 0, whose motion is the floor's; {None} if the floor stretches"
            ),
            new("means", means, "By floor: the point, direction and share of each joint in its load and its sway"),
            new("mode_count", ModeCount(model), "How many modes the model has"),
            .. JointTables(model),
            new("sections", tables.sections.All, "The procedure that makes a member, and its arguments but the joints"),
            new(
                "parts",
                tables.parts.All,
                "The building, then the outriggers with their floors counted from the bottom. Each is its members "
                    + "(section; point and floor of each joint) and its masses (point, floor, mass, rotary inertia)"
            ),
            new("depths", model.Groups.Select(group => group.Storeys), "The storeys of each outrigger"),
            new("outriggers", outriggers, $"By outrigger, then by top floor from 0: its part; {None} if it has none"),
        ];
    }

    private static int Dof(Direction direction) => int.TrailingZeroCount((int)direction) + 1;

    private static int ModeCount(Model3D model)
    {
        var inPlan = Node.Each(model.Assignments.Active & Direction.PlaneXY).Length;
        var masses = model.Assignments.Masses.ToLookup(mass => mass.Joint.Floor);
        return model.Floors.Where(floor => floor.Inertia.Mass > 0).Sum(floor =>
            floor.IsRigid ? inPlan : Math.Min(2, inPlan) * masses[floor.Master.Floor].Count()
        );
    }

    private static int[] Place(Joint joint) => [joint.Point, joint.Floor];

    private static ScriptVariable[] JointTables(Model3D model)
    {
        var assignments = model.Assignments;
        var restraints = assignments.Restraints.Select(int[] (at) => [.. Place(at.Key), (int)at.Value]);
        var springs = assignments.Springs.Select(
            double[] (at) => [at.Joint.Point, at.Joint.Floor, Dof(at.Direction), at.Stiffness]
        );
        var links = assignments.Links.GroupBy(link => link.Value, link => link.Key)
            .Select(int[] (same) => [(int)same.Key.Directions, .. Place(same.Key.Master), .. same.SelectMany(Place)]);
        var equals = SolverText.EqualConstraints(model, "OpenSees")
            .Select(int[] (tie) => [(int)tie.Directions, .. Place(tie.Master), .. Place(tie.Slave)]);
        var edges = assignments.Constraints.Where(constraint => constraint.Edge.Length > 0)
            .GroupBy(constraint => constraint.Joint)
            .Select(int[] (same) =>
                [same.Sum(one => (int)one.Direction), .. Place(same.Key), .. same.First().Edge.SelectMany(Place)]
            );
        return
        [
            new(
                "active",
                (int)assignments.Active,
                "The directions that exist: the sum of 1, 2, 4, 8, 16, 32 for dof 1 to 6"
            ),
            new("restraints", restraints, "Point, floor, directions"),
            new("springs", springs, "To the ground: point, floor, dof, stiffness"),
            new("links", links, "Rigid: directions; point and floor of the master, then of each joint that follows it"),
            new("equals", equals, "Directions; point and floor of two joints that move equally"),
            new("edges", edges, "Directions; point and floor of a joint on a shell's edge, then of the edge's ends"),
        ];
    }

    private int[] AddOutrigger(MemberGroup group)
    {
        int Part(int top)
        {
            var bottom = top - group.Storeys;
            var canStand = bottom >= 0 && !group.Gaps.ContainsKey(top);
            return canStand ? AddPart(group.At(top), Member.MassesOf(group.At(top)), bottom) : None;
        }

        return [.. Enumerable.Range(0, model.Storeys.Count + 1).Select(Part)];
    }

    private int AddPart(IEnumerable<Member> members, IEnumerable<JointMass> masses, int bottom)
    {
        int[] Relative(Joint joint) => [joint.Point, joint.Floor - bottom];

        int[] Row(Member member) =>
            [sections.Add(SpaceSections.Of(member, model)), .. member.Joints.SelectMany(Relative)];

        double[] Lump(JointMass mass) => [mass.Joint.Point, mass.Joint.Floor - bottom, mass.Mass, mass.Rotary];

        return parts.Add([members.Select(Row).ToArray(), JointMass.Sum(masses).Select(Lump).ToArray()]);
    }

    /// <summary>A table whose rows all differ, and are named by their place in it.</summary>
    private sealed class Rows
    {
        private readonly OrderedDictionary<string, object[]> byText = [];

        public IEnumerable<object[]> All => byText.Values;

        public int Add(object[] row)
        {
            byText.TryAdd(ScriptLanguage.Tcl.Literal(row), row, out var index);
            return index;
        }
    }
}
