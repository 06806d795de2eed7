using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>Finds what a designer reads of a solved 3D model.</summary>
internal static class DesignReader
{
    /// <summary>Under a static load.</summary>
    public static DesignForces Read(PlacedMesh placed, Solution solution) =>
        Read(placed, solution, results => results(solution));

    /// <summary>
    /// Under a spectrum, from the solutions for each unit force. Combined peaks make no deflected shape, so the shape
    /// and the shares of the drift are those of the static forces that give the roof its peak.
    /// </summary>
    public static DesignForces Read(PlacedMesh placed, List<Solution> units, IPeakForces forces)
    {
        double[] Peaks(Func<Solution, double[]> results)
        {
            var byUnit = units.ConvertAll(results.Invoke);
            return [.. byUnit[0].Select((_, i) => forces.Peak([.. byUnit.Select(values => values[i])]))];
        }

        var roof = placed.Mesh.Masters[^1][Direction.Ux];
        return Read(placed, Solution.Sum(units, forces.Equivalent([.. units.Select(unit => unit[roof])])), Peaks);
    }

    private static DesignForces Read(PlacedMesh placed, Solution shape, ResultReader read)
    {
        var mesh = placed.Mesh;
        var displacements = Array.ConvertAll(mesh.Masters, _ => new (double, double, double)[mesh.Model.Points.Count]);
        foreach (var joint in mesh.Joints)
        {
            var (x, y, z) = shape.Translation(mesh[joint]);
            displacements[joint.Floor][joint.Point] = (x, y, z);
        }

        return new DesignForces(
            Array.ConvertAll(placed.Groups, group => OfOutrigger(mesh, group, read)),
            Shares(placed, shape),
            read(solution => Array.ConvertAll(mesh.Masters, master => solution[master[Direction.Rz]])),
            displacements
        );
    }

    private static OutriggerForces OfOutrigger(Mesh3D mesh, GroupElements group, ResultReader read)
    {
        var model = mesh.Model;
        IEnumerable<JointForce> Outside(Solution solution) =>
            group.Members.SelectMany(member => JointForces.Of(member, solution))
                .Where(at => !model.Points[at.Joint.Point].IsOnCore);
        double[] Sums<TKey>(Func<JointForce, TKey> key, Func<Vector3D, double> component) =>
            read(solution => [.. Outside(solution).GroupBy(key, (_, all) => all.Sum(at => component(at.Force)))]);

        var byFloor = Sums(at => at.Joint.Floor, force => force.X);
        var byJoint = Sums(at => at.Joint, force => force.X).Zip(Sums(at => at.Joint, force => force.Y), double.Hypot);
        var joints = group.Members.SelectMany(member => member.Member.Joints)
            .Where(joint => model.Points[joint.Point].Drop == 0);
        var floors = joints.Select(joint => joint.Floor).Distinct().Order();
        return new OutriggerForces(
            DrawnMembers.Read(model, group.Members, read),
            byFloor.Select(Math.Abs).DefaultIfEmpty().Max(),
            byJoint.DefaultIfEmpty().Max()
        )
        {
            Slabs = [.. floors.Select(floor => SlabReader.Read(mesh, floor, read)).OfType<SlabForces>()],
        };
    }

    /// <summary>
    /// Each deformation's share is itself times its force under a unit load on the roof, without P-delta.
    /// </summary>
    private static DriftShares Shares(PlacedMesh placed, Solution solution)
    {
        var unit = placed.Elastic.Solve(new NodalLoads().Add(placed.Mesh.Masters[^1][Direction.Ux], 1));
        double[] Work(Element element)
        {
            var b = element.Deformations();
            var work = b.Times(solution.At(element.Dofs));
            Vectors.Multiply(work, element.Rigidity().Times(b.Times(unit.At(element.Dofs))), work);
            return work;
        }

        var core = 0.0;
        var columns = 0.0;
        var frames = 0.0;
        foreach (var (member, element) in placed.Mesh.Members)
        {
            var work = Work(element);
            var stretch = member is Frame { Kind: FrameKind.Column, IsCore: false } ? work[0] : 0;
            core += member.IsCore ? work.Sum() : 0;
            columns += stretch;
            frames += member.IsCore ? 0 : work.Sum() - stretch;
        }

        var outriggers = placed.Groups.SelectMany(group => group.Elements).Sum(element => Work(element).Sum());
        var springs = placed.Mesh.Structure.Elements.OfType<Spring>().Sum(spring => Work(spring)[0]);
        return new DriftShares(core, columns, frames, outriggers, springs);
    }
}
