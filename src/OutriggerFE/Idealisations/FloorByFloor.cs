using OutriggerFE.Buildings;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations;

/// <summary>What the models with one core node a floor have in common.</summary>
internal static class FloorByFloor
{
    /// <summary>Each floor takes the load between the mid-heights next to it.</summary>
    public static NodalLoads Loads(Load load, Storeys storeys, IReadOnlyList<Node> floors)
    {
        var loads = new NodalLoads();
        for (var floor = 1; floor <= storeys.Count; floor++)
        {
            loads.Add(floors[floor][Direction.Ux], load.FloorForce(storeys, floor));
        }

        return loads;
    }

    /// <summary>
    /// The moments and the shear in a storey's core beam, positive as in a cantilever loaded along +x.
    /// </summary>
    public static StoreyForces CoreForces(Solution solution, Beam beam)
    {
        var forces = solution.EndForces(beam);
        double At(Node node, Direction direction) => forces[Array.IndexOf(beam.Dofs, node[direction])];

        return new StoreyForces(
            -At(beam.Start, Direction.Ry),
            At(beam.End, Direction.Ry),
            At(beam.End, Direction.Ux),
            0
        );
    }
}
