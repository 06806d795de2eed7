using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.ThreeD;

/// <summary>Reads the forces in the plane of a floor's slab.</summary>
internal static class SlabReader
{
    /// <summary>Null for a floor that is rigid, or has no slab.</summary>
    /// <param name="mesh">What was solved.</param>
    /// <param name="floor">Its number.</param>
    /// <param name="read">Gives the values of results, or their peaks.</param>
    public static SlabForces? Read(Mesh3D mesh, int floor, ResultReader read)
    {
        var plates = Array.FindAll(
            mesh.Members,
            meshed => meshed.Member is Plate { IsLevel: true, Behaviour.Stretches: true } plate
                && plate.Corners[0].Floor == floor
        );
        if (mesh.Model.Floors[floor].IsRigid || plates.Length == 0)
        {
            return null;
        }

        // Peaks have no sign, so under a spectrum the tension is that of all three acting together.
        var forces = read(solution => [.. plates.SelectMany(plate => Mean(mesh.Model, plate, solution))]);
        SlabElementForces Of(MeshedMember plate, int i)
        {
            var (nx, ny, nxy) = (forces[3 * i], forces[3 * i + 1], forces[3 * i + 2]);
            var principal = (nx + ny) / 2 + double.Hypot((nx - ny) / 2, nxy);
            return new SlabElementForces((Plate)plate.Member, Math.Max(principal, 0), Math.Abs(nxy));
        }

        return new SlabForces(floor, [.. plates.Select(Of)]);
    }

    /// <summary>
    /// Nx, Ny and Nxy, by virtual work on a uniform strain: N = Σ f xᵀ / A, from the forces f on its corners.
    /// </summary>
    private static double[] Mean(Model3D model, MeshedMember plate, Solution solution)
    {
        var corners = Array.ConvertAll(plate.Member.Joints, model.Position);
        var area = LocalAxes.AreaVector(corners).Length;
        var sums = new double[3];
        foreach (var (corner, (_, force, _)) in corners.Zip(JointForces.Of(plate, solution)))
        {
            var arm = corner - corners[0];
            sums[0] += force.X * arm.X / area;
            sums[1] += force.Y * arm.Y / area;
            sums[2] += (force.X * arm.Y + force.Y * arm.X) / 2 / area;
        }

        return sums;
    }
}
