using OutriggerFE.Buildings;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>What the two routes to a 3D model's response have in common.</summary>
internal abstract class Solver3D(Model3D model) : Solver(model.Building)
{
    private int? joints;

    /// <summary>
    /// The response to forces on the floors' masters, as a building's load with some index, and their motions. Forces
    /// and motions are listed direction by direction, from the first floor up.
    /// </summary>
    protected delegate (LoadResponse Response, double[] Motions) UnderFloorForces(
        double[] forces,
        Building building,
        int index
    );

    public override bool NeedsFloors => true;

    public override bool CanLeaveOut => true;

    public override Criterion? ColumnCriterion =>
        model.Members.Any(member => member is Frame { Kind: FrameKind.Column }) ? Criterion.ColumnStress : null;

    /// <summary>Without symmetry, each floor also sways across the load and twists.</summary>
    public override int FloorUnknowns => model.Storeys.Count * (model.IsSymmetric ? 1 : 3);

    protected Model3D Model => model;

    /// <summary>The joints that have unknowns of their own.</summary>
    protected double Joints => joints ??= CountJoints();

    public override double[][] ColumnStresses(Response response)
    {
        var columns = Enumerable.Range(0, response.Loads[0].ColumnStresses.Length);
        return [.. columns.Select(i => Array.ConvertAll(response.Loads, load => load.ColumnStresses[i]))];
    }

    /// <summary>
    /// The degrees of freedom are at the floors' centres of mass. Null stands for a building that buckles.
    /// </summary>
    protected FloorDynamics Dynamics(double[] heights, Request results, UnderFloorForces? solve)
    {
        var n = model.Storeys.Count;
        var size = FloorUnknowns;
        var request = results.And(UnitForces) with { Loads = [.. Enumerable.Range(0, size).Select(i => i % n)] };
        if (solve is null)
        {
            return new FloorDynamics(n, [], [], Response.Unstable(UnderUnitForces, request, heights, double.NaN));
        }

        // A force at the centre of mass has a moment about the master, and the master's twist moves the centre.
        var floors = model.Inertias(heights);
        double[] levers =
        [
            .. floors.Select((floor, i) => model.Position(model.Floors[i + 1].Master).Y - floor.Y),
            .. floors.Select((floor, i) => floor.X - model.Position(model.Floors[i + 1].Master).X),
        ];
        var eccentric = size > n ? 2 * n : 0;
        var flexibility = new double[size][];
        var units = new LoadResponse[size];
        for (var i = 0; i < size; i++)
        {
            var forces = new double[size];
            forces[i] = 1;
            if (i < eccentric)
            {
                forces[2 * n + i % n] = levers[i];
            }

            (units[i], flexibility[i]) = solve(forces, UnderUnitForces, i % n);
            for (var j = 0; j < eccentric; j++)
            {
                flexibility[i][j] += levers[j] * flexibility[i][2 * n + j % n];
            }
        }

        var masses = Array.ConvertAll(floors, floor => floor.Mass);
        double[] all = [.. masses, .. masses, .. floors.Select(floor => floor.Rotary)];
        return new FloorDynamics(n, all[..size], flexibility, new Response(request, heights, units));
    }

    private int CountJoints()
    {
        HashSet<int> used = [];
        foreach (var member in model.Members)
        {
            foreach (var (point, floor) in member.Joints)
            {
                used.Add(floor * model.Points.Count + point);
            }
        }

        return used.Count;
    }
}
