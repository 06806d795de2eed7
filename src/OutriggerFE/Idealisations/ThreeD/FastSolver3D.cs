using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>
/// The bare model is assembled and factored once, floor by floor. A placement adds only its outriggers, and factors
/// again only from the lowest of them up. A symmetric model takes a quarter of the unknowns.
/// </summary>
internal sealed class FastSolver3D : Solver3D
{
    // One for each class of symmetry, with sway in x first; or the whole model.
    private readonly Lazy<BareMesh>[] bare;

    public FastSolver3D(Model3D model)
        : base(model)
    {
        Symmetry?[] classes = model.IsSymmetric ? [.. Symmetry.WithMass] : [null];
        bare = [.. classes.Select(symmetry => new Lazy<BareMesh>(() => new BareMesh(model, symmetry)))];
    }

    // The factorisation's work on each joint, over that of a symmetric model.
    private double Band => (Model.IsSymmetric ? 1 : 40) * (double)FreePoints * FreePoints;

    private double Width => (Model.IsSymmetric ? 1 : 12) * FreePoints;

    private double PerLoad => 0.3 + 1e-3 * Width;

    public override double Microseconds(Request request) =>
        Building.Storeys.Count * (20 + 0.015 * Band + (Model.HasJointMasses ? 2 * FreePoints : 0));

    // Fitted to runs of tubes. A report in full needs all three classes of symmetry, each assembled anew.
    public override double Seconds(Request request) =>
        Joints * (request.Detail ? 150 + 1.5e-3 * Band : 3 + 3e-4 * Band + request.Loads.Length * PerLoad) / 1e6;

    public override double Bytes(Request request, int atOnce) =>
        Joints * (request.Detail ? 30e3 + 55 * Width : 8e3 + (10 + 15 * atOnce) * Width);

    protected override PlacedMesh Place(double[] heights) => bare[0].Value.With(heights);

    protected override Mode3D[] LowestModes(PlacedMesh placed, double[] heights, int inX, int inAny)
    {
        if (!Model.IsSymmetric)
        {
            return base.LowestModes(placed, heights, inX, inAny);
        }

        Mode3D[] Modes(int kind)
        {
            var (mesh, _, equations) = kind == 0 ? placed : bare[kind].Value.With(heights);
            var modes = equations.LowestModes(kind == 0 ? Math.Max(inX, inAny) : inAny);
            return [.. modes.Select(mode => new Mode3D(mode, mesh, Mode3D.Directions[kind], Purity: 1))];
        }

        var found = Workers.Map<int, Mode3D[]>(inAny == 0 ? [0] : [0, 1, 2], Modes);
        return [.. found.SelectMany(modes => modes).OrderBy(mode => mode.Mode.Frequency)];
    }

    /// <summary>
    /// The bare model with every node that an outrigger can meet. A direction that only an outrigger resists is held
    /// by a spring, which a placement that uses it takes away again.
    /// </summary>
    private sealed class BareMesh
    {
        // N/m or N·m: small enough beside any member to vanish without a trace.
        private const double Holding = 1;

        private readonly Mesh3D mesh;
        private readonly Equations equations;
        private readonly Dictionary<Joint, Direction> held = [];

        public BareMesh(Model3D model, Symmetry? symmetry)
        {
            IEnumerable<int> Tops(MemberGroup group) =>
                Enumerable.Range(group.Storeys, model.Storeys.Count + 1 - group.Storeys).Except(group.Gaps.Keys);
            mesh = new Mesh3D(model, model.Groups.SelectMany(group => Tops(group).SelectMany(group.At)));
            foreach (var joint in mesh.Joints.Where(joint => joint.Floor > 0 && !model.Points[joint.Point].IsRigid))
            {
                var loose = mesh[joint].Active & ~Direction.PlaneXY & ~mesh.Stiffened[joint.Floor][joint.Point];
                if (loose != Direction.None)
                {
                    held[joint] = loose;
                    mesh.Structure.Add(Springs(joint, loose, Holding), []);
                }
            }

            symmetry?.Impose(mesh);
            equations = new Equations(mesh.Structure, size => new SupernodalMatrix(size));
        }

        public PlacedMesh With(double[] heights)
        {
            GroupElements[] groups =
                [.. heights.Select((height, i) => new GroupElements(mesh, mesh.Model.MembersAt(i, height)))];
            Dictionary<Joint, Direction> used = [];
            foreach (var (member, _) in held.Count > 0 ? groups.SelectMany(group => group.Members) : [])
            {
                foreach (var joint in member.Joints.Where(held.ContainsKey))
                {
                    used[joint] = used.GetValueOrDefault(joint) | (Mesh3D.DirectionsOf(member) & held[joint]);
                }
            }

            var releases = used.SelectMany(joint => Springs(joint.Key, joint.Value, -Holding));
            Element[] elements = [.. groups.SelectMany(group => group.Elements), .. releases];
            var whole =
                equations.With(elements, [.. groups.SelectMany(group => group.Masses)], mayLoosen: used.Count > 0);
            return new PlacedMesh(mesh, groups, whole);
        }

        private IEnumerable<Element> Springs(Joint joint, Direction directions, double stiffness) =>
            Node.Each(directions).Select(direction => Spring.Grounded(mesh[joint], direction, stiffness));
    }
}
